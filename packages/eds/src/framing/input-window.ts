import { viewOf } from '@glast/io';

/** How much is turned into words at a time: enough to pay for the call, and to stay in cache. */
const BLOCK_WORDS = 16_384;
/** The least that is copied from a chunk to finish a unit that began in the one before. */
const SEAM_BYTES = 256;
const NOTHING: Uint8Array = new Uint8Array(0);
const HOST_IS_LITTLE_ENDIAN = new Uint8Array(Uint32Array.of(1).buffer)[0] === 1;

/**
 * The bytes that have been fed and not yet parsed. The window lies on the caller's chunk, and moves
 * to a buffer of its own only for what crosses from one chunk to the next.
 *
 * A parser looks ahead freely. A look past the end is noted in `wanted`; whatever was concluded
 * from it is then thrown away and tried again later, so chunk boundaries never change a result.
 */
export class InputWindow {
  bytes: Uint8Array = NOTHING;
  view: DataView = viewOf(NOTHING);
  /** The first byte not yet parsed, and the end of those held. */
  position = 0;
  length = 0;
  /** The offset in the input of `bytes[0]`. */
  base = 0;
  /** Whether there will be no more input. */
  ended = false;
  /** The `length` that the first look past the end needed, or 0. */
  wanted = 0;
  /** Where `load` puts words. */
  words = new Uint32Array(BLOCK_WORDS);

  readonly #swapBytes: ((bytes: Uint8Array) => void) | undefined;
  #own = new Uint8Array(1 << 16);
  #ownView = viewOf(this.#own);
  #chunk: Uint8Array = NOTHING;
  /** The bytes of the chunk that have come into the window. */
  #taken = 0;
  #loadedFrom = 0;
  #loadedTo = 0;
  #loadedLittleEndian = false;

  constructor(swapBytes?: (bytes: Uint8Array) => void) {
    this.#swapBytes = swapBytes;
  }

  /** Whether `bytes` is the chunk itself. */
  get isOnChunk(): boolean {
    return this.bytes === this.#chunk;
  }

  feed(chunk: Uint8Array): void {
    this.#checkUsedUp();
    this.#chunk = chunk;
  }

  end(): void {
    this.#checkUsedUp();
    this.ended = true;
    this.wanted = 0;
  }

  /** Brings more of the chunk into the window. False, and the chunk is let go, if it has no more. */
  refill(): boolean {
    const chunk = this.#chunk;
    const taken = this.#taken;
    const unparsed = this.length - this.position;
    if (taken === chunk.length) {
      if (this.isOnChunk) this.#moveToOwn(0);
      this.#chunk = NOTHING;
      this.#taken = 0;
      return false;
    }
    if (unparsed <= taken) {
      this.#moveTo(chunk, viewOf(chunk), taken - unparsed);
      this.length = this.#taken = chunk.length;
      return true;
    }
    const more = Math.max(this.wanted - this.length, unparsed, SEAM_BYTES);
    const piece = chunk.subarray(taken, taken + more);
    if (this.length + piece.length > this.bytes.length) this.#moveToOwn(piece.length);
    this.bytes.set(piece, this.length);
    this.length += piece.length;
    this.#taken += piece.length;
    return true;
  }

  /** Whether the bytes before `end` are held. */
  has(end: number): boolean {
    if (end <= this.length) return true;
    if (!this.ended) this.wanted ||= end;
    return false;
  }

  /** The word at a byte position, or 0 past the end. */
  word(at: number, littleEndian: boolean): number {
    return this.has(at + 4) ? this.view.getUint32(at, littleEndian) : 0;
  }

  /** A big-endian word as a signed number, which engines never box. */
  bits(at: number): number {
    return this.has(at + 4) ? this.view.getInt32(at) : 0;
  }

  /** Puts `count` held words from byte `at` into `words`, and returns the index of the first. */
  load(at: number, count: number, littleEndian: boolean): number {
    const ahead = at - this.#loadedFrom;
    const covered = ahead >= 0 && (ahead & 3) === 0 && at + 4 * count <= this.#loadedTo;
    if (covered && littleEndian === this.#loadedLittleEndian) return ahead >> 2;
    // Going well past `count` keeps a search through many long, overlapping candidates linear.
    const generous = Math.max(2 * count, BLOCK_WORDS);
    this.#convert(at, Math.min(generous, (this.length - at) >> 2), littleEndian);
    return 0;
  }

  #convert(at: number, count: number, littleEndian: boolean): void {
    if (count > this.words.length) this.words = new Uint32Array(2 * count);
    const { words, view } = this;
    const swapped = littleEndian !== HOST_IS_LITTLE_ENDIAN;
    if (swapped && !this.#swapBytes) {
      for (let index = 0; index < count; index++) {
        words[index] = view.getInt32(at + 4 * index, littleEndian);
      }
    } else {
      const target = new Uint8Array(words.buffer, 0, 4 * count);
      target.set(this.bytes.subarray(at, at + 4 * count));
      if (swapped) this.#swapBytes?.(target);
    }
    this.#loadedFrom = at;
    this.#loadedTo = at + 4 * count;
    this.#loadedLittleEndian = littleEndian;
  }

  #checkUsedUp(): void {
    if (this.#chunk !== NOTHING) throw new Error('take all events of the last chunk first');
  }

  /** Puts the unparsed bytes at the start of the window's own buffer, with room for `extra`. */
  #moveToOwn(extra: number): void {
    const unparsed = this.bytes.subarray(this.position, this.length);
    const needed = 2 * unparsed.length + extra;
    if (needed > this.#own.length) {
      this.#own = new Uint8Array(2 * needed);
      this.#ownView = viewOf(this.#own);
    }
    this.#own.set(unparsed);
    this.#moveTo(this.#own, this.#ownView, 0);
  }

  /** Goes on in `bytes`, which has the unparsed bytes at `position`. */
  #moveTo(bytes: Uint8Array, view: DataView, position: number): void {
    const shift = this.position - position;
    this.bytes = bytes;
    this.view = view;
    this.base += shift;
    this.position = position;
    this.length -= shift;
    this.wanted &&= this.wanted - shift;
    this.#loadedFrom = this.#loadedTo = 0;
  }
}
