/**
 * What the writer and the reader of science datagrams must agree on: the layout, the context, handler
 * results and the compression models.
 *
 * @packageDocumentation
 */
export {
  type EventTime,
  type MissionTime,
  type TimeServices,
  type Timestamp,
  type TimeTone,
  type TimeTones,
  toTimestamp,
} from '@glast/time';
export { viewOf } from '@glast/io';
export * from './builder.js';
export { crc32, sealDatagram } from './checksum.js';
export * from './compression/index.js';
export {
  DATAGRAM_NUMBER_PERIOD,
  type DatagramContext,
  type DatagramPlace,
  DEFAULT_RUN,
  readContext,
  type RunContext,
  runContext,
  tryAddContext,
} from './context.js';
export * from './datagram.js';
export * from './error.js';
export { EventState, type ExtendedCounters, STATE_BYTES, STATE_WORDS } from './event-state.js';
export * from './handlers.js';
export * from './keys.js';
export {
  CONTRIBUTION_TYPES,
  DATAGRAM_TYPES,
  DEFAULT_DATAGRAM_BYTES,
  FORMAT_VERSION,
  HEADER_BYTES,
  MAX_DATAGRAM_BYTES,
} from './layout.js';
export * from './names.js';
export * from './physics-context.js';
export * from './posted.js';
export * from './recorded.js';
export * from './side-data.js';
export * from './tracker.js';
export { DatagramNumbering, renumberDatagram } from './numbering.js';
export { readTally, type Tally, TALLY_BYTES, tryAddTally } from './tally.js';
export { readTrigger, TRIGGER_WORDS } from './trigger.js';
