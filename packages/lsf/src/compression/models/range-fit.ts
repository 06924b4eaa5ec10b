const PAIRS = 16;
const FULL_SCALE = 0xfff;

// What is kept for each pair of ranges: the sums, which stay exact, and the line through them.
const [COUNT, X, Y, XX, XY, SLOPE, INTERCEPT] = [0, 1, 2, 3, 4, 5, 6];
const STRIDE = 7;

/**
 * Predicts a reading's ADC value in another range, from a straight line through those seen so far.
 * Each range has a pedestal and a gain of its own, and so none is assumed.
 */
export class RangeFit {
  readonly #fits = new Float64Array(PAIRS * STRIDE);

  constructor() {
    this.reset();
  }

  reset(): void {
    this.#fits.fill(0);
    // A reading was too large for the ranges that are more sensitive than its own.
    for (let pair = 0; pair < PAIRS; pair++) {
      if ((pair & 3) < pair >> 2) this.#fits[pair * STRIDE + INTERCEPT] = FULL_SCALE;
    }
  }

  predict(reading: number, range: number): number {
    const fit = (4 * (reading >> 12) + range) * STRIDE;
    const value = this.#fits[fit + INTERCEPT]! + this.#fits[fit + SLOPE]! * (reading & FULL_SCALE);
    return Math.min(Math.max(value, 0), FULL_SCALE) | 0;
  }

  /** Takes in a reading and the other that was predicted from it. */
  note(reading: number, other: number): void {
    const x = reading & FULL_SCALE;
    const y = other & FULL_SCALE;
    if (y === FULL_SCALE) return;
    const fits = this.#fits;
    const fit = (4 * (reading >> 12) + (other >> 12)) * STRIDE;
    const count = ++fits[fit + COUNT]!;
    const sumX = (fits[fit + X]! += x);
    const sumY = (fits[fit + Y]! += y);
    const sumXX = (fits[fit + XX]! += x * x);
    const sumXY = (fits[fit + XY]! += x * y);
    if ((count & (count - 1)) !== 0) return;
    const spread = count * sumXX - sumX * sumX;
    const slope = (fits[fit + SLOPE] = spread > 0 ? (count * sumXY - sumX * sumY) / spread : 0);
    fits[fit + INTERCEPT] = (sumY - slope * sumX) / count + 0.5;
  }
}
