import type {
  Cpu,
  DatagramBuilder,
  EventState,
  Mode,
  OpenReason,
  Origin,
  PostedDatagram,
  TimeServices,
} from '@glast/lsf';
import type { DatagramSink } from './outlet.js';

/**
 * The application id of physics events from the first event processor.
 *
 * @group Constants
 */
export const PHYSICS_APID = 956;

/**
 * How an application fills its datagrams. Each that adds something tells whether it fitted, and leaves
 * the datagram as it was if not.
 *
 * @typeParam User - What {@link DatagramWriter.addUser} takes.
 * @group Datagrams of your own
 */
export interface DatagramCallbacks<User = Uint8Array> {
  /**
   * Adds what follows the standard context in each new datagram.
   *
   * @remarks C: `LSEW_dgmFwBegAddSet`, `LSEW_dgmFwBegAdder`
   */
  begin?: (datagram: DatagramBuilder, state: EventState) => boolean;
  /**
   * Adds an event. After `false`, it is called once more, on a new datagram.
   *
   * @remarks C: `LSEW_dgmFwEvtAddSet`, `LSEW_dgmFwEvtAdder`
   */
  event: (
    datagram: DatagramBuilder,
    words: Uint32Array,
    start: number,
    end: number,
    state: EventState,
  ) => boolean;
  /**
   * Adds something of the application's own between events.
   *
   * @remarks C: `LSEW_dgmFwUsrAddSet`, `LSEW_dgmFwUsrAdder`
   */
  user?: (datagram: DatagramBuilder, information: User) => boolean;
  /**
   * Adds what closes each datagram. It may use the `endBytes` that were kept back.
   *
   * @remarks C: `LSEW_dgmFwEndAddSet`, `LSEW_dgmFwEndAdder`
   */
  end?: (datagram: DatagramBuilder) => boolean;
  /**
   * Takes each finished datagram.
   *
   * @remarks C: `LSEW_dgmFwPostSet`, `LSEW_dgmFwPoster`
   */
  post: (datagram: PostedDatagram) => void;
}

/**
 * What any writer can be told.
 *
 * @group Writing events
 */
export interface WriterOptions {
  /** The application id for the packets. {@link PHYSICS_APID} unless given. */
  readonly apid?: number;
  /** The processor that writes. `epu0` unless given. */
  readonly cpu?: Cpu;
  /** Where the events come from. `unknown` unless given. */
  readonly origin?: Origin;
  /** The size at which a datagram is full: 64 KiB unless given, and at most 256 KiB. */
  readonly datagramBytes?: number;
  /**
   * An event too large for `datagramBytes` gets a datagram to itself, of up to this size: 256 KiB
   * unless given. An event too large for that as well is refused.
   */
  readonly oversizeBytes?: number;
  /** Replaces the standard emulation of time tones. */
  readonly time?: TimeServices;
}

/**
 * What a {@link DatagramWriter} is made from.
 *
 * @group Datagrams of your own
 */
export interface DatagramWriterOptions<User = Uint8Array>
  extends WriterOptions, DatagramCallbacks<User> {
  /** The type of the datagrams: any 20-bit number that is not one of the standard ones. */
  readonly type: number;
  /** The bytes of each datagram that are kept back for the `end` callback. */
  readonly endBytes?: number;
}

/**
 * What a {@link DatagramWriter} that fills memory of your own is made from.
 *
 * @group Buffers of your own
 */
export interface PlacingWriterOptions<User = Uint8Array> extends Omit<
  DatagramWriterOptions<User>,
  'post'
> {
  /** Takes each finished datagram. */
  readonly sink: DatagramSink;
}

/**
 * How a run starts.
 *
 * @group Writing events
 */
export interface RunOptions {
  /** The number that the ground gave the run. Only 24 bits are kept. */
  readonly runId?: number;
  /** When it starts, in whole mission seconds. Emulated tones count from here. */
  readonly startTime?: number;
  /** The way of taking data. `normal` unless given. */
  readonly mode?: Mode;
  /** Why its first datagram opens. `start` unless given. */
  readonly reason?: OpenReason;
}

export function checkDestination(options: object): void {
  if (!('post' in options || 'sink' in options))
    throw new RangeError('give the writer a post callback or a sink');
}
