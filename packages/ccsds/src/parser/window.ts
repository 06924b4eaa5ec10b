import { viewOf } from '@glast/io';

const LEAST_STITCH_BYTES = 512;

/**
 * A contiguous view of a stream that arrives in chunks. It is the caller's chunk itself wherever
 * possible; only the bytes around a seam are copied.
 */
export class Window {
  bytes: Uint8Array = new Uint8Array(0);
  view: DataView = viewOf(this.bytes);
  /** How much of `bytes` is filled. */
  length = 0;
  /** The position of `bytes` in the stream. */
  base = 0;
  /** How many bytes have been pushed. */
  total = 0;
  closed = false;
  #chunk: Uint8Array | undefined;
  #seam: Uint8Array = this.bytes;

  /** The position in the stream up to which bytes are shown. */
  get end(): number {
    return this.base + this.length;
  }

  /** Whether the stream ends where the window does. */
  get isFinal(): boolean {
    return this.closed && this.end === this.total;
  }

  /** Whether `bytes` is the caller's chunk, and not a copy. */
  get isInPlace(): boolean {
    return this.bytes !== this.#seam;
  }

  /** Starts on another stream. */
  reset(): void {
    this.#chunk = undefined;
    this.#show(this.#seam);
    this.length = this.base = this.total = 0;
    this.closed = false;
  }

  /** Takes the next chunk. Bytes before the stream position `keep` are no longer wanted. */
  push(chunk: Uint8Array, keep: number): void {
    while (this.#chunk) this.extend(keep, this.total);
    // A Buffer's slice() does not copy, and two kinds of array would slow every reader.
    this.#chunk = new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length);
    this.total += chunk.length;
  }

  /**
   * Shows more of the stream, up to the position `wanted` if it can. When there is no more, it
   * saves what follows `keep`, lets go of the caller's chunk and returns false.
   */
  extend(keep: number, wanted: number): boolean {
    const chunk = this.#chunk;
    if (!chunk) return false;
    const chunkBase = this.total - chunk.length;
    const { end } = this;
    if (end === this.total) {
      if (this.bytes === chunk) {
        this.length = 0;
        this.base = keep;
        this.#append(keep, chunk.subarray(keep - chunkBase));
      }
      this.#chunk = undefined;
      return false;
    }
    if (keep >= chunkBase) {
      this.#show(chunk);
      this.base = chunkBase;
      this.length = chunk.length;
    } else {
      const until = Math.max(wanted, end + LEAST_STITCH_BYTES);
      this.#append(keep, chunk.subarray(end - chunkBase, until - chunkBase));
    }
    return true;
  }

  #append(keep: number, more: Uint8Array): void {
    if (this.length + more.length > this.#seam.length) {
      // Leaving half free makes the cost of moving bytes down constant for each byte.
      const kept = this.#seam.subarray(keep - this.base, this.length);
      const size = 2 * (kept.length + more.length);
      if (size > this.#seam.length) this.#seam = new Uint8Array(2 * size);
      this.#seam.set(kept);
      this.base = keep;
      this.length = kept.length;
    }
    this.#seam.set(more, this.length);
    this.length += more.length;
    this.#show(this.#seam);
  }

  #show(bytes: Uint8Array): void {
    if (bytes === this.bytes) return;
    this.bytes = bytes;
    this.view = viewOf(bytes);
  }
}
