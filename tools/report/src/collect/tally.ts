import {
  type Calibration,
  compileCalibration,
  compileConfig,
  type FilterConfig,
  type FilterOptions,
} from '@glast/gfc';
import { ENERGY_BINS, EnergyMeter } from './energy-bins.js';
import type { SampledEvent } from './observations.js';
import { groupOf, Sampler } from './sampler.js';
import { isKept, type Verdict } from './verdict.js';

/**
 * How to set up a {@link RunCollector} or an {@link EventTally}. Give it the filter's own
 * configuration and calibration.
 *
 * @group Report a run
 */
export interface CollectorOptions extends FilterOptions {
  /** The names of the true kinds that synthetic events can have. */
  readonly kinds?: readonly string[];
}

/**
 * What an {@link EventTally} has counted, as plain data that can be posted to another thread.
 *
 * @group Tally on several threads
 */
export interface TallyPart {
  /** The words of the events. */
  words: number;
  /** Each measured event stands for this many of those that the filter left without an energy. */
  sampling: number;
  /** The events by bin of energy, and then by true kind. */
  readonly all: Float64Array;
  /** The same for those kept. */
  readonly kept: Float64Array;
  /** The events that have won a place in the display, each with the group that it competes in. */
  sample: readonly (readonly [group: number, event: SampledEvent])[];
}

/** Of a run's first events, all that the filter left without an energy are measured. */
const MEASURED_IN_FULL = 50_000;
/** After that, one in this many. A prime, so as not to beat with a prescaler. */
const SAMPLING = 31;

/**
 * Counts all that a report shows and that does not depend on order. However a run's events are
 * shared among tallies, their parts add up to the same in {@link RunCollector.merge}.
 *
 * @group Tally on several threads
 */
export class EventTally {
  /** The filter's configuration. */
  readonly config: FilterConfig;
  /** The calorimeter's constants. */
  readonly calibration: Calibration;
  readonly #meter: EnergyMeter;
  readonly #kinds: readonly string[];
  readonly #sampler = new Sampler();
  #part: TallyPart;

  /** @throws `FilterError` if the configuration or the calibration is not valid. */
  constructor({ kinds = [], config, calibration }: CollectorOptions = {}) {
    this.config = compileConfig(config);
    this.calibration = compileCalibration(calibration);
    this.#meter = new EnergyMeter(this.calibration);
    this.#kinds = kinds;
    this.#part = emptyPart(kinds.length);
  }

  /**
   * Takes an event, kept or not. It allocates only for the rare one that it samples.
   *
   * @param index - Its place in the whole run, from 0.
   * @param kind - For a synthetic event, the place of its true kind in the `kinds` option.
   */
  add(
    index: number,
    words: Uint32Array,
    start: number,
    end: number,
    verdict: Verdict,
    kind = -1,
  ): void {
    const { state, energy, keptElsewhere = false } = verdict;
    const kept = keptElsewhere || isKept(state);
    this.#part.words += end - start;
    if (energy !== undefined || kept || index < MEASURED_IN_FULL) {
      this.#count(this.#meter.binOf(words, start, end, energy), kept, 1);
    } else {
      this.#part.sampling = SAMPLING;
      const isLastOfStride = (index + 1 - MEASURED_IN_FULL) % SAMPLING === 0;
      if (isLastOfStride) this.#count(this.#meter.binOf(words, start, end), false, SAMPLING);
    }
    if (kind >= 0 && kind < this.#kinds.length) this.#count(ENERGY_BINS + kind, kept, 1);

    const group = groupOf(verdict);
    if (!this.#sampler.wants(group, index)) return;
    this.#sampler.add(group, {
      words: words.slice(start, end),
      index,
      state,
      mask: verdict.mask,
      kind: this.#kinds[kind],
      ...(keptElsewhere && { keptElsewhere }),
    });
  }

  /** Gives what has been counted since the last call. */
  take(): TallyPart {
    const part = { ...this.#part, sample: this.#sampler.takeNewcomers() };
    this.#part = emptyPart(this.#kinds.length);
    return part;
  }

  #count(slot: number, kept: boolean, weight: number): void {
    this.#part.all[slot]! += weight;
    if (kept) this.#part.kept[slot]!++;
  }
}

export function emptyPart(kinds: number): TallyPart {
  const counts = (): Float64Array => new Float64Array(ENERGY_BINS + kinds);
  return { words: 0, sampling: 1, all: counts(), kept: counts(), sample: [] };
}
