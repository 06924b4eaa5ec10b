import type { FieldsError } from '../error.js';
import type { Frame } from '../layout/frame.js';
import type { Visitor } from '../layout/placer.js';
import { Slot } from '../layout/slot.js';
import type { Target } from '../layout/target.js';
import type { Field } from '../model/fields.js';
import type { PacketWriter } from './packet-writer.js';
import { badValue } from './scalars.js';

/** Sizes and conditions may depend on the length, so they are checked on the finished packet. */
export function verify(frame: Frame, target: Target, { written, given }: PacketWriter): void {
  const { path, container } = target.node;
  let next = 0;
  const checker: Visitor = {
    field(placer) {
      const { slot, bits = 0 } = written[next++] ?? {};
      const { field } = placer.slot;
      if (slot !== placer.slot) throw misplaced(field);
      const wanted = placer.elementBits(frame) * placer.count(frame);
      if (wanted === bits) return placer.measure(frame);
      throw badValue(field, `its value has ${bits} bits, but the packet calls for ${wanted}`);
    },
    repeats: ({ count }) => count!(frame),
  };
  path.forEach((node, depth) => {
    node.plan.place(frame, checker);
    const chosen = node.choose(frame);
    if (chosen === path[depth + 1]) return;
    const outcome = `the packet would be decoded as ${(chosen ?? node).container.name}`;
    throw badValue({ name: container.name ?? 'the packet' }, `with these values ${outcome}`);
  });
  if (next < written.length) throw misplaced(written[next]!.slot.field);
  for (const source of target.sources.filter((source) => !(source instanceof Slot))) {
    const [ours, theirs] = [given(source.column.name).value, source.value(frame, true)];
    if (Array.isArray(ours) && Array.isArray(theirs) && !lineUp(ours, theirs)) {
      throw misplaced(source.column);
    }
  }
}

/** Whether an array has its nulls where the decoded one has them, or simply leaves them out. */
function lineUp(given: readonly unknown[], decoded: readonly unknown[]): boolean {
  const wanted = given.includes(null) ? decoded : decoded.filter((value) => value !== null);
  return (
    given.length === wanted.length &&
    given.every((value, index) => (value === null) === (wanted[index] === null))
  );
}

function misplaced(field: Field): FieldsError {
  return badValue(field, 'its values do not match the counts and conditions in the packet');
}
