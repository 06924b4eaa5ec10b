import type { EventDirectory } from '@glast/eds';
import { PASSED, VETOED } from '../results/decision.js';
import { Findings } from '../results/findings.js';
import type { FilterResult } from '../results/result.js';
import {
  type Calibration,
  type CalibrationSource,
  compileCalibration,
} from '../settings/calibration.js';
import type { FilterConfig } from '../settings/config.js';
import { compileConfig, type ConfigSource } from '../settings/overrides.js';
import { Cuts } from './cuts.js';
import { EnergyScale } from './energy.js';

/**
 * How to set up a filter or an analyser.
 *
 * @group Filtering
 */
export interface FilterOptions {
  /** The cuts and prescalers. Default `default`. */
  readonly config?: ConfigSource;
  /** The calorimeter's constants. Default `default`. */
  readonly calibration?: CalibrationSource;
}

/**
 * The cuts without the prescalers. A result depends on its event alone, so events can be analysed
 * in any order and on any thread.
 *
 * @group Filtering
 */
export class EventAnalyser {
  readonly #findings = new Findings();
  readonly #cuts = new Cuts(this.#findings.list);
  readonly #settings: { config: FilterConfig; scale: EnergyScale };
  #calibration: Calibration;

  /** @throws {@link FilterError} if the configuration or the calibration is not valid. */
  constructor(options: FilterOptions = {}) {
    const config = compileConfig(options.config);
    this.#calibration = compileCalibration(options.calibration);
    this.#settings = { config, scale: EnergyScale.of(this.#calibration) };
  }

  /** The configuration in use. */
  get config(): FilterConfig {
    return this.#settings.config;
  }

  /** The calibration in use. */
  get calibration(): Calibration {
    return this.#calibration;
  }

  /** Changes the configuration from the next event on. A compiled one is not checked again. */
  setConfig(config: ConfigSource): void {
    this.#settings.config = compileConfig(config);
  }

  /** Changes the calibration from the next event on. A compiled one is not checked again. */
  setCalibration(calibration: CalibrationSource): void {
    this.#calibration = compileCalibration(calibration);
    this.#settings.scale = EnergyScale.of(this.#calibration);
  }

  /**
   * Runs the cuts, cheapest first, until one in the mask rejects the event. It allocates nothing,
   * and any words at all get a result: what is malformed sets `ERR_CTB`.
   *
   * @remarks C: `gammaFilter`, `classifyAcd`, `evaluateAcd`, `evaluateAtf`, `evaluateZbottom`,
   * `evaluateCal`, `evaluateTkr`, `tkrFilter`, `tkrFind`, `tkrSetStatus`
   * @param mask - The bits that may end the analysis. Default: the configuration's.
   * @param directory - The event's, if it has been found already.
   * @returns A result that holds until the next call. Its state is `passed` or `vetoed`.
   */
  analyse(
    words: Uint32Array,
    start = 0,
    end: number = words.length,
    mask: number = this.#settings.config.mask,
    directory?: EventDirectory,
  ): FilterResult {
    const cuts = this.#cuts;
    const findings = this.#findings.reset(this.#settings.config, mask);
    const status = cuts.run(
      this.#settings,
      words,
      start,
      Math.min(end, words.length),
      mask,
      directory,
      false,
    );
    findings.signedStatus = status;
    findings.decision = status < 0 ? VETOED : PASSED;
    findings.stages = cuts.stages;
    findings.signedNominations = cuts.nominations;
    if (cuts.stages !== 0) findings.energy = cuts.energy;
    return findings;
  }
}
