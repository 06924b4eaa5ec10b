import {
  acceptBit,
  endOfAccept,
  LAYER_ENDS,
  layerOfAccept,
  MAX_CONTRIBUTION_WORDS,
  viewOfAccept,
} from '@glast/eds';

/** More strips than fit in a contribution. */
export const MAX_STRIPS: number = 3 * MAX_CONTRIBUTION_WORDS;

/** The first strip that the high end of a layer reads, as the tracker is usually set up. */
export const SPLIT = 768;

const GROUPS = Uint8Array.from(
  { length: LAYER_ENDS },
  (_, bit) => 2 * viewOfAccept(bit) + endOfAccept(bit),
);
const LAYERS = Uint8Array.from({ length: LAYER_ENDS }, (_, bit) => layerOfAccept(bit));
const ACCEPT_BITS = Uint8Array.from({ length: LAYER_ENDS }, (_, index) =>
  acceptBit((index >> 1) & 1, 17 - (index >> 2), index & 1),
);

/** One tower's tracker block, unpacked. A layer end goes by the number of its accept bit. */
export class TrackerHits {
  /** The accept bits, as they are stored. */
  readonly accepts: Int32Array = new Int32Array(3);
  /** By group, which is `2 * view + end`: a mask of the layers with hits. */
  readonly layers: Int32Array = new Int32Array(4);
  /** The strips, without their flags. */
  readonly strips: Uint16Array = new Uint16Array(MAX_STRIPS);
  /** By layer end with hits: where its strips start and stop, and its time over threshold. */
  readonly firsts: Uint16Array = new Uint16Array(LAYER_ENDS);
  readonly stops: Uint16Array = new Uint16Array(LAYER_ENDS);
  readonly times: Uint8Array = new Uint8Array(LAYER_ENDS);
  /** The layer ends with hits, in the order in which they were added. */
  readonly ends: Uint8Array = new Uint8Array(LAYER_ENDS);
  endCount = 0;
  stripCount = 0;

  clear(): void {
    const { accepts, layers } = this;
    accepts[0] = accepts[1] = accepts[2] = layers[0] = layers[1] = layers[2] = layers[3] = 0;
    this.endCount = this.stripCount = 0;
  }

  /** Adds a layer end, whose strips are those from the last one's up to `stop`. */
  add(end: number, stop: number): void {
    this.accepts[end >> 5]! |= 1 << (31 - (end & 31));
    this.layers[GROUPS[end]!]! |= 1 << LAYERS[end]!;
    this.firsts[end] = this.stripCount;
    this.stops[end] = this.stripCount = stop;
    this.ends[this.endCount++] = end;
  }

  /** 1 if the low (0) or high (1) side of a plane has hits. */
  has(plane: number, side: number): number {
    return (this.layers[2 * (plane & 1) + side]! >> (17 - (plane >> 1))) & 1;
  }

  /** The layer end on one side of a plane. */
  endAt(plane: number, side: number): number {
    return ACCEPT_BITS[2 * plane + side]!;
  }
}
