import { checkRange } from '@glast/status';
import { BitStreamError } from './error.js';

/**
 * Writes fields of any width into bytes, most significant bit first. A value that does not fit its
 * width is a `RangeError`, never cut down. A refused write changes nothing.
 *
 * @group Bit fields
 */
export class BitWriter {
  #bytes: Uint8Array;
  #grows: boolean;
  #start = 0;
  #byte = 0;
  #bit = 0;
  #end = 0;

  /**
   * Writes into `bytes` from `start`, and throws `LDT_OVERRUN` rather than pass `end`. Given no
   * bytes, it keeps a buffer of its own that grows.
   */
  constructor(bytes?: Uint8Array, start = 0, end?: number) {
    this.#bytes = bytes ?? new Uint8Array(256);
    this.reset(this.#bytes, start, end);
    this.#grows = bytes === undefined;
  }

  /** Moves on to other bytes, without allocating. */
  reset(bytes: Uint8Array, start = 0, end: number = bytes.length): void {
    checkRange('end', end, 0, bytes.length);
    checkRange('start', start, 0, end);
    this.#bytes = bytes;
    this.#grows = false;
    this.#start = this.#byte = start;
    this.#bit = 0;
    this.#end = end;
  }

  /** The bits written so far. */
  get position(): number {
    return (this.#byte - this.#start) * 8 + this.#bit;
  }

  /** The bytes written so far, a started one included. */
  get byteLength(): number {
    return this.#byte - this.#start + (this.#bit > 0 ? 1 : 0);
  }

  /** All of the bytes that it writes into. They change for others when it grows. */
  get buffer(): Uint8Array {
    return this.#bytes;
  }

  /** A view of what was written, with zeros up to the next byte boundary. */
  bytes(): Uint8Array {
    return this.#bytes.subarray(this.#start, this.#start + this.byteLength);
  }

  /** Forgets everything after a bit position; by default, everything. */
  rewind(position = 0): void {
    checkRange('position', position, 0, this.position);
    this.#bit = position % 8;
    this.#byte = this.#start + (position - this.#bit) / 8;
    if (this.#bit > 0) this.#bytes[this.#byte]! &= 0xff00 >> this.#bit;
  }

  /** Writes zeros up to the next multiple of `unit` bits. */
  align(unit = 8): void {
    this.writeBigInt(0n, (unit - (this.position % unit)) % unit);
  }

  /** Writes an unsigned field of 0 to 53 bits. */
  write(value: number, width: number): void {
    if (width >>> 0 !== width || width > 24 || (value & ((1 << width) - 1)) !== value) {
      return this.#writeWide(value, width);
    }
    if (this.#byte + 4 > this.#end) this.#require(width);
    const bytes = this.#bytes;
    let byte = this.#byte;
    let pending = this.#bit + width;
    const started = this.#bit > 0 ? bytes[byte]! >> (8 - this.#bit) : 0;
    const window = (started << width) | value;
    while (pending >= 8) bytes[byte++] = window >> (pending -= 8);
    if (pending > 0) bytes[byte] = window << (8 - pending);
    this.#byte = byte;
    this.#bit = pending;
  }

  /** Writes a two's-complement field of 1 to 53 bits. */
  writeSigned(value: number, width: number): void {
    const half = 2 ** (width - 1);
    if (!(value >= -half && value < half)) {
      throw new RangeError(`${value} does not fit ${width} signed bits`);
    }
    this.write(value < 0 ? value + 2 * half : value, width);
  }

  /** Writes an unsigned field of any width. `BigInt.asUintN` makes a signed value fit. */
  writeBigInt(value: bigint, width: number): void {
    checkRange('width', width, 0, Number.MAX_SAFE_INTEGER);
    if (value >> BigInt(width) !== 0n) throw new RangeError(`${value} does not fit ${width} bits`);
    this.#require(width);
    if (width <= 53) return this.write(Number(value), width);
    // Halving keeps the time near linear in the width.
    const low = Math.floor(width / 2);
    this.writeBigInt(value >> BigInt(low), width - low);
    this.writeBigInt(BigInt.asUintN(low, value), low);
  }

  /** Writes bytes, on a byte boundary or not. */
  writeBytes(bytes: Uint8Array): void {
    this.#require(bytes.length * 8);
    if (this.#bit === 0) {
      this.#bytes.set(bytes, this.#byte);
      this.#byte += bytes.length;
    } else {
      for (const byte of bytes) this.write(byte, 8);
    }
  }

  /** Writes the 32-bit words from `start` up to `end`. */
  writeWords(words: Uint32Array, start = 0, end: number = words.length): void {
    checkRange('end', end, 0, words.length);
    checkRange('start', start, 0, end);
    this.#require(32 * (end - start));
    if (this.#bit > 0) {
      for (let at = start; at < end; at++) this.write(words[at]!, 32);
      return;
    }
    const bytes = this.#bytes;
    let byte = this.#byte;
    for (let at = start; at < end; at++, byte += 4) {
      const word = words[at]!;
      bytes[byte] = word >> 24;
      bytes[byte + 1] = word >> 16;
      bytes[byte + 2] = word >> 8;
      bytes[byte + 3] = word;
    }
    this.#byte = byte;
  }

  #writeWide(value: number, width: number): void {
    checkRange('width', width, 0, 53);
    checkRange(`A ${width}-bit value`, value, 0, 2 ** width - 1);
    this.#require(width);
    this.write(Math.floor(value / 0x100_0000), width - 24);
    this.write(value & 0xff_ffff, 24);
  }

  #require(width: number): void {
    const room = (this.#end - this.#byte) * 8 - this.#bit;
    if (width <= room) return;
    if (!this.#grows) {
      const detail = `${width} bits do not fit in the ${room} that are left: use a larger buffer`;
      throw new BitStreamError('LDT_OVERRUN', detail, { offset: this.#byte });
    }
    const grown = new Uint8Array(2 * this.#end + Math.ceil(width / 8));
    grown.set(this.#bytes);
    this.#bytes = grown;
    this.#end = grown.length;
  }
}
