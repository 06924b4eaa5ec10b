import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { type Contender, glastCommand, target } from './harness.js';

/** Runs Node to its end. It rejects unless the exit status is 0. */
export async function node(...words: string[]): Promise<string> {
  return (await promisify(execFile)(process.execPath, words)).stdout;
}

export function glast(...words: string[]): Promise<string> {
  return node(glastCommand, ...words);
}

/** Gives `use` paths in a temporary folder, which is removed afterwards. */
export async function inScratchFolder(
  use: (at: (name: string) => string) => Promise<void>,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'glast-bench-'));
  try {
    await use((name) => join(folder, name));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Passes over the uncounted first round of a comparison, for what is long and gains nothing by it. */
export function withoutWarmUp(contender: Contender): Contender {
  let calls = 0;
  return () => calls++ > 0 && contender();
}

type ThreadContender = '--threads 1' | '--threads 2' | 'each of two processes';

/**
 * A command on one thread, on two, and twice over in two processes. What those gain is the most that
 * the machine can give.
 *
 * @param words - The command line. Copies that run at once have different numbers.
 */
export function onThreads(words: (copy: number) => string[]): Record<ThreadContender, Contender> {
  const run = (threads: number, copy = 0): Promise<string> =>
    glast(...words(copy), '--threads', String(threads));
  return {
    '--threads 1': withoutWarmUp(() => run(1)),
    '--threads 2': withoutWarmUp(() => run(2)),
    'each of two processes': withoutWarmUp(() => Promise.all([run(1), run(1, 1)])),
  };
}

export function showGains(rates: Record<ThreadContender, number>, floor?: number): void {
  const alone = rates['--threads 1'];
  const gain = rates['--threads 2'] / alone;
  if (floor === undefined) console.log(`  → two threads against one: ${gain.toFixed(2)}`);
  else target('two threads against one', gain, { atLeast: floor });
  const limit = (2 * rates['each of two processes']) / alone;
  console.log(`  → two processes against one: ${limit.toFixed(2)}`);
}
