/**
 * The ACD software counters: count every event's tile signals, send samples down, and read them back.
 *
 * @packageDocumentation
 */
export { encodeEvent } from '@glast/eds';
export {
  DatagramError,
  EventState,
  EventTracker,
  type PostedDatagram,
  recordedState,
} from '@glast/lsf';
export * from './accumulator.js';
export * from './counters.js';
export * from './error.js';
export {
  COUNTERS,
  HEAVY_ION_PAIRS,
  INDEXES,
  indexOfAemChannel,
  indexOfGemChannel,
  PART_STATES,
  type PartState,
  PATTERNS,
  SIGNAL,
} from './layout.js';
export * from './reader.js';
export { expandSample, type SampleBody, type SampleEncoding } from './sample.js';
export * from './writer.js';
