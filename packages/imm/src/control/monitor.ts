import { limitWait, type WaitOptions } from '@glast/pbs';
import { watchSharedWord } from './shared-word.js';

/** How the users of a control block keep out of each other's way and wake each other. */
export interface Monitor {
  lock(): void;
  unlock(): void;
  /** Changes a word and wakes those who watch it. */
  publish(index: number, value: number): void;
  /** Calls `done` once, later: when a word no longer holds `value`, or the wait is given up. */
  watch(index: number, value: number, options: WaitOptions, done: () => void): void;
}

/** For memory that one thread owns: no lock, and no need of `SharedArrayBuffer`. */
export class LocalMonitor implements Monitor {
  readonly #words: Int32Array;
  readonly #watchers = new Map<number, Set<() => void>>();

  constructor(words: Int32Array) {
    this.#words = words;
  }

  lock(): void {}

  unlock(): void {}

  publish(index: number, value: number): void {
    this.#words[index] = value;
    for (const wake of this.#watchers.get(index) ?? []) wake();
  }

  watch(index: number, value: number, options: WaitOptions, done: () => void): void {
    if (this.#words[index] !== value) return queueMicrotask(done);
    const watchers = this.#watchers.get(index) ?? new Set();
    const forget = (): void => {
      callOff();
      watchers.delete(wake);
      if (watchers.size === 0) this.#watchers.delete(index);
    };
    const wake = (): void => {
      forget();
      // The publisher is in the middle of changing the control block.
      queueMicrotask(done);
    };
    const callOff = limitWait(options, () => {
      forget();
      done();
    });
    this.#watchers.set(index, watchers.add(wake));
  }
}

const UNLOCKED = 0;
const LOCKED = 1;
const CONTENDED = 2;

/** The lock is held for tens of nanoseconds, so a few more tries are cheaper than a sleep. */
const TRIES_BEFORE_SLEEP = 40;
/** By the same token, a thread that holds it this long has died. */
const LOCK_LOST_MILLISECONDS = 5000;
const NAP_MILLISECONDS = 100;

/** For memory that threads share: a futex lock in one of the words. */
export class SharedMonitor implements Monitor {
  readonly #words: Int32Array;
  readonly #lock: number;
  readonly #lost: () => Error;
  #maySleep = true;

  /** @param lost - Makes the error for a lock whose holder has died. */
  constructor(words: Int32Array, lock: number, lost: () => Error) {
    this.#lost = lost;
    this.#words = words;
    this.#lock = lock;
  }

  lock(): void {
    if (!this.#tryLock()) this.#contend();
  }

  unlock(): void {
    if (Atomics.exchange(this.#words, this.#lock, UNLOCKED) === CONTENDED) {
      Atomics.notify(this.#words, this.#lock, 1);
    }
  }

  publish(index: number, value: number): void {
    Atomics.store(this.#words, index, value);
    Atomics.notify(this.#words, index);
  }

  watch(index: number, value: number, options: WaitOptions, done: () => void): void {
    watchSharedWord(this.#words, index, value, options, done);
  }

  #tryLock(): boolean {
    return Atomics.compareExchange(this.#words, this.#lock, UNLOCKED, LOCKED) === UNLOCKED;
  }

  #contend(): void {
    for (let tries = 0; tries < TRIES_BEFORE_SLEEP; tries++) {
      if (Atomics.load(this.#words, this.#lock) === UNLOCKED && this.#tryLock()) return;
    }
    let waited = 0;
    while (Atomics.exchange(this.#words, this.#lock, CONTENDED) !== UNLOCKED) {
      if (waited >= LOCK_LOST_MILLISECONDS) throw this.#lost();
      const before = performance.now();
      // A process that was suspended has not been waiting all that time.
      waited = this.#nap() ? 0 : waited + Math.min(performance.now() - before, NAP_MILLISECONDS);
    }
  }

  /** True if the lock changed hands. */
  #nap(): boolean {
    try {
      return (
        this.#maySleep &&
        Atomics.wait(this.#words, this.#lock, CONTENDED, NAP_MILLISECONDS) !== 'timed-out'
      );
    } catch {
      // A browser's main thread may not block, so it keeps trying.
      return (this.#maySleep = false);
    }
  }
}
