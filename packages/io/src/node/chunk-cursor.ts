/** Reads a stream of chunks by the byte or by the chunk, without ever reading ahead. */
export class ChunkCursor {
  readonly #chunks: AsyncIterator<Uint8Array>;
  #rest: Uint8Array = new Uint8Array(0);

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.#chunks = chunks[Symbol.asyncIterator]();
  }

  /** The unread part of the current chunk, or of the next. Empty only at the end. */
  async peek(): Promise<Uint8Array> {
    while (this.#rest.length === 0) {
      const next = await this.#chunks.next();
      if (next.done) break;
      this.#rest = next.value;
    }
    return this.#rest;
  }

  /** Passes over bytes that `peek` has shown. */
  advance(count: number): void {
    this.#rest = this.#rest.subarray(count);
  }

  /** A copy of the next `count` bytes, or of fewer at the end. */
  async take(count: number): Promise<Buffer> {
    const taken = Buffer.alloc(count);
    let filled = 0;
    while (filled < count) {
      const part = (await this.peek()).subarray(0, count - filled);
      if (part.length === 0) break;
      taken.set(part, filled);
      filled += part.length;
      this.advance(part.length);
    }
    return taken.subarray(0, filled);
  }

  /** Moves to the first byte that `wanted` accepts. False if the stream ends first. */
  async seek(wanted: (byte: number) => boolean): Promise<boolean> {
    for (let bytes = await this.peek(); bytes.length > 0; bytes = await this.peek()) {
      const index = bytes.findIndex(wanted);
      this.advance(index < 0 ? bytes.length : index);
      if (index >= 0) return true;
    }
    return false;
  }
}
