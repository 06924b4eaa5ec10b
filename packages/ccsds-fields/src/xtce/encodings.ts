import type { Size } from '../model/conditions.js';
import type {
  BinaryField,
  ByteOrder,
  Charset,
  Field,
  NumberField,
  StringField,
} from '../model/fields.js';
import { unitBytes } from '../values/text.js';
import { readAlgorithm } from './algorithms.js';
import { CALIBRATOR_ELEMENTS } from './calibrators.js';
import { findSize, readSize, SIZE_ELEMENTS } from './conditions.js';
import type { Context } from './context.js';
import type { Element } from './xml.js';

// Missions misspell these in the same ways as the first versions of the standard did.
const INTEGER_ENCODINGS = {
  unsigned: { type: 'uint' },
  bcd: { type: 'uint', encoding: 'bcd' },
  packedbcd: { type: 'uint', encoding: 'packedBcd' },
  signed: { type: 'int' },
  twoscomplement: { type: 'int' },
  twoscompliment: { type: 'int' },
  onescomplement: { type: 'int', encoding: 'onesComplement' },
  onescompliment: { type: 'int', encoding: 'onesComplement' },
  signmagnitude: { type: 'int', encoding: 'signMagnitude' },
} as const;

const FLOAT_ENCODINGS = {
  ieee754: 'ieee754',
  ieee7541985: 'ieee754',
  milstd1750a: 'mil1750a',
  mil1750a: 'mil1750a',
} as const;

const CHARSETS: Record<string, Charset> = {
  utf8: 'utf-8',
  ascii: 'us-ascii',
  usascii: 'us-ascii',
  iso88591: 'iso-8859-1',
  windows1252: 'windows-1252',
  utf16: 'utf-16',
  utf16be: 'utf-16be',
  utf16le: 'utf-16le',
  utf32: 'utf-32',
  utf32be: 'utf-32be',
  utf32le: 'utf-32le',
};

const BIT_ORDERS = { mostsignificantbitfirst: 'high', leastsignificantbitfirst: 'low' } as const;

/** Reads a data encoding as a field without a name. It alone decides how the bits are read. */
export function readEncoding(element: Element, context: Context): Field {
  if (element.choice('bitOrder', BIT_ORDERS) === 'low') {
    if (!isLittle(readByteOrder(element)))
      element.unsupported('bitOrder="leastSignificantBitFirst"');
    context.warn(
      element,
      'a little-endian value with the bitOrder leastSignificantBitFirst is read as C stores it, with no bits reversed.',
    );
  }
  if (element.name === 'StringDataEncoding') return readString(element, context);
  if (element.name === 'BinaryDataEncoding') return readBinary(element, context);
  return readNumber(element);
}

/** The order of a number's bytes, and of the bit fields in a byte. */
export function readOrders(
  element: Element,
  bits: number,
): Pick<NumberField, 'byteOrder' | 'lowBitFirst'> {
  const byteOrder = readByteOrder(element);
  if (byteOrder === 'little') return { byteOrder, lowBitFirst: true };
  if (byteOrder === 'big' || byteOrder.length * 8 !== bits) return { byteOrder };
  // The plain orders are read faster by name.
  if (isLittle(byteOrder)) return { byteOrder: 'little', lowBitFirst: true };
  return {
    byteOrder: byteOrder.toReversed().every((place, index) => place === index) ? 'big' : byteOrder,
  };
}

/** A list of one byte is of neither order. */
function isLittle(order: ByteOrder): boolean {
  if (typeof order === 'string') return order === 'little';
  return order.length > 1 && order.every((place, index) => place === index);
}

function readByteOrder(element: Element): ByteOrder {
  const listed = element.child('ByteOrderList')?.listOf('Byte');
  if (listed) return listed.map((byte) => byte.number('byteSignificance'));
  const text = element.attribute('byteOrder') ?? '';
  if (/^\d[\d, ]*$/.test(text)) return text.split(',').map(Number);
  const orders = { mostsignificantbytefirst: 'big', leastsignificantbytefirst: 'little' } as const;
  return element.choice('byteOrder', orders) ?? 'big';
}

