import {
  type Cell,
  type Encoder,
  FITS,
  TABLE_FORMATS,
  type TableColumn,
  type TableFormat,
} from './columns.js';
import { csvEncoder } from './csv.js';

/**
 * Takes rows, and hands on their bytes in groups.
 *
 * @group Rows
 */
export interface TableWriter {
  /**
   * Copies in a row: a cell for each column, in order.
   *
   * @throws A `RangeError` if a cell does not fit its column.
   */
  add(row: readonly Cell[]): void;
  /** Writes the groups that are full. Await it now and then, so that memory stays flat. */
  keepUp(): Promise<void>;
  /** Writes the rest. The table is valid only after this. */
  end(): Promise<void>;
}

/**
 * Starts a table. The libraries for Arrow and Parquet are loaded only if the format needs them.
 *
 * @param write - Takes the next bytes, which are its to keep. A promise from it is awaited.
 * @group Rows
 */
export async function openTable(
  format: TableFormat,
  columns: readonly TableColumn[],
  write: (bytes: Uint8Array) => unknown,
): Promise<TableWriter> {
  if (columns.length === 0 || new Set(columns.map(({ name }) => name)).size < columns.length) {
    throw new RangeError('a table needs at least one column, and a different name for each');
  }
  const encoder = await encoderOf(format, columns);
  const fits = columns.map(({ type }) => FITS[type]);
  const groupRows = Math.ceil(encoder.groupCells / columns.length);
  const encoded: Uint8Array[] = [];
  let group = columns.map((): Cell[] => []);
  let writing = Promise.resolve();

  const closeGroup = (): void => {
    if (group[0]!.length > 0) encoded.push(encoder.encode(group));
    group = columns.map(() => []);
  };
  const keepUp = (): Promise<void> =>
    (writing = writing.then(async () => {
      for (const bytes of encoded.splice(0)) if (bytes.length > 0) await write(bytes);
    }));
  return {
    add(row) {
      if (row.length !== columns.length) {
        throw new RangeError(`a row has ${row.length} cells for ${columns.length} columns`);
      }
      const misfit = row.findIndex((cell, at) => (cell ?? null) !== null && !fits[at]!(cell));
      if (misfit >= 0) {
        const { name, type } = columns[misfit]!;
        throw new RangeError(`the ${type} column ${name} cannot hold ${row[misfit]}`);
      }
      for (let at = 0; at < row.length; at++) group[at]!.push(row[at] ?? null);
      if (group[0]!.length === groupRows) closeGroup();
    },
    keepUp,
    end() {
      closeGroup();
      encoded.push(encoder.end());
      return keepUp();
    },
  };
}

async function encoderOf(format: TableFormat, columns: readonly TableColumn[]): Promise<Encoder> {
  switch (format) {
    case 'csv':
      return csvEncoder(columns);
    case 'parquet':
      return (await import('./parquet/rows.js')).parquetEncoder(columns);
    case 'arrow':
    case 'arrow-file':
      return (await import('./arrow/rows.js')).arrowEncoder(format, columns);
    default:
      throw new RangeError(`the format must be one of ${TABLE_FORMATS.join(', ')}`);
  }
}
