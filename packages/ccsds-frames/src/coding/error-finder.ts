// Finds the errors of a codeword from its remainder, all in the conventional basis. The working space
// is shared, and constant for the same reason as the divider's tables.
import { firstRoot, LOGS, multiply, power, POWERS } from './galois.js';

/** To be filled before {@link findErrors}, lowest coefficient first. */
export const REMAINDER: Uint8Array = new Uint8Array(32);
/** The degree of each error found: 0 is the codeword's last byte. */
export const ERROR_DEGREES: Uint8Array = new Uint8Array(16);
/** What to add to each of those bytes. */
export const ERROR_VALUES: Uint8Array = new Uint8Array(16);

// A polynomial is evaluated at many points at once, four to a word. What a coefficient adds at every
// point is the sum of two rows, one for each half of its byte.
const SYNDROME_ROWS = new Int32Array(32 * 32 * 8);
const ROOT_ROWS = new Int32Array(32 * 32 * 64);
const SUMS = new Int32Array(64);
const VALUES = new Uint8Array(SUMS.buffer);
let areRowsFilled = false;

const SYNDROME_LOGS = new Uint16Array(32);
const LOCATOR = new Uint8Array(64);
const LOCATOR_LOGS = new Uint16Array(64);
const FALLBACK_LOGS = new Uint16Array(64);
const MAGNITUDE_LOGS = new Uint16Array(16);

/**
 * @param length - The bytes that were sent. An error before them, in the fill, is a failure.
 * @returns The number of errors, or -1 if there are too many.
 */
export function findErrors(errors: number, length: number): number {
  if (!areRowsFilled) {
    fillRows(SYNDROME_ROWS, 32, 32, (point) => firstRoot(16) + point);
    fillRows(ROOT_ROWS, 17, 256, (point) => -point);
    areRowsFilled = true;
  }
  findSyndromes(errors);
  const count = findLocator(errors);
  if (count > errors || findRoots(count, length) !== count) return -1;
  findValues(errors, count);
  return count;
}

function fillRows(
  words: Int32Array,
  terms: number,
  points: number,
  logOfPoint: (point: number) => number,
): void {
  const rows = new Uint8Array(words.buffer);
  for (let degree = 0; degree < terms; degree++) {
    for (let point = 0; point < points; point++) {
      const weight = power(degree * logOfPoint(point));
      for (let half = 0; half < 16; half++) {
        rows[(32 * degree + half) * points + point] = multiply(half, weight);
        rows[(32 * degree + 16 + half) * points + point] = multiply(half << 4, weight);
      }
    }
  }
}

function lowRow(degree: number, coefficient: number): number {
  return ((degree & 31) << 5) + (coefficient & 15);
}

function highRow(degree: number, coefficient: number): number {
  return ((degree & 31) << 5) + 16 + ((coefficient >> 4) & 15);
}

function findSyndromes(errors: number): void {
  for (let at = 0; at < 8; at += 4) {
    let s0 = 0, s1 = 0, s2 = 0, s3 = 0; // prettier-ignore
    for (let degree = 0; degree < 2 * errors; degree++) {
      const low = (lowRow(degree, REMAINDER[degree]!) << 3) + (at & 4);
      const high = (highRow(degree, REMAINDER[degree]!) << 3) + (at & 4);
      s0 ^= SYNDROME_ROWS[low]! ^ SYNDROME_ROWS[high]!;
      s1 ^= SYNDROME_ROWS[low + 1]! ^ SYNDROME_ROWS[high + 1]!;
      s2 ^= SYNDROME_ROWS[low + 2]! ^ SYNDROME_ROWS[high + 2]!;
      s3 ^= SYNDROME_ROWS[low + 3]! ^ SYNDROME_ROWS[high + 3]!;
    }
    SUMS[at] = s0;
    SUMS[at + 1] = s1;
    SUMS[at + 2] = s2;
    SUMS[at + 3] = s3;
  }
  // The roots of (255,239) are the middle ones of (255,223).
  for (let at = 0; at < 2 * errors; at++) SYNDROME_LOGS[at] = LOGS[VALUES[16 - errors + at]!]!;
}

/** The product of two elements, from their logarithms. The mask only spares a bounds check. */
function product(leftLog: number, rightLog: number): number {
  return POWERS[(leftLog + rightLog) & 1023]!;
}

