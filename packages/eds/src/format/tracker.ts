import { countBits } from './bits.js';

/*
 * A tracker block is one bit stream: 72 accept bits, one for each layer end; for each that is set,
 * 12-bit strips, the last with its top bit set; zeros to a byte; for each, an 8-bit time over
 * threshold; zeros to a word.
 */

/**
 * Layers in each view of a tower's tracker. Layer 0 is at the bottom.
 *
 * @group The detector
 */
export const TRACKER_LAYERS = 18;
/**
 * Strips across a layer.
 *
 * @group The detector
 */
export const STRIPS_PER_LAYER = 1536;
/**
 * Layer ends in a tower, and so accept bits at the start of its tracker block.
 *
 * @group The detector
 */
export const LAYER_ENDS = 72;
/**
 * The flag on the last 12-bit strip of a layer end.
 *
 * @group Bits and words
 */
export const LAST_STRIP = 0x800;

// Three words hold eight strips, and their top nibbles all lie at different places in a word.
const NIBBLE_OF_STRIP = [5, 2, 7, 4, 1, 6, 3, 0];
const [TOPS_IN_FIRST, TOPS_IN_SECOND, TOPS_IN_THIRD] = [0x00f0_0f00, 0xf00f_00f0 | 0, 0x0f00_f00f];
const FLAGS = 0x8888_8888 | 0;
/** By a count of strips up to eight, the flags of that many. */
const FLAGS_OF_FIRST = Int32Array.from({ length: 9 }, (_, count) =>
  NIBBLE_OF_STRIP.slice(0, count).reduce((flags, nibble) => flags | (8 << (4 * nibble)), 0),
);
/** By eight flags as a byte, and then by n from 0: the strips up to that with the flag number n. */
const STRIPS_UP_TO = new Uint8Array(256 * 8);
for (let flags = 0; flags < 256; flags++) {
  let at = 8 * flags;
  NIBBLE_OF_STRIP.forEach((nibble, strip) => {
    if ((flags >> nibble) & 1) STRIPS_UP_TO[at++] = strip + 1;
  });
}

/** Packs the top bit of each nibble into a byte. */
function packFlags(flags: number): number {
  const pairs = ((flags >>> 3) | (flags >>> 6)) & 0x0303_0303;
  return Math.imul(pairs, 0x0104_1040) >>> 24;
}

/**
 * The accept bit, 0 first, of a layer end. View 0 is x and 1 is y; end 0 is low and 1 is high.
 *
 * @group Bits and words
 */
export function acceptBit(view: number, layer: number, end: number): number {
  // Each cable serves nine layers, and the cable of the odd layers comes first.
  return 9 * (4 * view + 2 * end + (~layer & 1)) + (layer >> 1);
}

/**
 * The view of an accept bit: 0 for x, 1 for y.
 *
 * @group Bits and words
 */
export function viewOfAccept(bit: number): number {
  return bit < 36 ? 0 : 1;
}

/**
 * The layer of an accept bit.
 *
 * @group Bits and words
 */
export function layerOfAccept(bit: number): number {
  return 2 * (bit % 9) + (~(bit / 9) & 1);
}

/**
 * The end of an accept bit: 0 for low, 1 for high.
 *
 * @group Bits and words
 */
export function endOfAccept(bit: number): number {
  return (bit / 18) & 1;
}

/**
 * Counts the layer ends with hits in the tracker block at `at`.
 *
 * @remarks C: `EBF_tkrLayerEndCount`, `countLayerEnds`
 * @group Bits and words
 */
export function countLayerEnds(words: Uint32Array, at: number): number {
  const third = words[at + 2]! >>> 24;
  return countBits(words[at]! | 0) + countBits(words[at + 1]! | 0) + countBits(third);
}

/**
 * Counts the strips in the tracker block at `at`, eight at a time, without unpacking them.
 *
 * @remarks C: `EBF_tkrStripCount`. Unlike C, nothing past `end` counts.
 * @param layerEnds - What {@link countLayerEnds} gave.
 * @returns The count, or -1 if the strips do not finish before `end`.
 * @group Bits and words
 */
export function countStrips(
  words: Uint32Array,
  at: number,
  layerEnds: number,
  end: number,
): number {
  return scanStrips(words, at, layerEnds, end) >> 1;
}

/**
 * Counts strips and checks their range in one pass.
 *
 * @returns Twice the count, plus one if a strip is beyond its layer; or -1 if they pass `end`.
 */
