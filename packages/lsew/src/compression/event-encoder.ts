import { BitWriter } from '@glast/ldt';
import {
  type CompressionLevel,
  DEFAULT_LEVEL,
  EVENT_PARTS,
  type EventPart,
  isCompressionLevel,
  MAX_EVENT_WORDS,
  MAX_SIDE_WORDS,
  MAX_STREAM_EVENTS,
  MAX_STREAM_WORDS,
  ReusedBytes,
} from '@glast/lsf';
import { STREAM_HEADER_BYTES, STREAM_VERSION } from '@glast/lsf/compression/models';
import { checkRange } from '@glast/status';
import { EventPacker, type Packer } from './event-packer.js';
import { PART } from './part-meter.js';

const NO_WORDS = new Uint32Array(0);

/**
 * Packs events into a stream that decodes alone. Any words at all come back exactly; those that
 * make sense as an event come out smaller. Make one and reuse it: it allocates nothing per event.
 *
 * The stream has no checksum of its own. The datagram around it has one.
 *
 * @group Compression
 */
export class EventEncoder {
  /** Made when first needed, since level 0 has no use for models. */
  #packer: Packer | undefined;
  /** The events at level 0. */
  readonly #stream = new BitWriter();
  /** All but the header, once the stream is closed. */
  #body = new ReusedBytes(this.#stream.buffer);
  #level: CompressionLevel = 0;
  #capacity = Infinity;
  #count = 0;
  #words = 0;
  #state: 'open' | 'full' | 'closed' = 'open';

  /**
   * Starts the first stream, as {@link EventEncoder.reset} does.
   *
   * @param packer - Codes the events in place of a new {@link EventPacker}.
   */
  constructor(level: CompressionLevel = DEFAULT_LEVEL, capacity = Infinity, packer?: Packer) {
    this.#packer = packer;
    this.reset(level, capacity);
  }

  /** Starts a stream that will take at most `capacity` bytes. Empty, it takes up to 18. */
  reset(level: CompressionLevel, capacity = Infinity): void {
    if (!isCompressionLevel(level))
      throw new RangeError(`The level must be 0, 1 or 2, not ${String(level)}`);
    this.#level = level;
    this.#capacity = capacity;
    this.#count = this.#words = 0;
    this.#state = 'open';
    this.#stream.rewind();
    if (level > 0) {
      (this.#packer ??= new EventPacker()).reset(level === 1, capacity - STREAM_HEADER_BYTES);
    }
  }

  /** The events in the stream. */
  get count(): number {
    return this.#count;
  }

  /** The most bytes that {@link EventEncoder.finish} would give now. */
  get size(): number {
    return (
      STREAM_HEADER_BYTES + (this.#level === 0 ? this.#stream.byteLength : this.#packer!.measure())
    );
  }

  /**
   * Adds the event in `words` from `start` up to `end`.
   *
   * @param side - Words that travel with the event. Each position has a model of its own, so keep
   * one meaning at one position, and make the usual value small or recurrent.
   * @returns False if the event does not fit. It is left out and the stream takes no more: finish
   * it, reset, and add the event again.
   */
  tryAdd(
    words: Uint32Array,
    start = 0,
    end: number = words.length,
    side: Uint32Array = NO_WORDS,
    sideLength: number = side.length,
  ): boolean {
    checkSpan('An event', words, start, end, MAX_EVENT_WORDS);
    checkSpan('Side data', side, 0, sideLength, MAX_SIDE_WORDS);
    if (this.#state !== 'open') return false;
    const total = this.#words + end - start + sideLength;
    const fits =
      this.#count < MAX_STREAM_EVENTS &&
      total <= MAX_STREAM_WORDS &&
      (this.#level === 0
        ? this.#tryStore(words, start, end, side, sideLength)
        : this.#packer!.tryAdd(words, start, end, side, sideLength));
    if (!fits) {
      this.#state = 'full';
      return false;
    }
    this.#count++;
    this.#words = total;
    return true;
  }

  /** Ends the stream, and gives a copy of it. */
  finish(): Uint8Array {
    const bytes = new Uint8Array(this.close());
    this.copyTo(bytes);
    return bytes;
  }

  /** Ends the stream, and gives its length in bytes. {@link EventEncoder.copyTo} then gives those. */
  close(): number {
    const packer = this.#level > 0 ? this.#packer : undefined;
    const length = packer ? packer.close() : this.#stream.byteLength;
    const bytes = packer ? packer.bytes : this.#stream.buffer;
    if (bytes !== this.#body.bytes) this.#body = new ReusedBytes(bytes);
    this.#body.length = length;
    this.#state = 'closed';
    return STREAM_HEADER_BYTES + length;
  }

  /** Copies the closed stream into `target`, from `at` on. */
  copyTo(target: Uint8Array, at = 0): void {
    if (this.#state !== 'closed') throw new RangeError('Close the stream before it is copied');
    this.#body.copyTo(target, checkRange('at', at, 0, target.length) + STREAM_HEADER_BYTES);
    target[at] = STREAM_VERSION;
    target[at + 1] = this.#level;
    target[at + 2] = this.#count >> 8;
    target[at + 3] = this.#count;
  }

  /** The bytes that each part of the events takes in this stream. At level 0 all are `raw`. */
  bytesByPart(): Record<EventPart, number> {
    const bits = new Int32Array(EVENT_PARTS.length);
    this.saveBitsByPart(bits);
    const sizes = EVENT_PARTS.map((part, index) => [part, bits[index]! / 8]);
    return Object.fromEntries(sizes) as Record<EventPart, number>;
  }

  /** Writes the bits that each part takes in this stream into `bits`, in the order of `EVENT_PARTS`. */
  saveBitsByPart(bits: Int32Array): void {
    if (this.#level > 0) bits.set(this.#packer!.bitsByPart);
    else bits.fill(0, 0, EVENT_PARTS.length)[PART.raw] = 8 * (this.size - STREAM_HEADER_BYTES);
  }

  #tryStore(
    words: Uint32Array,
    start: number,
    end: number,
    side: Uint32Array,
    sideLength: number,
  ): boolean {
    if (this.size + 4 * (1 + sideLength + end - start) > this.#capacity) return false;
    this.#stream.write(sideLength, 16);
    this.#stream.write(end - start, 16);
    this.#stream.writeWords(side, 0, sideLength);
    this.#stream.writeWords(words, start, end);
    return true;
  }
}

function checkSpan(
  name: string,
  words: Uint32Array,
  start: number,
  end: number,
  most: number,
): void {
  if (start >>> 0 !== start || end >>> 0 !== end || start > end || end > words.length) {
    throw new RangeError(`${name} from ${start} to ${end} is not within its ${words.length} words`);
  }
  if (end - start > most)
    throw new RangeError(`${name} may have ${most} words, not ${end - start}`);
}
