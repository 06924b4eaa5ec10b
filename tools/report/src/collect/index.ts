/**
 * The collector and its tallies without the drawing code, for worker threads to load.
 *
 * @groupDescription Tally on several threads
 * Counts that workers make and a collector adds up.
 *
 * @groupDescription Report a run
 * The collector.
 *
 * @groupDescription What a report shows
 * The plain data that it gives.
 *
 * @packageDocumentation
 */
export { RunCollector } from './collector.js';
export type {
  Bin,
  KindTally,
  Observations,
  SampledEvent,
  Spectrum,
  Timeline,
} from './observations.js';
export { type CollectorOptions, EventTally, type TallyPart } from './tally.js';
export type { Verdict } from './verdict.js';
