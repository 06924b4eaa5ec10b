import { checkWait, type WaitOptions } from '@glast/pbs';
import { MemoryError } from '../error.js';
import { Doorbell } from './doorbell.js';
import {
  advance,
  type ChannelHandle,
  closeChannel,
  CLOSED,
  FREED,
  HEADER_BYTES,
  OFFSET,
  openEnd,
  PACKET_BELL,
  SENT,
  SPACE_BELL,
} from './layout.js';

/**
 * The reading end of a channel: receive, read in place, free.
 *
 * @group Channels
 */
export class ChannelReceiver implements AsyncIterable<Uint8Array>, Disposable {
  /** The memory that offsets point into. Every offset is a multiple of 8. */
  readonly buffer: SharedArrayBuffer;
  /** All of {@link ChannelReceiver.buffer}, as bytes. */
  readonly bytes: Uint8Array;
  readonly #handle: ChannelHandle;
  readonly #control: Int32Array;
  readonly #headers: Int32Array;
  readonly #packetBell: Doorbell;
  readonly #spaceBell: Doorbell;
  /** A bit for each 8 bytes of ring, set at the header of a packet received and not yet freed. */
  readonly #held: Int32Array;
  /** The sender's position when last read. It is read again only on catching up with it. */
  #sent = 0;
  #received = 0;
  #freed = 0;

  /** Opens the reading end. A channel has only one. */
  constructor(handle: ChannelHandle) {
    this.#control = openEnd(handle, 'receiver');
    this.#handle = handle;
    this.buffer = handle.buffer;
    this.bytes = new Uint8Array(handle.buffer);
    this.#headers = new Int32Array(handle.buffer);
    this.#packetBell = new Doorbell(this.#control, PACKET_BELL);
    this.#spaceBell = new Doorbell(this.#control, SPACE_BELL);
    this.#held = new Int32Array(Math.ceil(handle.capacity / 256));
  }

  /** Whether either end has closed the channel. Packets may remain. */
  get closed(): boolean {
    return Atomics.load(this.#control, CLOSED) !== 0;
  }

  /** Whether the channel is closed and every packet has been received. */
  get ended(): boolean {
    return this.closed && !this.#hasPacket();
  }

  /** Takes the next packet without waiting, and returns its offset; `undefined` if none is there. */
  tryReceive(): number | undefined {
    if (!this.#hasPacket()) return undefined;
    const header = this.#received & OFFSET;
    this.#held[header >> 8]! |= 1 << (header >> 3);
    this.#received = this.#after(this.#received);
    return header + HEADER_BYTES;
  }

  /**
   * Waits for the next packet.
   *
   * @returns Its offset; `undefined` if the channel has ended or the timeout passes.
   */
  async receive(options: WaitOptions = {}): Promise<number | undefined> {
    checkWait(options);
    let offset = this.tryReceive();
    if (offset !== undefined) return offset;
    const ready = (): boolean => this.ended || (offset = this.tryReceive()) !== undefined;
    await this.#packetBell.until(ready, options);
    return offset;
  }

  /** As {@link ChannelReceiver.receive}, but blocks the thread for up to `timeout` milliseconds. */
  receiveSync(timeout?: number): number | undefined {
    return this.tryReceive() ?? this.#blockForPacket(timeout);
  }

  /** The length in bytes of a packet that was received and not yet freed. */
  lengthOf(offset: number): number {
    return this.#headers[this.#headerOf(offset) >> 2]!;
  }

  /** The bytes of a packet, in place. They are valid until it is freed. */
  view(offset: number): Uint8Array {
    return this.bytes.subarray(offset, offset + this.lengthOf(offset));
  }

  /**
   * Gives a packet back. Any order will do, but the sender gets the space only once all earlier
   * packets are free too.
   *
   * @throws {@link MemoryError} `CHANNEL_MISS` unless a received, unfreed packet starts there.
   */
  free(offset: number): void {
    const header = this.#headerOf(offset);
    this.#held[header >> 8]! ^= 1 << (header >> 3);
    let freed = this.#freed;
    while (freed !== this.#received && !this.#isHeld(freed & OFFSET)) freed = this.#after(freed);
    if (freed === this.#freed) return;
    this.#freed = freed;
    Atomics.store(this.#control, FREED, freed);
    this.#spaceBell.ring();
  }

  /** Tells the sender to stop: it can reserve no more. */
  close(): void {
    closeChannel(this.#handle);
  }

  /** The same as {@link ChannelReceiver.close}, for `using`. */
  [Symbol.dispose](): void {
    this.close();
  }

  /**
   * Yields a copy of each packet, yours to keep, until the channel ends. Leaving the loop early closes
   * the channel.
   */
  async *packets(): AsyncGenerator<Uint8Array, void> {
    for await (const packet of this) yield packet.slice();
  }

  /**
   * Like {@link ChannelReceiver.packets}, with no copy. Each packet is freed when the loop moves on,
   * and the sender then writes over it.
   */
  async *[Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    try {
      for (;;) {
        const offset = this.tryReceive() ?? (await this.receive());
        if (offset === undefined) return;
        yield this.view(offset);
        this.free(offset);
      }
    } finally {
      this.close();
    }
  }

  #blockForPacket(timeout?: number): number | undefined {
    this.#packetBell.blockUntil(() => this.closed || this.#hasPacket(), timeout);
    return this.tryReceive();
  }

  #hasPacket(): boolean {
    if (this.#received === this.#sent) this.#sent = Atomics.load(this.#control, SENT);
    return this.#received !== this.#sent;
  }

  #after(position: number): number {
    return advance(position, this.#headers[(position & OFFSET) >> 2]!, this.#handle.capacity);
  }

  #isHeld(header: number): boolean {
    return ((this.#held[header >> 8] ?? 0) & (1 << (header >> 3))) !== 0;
  }

  #headerOf(offset: number): number {
    const header = offset - HEADER_BYTES;
    if ((header & ~7) !== header || !this.#isHeld(header)) {
      throw new MemoryError(
        'CHANNEL_MISS',
        `no received packet starts at offset ${offset}: it is already freed, or from elsewhere`,
      );
    }
    return header;
  }
}
