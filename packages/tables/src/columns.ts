/**
 * The formats that a table can take. `arrow` is Arrow's IPC stream; `arrow-file` is its file format,
 * also called Feather, which is what readers expect of a `.arrow` file.
 *
 * @group Rows
 */
export const TABLE_FORMATS = ['csv', 'arrow', 'arrow-file', 'parquet'] as const;

/**
 * One of {@link TABLE_FORMATS}.
 *
 * @group Rows
 */
export type TableFormat = (typeof TABLE_FORMATS)[number];

/**
 * What a column holds. `int64` takes a bigint, or a number that is a safe integer.
 *
 * @group Rows
 */
export type CellType = 'boolean' | 'int32' | 'uint32' | 'int64' | 'float64' | 'text';

/**
 * A value in a row. `null` and `undefined` mean that it is missing.
 *
 * @group Rows
 */
export type Cell = boolean | number | bigint | string | null | undefined;

/**
 * A column's heading.
 *
 * @group Rows
 */
export interface TableColumn {
  /** Its name, which no other column has. */
  readonly name: string;
  /** What it holds. */
  readonly type: CellType;
}

/** Turns groups of rows, given column by column, into the bytes of one format. */
export interface Encoder {
  /** The cells that make a good group. */
  readonly groupCells: number;
  encode(columns: readonly Cell[][]): Uint8Array;
  end(): Uint8Array;
}

/** A typed array would wrap or round a value that does not fit, without a word. */
export const FITS: Readonly<Record<CellType, (cell: Cell) => boolean>> = {
  boolean: (cell) => typeof cell === 'boolean',
  int32: (cell) => typeof cell === 'number' && (cell | 0) === cell,
  uint32: (cell) => typeof cell === 'number' && cell >>> 0 === cell,
  int64: (cell) =>
    typeof cell === 'bigint' ? BigInt.asIntN(64, cell) === cell : Number.isSafeInteger(cell),
  float64: (cell) => typeof cell === 'number',
  text: (cell) => typeof cell === 'string',
};

/** The cells as the binary formats take them: a bigint for each 64-bit integer. */
export function widened(cells: Cell[], type: CellType): Cell[] {
  return type === 'int64' ? cells.map((cell) => (cell === null ? null : BigInt(cell!))) : cells;
}
