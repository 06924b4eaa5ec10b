import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parseExamples, scratchFolder } from '@glast/testing';
import { expect, it } from 'vitest';
import { glast } from './glast.js';

const readme = readFileSync('README.md', 'utf8');

it('runs the commands that open the README', () => {
  const cwd = scratchFolder();
  const commands = [...readme.matchAll(/^glast ([^#\n]+)/gm)].map(([, line]) =>
    line.trim().split(' '),
  );
  expect(commands.map((words) => glast(words, { cwd }).status)).toEqual([0, 0, 0]);
});

it('runs the program in the README', () => {
  const [{ code, output }] = parseExamples(readme);
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '--eval', code], {
    encoding: 'utf8',
  });
  expect(stdout).toBe(`${output}\n`);
});
