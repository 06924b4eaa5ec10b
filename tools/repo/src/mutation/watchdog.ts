/**
 * Tells a hang from a busy machine, by the processor time that a test uses. A loop outside the
 * mutated files cannot be broken, so a second thread leaves a note and ends the process. Stryker
 * then gives the same mutant to a new one, which finds the note.
 */
import { existsSync, writeFileSync } from 'node:fs';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { NO_MUTANT } from './probes.js';

/** Ten times what the slowest test may take without a mutant. */
const HUNG_MILLISECONDS = 1200;
const LOOK_MILLISECONDS = 200;
const MUTANT = 0;
const DEADLINE = 1;

const noteOf = (mutant: number): string => `hung-${mutant}`;

export function processorMilliseconds(): number {
  return Math.round(process.cpuUsage().user / 1000);
}

export class Watchdog {
  readonly #watch = new Int32Array(new SharedArrayBuffer(8)).fill(NO_MUTANT);

  constructor() {
    new Worker(new URL(import.meta.url), { workerData: this.#watch }).unref();
  }

  hasHung(mutant: number): boolean {
    return existsSync(noteOf(mutant));
  }

  /** Gives a mutant a fresh allowance of time. `NO_MUTANT` is not watched. */
  watch(mutant: number): void {
    Atomics.store(this.#watch, DEADLINE, processorMilliseconds() + HUNG_MILLISECONDS);
    Atomics.store(this.#watch, MUTANT, mutant);
  }
}

if (!isMainThread) {
  const watch = workerData as Int32Array;
  setInterval(() => {
    const mutant = Atomics.load(watch, MUTANT);
    if (mutant === NO_MUTANT || processorMilliseconds() < Atomics.load(watch, DEADLINE)) return;
    writeFileSync(noteOf(mutant), '');
    process.kill(process.pid, 'SIGKILL');
  }, LOOK_MILLISECONDS);
}
