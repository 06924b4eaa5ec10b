/** How much is turned into words at a time: enough to pay for the call, and to stay in cache. */
const BLOCK_WORDS = 16_384;
const HOST_IS_LITTLE_ENDIAN = new Uint8Array(Uint32Array.of(1).buffer)[0] === 1;

/**
 * The bytes that have been pushed and not yet parsed.
 *
 * A parser looks ahead freely. A look past the end is noted in `wanted`; whatever was concluded
 * from it is then thrown away and tried again later, so chunk boundaries never change a result.
 */
export class InputWindow {
  bytes = new Uint8Array(1 << 17);
  view = new DataView(this.bytes.buffer);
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
  #loadedFrom = 0;
  #loadedTo = 0;
  #loadedLittleEndian = false;

  constructor(swapBytes?: (bytes: Uint8Array) => void) {
    this.#swapBytes = swapBytes;
  }

  append(chunk: Uint8Array): void {
    if (this.length + chunk.length > this.bytes.length) this.#makeRoom(chunk.length);
    this.bytes.set(chunk, this.length);
    this.length += chunk.length;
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

  #makeRoom(extra: number): void {
    const { position, length } = this;
    const needed = 2 * (length - position) + extra;
    if (needed > this.bytes.length) {
      const larger = new Uint8Array(2 * needed);
      larger.set(this.bytes.subarray(position, length));
      this.bytes = larger;
      this.view = new DataView(larger.buffer);
    } else {
      this.bytes.copyWithin(0, position, length);
    }
    this.base += position;
    this.length -= position;
    this.wanted &&= this.wanted - position;
    this.position = this.#loadedFrom = this.#loadedTo = 0;
  }
}
