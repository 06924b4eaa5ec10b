import { attempt, problemOf } from '../error.js';
import type { Formula, Label } from '../model/calibration.js';
import { sizesItself } from '../model/entries.js';
import type { BinaryField, Field, NumberField, StringField } from '../model/fields.js';
import { parseNumber } from '../values/numbers.js';
import { readCalibrators } from './calibrators.js';
import type { Context } from './context.js';
import { readEncoding, readOrders } from './encodings.js';
import type { Type } from './inheritance.js';
import type { Element } from './xml.js';

const KINDS = [
  'Integer',
  'Float',
  'String',
  'Binary',
  'Boolean',
  'Enumerated',
  'AbsoluteTime',
  'RelativeTime',
];

/** Months and years have no fixed length. */
const SECONDS: Readonly<Record<string, number>> = {
  picoseconds: 1e-12,
  nanoseconds: 1e-9,
  microseconds: 1e-6,
  milliseconds: 1e-3,
  seconds: 1,
  minutes: 60,
  hours: 3600,
  days: 86_400,
};

/** Many parameters share one long enumeration. */
const labelLists = new WeakMap<Element, readonly Label[]>();

/** Reads a type that is neither an array nor an aggregate, as a field without a name. */
export function readScalar(type: Type, context: Context): Field {
  const { element, encoding, name } = type;
  const kind = element.name.replace(/ParameterType$/, '');
  if (!KINDS.includes(kind)) element.unsupported();
  element.allowOnly('EnumerationList', 'Encoding', 'ReferenceTime');
  element.child('Encoding')?.allowOnly('ReferenceTime');
  if (!encoding) return element.fail(`the type ${name} has no data encoding. Add one.`);
  const stored = readEncoding(encoding, context);
  let field: Field = {
    ...stored,
    unit: readUnits(element, true) ?? element.child('Encoding')?.attribute('units') ?? stored.unit,
    rawUnit: readUnits(element, false),
    epoch: element.child('ReferenceTime')?.child('Epoch')?.text.trim() ?? stored.epoch,
  };
  // Whatever is wrong with the meaning of a value, its bits can still be read.
  const error = attempt(() => (field = interpret(field, kind, type, context)));
  return error ? { ...field, problem: problemOf(error) } : field;
}

/** Gives `m s^-2` for metres, and seconds to the power of -2. */
function readUnits(type: Element, ofConverted: boolean): string | undefined {
  const units = (type.child('UnitSet')?.all('Unit') ?? [])
    .filter((unit) => ((unit.attribute('form') ?? 'calibrated') === 'calibrated') === ofConverted)
    .filter(({ text }) => text.trim() !== '')
    .map((unit) => {
      const [power = '1', factor = '1'] = [unit.attribute('power'), unit.attribute('factor')];
      const powered =
        unit.text.trim() + (Number(power) === 1 ? '' : `^${parseNumber(power) ?? power}`);
      return Number(factor) === 1 ? powered : `${factor} ${powered}`;
    });
  return units.join(' ') || undefined;
}

/** Adds what the kind of type says about the encoded value. */
function interpret(field: Field, kind: string, type: Type, context: Context): Field {
  const { element, encoding } = type;
  const list = element.child('EnumerationList');
  if (field.type === 'fill') return field;
  if (field.type === 'string') return interpretText(field, kind, element);
  if (field.type === 'binary' && !list && kind !== 'Boolean') {
    const isTime = field.timeCode !== undefined && readTimeSteps(element, context).length === 0;
    return isTime || kind === 'Binary' || kind === 'String'
      ? field
      : element.unsupported('a binary encoding');
  }
  const labels = list && readLabels(list);
  const number = field.type === 'binary' ? asInteger(field, labels, encoding!) : field;
  if (labels) return { ...number, labels };
  if (kind === 'Boolean') return { ...number, boolean: true };
  const calibrated = {
    ...number,
    ...(number.calibration ? {} : readCalibrators(encoding!, context)),
  };
  return interpretTime(calibrated, element, context);
}

function interpretText(field: StringField, kind: string, type: Element): StringField {
  const rows = type.child('EnumerationList')?.listOf('Enumeration');
  if (rows)
    return { ...field, labels: rows.map((row) => [row.required('value'), row.required('label')]) };
  if (kind === 'Integer') return { ...field, spells: 'integer' };
  if (kind === 'Float') return { ...field, spells: 'float' };
  if (kind === 'Boolean') {
    const [no, yes] = booleanWords(type);
    return {
      ...field,
      spells: 'boolean',
      labels: [
        [no, 'false'],
        [yes, 'true'],
      ],
    };
  }
  const { scale = '1', offset = '0' } = type.child('Encoding')?.attributes ?? {};
  const isPlain =
    Number(scale) === 1 &&
    Number(offset) === 0 &&
    !type.child('ReferenceTime')?.child('OffsetFrom');
  return isPlain ? field : type.unsupported('a string encoding');
}

function booleanWords(type: Element): [no: string, yes: string] {
  return [type.attribute('zeroStringValue') ?? 'False', type.attribute('oneStringValue') ?? 'True'];
}

/** Bytes that stand for a label or a boolean are a number, signed if a label is negative. */
function asInteger(
  field: BinaryField,
  labels: readonly Label[] | undefined,
  encoding: Element,
): NumberField {
  const { bits } = field;
  if (typeof bits !== 'number' || sizesItself(field))
    return encoding.unsupported('a size that varies, for a label or a boolean');
  const type = labels?.some(([value]) => Number(value) < 0) ? 'int' : 'uint';
  return { ...field, ...readOrders(encoding, bits), type, bits };
}

function readLabels(list: Element): readonly Label[] {
  const labels = labelLists.get(list) ?? list.listOf('Enumeration').map(readLabel);
  labelLists.set(list, labels);
  return labels;
}

function readLabel(row: Element): Label {
  const exact = (name: string): number | bigint =>
    parseNumber(row.required(name)) ?? row.number(name);
  const label = row.attributes.label ?? row.required('label');
  if (row.attribute('maxValue') === undefined) return [exact('value'), label];
  return [exact('value'), label, exact('maxValue')];
}

function interpretTime(field: NumberField, type: Element, context: Context): NumberField {
  const steps = readTimeSteps(type, context);
  if (steps.length === 0) return field;
  if (field.calibration ?? field.contextCalibrations)
    type.unsupported('a calibrator, and a scale or offset too');
  const [scale, , offset] = steps as [number, '*', number];
  const isLine = steps.length === 4;
  return {
    ...field,
    calibration: isLine ? { polynomial: [offset, scale] } : { postfix: ['raw', ...steps] },
  };
}

/** What is done to a stored time: nothing, or scaling and then adding any other time. */
function readTimeSteps(type: Element, context: Context): Formula['postfix'] {
  const time = type.child('Encoding');
  const [scale, offset] = [time?.number('scale', 1) ?? 1, time?.number('offset', 0) ?? 0];
  const from = type.child('ReferenceTime')?.allowOnly('Epoch', 'OffsetFrom').child('OffsetFrom');
  const line = [scale, '*', offset, '+'];
  if (!from) return scale === 1 && offset === 0 ? [] : line;
  const { type: other, ...reference } = context.reference(from);
  const [ours, theirs] = [type, other.element].map(
    (one) => one.child('Encoding')?.attribute('units')?.toLowerCase() ?? 'seconds',
  ) as [string, string];
  const factor = ours === theirs ? 1 : SECONDS[theirs]! / SECONDS[ours]!;
  if (!Number.isFinite(factor)) from.unsupported(`${theirs} added to ${ours}`);
  return [...line, reference, factor, '*', '+'];
}
