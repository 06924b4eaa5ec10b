import { checkWait, type WaitOptions } from '@glast/pbs';
import { MemoryError } from '../error.js';
import { Doorbell } from './doorbell.js';
import {
  advance,
  type ChannelHandle,
  closeChannel,
  CLOSED,
  footprint,
  FREED,
  HEADER_BYTES,
  LAP,
  OFFSET,
  openEnd,
  PACKET_BELL,
  SENT,
  SPACE_BELL,
} from './layout.js';

const NONE = -1;

/**
 * The writing end of a channel: reserve, write in place, send.
 *
 * @group Channels
 */
export class ChannelSender implements Disposable {
  /** The memory that offsets point into. Every offset is a multiple of 8. */
  readonly buffer: SharedArrayBuffer;
  /** All of {@link ChannelSender.buffer}, as bytes. */
  readonly bytes: Uint8Array;
  /** The most that can be reserved at once. */
  readonly maxPacketSize: number;
  readonly #handle: ChannelHandle;
  readonly #control: Int32Array;
  readonly #headers: Int32Array;
  readonly #packetBell: Doorbell;
  readonly #spaceBell: Doorbell;
  #sent = 0;
  /** The receiver's position when last read. It is read again only if that leaves no room. */
  #freed = 0;
  #reserved = NONE;
  #writing = false;

  /** Opens the writing end. A channel has only one. */
  constructor(handle: ChannelHandle) {
    this.#control = openEnd(handle, 'sender');
    this.#handle = handle;
    this.buffer = handle.buffer;
    this.bytes = new Uint8Array(handle.buffer);
    this.maxPacketSize = handle.maxPacketSize;
    this.#headers = new Int32Array(handle.buffer);
    this.#packetBell = new Doorbell(this.#control, PACKET_BELL);
    this.#spaceBell = new Doorbell(this.#control, SPACE_BELL);
  }

  /** Whether either end has closed the channel. */
  get closed(): boolean {
    return Atomics.load(this.#control, CLOSED) !== 0;
  }

  /**
   * Sends a copy of `bytes` once there is room. Await it before the next.
   *
   * @returns False if the channel closes or the timeout passes first.
   */
  async write(bytes: Uint8Array, options: WaitOptions = {}): Promise<boolean> {
    if (this.#writing) throw new MemoryError('CHANNEL_STATE', 'await one write before the next');
    this.#writing = true;
    try {
      const offset = await this.reserve(bytes.length, options);
      if (offset === undefined) return false;
      this.bytes.set(bytes, offset);
      this.send();
      return true;
    } finally {
      this.#writing = false;
    }
  }

  /**
   * Reserves room for the next packet, without waiting.
   *
   * @returns The offset to write at; `undefined` if the channel is full or closed.
   * @throws {@link MemoryError} `CHANNEL_SIZE` above the largest packet; `CHANNEL_STATE` if the
   * last reservation was neither sent nor cancelled.
   */
  tryReserve(size: number): number | undefined {
    if (size >>> 0 !== size || size > this.maxPacketSize || this.#reserved !== NONE) {
      throw this.#refuseReserve(size);
    }
    if (this.closed || !this.#hasRoom(size)) return undefined;
    this.#reserved = size;
    return (this.#sent & OFFSET) + HEADER_BYTES;
  }

  /**
   * Waits for room and reserves it.
   *
   * @returns The offset to write at; `undefined` if the channel closes or the timeout passes.
   */
  async reserve(size: number, options: WaitOptions = {}): Promise<number | undefined> {
    checkWait(options);
    let offset = this.tryReserve(size);
    if (offset !== undefined) return offset;
    const ready = (): boolean => this.closed || (offset = this.tryReserve(size)) !== undefined;
    await this.#spaceBell.until(ready, options);
    return offset;
  }

  /** As {@link ChannelSender.reserve}, but blocks the thread for up to `timeout` milliseconds. */
  reserveSync(size: number, timeout?: number): number | undefined {
    return this.tryReserve(size) ?? this.#blockForRoom(size, timeout);
  }

  /**
   * Sends the first `length` bytes of the reservation, by default all, and gives up the rest.
   *
   * @throws {@link MemoryError} `CHANNEL_STATE` with no reservation; `CHANNEL_SIZE` beyond it.
   */
  send(length: number = this.#reserved): void {
    if (length >>> 0 !== length || length > this.#reserved) throw this.#refuseSend(length);
    this.#headers[(this.#sent & OFFSET) >> 2] = length;
    this.#sent = advance(this.#sent, length, this.#handle.capacity);
    this.#reserved = NONE;
    Atomics.store(this.#control, SENT, this.#sent);
    this.#packetBell.ring();
  }

  /**
   * Gives up the reservation. The next one has the same offset and keeps what was written, so
   * cancelling and reserving more makes a packet grow in place.
   */
  cancel(): void {
    this.#reserved = NONE;
  }

  /** Says that nothing more will come. The receiver still gets all that was sent. */
  close(): void {
    closeChannel(this.#handle);
  }

  /** The same as {@link ChannelSender.close}, for `using`. */
  [Symbol.dispose](): void {
    this.close();
  }

  #blockForRoom(size: number, timeout?: number): number | undefined {
    this.#spaceBell.blockUntil(() => this.closed || this.#hasRoom(size), timeout);
    return this.tryReserve(size);
  }

  #hasRoom(size: number): boolean {
    if (this.#fits(size)) return true;
    this.#freed = Atomics.load(this.#control, FREED);
    return this.#fits(size);
  }

  #fits(size: number): boolean {
    // On the receiver's lap, the rest of the ring and the whole overflow area lie ahead.
    if (((this.#sent ^ this.#freed) & LAP) === 0) return true;
    return (this.#sent & OFFSET) + footprint(size) <= (this.#freed & OFFSET);
  }

  #refuseReserve(size: number): MemoryError {
    return this.#reserved === NONE
      ? new MemoryError(
          'CHANNEL_SIZE',
          `cannot reserve ${size} bytes: this channel's maxPacketSize is ${this.maxPacketSize}`,
        )
      : new MemoryError('CHANNEL_STATE', 'send or cancel one reservation before making the next');
  }

  #refuseSend(length: number): MemoryError {
    return this.#reserved === NONE
      ? new MemoryError('CHANNEL_STATE', 'nothing to send: reserve a packet first')
      : new MemoryError(
          'CHANNEL_SIZE',
          `cannot send ${length} bytes of ${this.#reserved} reserved`,
        );
  }
}
