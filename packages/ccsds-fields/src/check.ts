import { FieldsError, type FieldsStatus, LIMITS, listNames } from './error.js';
import type { Container, Definition, Field, NumberField, Size, StringField } from './model.js';

const FLOAT_WIDTHS = { ieee754: [16, 32, 64], mil1750a: [32, 48] } as const;

/** Refuses impossible fields, and containers that do not form a tree. */
export function checkDefinition({ containers, root, file }: Definition): void {
  const refuse = (detail: string, line?: number, code?: FieldsStatus): never => {
    throw new FieldsError(code ?? 'FIELDS_DEFINITION', detail, { file, line });
  };
  const byName = new Map<string | null, Container>();
  for (const container of containers) {
    const { name, line } = container;
    if (byName.has(name)) refuse(`there are two containers called ${name}. Rename one.`, line);
    byName.set(name, container);
  }
  if (!byName.has(root)) {
    const detail = `there is no container ${root}. Choose a root: ${listNames([...byName.keys()])}.`;
    refuse(detail, undefined, 'FIELDS_CHOICE');
  }
  for (const container of containers) {
    let ancestor = container;
    for (let depth = 0; ancestor.base !== undefined; depth++) {
      const { name, base, line } = ancestor;
      if (depth === LIMITS.depth) {
        refuse(`${name} inherits from itself, or over ${depth} levels. Check its base.`, line);
      }
      ancestor = byName.get(base) ?? refuse(`the base of ${name}, ${base}, is not defined.`, line);
    }
    const expanding = container.fields.findIndex(({ shape }) => shape === 'expand');
    container.fields.forEach((field, index) => {
      const problem =
        fieldProblem(field) ??
        (expanding >= 0 && index > expanding && fixedBits(field) === undefined
          ? 'it follows an expanding array, so it needs a fixed size and no offset'
          : undefined);
      if (problem !== undefined) refuse(`field ${field.name}: ${problem}.`, field.line);
    });
  }
}

/** The bits that a field adds to those before it, if that is the same in every packet. */
export function fixedBits({ bits, shape = [], when, offset }: Field): number | undefined {
  if (when !== undefined || offset !== undefined || shape === 'expand') return undefined;
  const factors = [bits, ...shape];
  if (!factors.every((factor) => typeof factor === 'number')) return undefined;
  return factors.reduce((product, factor) => product * factor);
}

function isBadSize(size: Size | undefined): boolean {
  return typeof size === 'number' && !(Number.isSafeInteger(size) && size >= 0);
}

function fieldProblem(field: Field): string | undefined {
  const { bits, shape, offset, offsetFrom = 'packet' } = field;
  if (isBadSize(bits)) return 'its size must be a whole number of bits, 0 or more';
  if (shape !== 'expand' && shape?.some(isBadSize)) {
    return 'its dimensions must be whole numbers, 0 or more';
  }
  if (shape === 'expand' && (typeof bits !== 'number' || bits === 0)) {
    return 'the elements of an expanding array need a fixed size above 0';
  }
  if (offset !== undefined && isBadSize(offsetFrom === 'packet' ? offset : Math.abs(offset))) {
    return 'its offset must be a whole number of bits within the packet';
  }
  switch (field.type) {
    case 'uint':
    case 'int':
    case 'float':
      return numberProblem(field);
    case 'string':
      return stringProblem(field);
    case 'binary':
    case 'fill':
      return undefined;
    default:
      return 'its type must be uint, int, float, string, binary or fill';
  }
}

function numberProblem(field: NumberField): string | undefined {
  const { bits, byteOrder = 'big', calibration, contextCalibrations = [] } = field;
  if (field.type === 'float') {
    const widths: readonly number[] = FLOAT_WIDTHS[field.encoding ?? 'ieee754'];
    if (!widths.includes(bits)) return `such a float has ${widths.join(' or ')} bits, not ${bits}`;
  }
  if (!(bits <= LIMITS.integerBits)) {
    return `an integer has at most ${LIMITS.integerBits} bits. Make it binary`;
  }
  if (bits % (field.encoding === 'bcd' ? 8 : field.encoding === 'packedBcd' ? 4 : 1) !== 0) {
    return `${bits} bits are not a whole number of decimal digits`;
  }
  if (byteOrder !== 'big' && bits > 8 && bits % 8 !== 0) {
    return `a byte order needs whole bytes, not ${bits} bits`;
  }
  if (typeof byteOrder !== 'string') {
    const sorted = byteOrder.toSorted((left, right) => left - right);
    if (sorted.length * 8 !== bits || sorted.some((place, index) => place !== index)) {
      return `its byte order must list each of 0 to ${bits / 8 - 1} once`;
    }
  }
  for (const each of [calibration, ...contextCalibrations.map((context) => context.calibration)]) {
    if (each && 'spline' in each && each.spline.length < 2) return 'a spline needs two points';
  }
  return undefined;
}

function stringProblem({ bits, shape, terminator, lengthBits }: StringField): string | undefined {
  if (terminator?.length === 0) return 'its terminator is empty';
  if (lengthBits !== undefined && ![8, 16, 24, 32].includes(lengthBits)) {
    return `its leading length must have 8, 16, 24 or 32 bits, not ${lengthBits}`;
  }
  if (bits !== undefined) return undefined;
  if (shape !== undefined) return 'strings in an array need a size';
  return (terminator ?? lengthBits) ? undefined : 'it needs a size, a terminator or a length';
}
