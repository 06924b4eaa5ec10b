import type { Calibration, FilterConfig, FilterState } from '@glast/gfc';

/**
 * A range of energy or time, and the events in it.
 *
 * @group What a report shows
 */
export interface Bin {
  /** Its lower edge. */
  readonly from: number;
  /** Its upper edge. */
  readonly to: number;
  /** The events in it. */
  readonly all: number;
  /** Those that the filter kept. */
  readonly kept: number;
}

/**
 * The events by their energy in the calorimeter.
 *
 * @group What a report shows
 */
export interface Spectrum {
  /** Logarithmic bins in MeV, from 1 MeV to the highest energy seen. */
  readonly bins: readonly Bin[];
  /** The events under 1 MeV, which includes those with none and those that came out negative. */
  readonly under: Pick<Bin, 'all' | 'kept'>;
  /** Each measured event stands for this many of those that the filter left without an energy. */
  readonly sampling: number;
}

/**
 * The events by the time of their trigger.
 *
 * @group What a report shows
 */
export interface Timeline {
  /** Bins in seconds from the first event. All but the last are equally wide. */
  readonly bins: readonly Bin[];
  /** The time from the first event to the last, without the jumps. */
  readonly seconds: number;
  /** How often the clock went back or leapt ahead, as it does between joined files. */
  readonly jumps: number;
}

/**
 * The synthetic events of one true kind.
 *
 * @group What a report shows
 */
export interface KindTally {
  /** The kind's name. */
  readonly kind: string;
  /** The events of that kind. */
  readonly all: number;
  /** Those that the filter kept. */
  readonly kept: number;
}

/**
 * An event put aside for the display.
 *
 * @group What a report shows
 */
export interface SampledEvent {
  /** A copy of the event. */
  readonly words: Uint32Array;
  /** Its place in the run, from 0. */
  readonly index: number;
  /** Its fate. */
  readonly state: FilterState;
  /** The mask that it was analysed under. */
  readonly mask: number;
  /** Its true kind, if it is synthetic. */
  readonly kind: string | undefined;
  /** Whether a handler other than the gamma filter kept it. */
  readonly keptElsewhere?: boolean;
}

/**
 * All that a {@link RunCollector} has gathered, as plain data.
 *
 * @group What a report shows
 */
export interface Observations {
  /** The filter's configuration. */
  readonly config: FilterConfig;
  /** The calorimeter's constants. */
  readonly calibration: Calibration;
  /** The bytes of the events' contributions. */
  readonly eventBytes: number;
  /** The events by energy. */
  readonly spectrum: Spectrum;
  /** The events by time. */
  readonly timeline: Timeline;
  /** The true kinds that occurred. Empty unless some events are synthetic. */
  readonly kinds: readonly KindTally[];
  /** A few events of each band of energy that was kept, and of each veto, in run order. */
  readonly sample: readonly SampledEvent[];
}
