import type { BlockSink, BlockSource } from './block-source.js';

/** Cuts a stream with no markers into blocks, by their length alone. */
export class BlockCutter implements BlockSource {
  readonly #sink: BlockSink;
  readonly #padding: number;
  /** The position in the input of the block being filled. */
  #start: number;
  #position = 0;

  constructor(sink: BlockSink, offset: number, padding: number) {
    this.#sink = sink;
    this.#start = offset;
    this.#padding = padding;
  }

  push(chunk: Uint8Array): void {
    const sink = this.#sink;
    const { block } = sink;
    const base = this.#position;
    this.#position += chunk.length;
    while (this.#start < this.#position) {
      const from = this.#start - base;
      block.set(chunk.subarray(Math.max(0, from), from + block.length), Math.max(0, -from));
      if (from + block.length > chunk.length) return;
      const bitOffset = 8 * this.#start;
      this.#start += block.length + this.#padding;
      sink.examine();
      sink.take({ bitOffset, inverted: false, markerErrors: 0, searched: false });
    }
  }

  end(): void {
    const left = this.#position - this.#start;
    if (left > 0) this.#sink.skip(8 * this.#start, 8 * left, false);
  }
}
