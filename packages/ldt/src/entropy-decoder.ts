import { checkRange } from '@glast/status';
import { LEAST_STATE, MAX_ENTROPY_BYTES } from './entropy-encoder.js';
import { BitStreamError } from './error.js';
import { classWidth, type NumberModel, unzigzag } from './number-model.js';
import { INDEX_BITS, SLOT_BITS, SLOTS, type SymbolModel } from './symbol-model.js';

/**
 * Reads what an {@link EntropyEncoder} wrote: make the same calls in the same order, with models
 * in the same state. Damaged bytes give wrong values or a {@link BitStreamError}, never a hang.
 *
 * @remarks C: `APD`
 * @group Entropy coding
 */
export class EntropyDecoder {
  /** A copy of the stream with spare bytes after it, so that any read can take four. */
  #copy = new Uint8Array(4);
  #input = new DataView(this.#copy.buffer);
  #start = 0;
  #state = LEAST_STATE;
  #otherState = LEAST_STATE;
  #symbolPosition = 0;
  #symbolEnd = 0;
  #plainPosition = 0;
  #plainEnd = 0;

  /** Reads the stream that fills `bytes` from `start` up to `end`. */
  constructor(bytes?: Uint8Array, start?: number, end?: number) {
    if (bytes) this.reset(bytes, start, end);
  }

  /** Moves on to another stream. */
  reset(bytes: Uint8Array, start = 0, end: number = bytes.length): void {
    checkRange('end', end, 0, bytes.length);
    checkRange('start', start, 0, end);
    const length = end - start;
    this.#start = start;
    if (length > MAX_ENTROPY_BYTES) this.#refuse(`it is over ${MAX_ENTROPY_BYTES} bytes long`, 0);
    if (length + 4 > this.#copy.length) {
      this.#copy = new Uint8Array(Math.min(2 * length, MAX_ENTROPY_BYTES) + 4);
      this.#input = new DataView(this.#copy.buffer);
    }
    this.#copy.set(bytes.subarray(start, end));
    const plainEnd = 4 + this.#input.getUint32(0);
    if (plainEnd + 8 > length) this.#runOut(length * 8);
    this.#plainPosition = 32;
    this.#plainEnd = (plainEnd * 8) | 0;
    this.#symbolEnd = length * 8;
    // The state's top bit is always set, and so marks the end of the padding.
    const padding = Math.clz32(this.#input.getInt32(plainEnd));
    if (padding > 7) this.#refuse('its symbols start with a zero byte', this.#plainEnd);
    const position = this.#plainEnd + padding;
    this.#state = (this.#peek(position, 15) << 16) | this.#peek(position + 15, 16);
    this.#otherState =
      LEAST_STATE | (this.#peek(position + 31, 14) << 16) | this.#peek(position + 45, 16);
    this.#symbolPosition = position + 61;
    if (this.#symbolPosition > this.#symbolEnd) this.#runOut(this.#symbolEnd);
  }

  /** Decodes a symbol, and teaches it to the model. */
  symbol(model: SymbolModel, context: number): number {
    if (context >>> 0 !== context || context >= model.contexts) model.refuse(context, 0);
    const { rows, rowLength } = model;
    const row = Math.imul(context, rowLength);
    const slot = this.#state & (SLOTS - 1);
    const index = (row + rowLength - (1 << INDEX_BITS) + (slot >> (SLOT_BITS - INDEX_BITS))) | 0;
    let entry = (row + rows[index]!) | 0;
    // One step without a branch settles most searches.
    entry = (entry + (((rows[(entry + 2) | 0]! - slot - 1) >> 31) & 2)) | 0;
    let next: number;
    while ((next = rows[(entry + 2) | 0]!) <= slot) entry = (entry + 2) | 0;
    const first = rows[entry]!;
    const state = (Math.imul(next - first, this.#state >> SLOT_BITS) + slot - first) | 0;
    const width = Math.clz32(state) - 1;
    const position = this.#symbolPosition;
    if ((this.#symbolPosition = (position + width) | 0) > this.#symbolEnd) this.#runOut(position);
    this.#state = this.#otherState;
    this.#otherState = (state << width) | this.#peek(position, width);
    if (model.count(row, entry)) model.reindex(row);
    return (entry - row) >> 1;
  }

  /** Decodes an unsigned number. */
  number(model: NumberModel, context: number): number {
    const { precision } = model;
    const symbol = this.symbol(model.classes, context);
    if (symbol < 2 << precision) return symbol;
    const width = classWidth(symbol, precision);
    return (((symbol - (width << precision)) << width) | this.bits(width)) >>> 0;
  }

  /** Decodes a signed number. */
  signed(model: NumberModel, context: number): number {
    return unzigzag(this.number(model, context));
  }

  /** Reads up to 32 plain bits. */
  bits(width: number): number {
    if (width >>> 0 > 24) return this.#wideBits(width);
    const position = this.#plainPosition;
    if ((this.#plainPosition = (position + width) | 0) > this.#plainEnd) this.#runOut(position);
    return this.#peek(position, width);
  }

  /**
   * Checks that the stream ends here, as its encoder's did. That catches most damage to the
   * symbols but none to the plain bits, so it is no substitute for a checksum.
   */
  finish(): void {
    const padding = this.#plainEnd - this.#plainPosition;
    const ended =
      (this.#state | this.#otherState) === LEAST_STATE && this.#symbolPosition === this.#symbolEnd;
    if (!ended || padding > 7 || this.bits(padding) !== 0) {
      this.#refuse('it does not end where its content does', this.#symbolPosition);
    }
  }

  #peek(position: number, width: number): number {
    return ((this.#input.getInt32(position >> 3) << (position & 7)) >>> 1) >> (31 - width);
  }

  #wideBits(width: number): number {
    checkRange('width', width, 0, 32);
    return ((this.bits(width - 16) << 16) | this.bits(16)) >>> 0;
  }

  #runOut(position: number): never {
    const offset = this.#start + (position >> 3);
    throw new BitStreamError('LDT_UNDERRUN', 'the coded stream is cut short or damaged', {
      offset,
    });
  }

  #refuse(cause: string, position: number): never {
    const offset = this.#start + (position >> 3);
    throw new BitStreamError('LDT_BADCODE', `the coded stream is damaged: ${cause}`, { offset });
  }
}
