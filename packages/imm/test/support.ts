import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { expect, onTestFinished } from 'vitest';

/** The status that a call throws. */
export function statusOf(call: () => unknown) {
  try {
    call();
  } catch (error) {
    return error.code;
  }
  return expect.unreachable('nothing was thrown');
}

/** How many waits, of any thread, are asleep on a control block. It wakes them. */
export function sleepersOn({ control }) {
  const words = new Int32Array(control);
  return words.reduce((sleepers, _, index) => sleepers + Atomics.notify(words, index), 0);
}

export function runNode(...words: string[]) {
  return execFileSync(process.execPath, words, { encoding: 'utf8', timeout: 100_000 });
}

/** Runs a job of worker.js, on the built package, and gives its result. */
export async function inWorker(job: string, input: object) {
  const worker = new Worker(new URL('worker.js', import.meta.url), { workerData: { job, input } });
  onTestFinished(() => void worker.terminate());
  const [result] = await once(worker, 'message');
  return result;
}
