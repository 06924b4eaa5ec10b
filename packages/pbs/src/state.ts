import { PbsError } from './error.js';

/**
 * The most bytes that an allocator can manage: offsets stay within 31 bits.
 *
 * @group Allocators
 */
export const MAX_BYTES: number = 2 ** 31 - 1;

/** The caller's words for an allocator's state, or fresh ones. */
export function stateOf(length: number, state: Int32Array = new Int32Array(length)): Int32Array {
  if (state.length < length) {
    throw new PbsError('PBS_RANGE', `the state needs ${length} words, not ${state.length}`);
  }
  return state;
}
