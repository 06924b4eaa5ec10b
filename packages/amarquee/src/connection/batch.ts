import { asMarqueeError, MarqueeError, Status } from '../status.js';
import type { Link } from './link.js';
import type { Data } from './contents.js';

const LAST_ID = 2 ** 31 - 1;

/**
 * What to report about a batch, in messages that carry its id.
 *
 * @group Batches and messages
 */
export interface GoOptions {
  /**
   * A `ping`, once the hub has run the batch and queued its updates for all watchers.
   *
   * @remarks C: `QGOF_SYNC`
   */
  readonly sync?: boolean;
  /**
   * A `sent`, once the batch has been handed to TCP.
   *
   * @remarks C: `QGOF_NOTIFY`
   */
  readonly notify?: boolean;
}

export function bytesOf(data: Data): Uint8Array {
  if (typeof data === 'string') return Buffer.from(data);
  if (data instanceof Uint8Array) return data;
  throw new MarqueeError(Status.MALFORMED_KEY, 'Data must be a Uint8Array or a string.');
}

/** Numbers a session's operations, and keeps them until they are sent. */
export class Batch {
  /** Why the last operation that gave 0 did so. */
  lastError: MarqueeError | undefined;
  /** The operations, and their bytes, that are queued or waiting for the link to open. */
  length = 0;
  bytes = 0;
  /** Sees the bytes of each operation as it leaves, and gives those to send in its place. */
  onLeaving: ((operation: Uint8Array) => Uint8Array[]) | undefined;
  readonly #link: Link;
  #lastId = 0;
  #ids: number[] = [];
  #parts: Uint8Array[] = [];
  /** Batches that were sent while the link was connecting. */
  #held: (() => void)[] = [];

  constructor(link: Link) {
    this.#link = link;
  }

  nextId(): number {
    return (this.#lastId = (this.#lastId % LAST_ID) + 1);
  }

  /** Queues the bytes that `build` makes for the next id. Gives that id, or 0 if it cannot. */
  add(build: (id: number) => Uint8Array): number {
    try {
      if (this.#link.state === 'closed') throw this.#link.unavailable;
      const bytes = build((this.#lastId % LAST_ID) + 1);
      const { socket, maxBuffered } = this.#link;
      if (this.bytes + bytes.length + (socket?.writableLength ?? 0) > maxBuffered) {
        const detail = `Over ${maxBuffered} bytes would be unsent. Wait until earlier ones have left.`;
        throw new MarqueeError(Status.NO_CLIENT_MEM, detail);
      }
      this.#parts.push(bytes);
      this.#ids.push(this.nextId());
      this.length++;
      this.bytes += bytes.length;
      return this.#lastId;
    } catch (error) {
      this.lastError = asMarqueeError(error);
      return 0;
    }
  }

  /**
   * Sends the queue and then `trailer`. With no link, each operation gets an error message, except
   * the one with the id `awaited`. `done` hears when the bytes have been handed to TCP, or why not.
   */
  send(trailer?: Uint8Array, done?: (error?: MarqueeError) => void, awaited?: number): void {
    const link = this.#link;
    const [ids, parts] = [this.#ids, this.#parts];
    [this.#ids, this.#parts] = [[], []];
    const transmit = (): void => {
      this.length -= ids.length;
      for (const part of parts) this.bytes -= part.length;
      if (link.state === 'open') {
        if (trailer) parts.push(trailer);
        const leaving = this.onLeaving ? parts.flatMap(this.onLeaving) : parts;
        return link.write(leaving.length === 1 ? leaving[0]! : Buffer.concat(leaving), done);
      }
      const error = link.unavailable;
      for (const id of ids) if (id !== awaited) link.postError(id, error);
      done?.(error);
    };
    if (this.#held.push(transmit) === 1 || link.state !== 'connecting') this.#release();
  }

  #release(): void {
    if (this.#link.state === 'connecting') void this.#link.settled.then(() => this.#release());
    else for (const transmit of this.#held.splice(0)) transmit();
  }
}
