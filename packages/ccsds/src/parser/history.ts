import { COUNT_MASK, SequenceFlags } from '../header.js';

const IDENTITIES = 1 << 13;
const SHAPES = 4 * IDENTITIES;

/**
 * What the packets read so far were like. A packet's identity is the first 16 bits of its header,
 * and its shape the first 18, which add the sequence flags.
 */
export class History {
  readonly #shortest = new Int32Array(SHAPES);
  readonly #longest = new Int32Array(SHAPES);
  readonly #counts = new Int16Array(IDENTITIES);
  /** A bit for each pairing of packet type and secondary header flag. */
  #styles = 0;

  get isEmpty(): boolean {
    return this.#styles === 0;
  }

  learn(shape: number, size: number): void {
    this.#shortest[shape] = Math.min(this.#shortest[shape] || size, size);
    this.#longest[shape] = Math.max(this.#longest[shape]!, size);
    this.#styles |= 1 << (shape >> 13);
  }

  /** Remembers the count in the first word of a header. */
  noteCount(word: number): void {
    this.#counts[word >>> 16] = word & COUNT_MASK;
  }

  lastCount(identity: number): number {
    return this.#counts[identity]!;
  }

  /** Whether the identity has been seen; for a continuation, in a segmented group. */
  knows(shape: number): boolean {
    const longest = this.#longest;
    const base = shape & ~3;
    const isSegmented = (longest[base]! | longest[base + 1]! | longest[base + 2]!) !== 0;
    if (isSegmented || (shape & 3) === SequenceFlags.continuation) return isSegmented;
    return longest[base + SequenceFlags.unsegmented] !== 0;
  }

  /** Whether the shape has been seen with this size, or with sizes on both sides of it. */
  isFamiliar(shape: number, size: number): boolean {
    return shape < SHAPES && size <= this.#longest[shape]! && size >= this.#shortest[shape]!;
  }

  /** Whether a header is familiar, going by its first word, and could not be zero fill. */
  isRoutine(word: number, size: number): boolean {
    const shape = word >>> 14;
    return shape !== 0 && this.isFamiliar(shape, size);
  }

  longest(shape: number): number {
    return this.#longest[shape]!;
  }

  /** Whether any packet has had this type and secondary header flag. */
  knowsStyle(shape: number): boolean {
    return (this.#styles & (1 << (shape >> 13))) !== 0;
  }
}
