import { GlastError } from '@glast/status';

/**
 * Why a writer could not go on.
 *
 * - `LSEW_NO_ROOM`: the end contribution did not fit in the datagram.
 * - `LSEW_NO_BUFFER`: the memory of its {@link DatagramSink} is dry.
 *
 * @group Errors
 */
export type WriterStatus = 'LSEW_NO_ROOM' | 'LSEW_NO_BUFFER';

/**
 * A datagram that cannot be finished.
 *
 * @group Errors
 */
export class WriterError extends GlastError<WriterStatus> {
  /** The name of the class, as stack traces show it. */
  override readonly name: string = 'WriterError';
}

/** Refuses a callback's promise: by the time it settles, the writer has reused what the callback was given. */
export function settled<Result>(callback: string, result: Result): Result {
  if (!(result instanceof Promise)) return result;
  throw new TypeError(`${callback} returned a promise, but must do its work before it returns`);
}
