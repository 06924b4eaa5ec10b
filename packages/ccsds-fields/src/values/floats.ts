import type { FloatField } from '../model/fields.js';

/** Converts between a number and its bits, taken as an unsigned integer. */
export interface FloatFormat {
  decode(bits: number | bigint): number;
  /** Undefined if the format cannot hold the value. */
  encode(value: number): bigint | undefined;
}

const scratch = new DataView(new ArrayBuffer(8));

const SINGLE: FloatFormat = {
  decode(bits) {
    scratch.setUint32(0, Number(bits));
    return scratch.getFloat32(0);
  },
  encode(value) {
    if (Number.isFinite(value) && !Number.isFinite(Math.fround(value))) return undefined;
    scratch.setFloat32(0, value);
    return BigInt(scratch.getUint32(0));
  },
};

const DOUBLE: FloatFormat = {
  decode(bits) {
    scratch.setBigUint64(0, BigInt(bits));
    return scratch.getFloat64(0);
  },
  encode(value) {
    scratch.setFloat64(0, value);
    return scratch.getBigUint64(0);
  },
};

const HALF_INFINITY = 0x7c00;

/** IEEE 754 binary16: a sign, 5 bits of exponent and 10 of fraction. */
const HALF: FloatFormat = {
  decode(bits) {
    const word = Number(bits);
    const sign = word & 0x8000 ? -1 : 1;
    const exponent = (word >> 10) & 31;
    const fraction = word & 1023;
    if (exponent === 31) return fraction ? NaN : sign * Infinity;
    return sign * (exponent ? (1024 + fraction) * 2 ** (exponent - 25) : fraction * 2 ** -24);
  },
  encode(value) {
    if (Number.isNaN(value)) return 0x7e00n;
    const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
    if (!Number.isFinite(value)) return BigInt(sign | HALF_INFINITY);
    const exponent = Math.max(-14, Math.floor(Math.log2(Math.abs(value))));
    // The hidden bit, and any carry from rounding, add themselves to the exponent.
    const word = (exponent + 14) * 1024 + Math.round(Math.abs(value) * 2 ** (10 - exponent));
    return word < HALF_INFINITY ? BigInt(sign | word) : undefined;
  },
};

/**
 * MIL-STD-1750A: 24 bits of a two's-complement fraction, an 8-bit exponent, and in the extended
 * form 16 more bits of the fraction.
 */
function mil1750a(extraBits: number): FloatFormat {
  const extra = 2 ** extraBits;
  const one = 2 ** 23 * extra;
  return {
    decode(bits) {
      const word = Math.floor(Number(bits) / extra);
      const fraction = (word >> 8) * extra + (Number(bits) % extra);
      return (fraction / one) * 2 ** ((word << 24) >> 24);
    },
    encode(value) {
      if (!Number.isFinite(value)) return undefined;
      if (value === 0) return 0n;
      let exponent = Math.max(-128, Math.ceil(Math.log2(Math.abs(value))));
      const scaled = (): number => Math.round((value / 2 ** exponent) * one);
      // The fraction reaches -1 but stops short of 1.
      if (scaled() >= one || scaled() < -one) exponent++;
      if (exponent > 127) return undefined;
      const high = Math.floor(scaled() / extra);
      return BigInt((((high << 8) | (exponent & 255)) >>> 0) * extra + (scaled() - high * extra));
    },
  };
}

export function floatFormat({ encoding, bits }: FloatField): FloatFormat {
  if (encoding === 'mil1750a') return mil1750a(bits - 32);
  return bits === 16 ? HALF : bits === 32 ? SINGLE : DOUBLE;
}
