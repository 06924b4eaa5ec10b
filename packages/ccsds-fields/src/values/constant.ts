import type { Comparison } from '../model/conditions.js';
import type { Field, NumberField } from '../model/fields.js';
import { valueType } from './column-type.js';
import { floatFormat } from './floats.js';
import { fromSigned, parseNumber } from './numbers.js';

export type Comparable = number | bigint | string;

/** A constant in the terms of a field, and which of the field's values it is to meet. */
export interface Converted {
  readonly raw: boolean;
  readonly constant: Comparable;
}

/** Converts the constant of a comparison to the type of its field. */
export function convertConstant(
  { raw = false, operator = '==', value }: Omit<Comparison, 'field'>,
  field: Field,
  refuse: (detail: string) => never,
): Converted {
  const exact = typeof value === 'object' ? '' : String(value);
  const type = valueType(field, false);
  if (field.type === 'string' && type === 'string') return { raw: false, constant: exact };
  const isNumber = field.type === 'uint' || field.type === 'int' || field.type === 'float';
  const named = (isNumber && field.labels) || [];
  const text = named.some(([, label]) => label === exact) ? exact : exact.trim();
  if (type === 'bytes' || (raw && field.type === 'binary')) {
    if (!/^(0x)?[\da-f]*$/i.test(text)) refuse(`"${text}" is not hex, as ${field.name} needs`);
    const digits = typeof field.bits === 'number' ? 2 * Math.ceil(field.bits / 8) : 0;
    return { raw: true, constant: text.toLowerCase().replace(/^0x/, '').padStart(digits, '0') };
  }
  const number = parseNumber(text);
  const label = typeof value === 'string' && named.find(([, label]) => label === text);
  if (label && (!raw || number === undefined)) {
    // One label may stand for several values, and labels have no order of their own.
    const isEquality = operator === '==' || operator === '!=';
    return isEquality ? { raw: false, constant: text } : { raw: true, constant: label[0] };
  }
  if (number === undefined) refuse(`"${text}" is neither a number nor a label of ${field.name}`);
  if (!isNumber) return { raw: false, constant: number };
  const isStored = raw || type === 'label' || type === valueType(field, true);
  const isCalibrated = !raw && type !== 'label' && (field.calibration ?? field.contextCalibrations);
  const constant = isStored && !isCalibrated ? asStored(number, text, field) : number;
  return { raw: raw || type === 'label', constant };
}

/** Rounds to a narrow float, and reads a bit pattern as the signed integer that it is. */
function asStored(number: number | bigint, text: string, field: NumberField): number | bigint {
  if (field.type === 'float') {
    const format = floatFormat(field);
    const stored = format.encode(Number(number));
    return stored === undefined ? number : format.decode(stored);
  }
  const isPattern = field.type === 'int' && /^0[xob]/i.test(text) && number < 2 ** field.bits;
  if (!isPattern || field.bits === 0) return number;
  const signed = fromSigned(BigInt(number), field);
  return Number.isSafeInteger(Number(signed)) ? Number(signed) : signed;
}
