/**
 * The ACD software counters: count every event's tile signals, send samples down, and read them back.
 *
 * @groupDescription Counting
 * Count events, and add up and query the counts.
 * @groupDescription Sending
 * Samples as datagrams.
 * @groupDescription Reading
 * Samples from datagrams.
 * @groupDescription The layout of the counters
 * Where each count lies.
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
export { AcdAccumulator } from './accumulator.js';
export {
  AcdCounters,
  type CounterReport,
  type Health,
  type HeavyIonCounts,
  type TileCounts,
} from './counters.js';
export { COUNTER_STATUS, CounterError, type CounterStatus } from './error.js';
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
export { CounterReader, type CounterSample } from './reader.js';
export { expandSample, type SampleBody, type SampleEncoding } from './sample.js';
export {
  COUNTER_APID,
  type CounterChange,
  CounterWriter,
  type CounterWriterOptions,
  DEFAULT_SAMPLE_EVENTS,
} from './writer.js';
