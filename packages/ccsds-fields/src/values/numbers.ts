import { BitReader } from '@glast/ldt';
import { misfit } from '../error.js';
import type { Field, NumberField, SignedField, UnsignedField } from '../model/fields.js';
import { floatFormat } from './floats.js';

export const SAFE_BITS = 53;

export type NumberReader = (reader: BitReader) => number | bigint;

/** The significance of each stored byte, unless the field is big-endian. */
export function bytePlaces({
  bits,
  byteOrder = 'big',
}: NumberField): readonly number[] | undefined {
  if (byteOrder === 'big' || bits <= 8) return undefined;
  return byteOrder === 'little' ? Array.from({ length: bits / 8 }, (_, at) => at) : byteOrder;
}

export function isLowBitFirst(field: Field): boolean {
  return 'lowBitFirst' in field && field.lowBitFirst === true;
}

function unsignedReader(field: NumberField): NumberReader {
  const { bits } = field;
  if (!isLowBitFirst(field)) return wholeBytesReader(field);
  const readAligned = bits % 8 === 0 ? wholeBytesReader(field) : undefined;
  return (reader) =>
    readAligned && reader.position % 8 === 0 ? readAligned(reader) : readLowFirst(reader, bits);
}

/** Cuts a bit field out of the bytes that it touches, taken as one little-endian number. */
function readLowFirst(reader: BitReader, bits: number): number | bigint {
  const start = reader.position;
  const before = start % 8;
  reader.seek(start - before);
  const bytes = reader.readBytes(Math.ceil((before + bits) / 8)).reverse();
  reader.seek(start + bits);
  const whole = new BitReader(bytes);
  whole.skip(8 * bytes.length - before - bits);
  return bits > SAFE_BITS ? whole.readBigInt(bits) : whole.read(bits);
}

function wholeBytesReader(field: NumberField): NumberReader {
  const { bits } = field;
  const places = bytePlaces(field);
  if (bits > SAFE_BITS) {
    if (!places) return (reader) => reader.readBigInt(bits);
    const ordered = new Uint8Array(places.length);
    return (reader) => {
      for (const place of places) ordered[places.length - 1 - place] = reader.read(8);
      return new BitReader(ordered).readBigInt(bits);
    };
  }
  if (!places) return (reader) => reader.read(bits);
  const weights = places.map((place) => 256 ** place);
  return (reader) => weights.reduce((sum, weight) => sum + reader.read(8) * weight, 0);
}

export function numberReader(field: NumberField): NumberReader {
  const { bits, encoding } = field;
  const readUnsigned = unsignedReader(field);
  if (field.type === 'float') {
    const format = floatFormat(field);
    return (reader) => format.decode(readUnsigned(reader));
  }
  if (bits === 0 || (field.type === 'uint' && (encoding ?? 'binary') === 'binary')) {
    return readUnsigned;
  }
  if (field.type === 'int' && bits <= SAFE_BITS) {
    const half = 2 ** (bits - 1);
    const modulus = 2 * half - (encoding === 'onesComplement' ? 1 : 0);
    return (reader) => {
      const stored = readUnsigned(reader) as number;
      if (stored < half) return stored;
      return encoding === 'signMagnitude' ? half - stored : stored - modulus;
    };
  }
  return (reader) => {
    const stored = BigInt(readUnsigned(reader));
    if (field.type === 'int') return fromSigned(stored, field);
    const value = fromDecimal(stored, field);
    return bits > SAFE_BITS ? value : Number(value);
  };
}

export function fromSigned(stored: bigint, { bits, encoding }: SignedField): bigint {
  const value = BigInt.asIntN(bits, stored);
  if (value >= 0n) return value;
  if (encoding === 'signMagnitude') return -BigInt.asUintN(bits - 1, stored);
  return encoding === 'onesComplement' ? value + 1n : value;
}

/** The decimal digits that a BCD field spells, or undefined if one is not a digit. */
function decimalDigits(stored: bigint, { encoding }: NumberField): string | undefined {
  const hex = stored.toString(16);
  if (encoding === 'packedBcd') return /^\d+$/.test(hex) ? hex : undefined;
  return /^\d(0\d)*$/.test(hex) ? hex.replace(/(\d)0?/g, '$1') : undefined;
}

function fromDecimal(stored: bigint, field: UnsignedField): bigint {
  const digits = decimalDigits(stored, field);
  if (digits !== undefined) return BigInt(digits);
  throw misfit(field.name, `holds 0x${stored.toString(16)}, which is not binary-coded decimal`);
}

/** Reads a number as definitions write one, keeping a wide integer exact. */
export function parseNumber(text: string): number | bigint | undefined {
  if (/^(true|false)$/i.test(text)) return Number(/^t/i.test(text));
  const [, sign, digits] = /^([+-]?)(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.exec(text) ?? [];
  if (digits === undefined) {
    const number = text === '' ? NaN : Number(text.replace(/INF$/, 'Infinity'));
    return Number.isNaN(number) ? undefined : number;
  }
  const whole = sign === '-' ? -BigInt(digits) : BigInt(digits);
  return Number.isSafeInteger(Number(whole)) ? Number(whole) : whole;
}

/** The bits of a value as a big-endian unsigned integer, or undefined if it does not fit. */
export function numberBits(field: NumberField, value: number | bigint): bigint | undefined {
  if (field.type === 'float') return floatFormat(field).encode(Number(value));
  if (typeof value === 'number' && !Number.isSafeInteger(value)) return undefined;
  const { bits, encoding } = field;
  const whole = BigInt(value);
  const limit = 1n << BigInt(bits);
  if (field.type === 'uint') {
    if (whole < 0n) return undefined;
    const digits = encoding === 'bcd' ? [...String(whole)].join('0') : String(whole);
    const stored = (encoding ?? 'binary') === 'binary' ? whole : BigInt(`0x${digits}`);
    return stored < limit ? stored : undefined;
  }
  if (whole === 0n) return 0n;
  let stored = whole;
  if (whole < 0n && encoding === 'signMagnitude') stored = limit / 2n - whole;
  else if (whole < 0n) stored = limit + whole - (encoding === 'onesComplement' ? 1n : 0n);
  return stored >= 0n && stored < limit && fromSigned(stored, field) === whole ? stored : undefined;
}
