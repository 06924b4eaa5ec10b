/** Replaces the operands on top of a stack, given deepest first. */
type Operation = (...operands: number[]) => number | number[];

function bitwise(operate: (left: bigint, right: bigint) => bigint): Operation {
  const whole = (value: number): bigint => BigInt(Math.trunc(value));
  return (left, right) =>
    Number.isFinite(left + right) ? Number(operate(whole(left), whole(right))) : NaN;
}

function factorial(value: number): number {
  if (!Number.isInteger(value) || value < 0) return NaN;
  let product = 1;
  for (let factor = 2; factor <= value && product < Infinity; factor++) product *= factor;
  return product;
}

const { abs, acos, acosh, asin, asinh, atan, atanh, cos, cosh, sin, sinh, tan, tanh } = Math;

/** XTCE's operators. Each takes as many operands as its function has parameters. */
const OPERATIONS = new Map(
  Object.entries<Operation>({
    ...{ abs, acos, acosh, asin, asinh, atan, atanh, cos, cosh, sin, sinh, tan, tanh },
    '+': (left, right) => left + right,
    '-': (left, right) => left - right,
    '*': (left, right) => left * right,
    '/': (left, right) => left / right,
    '%': (left, right) => left % right,
    div: (left, right) => Math.sign(right) * Math.floor(left / abs(right)),
    '^': (left, right) => left ** right,
    'y^x': (left, right) => right ** left,
    atan2: (left, right) => Math.atan2(right, left),
    ln: Math.log,
    log: Math.log10,
    'e^x': Math.exp,
    '1/x': (value) => 1 / value,
    'x!': factorial,
    int: Math.trunc,
    min: Math.min,
    max: Math.max,
    swap: (left, right) => [right, left],
    drop: (value) => [value].slice(1),
    dup: (value) => [value, value],
    over: (left, right) => [left, right, left],
    '<<': (left, right) => Math.trunc(left) * 2 ** Math.trunc(right),
    '>>': (left, right) => Math.floor(Math.trunc(left) / 2 ** Math.trunc(right)),
    '&': bitwise((left, right) => left & right),
    '|': bitwise((left, right) => left | right),
    xor: bitwise((left, right) => left ^ right),
    '~': (value) => -Math.trunc(value) - 1,
    '&&': (left, right) => Number(left !== 0 && right !== 0),
    '||': (left, right) => Number(left !== 0 || right !== 0),
    '!': (value) => Number(value === 0),
    '>': (left, right) => Number(left > right),
    '>=': (left, right) => Number(left >= right),
    '<': (left, right) => Number(left < right),
    '<=': (left, right) => Number(left <= right),
    '==': (left, right) => Number(left === right),
    '!=': (left, right) => Number(left !== right),
  }),
);

/** An operator's name, or what gives an operand. */
export type Step<Context> = string | ((raw: number, context: Context) => number);

/** Compiles postfix arithmetic, once it is sure to leave exactly one number. */
export function compileFormula<Context>(
  steps: readonly Step<Context>[],
  refuse: (detail: string) => never,
): (raw: number, context: Context) => number {
  const trial: number[] = [];
  const moves = steps.map((step): ((stack: number[], raw: number, context: Context) => void) => {
    if (typeof step !== 'string') {
      trial.push(0);
      return (stack, raw, context) => stack.push(step(raw, context));
    }
    const operate = OPERATIONS.get(step) ?? refuse(`its formula has the unknown operator ${step}`);
    if (trial.length < operate.length) refuse(`its formula lacks an operand for ${step}`);
    const move = (stack: number[]): void => {
      const result = operate(...stack.splice(-operate.length));
      if (typeof result === 'number') stack.push(result);
      else stack.push(...result);
    };
    move(trial);
    return move;
  });
  if (trial.length !== 1) refuse(`its formula leaves ${trial.length} values, not one`);
  return (raw, context) => {
    const stack: number[] = [];
    for (const move of moves) move(stack, raw, context);
    return stack[0]!;
  };
}
