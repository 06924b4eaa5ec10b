import type { Socket } from 'node:net';
import { viewOf } from '@glast/io';
import { HEADER_BYTES, Kind, MAX_NOTICE_BYTES, writeHeader } from './header.js';
import { type CompleteMessage, NO_DATA } from './message.js';
import { type NmsgStatus, STATUSES } from '../status.js';

/** A batch of this size is written at once, without waiting for the end of the tick. */
const BATCH_BYTES = 256 * 1024;
const SMALLEST_BUFFER = 4096;
/** A buffer grows no further than this, except to hold a single message. */
const LARGEST_BUFFER = 512 * 1024;
/** With this much unsent, the peer is behind and the writer's owner should hold back. */
const HIGH_WATER = 1024 * 1024;

/** Gathers the messages of one tick into one write, in a buffer that it reuses. */
export class FrameWriter {
  readonly #socket: Socket;
  #buffer = NO_DATA;
  #view = viewOf(NO_DATA);
  #start = 0;
  #end = 0;
  #scheduled = false;

  constructor(socket: Socket) {
    this.#socket = socket;
  }

  /** While this is so, the socket will emit `drain` or `close`. */
  get congested(): boolean {
    return this.#socket.writableLength >= HIGH_WATER && this.#socket.writableNeedDrain;
  }

  write(kind: Kind, message: CompleteMessage): void {
    const size = HEADER_BYTES + message.data.length;
    if (this.#end + size > this.#buffer.length) this.#makeRoom(size);
    writeHeader(this.#view, this.#end, kind, message);
    this.#buffer.set(message.data, this.#end + HEADER_BYTES);
    this.#end += size;
    if (this.#end - this.#start >= BATCH_BYTES) this.flush();
    else if (!this.#scheduled) {
      this.#scheduled = true;
      process.nextTick(this.#flushLater);
    }
  }

  farewell(status: NmsgStatus, reason: string): void {
    const data = Buffer.from(reason).subarray(0, MAX_NOTICE_BYTES);
    this.write(Kind.farewell, {
      function: 0,
      parameter: 0,
      status: STATUSES.indexOf(status),
      data,
    });
    this.flush();
  }

  flush(): void {
    if (this.#end === this.#start) return;
    if (this.#socket.writable) this.#socket.write(this.#buffer.subarray(this.#start, this.#end));
    // Bytes that the kernel has not taken yet must stay as they are.
    if (this.#socket.writableLength === 0) this.#end = 0;
    this.#start = this.#end;
    if (this.#buffer.length > LARGEST_BUFFER) this.#use(NO_DATA);
  }

  readonly #flushLater = (): void => {
    this.#scheduled = false;
    this.flush();
  };

  #makeRoom(size: number): void {
    this.flush();
    if (this.#end + size <= this.#buffer.length && this.#buffer.length >= BATCH_BYTES) return;
    const grown = Math.min(Math.max(2 * this.#buffer.length, SMALLEST_BUFFER), LARGEST_BUFFER);
    this.#use(Buffer.allocUnsafeSlow(Math.max(size, grown)));
  }

  #use(buffer: Buffer): void {
    this.#buffer = buffer;
    this.#view = viewOf(buffer);
    this.#start = this.#end = 0;
  }
}
