import { inRange, MarqueeError, Status } from '../status.js';

/**
 * Limits on one wait. Passing either fails it with `QERROR_ABORTED`, and leaves the session up.
 *
 * @group Common to all sessions
 */
export interface WaitOptions {
  /** Milliseconds, or `Infinity`. */
  readonly timeout?: number;
  /** Ends the wait. Its reason becomes the error's `cause`. */
  readonly signal?: AbortSignal;
}

/** Calls `giveUp` when a limit passes, or throws if one has. Gives the function that disarms it. */
export function arm(
  what: string,
  { timeout = Infinity, signal }: WaitOptions,
  giveUp: (error: MarqueeError) => void,
): () => void {
  const aborted = (): MarqueeError =>
    new MarqueeError(Status.ABORTED, `Waiting for ${what} was aborted.`, signal?.reason);
  const onAbort = (): void => giveUp(aborted());
  const onTimeout = (): void => {
    giveUp(new MarqueeError(Status.ABORTED, `Gave up waiting for ${what} after ${timeout} ms.`));
  };

  if (signal?.aborted) throw aborted();
  const timer =
    timeout === Infinity
      ? undefined
      : setTimeout(onTimeout, inRange('timeout', Math.ceil(timeout), 0));
  signal?.addEventListener('abort', onAbort);
  return () => {
    clearTimeout(timer);
    signal?.removeEventListener('abort', onAbort);
  };
}

/** Settles as `start`'s promise does, unless a limit passes first. */
export async function within<Value>(
  what: string,
  options: WaitOptions,
  start: () => Promise<Value>,
): Promise<Value> {
  let disarm = (): void => {};
  try {
    return await new Promise<Value>((resolve, reject) => {
      disarm = arm(what, options, reject);
      start().then(resolve, reject);
    });
  } finally {
    disarm();
  }
}
