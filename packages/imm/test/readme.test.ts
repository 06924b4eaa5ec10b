import { readFileSync, writeFileSync, mkdirSync } from 'node:fs';
import { testExamples } from '@glast/testing';
import { expect, it } from 'vitest';
import { runNode } from './support.js';

testExamples();

it('runs the example with a worker', () => {
  const [, code, output] = /```js\n([^]*?)```\s+```text\n([^]*?)```/.exec(
    readFileSync('README.md', 'utf8'),
  );
  mkdirSync('.readme', { recursive: true });
  writeFileSync('.readme/channel.js', code);
  expect(runNode('.readme/channel.js')).toBe(output);
});
