/**
 * The flight side alone, which loads faster than the whole package.
 *
 * @packageDocumentation
 */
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