export function scanStrips(words: Uint32Array, at: number, layerEnds: number, end: number): number {
  if (layerEnds === 0) return 0;
  let open = layerEnds;
  let beyond = 0;
  for (let index = (at + 2) | 0, before = 0; index < end; index = (index + 3) | 0) {
    const tops =
      (words[index]! & TOPS_IN_FIRST) |
      (words[index + 1]! & TOPS_IN_SECOND) |
      (words[index + 2]! & TOPS_IN_THIRD);
    // From 1536 up, the two bits below a strip's flag are both set.
    const high = (tops << 1) & (tops << 2) & FLAGS;
    const found = countBits(tops & FLAGS);
    if (found >= open) {
      const rest = STRIPS_UP_TO[8 * packFlags(tops & FLAGS) + open - 1]!;
      const strips = (before + rest) | 0;
      if (at + ((LAYER_ENDS + 12 * (strips - 1)) >> 5) >= end) break;
      return (strips << 1) | ((beyond | (high & FLAGS_OF_FIRST[rest]!)) === 0 ? 0 : 1);
    }
    beyond |= high;
    open = (open - found) | 0;
    before = (before + 8) | 0;
  }
  return -1;
}

/**
 * The bytes that a tracker block of these counts takes, before it is padded to a word.
 *
 * @group Bits and words
 */
export function trackerBytes(layerEnds: number, strips: number): number {
  return LAYER_ENDS / 8 + ((3 * strips + 1) >> 1) + layerEnds;
}

/**
 * Measures the tracker block at `at`.
 *
 * @remarks C: `EBF_tkrLenCalc`
 * @returns Its length in bytes without padding, or -1 if it does not finish before `end`.
 * @group Bits and words
 */
export function measureTracker(words: Uint32Array, at: number, end: number): number {
  if (at + 3 > end) return -1;
  const layerEnds = countLayerEnds(words, at);
  const strips = countStrips(words, at, layerEnds, end);
  const bytes = trackerBytes(layerEnds, strips);
  return strips >= 0 && bytes <= 4 * (end - at) ? bytes : -1;
}

/**
 * The 12 bits, {@link LAST_STRIP} included, of the block's strip number `index`.
 *
 * @group Bits and words
 */
export function stripAt(words: Uint32Array, at: number, index: number): number {
  const bit = LAYER_ENDS + 12 * index;
  const place = at + (bit >> 5);
  const shift = bit & 31;
  const high = (words[place]! << shift) >>> 20;
  return shift <= 20 ? high : high | (words[place + 1]! >>> (52 - shift));
}

/**
 * Steps through the layer ends of a tower's tracker block in stored order, allocating nothing.
 *
 * @group Walking an event
 */
export class TrackerCursor {
  /** 0 for x, 1 for y. */
  view = 0;
  /** 0-17, from the bottom. */
  layer = 0;
  /** 0 for the low end, 1 for the high. */
  end = 0;
  /** The time over threshold. */
  tot = 0;
  /** The strips of this layer end. Read them with {@link TrackerCursor.strip}. */
  stripCount = 0;

  #words: Uint32Array = new Uint32Array(0);
  #at = 0;
  #bit = 0;
  #left = 0;
  #firstStrip = 0;
  #totByte = 0;

  /** Starts on the block at `at`. False, with nothing to step through, if it passes `end`. */
  reset(words: Uint32Array, at: number, end: number): boolean {
    const bytes = measureTracker(words, at, end);
    this.#words = words;
    this.#at = at;
    this.#left = bytes < 0 ? 0 : countLayerEnds(words, at);
    this.#totByte = bytes - this.#left;
    this.#bit = this.#firstStrip = this.stripCount = 0;
    return bytes >= 0;
  }

  /** Moves to the next layer end with hits. False at the end. */
  next(): boolean {
    if (this.#left === 0) return false;
    this.#left--;
    const words = this.#words;
    const at = this.#at;
    let bit = this.#bit;
    while (words[at + (bit >> 5)]! << (bit & 31) === 0) bit = (bit | 31) + 1;
    bit += Math.clz32(words[at + (bit >> 5)]! << (bit & 31));
    this.#bit = bit + 1;
    this.view = viewOfAccept(bit);
    this.layer = layerOfAccept(bit);
    this.end = endOfAccept(bit);

    const first = (this.#firstStrip += this.stripCount);
    let last = first;
    while (stripAt(words, at, last) < LAST_STRIP) last++;
    this.stripCount = last - first + 1;
    const byte = this.#totByte++;
    this.tot = (words[at + (byte >> 2)]! >>> (24 - 8 * (byte & 3))) & 0xff;
    return true;
  }

  /** A strip of this layer end, 0-1535, for an `index` below {@link TrackerCursor.stripCount}. */
  strip(index: number): number {
    return stripAt(this.#words, this.#at, this.#firstStrip + index) & (LAST_STRIP - 1);
  }
}
