/**
 * The collector and its tallies without the drawing code, for worker threads to load.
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
