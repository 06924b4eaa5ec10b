/**
 * Reads downlinks and science datagrams back into events, with their times, counters and handler
 * results. Start with {@link Downlink} for packets, or {@link readDatagram} for one datagram.
 *
 * @groupDescription Downlinks
 * Merge passes of packets, and count what they lost.
 *
 * @groupDescription Datagrams
 * Read the events of one datagram.
 *
 * @groupDescription Decompression
 * The decompressor, which works alone.
 *
 * @groupDescription Errors
 * Why a downlink cannot be read.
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
export { EventDecoder } from './compression/event-decoder.js';
export { type ContributionHeader, SummaryBlock } from './compression/summary-block.js';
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
export {
  type PhysicsHeader,
  PhysicsReader,
  readDatagram,
  type ReceivedDatagram,
  type ReceivedEvent,
} from './reader.js';
