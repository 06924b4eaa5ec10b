/**
 * Reads science datagrams back into events, with their times, counters and handler results.
 *
 * @packageDocumentation
 */
export {
  type Datagram,
  DATAGRAM_TYPES,
  DatagramError,
  type DatagramStatus,
  datagramLength,
  EventStreamError,
  HANDLER_IDS,
  type HandlerResult,
  parseDatagram,
} from '@glast/lsf';
export { formatMissionTime, formatUtc } from '@glast/time';
export * from './compression/index.js';
export { Downlink } from './downlink/downlink.js';
export {
  type DownlinkDamage,
  type DownlinkDatagram,
  DownlinkError,
  type DownlinkEvent,
  type DownlinkStatus,
  type MergeOptions,
  type MergeTotals,
  type Pass,
  type RunTotals,
} from './downlink/options.js';
export { isDownlink, startsLikeDownlink } from './downlink/pass-reader.js';
export type { EventMoment } from './downlink/runs/entry.js';
export type { Loss } from './downlink/runs/loss.js';
export type { HoldingStore } from './downlink/store.js';
export * from './reader.js';
