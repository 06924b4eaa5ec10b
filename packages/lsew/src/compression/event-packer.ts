import { EventOutline } from '@glast/eds';
import { EntropyEncoder, type EntropyLimits } from '@glast/ldt';
import { MAX_CONTRIBUTIONS } from '@glast/lsf/compression/models';
import { ContributionEncoder } from './contribution-encoder.js';
import { followChain } from './follow-chain.js';
import { PartMeter } from './part-meter.js';

/**
 * What an {@link EventEncoder} has the events of a compressed stream coded by. An {@link EventPacker}
 * is one. Give your own to run that compiled to WebAssembly, as `@glast/pipeline` does.
 *
 * @group Compression
 */
export interface Packer {
  /** The bits that each part of the events takes, in the order of `EVENT_PARTS`. */
  readonly bitsByPart: Int32Array;
  /** The buffer at whose start {@link Packer.close} puts the stream. */
  readonly bytes: Uint8Array;

  /** Starts a stream of at most `capacity` bytes, at level 1 if `fast` or else at level 2. */
  reset(fast: boolean, capacity: number): void;
  /** Adds an event and its side words. After a refusal, the stream must be closed. */
  tryAdd(
    words: Uint32Array,
    start: number,
    end: number,
    side: Uint32Array,
    sideLength: number,
  ): boolean;
  /** The most bytes that {@link Packer.close} would give now. */
  measure(): number;
  /** Ends the stream, and gives its length. */
  close(): number;
}

/** No word makes more symbols. A mask of 32 bits comes nearest. */
const SYMBOLS_PER_WORD = 40;
/** What any event may make beyond that. */
const SYMBOLS_PER_EVENT = 64;

/**
 * The models and the entropy coder of an event stream, without its header or any check of arguments.
 * Most programs want an {@link EventEncoder}.
 *
 * @group Compression
 */
export class EventPacker implements Packer {
  /** {@inheritDoc Packer.bitsByPart} */
  readonly bitsByPart: Int32Array;

  readonly #output: EntropyEncoder;
  readonly #meter: PartMeter;
  readonly #contributions: ContributionEncoder;
  readonly #outline = new EventOutline(MAX_CONTRIBUTIONS);
  readonly #mostSymbols: number;
  #fast = false;
  #capacity = 0;

  /** @param limits - Fixes its buffers. An event whose symbols might not fit them is refused. */
  constructor(limits?: EntropyLimits) {
    this.#output = new EntropyEncoder(limits);
    this.#meter = new PartMeter(this.#output);
    this.#contributions = new ContributionEncoder(this.#output, this.#meter);
    this.#mostSymbols = limits?.symbols ?? Infinity;
    this.bitsByPart = this.#meter.bits;
  }

  /** {@inheritDoc Packer.bytes} */
  get bytes(): Uint8Array {
    return this.#output.bytes;
  }

  /** {@inheritDoc Packer.reset} */
  reset(fast: boolean, capacity: number): void {
    this.#fast = fast;
    this.#capacity = capacity;
    this.#output.reset();
    this.#meter.reset();
    this.#contributions.reset();
  }

  /**
   * Adds an event and its side words. After a refusal, the stream must be closed.
   *
   * @param outlineAt - Where in `words` an `EventDirectory` saved its outline of this event, or -1. That
   * spares a second walk, and changes no byte.
   */
  tryAdd(
    words: Uint32Array,
    start: number,
    end: number,
    side: Uint32Array,
    sideLength: number,
    outlineAt = -1,
  ): boolean {
    const output = this.#output;
    const symbols = SYMBOLS_PER_EVENT + SYMBOLS_PER_WORD * (end - start + sideLength);
    if (output.symbolCount + symbols > this.#mostSymbols) return false;
    const outline = this.#outline;
    if (outlineAt < 0 || !outline.restore(words, outlineAt, start))
      followChain(outline, words, start, end);
    output.mark();
    this.#contributions.encodeSide(side, sideLength);
    this.#contributions.encodeEvent(words, outline, end, this.#fast);
    const fits = output.byteLength <= this.#capacity;
    if (fits) this.#meter.keep();
    else output.rollBack();
    return fits;
  }

  /** {@inheritDoc Packer.measure} */
  measure(): number {
    return this.#output.byteLength;
  }

  /** {@inheritDoc Packer.close} */
  close(): number {
    return this.#output.close();
  }
}
