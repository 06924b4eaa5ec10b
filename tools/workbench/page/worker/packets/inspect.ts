import { HEADER_BYTES, type Packet, SequenceFlags } from '@glast/ccsds';
import { PRIMARY_HEADER_FIELDS, type Span, type Value } from '@glast/ccsds-fields';

/** A field of one packet, in words. */
export interface ShownField {
  readonly name: string;
  readonly value: string;
  readonly raw?: string;
  readonly unit?: string | undefined;
  readonly description?: string | undefined;
  readonly spans: readonly Span[];
}

const MOST_ITEMS = 24;
const MOST_LETTERS = 200;

/** The primary header's seven fields. */
export function headerOf(packet: Packet): ShownField[] {
  const values = {
    Version: packet.version,
    Type: packet.type,
    'Sec. header': packet.hasSecondaryHeader ? 'yes' : 'no',
    APID: packet.apid,
    Flags: Object.entries(SequenceFlags).find(([, flags]) => flags === packet.sequenceFlags)![0],
    Count: packet.sequenceCount,
    'Length field': packet.data.length - 1,
  };
  let end = 0;
  return Object.entries(values).map(([name, value], at) => {
    const { bits } = PRIMARY_HEADER_FIELDS[at]!;
    return { name, value: String(value), spans: [{ bitOffset: (end += bits) - bits, bits }] };
  });
}

/** Puts the fields that lie in the primary header after the others, which are what people look for. */
export function headerLast<Field extends { name: string }>(
  fields: readonly Field[],
  places: readonly { name: string; bitOffset: number | null; bits: number | null }[],
): Field[] {
  const inHeader = places.filter(
    ({ bitOffset, bits }) => bits && (bitOffset ?? Infinity) + bits <= 8 * HEADER_BYTES,
  );
  const names = new Set(inHeader.map(({ name }) => name));
  return fields.toSorted((a, b) => Number(names.has(a.name)) - Number(names.has(b.name)));
}

/** A value for a cell. A long one is cut short, and says so. */
export function textOf(value: Value | undefined): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number') return numberText(value);
  if (typeof value !== 'object') {
    const text = String(value);
    return text.length > MOST_LETTERS ? `${text.slice(0, MOST_LETTERS)}…` : text;
  }
  const more = value.length > MOST_ITEMS ? `… (${value.length} in all)` : '';
  if (Array.isArray(value)) return `[${value.slice(0, MOST_ITEMS).map(textOf).join(', ')}${more}]`;
  const digits = [...value.subarray(0, MOST_ITEMS)].map((byte) =>
    byte.toString(16).padStart(2, '0'),
  );
  return digits.join('') + more;
}

/** Leaves out the digits that only binary fractions put there. Exports have them all. */
function numberText(value: number): string {
  if (Number.isInteger(value) || !Number.isFinite(value)) return String(value);
  if (Math.fround(value) === value && Math.abs(value) < 2 ** 23) {
    for (let digits = 6; digits <= 9; digits++) {
      const short = Number(value.toPrecision(digits));
      if (Math.fround(short) === value && String(value).length > 12) return String(short);
    }
  }
  return String(Number(value.toPrecision(15)));
}
