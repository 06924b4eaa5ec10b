/**
 * The LAT's data path as a library: {@link runFlight} turns event files into a downlink,
 * {@link startGround} receives one live, and {@link readDownlink} gets the events back.
 *
 * @groupDescription Flight
 * Event files through the filters, into a downlink.
 * @groupDescription Ground
 * Downlinks back into events.
 * @groupDescription Live link
 * Send and receive a downlink as it is written.
 * @groupDescription Results
 * What a run counted.
 * @groupDescription Watching a run
 * See each event in order, or count on all threads.
 * @groupDescription Damage and errors
 * What can be wrong with an input, and what is thrown.
 *
 * @packageDocumentation
 */
export { encodeEvent, PacketFileWriter } from '@glast/eds';
export { type EventHandler, type Handler, PASSED, verdict, VETOED } from '@glast/efc';
export { GammaFilter, type GammaSummary, gammaSummary } from '@glast/gfc';
export { type Damage, type InputOptions, PipelineError, type PipelineStatus } from './error.js';
export type { FilterOptions, FlightOptions, JudgedEvent } from './flight/options.js';
export { filterEvents, runFlight } from './flight/run.js';
export type {
  DownlinkTotals,
  FilterOutcome,
  FlightResult,
  RunIdentity,
  RunSummary,
} from './flight/summary.js';
export type { EventVerdict } from './flight/verdict.js';
export type { TalliedEvent, Tally, TallySource } from './flight/work/tally.js';
export * from './ground/index.js';
export * from './link/index.js';
export { MAX_THREADS, type Threads } from './threads/count.js';
