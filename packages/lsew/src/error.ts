import { GlastError } from '@glast/status';

/** Why a writer could not go on: the end contribution did not fit in the datagram. */
export type WriterStatus = 'LSEW_NO_ROOM';

/** A datagram that cannot be finished. */
export class WriterError extends GlastError<WriterStatus> {
  /** The name of the class, as stack traces show it. */
  override readonly name: string = 'WriterError';
}
