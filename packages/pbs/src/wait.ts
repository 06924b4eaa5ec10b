import { PbsError } from './error.js';

/**
 * How long a call may wait.
 *
 * @remarks C: `TOC`
 * @group Waiting
 */
export interface WaitOptions {
  /** Milliseconds, up to 2³¹ − 1, after which the call returns empty-handed. Default `Infinity`. */
  readonly timeout?: number;
  /** Aborting it ends the wait, and the call rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** Timers given a longer delay fire at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** One listener serves all the waits on a signal, because Node warns of a leak at the eleventh. */
const waitsBySignal = new WeakMap<AbortSignal, Set<() => void>>();

/**
 * The first step of any call that may wait.
 *
 * @throws The signal's reason if it is already aborted; `PBS_RANGE` for a bad timeout.
 * @group Waiting
 */
export function checkWait({ timeout = Infinity, signal }: WaitOptions): void {
  signal?.throwIfAborted();
  if (!(timeout >= 0 && (timeout <= LONGEST_TIMEOUT || timeout === Infinity))) {
    throw new PbsError(
      'PBS_RANGE',
      `timeout must be 0 to ${LONGEST_TIMEOUT} milliseconds or Infinity, not ${timeout}`,
    );
  }
}

/**
 * Calls `giveUp` when the timeout passes or the signal aborts, whichever is first.
 *
 * @returns A function that calls this off and leaves no timer or listener behind.
 * @group Waiting
 */
export function limitWait(
  { timeout = Infinity, signal }: WaitOptions,
  giveUp: () => void,
): () => void {
  const timer = timeout === Infinity ? undefined : setTimeout(expire, timeout);
  if (signal !== undefined) listen(signal, expire);

  function callOff(): void {
    clearTimeout(timer);
    if (signal !== undefined) stopListening(signal, expire);
  }
  function expire(): void {
    callOff();
    giveUp();
  }
  return callOff;
}

function listen(signal: AbortSignal, expire: () => void): void {
  const waits = waitsBySignal.get(signal) ?? new Set();
  waitsBySignal.set(signal, waits.add(expire));
  if (waits.size === 1) signal.addEventListener('abort', expireAll);
}

function stopListening(signal: AbortSignal, expire: () => void): void {
  const waits = waitsBySignal.get(signal)!;
  waits.delete(expire);
  if (waits.size === 0) signal.removeEventListener('abort', expireAll);
}

function expireAll(this: AbortSignal): void {
  for (const expire of waitsBySignal.get(this)!) expire();
}
