import { attempt } from '../error.js';
import { compileReference } from './conditions.js';
import type { Equality } from './equalities.js';
import type { Frame } from './frame.js';
import type { Scope } from './scope.js';

export type Shortlist<Item> = (frame: Frame) => readonly Item[];

/**
 * Narrows the children of a container to those worth testing, by the field that tells most of them
 * apart. Some databases have a child for each of thousands of channels.
 */
export function compileShortlist<Item>(
  items: readonly Item[],
  equalitiesOf: (item: Item) => readonly Equality[],
  scope: Scope,
): Shortlist<Item> {
  const keyOf = ({ field, raw }: Equality): string => `${raw} ${field}`;
  const values = new Map<string, { sample: Equality; seen: Set<unknown> }>();
  for (const equality of items.flatMap(equalitiesOf).filter(({ isExact }) => isExact)) {
    const entry = values.get(keyOf(equality)) ?? { sample: equality, seen: new Set() };
    values.set(keyOf(equality), entry);
    entry.seen.add(equality.constant);
  }
  const [best] = [...values.values()].sort((left, right) => right.seen.size - left.seen.size);
  let read!: ReturnType<typeof compileReference>;
  if (!best || items.length < 2 || attempt(() => (read = compileReference(best.sample, scope))))
    return () => items;

  const others: Item[] = [];
  const byValue = new Map<unknown, Item[]>();
  for (const item of items) {
    const own = equalitiesOf(item).find((one) => one.isExact && keyOf(one) === keyOf(best.sample));
    if (!own) others.push(item);
    else if (!byValue.get(own.constant)?.push(item)) byValue.set(own.constant, [item]);
  }
  return (frame) => {
    const value = read(frame);
    const listed = byValue.get(typeof value === 'bigint' ? Number(value) : value) ?? others;
    return listed === others || others.length === 0 ? listed : [...listed, ...others];
  };
}
