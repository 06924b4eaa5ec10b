/** Smaller buffers come from Node's own pool, and share their memory with others. */
const SMALLEST = 8 * 1024;
const MOST_BUFFERS = 64;
const MOST_BYTES = 16 * 2 ** 20;

/** Keeps the data buffers of answered requests for later ones. */
export class BufferPool {
  readonly #spare: ArrayBufferLike[] = [];
  #bytes = 0;

  take(length: number): Buffer {
    if (length < SMALLEST) return Buffer.allocUnsafe(length);
    const spare = this.#spare.pop();
    this.#bytes -= spare?.byteLength ?? 0;
    if (spare === undefined || spare.byteLength < length) return Buffer.allocUnsafeSlow(length);
    return Buffer.from(spare, 0, length);
  }

  giveBack({ buffer, length }: Buffer): void {
    if (length < SMALLEST || this.#spare.length === MOST_BUFFERS) return;
    if (this.#bytes + buffer.byteLength > MOST_BYTES) return;
    this.#bytes += buffer.byteLength;
    this.#spare.push(buffer);
  }
}
