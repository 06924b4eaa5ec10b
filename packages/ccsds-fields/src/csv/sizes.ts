import { POSITION_COLUMNS, SIZE_COLUMNS } from './columns.js';
import type { Header, Row } from './sheet.js';
import { type CellType, elementsOf } from './types.js';

/** A row, with its size and its start in the units of the sheet. */
export interface Entry {
  readonly row: Row;
  readonly name: string;
  readonly type: CellType;
  readonly size?: number;
  readonly start?: number;
}

/** An entry with the bits of one value, and its start in bits from wherever the sheet counts. */
export interface SizedEntry extends Entry {
  readonly bits: number;
}

/** The bits that a unit of the size column and of the position column stand for. */
interface Units {
  readonly size: number;
  readonly start: number;
}

const WIDEST_WORD_BITS = 64;

/** Settles the size and the start of each row, and refuses whatever the sheet leaves open. */
export function measure(typed: readonly Entry[], header: Header): SizedEntry[] {
  const sizeColumn = SIZE_COLUMNS.find((column) => column in header.places);
  const [byteColumn, bitColumn] = POSITION_COLUMNS.filter((column) => column in header.places);
  const startOf = startReader(typed, header);
  const entries = typed.map((entry) => ({
    ...entry,
    size: sizeColumn && entry.row.text(sizeColumn) ? entry.row.wholeNumber(sizeColumn) : undefined,
    start: startOf(entry.row),
  }));
  const units = chooseUnits(entries, header);
  return entries.map((entry, index) => {
    const { row, size, start } = entry;
    const bits =
      size === undefined
        ? impliedBits(entry, row.heading(sizeColumn ?? 'bit_length'))
        : valueBits(entry, size * units.size, roomOf(entries, index, units));
    // A byte alone does not place a field that takes only part of it.
    if (byteColumn === 'start_byte' && bits % 8 !== 0) row.required(bitColumn ?? 'start_bit');
    return { ...entry, bits, start: start === undefined ? undefined : start * units.start };
  });
}

/** Reads a row's start: in bits, unless the heading leaves the unit open. */
function startReader(entries: readonly Entry[], header: Header): (row: Row) => number | undefined {
  const columns = POSITION_COLUMNS.filter((column) => column in header.places);
  const [first, bitColumn] = columns;
  if (!first) return () => undefined;
  if (first !== 'start_byte') {
    // In CCSDSPy's format, a row without one follows the row before.
    return (row) => (header.isStandard && !row.text(first) ? undefined : row.wholeNumber(first));
  }
  const bitOf = (row: Row): number =>
    bitColumn && row.text(bitColumn) ? row.wholeNumber(bitColumn) : 0;
  // Some sheets give the whole position in bits, beside its byte.
  if (entries.every(({ row }) => Math.floor(bitOf(row) / 8) === row.wholeNumber(first)))
    return bitOf;
  return (row) => {
    if (bitOf(row) < WIDEST_WORD_BITS) return 8 * row.wholeNumber(first) + bitOf(row);
    const [bit, byte] = [row.heading(bitColumn!), row.heading(first)];
    return row.refuse(
      `${bit} is neither within the word at ${byte} nor the same place in bits. Mend one.`,
    );
  };
}

/** The bits from a row's start to that of the next, if both are known and in order. */
function roomOf(entries: readonly Entry[], index: number, units: Units): number | undefined {
  const room = (entries[index + 1]?.start ?? NaN) - (entries[index]!.start ?? NaN);
  return room > 0 ? room * units.start : undefined;
}

/** Where a heading does not say bits or bytes, the types and the positions must show it. */
function chooseUnits(entries: readonly Entry[], { places }: Header): Units {
  const sizes = 'size' in places ? [1, 8] : ['byte_length' in places ? 8 : 1];
  const starts = 'position' in places ? [1, 8] : [1];
  const readings = sizes
    .flatMap((size) => starts.map((start) => ({ size, start, ...weigh(entries, { size, start }) })))
    .sort((one, other) => other.fits - one.fits || one.clashes - other.clashes);
  const best = readings[0]!;
  const rival = readings
    .slice(1)
    .find(
      ({ fits, clashes }) => clashes <= best.clashes && (fits === best.fits || best.clashes > 0),
    );
  if (!rival) return best;
  const { row } = entries[0]!;
  const [column, inBits, inBytes] =
    rival.size === best.size
      ? (['position', 'bit_offset', 'start_byte'] as const)
      : (['size', 'bit_length', 'byte_length'] as const);
  const heading = row.heading(column);
  const neither = column === 'position' ? ', or bit_offset= if it is no position' : '';
  return row.refuse(
    `nothing shows whether ${heading} counts bits or bytes. Add --columns "${inBits}=${heading}" or "${inBytes}=${heading}"${neither}.`,
  );
}

/** How many sizes exactly fill their type or their room under a reading, and how many overflow. */
function weigh(entries: readonly Entry[], units: Units): { fits: number; clashes: number } {
  let [fits, clashes] = [0, 0];
  entries.forEach(({ type, size }, index) => {
    const bits = size === undefined ? type.width : size * units.size;
    if (bits === undefined) return;
    const elements = elementsOf(type) ?? 1;
    const room = roomOf(entries, index, units);
    if (bits === room || bits * elements === room) fits++;
    else if (room !== undefined && bits > room) clashes++;
    if (size === undefined) return;
    const widths = type.width ? [type.width] : type.kind === 'float' ? [32, 64] : [];
    if (widths.some((width) => bits === width || bits === width * elements)) fits++;
    else if (type.kind === 'float' || bits > (type.width ?? Infinity) * elements) clashes++;
  });
  return { fits, clashes };
}

function impliedBits({ row, type }: Entry, heading: string): number {
  const text = row.text('data_type')!;
  if (type.width === undefined) {
    return row.refuse(
      `this row has no ${heading}, and its type states no size. Fill it in, or remove the row.`,
    );
  }
  // U1 and U12 could as well be widths.
  if (!type.isOrdered || type.width > 16) return type.width;
  return row.refuse(
    `this row has no ${heading}, and the digits of ${text} may be a width or a byte order. Fill it in.`,
  );
}

/** The size of an array may be that of one value or of them all. */
function valueBits({ row, type }: Entry, bits: number, room: number | undefined): number {
  const text = row.text('data_type')!;
  const { width } = type;
  const elements = elementsOf(type) ?? 1;
  if (width !== undefined) {
    if (bits === width * elements || (type.kind === 'string' && bits === 8)) return width;
    if (type.kind === 'float' && bits < width) {
      row.refuse(`a ${text} has ${width} bits, not ${bits}. Mend one.`);
    }
    if ((bits <= width && type.kind !== 'string') || type.isOrdered) return bits;
    return row.refuse(
      `a ${text} cannot hold ${bits} bits. Mend one, or write an array, such as uint8[4].`,
    );
  }
  // CCSDSPy's round brackets go with the size of one value.
  if (elements === 1 || text.endsWith(')') || bits % elements !== 0) return bits;
  if (room === bits * elements) return bits;
  if (room === bits) return bits / elements;
  return row.refuse(
    'nothing shows whether the size is that of one value or of the array. Give the type a width, such as uint16.',
  );
}
