import { viewOf } from '@glast/io';
import { countOnes, fromHex } from '../bytes.js';

/** More wrong bits than this would match by chance too often to be searched for. */
const MOST_SEARCH_ERRORS = 3;

/** Where a marker was found. */
export interface MarkerHit {
  /** The position of its first bit. */
  readonly bit: number;
  readonly inverted: boolean;
  readonly wrongBits: number;
}

/** Finds a sync marker at any bit offset, upright or inverted. */
export class Marker {
  readonly bits: number;
  readonly #bytes: Uint8Array;
  readonly #allowed: number;
  /**
   * A marker that starts anywhere in a byte covers the next three. For each of those, each polarity
   * and each value, this holds the wrong bits for all eight starts, in four bits each.
   */
  readonly #misses = new Int32Array(6 * 256);

  /** @param tolerance - The wrong bits that a search may allow. A short marker gets fewer. */
  constructor(hex: string, tolerance = 0) {
    this.#bytes = fromHex(hex);
    const { length } = this.#bytes;
    this.bits = 8 * length;
    this.#allowed = Math.min(tolerance, length < 4 ? length - 2 : MOST_SEARCH_ERRORS);
    for (let entry = 0; entry < this.#misses.length; entry++) {
      const place = 1 + ((entry >> 8) % 3);
      const value = (entry < 768 ? entry : ~entry) & 0xff;
      for (let start = 0; start < 8 && place < length; start++) {
        const wrong = countOnes(value ^ byteAt(this.#bytes, 8 * place - start));
        // The bias makes 4 the least sum that fails, whatever is allowed.
        const bias = place === 1 ? MOST_SEARCH_ERRORS - this.#allowed : 0;
        this.#misses[entry]! |= (Math.min(wrong, 4) + bias) << (4 * start);
      }
    }
  }

  /** How many bits differ from the marker at a position. */
  wrongBits(bytes: Uint8Array, bit: number, inverted: boolean): number {
    const marker = this.#bytes;
    let wrong = 0;
    for (let at = 0; at < marker.length; at++) {
      wrong += countOnes(byteAt(bytes, bit + 8 * at) ^ marker[at]!);
    }
    return inverted ? this.bits - wrong : wrong;
  }

  /** The first marker that lies wholly between two bit positions. */
  find(bytes: Uint8Array, from: number, to: number): MarkerHit | undefined {
    const misses = this.#misses;
    const last = to - this.bits;
    const second = Math.min(2, this.#bytes.length - 1);
    const third = Math.min(3, this.#bytes.length - 1);
    for (let at = from >> 3; at <= last >> 3; at++) {
      const a = bytes[at + 1]!;
      const b = bytes[at + second]!;
      const c = bytes[at + third]!;
      const upright = (misses[a]! + misses[256 + b]! + misses[512 + c]!) | 0;
      const inverse = (misses[768 + a]! + misses[1024 + b]! + misses[1280 + c]!) | 0;
      const failed = (upright | (upright >> 1)) & (inverse | (inverse >> 1));
      if ((failed & 0x4444_4444) === 0x4444_4444) continue;
      for (let bit = Math.max(from, 8 * at); bit <= Math.min(last, 8 * at + 7); bit++) {
        if ((failed >> (4 * (bit & 7))) & 4) continue;
        const wrong = this.wrongBits(bytes, bit, false);
        const wrongBits = Math.min(wrong, this.bits - wrong);
        if (wrongBits <= this.#allowed) return { bit, inverted: wrongBits !== wrong, wrongBits };
      }
    }
    return undefined;
  }
}

function byteAt(bytes: Uint8Array, bit: number): number {
  const at = bit >> 3;
  const shift = bit & 7;
  return shift === 0
    ? bytes[at]!
    : ((bytes[at]! << shift) | (bytes[at + 1]! >> (8 - shift))) & 0xff;
}

/** Fills `target` with the bits from a position on, turned upright. */
export function copyBits(
  source: Uint8Array,
  bit: number,
  inverted: boolean,
  target: Uint8Array,
): void {
  const start = bit >> 3;
  const shift = bit & 7;
  const { length } = target;
  if (shift === 0 && !inverted) return target.set(source.subarray(start, start + length));
  const flip = inverted ? -1 : 0;
  const from = viewOf(source);
  const to = viewOf(target);
  let at = 0;
  for (; at + 4 < length; at += 4) {
    const word = (from.getInt32(start + at) << shift) | (source[start + at + 4]! >> (8 - shift));
    to.setInt32(at, word ^ flip);
  }
  for (; at < length; at++) target[at] = byteAt(source, bit + 8 * at) ^ flip;
}
