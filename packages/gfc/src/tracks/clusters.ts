import { LAYER_ENDS, layerOfAccept, viewOfAccept } from '@glast/eds';
import { LADDER_SHIFT, LAYERS, STRIPS_PER_LADDER } from './geometry.js';

/** The original has room for this many clusters in a layer. Later ones are dropped. */
export const MAX_CLUSTERS = 32;
/** A step of this many pitches stays in a cluster, which bridges one silent strip. */
const MAX_STEP = 2;
const PLANES = 2 * LAYERS;
const STRIP_BITS = 12;
const STRIP_NUMBER = 0x7ff;

/**
 * The clusters of the tower that was read last, by plane: the x view's layers, then the y view's.
 * A count includes those that were dropped. An analysis never pauses, so all filters share these.
 */
export const counts = new Uint16Array(PLANES);
export const positions = new Int32Array(PLANES * MAX_CLUSTERS);
/** The same memory as the counts, to clear four at a time. A call of `fill` costs more. */
const countsByFour = new Float64Array(counts.buffer);

const POSITION_OF_STRIP = new Int16Array(STRIP_NUMBER + 1).map((_, strip) => {
  return strip + (LADDER_SHIFT[Math.trunc(strip / STRIPS_PER_LADDER)] ?? LADDER_SHIFT.at(-1)!);
});

const PLANE_OF_ACCEPT = new Uint8Array(LAYER_ENDS).map((_, bit) => {
  return viewOfAccept(bit) * LAYERS + layerOfAccept(bit);
});

/**
 * Reads the clusters of the tracker block at `at`: each layer's low end, then its high end.
 *
 * Where a cluster or a layer end stops cannot be predicted, so the loop masks instead of branching:
 * every strip rewrites the position of the cluster that is open.
 *
 * @returns False if the strips run past `end`. The clusters then mean nothing.
 */
export function readClusters(words: Uint32Array, at: number, end: number): boolean {
  for (let four = 0; four < PLANES / 4; four++) countsByFour[four] = 0;
  let firstAccept = 0;
  let accepts = words[at]! | 0;
  // The strips begin in the third word, after its last eight accept bits.
  let next = at + 3;
  let buffer = words[at + 2]! << 8;
  let buffered = 24;
  let first = 0;
  let previous = 0;
  // All ones after the last strip of a layer end, or else all zeros. `opens` is such a mask too.
  let closed = -1;
  for (;;) {
    if (accepts === 0) {
      firstAccept += 32;
      if (firstAccept > 64) return true;
      accepts = words[at + (firstAccept >> 5)]! & (firstAccept === 32 ? -1 : 0xff << 24);
      continue;
    }
    let strip = buffer;
    buffer <<= STRIP_BITS;
    buffered = (buffered - STRIP_BITS) | 0;
    if (buffered < 0) {
      if (next >= end) return false;
      const word = words[next++]!;
      strip |= word >>> (buffered + STRIP_BITS);
      buffer = word << -buffered;
      buffered = (buffered + 32) | 0;
    }

    const position = POSITION_OF_STRIP[(strip >> (32 - STRIP_BITS)) & STRIP_NUMBER]!;
    const opens = closed | ((previous + MAX_STEP - position) >> 31);
    first ^= (first ^ position) & opens;
    const accept = Math.clz32(accepts);
    const plane = PLANE_OF_ACCEPT[(firstAccept + accept) | 0]!;
    const count = (counts[plane]! - opens) | 0;
    counts[plane] = count;
    const cluster = (plane * MAX_CLUSTERS + count - 1) | 0;
    if (count <= MAX_CLUSTERS) positions[cluster] = (first + position) >> 1;

    previous = position;
    closed = strip >> 31;
    accepts ^= closed & (1 << (31 - accept));
  }
}
