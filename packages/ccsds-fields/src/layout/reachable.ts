import type { Condition } from '../model.js';
import { compileCondition } from './conditions.js';
import { Frame } from './frame.js';
import type { ContainerNode, Plan } from './node.js';
import type { Slot } from './slot.js';

const APID = { start: 5, bits: 11 } as const;

/** Whether a packet of this APID could end in the node, going by the tests on the APID alone. */
export function canReach(node: ContainerNode, apid: number): boolean {
  const buffer = Uint8Array.of(apid >> 8, apid, 0, 0);
  const frame = new Frame();
  return node.path.every(({ parent, container: { when } }) => {
    if (!parent || !when) return true;
    frame.load({ buffer, view: new DataView(buffer.buffer), start: 0, end: buffer.length });
    return canHold(when, parent.plan, frame);
  });
}

function canHold(condition: Condition, plan: Plan, frame: Frame): boolean {
  if ('all' in condition) return condition.all.every((part) => canHold(part, plan, frame));
  if ('any' in condition) return condition.any.some((part) => canHold(part, plan, frame));
  const used: Slot[] = [];
  const test = compileCondition(condition, plan.scope(condition.field, undefined, used));
  const isApid = ({ isFixed, start, bits, isSelfContained }: Slot): boolean =>
    isFixed && isSelfContained && start === APID.start && bits === APID.bits;
  return !used.every(isApid) || test(frame);
}
