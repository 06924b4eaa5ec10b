import { counted } from '@glast/io';
import { inputName } from '@glast/io/node';
import { Parser } from 'csv-parse';
import { parse } from 'csv-parse/sync';
import { linesOf, readText, type Value, type Values } from './values.js';

/** A comma comes last, because it may be the decimal mark. */
const DELIMITERS = ['\t', ';', '|', ','];
const HEADER_SEARCH_LINES = 100;
const MAX_ROW_CHARACTERS = 1 << 20;
const BYTES_AT_ONCE = 1 << 16;
const LENIENT = {
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
  record_delimiter: ['\r\r\n', '\r\n', '\n', '\r'],
  max_record_size: MAX_ROW_CHARACTERS,
};

/** Where a column lies. The header may be below a title, or absent if the column has a number. */
interface Layout {
  readonly delimiter: string;
  readonly index: number;
  /** 0 if there is none. */
  readonly headerLine: number;
  /** How many cells a row has. */
  readonly width: number;
}

/** One column of a CSV file, a value for each row. `column` is its heading, or its number from 1. */
export async function valuesOfColumn(path: string, column: string): Promise<Values> {
  const file = inputName(path);
  const text = await readText(path);
  const layout = findLayout(text, column.trim(), file);
  const bytes = Buffer.from(text);

  return async function* () {
    const rows: Value[] = [];
    let line = 1;
    const parser = new Parser({
      ...LENIENT,
      delimiter: layout.delimiter,
      on_record(cells: string[]) {
        const filled = Array.from({ length: layout.width }, (_, place) => cells[place] ?? '');
        const value = valueIn(cells, line, layout);
        rows.push({
          ...value,
          file,
          line,
          cells: value.fault || line < layout.headerLine ? cells : filled,
        });
        line += cells.reduce((lines, cell) => lines + (cell.match(/\r\n?|\n/g)?.length ?? 0), 1);
        return null;
      },
    }).on('error', () => undefined);
    for (let at = 0, isLast = false; !isLast; at += BYTES_AT_ONCE) {
      isLast = at >= bytes.length;
      const slice = bytes.subarray(at, at + BYTES_AT_ONCE);
      const error = await new Promise((done) =>
        isLast ? parser.end(done) : parser.write(slice, done),
      );
      yield rows.splice(0);
      if (!error) continue;
      const fault = 'a quote is never closed, or the row is over 1 MiB, so the rest was not read.';
      yield [{ text: '', fault, file, line }];
      return;
    }
  };
}

function valueIn(cells: readonly string[], line: number, layout: Layout): Value {
  const { index, headerLine, width } = layout;
  const cell = cells[index]?.trim() ?? '';
  if (line === headerLine) return { text: cell, role: 'heading' };
  const used = cells.findLastIndex((other) => other.trim() !== '') + 1;
  if (line < headerLine || used === 0) return { text: '', role: 'blank' };
  if (used > width || cells.length <= index) {
    const advice = used > width ? 'Quote those that hold a delimiter.' : 'Fill it in.';
    return {
      text: cell,
      fault: `this row has ${counted(cells.length, 'cell')}, not ${width}. ${advice}`,
    };
  }
  if (cell === '') return { text: '', role: 'blank' };
  // 237,473 could as well be thousands, and is left to be refused.
  const hasDecimalComma = /^(?![+-]?[1-9]\d{0,2},\d{3}$)[+-]?\d+,\d+(e[+-]?\d+)?$/i.test(cell);
  return { text: hasDecimalComma ? cell.replace(',', '.') : cell };
}

function findLayout(text: string, column: string, file: string): Layout {
  const rows: { delimiter: string; cells: string[]; line: number }[] = [];
  for (const source of linesOf(text)) {
    if (rows.length === HEADER_SEARCH_LINES) break;
    const splits = DELIMITERS.map((delimiter) => ({ delimiter, cells: split(source, delimiter) }));
    // A row of one cell keeps its commas.
    rows.push({
      ...(splits.find(({ cells }) => cells.length > 1) ?? splits[0]!),
      line: rows.length + 1,
    });
  }

  for (const { delimiter, cells, line } of rows) {
    const places = placesOf(column, cells);
    if (places.length > 1) {
      const numbers = places.map((place) => place + 1).join(' or ');
      throw new Error(`${file}: several columns are headed "${column}". Give --column ${numbers}.`);
    }
    if (places[0] !== undefined)
      return { delimiter, index: places[0], headerLine: line, width: cells.length };
  }

  const index = /^[1-9]\d*$/.test(column) ? Number(column) - 1 : -1;
  const first = rows.find(({ cells }) => /^[+-]?\.?\d/.test(cells[index] ?? ''));
  if (first) {
    const header = rows.slice(0, first.line - 1).findLast(({ cells }) => cells[index]);
    const { delimiter, cells } = header ?? first;
    return { delimiter, index, headerLine: header?.line ?? 0, width: cells.length };
  }
  const widest = rows.reduce(
    (most, { cells }) => (cells.length > most.length ? cells : most),
    [] as string[],
  );
  const known = widest
    .slice(0, 20)
    .map((cell) => JSON.stringify(cell.slice(0, 40)))
    .join(', ');
  const problem = index < 0 ? `no column is headed "${column}"` : `column ${column} holds no times`;
  const advice = known
    ? `Give a heading, or a number from 1. Its columns begin ${known}.`
    : 'It is empty.';
  throw new Error(`${file}: ${problem}. ${advice}`);
}

/** A heading in another letter case counts only if none is exact. A number is no heading. */
function placesOf(column: string, cells: readonly string[]): number[] {
  const matching = (isMatch: (cell: string) => boolean): number[] =>
    cells.flatMap((cell, place) => (isMatch(cell) ? [place] : []));
  if (/^\d*$/.test(column)) return [];
  const exact = matching((cell) => cell === column);
  return exact.length > 0 ? exact : matching((cell) => cell.toLowerCase() === column.toLowerCase());
}

function split(line: string, delimiter: string): string[] {
  try {
    const [cells = []] = parse(line, { ...LENIENT, delimiter, relax_quotes: false });
    return cells.map((cell) => cell.trim());
  } catch {
    return [];
  }
}
