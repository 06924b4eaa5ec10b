import { ENERGY_BINS, spectrumOf } from './energy-bins.js';
import type { Observations } from './observations.js';
import { Sampler } from './sampler.js';
import { type CollectorOptions, emptyPart, EventTally, type TallyPart } from './tally.js';
import { TimeHistogram } from './time-histogram.js';
import { isKept, type Verdict } from './verdict.js';

/**
 * Gathers what a report shows, in memory that does not grow with the run. The same events in the
 * same order always give the same observations.
 *
 * @group Report a run
 */
export class RunCollector {
  readonly #tally: EventTally;
  readonly #kinds: readonly string[];
  readonly #sum: TallyPart;
  readonly #sampler = new Sampler();
  readonly #times = new TimeHistogram();
  #events = 0;

  /** @throws `FilterError` if the configuration or the calibration is not valid. */
  constructor(options: CollectorOptions = {}) {
    this.#tally = new EventTally(options);
    this.#kinds = options.kinds ?? [];
    this.#sum = emptyPart(this.#kinds.length);
  }

  /**
   * Takes the next event, kept or not. It allocates only for the rare one that it samples.
   *
   * @param ticks - The time of the trigger on a 20 MHz clock, from any origin.
   * @param kind - For a synthetic event, the place of its true kind in the `kinds` option.
   */
  add(
    words: Uint32Array,
    start: number,
    end: number,
    verdict: Verdict,
    ticks: number,
    kind = -1,
  ): void {
    this.#tally.add(this.#events, words, start, end, verdict, kind);
    this.addTime(ticks, verdict.keptElsewhere === true || isKept(verdict.state));
  }

  /** Takes only the time of the next event, for one that an {@link EventTally} has counted. */
  addTime(ticks: number, kept: boolean): void {
    this.#events++;
    this.#times.add(ticks, kept);
  }

  /** Adds what a tally with the same options has counted. Parts may come in any order. */
  merge({ words, sampling, all, kept, sample }: TallyPart): void {
    const sum = this.#sum;
    sum.words += words;
    sum.sampling = Math.max(sum.sampling, sampling);
    all.forEach((count, slot) => (sum.all[slot]! += count));
    kept.forEach((count, slot) => (sum.kept[slot]! += count));
    for (const [group, event] of sample) this.#sampler.add(group, event);
  }

  /** What has been gathered so far. More events may follow. */
  observations(): Observations {
    this.merge(this.#tally.take());
    const { words, sampling, all, kept } = this.#sum;
    const kinds = this.#kinds.map((kind, at) => ({
      kind,
      all: all[ENERGY_BINS + at]!,
      kept: kept[ENERGY_BINS + at]!,
    }));
    return {
      config: this.#tally.config,
      calibration: this.#tally.calibration,
      eventBytes: 4 * words,
      spectrum: spectrumOf(all, kept, sampling),
      timeline: this.#times.timeline(),
      kinds: kinds.filter((tally) => tally.all > 0),
      sample: this.#sampler.events(),
    };
  }
}
