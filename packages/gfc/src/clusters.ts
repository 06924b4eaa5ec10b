import { LAST_STRIP, LAYER_ENDS, layerOfAccept } from '@glast/eds';
import { acceptsOfEnd } from './accepts.js';
import { highestBit } from './bits.js';
import { LADDER_SHIFT, LAYERS, STRIPS_PER_LADDER } from './geometry.js';

/** The original has room for this many clusters in a layer. Later ones are dropped. */
export const MAX_CLUSTERS = 32;
/** A step of this many pitches stays in a cluster, which bridges one silent strip. */
const MAX_STEP = 2;
const STRIP_BITS = 12;

// One tower's clusters, by plane: the x view's layers, then the y view's. An analysis never pauses,
// so all filters of a thread can share these, and the engine then compiles their addresses in.
export const clusterCounts = new Uint8Array(2 * LAYERS);
export const clusterPositions = new Int16Array(2 * LAYERS * MAX_CLUSTERS);

const POSITION_OF_STRIP = new Int16Array(LAST_STRIP).map((_, strip) => {
  return strip + (LADDER_SHIFT[Math.trunc(strip / STRIPS_PER_LADDER)] ?? LADDER_SHIFT.at(-1)!);
});

/** By the number of a bit in {@link acceptsOfEnd}. */
const LAYER_OF_BIT = new Uint8Array(LAYERS).map((_, bit) => layerOfAccept(LAYERS - 1 - bit));

/**
 * Reads the clusters of the tracker block at `at`: each layer's low end, then its high end.
 *
 * @returns False if the strips run past `end`. The clusters then mean nothing.
 */
export function readClusters(words: Uint32Array, at: number, end: number): boolean {
  clusterCounts.fill(0);
  const lastBit = 32 * (end - at) - STRIP_BITS;
  let bit = LAYER_ENDS;
  for (let side = 0; side < 4; side++) {
    for (let accepts = acceptsOfEnd(words, at, side); accepts !== 0;) {
      const accept = highestBit(accepts);
      accepts ^= 1 << accept;
      const plane = (side >> 1) * LAYERS + LAYER_OF_BIT[accept]!;
      let first = -1;
      let previous = 0;
      let strip: number;
      do {
        if (bit > lastBit) return false;
        const high = words[at + (bit >> 5)]! << bit;
        const low = (words[at + ((bit + STRIP_BITS - 1) >> 5)]! >>> 1) >>> ~bit;
        strip = (high | low) >>> (32 - STRIP_BITS);
        bit += STRIP_BITS;
        const position = POSITION_OF_STRIP[strip & (LAST_STRIP - 1)]!;
        if (first < 0) first = position;
        else if (position - previous > MAX_STEP) {
          addCluster(plane, first, previous);
          first = position;
        }
        previous = position;
      } while (strip < LAST_STRIP);
      addCluster(plane, first, previous);
    }
  }
  return true;
}

function addCluster(plane: number, first: number, last: number): void {
  const count = clusterCounts[plane]!;
  if (count === MAX_CLUSTERS) return;
  clusterPositions[plane * MAX_CLUSTERS + count] = (first + last) >> 1;
  clusterCounts[plane] = count + 1;
}
