import { checkRange } from '@glast/status';
import { type NumberModel, zigzag } from './number-model.js';
import { SLOT_BITS, SLOTS, type SymbolModel } from './symbol-model.js';

/** The coder's state starts here, and stays below twice this. */
export const LEAST_STATE: number = 1 << 30;

/**
 * The most bytes in one stream, which keeps bit positions within 31 bits.
 *
 * @group Classes and limits
 */
export const MAX_ENTROPY_BYTES: number = 1 << 27;

const COST_BITS = 12;
let costs: Uint16Array | undefined;

/** The cost of a symbol by its share of slots, rounded up by more than the coder ever loses. */
function costTable(): Uint16Array {
  return (costs ??= new Uint16Array(SLOTS + 1).map((_, share) =>
    share === 0 ? 0 : Math.ceil((SLOT_BITS - Math.log2(share)) * 2 ** COST_BITS + 0.25),
  ));
}

/**
 * The sizes of an {@link EntropyEncoder}'s buffers, if they are never to grow.
 *
 * @group Entropy coding
 */
export interface EntropyLimits {
  /** The most symbols in a stream. */
  readonly symbols: number;
  /** The most bytes in a stream, those that were rolled back included. */
  readonly bytes: number;
}

/**
 * An adaptive entropy coder (rANS): a symbol costs what its model says, to a small fraction of a
 * bit. Plain bits, for what cannot be predicted, bypass the coder.
 *
 * Nothing is allocated once the buffers have grown to the size of a stream.
 *
 * @group Entropy coding
 */
export class EntropyEncoder {
  readonly #costs = costTable();
  /** The first slot and share of each symbol. They are coded last to first, on finishing. */
  #symbols: Int32Array;
  #count = 0;
  /** What they will take, in fractions of a bit. */
  #cost = 0;
  /** The stream: the length of the plain bits, then those bits. */
  #bytes: Uint8Array;
  #output: DataView;
  readonly #grows: boolean;
  #room = 0;
  #position = 32;
  /** The latest plain bits, of which those of the unfinished byte matter. */
  #recent = 0;
  readonly #mark = { count: 0, cost: 0, position: 32, recent: 0 };

  /** @param limits - With them, all memory is taken now, and a longer stream is a `RangeError`. */
  constructor(limits?: EntropyLimits) {
    const { symbols, bytes } = limits ?? { symbols: 1024, bytes: 1016 };
    this.#grows = limits === undefined;
    this.#symbols = new Int32Array(checkRange('symbols', symbols, 0, MAX_ENTROPY_BYTES / 2));
    this.#bytes = new Uint8Array(checkRange('bytes', bytes, 0, MAX_ENTROPY_BYTES) + 8);
    this.#output = new DataView(this.#bytes.buffer);
  }

  /** The buffer at whose start {@link EntropyEncoder.close} puts the stream. It changes as it grows. */
  get bytes(): Uint8Array {
    return this.#bytes;
  }

  /** The symbols so far. */
  get symbolCount(): number {
    return this.#count;
  }

  /** Starts a new stream. Reset the models too, if it is to decode alone. */
  reset(): void {
    this.#count = this.#cost = 0;
    this.#position = 32;
    this.mark();
  }

