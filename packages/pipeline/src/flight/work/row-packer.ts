import type { Packer } from '@glast/lsew';
import type { CompressionKernel } from '../kernels/compression.kernel.js';
import { PHASE, ROW, type Rows } from '../rows.js';

/**
 * Has a datagram writer's events coded by the kernel, with what their rows know of them.
 * They must lie in the rows' memory, which is the only one that the kernel can read.
 */
export class RowPacker implements Packer {
  readonly bitsByPart: Int32Array;
  readonly bytes: Uint8Array;
  /** The row of the event that the writer is given next. */
  row = 0;

  readonly #rows: Rows;
  readonly #kernel: CompressionKernel;

  constructor(rows: Rows, kernel: CompressionKernel) {
    this.#rows = rows;
    this.#kernel = kernel;
    this.bitsByPart = kernel.bitsByPart;
    this.bytes = kernel.bytes;
  }

  reset(fast: boolean, capacity: number): void {
    this.#kernel.reset(fast, capacity);
  }

  tryAdd(
    words: Uint32Array,
    start: number,
    end: number,
    side: Uint32Array,
    length: number,
  ): boolean {
    const { row } = this;
    const kernel = this.#kernel;
    for (let at = 0; at < length; at++) kernel.side[at] = side[at]!;
    const outline = words[row + ROW.phase] === PHASE.sound ? row + this.#rows.layout.outline : -1;
    return Boolean(kernel.tryAdd(start, end, length, outline));
  }

  measure(): number {
    return this.#kernel.measure();
  }

  close(): number {
    return this.#kernel.close();
  }
}
