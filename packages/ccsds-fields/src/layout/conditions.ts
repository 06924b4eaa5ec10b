import { isGlastError } from '@glast/status';
import { errorOf, type FieldsError, misfit } from '../error.js';
import type { Comparison, Condition, FieldReference, Operator, Size } from '../model/conditions.js';
import type { Scalar } from '../model/definition.js';
import { valueType } from '../values/column-type.js';
import { type Comparable, convertConstant } from '../values/constant.js';
import { withoutPadding } from '../values/text.js';
import type { Frame } from './frame.js';
import type { Scope } from './scope.js';

export type Test = (frame: Frame) => boolean;
export type Measure = (frame: Frame) => number;

/** Says what a part that cannot be compiled is to count as. There is no part if it was unreadable. */
export type Stand = (error: FieldsError, part?: Comparison) => boolean;

// Two inequalities make an equality that holds between a number and a bigint.
const OPERATORS: Record<Operator, (left: Comparable, right: Comparable) => boolean> = {
  '==': (left, right) => left <= right && left >= right,
  '!=': (left, right) => !(left <= right && left >= right),
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
};

const refuseAll: Stand = (error) => {
  throw error;
};

export function compileCondition(condition: Condition, scope: Scope, stand?: Stand): Test {
  const test = simplify(condition, scope, stand ?? refuseAll);
  return typeof test === 'boolean' ? () => test : test;
}

/** Compiles a condition, or gives its outcome if no packet can change that. */
export function simplify(condition: Condition, scope: Scope, stand: Stand): Test | boolean {
  if ('field' in condition) {
    try {
      return compileComparison(condition, scope);
    } catch (error) {
      if (!isGlastError(error)) throw error;
      return stand(error as FieldsError, condition);
    }
  }
  const isAll = 'all' in condition;
  const parts = (isAll ? condition.all : condition.any).map((part) => simplify(part, scope, stand));
  if (isAll && condition.problem) parts.push(stand(errorOf(condition.problem)));
  if (parts.includes(!isAll)) return !isAll;
  const tests = parts.filter((part) => typeof part !== 'boolean');
  if (tests.length < 2) return tests[0] ?? isAll;
  if (isAll) return (frame) => tests.every((test) => test(frame));
  return (frame) => tests.some((test) => test(frame));
}

/** Compiles a reference. What it gives is undefined in a packet that lacks the field. */
export function compileReference(
  { field: name, raw = false }: FieldReference,
  scope: Scope,
): (frame: Frame) => Comparable | undefined {
  const operand = scope.find(name);
  if (operand.field.shape) scope.refuse(`${name} is an array, not one value`);
  if (operand.problem && !raw) throw operand.problem;
  return (frame) => {
    const value = operand.read(frame, raw);
    return value === undefined ? undefined : comparable(value);
  };
}

/** As a reference, but a label is no number, so its raw value stands in for it. */
export function compileNumber({ field, raw }: FieldReference, scope: Scope): Measure {
  const type = valueType(scope.find(field).field, raw ?? false);
  if (type === 'bytes') scope.refuse(`${field} is not a number`);
  const read = compileReference({ field, raw: raw || type === 'label' }, scope);
  return (frame) => Number(read(frame));
}

function comparable(value: Scalar): Comparable {
  if (typeof value === 'boolean') return Number(value);
  if (typeof value === 'string') return withoutPadding(value);
  if (typeof value !== 'object') return value;
  return Array.from(value, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

function compileComparison(comparison: Comparison, scope: Scope): Test {
  const { field, operator = '==', value } = comparison;
  if (!Object.hasOwn(OPERATORS, operator)) scope.refuse(`there is no operator ${operator}`);
  const exact = OPERATORS[operator];
  const rounded: typeof exact = (left, right) =>
    exact(Math.fround(Number(left)), Math.fround(Number(right)));
  const holds = comparison.asFloat32 ? rounded : exact;
  if (typeof value === 'object') {
    const readLeft = compileReference(comparison, scope);
    const readRight = compileReference(value, scope);
    return (frame) => {
      const [left, right] = [readLeft(frame), readRight(frame)];
      return left !== undefined && right !== undefined && holds(left, right);
    };
  }
  const { raw, constant } = convertConstant(comparison, scope.find(field).field, scope.refuse);
  const read = compileReference({ field, raw }, scope);
  const right = comparable(constant);
  return (frame) => {
    const left = read(frame);
    return left !== undefined && holds(left, right);
  };
}

/** Compiles a size of the field or group `name`. */
export function compileSize(size: Size, name: string, scope: Scope): Measure {
  if (typeof size === 'number') return () => size;
  const checked = (amount: number, source: string): number => {
    if (Number.isSafeInteger(amount) && amount >= 0) return amount;
    throw misfit(
      name,
      `gets ${Number.isNaN(amount) ? 'no size' : `a size of ${amount}`} from ${source}`,
    );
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
  const read = compileNumber(size, scope);
  return (frame) => checked(slope * read(frame) + intercept, field);
}

/** Compiles the number of elements in an array. */
export function compileCount(shape: readonly Size[], name: string, scope: Scope): Measure {
  const dimensions = shape.map((size) => compileSize(size, name, scope));
  return (frame) => {
    let count = 1;
    for (const dimension of dimensions) count *= dimension(frame);
    return count;
  };
}
