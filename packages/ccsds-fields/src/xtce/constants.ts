import { attempt } from '../error.js';
import type { Constant } from '../model/definition.js';
import type { Field } from '../model/fields.js';
import { readConstant } from './conditions.js';
import type { Context, Referred } from './context.js';
import type { Type } from './inheritance.js';
import { readScalar } from './scalars.js';
import { Element } from './xml.js';

/**
 * The parameters that have been referred to and keep their initial value: those declared constant,
 * and with a warning those that no packet carries and no algorithm derives.
 */
export function readConstants(context: Context, carried: ReadonlySet<string>): Constant[] {
  const constants: Constant[] = [];
  for (const [name, referred] of context.referred) {
    const { parameter, path, whole } = referred;
    const { element } = parameter;
    const type = path.at(-1)?.type ?? whole;
    const text = initialValue(referred);
    const source = element.child('ParameterProperties')?.attribute('dataSource');
    const isConstant = source === 'constant';
    if (text === undefined || source === 'derived' || (carried.has(parameter.name) && !isConstant))
      continue;
    if (!isConstant) {
      context.warn(element, `no packet carries ${name}, so its initial value "${text}" is used.`);
    }
    attempt(() => {
      const field = { ...fieldOf(type, context), name };
      constants.push({ field, value: readConstant(text, type, false) });
    });
  }
  return constants;
}

/** The outermost initial value that is stated. That of an aggregate is JSON, such as `{"mode": 2}`. */
function initialValue({ parameter, path, whole }: Referred): string | undefined {
  const levels = [{ member: parameter.element, type: whole }, ...path];
  const stated = levels.map(
    ({ member, type }) => member.attributes.initialValue ?? type.element.attributes.initialValue,
  );
  const level = stated.findIndex((text) => text !== undefined);
  if (level < 0 || level === path.length) return stated[level];
  try {
    const value = path
      .slice(level)
      .reduce<unknown>(
        (outer, { member }) => (outer as Record<string, unknown>)[member.required('name')],
        JSON.parse(stated[level]!),
      );
    const isExact = typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
    return isExact || typeof value === 'string' || typeof value === 'boolean'
      ? String(value)
      : undefined;
  } catch {
    // What needs the value is then reported as unusable.
    return undefined;
  }
}

/** A constant is never stored, so it need not have an encoding. */
function fieldOf(type: Type, context: Context): Field {
  const { element } = type;
  if (type.encoding) return readScalar(type, context);
  if (element.name === 'StringParameterType') return { name: '', type: 'string' };
  const encoding = new Element(
    'FloatDataEncoding',
    { sizeInBits: '64' },
    element.file,
    element.line,
  );
  return readScalar({ ...type, encoding }, context);
}
