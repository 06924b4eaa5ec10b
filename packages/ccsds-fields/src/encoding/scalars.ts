import { BitWriter } from '@glast/ldt';
import { FieldsError } from '../error.js';
import type { Scalar } from '../model/definition.js';
import type { BinaryField, Field, NumberField, StringField } from '../model/fields.js';
import { termsOf } from '../values/calibrate.js';
import { cucCode } from '../values/cuc.js';
import { bytePlaces, isLowBitFirst, numberBits } from '../values/numbers.js';
import { decodeString, encodeText } from '../values/text.js';

export function badValue({ name }: Pick<Field, 'name'>, problem: string): FieldsError {
  return new FieldsError('FIELDS_VALUE', `cannot encode ${name}: ${problem}`);
}

/** What is known of the place where a value goes. */
export interface Site {
  /** Whether the value is as stored. */
  readonly raw: boolean;
  /** The size that the definition gives it, if that is known yet. */
  readonly room: number | undefined;
  /** Gives the bytes that other fields have put there. */
  readonly present: () => Uint8Array;
}

/** Writes one value. A bit field that starts at its lowest bit is written in that order. */
export function writeScalar(
  writer: BitWriter,
  field: NumberField | StringField | BinaryField,
  value: Scalar,
  site: Site,
): void {
  const { raw, room } = site;
  if (field.type !== 'binary' && field.type !== 'string') {
    return writeNumber(writer, field, raw ? value : rawNumber(field, value));
  }
  const bytes = value instanceof Uint8Array ? value : bytesOf(field, value, site);
  if (field.type === 'binary' && field.lengthBits) {
    if (bytes.length >= 2 ** field.lengthBits)
      throw badValue(field, 'it is too long for its length field');
    writer.write(bytes.length, field.lengthBits);
  }
  const spare = room === undefined ? 0 : bytes.length * 8 - room;
  if (spare <= 0 || spare >= 8) return writer.writeBytes(bytes);
  if (field.type === 'string') {
    writer.writeBytes(bytes.subarray(0, -1));
    return writer.write(bytes.at(-1)! >> spare, 8 - spare);
  }
  if (bytes[0]! >> (8 - spare) !== 0) throw badValue(field, `it does not fit ${room} bits`);
  writer.write(bytes[0]!, 8 - spare);
  writer.writeBytes(bytes.subarray(1));
}

function bytesOf(
  field: StringField | BinaryField,
  value: Exclude<Scalar, Uint8Array>,
  site: Site,
): Uint8Array {
  if (field.type === 'string' && (typeof value === 'string' || field.spells)) {
    return stringBytes(field, String(value), site.room);
  }
  if (field.type === 'string' || !field.timeCode || typeof value !== 'number') {
    throw badValue(field, `${String(value)} is of the wrong type`);
  }
  const code = cucCode(value, site.present());
  if (code) return code;
  throw badValue(field, `${value} s is beyond the range of its time code`);
}

/** The lowest `width` bits of a number, in the opposite order. */
export function reversed(bits: number, width: number): number {
  let result = 0;
  for (let bit = 0; bit < width; bit++) result = (result << 1) | ((bits >> bit) & 1);
  return result;
}

function writeNumber(writer: BitWriter, field: NumberField, value: Scalar): void {
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  const stored = isNumber ? numberBits(field, value) : undefined;
  if (stored === undefined) {
    throw badValue(field, `${String(value)} is not a value of a ${field.bits}-bit ${field.type}`);
  }
  if (isLowBitFirst(field)) {
    for (let left = field.bits, rest = stored; left > 0; left -= 16, rest >>= 16n) {
      const width = Math.min(left, 16);
      writer.write(reversed(Number(rest & 0xffffn), width), width);
    }
    return;
  }
  const places = bytePlaces(field);
  if (!places) return writer.writeBigInt(stored, field.bits);
  const ordered = new BitWriter();
  ordered.writeBigInt(stored, field.bits);
  const bytes = ordered.bytes().reverse();
  for (const place of places) writer.write(bytes[place]!, 8);
}

/** Undoes labels and straight-line calibration. */
function rawNumber(field: NumberField, value: Scalar): Scalar {
  const { labels, boolean, calibration, contextCalibrations } = field;
  if (labels) return labels.find(([, label]) => label === value)?.[0] ?? value;
  if (boolean) return typeof value === 'boolean' ? Number(value) : value;
  if (field.problem) throw badValue(field, 'its calibration cannot be undone. Give raw values');
  if ((!calibration && !contextCalibrations) || typeof value !== 'number') return value;
  const isPolynomial = calibration && 'polynomial' in calibration && !contextCalibrations;
  const terms = isPolynomial ? termsOf(calibration).filter(({ coefficient }) => coefficient) : [];
  const sumOf = (power: number): number =>
    terms.reduce((sum, term) => sum + (term.exponent === power ? term.coefficient : 0), 0);
  if (sumOf(1) === 0 || terms.some(({ exponent }) => exponent !== 0 && exponent !== 1)) {
    throw badValue(field, 'only a straight-line calibration can be undone. Give raw values');
  }
  const raw = (value - sumOf(0)) / sumOf(1);
  return field.type === 'float' ? raw : Math.round(raw);
}

/** All the bytes of a string field: any length, the text, any terminator, and padding. */
function stringBytes(field: StringField, value: string, room: number | undefined): Uint8Array {
  const { labels, lengthBits = 0, lengthUnit, terminator = [] } = field;
  const text = String(labels?.find(([, label]) => label === value)?.[0] ?? value);
  const encoded = encodeText(text, field);
  if (!encoded) throw badValue(field, `"${text}" cannot be written in ${field.encoding}`);
  const unit = lengthUnit === 'bits' ? 'bits' : 'bytes';
  const length = encoded.length * (unit === 'bits' ? 8 : 1);
  const tag = [24, 16, 8, 0].filter((shift) => shift < lengthBits).map((shift) => length >> shift);
  const used = tag.length + encoded.length;
  const size =
    room === undefined ? used + (lengthBits ? 0 : terminator.length) : Math.ceil(room / 8);
  if (used > size) throw badValue(field, `"${text}" needs ${used} bytes, and there are ${size}`);
  const bytes = new Uint8Array(size);
  bytes.set(tag);
  bytes.set(encoded, tag.length);
  if (!lengthBits) bytes.set(terminator.slice(0, size - used), used);
  const isDelimited = lengthBits > 0 || terminator.length > 0;
  if (isDelimited && decodeString(bytes, field, unit) !== text) {
    throw badValue(field, `"${text}" holds its terminator, or is too long for its length field`);
  }
  return bytes;
}
