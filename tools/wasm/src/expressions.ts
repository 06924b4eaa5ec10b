import type * as Syntax from 'acorn';
import type { Callee, Frame, Place } from './frame.js';
import { intrinsicFor } from './intrinsics.js';
import { asObject, member, methodOf } from './members.js';
import { operate } from './operators.js';
import { constant, element } from './places.js';
import type { Callable } from './program.js';
import {
  asScalar,
  isScalar,
  known,
  NOTHING,
  Refusal,
  type Scalar,
  scalar,
  truthOf,
  typeOf,
  type Value,
  widened,
} from './values.js';

/** Emits an expression's effects, and gives its value. */
export function evaluate(frame: Frame, node: Syntax.AnyNode): Value {
  switch (node.type) {
    case 'Literal':
      return known(node.value);
    case 'ThisExpression':
      return frame.callee.self;
    case 'Identifier':
    case 'MemberExpression':
      return placeOf(frame, node).read();
    case 'ChainExpression':
      return evaluate(frame, node.expression);
    case 'SequenceExpression':
      return node.expressions.map((each) => evaluate(frame, each)).at(-1)!;
    case 'UnaryExpression':
      return unary(frame, node);
    case 'BinaryExpression':
      return binary(node.operator, evaluate(frame, node.left), evaluate(frame, node.right));
    case 'LogicalExpression':
      return logical(frame, node.operator, evaluate(frame, node.left), () =>
        evaluate(frame, node.right),
      );
    case 'ConditionalExpression':
      return choose(
        frame,
        truthOf(evaluate(frame, node.test)),
        () => evaluate(frame, node.consequent),
        () => evaluate(frame, node.alternate),
      );
    case 'AssignmentExpression':
      return assign(frame, node);
    case 'UpdateExpression':
      return update(frame, node);
    case 'CallExpression':
      return call(frame, node);
    default:
      throw new Refusal(`a kernel can have no ${node.type}`);
  }
}

function placeOf(frame: Frame, node: Syntax.AnyNode): Place {
  if (node.type === 'Identifier') {
    return frame.find(node.name) ?? constant(known(frame.context.program.valueOf(node.name)));
  }
  if (node.type !== 'MemberExpression') throw new Refusal(`${node.type} cannot be assigned`);
  const owner = evaluate(frame, node.object);
  if (node.optional && isNullish(owner)) return constant(NOTHING);
  if (!node.computed) return member(frame, asObject(owner), keyOf(node));
  return element(frame, asObject(owner), asScalar(evaluate(frame, node.property)));
}

function keyOf({ computed, property }: Syntax.MemberExpression): string {
  if (computed) throw new Refusal('a method must be called by its name');
  return (property as Syntax.Identifier).name;
}

function isNullish(value: Value): boolean {
  return !isScalar(value) && (value.thing === undefined || value.thing === null);
}

function unary(frame: Frame, { operator, argument }: Syntax.UnaryExpression): Value {
  const value = evaluate(frame, argument);
  if (operator === 'void') return NOTHING;
  if (operator === '!') return operate('===', truthOf(value), known(0));
  if (operator === '-') return operate('-', known(0), asScalar(value));
  if (operator === '~') return operate('^', asScalar(value), known(-1));
  throw new Refusal(`there is no operator ${operator}`);
}

function binary(operator: string, left: Value, right: Value): Value {
  const isEquality = operator === '===' || operator === '!==';
  if (isEquality && (isNullish(left) || isNullish(right))) {
    const isSame = !isScalar(left) && !isScalar(right) && left.thing === right.thing;
    return known(isSame === (operator === '==='));
  }
  return operate(operator, asScalar(left), asScalar(right));
}

function logical(frame: Frame, operator: string, value: Value, right: () => Value): Value {
  if (operator === '??') return isNullish(value) ? right() : value;
  const left = frame.settle(value);
  const test = truthOf(left);
  return operator === '&&'
    ? choose(frame, test, right, () => left)
    : choose(frame, test, () => left, right);
}

/** Evaluates only one of two sides. */
function choose(frame: Frame, test: Scalar, ifTrue: () => Value, ifFalse: () => Value): Value {
  if (test.constant !== undefined) return test.constant ? ifTrue() : ifFalse();
  const values: Scalar[] = [];
  const sides = [ifTrue, ifFalse].map((side) => frame.branch(() => values.push(asScalar(side()))));
  const bits = Math.max(...values.map((value) => value.bits));
  const type = typeOf(bits);
  const local = frame.addLocal(type);
  const [one, other] = sides.map(
    ({ code }, side) => `${code} (local.set ${local} ${widened(values[side]!, type)})`,
  );
  frame.emit(`(if ${test.code} (then ${one}) (else ${other}))`);
  return scalar(bits, `(local.get ${local})`);
}

function assign(frame: Frame, { operator, left, right }: Syntax.AssignmentExpression): Value {
  const place = placeOf(frame, left);
  const put = (value: Value): Value => {
    const settled = frame.settle(value);
    place.write(settled);
    return settled;
  };
  const name = operator.slice(0, -1);
  if (name === '') return put(evaluate(frame, right));
  if (['&&', '||', '??'].includes(name)) {
    return logical(frame, name, place.read(), () => put(evaluate(frame, right)));
  }
  return put(binary(name, place.read(), evaluate(frame, right)));
}

function update(frame: Frame, { operator, argument, prefix }: Syntax.UpdateExpression): Value {
  const place = placeOf(frame, argument);
  const before = asScalar(place.read());
  const after = operate(operator[0]!, before, known(1));
  place.write(after);
  return prefix ? after : before;
}

function call(frame: Frame, node: Syntax.CallExpression): Value {
  const callee = calleeOf(frame, node.callee);
  const values = node.arguments.map((each) => evaluate(frame, each));
  const intrinsic = intrinsicFor(callee.callable);
  return intrinsic?.(frame, callee.self, values) ?? frame.context.call(frame, callee, values);
}

function calleeOf(frame: Frame, node: Syntax.Expression | Syntax.Super): Callee {
  if (node.type !== 'MemberExpression') {
    return { callable: asObject(evaluate(frame, node)).thing as Callable, self: NOTHING };
  }
  if (node.object.type !== 'Super') {
    return methodOf(asObject(evaluate(frame, node.object)), keyOf(node));
  }
  const { self, home } = frame.callee;
  return methodOf(self, keyOf(node), Reflect.getPrototypeOf(home!)!);
}
