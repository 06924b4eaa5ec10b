import { checkRange } from '@glast/status';

/**
 * What a {@link NoisyChannel} does to the bits.
 *
 * @group Writing
 */
export interface ChannelOptions {
  /** The chance that each bit is flipped, from 0 to 1. Default 0. */
  readonly errorRate?: number;
  /** The same seed flips the same bits, however the stream is cut into chunks. Default 1. */
  readonly seed?: number;
  /** Whether every bit is inverted, as by a receiver that locked half a turn off. */
  readonly invert?: boolean;
  /** How many random bits come before the stream, up to 2²⁴. Default 0. */
  readonly shiftBits?: number;
}

/**
 * A radio link to test with: it flips bits at random, and can invert and shift the stream.
 *
 * @group Writing
 */
export class NoisyChannel {
  readonly #errorRate: number;
  readonly #flip: number;
  readonly #shift: number;
  #leadingBytes: number;
  #state: number;
  /** The bits shifted out of the last byte. */
  #carry: number;
  /** The sound bits before the next wrong one. */
  #untilError: number;
  #flippedBits = 0;

  /** @throws A `RangeError` for an option out of range. */
  constructor({ errorRate = 0, seed = 1, invert = false, shiftBits = 0 }: ChannelOptions = {}) {
    if (!(errorRate >= 0 && errorRate <= 1)) {
      throw new RangeError(`errorRate must be from 0 to 1, not ${errorRate}`);
    }
    this.#errorRate = errorRate;
    this.#flip = invert ? 0xff : 0;
    this.#shift = checkRange('shiftBits', shiftBits, 0, 2 ** 24) & 7;
    this.#leadingBytes = shiftBits >> 3;
    this.#state = mix(checkRange('seed', seed, 0, Number.MAX_SAFE_INTEGER) ^ mix(seed / 2 ** 32));
    this.#carry = this.#random() & 0xff;
    this.#untilError = this.#soundRun();
  }

  /** How many bits have been flipped at random so far. */
  get flippedBits(): number {
    return this.#flippedBits;
  }

  /** What is received when these bytes are sent. They are not changed. */
  push(bytes: Uint8Array): Uint8Array {
    const lead = this.#leadingBytes;
    this.#leadingBytes = 0;
    const received = new Uint8Array(lead + bytes.length);
    for (let at = 0; at < lead; at++) received[at] = this.#random();
    received.set(bytes, lead);
    let bit = this.#untilError;
    for (; bit < 8 * bytes.length; bit += 1 + this.#soundRun()) {
      received[lead + Math.floor(bit / 8)]! ^= 0x80 >> (bit % 8);
      this.#flippedBits++;
    }
    this.#untilError = bit - 8 * bytes.length;
    for (let at = 0; at < received.length && this.#shift + this.#flip > 0; at++) {
      const byte = received[at]! ^ this.#flip;
      received[at] = ((this.#carry << 8) | byte) >> this.#shift;
      this.#carry = byte;
    }
    return received;
  }

  /** The last bits of a shifted stream, made up to a byte. */
  end(): Uint8Array {
    const last = Uint8Array.of(this.#carry << (8 - this.#shift));
    return last.subarray(0, Math.sign(this.#shift));
  }

  /** The runs between errors are geometric, so one draw serves an error and not a bit. */
  #soundRun(): number {
    if (this.#errorRate === 0) return Infinity;
    const uniform = (this.#random() + 0.5) / 2 ** 32;
    return Math.floor(Math.log(uniform) / Math.log1p(-this.#errorRate));
  }

  #random(): number {
    this.#state = (this.#state + 0x9e37_79b9) | 0;
    return mix(this.#state) >>> 0;
  }
}

function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85eb_ca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2_ae35);
  return bits ^ (bits >>> 16);
}
