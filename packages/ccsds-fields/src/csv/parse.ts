import { describePlace } from '@glast/status';
import {
  defineContainers,
  definePacket,
  HEADER_BITS,
  type PacketOptions,
  PRIMARY_HEADER_FIELDS,
} from '../model/define.js';
import { attempt, errorOf, FieldsError, problemOf } from '../error.js';
import type { Container, Definition } from '../model/definition.js';
import type { Field } from '../model/fields.js';
import { checkedMap, type ColumnMap, plain, POSITION_COLUMNS, SIZE_COLUMNS } from './columns.js';
import { findOrigin, type Origin } from './origin.js';
import { type Header, readSheet, type Row } from './sheet.js';
import { measure, type SizedEntry } from './sizes.js';
import { readByteOrder, readType } from './types.js';

export { parseColumnMap } from './columns.js';

/**
 * Options of {@link parseCsvDefinition}.
 *
 * @group Loading definitions
 */
export interface CsvOptions extends PacketOptions {
  /**
   * The sheet's heading for each column that is not recognised, such as `{ name: 'Point' }`; an empty
   * one says that it has no such column. `origin: 'data'` counts positions from the end of the primary
   * header, and `'packet'` from its start.
   */
  readonly columns?: Readonly<Record<string, string>>;
  /** Told of what is read in a way that may not be meant. */
  readonly onWarning?: (message: string) => void;
}

type Warn = (line: number, detail: string) => void;

/** Headings that may hold what decides a layout, and so cannot be passed over in silence. */
const TELLING = {
  size: /size|len|width|bits|bytes|octets/i,
  position: /byte(?!.?order)|\bbit|offset|start|\bpos|\bloc|\bword|octet/i,
  order: /endian|byte.?order|swap/i,
} as const;

/**
 * Reads a definition from a table with a row for each field: in the CSV format of CCSDSPy, or under
 * a mission's own headings. It refuses a size or a position that the table leaves open.
 *
 * @throws {@link FieldsError} naming the line.
 * @group Loading definitions
 */
export function parseCsvDefinition(text: string, options: CsvOptions = {}): Definition {
  const { file, apid } = options;
  const map = checkedMap(options.columns ?? {});
  const warn: Warn = (line, detail) =>
    options.onWarning?.(`${describePlace({ file, line })}: ${detail}`);
  const { header, rows } = readSheet(text, map, file);
  const refuse = (detail: string): never => {
    throw new FieldsError('FIELDS_DEFINITION', detail, { file, line: header.line });
  };
  checkUnused(header, map, refuse, warn);
  const packets = byApid(rows.filter((row) => !isTitle(row, header, warn)));
  if (packets.size === 0) refuse('there are no fields. Add a row for each below the header.');
  const fieldsOf = (own: readonly Row[]): Field[] => readFields(own, header, map, warn);
  if (packets.size === 1) {
    const [stated, own] = [...packets][0]!;
    return definePacket(fieldsOf(own), { file, apid: apid ?? stated });
  }
  const root = { name: 'CCSDSPacket', abstract: true, fields: PRIMARY_HEADER_FIELDS };
  const containers = [...packets].map(([value, own]): Container => {
    let fields: readonly Field[] = [];
    // A mistake in the rows of one APID costs only its packets.
    const error = attempt(
      () => (fields = definePacket(fieldsOf(own), { file }).containers[0]!.fields),
    );
    return {
      name: own[0]!.text('packet') ?? `APID ${value}`,
      base: root.name,
      when: { field: 'PKT_APID', value: value! },
      fields,
      ...(error && { problem: problemOf(error) }),
      line: own[0]!.line,
    };
  });
  if (containers.every(({ problem }) => problem)) throw errorOf(containers[0]!.problem!);
  return { ...defineContainers([root, ...containers], { file }), apid };
}

/** Looks at the headings that were not taken for a column. */
function checkUnused(
  header: Header,
  map: ColumnMap,
  refuse: (detail: string) => never,
  warn: Warn,
): void {
  const { headings, places, line } = header;
  const unused = headings.filter((_, at) => !Object.values(places).includes(at));
  const lacks = (group: readonly string[]): boolean =>
    !group.some((column) => column in places || column in map);
  const order = lacks(['byte_order']) && unused.find((heading) => TELLING.order.test(heading));
  if (order) {
    const detail = `the column ${order} may hold byte orders. Add --columns "byte_order=${order}", or byte_order= if it does not.`;
    if (header.isStandard) warn(line, detail);
    else refuse(detail);
  }
  if (header.isStandard) return;
  const size = lacks(SIZE_COLUMNS) && unused.find((heading) => TELLING.size.test(heading));
  if (size) {
    refuse(
      `the column ${size} may hold sizes. Add --columns "bit_length=${size}" or "byte_length=${size}", or bit_length= if it does not.`,
    );
  }
  const start = lacks(POSITION_COLUMNS) && unused.find((heading) => TELLING.position.test(heading));
  if (start) {
    refuse(
      `the column ${start} may hold positions. Add --columns "start_byte=${start}" or "bit_offset=${start}", or bit_offset= if the fields lie end to end.`,
    );
  }
  const word =
    !('start_byte' in places) &&
    'start_bit' in places &&
    unused.find((heading) => /byte|word|octet|offset/i.test(heading));
  if (word && !('start_byte' in map)) {
    refuse(
      `the bits may count from the column ${word}. Add --columns "start_byte=${word}" if that is in bytes, or start_byte= if they do not.`,
    );
  }
  const unapplied = [
    [/mask/i, 'each value is all the bits of its field'],
    [/^(is)?(un)?sign(ed(ness)?)?$/, 'the type alone says whether a value is signed'],
    [lacks(SIZE_COLUMNS) && /^(end|last|stop)(bit|byte)$/, 'each field has the width of its type'],
  ] as const;
  for (const [pattern, outcome] of unapplied) {
    const heading = pattern && unused.find((each) => pattern.test(plain(each)));
    if (heading) warn(line, `the column ${heading} is not applied: ${outcome}.`);
  }
}

