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
export * from './reader.js';
