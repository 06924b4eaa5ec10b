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
export type { DownlinkDatagram, DownlinkEvent, Loss, MergeTotals, RunTotals } from '@glast/qse';
export { type ConversionOptions, convertDownlink, type DownlinkOutputs } from './ground/convert.js';
export { decodeDownlink } from './ground/decode.js';
export { DOWNLINK_COLUMNS, type DownlinkCell } from './ground/listing.js';
export type {
  DownlinkInput,
  DownlinkOptions,
  DownlinkSummary,
  GroundChainOptions,
  ModeSpan,
} from './ground/options.js';
export { type DownlinkEvents, downlinkEvents, readDownlink } from './ground/read.js';
export { isGroundFolder } from './link/label.js';
export { type GroundStation, type GroundTotals, startGround } from './link/ground-station.js';
export {
  DEFAULT_GIVE_UP_SECONDS,
  type GroundEvent,
  type GroundOptions,
  type LinkOptions,
} from './link/options.js';
export { sendDownlink, type SendOptions, type SendResult } from './link/send.js';
export { MAX_THREADS, type Threads } from './threads/count.js';
