/**
 * The ground side alone, which loads faster than the whole package.
 *
 * @groupDescription Ground
 * Downlinks back into events and counters.
 * @groupDescription Flight
 * The number of threads, which is given as for a run.
 *
 * @packageDocumentation
 */
export type { DownlinkDatagram, DownlinkEvent, Loss, MergeTotals, RunTotals } from '@glast/qse';
export type { Threads } from '../threads/count.js';
export { type ConversionOptions, convertDownlink, type DownlinkOutputs } from './convert.js';
export { decodeDownlink } from './decode.js';
export { DOWNLINK_COLUMNS, type DownlinkCell } from './listing.js';
export type {
  DownlinkInput,
  DownlinkOptions,
  DownlinkSummary,
  GroundChainOptions,
  ModeSpan,
} from './options.js';
export { type DownlinkEvents, downlinkEvents, readDownlink } from './read.js';
