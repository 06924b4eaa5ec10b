import type { BinaryField, ByteOrder, Charset, Field, NumberField, StringField } from '../model.js';
import { CALIBRATOR_ELEMENTS, readCalibrators } from './calibrators.js';
import { findSize, readSize, SIZE_ELEMENTS } from './conditions.js';
import type { SpaceSystem } from './space-system.js';
import type { Element } from './xml.js';

export const ENCODING_ELEMENTS = ['Integer', 'Float', 'String', 'Binary'].map(
  (kind) => `${kind}DataEncoding`,
);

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

/** Reads a data encoding as a field without a name. It alone decides how the bits are read. */
export function readEncoding(element: Element, system: SpaceSystem): Field {
  element.choice('bitOrder', { mostsignificantbitfirst: true });
  if (element.name === 'StringDataEncoding') return readString(element, system);
  if (element.name === 'BinaryDataEncoding') return readBinary(element, system);
  return readNumber(element, system);
}

function readByteOrder(element: Element): ByteOrder {
  const listed = element.child('ByteOrderList')?.listOf('Byte');
  if (listed) return listed.map((byte) => byte.number('byteSignificance'));
  const text = element.attribute('byteOrder') ?? '';
  if (/^\d[\d, ]*$/.test(text)) return text.split(',').map(Number);
  const orders = { mostsignificantbytefirst: 'big', leastsignificantbytefirst: 'little' } as const;
  return element.choice('byteOrder', orders) ?? 'big';
}

function readNumber(element: Element, system: SpaceSystem): NumberField {
  element.allowOnly('ByteOrderList', ...CALIBRATOR_ELEMENTS);
  const common = {
    name: '',
    byteOrder: readByteOrder(element),
    ...readCalibrators(element, system),
  };
  if (element.name === 'FloatDataEncoding') {
    const encoding = element.choice('encoding', FLOAT_ENCODINGS);
    return { ...common, type: 'float', encoding, bits: element.number('sizeInBits', 32) };
  }
  const kind = element.choice('encoding', INTEGER_ENCODINGS) ?? INTEGER_ENCODINGS.unsigned;
  return { ...common, ...kind, bits: element.number('sizeInBits', 8) };
}

function readBinary(element: Element, system: SpaceSystem): BinaryField {
  element.allowOnly('SizeInBits', 'ToBinaryTransformAlgorithm');
  element.choice('byteOrder', { mostsignificantbytefirst: true });
  return { name: '', type: 'binary', bits: readSize(element.requiredChild('SizeInBits'), system) };
}

function readString(element: Element, system: SpaceSystem): StringField {
  element.allowOnly('SizeInBits', 'Variable');
  const size = element.child('Variable') ?? element.requiredChild('SizeInBits');
  size.allowOnly(...SIZE_ELEMENTS, 'TerminationChar', 'LeadingSize');
  let encoding = element.choice('encoding', CHARSETS) ?? 'utf-8';
  if ((encoding === 'utf-16' || encoding === 'utf-32') && readByteOrder(element) === 'little') {
    encoding = `${encoding}le`;
  }
  const terminator = size.child('TerminationChar');
  return {
    name: '',
    type: 'string',
    encoding,
    bits: findSize(size, system),
    terminator: terminator && readTerminator(terminator),
    lengthBits: size.child('LeadingSize')?.number('sizeInBitsOfSizeTag', 16),
  };
}

function readTerminator(element: Element): number[] {
  const hex = element.text.trim().replace(/^0x/i, '') || '00';
  if (!/^([\da-f]{2}){1,8}$/i.test(hex)) {
    element.fail(`the TerminationChar is "${hex}". Give 1 to 8 bytes in hex, such as 00.`);
  }
  return hex.match(/../g)!.map((byte) => parseInt(byte, 16));
}
