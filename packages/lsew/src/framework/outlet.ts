import { type EventState, MAX_DATAGRAM_BYTES, ReusedBytes, type Timestamp } from '@glast/lsf';
import { settled, WriterError } from '../error.js';

/**
 * Memory that a writer puts its datagrams in. A `Pool` or a `Ring` of `@glast/imm` is one.
 *
 * @group Buffers of your own
 */
export interface DatagramBuffers {
  /** All of the memory. */
  readonly bytes: Uint8Array;
  /** Gives the offset of `size` free bytes, or `undefined` if there are none now. */
  tryAllocate(size: number): number | undefined;
  /** Blocks until `size` bytes are free. Only {@link DatagramSink.wait} needs it. */
  allocateSync?(size: number): number;
}

/**
 * A finished datagram in the caller's memory, with the time of its last event. The writer reuses this
 * record; the bytes are yours to free.
 *
 * @group Buffers of your own
 */
export interface PlacedDatagram extends Timestamp {
  /** Where it starts in {@link DatagramBuffers.bytes}. */
  readonly offset: number;
  /** Its size, which is what was allocated. */
  readonly length: number;
  /** The application id for its packets. */
  readonly apid: number;
  /** The events that it holds. */
  readonly events: number;
}

/**
 * Takes a writer's datagrams in memory of your own, so that the writer makes no buffer or object for any.
 *
 * When the memory runs dry the writer holds the datagram back. Its next `add` or `flush` posts it, or
 * throws `LSEW_NO_BUFFER` before changing anything: free some memory and repeat that call.
 *
 * @typeParam Placed - What is told of each datagram.
 * @remarks C: `LSEW_dgmFwBufSet`
 * @group Buffers of your own
 */
export interface DatagramSink<Placed extends PlacedDatagram = PlacedDatagram> {
  /** Where the datagrams go. */
  readonly buffers: DatagramBuffers;
  /** Told of each. */
  readonly post: (datagram: Placed) => void;
  /** Blocks when the memory is dry, until another thread frees some. */
  readonly wait?: boolean;
}

/** Copies finished datagrams into a sink's memory, and holds one back while that is dry. */
export class Outlet {
  readonly #sink: DatagramSink;
  readonly #placed;
  /** Made when the memory first runs dry, and empty while nothing is held back. */
  #held: ReusedBytes | undefined;

  constructor(sink: DatagramSink, apid: number) {
    if (sink.wait && !sink.buffers.allocateSync) {
      throw new RangeError('to wait, the buffers need an allocateSync method');
    }
    this.#sink = sink;
    this.#placed = { offset: 0, length: 0, apid, seconds: 0, microseconds: 0, events: 0 };
  }

  post(draft: ReusedBytes, last: EventState, events: number): void {
    last.saveTimestamp(this.#placed);
    this.#placed.events = events;
    if (this.#tryPlace(draft)) return;
    this.#held ??= new ReusedBytes(new Uint8Array(MAX_DATAGRAM_BYTES));
    this.#held.length = draft.length;
    draft.copyTo(this.#held.bytes);
  }

  /** Posts the datagram that was held back, if there is one. */
  drain(): void {
    const held = this.#held;
    if (!held?.length || this.#tryPlace(held)) return;
    const detail = `the buffers have no room for a datagram of ${held.length} bytes; free some, or give larger ones, and call again`;
    throw new WriterError('LSEW_NO_BUFFER', detail);
  }

  #tryPlace(draft: ReusedBytes): boolean {
    const { buffers, wait } = this.#sink;
    const offset = wait ? buffers.allocateSync!(draft.length) : buffers.tryAllocate(draft.length);
    if (offset === undefined) return false;
    draft.copyTo(buffers.bytes, offset);
    this.#placed.offset = offset;
    this.#placed.length = draft.length;
    if (this.#held) this.#held.length = 0;
    settled("a sink's post", this.#sink.post(this.#placed));
    return true;
  }
}
