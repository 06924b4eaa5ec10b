import type { Packet } from '@glast/ccsds';
import type { Matcher } from '../layout/matcher.js';
import type { Visitor } from '../layout/placer.js';
import type { Slot } from '../layout/slot.js';
import type { Target } from '../layout/target.js';
import type { Value } from '../model/definition.js';
import { isLowBitFirst } from '../values/numbers.js';

/**
 * Bits of a packet, counted from the start of its primary header and from the top of each byte.
 *
 * @group Looking inside
 */
export interface Span {
  /** The first. */
  readonly bitOffset: number;
  /** How many. */
  readonly bits: number;
}

/**
 * A field of one packet. Its own span runs from where its first value starts, and is as long as all
 * its values together.
 *
 * @group Looking inside
 */
export interface InspectedField extends Span {
  /** Its name in a row. */
  readonly name: string;
  /** Its value in a row. */
  readonly value: Value;
  /** Its value as stored. */
  readonly raw: Value;
  /** The unit of `value`. */
  readonly unit?: string;
  /** What it means. */
  readonly description?: string;
  /** The bits that it takes: several runs if it is repeated or a little-endian bit field. */
  readonly spans: readonly Span[];
}

/**
 * A packet, with the place of each field.
 *
 * @group Looking inside
 */
export interface Inspection {
  /** The last container that it reached. */
  readonly container: string | null;
  /** The bits that it had left after the last field. */
  readonly unusedBits: number;
  /** The chosen fields, in the definition's order. */
  readonly fields: readonly InspectedField[];
}

/** Places a packet that has just been matched once more, this time noting each field. */
export function inspect(
  packet: Packet,
  target: Target,
  { frame, selection }: Matcher,
  stored: Readonly<Record<string, Value>>,
): Inspection {
  const { container, columns, repeatedNames } = target.layout;
  const found = new Map<string, { bitOffset: number; bits: number; spans: Span[] }>();
  const visitor: Visitor = {
    field(placer) {
      const bits = placer.measure(frame);
      const { slot } = placer;
      const { name, type } = slot.field;
      if (type === 'fill') return bits;
      const earlier = (slot.series ?? !repeatedNames.includes(name)) && found.get(name);
      const place = earlier || { bitOffset: slot.start, bits: 0, spans: [] };
      place.bits += bits;
      place.spans.push(...spansOf(slot, bits));
      found.set(name, place);
      return bits;
    },
    repeats: ({ count }) => count!(frame),
  };
  frame.load(packet);
  target.node.plan.placeAll(frame, visitor);
  const fields = columns.map(({ name, unit, field: { description } }, index): InspectedField => {
    const value = target.sources[index]!.value(frame, selection.raw);
    const place = found.get(name) ?? { bitOffset: 0, bits: 0, spans: [] };
    return { name, value, raw: stored[name] ?? null, unit, description, ...place };
  });
  return { container, unusedBits: frame.unusedBits, fields };
}

function spansOf({ field, start }: Slot, bits: number): Span[] {
  const end = start + bits;
  if (bits === 0) return [];
  if (!isLowBitFirst(field)) return [{ bitOffset: start, bits }];
  const firstWhole = Math.min(end, 8 * Math.ceil(start / 8));
  const lastWhole = Math.max(firstWhole, end - (end % 8));
  const mirrored = (from: number, to: number): Span => {
    return { bitOffset: 2 * (from - (from % 8)) + 8 - to, bits: to - from };
  };
  const middle = { bitOffset: firstWhole, bits: lastWhole - firstWhole };
  return [mirrored(start, firstWhole), middle, mirrored(lastWhole, end)].filter(({ bits }) => bits);
}
