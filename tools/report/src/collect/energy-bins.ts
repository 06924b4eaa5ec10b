import { LEU_PER_MEV } from '@glast/gfc';
import type { Spectrum } from './observations.js';

const BINS_PER_DECADE = 6;
/** An energy has 31 bits, so it is under 10⁹ MeV. The bin after those is for what is under 1 MeV. */
const UNDER = 9 * BINS_PER_DECADE;

/**
 * How many different bins {@link energyBin} gives.
 *
 * @group Draw parts of a page
 */
export const ENERGY_BINS: number = UNDER + 1;

/**
 * The place in a spectrum's `bins` of an energy in LEU. What is under 1 MeV gets the last number.
 *
 * @group Draw parts of a page
 */
export function energyBin(energy: number): number {
  if (!(energy >= LEU_PER_MEV)) return UNDER;
  return Math.min(UNDER - 1, BINS_PER_DECADE * Math.log10(energy / LEU_PER_MEV)) | 0;
}

/**
 * Makes a spectrum of the counts of all events and of those kept, each by {@link energyBin}.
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
