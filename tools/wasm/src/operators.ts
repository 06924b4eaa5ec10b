import {
  FRACTIONAL,
  INT32,
  INT53,
  known,
  Refusal,
  type Scalar,
  scalar,
  typeOf,
  unsigned,
  widened,
} from './values.js';

interface Operator {
  /** For two constants. */
  fold(left: number, right: number): number | boolean;
  compile(left: Scalar, right: Scalar): Scalar;
}

/** The rest of a sum is at least minus this, which an image's base outweighs. */
const MOST_OFFSET = 255;

const OPERATORS: Readonly<Record<string, Operator>> = {
  '+': { fold: (a, b) => a + b, compile: add },
  '-': { fold: (a, b) => a - b, compile: (a, b) => exact('sub', a, b, wider(a, b) + 1) },
  '*': { fold: (a, b) => a * b, compile: (a, b) => exact('mul', a, b, a.bits + b.bits + 1) },
  '/': { fold: (a, b) => a / b, compile: divide },
  '%': { fold: (a, b) => a % b, compile: remainder },
  '**': { fold: (a, b) => a ** b, compile: () => refuse('** of variables') },
  '&': { fold: (a, b) => a & b, compile: (a, b) => bitwise('and', a, b, maskedBits(a, b)) },
  '|': { fold: (a, b) => a | b, compile: or },
  '^': { fold: (a, b) => a ^ b, compile: (a, b) => bitwise('xor', a, b, wider(a, b)) },
  '<<': { fold: (a, b) => a << b, compile: (a, b) => bitwise('shl', a, b, a.bits + shift(b, 31)) },
  '>>': { fold: (a, b) => a >> b, compile: shiftSigned },
  '>>>': { fold: (a, b) => a >>> b, compile: shiftUnsigned },
  '===': { fold: (a, b) => a === b, compile: (a, b) => compare('eq', '', a, b) },
  '!==': { fold: (a, b) => a !== b, compile: (a, b) => compare('ne', '', a, b) },
  '<': { fold: (a, b) => a < b, compile: (a, b) => compare('lt', '_s', a, b) },
  '<=': { fold: (a, b) => a <= b, compile: (a, b) => compare('le', '_s', a, b) },
  '>': { fold: (a, b) => a > b, compile: (a, b) => compare('gt', '_s', a, b) },
  '>=': { fold: (a, b) => a >= b, compile: (a, b) => compare('ge', '_s', a, b) },
};

/** Applies one of JavaScript's binary operators. */
export function operate(name: string, left: Scalar, right: Scalar): Scalar {
  const operator = OPERATORS[name] ?? refuse(name);
  if (left.constant === undefined || right.constant === undefined) {
    return operator.compile(left, right);
  }
  return known(operator.fold(left.constant, right.constant));
}

/** `one` if the test holds, or else `other`, without a branch. */
export function select(test: Scalar, one: Scalar, other: Scalar): Scalar {
  const bits = wider(one, other);
  const type = typeOf(bits);
  return scalar(bits, `(select ${widened(one, type)} ${widened(other, type)} ${test.code})`);
}

function refuse(name: string): never {
  throw new Refusal(`there is no operator ${name}`);
}

function wider(left: Scalar, right: Scalar): number {
  return Math.max(left.bits, right.bits);
}

function inCommonType(name: string, left: Scalar, right: Scalar, bits: number): string {
  const type = typeOf(bits);
  return `(${type}.${name} ${widened(left, type)} ${widened(right, type)})`;
}

/** The low bits of a sum or a product follow from the low bits of its terms. */
function exact(name: string, left: Scalar, right: Scalar, bits: number): Scalar {
  if (bits === FRACTIONAL) return scalar(bits, inCommonType(name, left, right, bits));
  bits = Math.min(bits, INT53);
  const low = `(i32.${name} ${left.low} ${right.low})`;
  return scalar(bits, inCommonType(name, left, right, bits), low);
}

function add(left: Scalar, right: Scalar): Scalar {
  const total = exact('add', left, right, wider(left, right) + 1);
  const [low, constant] = left.sum ?? [left.low, 0];
  const offset = constant + (right.constant ?? NaN);
  if (total.bits === FRACTIONAL || !(offset >= 0 && offset <= MOST_OFFSET)) return total;
  return { ...total, sum: [low, offset] };
}

function or(left: Scalar, right: Scalar): Scalar {
  const union = bitwise('or', left, right, wider(left, right));
  return right.constant === 0 ? { ...union, sum: left.sum } : union;
}

function divide(left: Scalar, right: Scalar): Scalar {
  const quotient = inCommonType('div', left, right, FRACTIONAL);
  const bits = wider(left, right);
  if (bits === FRACTIONAL) return scalar(FRACTIONAL, quotient);
  const truncated = scalar(bits, inCommonType('div_s', left, right, bits));
  return scalar(FRACTIONAL, quotient, truncated.low);
}

function remainder(left: Scalar, right: Scalar): Scalar {
  const bits = wider(left, right);
  if (bits === FRACTIONAL) refuse('% of fractions');
  return scalar(bits, inCommonType('rem_s', left, right, bits));
}

function bitwise(name: string, left: Scalar, right: Scalar, bits: number): Scalar {
  return scalar(Math.min(bits, INT32), `(i32.${name} ${left.low} ${right.low})`);
}

function maskedBits(left: Scalar, right: Scalar): number {
  const mask = [left, right].find(({ constant = -1 }) => constant >= 0);
  return mask?.bits ?? wider(left, right);
}

function shift({ constant }: Scalar, unknown: number): number {
  return constant === undefined ? unknown : constant & 31;
}

function shiftSigned(left: Scalar, right: Scalar): Scalar {
  return bitwise('shr_s', left, right, Math.max(0, Math.min(left.bits, INT32) - shift(right, 0)));
}

function shiftUnsigned(left: Scalar, right: Scalar): Scalar {
  const shifted = bitwise('shr_u', left, right, 32 - shift(right, 0));
  return shift(right, 0) === 0 ? unsigned(shifted.code) : shifted;
}

function compare(name: string, sign: string, left: Scalar, right: Scalar): Scalar {
  const bits = wider(left, right);
  return scalar(1, inCommonType(bits === FRACTIONAL ? name : name + sign, left, right, bits));
}
