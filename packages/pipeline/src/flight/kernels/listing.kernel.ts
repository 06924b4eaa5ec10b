import { PacketSkimmer } from '@glast/eds';
import { openRow, phaseOfStored, ROW } from '../rows.js';

/** Gives rows to the events of a packet file, for as long as they are of the commonest kind. */
export class ListingKernel {
  /** The bytes of the memory that are yet to be listed, and where the first of them is in its file. */
  readonly bytes = { start: 0, end: 0, offset: new Float64Array(1) };

  readonly #words: Uint32Array;
  readonly #view: DataView;
  readonly #skimmer = new PacketSkimmer();

  constructor(words: Uint32Array) {
    this.#words = words;
    this.#view = new DataView(words.buffer);
  }

  /** @returns How many events it took, up to `most`. It moves `bytes.start` on over them. */
  list(row: number, rowLength: number, most: number): number {
    const { bytes } = this;
    const skimmer = this.#skimmer;
    const origin = Math.floor(bytes.offset[0]!) - bytes.start;
    let count = 0;
    for (; count < most && skimmer.take(this.#view, bytes.start, bytes.end); count++) {
      const { storedAt, length } = skimmer;
      openRow(this.#words, row, storedAt >> 2, length, phaseOfStored(false), origin + bytes.start);
      this.#words[row + ROW.scratchWord] = this.#view.getInt32(bytes.start);
      bytes.start = skimmer.after;
      row += rowLength;
    }
    return count | 0;
  }
}
