import type { Comparison, Condition, FieldReference, Operator, Size } from '../model.js';
import type { SpaceSystem } from './space-system.js';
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
export function readCriteria(criteria: Element, system: SpaceSystem): Condition {
  const all = criteria.significant().map((child) => readCondition(child, system));
  return all.length === 1 ? all[0]! : { all };
}

function readCondition(element: Element, system: SpaceSystem): Condition {
  switch (element.name) {
    case 'ComparisonList':
    case 'BooleanExpression':
    case 'ANDedConditions':
      return readCriteria(element, system);
    case 'ORedConditions':
      return { any: element.significant().map((child) => readCondition(child, system)) };
    case 'Comparison': {
      const operator = readOperator(element, element.attribute('comparisonOperator') ?? '==');
      const value = readConstant(element.required('value'), element, system);
      return { ...readReference(element, system), operator, value };
    }
    case 'Condition':
      return readLongComparison(element, system);
    default:
      return element.unsupported();
  }
}

function readLongComparison(element: Element, system: SpaceSystem): Comparison {
  element.allowOnly('ParameterInstanceRef', 'ComparisonOperator', 'Value');
  const left = element.requiredChild('ParameterInstanceRef');
  const right = element.all('ParameterInstanceRef')[1];
  const operator = readOperator(element, element.requiredChild('ComparisonOperator').text.trim());
  const value = right
    ? readReference(right, system)
    : readConstant(element.requiredChild('Value').text.trim(), left, system);
  return { ...readReference(left, system), operator, value };
}

function readOperator(element: Element, text: string): Operator {
  // Some generators escape twice.
  const symbol = text.replace('&lt;', '<').replace('&gt;', '>');
  const operator = OPERATORS.find((known) => known === symbol) ?? SPELLED_OPERATORS.get(text);
  return operator ?? element.fail(`the operator "${text}" is not one of ${OPERATORS.join(' ')}.`);
}

/** A boolean type may have its own words for true and false. */
function readConstant(text: string, reference: Element, system: SpaceSystem): string | boolean {
  const { parameter } = system.resolveMember(reference);
  const type = parameter.system.resolve('type', parameter.element, 'parameterTypeRef').element;
  if (text === type.attribute('oneStringValue')) return true;
  return text === type.attribute('zeroStringValue') ? false : text;
}

function readReference(element: Element, system: SpaceSystem): FieldReference {
  const instance = element.number('instance', 0);
  if (instance !== 0) element.unsupported(`instance="${instance}"`);
  const { parameter, path } = system.resolveMember(element);
  const field = parameter.system.displayName('parameter', parameter.name) + path;
  return { field, raw: !element.flag('useCalibratedValue', true) };
}

/** The children that can give the value of XTCE's `IntegerValueType`. */
export const SIZE_ELEMENTS = ['Fixed', 'FixedValue', 'DynamicValue', 'DiscreteLookupList'];

/** Reads an element of XTCE's `IntegerValueType`. Undefined if it has none of those children. */
export function findSize(holder: Element, system: SpaceSystem): Size | undefined {
  const element = holder.children.find(({ name }) => SIZE_ELEMENTS.includes(name));
  switch (element?.name) {
    case 'Fixed':
      return readSize(element, system);
    case 'FixedValue':
      return element.textAsNumber();
    case 'DynamicValue': {
      element.allowOnly('ParameterInstanceRef', 'LinearAdjustment');
      const adjustment = element.child('LinearAdjustment');
      return {
        ...readReference(element.requiredChild('ParameterInstanceRef'), system),
        slope: adjustment?.number('slope', 1),
        intercept: adjustment?.number('intercept', 0),
      };
    }
    case 'DiscreteLookupList': {
      const cases = element.listOf('DiscreteLookup').map((row) => {
        return { when: readCriteria(row, system), size: row.number('value') };
      });
      if (element.attribute('defaultValue') === undefined) return cases;
      return [...cases, { when: { all: [] }, size: element.number('defaultValue') }];
    }
    default:
      return undefined;
  }
}

export function readSize(holder: Element, system: SpaceSystem): Size {
  return findSize(holder.allowOnly(...SIZE_ELEMENTS), system) ?? holder.textAsNumber();
}

/** Reads a size that has to be the same in every packet. */
export function readFixedSize(holder: Element, system: SpaceSystem): number {
  const size = readSize(holder, system);
  return typeof size === 'number' ? size : holder.unsupported('a value that is not fixed');
}

export function addToSize(size: Size, extra: number): Size {
  if (typeof size === 'number') return size + extra;
  if ('field' in size) return { ...size, intercept: (size.intercept ?? 0) + extra };
  return size.map((row) => ({ ...row, size: row.size + extra }));
}
