import { EventAnalyser, type FilterOptions } from './cuts/analyser.js';
import type { Calibration, CalibrationSource } from './settings/calibration.js';
import type { ConfigSource } from './settings/overrides.js';
import type { FilterConfig } from './settings/config.js';
import { Findings } from './results/findings.js';
import { Prescalers } from './prescalers.js';
import type { FilterResult } from './results/result.js';
import { MASKS } from './results/status.js';

/** All that is known of an event that was not analysed. */
const UNSEEN: FilterResult = new Findings();

/**
 * The gamma filter: an {@link EventAnalyser} between its {@link Prescalers}.
 *
 * @remarks C: `GFC`
 */
export class GammaFilter {
  readonly #analyser: EventAnalyser;
  readonly #prescalersByConfig = new WeakMap<FilterConfig, Prescalers>();
  #prescalers: Prescalers;

  /** @throws {@link FilterError} if the configuration or the calibration is not valid. */
  constructor(options: FilterOptions = {}) {
    this.#analyser = new EventAnalyser(options);
    this.#prescalers = this.#prescalersOf(this.config);
  }

  /** The configuration in use. */
  get config(): FilterConfig {
    return this.#analyser.config;
  }

  /** The calibration in use. */
  get calibration(): Calibration {
    return this.#analyser.calibration;
  }

  /**
   * Changes the configuration from the next event on. Going back to a compiled one costs nothing,
   * and its prescalers resume where they stopped.
   *
   * @remarks C: `GFC_cfgSet`
   * @returns The configuration that was in use.
   */
  setConfig(config: ConfigSource): FilterConfig {
    const previous = this.config;
    this.#analyser.setConfig(config);
    this.#prescalers = this.#prescalersOf(this.config);
    return previous;
  }

  /** Changes the calibration from the next event on. */
  setCalibration(calibration: CalibrationSource): void {
    this.#analyser.setCalibration(calibration);
  }

  /**
   * Decides the fate of the next event. It allocates nothing and never throws.
   *
   * @remarks C: `GFC_filter`. It takes whole events, so there is no undecided outcome.
   * @param mask - The bits that may end this event's analysis. Default: the configuration's.
   * @returns A result that holds until the next call.
   */
  filter(
    words: Uint32Array,
    start = 0,
    end: number = words.length,
    mask: number = this.config.mask,
  ): FilterResult {
    const prescalers = this.#prescalers;
    if (!prescalers.active) return this.#analyser.analyse(words, start, end, mask);

    const admission = prescalers.admit();
    if (admission === 'ignore') return UNSEEN;
    const applied = admission === 'passThrough' ? MASKS.allCuts : mask;
    const findings = this.#analyser.analyse(words, start, end, applied) as Findings;
    findings.decision = prescalers.decide(findings.signedStatus, admission, mask);
    return findings;
  }

  #prescalersOf(config: FilterConfig): Prescalers {
    const prescalers = this.#prescalersByConfig.get(config) ?? new Prescalers(config);
    this.#prescalersByConfig.set(config, prescalers);
    return prescalers;
  }
}
