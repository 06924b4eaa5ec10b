import { LIMITS } from '../error.js';
import type { Field, Label, Size } from '../model.js';
import { addToSize, readFixedSize, readSize } from './conditions.js';
import { ENCODING_ELEMENTS, readEncoding } from './encodings.js';
import type { Item, SpaceSystem } from './space-system.js';
import type { Element } from './xml.js';

/** The children that each kind of scalar type may have, beside an encoding. */
const SCALAR_TYPES = new Map([
  ['IntegerParameterType', []],
  ['FloatParameterType', []],
  ['StringParameterType', []],
  ['BinaryParameterType', []],
  ['BooleanParameterType', []],
  ['EnumeratedParameterType', ['EnumerationList']],
  ['AbsoluteTimeParameterType', ['Encoding']],
  ['RelativeTimeParameterType', ['Encoding']],
]);

/** Reads parameter types on demand, so that one that no container uses cannot be in the way. */
export class TypeReader {
  readonly #read = new Map<Item, readonly Field[]>();
  #depth = 0;
  #members = 0;

  /** The fields that a type lays down, named by their path within it: empty, or such as `.x`. */
  fieldsOf(type: Item): readonly Field[] {
    let fields = this.#read.get(type);
    if (fields) return fields;
    if (++this.#depth > LIMITS.depth) {
      type.element.fail(`the type ${type.name} contains itself, or has ${LIMITS.depth} levels.`);
    }
    if (type.element.name === 'AggregateParameterType') fields = this.#aggregate(type);
    else if (type.element.name === 'ArrayParameterType') fields = [this.#array(type)];
    else fields = [this.#scalar(type)];
    this.#depth--;
    this.#read.set(type, fields);
    return fields;
  }

  #aggregate({ element, system }: Item): Field[] {
    const members = element.allowOnly('MemberList').requiredChild('MemberList').listOf('Member');
    return members.flatMap((member) => {
      const fields = this.fieldsOf(system.resolve('type', member, 'typeRef'));
      if ((this.#members += fields.length) > LIMITS.fields) {
        member.fail(`aggregates have over ${LIMITS.fields} members in all.`, 'FIELDS_LIMIT');
      }
      return fields.map((field) => ({
        ...field,
        name: `.${member.required('name')}${field.name}`,
      }));
    });
  }

  #array({ element, system }: Item): Field {
    const dimensions = element.allowOnly('DimensionList').child('DimensionList');
    const fields = this.fieldsOf(system.resolve('type', element, 'arrayTypeRef'));
    // XTCE 1.1 leaves the dimensions to the entry.
    return arrayOf(fields, dimensions ? readDimensions(dimensions, system) : [], element);
  }

  #scalar({ element, system, name }: Item): Field {
    const extras = SCALAR_TYPES.get(element.name) ?? element.unsupported();
    element.allowOnly(...ENCODING_ELEMENTS, ...extras);
    const time = element.child('Encoding')?.allowOnly(...ENCODING_ELEMENTS);
    const encoding = (time ?? element).children.find((child) =>
      ENCODING_ELEMENTS.includes(child.name),
    );
    let field = encoding && readEncoding(encoding, system);
    if (element.attribute('baseType') !== undefined) {
      const [base] = this.fieldsOf(system.resolve('type', element, 'baseType'));
      field = field ? withLabelsOf(base, field) : base;
    }
    if (!field) return element.fail(`the type ${name} has no data encoding. Add one.`);
    const units = element
      .child('UnitSet')
      ?.all('Unit')
      .map(({ text }) => text.trim());
    field = { ...field, unit: units?.join(' ') || (time?.attribute('units') ?? field.unit) };
    return interpret(field, element);
  }
}

function withLabelsOf(base: Field | undefined, field: Field): Field {
  if (!base || !('labels' in base) || field.type === 'binary' || field.type === 'fill')
    return field;
  return { ...field, labels: base.labels };
}

/** Adds what the kind of type says about the encoded value. */
function interpret(field: Field, type: Element): Field {
  const enumerations = type.child('EnumerationList')?.listOf('Enumeration');
  if (field.type === 'binary' || field.type === 'fill' || field.type === 'string') {
    if (/^(Binary|String)/.test(type.name)) return field;
    if (field.type !== 'string' || !enumerations)
      return type.unsupported(`a ${field.type} encoding`);
    const labels = enumerations.map((row): Label => [row.required('value'), row.required('label')]);
    return { ...field, labels };
  }
  if (enumerations) return { ...field, labels: enumerations.map(readLabel) };
  if (type.name === 'BooleanParameterType') return { ...field, boolean: true };
  const time = type.child('Encoding');
  const polynomial = [time?.number('offset', 0) ?? 0, time?.number('scale', 1) ?? 1];
  if (polynomial[0] === 0 && polynomial[1] === 1) return field;
  if (field.calibration ?? field.contextCalibrations) type.unsupported('a scale and a calibrator');
  return { ...field, calibration: { polynomial } };
}

function readLabel(row: Element): Label {
  const exact = (attribute: string): number | bigint => {
    const [value, text] = [row.number(attribute), row.required(attribute)];
    return Number.isSafeInteger(value) || !/^(-?\d+|0x.+)$/i.test(text) ? value : BigInt(text);
  };
  const label = row.attributes.label ?? row.required('label');
  if (row.attribute('maxValue') === undefined) return [exact('value'), label];
  return [exact('value'), label, exact('maxValue')];
}

export function readDimensions(list: Element, system: SpaceSystem): Size[] {
  return list.listOf('Dimension').map((dimension) => {
    const first = readFixedSize(dimension.requiredChild('StartingIndex'), system);
    return addToSize(readSize(dimension.requiredChild('EndingIndex'), system), 1 - first);
  });
}

/** Makes an array of a type, which must not be an aggregate. */
export function arrayOf(fields: readonly Field[], shape: readonly Size[], source: Element): Field {
  const [field] = fields;
  if (field?.name !== '') return source.unsupported('an AggregateParameterType');
  return { ...field, shape: [...shape, ...(typeof field.shape === 'object' ? field.shape : [])] };
}