/** A row of one cell heads a section. Where each field has its position, nothing depends on it. */
function isTitle(row: Row, { isStandard, places }: Header, warn: Warn): boolean {
  const filled = row.cells.filter((cell) => cell !== '');
  if (isStandard || filled.length > 1 || !POSITION_COLUMNS.some((column) => column in places))
    return false;
  warn(row.line, `"${filled[0]}" is taken for a title, and not a field.`);
  return true;
}

/** The rows of each APID; all under `undefined` if the sheet names none. */
function byApid(rows: readonly Row[]): Map<number | undefined, Row[]> {
  const hasApids = rows.some((row) => row.text('apid'));
  const packets = new Map<number | undefined, Row[]>();
  for (const row of rows) {
    const apid = hasApids ? row.wholeNumber('apid') : undefined;
    if (apid !== undefined && apid > 0x7ff) row.refuse(`an APID is at most 2047, not ${apid}.`);
    const own = packets.get(apid) ?? [];
    const [packet, first] = [row.text('packet'), own[0]?.text('packet')];
    if (packet && first && packet !== first) {
      row.refuse(
        `nothing tells a packet ${packet} from a ${first}. Give each its own APID in a column, or its own sheet.`,
      );
    }
    own.push(row);
    packets.set(apid, own);
  }
  return packets;
}

function readFields(rows: readonly Row[], header: Header, map: ColumnMap, warn: Warn): Field[] {
  const names = new Set<string>();
  const typed = rows.map((row) => {
    const entry = { row, name: row.required('name'), type: readType(row, names) };
    names.add(entry.name);
    return entry;
  });
  const entries = measure(typed, header);
  if (!header.isStandard) for (const entry of entries) checkEntry(entry, names, warn);
  const origin = (map.origin as Origin | undefined) ?? findOrigin(entries, header);
  const isEndToEnd = entries.every(({ start }) => start === undefined);
  if (isEndToEnd && origin === 'packet' && header.isStandard && !map.origin) {
    warn(
      rows[0]!.line,
      'the first seven rows are taken for the primary header; --columns origin=data puts them after it.',
    );
  }
  return entries.map((entry, index) => {
    const start = index === 0 && isEndToEnd && origin === 'packet' ? 0 : entry.start;
    return toField(entry, start === undefined || origin === 'packet' ? start : start + HEADER_BITS);
  });
}

/** Looks for a row that says one thing in its type, and another in its other cells. */
function checkEntry(
  { row, name, type, bits, start = 0 }: SizedEntry,
  names: ReadonlySet<string>,
  warn: Warn,
): void {
  const text = row.text('data_type')!;
  const isNumber = type.kind === 'uint' || type.kind === 'int' || type.kind === 'float';
  if (isNumber && bits > 8 && start % 8 !== 0 && readByteOrder(row, type, bits) !== 'big') {
    row.refuse(
      `${name} has its bytes reordered, but starts within a byte. Describe each byte's part of it.`,
    );
  }
  if (type.isOrdered && bits > type.width!) {
    warn(
      row.line,
      `${name} is read as one number of ${bits} bits. For an array, write ${text}[${Math.ceil(bits / type.width!)}].`,
    );
  }
  const [, stem, count] = /^(.+)\[(\d+)\]$/.exec(name) ?? [];
  // Elements that have a row each are numbered one after another.
  const hasNeighbour = [-1, 1].some((step) => names.has(`${stem}[${Number(count) + step}]`));
  if (Number(count) > 1 && !hasNeighbour && !type.shape && isNumber) {
    warn(
      row.line,
      `${name} is read as one value. For an array, write its type as ${text}[${count}].`,
    );
  }
}

function toField({ row, name, type, bits }: SizedEntry, offset: number | undefined): Field {
  const [unit, description] = [row.text('unit'), row.text('description')];
  const common = { name, bits, offset, shape: type.shape, unit, description, line: row.line };
  const { kind } = type;
  if (kind === 'string') return { ...common, type: kind, zeroPadded: true };
  if (kind === 'fill' || kind === 'binary') return { ...common, type: kind };
  return { ...common, type: kind, byteOrder: readByteOrder(row, type, bits) };
}
