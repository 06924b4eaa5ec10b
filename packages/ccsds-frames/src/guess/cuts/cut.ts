import { viewOf } from '@glast/io';
import { randomiseInPlace } from '../../coding/randomiser.js';
import { HEADER_BYTES } from '../../frames/header.js';
import type { Link, LinkSettings } from '../../link/settings.js';
import { copyBits } from '../../sync/marker.js';
import { voteOnHeaders } from '../layers/headers.js';

export interface BlockStart {
  readonly bit: number;
  readonly inverted: boolean;
}

/** One way in which a sample may fall into blocks. */
export interface Cut {
  readonly sample: Uint8Array;
  readonly marker: string | null;
  readonly starts: readonly BlockStart[];
  /** The bytes from a block's start to the next marker or block. */
  readonly spacing: number;
  /** Whether that is the same again and again. If not, there may be filler. */
  readonly isRegular: boolean;
  /** Whether it is one of the few that are tried first. The many others need stronger proof. */
  readonly isUsual: boolean;
  /** What speaks for it. */
  readonly reason: string;
}

export type Masking = Link['randomiser'];

export function maskingsFor({ randomiser }: LinkSettings): readonly Masking[] {
  return randomiser === undefined ? [null, 255, 131_071] : [randomiser];
}

/** A derandomised copy of the first `length` bytes of a block, or of as many as there are. */
export function blockAt(
  sample: Uint8Array,
  { bit, inverted }: BlockStart,
  length: number,
  masking: Masking,
): Uint8Array {
  const block = new Uint8Array(Math.max(0, Math.min(length, sample.length - Math.ceil(bit / 8))));
  copyBits(sample, bit, inverted, block);
  if (masking) randomiseInPlace(viewOf(block), masking);
  return block;
}

/** The evidence in the blocks' headers as they were received, for each randomiser in turn. */
export function headerBits(
  sample: Uint8Array,
  starts: readonly BlockStart[],
  given: LinkSettings,
): number[] {
  const received = starts
    .map((start) => blockAt(sample, start, HEADER_BYTES, null))
    .filter(({ length }) => length === HEADER_BYTES);
  return maskingsFor(given).map((masking) => {
    const mask = blockAt(new Uint8Array(HEADER_BYTES), { bit: 0, inverted: false }, 6, masking);
    const headers = received.map((header) => header.map((byte, at) => byte ^ mask[at]!));
    return voteOnHeaders(headers, given)?.bits ?? 0;
  });
}
