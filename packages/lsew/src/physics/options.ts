import type { AnyHandler, ConfigurationKeys, HandlerInfo, Mode } from '@glast/efc';
import type { CompressionLevel, EventPart, PostedDatagram } from '@glast/lsf';
import type { Packer } from '../compression/event-packer.js';
import type { RunOptions, WriterOptions } from '../framework/options.js';
import type { DatagramSink, PlacedDatagram } from '../framework/outlet.js';

/**
 * The least `datagramBytes` that leaves room for events beside the headers.
 *
 * @group Constants
 */
export const MIN_PHYSICS_DATAGRAM_BYTES = 256;

/**
 * A finished physics datagram.
 *
 * @group Writing events
 */
export interface PostedPhysics extends PostedDatagram {
  /** The bytes that each part of its events takes. The rest of the datagram is headers. */
  readonly bytesByPart: Readonly<Record<EventPart, number>>;
}

/**
 * What a {@link PhysicsWriter} is made from.
 *
 * @group Writing events
 */
export interface PhysicsWriterOptions extends WriterOptions {
  /** Takes each finished datagram. */
  readonly post: (datagram: PostedPhysics) => void;
  /** The compression level to start with, and the highest allowed. The best unless given. */
  readonly level?: CompressionLevel;
  /** Up to 32 handlers. An event is kept if any accepts it. Unless given, every event is kept. */
  readonly handlers?: readonly (AnyHandler | HandlerInfo)[];
  /** The keys of the files that the run is configured from. */
  readonly keys?: Partial<ConfigurationKeys>;
  /** Codes the events in place of a new {@link EventPacker}. */
  readonly packer?: Packer;
}

/**
 * A finished physics datagram in memory of your own.
 *
 * @group Buffers of your own
 */
export interface PlacedPhysics extends PlacedDatagram {
  /** The bits that each part of its events takes, in the order of `EVENT_PARTS`. */
  readonly bitsByPart: Int32Array;
}

/**
 * What a {@link PhysicsWriter} that fills memory of your own is made from.
 *
 * @group Buffers of your own
 */
export interface PlacingPhysicsOptions extends Omit<PhysicsWriterOptions, 'post'> {
  /** Takes each finished datagram. */
  readonly sink: DatagramSink<PlacedPhysics>;
}

/**
 * How a physics run starts.
 *
 * @group Writing events
 */
export interface PhysicsRunOptions extends RunOptions {
  /** Keys that differ from those given so far. */
  readonly keys?: Partial<ConfigurationKeys>;
}

/**
 * A change in mid-run. What is left out stays as it is.
 *
 * @group Writing events
 */
export interface PhysicsChange {
  /** The new way of taking data. */
  readonly mode?: Mode;
  /** The handlers that are active from now on. */
  readonly handlers?: readonly (AnyHandler | HandlerInfo)[];
  /** The keys that changed. */
  readonly keys?: Partial<ConfigurationKeys>;
  /** The count of changes from now on, for a writer that sees only a part of the run. One more unless given. */
  readonly modeChanges?: number;
}

/**
 * What became of an event. `refused` is one that was accepted but is too large for any datagram.
 *
 * @group Writing events
 */
export type EventOutcome = 'kept' | 'vetoed' | 'refused';
