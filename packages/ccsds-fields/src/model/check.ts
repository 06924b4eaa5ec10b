import { FieldsError, type FieldsStatus, LIMITS, listNames } from '../error.js';
import { bitsInARow, entriesOf, isGroup, sizesItself } from './entries.js';
import type { Size } from './conditions.js';
import type { Container, Definition } from './definition.js';
import type { BinaryField, Entry, NumberField, StringField } from './fields.js';

const FLOAT_WIDTHS = { ieee754: [16, 32, 64], mil1750a: [32, 48] } as const;

/** Refuses impossible fields, and containers that do not form a tree. */
export function checkDefinition({ containers, root, otherRoots = [], file }: Definition): void {
  const refuse = (detail: string, line?: number, code?: FieldsStatus): never => {
    throw new FieldsError(code ?? 'FIELDS_DEFINITION', detail, { file, line });
  };
  const byName = new Map<string | null, Container>();
  for (const container of containers) {
    const { name, line } = container;
    if (byName.has(name)) refuse(`there are two containers called ${name}. Rename one.`, line);
    byName.set(name, container);
  }
  for (const name of [root, ...otherRoots].filter((name) => !byName.has(name))) {
    const detail = `there is no container ${name}. Choose a root: ${listNames([...byName.keys()])}.`;
    refuse(detail, undefined, 'FIELDS_CHOICE');
  }
  const checkEntries = (entries: readonly Entry[], depth: number): void => {
    const expanding = entries.findIndex(({ shape }) => shape === 'expand');
    entries.forEach((entry, index) => {
      const follows = expanding >= 0 && index > expanding;
      const problem = entryProblem(entry) ?? nestingProblem(entry, depth, follows);
      if (problem !== undefined) refuse(`field ${entry.name}: ${problem}.`, entry.line);
      if (isGroup(entry)) checkEntries(entry.entries, depth + 1);
    });
  };
  for (const container of containers) {
    let ancestor = container;
    for (let depth = 0; ancestor.base !== undefined; depth++) {
      const { name, base, line } = ancestor;
      if (depth === LIMITS.depth) {
        refuse(`${name} inherits from itself, or over ${depth} levels. Check its base.`, line);
      }
      ancestor = byName.get(base) ?? refuse(`the base of ${name}, ${base}, is not defined.`, line);
    }
    checkEntries(entriesOf(container), 0);
  }
}

function nestingProblem(
  entry: Entry,
  depth: number,
  followsExpanding: boolean,
): string | undefined {
  if (depth > LIMITS.groupDepth) return `it lies in over ${LIMITS.groupDepth} groups`;
  if (depth > 0 && entry.shape === 'expand') return 'an array in a group cannot expand';
  return followsExpanding && bitsInARow([entry]) === undefined
    ? 'it follows an expanding array, so it needs a fixed size and no offset'
    : undefined;
}

function isBadSize(size: Size | undefined): boolean {
  return typeof size === 'number' && !(Number.isSafeInteger(size) && size >= 0);
}

/** What makes an entry impossible, wherever it lies. */
export function entryProblem(field: Entry): string | undefined {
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
  if (isGroup(field))
    return isBadSize(field.gap) ? 'its gap must be whole bits, 0 or more' : undefined;
  if (shape !== undefined && sizesItself(field))
    return `${field.type === 'string' ? 'strings' : 'binaries'} in an array need a size`;
  switch (field.type) {
    case 'uint':
    case 'int':
    case 'float':
      return numberProblem(field);
    case 'string':
      return stringProblem(field);
    case 'binary':
      return lengthProblem(field);
    case 'fill':
      return undefined;
    default:
      return 'its type must be uint, int, float, string, binary or fill';
  }
}

function numberProblem(field: NumberField): string | undefined {
  const { bits, byteOrder = 'big', lowBitFirst, calibration, contextCalibrations = [] } = field;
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
  if (lowBitFirst && byteOrder !== 'little')
    return 'to start at its low bit it must be little-endian';
  if (byteOrder !== 'big' && bits > 8 && bits % 8 !== 0 && !lowBitFirst) {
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

function lengthProblem({ lengthBits, untilEnd }: StringField | BinaryField): string | undefined {
  if (isBadSize(untilEnd)) return 'it must leave a whole number of bits, 0 or more';
  if (lengthBits === undefined || [8, 16, 24, 32].includes(lengthBits)) return undefined;
  return `its leading length must have 8, 16, 24 or 32 bits, not ${lengthBits}`;
}

function stringProblem(field: StringField): string | undefined {
  const { bits, terminator, lengthBits, untilEnd } = field;
  if (terminator?.length === 0) return 'its terminator is empty';
  if ((bits ?? terminator ?? lengthBits ?? untilEnd) !== undefined) return lengthProblem(field);
  return 'it needs a size, a terminator or a length';
}
