import type { Field } from '../model.js';
import { type Layout, valueType } from '../values/column-type.js';
import type { ContainerNode } from './node.js';
import type { Slot } from './slot.js';

/** Which fields to give, and in which form. */
export interface Selection {
  readonly raw: boolean;
  readonly fields: ReadonlySet<string> | undefined;
}

export function layoutOf(node: ContainerNode, { raw, fields }: Selection): Layout {
  const byName = new Map<string, Field>();
  const repeated = new Set<string>();
  for (const field of node.path.flatMap(({ container }) => container.fields)) {
    if (field.type === 'fill' || fields?.has(field.name) === false) continue;
    if (byName.has(field.name)) repeated.add(field.name);
    byName.set(field.name, field);
  }
  const columns = [...byName].map(([name, field]) => ({
    name,
    type: valueType(field, raw),
    field,
  }));
  return { container: node.container.name, columns, repeatedNames: [...repeated] };
}

/** A container that packets end in, with what to take from them. */
export class Target {
  readonly layout: Layout;
  /** The slot of each column. */
  readonly slots: readonly Slot[];
  /** The slots whose values have to be read to know that a packet is sound. */
  readonly fallible: readonly Slot[];
  /** The size of a packet that needs no placing or checking and has no bits to spare, or -1. */
  readonly exactBytes: number;
  readonly fixedWeight: number;
  packets = 0;
  longPackets = 0;
  mostUnusedBits = 0;

  constructor(node: ContainerNode, selection: Selection) {
    const all = node.path.flatMap(({ plan }) => plan.placers.map(({ slot }) => slot));
    const given = all.filter(({ field }) => field.type !== 'fill');
    const byName = new Map(given.map((slot) => [slot.field.name, slot]));
    const { isFixed, fixed } = node.plan;
    this.layout = layoutOf(node, selection);
    this.slots = this.layout.columns.map(({ name }) => byName.get(name)!);
    this.fallible = all.filter(({ canFail }) => canFail);
    const isExact = isFixed && this.fallible.length === 0 && fixed.reach % 8 === 0;
    this.exactBytes = isExact ? fixed.reach / 8 : -1;
    this.fixedWeight = fixed.weight;
  }
}

/** Makes a function that works out something about each target once. */
export function perTarget<Result>(make: (target: Target) => Result): (target: Target) => Result {
  const results = new Map<Target, Result>();
  return (target) => {
    let result = results.get(target);
    if (result === undefined) results.set(target, (result = make(target)));
    return result;
  };
}
