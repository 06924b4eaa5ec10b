/**
 * Writes science datagrams: the framework, the physics writer with its handlers, and event compression.
 *
 * @packageDocumentation
 */
export { encodeEvent } from '@glast/eds';
export {
  type CloseReason,
  type CompressionLevel,
  type ConfigurationKeys,
  type DatagramBuilder,
  DatagramNumbering,
  EventState,
  EventTracker,
  HANDLER_IDS,
  type HandlerInfo,
  type Mode,
  PASSED,
  type PostedDatagram,
  type RecordedState,
  recordedState,
  readTrigger,
  TRIGGER_WORDS,
  renumberDatagram,
  STATE_WORDS,
  verdict,
  VETOED,
} from '@glast/lsf';
export * from './compression/index.js';
export * from './error.js';
export * from './framework.js';
export * from './framework-options.js';
export * from './handler-set.js';
export type { DatagramBuffers, DatagramSink, PlacedDatagram } from './outlet.js';
export * from './physics-writer.js';
