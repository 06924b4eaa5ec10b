import { messageOf } from '@glast/status';
// The default build of csv-parse needs Node's Buffer.
import { CsvError, parse } from 'csv-parse/browser/esm/sync';
import { definePacket, type PacketOptions } from '../define.js';
import { FieldsError, LIMITS } from '../error.js';
import type { Definition, Field, Size } from '../model.js';

const REQUIRED_COLUMNS = ['name', 'data_type', 'bit_length'];
const KNOWN_COLUMNS = [...REQUIRED_COLUMNS, 'bit_offset', 'byte_order', 'unit', 'description'];
const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_SEARCH_LINES = 100;

interface Header {
  readonly line: number;
  readonly delimiter: string;
  readonly columns: readonly string[];
}

interface Row {
  readonly line: number;
  readonly cells: string[];
}

/**
 * Reads a definition in the CSV format of CCSDSPy: a row for each field after the primary header.
 *
 * @throws {@link FieldsError} naming the line.
 */
export function parseCsvDefinition(text: string, options: PacketOptions = {}): Definition {
  const { file } = options;
  const lines = text.replace(/^\ufeff/, '').split(/\r*\n|\r/);
  const header = findHeader(lines, file);
  const names = new Set<string>();
  const fields: Field[] = [];
  for (const row of readRows(lines, header, file)) {
    // Exports that were joined, or printed in pages, repeat their header.
    if (REQUIRED_COLUMNS.every((column) => row.cells.map(columnName).includes(column))) continue;
    const field = readField(row, header.columns, names, file);
    names.add(field.name);
    fields.push(field);
  }
  if (fields.length === 0) {
    const detail = 'there are no fields. Add a row for each below the header.';
    throw new FieldsError('FIELDS_DEFINITION', detail, { file, line: header.line });
  }
  return definePacket(fields, options);
}

