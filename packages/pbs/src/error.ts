import { GlastError } from '@glast/status';

/**
 * What a list or an allocator can refuse. The C interfaces publish no statuses, so the names are
 * ours.
 *
 * - `PBS_LINKED`: the node is already on a queue.
 * - `PBS_RANGE`: a size, count, priority or timeout is out of range.
 *
 * @group Errors and helpers
 */
export type PbsStatus = 'PBS_LINKED' | 'PBS_RANGE';

/**
 * A misuse of a list or an allocator. Nothing was changed.
 *
 * @group Errors and helpers
 */
export class PbsError extends GlastError<PbsStatus> {
  /** The name of the class, as stack traces show it. */
  override readonly name: string = 'PbsError';
}

export function checkRange(what: string, value: number, least: number, most: number): void {
  if (!(Number.isInteger(value) && value >= least && value <= most)) {
    throw new PbsError(
      'PBS_RANGE',
      `${what} must be a whole number from ${least} to ${most}, not ${value}`,
    );
  }
}

export function checkPowerOfTwo(what: string, value: number, most: number): void {
  checkRange(what, value, 1, most);
  if ((value & (value - 1)) !== 0) {
    throw new PbsError('PBS_RANGE', `${what} must be a power of two, not ${value}`);
  }
}
