import { wordAt } from '../bytes.js';
import type { ReedSolomonCode } from '../link/settings.js';
import { BASES, type Basis, firstRoot, multiply, power } from './galois.js';

// For each of the four codes, row 256n + v is the remainder of the byte v followed by n zero bytes.
// The tables are constants of the module because the engine then drops its bounds checks.
const ROWS = new Int32Array(4 * 1024 * 8);
const HALF_ROWS = new Int32Array(4 * 1024 * 4);
const filled = new Set<number>();

/**
 * Divides by a code's generator, four bytes a step. A change of basis is linear, so it is folded into
 * the tables and costs nothing. A codeword is the `count` bytes that lie `stride` apart from `start`.
 */
export class Divider {
  /** The last division's check bytes, highest first, four to a word. (255,239) fills half. */
  readonly remainder = new Int32Array(8);
  readonly #code: number;

  constructor({ errors, basis }: Pick<ReedSolomonCode, 'errors' | 'basis'>) {
    const code = (this.#code = (errors === 16 ? 0 : 2) + (basis === 'dual' ? 0 : 1));
    if (filled.has(code)) return;
    filled.add(code);
    fillRows(ROWS, 8, code, generatorOf(firstRoot(errors), 2 * errors), BASES[basis]);
    fillRows(HALF_ROWS, 4, code, generatorOf(firstRoot(errors), 16), BASES[basis]);
  }

  /**
   * Whether a codeword has the first 16 of the generator's roots, which is half the work of all 32.
   * That finds any 16 errors or fewer, and misses more only once in 2¹²⁸ times.
   */
  isClean(bytes: Uint8Array, start: number, stride: number, count: number): boolean {
    const table = (this.#code & 3) << 10;
    const end = start + count * stride;
    let word = oddBytes(bytes, start, stride, count);
    let r0 = 0, r1 = 0, r2 = 0, r3 = 0; // prettier-ignore
    for (let at = start + (count & 3) * stride; ; at += 4 * stride) {
      const top = r0 ^ word;
      const a = (table + 768 + (top >>> 24)) << 2;
      const b = (table + 512 + ((top >> 16) & 0xff)) << 2;
      const c = (table + 256 + ((top >> 8) & 0xff)) << 2;
      const d = (table + (top & 0xff)) << 2;
      r0 = r1 ^ HALF_ROWS[a]! ^ HALF_ROWS[b]! ^ HALF_ROWS[c]! ^ HALF_ROWS[d]!;
      r1 = r2 ^ HALF_ROWS[a + 1]! ^ HALF_ROWS[b + 1]! ^ HALF_ROWS[c + 1]! ^ HALF_ROWS[d + 1]!;
      r2 = r3 ^ HALF_ROWS[a + 2]! ^ HALF_ROWS[b + 2]! ^ HALF_ROWS[c + 2]! ^ HALF_ROWS[d + 2]!;
      r3 = HALF_ROWS[a + 3]! ^ HALF_ROWS[b + 3]! ^ HALF_ROWS[c + 3]! ^ HALF_ROWS[d + 3]!;
      if (at >= end) return (r0 | r1 | r2 | r3) === 0;
      word = wordAt(bytes, at, stride);
    }
  }

  /** Works out the check bytes of a codeword's data. */
  divide(bytes: Uint8Array, start: number, stride: number, count: number): void {
    const table = (this.#code & 3) << 10;
    const end = start + count * stride;
    let word = oddBytes(bytes, start, stride, count);
    let r0 = 0, r1 = 0, r2 = 0, r3 = 0, r4 = 0, r5 = 0, r6 = 0, r7 = 0; // prettier-ignore
    for (let at = start + (count & 3) * stride; ; at += 4 * stride) {
      const top = r0 ^ word;
      const a = (table + 768 + (top >>> 24)) << 3;
      const b = (table + 512 + ((top >> 16) & 0xff)) << 3;
      const c = (table + 256 + ((top >> 8) & 0xff)) << 3;
      const d = (table + (top & 0xff)) << 3;
      r0 = r1 ^ ROWS[a]! ^ ROWS[b]! ^ ROWS[c]! ^ ROWS[d]!;
      r1 = r2 ^ ROWS[a + 1]! ^ ROWS[b + 1]! ^ ROWS[c + 1]! ^ ROWS[d + 1]!;
      r2 = r3 ^ ROWS[a + 2]! ^ ROWS[b + 2]! ^ ROWS[c + 2]! ^ ROWS[d + 2]!;
      r3 = r4 ^ ROWS[a + 3]! ^ ROWS[b + 3]! ^ ROWS[c + 3]! ^ ROWS[d + 3]!;
      r4 = r5 ^ ROWS[a + 4]! ^ ROWS[b + 4]! ^ ROWS[c + 4]! ^ ROWS[d + 4]!;
      r5 = r6 ^ ROWS[a + 5]! ^ ROWS[b + 5]! ^ ROWS[c + 5]! ^ ROWS[d + 5]!;
      r6 = r7 ^ ROWS[a + 6]! ^ ROWS[b + 6]! ^ ROWS[c + 6]! ^ ROWS[d + 6]!;
      r7 = ROWS[a + 7]! ^ ROWS[b + 7]! ^ ROWS[c + 7]! ^ ROWS[d + 7]!;
      if (at >= end) break;
      word = wordAt(bytes, at, stride);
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

/** The bytes that do not make up a word. They go first, since zeros before them change nothing. */
function oddBytes(bytes: Uint8Array, start: number, stride: number, count: number): number {
  let word = 0;
  for (let odd = 0; odd < (count & 3); odd++) word = (word << 8) | bytes[start + odd * stride]!;
  return word;
}

/** The coefficients, highest first and less the leading 1, of the product with these roots. */
function generatorOf(first: number, roots: number): number[] {
  let product = [1];
  for (let index = 0; index < roots; index++) {
    const last = product;
    product = [...last, 0].map(
      (term, at) => term ^ multiply(last[at - 1] ?? 0, power(first + index)),
    );
  }
  return product.slice(1);
}

function fillRows(
  rows: Int32Array,
  words: number,
  code: number,
  generator: readonly number[],
  { toLink, fromLink }: Basis,
): void {
  let unit = generator;
  for (let zeros = 0; zeros < 4; zeros++) {
    const rowOf = (value: number): number => (1024 * code + 256 * zeros + value) * words;
    for (let bit = 1; bit < 256; bit *= 2) {
      const row = rowOf(bit);
      unit.forEach((term, at) => {
        rows[row + (at >> 2)]! |= toLink[multiply(fromLink[bit]!, term)]! << (24 - 8 * (at & 3));
      });
      // The rows of the values up to the next bit are this one plus those below it.
      for (let at = words; at < bit * words; at++) {
        rows[row + at] = rows[row + (at % words)]! ^ rows[row - bit * words + at]!;
      }
    }
    const last = unit;
    unit = generator.map((term, at) => (last[at + 1] ?? 0) ^ multiply(last[0]!, term));
  }
}
