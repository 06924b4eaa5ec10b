import { CALORIMETER_LAYERS, type EventDirectory, HEADER_WORDS, SUMMARY } from '@glast/eds';
import { lowestBit } from '@glast/pbs';
import { type CalibrationSource, compileCalibration } from '../settings/calibration.js';
import { EnergyScale } from './energy.js';
import { Survey } from './survey.js';

/**
 * Sums the calorimeter's energy layer by layer, as the filter sums the whole. It allocates nothing.
 *
 * @group Energy
 */
export class LayerEnergies {
  readonly #scale: EnergyScale;
  readonly #survey = new Survey();
  readonly #layers = new Int32Array(CALORIMETER_LAYERS);

  /** @throws {@link FilterError} if the calibration is not valid. */
  constructor(calibration?: CalibrationSource) {
    this.#scale = EnergyScale.of(compileCalibration(calibration));
  }

  /**
   * Measures an event. Towers that failed or are malformed are left out.
   *
   * @returns The LEU in each layer over all towers, from the top. The array is reused.
   */
  measure(words: Uint32Array, directory: EventDirectory): Int32Array {
    const survey = this.#survey;
    const layers = this.#layers.fill(0);
    survey.take(words, directory, this.#scale);
    for (let towers = survey.withLogs; towers !== 0; towers &= towers - 1) {
      const tower = lowestBit(towers);
      const at = survey.calorimeters[tower]!;
      const fourRange = (words[at - HEADER_WORDS + 1]! & SUMMARY.fourRange) !== 0;
      this.#scale.bySlots(words, at, tower, fourRange, layers);
    }
    return layers;
  }
}
