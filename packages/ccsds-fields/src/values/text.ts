import { misfit } from '../error.js';
import type { Label } from '../model/calibration.js';
import type { Charset, StringField } from '../model/fields.js';

// Some versions of Node decode this range as ISO-8859-1 whatever is asked for.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const REPLACEMENT = '\ufffd';

const INTEGER = /^([+-]?\d+|0x[\da-f]+)$/i;
const DECIMAL = /^[+-]?((\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?|inf(inity)?|nan)$/i;

export type LengthUnit = 'bytes' | 'bits';

const utf8 = new TextDecoder();

/** The bytes in one code unit. */
export function unitBytes({ encoding = 'utf-8' }: StringField): number {
  return encoding.startsWith('utf-32') ? 4 : encoding.startsWith('utf-16') ? 2 : 1;
}

function characterOf(byte: number, charset: Charset): string {
  if (byte >= 0x80 && charset === 'us-ascii') return REPLACEMENT;
  return (charset === 'windows-1252' && WINDOWS_1252[byte - 0x80]) || String.fromCharCode(byte);
}

function decodeWide(bytes: Uint8Array, charset: Charset, unit: number): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isLittle =
    charset.endsWith('le') || (!charset.endsWith('be') && bytes[0] === 0xff && bytes[1] === 0xfe);
  let text = '';
  for (let at = 0; at + unit <= bytes.length; at += unit) {
    const code = unit === 2 ? view.getUint16(at, isLittle) : view.getUint32(at, isLittle);
    if (at > 0 || code !== 0xfeff)
      text += code > 0x10ffff ? REPLACEMENT : String.fromCodePoint(code);
  }
  return bytes.length % unit === 0 ? text : text + REPLACEMENT;
}

/** The text within all the bytes of a field. Bytes that are not text become U+FFFD. */
export function decodeString(
  bytes: Uint8Array,
  field: StringField,
  lengthUnit: LengthUnit,
): string {
  const { encoding = 'utf-8', lengthBits, terminator } = field;
  const unit = unitBytes(field);
  let stored = bytes;
  if (lengthBits !== undefined) {
    const start = lengthBits / 8;
    const length = bytes.subarray(0, start).reduce((sum, byte) => sum * 256 + byte, 0);
    const end = start + lengthInBytes(length, field.name, lengthUnit);
    if (end > bytes.length) throw misfit(field.name, `has a length of ${length}, beyond its room`);
    stored = bytes.subarray(start, end);
  } else if (terminator) stored = bytes.subarray(0, findTerminator(bytes, terminator, unit));
  let text = '';
  if (encoding === 'utf-8') text = utf8.decode(stored);
  else if (unit > 1) text = decodeWide(stored, encoding, unit);
  else for (const byte of stored) text += characterOf(byte, encoding);
  return field.zeroPadded ? withoutPadding(text) : text;
}

export function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\0') end--;
  return text.slice(0, end);
}

/** The number or boolean that a text spells. */
export function spelledValue(
  stored: string,
  { name, labels, spells }: StringField,
): number | boolean {
  const plain = withoutPadding(stored).trim();
  const isPlain = ([word]: Label): boolean => String(word).toLowerCase() === plain.toLowerCase();
  const text = labels?.find(isPlain)?.[1] ?? plain;
  if (spells === 'boolean') {
    if (/^(true|1|false|0)$/i.test(text)) return /^[t1]/i.test(text);
  } else if (spells === 'float') {
    if (DECIMAL.test(text)) return Number(text.replace(/inf.*/i, 'Infinity'));
  } else if (INTEGER.test(text) && Number.isSafeInteger(Number(text))) return Number(text) + 0;
  const kind = spells === 'integer' ? 'an integer below 2^53' : `a ${spells}`;
  throw misfit(name, `holds ${JSON.stringify(text.slice(0, 40))}, which is not ${kind}`);
}

export function lengthInBytes(length: number, name: string, lengthUnit: LengthUnit): number {
  if (lengthUnit !== 'bits') return length;
  if (length % 8 === 0) return length / 8;
  throw misfit(
    name,
    `has a length of ${length} bits. If lengths count bytes, say so with the leading size option`,
  );
}

/** The index of the terminator, or undefined if there is none. */
function findTerminator(
  bytes: Uint8Array,
  terminator: readonly number[],
  unit: number,
): number | undefined {
  for (let at = 0; at + terminator.length <= bytes.length; at += unit) {
    if (terminator.every((byte, index) => bytes[at + index] === byte)) return at;
  }
  return undefined;
}

/** The bytes of a text alone, or undefined if the charset lacks one of its characters. */
export function encodeText(text: string, field: StringField): Uint8Array | undefined {
  const { encoding = 'utf-8' } = field;
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  const unit = unitBytes(field);
  const codes = (unit === 4 ? [...text] : text.split('')).map((each) => each.codePointAt(0)!);
  if (unit === 1) {
    const table = Array.from({ length: 256 }, (_, byte) => characterOf(byte, encoding)).join('');
    const bytes = codes.map((code) => table.indexOf(String.fromCharCode(code)));
    return bytes.includes(-1) || text.includes(REPLACEMENT) ? undefined : Uint8Array.from(bytes);
  }
  const view = new DataView(new ArrayBuffer(codes.length * unit));
  const set = unit === 2 ? 'setUint16' : 'setUint32';
  codes.forEach((code, index) => view[set](index * unit, code, encoding.endsWith('le')));
  return new Uint8Array(view.buffer);
}
