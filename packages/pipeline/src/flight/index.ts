/**
 * The flight side alone, which loads faster than the whole package.
 *
 * @groupDescription Flight
 * Event files through the filters, into a downlink.
 * @groupDescription Results
 * What a run counted.
 * @groupDescription Watching a run
 * See each event in order, or count on all threads.
 * @groupDescription Live link
 * What a run needs to know of a ground station.
 *
 * @packageDocumentation
 */
export { isGroundFolder } from '../link/label.js';
export { DEFAULT_GIVE_UP_SECONDS, type LinkOptions } from '../link/options.js';
export { MAX_THREADS, type Threads } from '../threads/count.js';
export type { FilterOptions, FlightOptions, JudgedEvent } from './options.js';
export { filterEvents, runFlight } from './run.js';
export type {
  DownlinkTotals,
  FilterOutcome,
  FlightResult,
  RunIdentity,
  RunSummary,
} from './summary.js';
export type { EventVerdict } from './verdict.js';
export type { TalliedEvent, Tally, TallySource } from './work/tally.js';
