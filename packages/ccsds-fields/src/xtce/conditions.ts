import { attempt, problemOf } from '../error.js';
import type { Comparison, Condition, FieldReference, Operator, Size } from '../model/conditions.js';
import type { Context } from './context.js';
import type { Type } from './inheritance.js';
import type { Element } from './xml.js';

const OPERATORS: readonly Operator[] = ['==', '!=', '<', '<=', '>', '>='];
const SPELLED_OPERATORS = new Map<string, Operator>([
  ['=', '=='],
  ['eq', '=='],
  ['neq', '!='],
  ['lt', '<'],
  ['leq', '<='],
  ['gt', '>'],
  ['geq', '>='],
]);

/** Reads the children of an element of XTCE's `MatchCriteriaType`, all of which must hold. */
export function readCriteria(criteria: Element, context: Context): Condition {
  const all = criteria.significant().map((child) => readCondition(child, context));
  return all.length === 1 ? all[0]! : { all };
}

/** Reads a condition. A part that cannot be read is noted, so that the rest can still be tested. */
function readCondition(element: Element, context: Context): Condition {
  if (['ComparisonList', 'BooleanExpression', 'ANDedConditions'].includes(element.name)) {
    return readCriteria(element, context);
  }
  if (element.name === 'ORedConditions') {
    return { any: element.significant().map((child) => readCondition(child, context)) };
  }
  let comparison!: Comparison;
  const error = attempt(() => (comparison = readComparison(element, context)));
  return error ? { all: [], problem: problemOf(error) } : comparison;
}

function readComparison(element: Element, context: Context): Comparison {
  const withConstant = (left: Element, operator: Operator, text: string): Comparison => {
    const { type, field, raw = false } = context.reference(left);
    const value = readConstant(text, type, raw);
    return {
      field,
      raw,
      operator,
      value,
      ...(!raw && isCalibratedSingle(type) && { asFloat32: true }),
    };
  };
  if (element.name === 'Comparison') {
    const operator = readOperator(element, element.attribute('comparisonOperator') ?? '==');
    return withConstant(element, operator, element.attributes.value ?? element.required('value'));
  }
  if (element.name !== 'Condition') element.unsupported();
  element.allowOnly('ParameterInstanceRef', 'ComparisonOperator', 'Value');
  const left = element.requiredChild('ParameterInstanceRef');
  const right = element.all('ParameterInstanceRef')[1];
  const operator = readOperator(element, element.requiredChild('ComparisonOperator').text.trim());
  if (right)
    return { ...readReference(left, context), operator, value: readReference(right, context) };
  // A line break shows that the space around a value is only indentation.
  const { text } = element.requiredChild('Value');
  return withConstant(left, operator, text.includes('\n') ? text.trim() : text);
}

/** Calibration works in doubles, in which 3 × 0.1 is not the 0.3 that such a type would hold. */
function isCalibratedSingle({ element, encoding }: Type): boolean {
  const isSingle = element.name === 'FloatParameterType' && element.number('sizeInBits', 32) === 32;
  return isSingle && encoding?.children.some(({ name }) => name.includes('Calibrator')) === true;
}

function readOperator(element: Element, text: string): Operator {
  // Some generators escape twice.
  const symbol = text.replace('&lt;', '<').replace('&gt;', '>');
  const operator = OPERATORS.find((known) => known === symbol) ?? SPELLED_OPERATORS.get(text);
  return operator ?? element.fail(`the operator "${text}" is not one of ${OPERATORS.join(' ')}.`);
}

/** A boolean type may have its own words for true and false. Spaces count only in a string. */
export function readConstant(text: string, { element }: Type, raw: boolean): string | boolean {
  if (element.name === 'StringParameterType' || element.child('EnumerationList')) return text;
  const word = text.trim();
  if (raw && /^\d+$/.test(word)) return word;
  const is = (name: string): boolean =>
    element.attribute(name)?.toLowerCase() === word.toLowerCase();
  if (is('oneStringValue')) return true;
  return is('zeroStringValue') ? false : word;
}

export function readReference(element: Element, context: Context): FieldReference {
  const { field, raw } = context.reference(element);
  return { field, raw };
}

/** The children that can give the value of XTCE's `IntegerValueType`. */
export const SIZE_ELEMENTS = ['Fixed', 'FixedValue', 'DynamicValue', 'DiscreteLookupList'];

/** Reads an element of XTCE's `IntegerValueType`. Undefined if it has none of those children. */
export function findSize(holder: Element, context: Context): Size | undefined {
  const element = holder.children.find(({ name }) => SIZE_ELEMENTS.includes(name));
  switch (element?.name) {
    case 'Fixed':
      return readSize(element, context);
    case 'FixedValue':
      return element.textAsNumber();
    case 'DynamicValue': {
      element.allowOnly('ParameterInstanceRef', 'LinearAdjustment');
      const adjustment = element.child('LinearAdjustment');
      return {
        ...readReference(element.requiredChild('ParameterInstanceRef'), context),
        slope: adjustment?.number('slope', 1),
        intercept: adjustment?.number('intercept', 0),
      };
    }
    case 'DiscreteLookupList': {
      const cases = element.listOf('DiscreteLookup').map((row) => {
        return { when: readCriteria(row, context), size: row.number('value') };
      });
      if (element.attribute('defaultValue') === undefined) return cases;
      return [...cases, { when: { all: [] }, size: element.number('defaultValue') }];
    }
    default:
      return undefined;
  }
}

export function readSize(holder: Element, context: Context): Size {
  return findSize(holder.allowOnly(...SIZE_ELEMENTS), context) ?? holder.textAsNumber();
}

/** Reads a size that has to be the same in every packet. */
export function readFixedSize(holder: Element, context: Context): number {
  const size = readSize(holder, context);
  return typeof size === 'number' ? size : holder.unsupported('a value that is not fixed');
}

export function addToSize(size: Size, extra: number): Size {
  if (typeof size === 'number') return size + extra;
  if ('field' in size) return { ...size, intercept: (size.intercept ?? 0) + extra };
  return size.map((row) => ({ ...row, size: row.size + extra }));
}
