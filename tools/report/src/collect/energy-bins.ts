import { EventDirectory } from '@glast/eds';
import { type CalibrationSource, LayerEnergies, LEU_PER_MEV } from '@glast/gfc';
import type { Spectrum } from './observations.js';

const BINS_PER_DECADE = 6;
/** An energy has 31 bits, so it is under 10⁹ MeV. The bin after those is for what is under 1 MeV. */
const UNDER = 9 * BINS_PER_DECADE;

/**
 * How many different bins {@link EnergyMeter} gives.
 *
 * @group Draw parts of a page
 */
export const ENERGY_BINS: number = UNDER + 1;

/**
 * Sorts events by their energy in the calorimeter, also those that the filter dropped before it
 * needed one.
 *
 * @group Draw parts of a page
 */
export class EnergyMeter {
  readonly #directory = new EventDirectory();
  readonly #layers: LayerEnergies;

  /** @throws `FilterError` if the calibration is not valid. */
  constructor(calibration?: CalibrationSource) {
    this.#layers = new LayerEnergies(calibration);
  }

  /**
   * An event's place in a spectrum's `bins`. What is under 1 MeV gets the last number.
   *
   * @param known - Its energy in LEU, if the filter got that far.
   */
  binOf(words: Uint32Array, start: number, end: number, known?: number): number {
    const energy = known ?? this.#measure(words, start, end);
    if (!(energy >= LEU_PER_MEV)) return UNDER;
    return Math.min(UNDER - 1, BINS_PER_DECADE * Math.log10(energy / LEU_PER_MEV)) | 0;
  }

  #measure(words: Uint32Array, start: number, end: number): number {
    this.#directory.locate(words, start, Math.min(end, words.length));
    let energy = 0;
    for (const layer of this.#layers.measure(words, this.#directory)) energy += layer;
    return energy;
  }
}

/**
 * Makes a spectrum of the counts of all events and of those kept, each by {@link EnergyMeter}.
 *
 * @group Draw parts of a page
 */
export function spectrumOf(all: Float64Array, kept: Float64Array, sampling = 1): Spectrum {
  const length = all.subarray(0, UNDER).findLastIndex((count) => count > 0) + 1;
  return {
    bins: Array.from({ length }, (_, bin) => ({
      from: 10 ** (bin / BINS_PER_DECADE),
      to: 10 ** ((bin + 1) / BINS_PER_DECADE),
      all: all[bin]!,
      kept: kept[bin]!,
    })),
    under: { all: all[UNDER]!, kept: kept[UNDER]! },
    sampling,
  };
}
