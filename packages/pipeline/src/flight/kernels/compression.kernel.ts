import { EventPacker } from '@glast/lsew';
import { MAX_SIDE_WORDS } from '@glast/lsf';

/**
 * Room for the worst that the longest event can make. Usual events touch a twentieth of it, and a
 * datagram that came near would be closed early.
 */
const LIMITS = { symbols: 4 << 20, bytes: 2 << 20 };

/** An {@link EventPacker} whose arrays stay in one place. */
export class CompressionKernel {
  /** The side words of the event to add. */
  readonly side: Uint32Array = new Uint32Array(MAX_SIDE_WORDS);
  readonly bitsByPart: Int32Array;
  readonly bytes: Uint8Array;

  readonly #words: Uint32Array;
  readonly #packer = new EventPacker(LIMITS);

  constructor(words: Uint32Array) {
    this.#words = words;
    this.bitsByPart = this.#packer.bitsByPart;
    this.bytes = this.#packer.bytes;
  }

  reset(fast: boolean, capacity: number): void {
    this.#packer.reset(fast, capacity);
  }

  /** @param outlineAt - Where the event's outline is saved, or -1 if it has none. */
  tryAdd(start: number, end: number, sideLength: number, outlineAt: number): boolean {
    return this.#packer.tryAdd(this.#words, start, end, this.side, sideLength, outlineAt);
  }

  measure(): number {
    return this.#packer.measure() | 0;
  }

  close(): number {
    return this.#packer.close() | 0;
  }
}
