import { Duplex } from 'node:stream';
import type { ParserOptions } from '../parser/options.js';
import { PacketParser } from '../parser/parser.js';

/**
 * A Node stream from bytes to packets that own their bytes, for `pipe` and `pipeline`.
 *
 * @group Reading
 */
export class PacketStream extends Duplex {
  readonly #parser: PacketParser;
  #requestChunk: (() => void) | undefined;
  #isWanted = false;
  #hasEnded = false;

  /** @throws `CcsdsError` `CCSDS_ARGUMENT` for an option out of range. */
  constructor(options: ParserOptions = {}) {
    // Packets are parsed only on demand, because a stream that fails discards what it has queued.
    super({ readableObjectMode: true, readableHighWaterMark: 0 });
    this.#parser = new PacketParser(options);
  }

  /** @internal */
  override _write(chunk: Uint8Array, _encoding: string, done: () => void): void {
    this.#parser.push(chunk);
    this.#requestChunk = done;
    this.#serve();
  }

  /** @internal */
  override _final(done: () => void): void {
    this.#parser.end();
    this.#hasEnded = true;
    done();
    this.#serve();
  }

  /** @internal */
  override _read(): void {
    this.#isWanted = true;
    this.#serve();
  }

  #serve(): void {
    if (!this.#isWanted) return;
    let packet;
    try {
      packet = this.#parser.next();
    } catch (error) {
      this.destroy(error as Error);
      return;
    }
    if (packet || this.#hasEnded) {
      this.#isWanted = false;
      this.push(packet?.copy() ?? null);
      return;
    }
    const requestChunk = this.#requestChunk;
    this.#requestChunk = undefined;
    requestChunk?.();
  }
}
