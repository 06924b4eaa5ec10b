import { HEADER_BITS } from '../model/define.js';
import { hasStandardColumns } from './columns.js';
import type { Header } from './sheet.js';
import type { SizedEntry } from './sizes.js';
import { elementsOf } from './types.js';

/** Where a sheet counts from: the start of the primary header, or its end. */
export type Origin = 'packet' | 'data';

const HEADER_WIDTHS = [3, 1, 1, 11, 2, 14, 16];
const APID = { start: 5, bits: 11 } as const;
const HEADER_NAMES = /apid|ccsds|primary|pri.?hdr|(packet|pkt|stream).?id/i;

/** Tells from the rows where a sheet counts from, or refuses if they do not show it. */
export function findOrigin(entries: readonly SizedEntry[], header: Header): Origin {
  if (entries.every(({ start }) => start === undefined)) {
    const hasWidths = HEADER_WIDTHS.every((bits, index) => entries[index]?.bits === bits);
    return hasWidths || (!header.isStandard && listsHeader(endToEnd(entries))) ? 'packet' : 'data';
  }
  if (header.isStandard) return 'packet';
  checkBitNumbers(entries);
  const early = entries.find(({ start }) => start! < HEADER_BITS);
  if (!early || listsHeader(entries)) return 'packet';
  // Under CCSDSPy's headings, the first field follows the primary header.
  if (hasStandardColumns(header.headings) && entries[0]!.start === 0) return 'data';
  return early.row.refuse(
    `${early.name} starts within the first 6 bytes, but the rows there do not look like the primary header, counted from 0. ` +
      'Add --columns origin=data if positions count from its end, or origin=packet if from its start.',
  );
}

function endToEnd(entries: readonly SizedEntry[]): SizedEntry[] {
  let end = 0;
  return entries.map((entry) => {
    const start = end;
    end += entry.bits * (elementsOf(entry.type) ?? Infinity);
    return { ...entry, start };
  });
}

/** Whether the first 48 bits have the APID in its place, or are whole words named like a header. */
function listsHeader(entries: readonly SizedEntry[]): boolean {
  const early = entries.filter(({ start }) => start! < HEADER_BITS);
  const apid = early.find(({ bits }) => bits === APID.bits);
  const isNamed = early.some(({ name }) => HEADER_NAMES.test(name));
  const hasCount = early.some(({ start, bits }) => start === 18 && bits === 14);
  if (apid) return apid.start === APID.start && (isNamed || hasCount);
  const last = early.at(-1);
  const endsThere = last && last.start! + last.bits * (elementsOf(last.type) ?? 1) === HEADER_BITS;
  return isNamed && early[0]!.start === 0 && Boolean(endsThere);
}

/** Whole bytes that all start at bit 1, or all at bit 7, show another way of numbering bits. */
function checkBitNumbers(entries: readonly SizedEntry[]): void {
  const whole = entries.filter(({ bits }) => bits % 8 === 0);
  const bit = [1, 7].find((each) => whole.every(({ start }) => start! % 8 === each));
  if (bit === undefined || whole.length === 0) return;
  whole[0]!.row.refuse(
    `every field of whole bytes starts at bit ${bit} of a byte. Number bits from 0, the most significant; if they are, add --columns origin=packet.`,
  );
}
