import type * as Syntax from 'acorn';
import { jumpIf } from './conditions.js';
import { evaluate } from './expressions.js';
import type { Frame } from './frame.js';
import { asObject, member } from './members.js';
import { constant, field, variable } from './places.js';
import { nameOf, treeOf } from './program.js';
import { isScalar, NOTHING, Refusal, type Value } from './values.js';

type Loop = Syntax.ForStatement | Syntax.WhileStatement | Syntax.DoWhileStatement;

/** Where the jumps of a statement go. */
export interface Exits {
  /** Emits a `return`. */
  readonly leave: (value: Value) => void;
  /** The loops around it, innermost first. */
  readonly loops: readonly { readonly name: string; readonly label?: string; isBroken: boolean }[];
}

export function execute(frame: Frame, node: Syntax.Statement, exits: Exits): void {
  if (!frame.isReachable) return;
  try {
    executeReached(frame, node, exits);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { callable } = frame.callee;
    const text = treeOf(callable).source.slice(node.start, node.end).split('\n')[0]!;
    throw new Error(`${nameOf(callable)} cannot be compiled: ${error.message}, in \`${text}\``, {
      cause: error,
    });
  }
}

/** Gives names to a value or to its fields. */
export function bind(frame: Frame, pattern: Syntax.Pattern, value: Value, mutable: boolean): void {
  if (pattern.type === 'Identifier') {
    const isVariable = mutable && isScalar(value);
    const slot = String(pattern.start);
    const place = isVariable ? variable(frame, slot, value) : constant(frame.settle(value));
    return frame.declare(pattern.name, place);
  }
  if (pattern.type === 'AssignmentPattern') {
    const isMissing = !isScalar(value) && value.thing === undefined;
    return bind(frame, pattern.left, isMissing ? evaluate(frame, pattern.right) : value, mutable);
  }
  if (pattern.type !== 'ObjectPattern') throw new Refusal(`a kernel can have no ${pattern.type}`);
  for (const property of pattern.properties) {
    if (property.type !== 'Property' || property.computed) throw new Refusal('name each field');
    const { name } = property.key as Syntax.Identifier;
    bind(frame, property.value, member(frame, asObject(value), name).read(), mutable);
  }
}

function executeReached(frame: Frame, node: Syntax.Statement, exits: Exits): void {
  switch (node.type) {
    case 'EmptyStatement':
      return;
    case 'BlockStatement':
      return frame.scoped(() => node.body.forEach((each) => execute(frame, each, exits)));
    case 'ExpressionStatement':
      return void evaluate(frame, node.expression);
    case 'VariableDeclaration':
      return node.declarations.forEach(({ id, init }) =>
        bind(frame, id, init ? evaluate(frame, init) : NOTHING, node.kind !== 'const'),
      );
    case 'IfStatement':
      return branch(frame, node, exits);
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return repeat(frame, node, exits);
    case 'LabeledStatement':
      if (node.body.type !== 'ForStatement') throw new Refusal('only `for` can have a label');
      return repeat(frame, node.body, exits, node.label.name);
    case 'ForOfStatement':
      return unroll(frame, node, exits);
    case 'BreakStatement':
    case 'ContinueStatement':
      return jump(frame, node, exits);
    case 'ReturnStatement':
      return exits.leave(node.argument ? evaluate(frame, node.argument) : NOTHING);
    case 'ThrowStatement':
      return frame.jump('(unreachable)');
    default:
      throw new Refusal(`a kernel can have no ${node.type}`);
  }
}

function branch(frame: Frame, node: Syntax.IfStatement, exits: Exits): void {
  const [otherwise, end] = [frame.addLabel(), frame.addLabel()];
  const take = (side?: Syntax.Statement | null): void => {
    if (side) execute(frame, side, exits);
  };
  let fails: boolean | undefined;
  const test = frame.branch(() => (fails = jumpIf(frame, node.test, false, otherwise))).code;
  if (fails !== undefined) {
    frame.emit(`(block ${otherwise} ${test})`);
    return take(fails ? node.alternate : node.consequent);
  }
  const one = frame.branch(() => take(node.consequent));
  const other = frame.branch(() => take(node.alternate));
  frame.emit(`(block ${end} (block ${otherwise} ${test} ${one.code} (br ${end})) ${other.code})`);
  frame.isReachable = one.goesOn || other.goesOn;
}

function repeat(frame: Frame, node: Loop, exits: Exits, label?: string): void {
  const name = frame.addLabel();
  const loop = { name, label, isBroken: false };
  const inner = { ...exits, loops: [loop, ...exits.loops] };
  const { init, update } = node.type === 'ForStatement' ? node : { init: null, update: null };
  frame.scoped(() => {
    if (init?.type === 'VariableDeclaration') execute(frame, init, exits);
    else if (init) evaluate(frame, init);
    const test = frame.branch(() => node.test && jumpIf(frame, node.test, false, `${name}.end`));
    const body = `(block ${name}.next ${frame.branch(() => execute(frame, node.body, inner)).code})`;
    const step = frame.branch(() => update && evaluate(frame, update));
    const round =
      node.type === 'DoWhileStatement' ? [body, test.code] : [test.code, body, step.code];
    frame.emit(`(block ${name}.end (loop ${name} ${round.join('\n')} (br ${name})))`);
  });
  frame.isReachable = Boolean(node.test) || loop.isBroken;
}

/** Each element may be of another class, so each gets its own copy of the body. */
function unroll(frame: Frame, { left, right, body }: Syntax.ForOfStatement, exits: Exits): void {
  const list = asObject(evaluate(frame, right));
  if (!Array.isArray(list.thing) || left.type !== 'VariableDeclaration') {
    throw new Refusal('`for of` must declare the elements of a plain array');
  }
  for (const key of Object.keys(list.thing)) {
    frame.scoped(() => {
      bind(frame, left.declarations[0]!.id, field(frame, list, key).read(), false);
      execute(frame, body, { ...exits, loops: [] });
    });
  }
}

function jump(
  frame: Frame,
  { type, label }: Syntax.BreakStatement | Syntax.ContinueStatement,
  { loops }: Exits,
): void {
  const loop = loops.find((each) => !label || each.label === label.name);
  if (!loop) throw new Refusal('`for of` cannot be left early');
  loop.isBroken ||= type === 'BreakStatement';
  frame.jump(`(br ${loop.name}.${type === 'BreakStatement' ? 'end' : 'next'})`);
}
