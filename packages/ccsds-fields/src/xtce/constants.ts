import { attempt } from '../error.js';
import type { Constant } from '../model/definition.js';
import type { Field } from '../model/fields.js';
import { readConstant } from './conditions.js';
import type { Context } from './context.js';
import type { Type } from './inheritance.js';
import { readScalar } from './scalars.js';
import { Element } from './xml.js';

/**
 * The parameters that have been referred to and keep their initial value: those declared constant,
 * and with a warning those that no packet carries and no algorithm derives.
 */
export function readConstants(context: Context, carried: ReadonlySet<string>): Constant[] {
  const constants: Constant[] = [];
  for (const [name, { parameter, type }] of context.referred) {
    const { element } = parameter;
    const text = element.attributes.initialValue ?? type.element.attributes.initialValue;
    const source = element.child('ParameterProperties')?.attribute('dataSource');
    const isConstant = source === 'constant';
    if (text === undefined || source === 'derived' || (carried.has(name) && !isConstant)) continue;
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
