import type { LinkReader } from '@glast/ccsds-frames';
import { isDamagedInput, joinBytes } from '@glast/io';
import { type Input, inputName, readChunks } from '@glast/io/node';
import { findDatagram } from '@glast/lsf';
import { type Pass, startsLikeDownlink } from '@glast/qse';
import type { DamageLog } from '../error.js';
import type { GroundChainOptions } from './options.js';

/** Enough for a packet's header and the start of its datagram. */
const PACKET_HEAD_BYTES = 32;
/** A dozen frames show a link, and live ones should not wait for more. */
const LIVE_HEAD_BYTES = 16 << 10;

/** Opens inputs as passes, and takes the packets out of those that hold frames. */
export class PassOpener {
  /** The readers of the inputs that held frames. */
  readonly links: LinkReader[] = [];
  readonly #options: GroundChainOptions;
  readonly #damage: DamageLog;

  constructor(options: GroundChainOptions, damage: DamageLog) {
    this.#options = options;
    this.#damage = damage;
  }

  open(input: Input): Pass {
    const places = new PacketPlaces();
    return {
      name: inputName(input),
      chunks: this.#packets(input, places),
      locate: (offset) => places.locate(offset),
    };
  }

  async *#packets(input: Input, places: PacketPlaces): AsyncGenerator<Uint8Array, void> {
    const { signal, onProgress, network, onListening } = this.#options;
    const chunks = readChunks(input, { signal, onProgress, network, onListening, headed: true });
    const start = new InputStart(chunks);
    try {
      const link = await this.#findLink(start, input, places);
      if (!link) return yield* start.all();
      this.links.push(link);
      try {
        for await (const chunk of start.all()) yield link.push(chunk);
      } catch (error) {
        if (isDamagedInput(error)) yield link.end();
        throw error;
      }
      if (!signal?.aborted) yield link.end();
    } finally {
      await chunks.return();
    }
  }

  async #findLink(
    start: InputStart,
    input: Input,
    places: PacketPlaces,
  ): Promise<LinkReader | undefined> {
    // What plainly is packets need not wait for more of a slow pipe, nor for the frames' code to load.
    const first = (await start.take(PACKET_HEAD_BYTES)).subarray(0, PACKET_HEAD_BYTES);
    if (startsLikeDownlink(first) && (this.#options.live || findDatagram(first) >= 0))
      return undefined;
    const { findDownlink, HEAD_BYTES, LinkReader } = await import('@glast/ccsds-frames');
    const early = this.#options.live ? findDownlink(await start.take(LIVE_HEAD_BYTES)) : undefined;
    const link = early ?? findDownlink(await start.take(HEAD_BYTES));
    if (!link) return undefined;
    const file = inputName(input);
    return new LinkReader(
      { ...link, repeats: 'skip' },
      {
        onFault: ({ kind, offset, message }) => {
          // The count goes back where a pass is replayed or another begins. Datagrams show any loss.
          if (kind !== 'restart') this.#damage.report({ file, offset, detail: `${message}.` });
        },
        onPacket: ({ bytes, offset }) => places.add(bytes.length, offset),
      },
    );
  }
}

/** Reads ahead in an input, and then gives all of it. */
class InputStart {
  readonly #rest: AsyncGenerator<Uint8Array, void>;
  #head: Uint8Array = new Uint8Array(0);
  #failure: Error | undefined;

  constructor(rest: AsyncGenerator<Uint8Array, void>) {
    this.#rest = rest;
  }

  /** At least `bytes` from the start, unless the input has fewer. */
  async take(bytes: number): Promise<Uint8Array> {
    const parts = [this.#head];
    try {
      for (let size = this.#head.length; size < bytes;) {
        const { done, value } = await this.#rest.next();
        if (done) break;
        parts.push(new Uint8Array(value));
        size += value.length;
      }
    } catch (error) {
      if (!isDamagedInput(error)) throw error;
      this.#failure = error;
    }
    return (this.#head = joinBytes(parts));
  }

  async *all(): AsyncGenerator<Uint8Array, void> {
    yield this.#head;
    if (this.#failure) throw this.#failure;
    yield* this.#rest;
  }
}

/** Where the packets that came out of frames lay in the file of frames. */
class PacketPlaces {
  readonly #waiting: { readonly end: number; readonly offset: number }[] = [];
  #next = 0;
  #end = 0;

  add(length: number, offset: number): void {
    this.#waiting.splice(0, this.#next);
    this.#next = 0;
    this.#waiting.push({ end: (this.#end += length), offset });
  }

  /** Offsets are asked for in order, so those before are forgotten. */
  locate(offset: number): number {
    const waiting = this.#waiting;
    while (this.#next < waiting.length - 1 && waiting[this.#next]!.end <= offset) this.#next++;
    return waiting[this.#next]?.offset ?? offset;
  }
}
