import { GlastError } from '@glast/status';

/**
 * Why events could not be read or written.
 *
 * - `EBF_EMPTY`: the input has no bytes.
 * - `EBF_FOREIGN`: the input is not an event file.
 * - `EBF_DAMAGED`: part of the input is damaged, and no `onDamage` was given.
 * - `EBF_MALFORMED`: an event's contributions cannot be decoded.
 * - `EBF_UNWRITABLE`: a value does not fit the format.
 *
 * @group Reading
 */
export type EbfStatus =
  'EBF_EMPTY' | 'EBF_FOREIGN' | 'EBF_DAMAGED' | 'EBF_MALFORMED' | 'EBF_UNWRITABLE';

/**
 * Events could not be read or written.
 *
 * @group Reading
 */
export class EbfError extends GlastError<EbfStatus> {
  /** The name of the class. */
  override readonly name: string = 'EbfError';
}
