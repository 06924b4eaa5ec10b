import type { EventDirectory } from '@glast/eds';
import type { Admission, Filter, HandledEvent } from '@glast/efc';
import { EventAnalyser, type FilterOptions } from './cuts/analyser.js';
import { Prescalers } from './prescalers.js';
import { Findings } from './results/findings.js';
import {
  DECIDING_WORDS,
  FINDING_WORDS,
  RecalledFindings,
  saveFindings,
} from './results/recalled.js';
import type { FilterResult, GammaJudgement } from './results/result.js';
import { MASKS } from './results/status.js';
import { GAMMA_HANDLER } from './results/summary.js';
import type { Calibration, CalibrationSource } from './settings/calibration.js';
import type { FilterConfig } from './settings/config.js';
import type { ConfigSource } from './settings/overrides.js';

/**
 * How to set up a {@link GammaFilter}.
 *
 * @group Filtering
 */
export interface GammaFilterOptions extends FilterOptions {
  /** The number that its results carry to the ground, 0 to 255. Default 0. */
  readonly configuration?: number;
}

/** All that is known of an event that was not analysed. */
const UNSEEN: FilterResult = new Findings();

/**
 * The gamma filter: an {@link EventAnalyser} between its {@link Prescalers}. Use it alone, or as a
 * handler beside others, with which it shares its energy and projections.
 *
 * @remarks C: `GFC`
 * @group Filtering
 */
export class GammaFilter implements Filter {
  /** Its id as a handler. */
  readonly id: number = GAMMA_HANDLER.id;
  /** Its name as a handler. */
  readonly name: string = 'gamma';
  /** The number that its results carry to the ground. */
  readonly configuration: number;
  /** Its summary of an event is the status word and the energy word. */
  readonly summaryWords: number = GAMMA_HANDLER.summaryWords;
  /** The words that {@link GammaFilter.analyse} writes. */
  readonly findingWords: number = FINDING_WORDS;

  readonly #analyser: EventAnalyser;
  readonly #recalled = new RecalledFindings((event) => this.#analyse(event, this.config.mask));
  readonly #prescalersByConfig = new WeakMap<FilterConfig, Prescalers>();
  #prescalers: Prescalers;

  /** @throws {@link FilterError} if the configuration or the calibration is not valid. */
  constructor(options: GammaFilterOptions = {}) {
    this.configuration = options.configuration ?? 0;
    this.#analyser = new EventAnalyser(options);
    this.#prescalers = this.#prescalersOf(this.config);
  }

  /** How many of its words of findings settle an event's fate, unless a prescaler has a say. */
  get decidingWords(): number | undefined {
    return this.#prescalers.active ? undefined : DECIDING_WORDS;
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
   * Decides the fate of the next event. It never throws.
   *
   * @returns Plain values that are yours to keep.
   */
  judge(words: Uint32Array, start = 0, end: number = words.length): GammaJudgement {
    const result = this.filter(words, start, end);
    return { ...result.toJSON(), projections: result.projections() };
  }

  /**
   * Like {@link GammaFilter.judge}, but it allocates nothing.
   *
   * @remarks C: `GFC_filter`. It takes whole events, so there is no undecided outcome.
   * @param mask - The bits that may end this event's analysis. Default: the configuration's.
   * @returns A result that holds only until the next call.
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
    const findings = this.#admitted(admission, words, start, end, mask, undefined);
    findings.decision = prescalers.decide(findings.signedStatus, admission, mask);
    return findings;
  }

  /**
   * Judges the next event as a handler.
   *
   * @returns A verdict word of `@glast/efc`.
   */
  handle(
    words: Uint32Array,
    start: number,
    end: number,
    summary: Uint32Array,
    event?: HandledEvent,
  ): number {
    const admission = this.#prescalers.admit();
    const { mask } = this.config;
    const findings = this.#admitted(admission, words, start, end, mask, event?.knownDirectory);
    return this.#conclude(findings, admission, summary, event);
  }

  /** The part of {@link GammaFilter.handle} that can be done ahead, on any thread. */
  analyse(event: HandledEvent, findings: Uint32Array, at: number): void {
    const found = this.#analyse(event, this.config.mask);
    saveFindings(found.signedStatus, found, findings, at);
  }

  /** The rest of {@link GammaFilter.handle}. */
  settle(event: HandledEvent, summary: Uint32Array, findings: Uint32Array, at: number): number {
    const admission = this.#prescalers.admit();
    const { config } = this;
    const result =
      admission === 'analyse'
        ? this.#recalled.reset(config, config.mask).recall(event, findings, at)
        : this.#admitted(admission, event.words, event.start, event.end, config.mask, undefined);
    return this.#conclude(result, admission, summary, event);
  }

  #analyse({ words, start, end, knownDirectory }: HandledEvent, mask: number): Findings {
    return this.#analyser.analyse(words, start, end, mask, knownDirectory) as Findings;
  }

  #admitted(
    admission: Admission,
    words: Uint32Array,
    start: number,
    end: number,
    mask: number,
    directory: EventDirectory | undefined,
  ): Findings {
    if (admission === 'ignore') return this.#recalled.reset(this.config, mask);
    const applied = admission === 'passThrough' ? MASKS.allCuts : mask;
    return this.#analyser.analyse(words, start, end, applied, directory) as Findings;
  }

  #conclude(
    findings: Findings,
    admission: Admission,
    summary: Uint32Array,
    event: HandledEvent | undefined,
  ): number {
    const ruling = this.#prescalers.decide(findings.signedStatus, admission);
    findings.decision = ruling;
    summary[0] = findings.signedStatus;
    summary[1] = findings.energyWord(event !== undefined && event.packets > 1);
    event?.share(this.id, findings);
    return ruling.verdict;
  }

  #prescalersOf(config: FilterConfig): Prescalers {
    const prescalers = this.#prescalersByConfig.get(config) ?? new Prescalers(config);
    this.#prescalersByConfig.set(config, prescalers);
    return prescalers;
  }
}
