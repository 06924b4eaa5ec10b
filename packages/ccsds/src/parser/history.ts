import { COUNT_MASK, SequenceFlags } from '../header.js';

const IDENTITIES = 1 << 13;
const SHAPES = 4 * IDENTITIES;
/** One table is read faster than several. */
const COUNTS = 2 * SHAPES;

/**
 * What the packets read so far were like. A packet's identity is the first 16 bits of its header,
 * and its shape the first 18, which add the sequence flags.
 */
export class History {
  /** The shortest and the longest size of each shape, then the last count of each identity. */
  readonly #table = new Int32Array(COUNTS + IDENTITIES);
  /** A bit for each pairing of packet type and secondary header flag. */
  #styles = 0;

  get isEmpty(): boolean {
    return this.#styles === 0;
  }

  learn(shape: number, size: number): void {
    const table = this.#table;
    table[2 * shape] = Math.min(table[2 * shape] || size, size);
    table[2 * shape + 1] = Math.max(table[2 * shape + 1]!, size);
    this.#styles |= 1 << (shape >> 13);
  }

  /** Remembers the count in the first word of a header. */
  noteCount(word: number): void {
    this.#table[COUNTS + (word >>> 16)] = word & COUNT_MASK;
  }

  lastCount(identity: number): number {
    return this.#table[COUNTS + identity]!;
  }

  /** Whether the identity has been seen; for a continuation, in a segmented group. */
  knows(shape: number): boolean {
    const base = shape & ~3;
    const isSegmented =
      (this.longest(base) | this.longest(base + 1) | this.longest(base + 2)) !== 0;
    if (isSegmented || (shape & 3) === SequenceFlags.continuation) return isSegmented;
    return this.longest(base + SequenceFlags.unsegmented) !== 0;
  }

  /**
   * Whether the shape has been seen with this size, or with sizes on both sides of it. Shape 0 never
   * is, since it could be zero fill.
   */
  isFamiliar(shape: number, size: number): boolean {
    const table = this.#table;
    return (
      shape > 0 && shape < SHAPES && size <= table[2 * shape + 1]! && size >= table[2 * shape]!
    );
  }

  longest(shape: number): number {
    return this.#table[2 * shape + 1]!;
  }

  /** Whether any packet has had this type and secondary header flag. */
  knowsStyle(shape: number): boolean {
    return (this.#styles & (1 << (shape >> 13))) !== 0;
  }
}
