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
export * from './builder.js';
export * from './compression/index.js';
export * from './context.js';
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
  sealDatagram,
  viewOf,
} from './layout.js';
export * from './names.js';
export * from './physics-context.js';
export * from './posted.js';
export * from './recorded.js';
export * from './side-data.js';
export * from './tracker.js';
