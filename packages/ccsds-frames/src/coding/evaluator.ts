import { multiply, power } from './galois.js';

/**
 * Evaluates a polynomial at many fixed points at once, four to a word. What a coefficient adds at
 * every point is the sum of two table rows, one for each half of its byte.
 */
export class Evaluator {
  /** The values of the last polynomial, by point. */
  readonly values: Uint8Array;
  readonly #sums: Int32Array;
  readonly #rows: Int32Array;

  /**
   * @param terms - The most coefficients, an even number.
   * @param points - A multiple of four.
   * @param logOfPoint - The power of β that a point is.
   */
  constructor(terms: number, points: number, logOfPoint: (point: number) => number) {
    this.values = new Uint8Array(points);
    this.#sums = new Int32Array(this.values.buffer);
    const rows = new Uint8Array(terms * 32 * points);
    for (let degree = 0; degree < terms; degree++) {
      for (let point = 0; point < points; point++) {
        const weight = power(degree * logOfPoint(point));
        for (let half = 0; half < 16; half++) {
          rows[(32 * degree + half) * points + point] = multiply(half, weight);
          rows[(32 * degree + 16 + half) * points + point] = multiply(half << 4, weight);
        }
      }
    }
    this.#rows = new Int32Array(rows.buffer);
  }

  /** Evaluates the first `terms` coefficients, which are given lowest first. */
  evaluate(coefficients: Uint8Array, terms: number): void {
    const sums = this.#sums;
    const rows = this.#rows;
    const words = sums.length;
    sums.fill(0);
    // Two terms a pass halve the traffic to the sums.
    for (let degree = 0; degree < terms; degree += 2) {
      const even = coefficients[degree]!;
      const odd = degree + 1 < terms ? coefficients[degree + 1]! : 0;
      const a = (32 * degree + (even & 15)) * words;
      const b = (32 * degree + 16 + (even >> 4)) * words;
      const c = (32 * degree + 32 + (odd & 15)) * words;
      const d = (32 * degree + 48 + (odd >> 4)) * words;
      for (let at = 0; at < words; at++) {
        sums[at]! ^= rows[a + at]! ^ rows[b + at]! ^ rows[c + at]! ^ rows[d + at]!;
      }
    }
  }
}
