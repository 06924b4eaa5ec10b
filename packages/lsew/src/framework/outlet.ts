import type { Timestamp } from '@glast/lsf';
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
 * A finished datagram in the caller's memory. The writer reuses this record; the bytes are yours to free.
 *
 * @group Buffers of your own
 */
export interface PlacedDatagram {
  /** Where it starts in {@link DatagramBuffers.bytes}. */
  readonly offset: number;
  /** Its size, which is what was allocated. */
  readonly length: number;
  /** The application id for its packets. */
  readonly apid: number;
  /** The time of its last event. */
  readonly timestamp: Timestamp;
  /** The events that it holds. */
  readonly events: number;
}

/**
 * Takes a writer's datagrams in memory of your own, so that the writer allocates no buffer for any.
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
  #held: Uint8Array | undefined;

  constructor(sink: DatagramSink, apid: number) {
    if (sink.wait && !sink.buffers.allocateSync) {
      throw new RangeError('to wait, the buffers need an allocateSync method');
    }
    this.#sink = sink;
    const timestamp: Timestamp = { seconds: 0, microseconds: 0 };
    this.#placed = { offset: 0, length: 0, apid, timestamp, events: 0 };
  }

  post(bytes: Uint8Array, timestamp: Timestamp, events: number): void {
    this.#placed.timestamp = timestamp;
    this.#placed.events = events;
    if (!this.#tryPlace(bytes)) this.#held = bytes.slice();
  }

  /** Posts the datagram that was held back, if there is one. */
  drain(): void {
    const held = this.#held;
    if (!held || this.#tryPlace(held)) return;
    const detail = `the buffers have no room for a datagram of ${held.length} bytes; free some, or give larger ones, and call again`;
    throw new WriterError('LSEW_NO_BUFFER', detail);
  }

  #tryPlace(bytes: Uint8Array): boolean {
    const { buffers, wait } = this.#sink;
    const offset = wait ? buffers.allocateSync!(bytes.length) : buffers.tryAllocate(bytes.length);
    if (offset === undefined) return false;
    buffers.bytes.set(bytes, offset);
    this.#held = undefined;
    this.#placed.offset = offset;
    this.#placed.length = bytes.length;
    settled("a sink's post", this.#sink.post(this.#placed));
    return true;
  }
}
