import { checkRange } from '@glast/status';
import { BitStreamError } from './error.js';

/**
 * Reads fields of any width from bytes, most significant bit first. A read past the end throws
 * `LDT_UNDERRUN` and leaves the position as it was.
 *
 * @remarks C: `BFU`
 * @group Bit fields
 */
export class BitReader {
  #bytes: Uint8Array;
  #start = 0;
  // The position is kept as a byte and a bit, so that buffers past 256 MiB need no wide shifts.
  #byte = 0;
  #bit = 0;
  #end = 0;

  /** Reads the bytes from `start` up to `end`. */
  constructor(bytes: Uint8Array = new Uint8Array(0), start = 0, end: number = bytes.length) {
    this.#bytes = bytes;
    this.reset(bytes, start, end);
  }

  /** Moves on to other bytes, without allocating. */
  reset(bytes: Uint8Array, start = 0, end: number = bytes.length): void {
    checkRange('end', end, 0, bytes.length);
    checkRange('start', start, 0, end);
    this.#bytes = bytes;
    this.#start = this.#byte = start;
    this.#bit = 0;
    this.#end = end;
  }

  /** The bits read so far, counted from `start`. */
  get position(): number {
    return (this.#byte - this.#start) * 8 + this.#bit;
  }

  /** The bits left to read. */
  get remaining(): number {
    return (this.#end - this.#byte) * 8 - this.#bit;
  }

  /** Goes to a bit position, counted from `start`. */
  seek(position: number): void {
    checkRange('position', position, 0, Number.MAX_SAFE_INTEGER);
    this.#require(position - this.position);
    this.#bit = position % 8;
    this.#byte = this.#start + (position - this.#bit) / 8;
  }

  /** Passes over `width` bits. */
  skip(width: number): void {
    checkRange('width', width, 0, Number.MAX_SAFE_INTEGER);
    this.seek(this.position + width);
  }

  /** Passes over the bits up to the next multiple of `unit` bits. */
  align(unit = 8): void {
    this.skip((unit - (this.position % unit)) % unit);
  }

  /** Reads an unsigned field of 0 to 53 bits. */
  read(width: number): number {
    if (width >>> 0 !== width || width > 24) return this.#readWide(width);
    const bytes = this.#bytes;
    const byte = this.#byte;
    const stop = this.#bit + width;
    let window: number;
    if (byte + 4 <= this.#end) {
      window = wordAt(bytes, byte);
    } else {
      this.#require(width);
      window = 0;
      for (let at = byte; at < this.#end; at++) window |= bytes[at]! << (24 - 8 * (at - byte));
    }
    this.#byte = byte + (stop >> 3);
    this.#bit = stop & 7;
    return (window >>> (32 - stop)) & ((1 << width) - 1);
  }

  /** Reads a two's-complement field of 0 to 53 bits. */
  readSigned(width: number): number {
    const value = this.read(width);
    if (width <= 32) return (value << (32 - width)) >> (32 - width);
    return value >= 2 ** (width - 1) ? value - 2 ** width : value;
  }

  /** Reads an unsigned field of any width. `BigInt.asIntN` makes it signed. */
  readBigInt(width: number): bigint {
    checkRange('width', width, 0, Number.MAX_SAFE_INTEGER);
    this.#require(width);
    if (width <= 53) return BigInt(this.read(width));
    // Halving keeps the time near linear in the width.
    const low = Math.floor(width / 2);
    return (this.readBigInt(width - low) << BigInt(low)) | this.readBigInt(low);
  }

  /** Reads `count` bytes, on a byte boundary or not, into a new array. */
  readBytes(count: number): Uint8Array {
    checkRange('count', count, 0, Number.MAX_SAFE_INTEGER);
    this.#require(count * 8);
    const copy = new Uint8Array(count);
    if (this.#bit === 0) copy.set(this.#bytes.subarray(this.#byte, (this.#byte += count)));
    else for (let index = 0; index < count; index++) copy[index] = this.read(8);
    return copy;
  }

  /** Fills `words`, from `start` up to `end`, with 32-bit words. */
  readWords(words: Uint32Array, start = 0, end: number = words.length): void {
    checkRange('end', end, 0, words.length);
    checkRange('start', start, 0, end);
    this.#require(32 * (end - start));
    if (this.#bit > 0) {
      for (let at = start; at < end; at++) words[at] = this.read(32);
      return;
    }
    const bytes = this.#bytes;
    let byte = this.#byte;
    for (let at = start; at < end; at++, byte += 4) words[at] = wordAt(bytes, byte);
    this.#byte = byte;
  }

  #readWide(width: number): number {
    checkRange('width', width, 0, 53);
    this.#require(width);
    return this.read(width - 24) * 0x100_0000 + this.read(24);
  }

  #require(width: number): void {
    if (width <= this.remaining) return;
    const detail = `${width} bits are needed but only ${this.remaining} are left: the data are cut short`;
    throw new BitStreamError('LDT_UNDERRUN', detail, { offset: this.#byte });
  }
}

function wordAt(bytes: Uint8Array, at: number): number {
  return (bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!;
}
