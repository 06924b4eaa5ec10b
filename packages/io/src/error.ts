import { GlastError } from '@glast/status';

/** Why reading or writing failed. */
export type IoStatus = 'IO_READ' | 'IO_WRITE' | 'IO_GZIP' | 'IO_TOO_LARGE' | 'IO_ENCODING';

/** A file could not be read, written, inflated or decoded. */
export class IoError extends GlastError<IoStatus> {
  /** The name of the class. */
  override readonly name: string = 'IoError';
}
