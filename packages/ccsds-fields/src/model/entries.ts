import type { Container } from './definition.js';
import type { Entry, Field, Group } from './fields.js';

export function isGroup(entry: Entry): entry is Group {
  return 'entries' in entry;
}

export function entriesOf({ entries, fields }: Container): readonly Entry[] {
  return entries ?? fields;
}

/** A field as rows have it, given the groups around it, outermost first. */
export function seenFromOutside(field: Field, groups: readonly Group[]): Field {
  if (!groups.some(({ when, shape }) => when ?? shape)) return field;
  const levels = [...groups, field];
  const all = levels.flatMap(({ when }) => when ?? []);
  const when = all.length > 1 ? { all } : all[0];
  if (!groups.some(({ shape }) => shape)) return { ...field, when };
  const dimensions = levels.map(({ shape }) => (typeof shape === 'object' ? shape : []));
  const origin = levels.flatMap((level, at) => level.origin ?? dimensions[at]!.map(() => 0));
  return { ...field, when, shape: dimensions.flat(), origin };
}

/** The fields of a tree of entries, as rows have them. */
export function fieldsOf(entries: readonly Entry[], groups: readonly Group[] = []): Field[] {
  return entries.flatMap((entry) =>
    isGroup(entry) ? fieldsOf(entry.entries, [...groups, entry]) : seenFromOutside(entry, groups),
  );
}

/** Whether the field's own bytes, or the end of the packet, give its size. */
export function sizesItself(field: Field): boolean {
  if (field.type === 'string') return field.bits === undefined || field.untilEnd !== undefined;
  if (field.type !== 'binary') return false;
  return (field.lengthBits ?? field.untilEnd ?? field.timeCode) !== undefined;
}

/** The bits that an entry covers, if that is the same wherever it is present. */
export function fixedBits(entry: Entry): number | undefined {
  const { shape = [] } = entry;
  if (shape === 'expand' || (isGroup(entry) ? entry.gap : sizesItself(entry))) return undefined;
  const factors = [entry.bits ?? (isGroup(entry) ? bitsInARow(entry.entries) : 0), ...shape];
  if (!factors.every((factor) => typeof factor === 'number')) return undefined;
  return factors.reduce((product, factor) => product * factor);
}

/** The bits of entries that follow one another, if that is the same in every packet. */
export function bitsInARow(entries: readonly Entry[]): number | undefined {
  let sum = 0;
  for (const entry of entries) {
    const bits = entry.when || entry.offset !== undefined ? undefined : fixedBits(entry);
    if (bits === undefined) return undefined;
    sum += bits;
  }
  return sum;
}
