import type { Size } from '../model/conditions.js';
import type { ByteOrder, Field } from '../model/fields.js';
import { SIZE_COLUMNS } from './columns.js';
import { parseWholeNumber, type Row } from './sheet.js';

/** What a row's type cell says. */
export interface CellType {
  readonly kind: Field['type'];
  /** The bits of one value, if the type states them. */
  readonly width: number | undefined;
  /** Whether that width comes from digits that give a byte order, as in `U1234`. */
  readonly isOrdered: boolean;
  readonly byteOrder: ByteOrder | undefined;
  readonly shape: Field['shape'];
}

const KINDS: readonly (readonly [RegExp, Field['type'], width?: number])[] = [
  [
    /^(u|ui|uint|uinteger|unsigned(int|integer)?|bool|boolean|flag|bitfield|enum|enumerated)$/,
    'uint',
  ],
  [/^(u?byte|uchar|unsignedchar)$/, 'uint', 8],
  [/^(i|s|si|s?int|integer|signed(int|integer)?)$/, 'int'],
  [/^(f|flt|float|real|floatingpoint)$/, 'float'],
  [/^single$/, 'float', 32],
  [/^(d|dbl|double)$/, 'float', 64],
  [/^(str|string|char|text|ascii)$/, 'string'],
  [/^(binary|bytes|block|blob)$/, 'binary'],
  [/^(fill|spare|pad|padding|reserved)$/, 'fill'],
];

/** Reads a type such as `uint`, `int(160, 3)`, `uint16_t[4]`, `float32le` or `U4321`. */
export function readType(row: Row, earlier: ReadonlySet<string>): CellType {
  const text = row.required('data_type');
  const [, scalar = '', round, square] = /^([\w\s-]+)(?:\((.*)\)|\[(.*)\])?$/.exec(text) ?? [];
  const written = scalar.toLowerCase().replace(/_t$|[\s_-]/g, '');
  // A number of one byte has no size above 8, be that in bits or in bytes.
  const isLong = SIZE_COLUMNS.some((column) => Number(row.text(column)) > 8);
  const spelling = written === 's1' && isLong ? 'str' : written;
  const [, word = '', digits = '', suffix] = /^([a-z]+)(?:(\d+)([bl]e)?)?$/.exec(spelling) ?? [];
  const [, kind, usualWidth] = KINDS.find(([pattern]) => pattern.test(word)) ?? [];
  const isNumber = kind === 'uint' || kind === 'int' || kind === 'float';
  // In `uint12` the digits are a width; only a single letter takes a byte order.
  const order = word.length === 1 && !suffix ? orderOf(digits) : undefined;
  // Some tools write S1 for a string, and others S16 for a signed number.
  const isUnclear = word === 's' && (order !== undefined || digits === '');
  if (!kind || isUnclear || (digits !== '' && !isNumber)) {
    return row.refuse(
      `the ${row.heading('data_type')} "${text}" is not uint, int, float, str or fill, nor like uint16 or U1234.`,
    );
  }
  const dimensions = round ?? square?.replaceAll('][', ',') ?? countOf(row);
  const shape = dimensions === undefined ? undefined : shapeOf(dimensions.trim(), row, earlier);
  const type = {
    kind,
    width: order ? 8 * digits.length : digits === '' ? usualWidth : Number(digits),
    isOrdered: order !== undefined,
    byteOrder: order ?? (suffix === undefined ? undefined : suffix === 'le' ? 'little' : 'big'),
    shape,
  } as const;
  if (word !== 'char' || shape === undefined) return type;
  // An array of characters is one text.
  const characters = elementsOf(type) ?? row.refuse('a text needs a fixed length.');
  return { ...type, width: 8 * characters, shape: undefined };
}

/** The byte order of a number of `bits`, from its type and from the column for that. */
export function readByteOrder(row: Row, type: CellType, bits: number): ByteOrder {
  const text = row.text('byte_order');
  const stated = text === undefined ? undefined : parseByteOrder(text);
  if (text !== undefined && !stated) {
    row.refuse(
      `the ${row.heading('byte_order')} "${text}" is not big, little or digits such as 3412.`,
    );
  }
  const spelt = (order: ByteOrder): string =>
    order === 'little' ? Array.from({ length: bits / 8 }, (_, at) => at).join() : String(order);
  if (stated && type.byteOrder && bits > 8 && spelt(stated) !== spelt(type.byteOrder)) {
    row.refuse(`the type ${row.text('data_type')} and the byte order ${text} disagree. Mend one.`);
  }
  const order = type.byteOrder ?? stated ?? 'big';
  if (order === 'big' || (!type.byteOrder && bits <= 8)) return 'big';
  const whole = typeof order === 'string' ? (type.width ?? bits) : 8 * order.length;
  if (bits === whole) return order;
  // Tools differ on which bits of a reordered word such a field takes.
  return row.refuse(
    `the byte order is that of ${whole} bits, but the field has ${bits}. Describe the whole word, or each byte's part of it.`,
  );
}

/** How many values a shape holds, if that is fixed. */
export function elementsOf({ shape = [] }: CellType): number | undefined {
  if (shape === 'expand' || !shape.every((size) => typeof size === 'number')) return undefined;
  return shape.reduce((product, size) => product * size, 1);
}

function parseByteOrder(text: string): ByteOrder | undefined {
  const word = text.toLowerCase().replace(/endian|first|[\s_-]/g, '');
  if (/^(big|be|b|msb|network|motorola)$/.test(word)) return 'big';
  if (/^(little|le|l|lsb|intel)$/.test(word)) return 'little';
  return orderOf(String(parseWholeNumber(text)));
}

/** Each digit is a stored byte's rank, and 1 is the most significant. */
function orderOf(digits: string): ByteOrder | undefined {
  const rising = '12345678'.slice(0, digits.length);
  if (digits === '' || [...digits].sort().join('') !== rising) return undefined;
  return digits === rising ? 'big' : Array.from(digits, (digit) => digits.length - Number(digit));
}

/** A count of 1 is how sheets say that a field is no array. */
function countOf(row: Row): string | undefined {
  const text = row.text('count');
  const count = text === undefined ? 1 : parseWholeNumber(text);
  if (count === 0) row.refuse(`${row.heading('count')} is 0. Leave it empty for a single value.`);
  return count === 1 ? undefined : String(count ?? text);
}

function shapeOf(text: string, row: Row, earlier: ReadonlySet<string>): Field['shape'] {
  if (earlier.has(text)) return [{ field: text }];
  if (text.toLowerCase() === 'expand') return 'expand';
  const dimension = (part: string): Size => {
    if (/^\d+$/.test(part)) return Number(part);
    if (earlier.has(part)) return { field: part };
    return row.refuse(`the array size "${part}" is not a number, expand, or an earlier field.`);
  };
  return text
    .replace(/,$/, '')
    .split(/[,;]/)
    .map((part) => dimension(part.trim()));
}
