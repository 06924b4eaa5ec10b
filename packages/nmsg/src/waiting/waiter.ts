import { onAbort } from './abort.js';
import { NmsgError } from '../error.js';
import { duration } from '../checks.js';

/**
 * Limits on one call. Passing either ends the call and leaves the connection up.
 *
 * @group Ask
 */
export interface WaitOptions {
  /** Milliseconds until the call fails with `NMSG_TIMEDOUT`. */
  readonly timeout?: number;
  /** Makes the call fail with the signal's reason. */
  readonly signal?: AbortSignal;
}

/**
 * How to close a client or a server.
 *
 * @group Messages
 */
export interface CloseOptions {
  /** Cuts the connections at once, where the default lets the work in hand finish. */
  readonly force?: boolean;
}

export interface Waiter<Value> {
  resolve(value: Value): void;
  reject(error: unknown): void;
}

/**
 * A promise that ends early as `options` say. `enlist` hands its waiter to whoever will settle it,
 * and may return how to take the waiter back.
 */
export function waitFor<Value>(
  what: string,
  options: WaitOptions | undefined,
  enlist: (waiter: Waiter<Value>) => (() => void) | void,
): Promise<Value> {
  if (options?.signal === undefined && options?.timeout === undefined) {
    return new Promise((resolve, reject) => enlist({ resolve, reject }));
  }

  const { signal, timeout = Infinity } = options;
  let timer: NodeJS.Timeout | undefined;
  let stopListening: (() => void) | undefined;
  return new Promise<Value>((resolve, reject) => {
    signal?.throwIfAborted();
    const limit = duration('timeout', timeout);
    const withdraw = enlist({ resolve, reject });
    const giveUp = (reason: Error): void => {
      withdraw?.();
      reject(reason);
    };
    stopListening = signal && onAbort(signal, () => giveUp(signal.reason as Error));
    if (limit === undefined) return;
    timer = setTimeout(() => {
      giveUp(new NmsgError('NMSG_TIMEDOUT', `Gave up on ${what} after ${timeout} ms.`));
    }, limit);
  }).finally(() => {
    clearTimeout(timer);
    stopListening?.();
  });
}

/** Callers who all wait for the same thing. */
export class WaitingRoom<Value> {
  readonly #waiters = new Set<Waiter<Value>>();

  wait(what: string, options?: WaitOptions): Promise<Value> {
    return waitFor(what, options, (waiter) => {
      this.#waiters.add(waiter);
      return () => this.#waiters.delete(waiter);
    });
  }

  /** Takes out whoever has waited longest. */
  next(): Waiter<Value> | undefined {
    for (const waiter of this.#waiters) {
      this.#waiters.delete(waiter);
      return waiter;
    }
    return undefined;
  }

  resolveAll(value: Value): void {
    for (const waiter of this.#waiters) waiter.resolve(value);
    this.#waiters.clear();
  }

  rejectAll(error: unknown): void {
    for (const waiter of this.#waiters) waiter.reject(error);
    this.#waiters.clear();
  }
}
