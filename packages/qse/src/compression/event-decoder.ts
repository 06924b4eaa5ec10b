import { BitReader, BitStreamError, EntropyDecoder } from '@glast/ldt';
import {
  type CompressionLevel,
  EventStreamError,
  isCompressionLevel,
  MAX_EVENT_WORDS,
  MAX_SIDE_WORDS,
  MAX_STREAM_WORDS,
} from '@glast/lsf';
import { refuse, STREAM_HEADER_BYTES, STREAM_VERSION } from '@glast/lsf/compression/models';
import { ContributionDecoder } from './contribution-decoder.js';
import { SummaryBlock } from './summary-block.js';

/**
 * Unpacks the events of a stream, one at a time, into reused buffers. Make one and reuse it: it
 * allocates nothing per event.
 *
 * Whatever the bytes, it ends in bounded time and throws only `EventStreamError`. But the stream
 * has no checksum, so check the one on its datagram first.
 *
 * @group Decompression
 */
export class EventDecoder {
  /** The current event, from word 0 up to {@link EventDecoder.length}. */
  readonly words: Uint32Array = new Uint32Array(MAX_EVENT_WORDS);
  /** Its side data, from word 0 up to {@link EventDecoder.sideLength}. */
  readonly side: Uint32Array = new Uint32Array(MAX_SIDE_WORDS);
  /** The words in the current event. */
  length = 0;
  /** The words of side data. */
  sideLength = 0;
  /** The level of the stream. */
  level: CompressionLevel = 0;
  /** The events in the stream. */
  count = 0;

  readonly #stored = new BitReader();
  readonly #input = new EntropyDecoder();
  readonly #summary = new SummaryBlock();
  /** Made when first needed, since level 0 has no use for models. */
  #contributions: ContributionDecoder | undefined;
  #start = 0;
  #left = 0;
  #wordsDecoded = 0;

  /** Starts on a first stream, if one is given. */
  constructor(bytes?: Uint8Array) {
    if (bytes) this.reset(bytes);
  }

  /** The summary block of the current event. It is read anew, into the same object, each time. */
  get summary(): SummaryBlock {
    return this.#summary.read(this.words, 0, this.length);
  }

  /** Starts on the stream that fills `bytes` from `start` up to `end`. */
  reset(bytes: Uint8Array, start = 0, end: number = bytes.length): void {
    this.#start = start;
    this.count = this.#left = this.length = this.sideLength = this.#wordsDecoded = 0;
    this.#stored.reset(bytes, start, end);
    try {
      this.#readHeader();
      if (this.level > 0) {
        this.#input.reset(bytes, start + STREAM_HEADER_BYTES, end);
        this.#contributions?.reset();
      }
      if (this.count === 0) this.#finish();
    } catch (error) {
      throw this.#explain(error, 'the start');
    }
  }

  /** Decodes the next event, or gives `false` after the last. */
  next(): boolean {
    if (this.#left === 0) return false;
    try {
      if (this.level === 0) this.#readStored();
      else this.#decompress();
      this.#wordsDecoded += this.length + this.sideLength;
      if (this.#wordsDecoded > MAX_STREAM_WORDS) refuse(`it holds over ${MAX_STREAM_WORDS} words`);
      if (this.#left === 1) this.#finish();
    } catch (error) {
      throw this.#explain(error, `event ${this.count - this.#left + 1} of ${this.count}`);
    }
    this.#left--;
    return true;
  }

  #readHeader(): void {
    const version = this.#stored.read(8);
    const level = this.#stored.read(8);
    if (version !== STREAM_VERSION || !isCompressionLevel(level)) {
      const detail = `the events are in version ${version}, level ${level}, but this release reads version ${STREAM_VERSION}, levels 0 to 2: upgrade it`;
      throw new EventStreamError('QDF_VERSION', detail, { offset: this.#start });
    }
    this.level = level;
    this.count = this.#left = this.#stored.read(16);
  }

  #readStored(): void {
    this.sideLength = this.#stored.read(16);
    this.length = this.#stored.read(16);
    if (this.sideLength > MAX_SIDE_WORDS) refuse('the side data are too long');
    this.#stored.readWords(this.side, 0, this.sideLength);
    this.#stored.readWords(this.words, 0, this.length);
  }

  #decompress(): void {
    this.#contributions ??= new ContributionDecoder(this.#input);
    this.sideLength = this.#contributions.decodeSide(this.side);
    this.length = this.#contributions.decodeEvent(this.words);
  }

  #finish(): void {
    if (this.level > 0) this.#input.finish();
    else if (this.#stored.remaining > 0) refuse('bytes follow the last event');
  }

  /** Gives up on the stream, and adds the place to an error that says it is damaged. */
  #explain(cause: unknown, place: string): unknown {
    this.#left = this.length = this.sideLength = 0;
    const damaged =
      cause instanceof BitStreamError ||
      (cause instanceof EventStreamError && cause.code === 'QDF_DAMAGED');
    if (!damaged) return cause;
    const detail = `the event stream is damaged at or before ${place} (${cause.detail})`;
    return new EventStreamError('QDF_DAMAGED', detail, { offset: this.#start, cause });
  }
}
