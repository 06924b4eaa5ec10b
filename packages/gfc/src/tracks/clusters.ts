import { LAYER_ENDS, layerOfAccept, viewOfAccept } from '@glast/eds';
import { lowestBit } from '@glast/pbs';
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

/** The plane of each layer end with hits, by how many such are left to read with it. */
const planes = new Uint8Array(1 + LAYER_ENDS);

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
  let left = listPlanes(words[at + 2]! & (0xff << 24), 64, 0);
  left = listPlanes(words[at]! | 0, 0, listPlanes(words[at + 1]! | 0, 32, left));
  const lastBit = (32 * (end - at) - STRIP_BITS) | 0;
  let first = 0;
  // A strip beyond this opens a cluster. After the last of a layer end, it is below all.
  let reach = -1;
  for (let bit = LAYER_ENDS; left > 0; bit = (bit + STRIP_BITS) | 0) {
    if (bit > lastBit) return false;
    // The strip on top. Shift counts wrap at 32.
    const word = (at + (bit >> 5)) | 0;
    const strip = (words[word]! << bit) | ((words[word + 1]! >>> 1) >> ~bit);
    const position = POSITION_OF_STRIP[(strip >> 20) & STRIP_NUMBER]!;
    const opens = (reach - position) >> 31;
    first ^= (first ^ position) & opens;
    const plane = planes[left]!;
    const count = (counts[plane]! - opens) | 0;
    counts[plane] = count;
    if (count <= MAX_CLUSTERS)
      positions[plane * MAX_CLUSTERS + count - 1] = (first + position) >> 1;
    reach = (position + MAX_STEP) | (strip >> 31);
    left = (left + (strip >> 31)) | 0;
  }
  return true;
}

/** Lists the planes of a word of accept bits, from its last, after the `count` so far. */
function listPlanes(accepts: number, firstAccept: number, count: number): number {
  for (; accepts !== 0; accepts &= accepts - 1) {
    planes[(count = (count + 1) | 0)] = PLANE_OF_ACCEPT[firstAccept + 31 - lowestBit(accepts)]!;
  }
  return count;
}
