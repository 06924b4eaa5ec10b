import { fstatSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { checkRange } from '@glast/status';

/**
 * The most threads that a run takes.
 *
 * @group Flight
 */
export const MAX_THREADS = 64;

/**
 * A number of threads, this one included, or `auto` for as many as the input's size pays for.
 *
 * @group Flight
 */
export type Threads = number | 'auto';

/**
 * What threads can share: a flight that only filters, a whole one, one that keeps every event, or the
 * decoding of a downlink.
 *
 * @group Threads
 */
export type ThreadedWork = 'filter' | 'run' | 'keepAll' | 'decode';

/** The input that pays for starting a thread and warming it up. */
const BYTES_PER_THREAD: Readonly<Record<ThreadedWork, number>> = {
  filter: 250e6,
  run: 100e6,
  keepAll: 20e6,
  decode: 2 << 20,
};

/** More than this gain little beside the ordered stage, and each needs memory of its own. */
const MOST_AUTOMATIC = 4;
const USUAL_GZIP_RATIO = 4;

/** Settles a number of threads. The size of a pipe is not known, and counts as nothing. */
export function countThreads(
  threads: Threads,
  paths: readonly string[],
  work: ThreadedWork,
): number {
  if (threads !== 'auto') return checkRange('threads', threads, 1, MAX_THREADS);
  const bytes = paths.reduce((sum, path) => sum + sizeOf(path), 0);
  const paidFor = Math.floor(bytes / BYTES_PER_THREAD[work]);
  return Math.max(1, Math.min(paidFor, availableParallelism(), MOST_AUTOMATIC));
}

function sizeOf(path: string): number {
  try {
    // Without `bigint`, the status of a pipe lingers in Node and stops later imports following links.
    const exact = { bigint: true } as const;
    const size = Number((path === '-' ? fstatSync(0, exact) : statSync(path, exact)).size);
    return /\.gz$/i.test(path) ? USUAL_GZIP_RATIO * size : size;
  } catch {
    // Reading it will say what is wrong.
    return 0;
  }
}
