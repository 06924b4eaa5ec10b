import { messageOf } from '@glast/status';
// The default build of csv-parse needs Node's Buffer.
import { CsvError, parse } from 'csv-parse/browser/esm/sync';
import { FieldsError, LIMITS } from '../error.js';
import {
  type Column,
  type ColumnMap,
  isStandard,
  placeColumns,
  type Places,
  plain,
  SIZE_COLUMNS,
} from './columns.js';

const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_SEARCH_LINES = 100;

export interface Header {
  readonly line: number;
  readonly delimiter: string;
  readonly headings: readonly string[];
  readonly places: Places;
  /** Whether it has the headings of CCSDSPy, and so follows that format's rules. */
  readonly isStandard: boolean;
}

/** A row below the header. */
export class Row {
  readonly line: number;
  readonly cells: readonly string[];
  readonly #header: Header;
  readonly #file: string | undefined;

  constructor(cells: readonly string[], line: number, header: Header, file: string | undefined) {
    this.cells = cells;
    this.line = line;
    this.#header = header;
    this.#file = file;
  }

  /** The cell of a column, unless it is empty or the sheet has no such column. */
  text(column: Column): string | undefined {
    return this.cells[this.#header.places[column] ?? -1] || undefined;
  }

  required(column: Column): string {
    const heading = this.heading(column);
    return (
      this.text(column) ?? this.refuse(`this row has no ${heading}. Fill it in, or remove the row.`)
    );
  }

  wholeNumber(column: Column): number {
    const text = this.required(column);
    return (
      parseWholeNumber(text) ??
      this.refuse(`${this.heading(column)} is "${text}". Give a plain whole number.`)
    );
  }

  /** What the sheet calls a column. */
  heading(column: Column): string {
    return this.#header.headings[this.#header.places[column] ?? -1] ?? column;
  }

  refuse(detail: string): never {
    throw new FieldsError('FIELDS_DEFINITION', detail, { file: this.#file, line: this.line });
  }
}

/** Finds the header of a table, and the rows below it that hold something. */
export function readSheet(
  text: string,
  map: ColumnMap,
  file: string | undefined,
): { header: Header; rows: Row[] } {
  const lines = text.replace(/^\ufeff/, '').split(/\r*\n|\r/);
  const header = findHeader(lines, map, file);
  return { header, rows: readRows(lines, header, file) };
}

/** Spreadsheets write 16 as 16.0, 16,00 or 1.6E+01. */
export function parseWholeNumber(text: string): number | undefined {
  // Three zeros could as well be thousands.
  const [, whole] = /^\+?(\d+|0x[\da-f]+)(?:[.,]00?)?$/i.exec(text) ?? [];
  if (whole !== undefined) return Number(whole);
  const [, first, decimals = '', power] = /^(\d)(?:[.,](\d+))?e\+?(\d+)$/i.exec(text) ?? [];
  const value = Number(`${first}.${decimals}e${power}`);
  // 1.2E+04 may have been 12048.
  return Number.isInteger(value) && decimals.length >= Number(power) ? value : undefined;
}

/** The header may lie below a title, and tells the delimiter. It is the line that lacks least. */
function findHeader(lines: readonly string[], map: ColumnMap, file: string | undefined): Header {
  const candidates = lines.slice(0, HEADER_SEARCH_LINES).flatMap((text, index) =>
    DELIMITERS.map((delimiter): Header => {
      const headings = splitHeader(text, delimiter);
      const standard = isStandard(headings);
      const places = placeColumns(headings, map, standard);
      return { line: index + 1, delimiter, headings, places, isStandard: standard };
    }),
  );
  const mapped = Object.keys(map).filter((key) => key !== 'origin' && map[key]) as Column[];
  const needed = [...new Set<Column>([...mapped, 'name', 'data_type'])];
  const lacking = ({ places }: Header): Column[] => needed.filter((column) => !(column in places));
  const flaws = (header: Header): number =>
    4 * lacking(header).length +
    (SIZE_COLUMNS.some((column) => column in header.places) ? 0 : 2) +
    (header.isStandard ? 0 : 1);
  const header = candidates.reduce((best, next) => (flaws(next) < flaws(best) ? next : best));
  const refuse = (detail: string): never => {
    throw new FieldsError('FIELDS_DEFINITION', detail, { file, line: header.line });
  };
  const missing = lacking(header);
  const [first] = missing;
  if (first && map[first]) refuse(`there is no column headed "${map[first]}". Check --columns.`);
  if (first) {
    refuse(
      `there is no column ${missing.join(', ')}. A definition is XTCE, or CSV with a header such as ` +
        `name,data_type,bit_length. Name other headings with --columns ${first}=HEADING.`,
    );
  }
  const names = header.headings.map(plain);
  const twice = Object.values(header.places).find((at) => names.lastIndexOf(names[at]!) > at);
  if (twice !== undefined) refuse(`there are two ${header.headings[twice]} columns. Remove one.`);
  return header;
}

function splitHeader(text: string, delimiter: string): string[] {
  if (!text.includes(delimiter)) return [];
  const lenient = { trim: true, relax_quotes: true, skip_records_with_error: true };
  return parse(text, { delimiter, ...lenient })[0] ?? [];
}

function readRows(lines: readonly string[], header: Header, file: string | undefined): Row[] {
  const { headings, places } = header;
  const rows: Row[] = [];
  let lastLine = header.line;
  const keep = (record: string[], context: { lines: number }): null => {
    lastLine = header.line + context.lines;
    const cells = record.map((cell) => cell.trim());
    const isComment = cells[0]?.startsWith('#') && !cells.some((cell) => /^\d+$/.test(cell));
    // Exports that were joined, or printed in pages, repeat their header.
    const isHeader = [places.name!, places.data_type!].every(
      (at) => plain(cells[at] ?? '') === plain(headings[at]!),
    );
    if (cells.some((cell) => cell !== '') && !isComment && !isHeader) {
      rejoinType(cells, places.data_type!);
      rows.push(new Row(cells, lastLine, header, file));
    }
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
