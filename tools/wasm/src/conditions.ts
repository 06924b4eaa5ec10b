import type { Expression } from 'acorn';
import { evaluate } from './expressions.js';
import type { Frame } from './frame.js';
import { truthOf } from './values.js';

/**
 * Jumps to a label if a condition has a certain truth. Each part of `&&` and `||` jumps by itself:
 * V8 would work out a boolean first, and then test that.
 *
 * @returns Whether it jumps, if that is known already.
 */
export function jumpIf(
  frame: Frame,
  node: Expression,
  truth: boolean,
  label: string,
): boolean | undefined {
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    return jumpIf(frame, node.argument, !truth, label);
  }
  if (node.type !== 'LogicalExpression' || node.operator === '??') {
    const { code, constant } = truthOf(evaluate(frame, node));
    frame.emit(`(br_if ${label} ${truth ? code : `(i32.eqz ${code})`})`);
    return constant === undefined ? undefined : Boolean(constant) === truth;
  }

  // The truth of the left side that settles the whole.
  const settling = node.operator === '||';
  const skip = frame.addLabel();
  let [left, right]: (boolean | undefined)[] = [];
  const { code } = frame.branch(() => {
    left = jumpIf(frame, node.left, settling, settling === truth ? label : skip);
    if (!left) right = jumpIf(frame, node.right, truth, label);
  });
  frame.emit(`(block ${skip} ${code})`);
  const ifSettled = settling === truth;
  if (left) return ifSettled;
  return left === false || right === ifSettled ? right : undefined;
}
