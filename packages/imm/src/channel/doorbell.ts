import { checkWait, type WaitOptions } from '@glast/pbs';
import { blockOnWord, deadlineAfter, timeUntil, watchSharedWord } from '../control/shared-word.js';

/**
 * Lets one end of a channel sleep until the other has done something. Its word is odd while someone
 * is listening, so a ring that nobody awaits costs one load.
 *
 * No ring is missed: the sleeper listens and then looks, while the ringer acts and then rings.
 */
export class Doorbell {
  readonly #words: Int32Array;
  readonly #index: number;

  constructor(words: Int32Array, index: number) {
    this.#words = words;
    this.#index = index;
  }

  ring(): void {
    const value = Atomics.load(this.#words, this.#index);
    if ((value & 1) === 0) return;
    Atomics.compareExchange(this.#words, this.#index, value, value + 1);
    Atomics.notify(this.#words, this.#index);
  }

  /** Waits until `ready` holds. Returns false if the timeout passes first. */
  async until(ready: () => boolean, options: WaitOptions): Promise<boolean> {
    const { signal } = options;
    const deadline = deadlineAfter(options.timeout);
    for (;;) {
      const value = this.#listen();
      if (ready()) return true;
      const timeout = timeUntil(deadline);
      if (timeout === 0) return false;
      await new Promise<void>((resolve) => {
        watchSharedWord(this.#words, this.#index, value, { timeout, signal }, resolve);
      });
      signal?.throwIfAborted();
    }
  }

  /** Blocks until `ready` holds. Returns false if the timeout passes first. */
  blockUntil(ready: () => boolean, timeout?: number): boolean {
    checkWait({ timeout });
    const deadline = deadlineAfter(timeout);
    for (;;) {
      const value = this.#listen();
      if (ready()) return true;
      if (!blockOnWord(this.#words, this.#index, value, deadline)) return false;
    }
  }

  #listen(): number {
    return Atomics.or(this.#words, this.#index, 1) | 1;
  }
}
