/**
 * Writes events into compressed science datagrams. Start with {@link PhysicsWriter}.
 *
 * @groupDescription Writing events
 * Run handlers on events, and post those that they keep.
 *
 * @groupDescription Buffers of your own
 * Have datagrams put in a pool or a ring.
 *
 * @groupDescription Datagrams of your own
 * The framework under the physics writer.
 *
 * @groupDescription Compression
 * The compressor, which works alone.
 *
 * @groupDescription Errors
 * Why a writer could not go on.
 *
 * @groupDescription Constants
 * Defaults and limits.
 *
 * @packageDocumentation
 */
export { encodeEvent } from '@glast/eds';
export {
  type AnyHandler,
  type ConfigurationKeys,
  type EventHandler,
  type Handler,
  HANDLER_IDS,
  type HandlerInfo,
  HandlerSet,
  type Mode,
  PASS_THROUGH,
  PASSED,
  verdict,
  VETOED,
} from '@glast/efc';
export type { EntropyLimits } from '@glast/ldt';
export {
  type CloseReason,
  type CompressionLevel,
  type DatagramBuilder,
  DatagramNumbering,
  EventState,
  EventTracker,
  type PostedDatagram,
  readTrigger,
  type RecordedState,
  recordedState,
  renumberDatagram,
  STATE_WORDS,
  TRIGGER_WORDS,
} from '@glast/lsf';
export { EventEncoder } from './compression/event-encoder.js';
export { EventPacker, type Packer } from './compression/event-packer.js';
export { WriterError, type WriterStatus } from './error.js';
export {
  type DatagramCallbacks,
  type DatagramWriterOptions,
  PHYSICS_APID,
  type PlacingWriterOptions,
  type RunOptions,
  type WriterOptions,
} from './framework/options.js';
export {
  type DatagramBuffers,
  type DatagramSink,
  type PlacedDatagram,
} from './framework/outlet.js';
export { DatagramWriter } from './framework/writer.js';
export {
  type EventOutcome,
  MIN_PHYSICS_DATAGRAM_BYTES,
  type PhysicsChange,
  type PhysicsRunOptions,
  type PhysicsWriterOptions,
  type PlacedPhysics,
  type PlacingPhysicsOptions,
  type PostedPhysics,
} from './physics/options.js';
export { PhysicsWriter } from './physics/writer.js';
