import { misfit } from '../error.js';
import type { Comparison, Condition, FieldReference, Operator, Scalar, Size } from '../model.js';
import { valueType } from '../values/column-type.js';
import type { Frame } from './frame.js';
import type { Slot } from './slot.js';

/** The fields that a condition or a size may refer to. */
export interface Scope {
  find(name: string): Slot;
  /** Refuses the definition. */
  refuse(detail: string): never;
}

export type Test = (frame: Frame) => boolean;
export type Measure = (frame: Frame) => number;

type Comparable = number | bigint | string;

// Two inequalities make an equality that holds between a number and a bigint.
const OPERATORS: Record<Operator, (left: Comparable, right: Comparable) => boolean> = {
  '==': (left, right) => left <= right && left >= right,
  '!=': (left, right) => !(left <= right && left >= right),
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
};

export function compileCondition(
  condition: Condition,
  scope: Scope,
  compile: typeof compileComparison = compileComparison,
): Test {
  if ('field' in condition) return compile(condition, scope);
  const parts = 'all' in condition ? condition.all : condition.any;
  const tests = parts.map((part) => compileCondition(part, scope, compile));
  if ('all' in condition) return (frame) => tests.every((test) => test(frame));
  return (frame) => tests.some((test) => test(frame));
}

/** Holds back a mistake until a packet meets it, so that one bad container does not stop the rest. */
export function compileLeniently(condition: Condition, scope: Scope): Test {
  return compileCondition(condition, scope, (comparison) => {
    try {
      return compileComparison(comparison, scope);
    } catch (error) {
      return () => {
        throw error;
      };
    }
  });
}

function operand(
  reference: FieldReference,
  scope: Scope,
): (frame: Frame) => Comparable | undefined {
  const slot = scope.find(reference.field);
  if (slot.field.shape) scope.refuse(`${reference.field} is an array, not one value`);
  return (frame) => {
    if (!slot.isPresent) return undefined;
    return comparable(reference.raw ? slot.rawScalar(frame) : slot.scalar(frame));
  };
}

function comparable(value: Scalar): Comparable {
  if (typeof value === 'boolean') return Number(value);
  if (typeof value !== 'object') return value;
  return Array.from(value, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

function compileComparison(comparison: Comparison, scope: Scope): Test {
  const { operator = '==', value } = comparison;
  if (!Object.hasOwn(OPERATORS, operator)) scope.refuse(`there is no operator ${operator}`);
  const holds = OPERATORS[operator];
  if (typeof value === 'object') {
    const [readLeft, readRight] = [operand(comparison, scope), operand(value, scope)];
    return (frame) => {
      const [left, right] = [readLeft(frame), readRight(frame)];
      return left !== undefined && right !== undefined && holds(left, right);
    };
  }
  const { raw, constant } = constantOf(comparison, scope);
  const read = operand({ field: comparison.field, raw }, scope);
  return (frame) => {
    const left = read(frame);
    return left !== undefined && holds(left, constant);
  };
}

/** A comparison's constant in the terms of its field, and which value of the field it meets. */
export function constantOf(
  { field: name, raw = false, operator = '==', value }: Comparison,
  scope: Scope,
): { readonly raw: boolean; readonly constant: Comparable } {
  const { field } = scope.find(name);
  const text = typeof value === 'object' ? '' : String(value);
  if (field.type === 'string') return { raw: false, constant: text };
  if (field.type === 'binary' || field.type === 'fill') {
    return { raw: true, constant: text.replace(/^0x/, '').toLowerCase() };
  }
  const number = parseNumber(text);
  const label = field.labels?.find(([, label]) => label === value);
  const isEquality = operator === '==' || operator === '!=';
  if (field.labels && isEquality && number === undefined) return { raw: false, constant: text };
  if (label && (!raw || number === undefined)) {
    // One label may stand for several values, and labels have no order of their own.
    return isEquality ? { raw: false, constant: text } : { raw: true, constant: label[0] };
  }
  if (number === undefined) scope.refuse(`"${text}" is neither a number nor a label of ${name}`);
  return { raw: raw || valueType(field, false) === 'label', constant: number };
}

function parseNumber(text: string): number | bigint | undefined {
  if (/^(true|false)$/i.test(text)) return Number(/^t/i.test(text));
  const number = text.trim() === '' ? NaN : Number(text);
  if (Number.isNaN(number)) return undefined;
  return Number.isSafeInteger(number) || !/^(-?\d+|0x.+)$/i.test(text) ? number : BigInt(text);
}

/** Compiles the size of the field `name`. */
export function compileSize(size: Size, name: string, scope: Scope): Measure {
  if (typeof size === 'number') return () => size;
  const checked = (amount: number, source: string): number => {
    if (Number.isSafeInteger(amount) && amount >= 0) return amount;
    throw misfit(name, `gets a size of ${amount} from ${source}`);
  };
  if (!('field' in size)) {
    const cases = size.map((row) => ({ ...row, test: compileCondition(row.when, scope) }));
    return (frame) => {
      const row = cases.find(({ test }) => test(frame));
      if (!row) throw misfit(name, 'has no size: no case of its table holds');
      return checked(row.size, 'its table');
    };
  }
  const { field, slope = 1, intercept = 0 } = size;
  // A label is no size, so its raw value stands in for it.
  const raw = size.raw || valueType(scope.find(field).field, false) === 'label';
  const read = operand({ field, raw }, scope);
  return (frame) => checked(slope * Number(read(frame)) + intercept, field);
}
