import { mergeConfig } from 'vitest/config';
import usual from '../../vitest.config.js';

export default mergeConfig(usual, {
  test: {
    // README examples change the working folder, which Stryker's threads cannot.
    exclude: ['**/node_modules/**', 'test/readme.test.ts', 'test/guide*.test.ts'],
  },
});