function readNumber(element: Element): NumberField {
  element.allowOnly('ByteOrderList', ...CALIBRATOR_ELEMENTS);
  const isFloat = element.name === 'FloatDataEncoding';
  const bits = element.number('sizeInBits', isFloat ? 32 : 8);
  const common = { name: '', bits, ...readOrders(element, bits) };
  if (isFloat)
    return { ...common, type: 'float', encoding: element.choice('encoding', FLOAT_ENCODINGS) };
  const kind = element.choice('encoding', INTEGER_ENCODINGS) ?? INTEGER_ENCODINGS.unsigned;
  return { ...common, ...kind };
}

/** Bytes come in the order stored, whatever byte order a tool has written on them. */
function readBinary(element: Element, context: Context): Field {
  element.allowOnly(
    'SizeInBits',
    'ByteOrderList',
    'ToBinaryTransformAlgorithm',
    'FromBinaryTransformAlgorithm',
  );
  const algorithm = element.child('FromBinaryTransformAlgorithm');
  if (algorithm) return readAlgorithm(algorithm);
  const bits = readSize(element.requiredChild('SizeInBits'), context);
  return { name: '', type: 'binary', bits, ...toTheEnd(bits) };
}

/** COSMOS gives the bits that a field leaves at the packet's end as a negative size. */
function toTheEnd(bits: Size | undefined): Pick<BinaryField, 'bits' | 'untilEnd'> | undefined {
  return typeof bits === 'number' && bits < 0 && bits % 8 === 0
    ? { bits: 0, untilEnd: -bits }
    : undefined;
}

function readString(element: Element, context: Context): StringField {
  element.allowOnly('SizeInBits', 'Variable', 'ByteOrderList');
  const size = element.child('Variable') ?? element.requiredChild('SizeInBits');
  size.allowOnly(...SIZE_ELEMENTS, 'TerminationChar', 'LeadingSize');
  let encoding = element.choice('encoding', CHARSETS) ?? 'utf-8';
  if ((encoding === 'utf-16' || encoding === 'utf-32') && isLittle(readByteOrder(element))) {
    encoding = `${encoding}le`;
  }
  const end = size.child('TerminationChar');
  const lengthBits = size.child('LeadingSize')?.number('sizeInBitsOfSizeTag', 16);
  const field = {
    name: '',
    type: 'string',
    encoding,
    lengthBits,
    lengthUnit: context.leadingSize,
  } as const;
  const terminator = end && readTerminator(end, unitBytes(field));
  // The schema wants a size even of a string that sizes itself, so tools write a placeholder.
  const reference = size
    .child('DynamicValue')
    ?.child('ParameterInstanceRef')
    ?.attribute('parameterRef');
  const bits = reference?.endsWith('_yamcs_ignore') ? undefined : findSize(size, context);
  const isDelimited = terminator !== undefined || lengthBits !== undefined;
  const isPlaceholder = isDelimited && typeof bits === 'number' && bits <= 0;
  return { ...field, terminator, ...(isPlaceholder ? {} : (toTheEnd(bits) ?? { bits })) };
}

function readTerminator(element: Element, unit: number): number[] {
  const text = element.text.trim().replace(/^0x/i, '');
  // A zero is a whole character of any width.
  const hex = /^0*$/.test(text) ? text.padStart(2 * unit, '0') : text.padStart(2, '0');
  if (!/^([\da-f]{2}){1,8}$/i.test(hex)) {
    element.fail(`the TerminationChar is "${hex}". Give 1 to 8 bytes in hex, such as 00.`);
  }
  return hex.match(/../g)!.map((byte) => parseInt(byte, 16));
}