function columnName(cell: string): string {
  return cell
    .replace(/["']/g, '')
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, '_');
}

/** The header may lie below a title, and tells the delimiter. */
function findHeader(lines: readonly string[], file: string | undefined): Header {
  let closest = { line: 1, missing: REQUIRED_COLUMNS };
  for (const [index, text] of lines.slice(0, HEADER_SEARCH_LINES).entries()) {
    const line = index + 1;
    for (const delimiter of DELIMITERS) {
      const columns = splitHeader(text, delimiter).map(columnName);
      const missing = REQUIRED_COLUMNS.filter((column) => !columns.includes(column));
      if (missing.length < closest.missing.length) closest = { line, missing };
      if (missing.length > 0) continue;
      const twice = KNOWN_COLUMNS.find((name) => columns.indexOf(name) < columns.lastIndexOf(name));
      if (twice === undefined) return { line, delimiter, columns };
      const detail = `there are two ${twice} columns. Remove one.`;
      throw new FieldsError('FIELDS_DEFINITION', detail, { file, line });
    }
  }
  const detail =
    `there is no column ${closest.missing.join(', ')}. ` +
    `A definition is XTCE, or CSV with the header ${REQUIRED_COLUMNS.join(',')}.`;
  throw new FieldsError('FIELDS_DEFINITION', detail, { file, line: closest.line });
}

function splitHeader(text: string, delimiter: string): string[] {
  if (!text.includes(delimiter)) return [];
  const lenient = { trim: true, relax_quotes: true, skip_records_with_error: true };
  return parse(text, { delimiter, ...lenient })[0] ?? [];
}

function readRows(lines: readonly string[], header: Header, file: string | undefined): Row[] {
  const rows: Row[] = [];
  let lastLine = header.line;
  const keep = (record: string[], context: { lines: number }): null => {
    lastLine = header.line + context.lines;
    const cells = record.map((cell) => cell.trim());
    const filled = cells.filter((cell) => cell !== '');
    const isComment = cells[0]?.startsWith('#') && !cells.some((cell) => /^\d+$/.test(cell));
    if (filled.length > 0 && !isComment) rows.push({ cells, line: lastLine });
    if (rows.length <= LIMITS.fields) return null;
    const detail = `there are over ${LIMITS.fields} fields. Check that it is the right file.`;
    throw new FieldsError('FIELDS_LIMIT', detail, { file, line: lastLine });
  };
  try {
    parse(lines.slice(header.line).join('\n'), {
      delimiter: header.delimiter,
      record_delimiter: '\n',
      trim: true,
      relax_quotes: true,
      relax_column_count: true,
      skip_empty_lines: true,
      on_record: keep,
    });
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause;
    const detail = `this row is not valid CSV (${messageOf(cause).split(':')[0]}). Check its quotes.`;
    throw new FieldsError('FIELDS_DEFINITION', detail, { file, line: lastLine + 1, cause });
  }
  return rows;
}

/** An unquoted `int(160, 3)` has been split at its commas. */
function rejoinType(cells: string[], at: number): void {
  if (!/^\w+\s*\([^)]*$/.test(cells[at] ?? '')) return;
  const last = cells.findIndex((cell, index) => index > at && cell.endsWith(')'));
  if (last > at) cells.splice(at, last - at + 1, cells.slice(at, last + 1).join(','));
}

/** Spreadsheets write 16 as 16.0, 16,00 or 1.6E+01. */
function parseWholeNumber(text: string): number | undefined {
  // Three zeros could as well be thousands.
  const [, plain] = /^\+?(\d+|0x[\da-f]+)(?:[.,]00?)?$/i.exec(text) ?? [];
  if (plain !== undefined) return Number(plain);
  const [, first, decimals = '', power] = /^(\d)(?:[.,](\d+))?e\+?(\d+)$/i.exec(text) ?? [];
  const value = Number(`${first}.${decimals}e${power}`);
  // 1.2E+04 may have been 12048.
  return Number.isInteger(value) && decimals.length >= Number(power) ? value : undefined;
}

function readField(
  { cells, line }: Row,
  columns: readonly string[],
  earlier: ReadonlySet<string>,
  file: string | undefined,
): Field {
  const refuse = (detail: string): never => {
    throw new FieldsError('FIELDS_DEFINITION', detail, { file, line });
  };
  rejoinType(cells, columns.indexOf('data_type'));
  const cell = (column: string): string | undefined => cells[columns.indexOf(column)] || undefined;
  const required = (column: string): string =>
    cell(column) ?? refuse(`this row has no ${column}. Fill it in, or remove the row.`);
  const wholeNumber = (column: string): number =>
    parseWholeNumber(required(column)) ??
    refuse(`${column} is "${cell(column)}". Give a plain whole number.`);
  const dimension = (text: string): Size => {
    if (/^\d+$/.test(text)) return Number(text);
    if (earlier.has(text)) return { field: text };
    return refuse(`the array size "${text}" is not a number, expand, or an earlier field.`);
  };
  const shapeOf = (text: string): Field['shape'] => {
    if (earlier.has(text)) return [{ field: text }];
    if (text.toLowerCase() === 'expand') return 'expand';
    return text
      .replace(/,$/, '')
      .split(/[,;]/)
      .map((part) => dimension(part.trim()));
  };

  const name = required('name');
  const [, type = '', shape] = /^(\w+)\s*(?:\((.*)\))?$/.exec(required('data_type')) ?? [];
  const common = {
    name,
    bits: wholeNumber('bit_length'),
    offset: cell('bit_offset') === undefined ? undefined : wholeNumber('bit_offset'),
    shape: shape === undefined ? undefined : shapeOf(shape.trim()),
    unit: cell('unit'),
    description: cell('description'),
    line,
  };
  const kind = type.toLowerCase();
  if (kind === 'str') return { ...common, type: 'string', zeroPadded: true };
  if (kind === 'fill') return { ...common, type: 'fill' };
  if (kind !== 'uint' && kind !== 'int' && kind !== 'float') {
    return refuse(`the data_type "${cell('data_type')}" is not uint, int, float, str or fill.`);
  }
  const byteOrder = cell('byte_order')?.toLowerCase() ?? 'big';
  if (byteOrder === 'big' || byteOrder === 'little') return { ...common, type: kind, byteOrder };
  return refuse(`the byte_order "${byteOrder}" is not big or little.`);
}
