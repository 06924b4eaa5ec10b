// Evidence is weighed in bits: n bits is what chance alone would show once in 2ⁿ tries.

/** Each value with the times that it occurs, commonest first, and otherwise in order of arrival. */
export function tally<Value>(values: Iterable<Value>): [value: Value, count: number][] {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((left, right) => right[1] - left[1]);
}

/** The items by falling score. Equal ones keep their order. */
export function ranked<Item>(items: readonly Item[], score: (item: Item) => number): Item[] {
  return items
    .map((item) => ({ item, score: score(item) }))
    .sort((left, right) => right.score - left.score)
    .map(({ item }) => item);
}

/** At most `most` indices below `count`, evenly spread, since a pass is worst at its ends. */
export function spread(count: number, most: number): number[] {
  const length = Math.min(count, most);
  return Array.from({ length }, (_, at) => Math.floor(((at + 0.5) * count) / length));
}

/** The base-2 logarithm of the ways to choose `chosen` of `count`. */
export function choiceBits(count: number, chosen: number): number {
  let bits = 0;
  for (let at = 0; at < chosen; at++) bits += Math.log2((count - at) / (at + 1));
  return bits;
}
