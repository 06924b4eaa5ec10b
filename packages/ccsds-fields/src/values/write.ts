import { BitWriter } from '@glast/ldt';
import { FieldsError } from '../error.js';
import type { BinaryField, Field, NumberField, Scalar, StringField } from '../model.js';
import { termsOf } from './calibrate.js';
import { bytePlaces, numberBits } from './numbers.js';
import { decodeString, encodeText } from './text.js';

export function badValue({ name }: Pick<Field, 'name'>, problem: string): FieldsError {
  return new FieldsError('FIELDS_VALUE', `cannot encode ${name}: ${problem}`);
}

/** Writes one value. `room` is the size that the definition gives it, if that is known yet. */
export function writeScalar(
  writer: BitWriter,
  field: NumberField | StringField | BinaryField,
  value: Scalar,
  { raw, room }: { readonly raw: boolean; readonly room: number | undefined },
): void {
  if (field.type !== 'binary' && field.type !== 'string') {
    return writeNumber(writer, field, raw ? value : rawNumber(field, value));
  }
  const isText = field.type === 'string' && typeof value === 'string';
  const bytes = isText ? stringBytes(field, value, room) : value;
  if (!(bytes instanceof Uint8Array))
    throw badValue(field, `${String(value)} is of the wrong type`);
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

function writeNumber(writer: BitWriter, field: NumberField, value: Scalar): void {
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  const stored = isNumber ? numberBits(field, value) : undefined;
  if (stored === undefined) {
    throw badValue(field, `${String(value)} is not a value of a ${field.bits}-bit ${field.type}`);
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
  const length = encoded.length * (lengthUnit === 'bits' ? 8 : 1);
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
  if (isDelimited && decodeString(bytes, field) !== text) {
    throw badValue(field, `"${text}" holds its terminator, or is too long for its length field`);
  }
  return bytes;
}