  /** The bits that the symbols and plain bits so far take, rounded up. */
  get bitLength(): number {
    return (this.#position - 32 + Math.ceil(this.#cost / (1 << COST_BITS))) | 0;
  }

  /** The most bytes that {@link EntropyEncoder.finish} would give now. */
  get byteLength(): number {
    // The length word, two final states, and the padding of two sections.
    return 4 + 8 + 2 + (this.bitLength >> 3);
  }

  /** Remembers this point for {@link EntropyEncoder.rollBack}. */
  mark(): void {
    const mark = this.#mark;
    mark.count = this.#count;
    mark.cost = this.#cost;
    mark.position = this.#position;
    mark.recent = this.#recent;
  }

  /**
   * Drops all that was coded since the mark, such as a record that overfilled a packet. The models
   * do not unlearn it, so use none of them again in this stream.
   */
  rollBack(): void {
    const mark = this.#mark;
    this.#count = mark.count;
    this.#cost = mark.cost;
    this.#position = mark.position;
    this.#recent = mark.recent;
    this.bits(0, 0);
  }

  /** Codes a symbol by what the model has learnt in that context, and teaches it. */
  symbol(model: SymbolModel, context: number, symbol: number): void {
    if (symbol >>> 0 !== symbol || symbol >= model.symbols) model.refuse(context, symbol);
    if (context >>> 0 !== context || context >= model.contexts) model.refuse(context, symbol);
    if (this.#count === this.#symbols.length) this.#growSymbols();
    const rows = model.rows;
    const row = Math.imul(context, model.rowLength);
    const entry = (row + 1 + (symbol << 1)) | 0;
    const first = rows[entry]!;
    const share = rows[entry + 2]! - first;
    this.#symbols[this.#count++] = (first << 16) | share;
    this.#cost += this.#costs[share]!;
    model.count(row, entry);
  }

  /** Codes an unsigned number that fits the model's width. */
  number(model: NumberModel, context: number, value: number): void {
    if (value >>> 0 !== value) checkRange('value', value, 0, 0xffff_ffff);
    const { precision } = model;
    const width = 31 - Math.clz32((value >>> precision) | 1);
    this.symbol(model.classes, context, (width << precision) + (value >>> width));
    if (width > 0) this.bits(value, width);
  }

  /** Codes a signed number that fits the model's width. */
  signed(model: NumberModel, context: number, value: number): void {
    if ((value | 0) !== value) checkRange('value', value, -0x8000_0000, 0x7fff_ffff);
    this.number(model, context, zigzag(value));
  }

  /** Stores the low `width` bits of a value as they are, up to 32. */
  bits(value: number, width: number): void {
    const position = this.#position;
    if (width >>> 0 > 24 || position >= this.#room) return this.#growOrSplit(value, width);
    const recent = (this.#recent = (this.#recent << width) | (value & ((1 << width) - 1)));
    this.#position = (position + width) | 0;
    this.#output.setInt32(position >> 3, (recent << (31 - width - (position & 7))) << 1);
  }

  /** Gives the stream so far, as a view that is valid until the encoder is next used. */
  finish(): Uint8Array {
    const length = this.close();
    return this.#bytes.subarray(0, length);
  }

  /** The same without allocating: it gives the stream's length in {@link EntropyEncoder.bytes}. */
  close(): number {
    const plainEnd = (this.#position + 7) >> 3;
    const end = this.byteLength + 4;
    this.#reserve(end);
    this.#output.setUint32(0, plainEnd - 4);
    const start = this.#codeSymbols(end);
    this.#bytes.copyWithin(plainEnd, start, end);
    return plainEnd + end - start;
  }

  /** Writes the symbols backwards from `end`, and gives the offset where they start. */
  #codeSymbols(end: number): number {
    const symbols = this.#symbols;
    const output = this.#output;
    let at = end - 4;
    let state = LEAST_STATE;
    // Symbols take turns with two states, so that the processor can overlap their divisions.
    let otherState = LEAST_STATE;
    let pending = 0;
    let pendingBits = 0;
    for (let index = this.#count - 1; index >= 0; index--) {
      const symbol = symbols[index]!;
      const share = symbol & 0xffff;
      // Shed the bits that bring the state below `share << 16`, with no branch to mispredict.
      let shed = Math.clz32(share) - 16;
      shed += ((state >> shed) - (share << SLOT_BITS)) >> 31;
      pending |= (state & ((1 << shed) - 1)) << pendingBits;
      pendingBits = (pendingBits + shed) | 0;
      output.setInt32(at, pending);
      at = (at - (pendingBits >> 3)) | 0;
      pending >>= pendingBits & 24;
      pendingBits &= 7;
      state >>= shed;
      const turns = (state / share) | 0;
      const coded = (state + Math.imul(turns, SLOTS - share) + (symbol >> 16)) | 0;
      state = otherState;
      otherState = coded;
    }
    // The first symbol's state goes in front, and alone keeps its top bit.
    let rest = (state - LEAST_STATE) * (1 << pendingBits) + pending;
    at += 4;
    for (pendingBits += 30; pendingBits >= 8; pendingBits -= 8, rest = Math.floor(rest / 256)) {
      output.setUint8(--at, rest);
    }
    for (rest += otherState * (1 << pendingBits); rest > 0; rest = Math.floor(rest / 256)) {
      output.setUint8(--at, rest);
    }
    return at;
  }

  /** Kept apart so that `bits` is small enough for the compiler to inline. */
  #growOrSplit(value: number, width: number): void {
    checkRange('width', width, 0, 32);
    this.#reserve((this.#position >> 3) + 1);
    if (width > 24) this.bits(value >>> 16, width - 16);
    this.bits(value, width > 24 ? 16 : width);
  }

  #reserve(bytes: number): void {
    checkRange('The length of a stream', bytes - 4, 0, MAX_ENTROPY_BYTES);
    if (bytes + 4 > this.#bytes.length) {
      if (!this.#grows) throw new RangeError('The stream has more bytes than its limit');
      const grown = new Uint8Array(Math.min(2 * bytes, MAX_ENTROPY_BYTES) + 8);
      grown.set(this.#bytes);
      this.#bytes = grown;
      this.#output = new DataView(grown.buffer);
    }
    this.#room = (this.#bytes.length - 4) * 8;
  }

  #growSymbols(): void {
    if (!this.#grows) throw new RangeError('The stream has more symbols than its limit');
    checkRange('The number of symbols in a stream', 2 * this.#count, 0, MAX_ENTROPY_BYTES / 2);
    const grown = new Int32Array(2 * this.#count);
    grown.set(this.#symbols);
    this.#symbols = grown;
  }
}
