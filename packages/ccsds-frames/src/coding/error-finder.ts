import { firstRoot } from './divider.js';
import { Evaluator } from './evaluator.js';
import { LOGS, multiply, POWERS } from './galois.js';

/** Finds the errors of a codeword from its remainder, all in the conventional basis. */
export class ErrorFinder {
  /** The degree of each error found: 0 is the codeword's last byte. */
  readonly degrees = new Uint8Array(16);
  /** What to add to each of those bytes. */
  readonly values = new Uint8Array(16);
  readonly #errors: number;
  readonly #syndromes: Evaluator;
  readonly #roots: Evaluator;
  readonly #syndromeLogs = new Uint16Array(32);
  readonly #locator = new Uint8Array(33);
  readonly #magnitudeLogs = new Uint16Array(16);
  #fallbackLogs = new Uint16Array(33);
  #spareLogs = new Uint16Array(33);

  constructor(errors: number) {
    this.#errors = errors;
    this.#syndromes = new Evaluator(2 * errors, 2 * errors, (index) => firstRoot(errors) + index);
    this.#roots = new Evaluator(errors + 2, 256, (degree) => -degree);
  }

  /**
   * @param remainder - Lowest coefficient first, and not zero.
   * @param length - The bytes that were sent. An error before them, in the fill, is a failure.
   * @returns The number of errors, or -1 if there are too many.
   */
  find(remainder: Uint8Array, length: number): number {
    const checks = 2 * this.#errors;
    this.#syndromes.evaluate(remainder, checks);
    const syndromes = this.#syndromes.values;
    for (let at = 0; at < checks; at++) this.#syndromeLogs[at] = LOGS[syndromes[at]!]!;
    const count = this.#findLocator();
    if (count > this.#errors) return -1;
    this.#roots.evaluate(this.#locator, count + 1);
    const { values } = this.#roots;
    let found = 0;
    for (let degree = 0; degree < length; degree++) {
      if (values[degree] === 0) this.degrees[found++] = degree;
    }
    if (found !== count) return -1;
    this.#findValues(count);
    return count;
  }

  /** Berlekamp-Massey: the shortest recurrence that gives the syndromes. Returns its length. */
  #findLocator(): number {
    const syndromeLogs = this.#syndromeLogs;
    const locator = this.#locator.fill(0);
    locator[0] = 1;
    this.#fallbackLogs[0] = 0;
    let length = 0;
    let fallbackLength = 0;
    let fallbackMissLog = 0;
    for (let step = 0, shift = 1; step < 2 * this.#errors; step++, shift++) {
      let miss = 0;
      for (let at = 0; at <= length; at++) {
        miss ^= POWERS[LOGS[locator[at]!]! + syndromeLogs[step - at]!]!;
      }
      if (miss === 0) continue;
      const fallback = this.#fallbackLogs;
      const spare = this.#spareLogs;
      const grows = 2 * length <= step;
      if (grows) for (let at = 0; at <= length; at++) spare[at] = LOGS[locator[at]!]!;
      const scale = (LOGS[miss]! + 255 - fallbackMissLog) % 255;
      for (let at = 0; at <= fallbackLength; at++) {
        locator[at + shift]! ^= POWERS[fallback[at]! + scale]!;
      }
      if (!grows) continue;
      this.#fallbackLogs = spare;
      this.#spareLogs = fallback;
      fallbackLength = length;
      fallbackMissLog = LOGS[miss]!;
      length = step + 1 - length;
      shift = 0;
    }
    return length;
  }

  /** Forney: at X = β^degree, the error is X^(1 - first root) · Ω(1/X) / Λ′(1/X). */
  #findValues(count: number): void {
    const locator = this.#locator;
    const magnitudeLogs = this.#magnitudeLogs;
    for (let degree = 0; degree < count; degree++) {
      let sum = 0;
      for (let at = 0; at <= degree; at++) {
        sum ^= POWERS[LOGS[locator[at]!]! + this.#syndromeLogs[degree - at]!]!;
      }
      magnitudeLogs[degree] = LOGS[sum]!;
    }
    for (let index = 0; index < count; index++) {
      const inverseLog = 255 - this.degrees[index]!;
      let magnitude = 0;
      let slope = 0;
      for (let degree = 0, log = 0; degree < count; degree++) {
        magnitude ^= POWERS[magnitudeLogs[degree]! + log]!;
        if ((degree & 1) === 0) slope ^= POWERS[LOGS[locator[degree + 1]!]! + log]!;
        log += inverseLog;
        if (log >= 255) log -= 255;
      }
      const scaleLog = inverseLog * (firstRoot(this.#errors) - 1) + 255 - LOGS[slope]!;
      this.values[index] = multiply(magnitude, POWERS[scaleLog % 255]!);
    }
  }
}
