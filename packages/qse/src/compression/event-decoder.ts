import { BitReader } from '@glast/ldt';
import { type CompressionLevel, MAX_EVENT_WORDS, MAX_SIDE_WORDS } from '@glast/lsf';

/** Unpacks the events of one stream, one at a time, into reused buffers. */
export class EventDecoder {
  /** The current event, from word 0 up to {@link EventDecoder.length}. */
  readonly words: Uint32Array = new Uint32Array(MAX_EVENT_WORDS);
  /** The words in the current event. */
  length = 0;
  /** Its side data, from word 0 up to {@link EventDecoder.sideLength}. */
  readonly side: Uint32Array = new Uint32Array(MAX_SIDE_WORDS);
  /** The words of side data. */
  sideLength = 0;
  /** The level of the stream. */
  level: CompressionLevel = 0;
  /** The events in the stream. */
  count = 0;
  readonly #reader = new BitReader();
  #left = 0;

  /** Starts on the stream that fills `bytes` from `start` up to `end`. */
  reset(bytes: Uint8Array, start = 0, end: number = bytes.length): void {
    this.#reader.reset(bytes, start, end);
    this.level = this.#reader.read(8) as CompressionLevel;
    this.count = this.#left = this.#reader.read(24);
  }

  /** Decodes the next event, or gives `false` after the last. */
  next(): boolean {
    if (this.#left === 0) return false;
    this.#left--;
    this.sideLength = this.#reader.read(16);
    this.length = this.#reader.read(16);
    for (let at = 0; at < this.sideLength; at++) this.side[at] = this.#reader.read(32);
    for (let at = 0; at < this.length; at++) this.words[at] = this.#reader.read(32);
    return true;
  }
}
