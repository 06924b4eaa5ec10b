import { expect, it } from 'vitest';
import { parseExamples } from '../src/index.js';

it('pairs each program with the output that follows it, and passes over other blocks', () => {
  const blocks = ['sh\nls', 'ts\nfragment()', 'ts\nconsole.log(1);', 'text\n1', 'text\nstray'];
  const page = blocks.map((block) => `Words.\n\n\`\`\`${block}\n\`\`\`\n`).join('\n');
  expect(parseExamples(page)).toEqual([{ code: 'console.log(1);\n', output: '1' }]);
});
