import { EventAnalyser, type FilterOptions } from '@glast/gfc';
import { EnergyHistogram } from './energy-histogram.js';
import type { Observations } from './observations.js';
import { Sampler } from './sampler.js';
import { TimeHistogram } from './time-histogram.js';
import { isKept, type Verdict } from './verdict.js';

/** How to set up a {@link RunCollector}. Give it the filter's own configuration and calibration. */
export interface CollectorOptions extends FilterOptions {
  /** The names of the true kinds that synthetic events can have. */
  readonly kinds?: readonly string[];
}

/**
 * Gathers what a report shows, in memory that does not grow with the run. The same events in the
 * same order always give the same observations.
 */
export class RunCollector {
  readonly #analyser: EventAnalyser;
  readonly #energies: EnergyHistogram;
  readonly #times = new TimeHistogram();
  readonly #sampler = new Sampler();
  readonly #kinds: { kind: string; all: number; kept: number }[];
  #events = 0;
  #words = 0;

  /** @throws `FilterError` if the configuration or the calibration is not valid. */
  constructor({ kinds = [], ...filter }: CollectorOptions = {}) {
    this.#analyser = new EventAnalyser(filter);
    this.#energies = new EnergyHistogram(this.#analyser);
    this.#kinds = kinds.map((kind) => ({ kind, all: 0, kept: 0 }));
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
    const { state, energy } = verdict;
    const kept = isKept(state);
    const index = this.#events++;
    this.#words += end - start;
    this.#times.add(ticks, kept);
    if (energy === undefined) this.#energies.addUnmeasured(words, start, end, kept);
    else this.#energies.add(energy, kept);

    const tally = kind < 0 ? undefined : this.#kinds[kind];
    if (tally !== undefined) {
      tally.all++;
      if (kept) tally.kept++;
    }
    if (this.#sampler.wants(index, verdict)) {
      const copy = words.slice(start, end);
      const { mask } = verdict;
      this.#sampler.add({ words: copy, index, state, mask, kind: tally?.kind }, verdict);
    }
  }

  /** What has been gathered so far. More events may follow. */
  observations(): Observations {
    return {
      config: this.#analyser.config,
      calibration: this.#analyser.calibration,
      eventBytes: 4 * this.#words,
      spectrum: this.#energies.spectrum(),
      timeline: this.#times.timeline(),
      kinds: this.#kinds.filter(({ all }) => all > 0).map((tally) => ({ ...tally })),
      sample: this.#sampler.events(),
    };
  }
}
