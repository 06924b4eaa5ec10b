import { GlastError } from '@glast/status';

/**
 * Why a datagram was refused.
 *
 * - `LSF_LENGTH`: it is cut off, or its lengths do not add up.
 * - `LSF_CHECKSUM`: its bytes changed after it was written.
 * - `LSF_VERSION`: a later release wrote it.
 * - `LSF_TYPE`: it is sound, but of another kind than was asked for.
 * - `LSF_CONTENT`: its checksum holds, but a part is missing or has a value that means nothing.
 *
 * @group Errors
 */
export type DatagramStatus =
  'LSF_LENGTH' | 'LSF_CHECKSUM' | 'LSF_VERSION' | 'LSF_TYPE' | 'LSF_CONTENT';

/**
 * A datagram that cannot be read. Its `offset` counts from the datagram's first byte.
 *
 * @group Errors
 */
export class DatagramError extends GlastError<DatagramStatus> {
  /** The name of the class, as stack traces show it. */
  override readonly name: string = 'DatagramError';
}