/** The term of a degree in the product of the syndromes and the locator's first `terms`. */
function convolve(degree: number, terms: number): number {
  let sum = 0;
  for (let at = 0; at < terms; at++) {
    sum ^= product(LOCATOR_LOGS[at & 63]!, SYNDROME_LOGS[(degree - at) & 31]!);
  }
  return sum;
}

/** Berlekamp-Massey: the shortest recurrence that gives the syndromes. Returns its length. */
function findLocator(errors: number): number {
  for (let at = 1; at <= errors + 1; at++) LOCATOR[at] = 0;
  LOCATOR[0] = 1;
  let length = 0;
  let fallbackLength = 0;
  let fallbackMissLog = 0;
  for (let step = 0, shift = 1; step < 2 * errors; step++, shift++) {
    const miss = convolve(step, length + 1);
    if (miss === 0) continue;
    const grows = 2 * length <= step;
    if (grows && step + 1 - length > errors) return step + 1 - length;
    const scale = modulo255(LOGS[miss]! + 255 - fallbackMissLog);
    for (let at = 0; at <= fallbackLength; at++) {
      LOCATOR[(at + shift) & 63]! ^= product(FALLBACK_LOGS[at & 63]!, scale);
    }
    if (grows) {
      for (let at = 1; at <= length; at++) FALLBACK_LOGS[at & 63] = LOCATOR_LOGS[at & 63]!;
      fallbackLength = length;
      fallbackMissLog = LOGS[miss]!;
      length = step + 1 - length;
      shift = 0;
    }
    for (let at = 1; at <= length; at++) LOCATOR_LOGS[at & 63] = LOGS[LOCATOR[at & 63]!]!;
  }
  return length;
}

/** For up to 510, with no branch. It may leave 255, which is as good a logarithm as 0. */
function modulo255(log: number): number {
  return (log & 0xff) + (log >> 8);
}

/** Chien: the degrees below `length` at whose inverses the locator is zero. Returns their number. */
function findRoots(count: number, length: number): number {
  const words = (length + 3) >> 2;
  for (let at = 0; at < words; at++) SUMS[at & 63] = 0x0101_0101;
  // Two terms a pass halve the traffic to the sums. One past the last is zero.
  for (let degree = 1; degree <= count; degree += 2) {
    const a = lowRow(degree, LOCATOR[degree]!) << 6;
    const b = highRow(degree, LOCATOR[degree]!) << 6;
    const c = lowRow(degree + 1, LOCATOR[degree + 1]!) << 6;
    const d = highRow(degree + 1, LOCATOR[degree + 1]!) << 6;
    for (let word = 0; word < words; word++) {
      const at = word & 63;
      SUMS[at]! ^=
        ROOT_ROWS[a + at]! ^ ROOT_ROWS[b + at]! ^ ROOT_ROWS[c + at]! ^ ROOT_ROWS[d + at]!;
    }
  }
  let found = 0;
  for (let word = 0; word < words; word++) {
    const hasZeroByte = (SUMS[word]! - 0x0101_0101) & ~SUMS[word]! & 0x8080_8080;
    if (!hasZeroByte) continue;
    for (let degree = 4 * word; degree < Math.min(4 * word + 4, length); degree++) {
      if (VALUES[degree] === 0) ERROR_DEGREES[found++] = degree;
    }
  }
  return found;
}

/** Forney: at X = β^degree, the error is X^(1 - first root) · Ω(1/X) / Λ′(1/X). */
function findValues(errors: number, count: number): void {
  for (let at = 0; at < count; at++) MAGNITUDE_LOGS[at] = LOGS[convolve(at, at + 1)]!;
  for (let index = 0; index < count; index++) {
    const inverseLog = 255 - ERROR_DEGREES[index]!;
    let magnitude = 0;
    let slope = 0;
    for (let degree = 0, log = 0; degree < count; degree++) {
      magnitude ^= product(MAGNITUDE_LOGS[degree & 15]!, log);
      if ((degree & 1) === 0) slope ^= product(LOCATOR_LOGS[(degree + 1) & 63]!, log);
      log = modulo255(log + inverseLog);
    }
    const scaleLog = inverseLog * (firstRoot(errors) - 1) + 255 - LOGS[slope]!;
    ERROR_VALUES[index] = multiply(magnitude, POWERS[scaleLog % 255]!);
  }
}
