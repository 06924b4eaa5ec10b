import { GlastError, isGlastError } from '@glast/status';

/**
 * Why reading or writing failed.
 *
 * @group Errors
 */
export type IoStatus =
  'IO_READ' | 'IO_WRITE' | 'IO_GZIP' | 'IO_HEADED' | 'IO_TOO_LARGE' | 'IO_ENCODING' | 'IO_BUSY';

/**
 * A file could not be read, written, inflated or decoded.
 *
 * @group Errors
 */
export class IoError extends GlastError<IoStatus> {
  /** The name of the class. */
  override readonly name: string = 'IoError';
}

/**
 * Whether an error tells of damage to an input's gzip or header. The bytes before it were delivered.
 *
 * @group Errors
 */
export function isDamagedInput(error: unknown): error is GlastError<'IO_GZIP' | 'IO_HEADED'> {
  return isGlastError(error, 'IO_GZIP') || isGlastError(error, 'IO_HEADED');
}
