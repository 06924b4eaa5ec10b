import javascript from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const tests = ['**/*.test.ts', '**/test/**'];
const nodeOnly = 'packages/{login,nmsg,amarquee,fbs,pipeline}/**';
const portability = 'This package runs in browsers too: put Node code under src/node.';

export default defineConfig(
  globalIgnores(['**/dist', '**/.readme', '**/.mutants', 'site', 'out', 'bundle']),
  javascript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.recommended],
  },
  {
    files: ['{packages,tools}/*/{src,page}/**/*.{ts,tsx}'],
    ignores: tests,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      eqeqeq: 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ExportAllDeclaration',
          message: 'Name the exports, so that new helpers stay private.',
        },
      ],
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: [...tests, nodeOnly, '**/src/node/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ group: ['node:*', '@glast/*/node'], message: portability }] },
      ],
      'no-restricted-globals': [
        'error',
        { name: 'Buffer', message: portability },
        { name: 'process', message: portability },
      ],
    },
  },
);
