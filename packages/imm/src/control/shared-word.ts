import { limitWait, type WaitOptions } from '@glast/pbs';

/** `Atomics.waitAsync` is in Node 20, but not in the ES2023 typings. */
interface AsyncAtomics {
  waitAsync(words: Int32Array, index: number, value: number): { value: unknown };
}

const LONGEST_INTERVAL = 2 ** 31 - 1;

/**
 * Calls `done` once, never before returning: when a shared word no longer holds `value`, or when
 * the wait is given up. Whoever changes the word must notify it.
 */
export function watchSharedWord(
  words: Int32Array,
  index: number,
  value: number,
  options: WaitOptions,
  done: () => void,
): void {
  let watching = true;
  // Node exits when a waitAsync is all that is pending. This timer does nothing but prevent that.
  const keepAlive = setInterval(() => {}, LONGEST_INTERVAL);
  const callOff = limitWait(options, () => {
    // A waitAsync cannot be withdrawn, only woken. Others woken with it go back to sleep.
    Atomics.notify(words, index);
    finish();
  });
  sleep();

  function sleep(): void {
    const woken = (Atomics as unknown as AsyncAtomics).waitAsync(words, index, value).value;
    void Promise.resolve(woken).then(() => {
      if (!watching) return;
      if (Atomics.load(words, index) === value) sleep();
      else finish();
    });
  }
  function finish(): void {
    watching = false;
    clearInterval(keepAlive);
    callOff();
    done();
  }
}

/** Blocks while a shared word holds `value`. Returns false if it still does at the deadline. */
export function blockOnWord(
  words: Int32Array,
  index: number,
  value: number,
  deadline: number,
): boolean {
  while (Atomics.load(words, index) === value) {
    const left = timeUntil(deadline);
    if (left === 0) return false;
    Atomics.wait(words, index, value, left);
  }
  return true;
}

export function deadlineAfter(timeout = Infinity): number {
  return timeout === Infinity ? Infinity : performance.now() + timeout;
}

export function timeUntil(deadline: number): number {
  return deadline === Infinity ? Infinity : Math.max(deadline - performance.now(), 0);
}
