import { BitWriter } from '@glast/ldt';
import { type CompressionLevel, EVENT_PARTS, type EventPart, MAX_STREAM_EVENTS } from '@glast/lsf';

const NO_WORDS = new Uint32Array(0);

/** Packs events into one stream that decodes alone. */
export class EventEncoder {
  readonly #writer = new BitWriter();
  #capacity = Infinity;
  #count = 0;

  constructor() {
    this.reset(0);
  }

  /** Starts a stream that will take at most `capacity` bytes. */
  reset(level: CompressionLevel, capacity = Infinity): void {
    this.#capacity = capacity;
    this.#count = 0;
    this.#writer.rewind();
    this.#writer.write(level, 8);
    this.#writer.write(0, 24);
  }

  /** The events in the stream. */
  get count(): number {
    return this.#count;
  }

  /** The most bytes that {@link EventEncoder.finish} would give now. */
  get size(): number {
    return this.#writer.byteLength;
  }

  /** Adds an event and its side data, or leaves it out and gives `false` if it does not fit. */
  tryAdd(
    words: Uint32Array,
    start: number,
    end: number,
    side: Uint32Array = NO_WORDS,
    sideLength: number = side.length,
  ): boolean {
    if (this.#count === MAX_STREAM_EVENTS) return false;
    if (this.size + 4 * (1 + end - start + sideLength) > this.#capacity) return false;
    this.#writer.write(sideLength, 16);
    this.#writer.write(end - start, 16);
    for (let at = 0; at < sideLength; at++) this.#writer.write(side[at]!, 32);
    for (let at = start; at < end; at++) this.#writer.write(words[at]!, 32);
    this.#count++;
    return true;
  }

  /** Ends the stream. The bytes are valid until the next {@link EventEncoder.reset}. */
  finish(): Uint8Array {
    const bytes = this.#writer.bytes();
    bytes[2] = this.#count >> 8;
    bytes[3] = this.#count;
    return bytes;
  }

  /** The bytes that each part of the events takes in this stream. */
  bytesByPart(): Record<EventPart, number> {
    const sizes = Object.fromEntries(EVENT_PARTS.map((part) => [part, 0]));
    return { ...(sizes as Record<EventPart, number>), raw: this.size };
  }
}
