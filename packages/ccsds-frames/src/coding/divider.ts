import { wordAt } from '../bytes.js';
import { type Basis, multiply, power } from './galois.js';

/** The remainder is held in eight words. That of (255,239) leaves the last four zero. */
const WORDS = 8;

/**
 * Divides by a code's generator, four bytes a step. This makes the check bytes, and so also tells a
 * clean codeword far sooner than its syndromes would. A change of basis is linear, so it is folded
 * into the tables and costs nothing.
 */
export class Divider {
  /** The last division's check bytes, highest first, four to a word. */
  readonly remainder = new Int32Array(WORDS);
  /** Row 256n + v is the remainder of the byte v followed by n zero bytes. */
  readonly #rows = new Int32Array(4 * 256 * WORDS);

  constructor(errors: number, { toLink, fromLink }: Basis) {
    const generator = generatorOf(errors).slice(1);
    let unit = generator;
    for (let zeros = 0; zeros < 4; zeros++) {
      for (let value = 0; value < 256; value++) {
        const row = (256 * zeros + value) * WORDS;
        for (let at = 0; at < unit.length; at++) {
          const byte = toLink[multiply(fromLink[value]!, unit[at]!)]!;
          this.#rows[row + (at >> 2)]! |= byte << (24 - 8 * (at & 3));
        }
      }
      const last = unit;
      unit = generator.map((term, at) => (last[at + 1] ?? 0) ^ multiply(last[0]!, term));
    }
  }

  /** Divides the `count` bytes that lie `stride` apart from `start`. */
  divide(bytes: Uint8Array, start: number, stride: number, count: number): void {
    const rows = this.#rows;
    const end = start + count * stride;
    let at = start;
    // The odd bytes go first, since zeros before them change nothing.
    let word = 0;
    for (let odd = count & 3; odd > 0; odd--, at += stride) word = (word << 8) | bytes[at]!;
    let r0 = 0, r1 = 0, r2 = 0, r3 = 0, r4 = 0, r5 = 0, r6 = 0, r7 = 0; // prettier-ignore
    for (;;) {
      const top = r0 ^ word;
      const a = (768 + (top >>> 24)) << 3;
      const b = (512 + ((top >> 16) & 0xff)) << 3;
      const c = (256 + ((top >> 8) & 0xff)) << 3;
      const d = (top & 0xff) << 3;
      r0 = r1 ^ rows[a]! ^ rows[b]! ^ rows[c]! ^ rows[d]!;
      r1 = r2 ^ rows[a + 1]! ^ rows[b + 1]! ^ rows[c + 1]! ^ rows[d + 1]!;
      r2 = r3 ^ rows[a + 2]! ^ rows[b + 2]! ^ rows[c + 2]! ^ rows[d + 2]!;
      r3 = r4 ^ rows[a + 3]! ^ rows[b + 3]! ^ rows[c + 3]! ^ rows[d + 3]!;
      r4 = r5 ^ rows[a + 4]! ^ rows[b + 4]! ^ rows[c + 4]! ^ rows[d + 4]!;
      r5 = r6 ^ rows[a + 5]! ^ rows[b + 5]! ^ rows[c + 5]! ^ rows[d + 5]!;
      r6 = r7 ^ rows[a + 6]! ^ rows[b + 6]! ^ rows[c + 6]! ^ rows[d + 6]!;
      r7 = rows[a + 7]! ^ rows[b + 7]! ^ rows[c + 7]! ^ rows[d + 7]!;
      if (at >= end) break;
      word = wordAt(bytes, at, stride);
      at += 4 * stride;
    }
    const { remainder } = this;
    remainder[0] = r0;
    remainder[1] = r1;
    remainder[2] = r2;
    remainder[3] = r3;
    remainder[4] = r4;
    remainder[5] = r5;
    remainder[6] = r6;
    remainder[7] = r7;
  }

  /** A byte of the remainder, counted from the highest. */
  byte(index: number): number {
    return (this.remainder[index >> 2]! >> (24 - 8 * (index & 3))) & 0xff;
  }
}

/** The exponent of the generator's first root. The roots lie evenly about 127.5. */
export function firstRoot(errors: number): number {
  return 128 - errors;
}

/** The generator's coefficients, highest first. */
function generatorOf(errors: number): number[] {
  let product = [1];
  for (let index = 0; index < 2 * errors; index++) {
    const root = power(firstRoot(errors) + index);
    const last = product;
    product = [...last, 0].map((term, at) => term ^ multiply(last[at - 1] ?? 0, root));
  }
  return product;
}
