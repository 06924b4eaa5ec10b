/**
 * What the writer and the reader of science datagrams must agree on. Use it to look into a datagram
 * of any kind, or to make a kind of your own.
 *
 * @groupDescription Reading
 * Check a datagram, and split it into its parts.
 *
 * @groupDescription Building
 * Lay a datagram out, and give it its place in a run.
 *
 * @groupDescription Run context
 * What every datagram says of its run, and why it opened and closed.
 *
 * @groupDescription Counters and time
 * Extend the trigger's counters and time each event, over a run.
 *
 * @groupDescription Handler results
 * What the handlers made of an event, as it travels.
 *
 * @groupDescription Compression
 * The levels and limits of the event stream.
 *
 * @groupDescription Errors
 * Why a datagram was refused.
 *
 * @groupDescription Layout
 * Wire-level constants and helpers.
 *
 * @packageDocumentation
 */
export {
  accepts,
  type ConfigurationKeys,
  HANDLER_IDS,
  HANDLER_STATES,
  type HandlerInfo,
  type HandlerResult,
  type HandlerState,
  hasSummary,
  isVerdict,
  MAX_HANDLERS,
  MAX_SUMMARY_WORDS,
  type Mode,
  MODES,
  PASSED,
  type Prescaler,
  resultWords,
  verdict,
  type VerdictDetails,
  VETOED,
} from '@glast/efc';
export { ReusedBytes, viewOf } from '@glast/io';
export {
  type EventTime,
  type MissionTime,
  type TimeServices,
  type Timestamp,
  type TimeTone,
  type TimeTones,
  toTimestamp,
} from '@glast/time';
export {
  type CompressionLevel,
  DEFAULT_LEVEL,
  EVENT_PARTS,
  type EventPart,
  EventStreamError,
  type EventStreamStatus,
  isCompressionLevel,
  MAX_EVENT_WORDS,
  MAX_SIDE_WORDS,
  MAX_STREAM_EVENTS,
  MAX_STREAM_WORDS,
} from './compression/stream.js';
export { configurationKeys, KEY_BYTES, packKeys, unpackKeys } from './context/keys.js';
export {
  CLOSE_REASONS,
  type CloseReason,
  codeOf,
  type Cpu,
  CPUS,
  endsRun,
  OPEN_REASONS,
  type OpenReason,
  openReasonAfter,
  type Origin,
  ORIGINS,
} from './context/names.js';
export { DatagramNumbering, renumberDatagram } from './context/numbering.js';
export { packPhysicsContext, type PhysicsContext, readPhysicsContext } from './context/physics.js';
export { unpackResults } from './context/results.js';
export {
  DATAGRAM_NUMBER_PERIOD,
  type DatagramContext,
  type DatagramPlace,
  DEFAULT_RUN,
  readContext,
  type RunContext,
  runContext,
  tryAddContext,
} from './context/standard.js';
export { readTally, type Tally, TALLY_BYTES, tryAddTally } from './context/tally.js';
export { DatagramBuilder } from './datagram/builder.js';
export { crc32, sealDatagram } from './datagram/checksum.js';
export {
  CONTRIBUTION_TYPES,
  DATAGRAM_TYPES,
  DEFAULT_DATAGRAM_BYTES,
  FORMAT_VERSION,
  HEADER_BYTES,
  MAX_DATAGRAM_BYTES,
} from './datagram/layout.js';
export {
  type Contribution,
  type Datagram,
  datagramLength,
  type DatagramRecord,
  findDatagram,
  parseDatagram,
  parseRecords,
  requireContribution,
} from './datagram/parse.js';
export { type PostedDatagram } from './datagram/posted.js';
export { DatagramError, type DatagramStatus } from './error.js';
export { MAX_CORRECTION_WORDS, StateCoder } from './state/corrections.js';
export {
  EventState,
  type ExtendedCounters,
  STATE_BYTES,
  STATE_WORDS,
} from './state/event-state.js';
export { EventTracker, type TrackerOptions } from './state/event-tracker.js';
export { type RecordedState, recordedState } from './state/recorded.js';
export { readTrigger, TRIGGER_WORDS } from './state/trigger.js';
