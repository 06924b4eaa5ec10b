import { FieldsError } from '../error.js';

/**
 * The headings that each column goes by, the likeliest first. `size` and `position` are those that
 * do not say whether they count bits or bytes.
 */
const HEADINGS = {
  name: 'mnemonic, name, field name, parameter name, item name, telemetry mnemonic, tlm mnemonic, short name, field, parameter, item, variable, variable name, signal, signal name',
  data_type: 'data type, field type, raw type, type, encoding, format',
  bit_length:
    'bit length, length bits, size bits, data size bits, data length bits, field size bits, field length bits, width bits, bit size, bit width, bit count, num bits, n bits, no bits, len bits, number bits, bits',
  byte_length:
    'byte length, length bytes, size bytes, data size bytes, data length bytes, field size bytes, field length bytes, width bytes, byte size, byte count, num bytes, n bytes, no bytes, len bytes, number bytes, bytes',
  size: 'data size, data length, field size, field length, size, length, len, width',
  start_byte:
    'start byte, byte offset, offset bytes, byte position, position bytes, start bytes, starting byte, first byte, byte start, byte index, byte number, byte',
  start_bit:
    'start bit, starting bit, first bit, bit start, bit position, bit index, bit number, bit',
  bit_offset: 'bit offset, offset bits, position bits, start bits',
  position: 'position, start, location, offset',
  count:
    'array size, array length, elements, number elements, num elements, array count, dimension, dimensions, repeat, repeats, repetitions, count',
  byte_order: 'byte order, byte ordering, endianness, endianess, endian',
  unit: 'unit, units, engineering units, eng units',
  description: 'description, short description, desc, long description, comment, comments',
  apid: 'apid, app id, packet apid',
  packet: 'packet name, packet',
} as const;

export type Column = keyof typeof HEADINGS;

/** The place of each column that a sheet has. */
export type Places = Partial<Record<Column, number>>;

/** What the user says of a sheet: a heading for some columns, and perhaps the `origin`. */
export type ColumnMap = Readonly<Record<string, string>>;

/** A sheet with these three is CCSDSPy's, where no other heading has a meaning by chance. */
const STANDARD_COLUMNS: readonly Column[] = ['name', 'data_type', 'bit_length'];
export const SIZE_COLUMNS: readonly Column[] = ['bit_length', 'byte_length', 'size'];
export const POSITION_COLUMNS: readonly Column[] = [
  'start_byte',
  'start_bit',
  'bit_offset',
  'position',
];

const COLUMNS = Object.keys(HEADINGS) as Column[];
const OPTIONAL_STANDARD_COLUMNS: readonly Column[] = [
  'bit_offset',
  'byte_order',
  'unit',
  'description',
];
const KEYS = [...COLUMNS.filter((column) => column !== 'size' && column !== 'position'), 'origin'];

/**
 * Reads the text of a flag such as `name=Mnemonic,bit_length=Data Size` as the `columns` option.
 *
 * @throws {@link FieldsError} `FIELDS_CHOICE` for a column that there is not.
 * @group Loading definitions
 */
export function parseColumnMap(text: string): Record<string, string> {
  // A heading may hold a comma, so only one that comes before the next key divides.
  const pairs = text.split(/,(?=[^,=]*=)/).map((pair) => {
    const [key = '', ...heading] = pair.split('=');
    if (heading.length === 0)
      refuseChoice(`"${pair}" is not COLUMN=HEADING, such as name=Mnemonic.`);
    return [key, heading.join('=').trim()];
  });
  return checkedMap(Object.fromEntries(pairs) as ColumnMap);
}

/** The map with its keys spelt as the columns are. */
export function checkedMap(map: ColumnMap): Record<string, string> {
  const pairs = Object.entries(map).map(([given, value]) => {
    const key = KEYS.find((each) => plain(each) === plain(given));
    if (!key)
      refuseChoice(
        `"${given}" is not one of the columns ${KEYS.join(', ')}. Write COLUMN=HEADING.`,
      );
    if (key !== 'origin') return [key, value];
    if (/^(packet|data)$/i.test(value)) return [key, value.toLowerCase()];
    return refuseChoice(`the origin is packet or data, not "${value}".`);
  });
  return Object.fromEntries(pairs) as Record<string, string>;
}

function refuseChoice(detail: string): never {
  throw new FieldsError('FIELDS_CHOICE', detail);
}

/** A heading without its letter case, spacing and punctuation: `Length (in bits)` is `lengthbits`. */
export function plain(heading: string): string {
  return heading
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word !== 'in' && word !== 'of')
    .join('');
}

/** Whether the headings are CCSDSPy's, with no other way of giving positions. */
export function isStandard(headings: readonly string[]): boolean {
  if (!hasStandardColumns(headings)) return false;
  const places = placeColumns(headings, {}, false);
  return (
    headings.map(plain).includes(plain('bit_offset')) ||
    !('start_byte' in places || 'start_bit' in places)
  );
}

export function hasStandardColumns(headings: readonly string[]): boolean {
  return STANDARD_COLUMNS.every((column) => headings.map(plain).includes(plain(column)));
}

/** Finds the columns among headings: those of the map, and then the rest by their usual names. */
export function placeColumns(headings: readonly string[], map: ColumnMap, exact: boolean): Places {
  const free = headings.map(plain);
  const places: Places = {};
  if (free.length === 0) return places;
  const take = (column: Column, names: readonly string[]): void => {
    const name = names.map(plain).find((each) => each !== '' && free.includes(each));
    if (name === undefined) return;
    places[column] = free.indexOf(name);
    free[places[column]] = '';
  };
  const mapped = COLUMNS.filter((column) => column in map);
  for (const column of mapped) take(column, [map[column]!]);
  const isSettled = (group: readonly Column[]): boolean =>
    group.some((column) => column in places || column in map);
  for (const column of COLUMNS.filter((each) => !mapped.includes(each))) {
    if (SIZE_COLUMNS.includes(column) && isSettled(SIZE_COLUMNS)) continue;
    if (column === 'position' && isSettled(POSITION_COLUMNS)) continue;
    if (column === 'start_bit' && 'bit_offset' in map) continue;
    if (column === 'bit_offset' && 'start_bit' in places) continue;
    if (!exact) take(column, HEADINGS[column].split(', '));
    else if ([...STANDARD_COLUMNS, ...OPTIONAL_STANDARD_COLUMNS].includes(column))
      take(column, [column]);
  }
  return places;
}
