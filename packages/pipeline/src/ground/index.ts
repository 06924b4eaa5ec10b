export type { DownlinkDatagram, DownlinkEvent, Loss, MergeTotals, RunTotals } from '@glast/qse';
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
