import type { HandledEvent } from '../handlers/event.js';
import type { Filter } from '../handlers/handler.js';
import type { Setting } from '../settings/setting.js';

/**
 * A filter's own counts over a run, such as where it lost events.
 *
 * @group Writing a filter
 */
export interface Statistics {
  /**
   * Counts an event that the filter has just judged, from what it shared.
   *
   * @param times - How many events it stands for: 1, unless the filter has `decidingWords`.
   */
  add(event: HandledEvent, times: number): void;
  /** The counts so far, as plain data. */
  totals(): object;
}

/**
 * A kind of filter that plans can name. Its configurations are plain data, so that any thread can
 * make a like filter from them.
 *
 * @remarks C: `EFC_services`
 * @group Writing a filter
 */
export interface FilterKind<Config = unknown, Calibration = unknown> {
  /** What plans call it. */
  readonly name: string;
  /** The id of its filters. */
  readonly id: number;
  /** The `summaryWords` of its filters. */
  readonly summaryWords: number;
  /** The `findingWords` of its filters. */
  readonly findingWords: number;
  /** Its configurations that have names. */
  readonly presets: Readonly<Record<string, Config> & Record<'default', Config>>;

  /** Checks a configuration that a user wrote, and fills in what it leaves out. */
  read(setting: Setting): Config;
  /**
   * Makes a filter. The values may be clones of checked ones.
   *
   * @param configuration - The number that its results are to carry.
   */
  create(config: Config, calibration: Calibration, configuration: number): Filter;
  /** Starts its own counts. */
  statistics?(): Statistics;
}

/**
 * All that a plan can name: kinds of filter, the calibration that they share, and other plans.
 * `FLIGHT_FILTERS` of `@glast/xfc` is the instrument's.
 *
 * @group Writing a filter
 */
export interface FilterLibrary<Calibration = unknown> {
  /** The kinds of filter. */
  readonly filters: readonly FilterKind<unknown, Calibration>[];
  /** The calibrations that have names. */
  readonly calibrations: Readonly<Record<string, Calibration> & Record<'default', Calibration>>;
  /** The sources of the plans that have names. */
  readonly plans: Readonly<Record<string, object>>;

  /** Checks a calibration that a user wrote, and fills in what it leaves out. */
  readCalibration(setting: Setting): Calibration;
}
