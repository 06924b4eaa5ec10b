import { bitsInARow, fixedBits, isGroup, sizesItself } from '../model/entries.js';
import type { Entry } from '../model/fields.js';
import { readSize } from './conditions.js';
import type { Context } from './context.js';
import type { Element } from './xml.js';

const ORIGINS = {
  previousentry: 'previous',
  containerstart: 'container',
  containerend: 'end',
} as const;

/** Where a container ends, if that is known: with the packet, or so many bits from its start. */
export type End = 'packet' | number | undefined;

/** Adds the location of an entry. One from the container's end is left for {@link withTrailers}. */
export function locate(entry: Entry, source: Element, context: Context): Entry {
  const location = source.child('LocationInContainerInBits');
  if (!location) return entry;
  const offsetFrom = location.choice('referenceLocation', ORIGINS) ?? 'previous';
  const offset = readSize(location, context);
  if (offset === 0 && offsetFrom === 'previous') return entry;
  if (typeof offset === 'number') {
    if (Number.isSafeInteger(offset)) return { ...entry, offset, offsetFrom };
    return location.fail(`the location ${offset} is not a whole number of bits. Mend it.`);
  }
  if (offsetFrom === 'end') location.unsupported('a value that is not fixed, from the end');
  const { name, file, line } = entry;
  const skip = { name: `before ${name}`, type: 'fill', bits: offset, file, line } as const;
  return { name, file, line, offset: 0, offsetFrom, entries: [skip, entry] };
}

/**
 * Settles the entries of one container that count from its end. Most tools give the distance to an
 * entry's start. The standard gives that to its end, which is taken if the first cannot be meant.
 */
export function withTrailers(
  entries: readonly Entry[],
  sources: readonly Element[],
  end: End,
): readonly Entry[] {
  const isTrailer = ({ offsetFrom }: Entry): boolean => offsetFrom === 'end';
  if (!entries.some(isTrailer)) return entries;
  const isToEnds = entries.some(
    (entry) => isTrailer(entry) && Math.abs(entry.offset!) < (fixedBits(entry) ?? 1),
  );
  const settled: Entry[] = [];
  for (let at = 0; at < entries.length; at++) {
    const entry = entries[at]!;
    if (!isTrailer(entry)) {
      settled.push(entry);
      continue;
    }
    const source: Element = sources[at]!;
    const size = fixedBits(entry);
    const distance =
      Math.abs(entry.offset!) +
      (isToEnds ? (size ?? source.unsupported('a size that varies, before the end')) : 0);
    if (end === undefined)
      source.unsupported('a location from the end of an included container that has no size');
    if (end !== 'packet') {
      settled.push({ ...entry, offset: end - distance, offsetFrom: 'container' });
      continue;
    }
    // The entries that follow it belong to the trailer, as far as there is room.
    const run: Entry[] = [{ ...entry, offset: undefined }];
    while (at + 1 < entries.length && (bitsInARow(run) ?? distance) < distance) {
      const { offset, offsetFrom } = entries[at + 1]!;
      if (offset !== undefined && offsetFrom !== 'previous') break;
      run.push(entries[++at]!);
    }
    const whole = run.length === 1 ? entry : { name: entry.name, entries: run };
    settled.push({ ...whole, offset: -distance, offsetFrom: 'end' });
  }
  return settled;
}

/** COSMOS gives a size of 0 to the text or bytes that take the rest of a packet. */
export function withOpenEnd(entries: readonly Entry[]): readonly Entry[] {
  const at = entries.findLastIndex(({ offsetFrom }) => offsetFrom !== 'end');
  const last = entries[at];
  if (!last || isGroup(last) || last.bits !== 0 || last.shape || sizesItself(last)) return entries;
  if (last.type !== 'string' && last.type !== 'binary') return entries;
  const untilEnd = entries
    .filter(({ offsetFrom }) => offsetFrom === 'end')
    .reduce((most, { offset }) => Math.max(most, -offset!), 0);
  return entries.with(at, { ...last, untilEnd });
}
