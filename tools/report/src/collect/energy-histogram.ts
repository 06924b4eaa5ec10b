import { type EventAnalyser, LEU_PER_MEV, STATUS, VETO_BITS } from '@glast/gfc';
import type { Spectrum } from './observations.js';

const BINS_PER_DECADE = 6;
/** An energy has 31 bits, so it is under 10⁹ MeV. */
const BINS = 9 * BINS_PER_DECADE;
const UNDER = BINS;

/** Events that the filter left without an energy are all measured, up to this many. */
const MEASURED_IN_FULL = 50_000;
/** After that, one in this many. A prime, so as not to beat with a prescaler. */
const SAMPLING = 31;
/** Ends an analysis at the first chance after the energy is known. */
const LATE_VETOES = VETO_BITS & ~(STATUS.NOCALLO_FILTER_TILE | STATUS.SPLASH_0);

export class EnergyHistogram {
  readonly #all = new Float64Array(BINS + 1);
  readonly #kept = new Float64Array(BINS + 1);
  readonly #analyser: EventAnalyser;
  #measured = 0;
  #passedOver = 0;

  constructor(analyser: EventAnalyser) {
    this.#analyser = analyser;
  }

  add(energy: number, kept: boolean): void {
    const bin = binOf(energy);
    this.#all[bin]!++;
    if (kept) this.#kept[bin]!++;
  }

  /** Counts an event that was judged before its energy was needed. Kept ones are never sampled. */
  addUnmeasured(words: Uint32Array, start: number, end: number, kept: boolean): void {
    let weight = 1;
    if (!kept && this.#measured >= MEASURED_IN_FULL) {
      if (++this.#passedOver < SAMPLING) return;
      weight = SAMPLING;
      this.#passedOver = 0;
    }
    if (!kept) this.#measured += weight;
    const bin = binOf(this.#analyser.analyse(words, start, end, LATE_VETOES).energy ?? 0);
    this.#all[bin]! += weight;
    if (kept) this.#kept[bin]!++;
  }

  spectrum(): Spectrum {
    const length = this.#all.subarray(0, BINS).findLastIndex((count) => count > 0) + 1;
    return {
      bins: Array.from({ length }, (_, bin) => ({
        from: 10 ** (bin / BINS_PER_DECADE),
        to: 10 ** ((bin + 1) / BINS_PER_DECADE),
        all: this.#all[bin]!,
        kept: this.#kept[bin]!,
      })),
      under: { all: this.#all[UNDER]!, kept: this.#kept[UNDER]! },
      sampling: this.#measured + this.#passedOver > MEASURED_IN_FULL ? SAMPLING : 1,
    };
  }
}

function binOf(energy: number): number {
  if (!(energy >= LEU_PER_MEV)) return UNDER;
  return Math.min(BINS - 1, BINS_PER_DECADE * Math.log10(energy / LEU_PER_MEV)) | 0;
}
