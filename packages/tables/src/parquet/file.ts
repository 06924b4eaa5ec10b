import { ByteWriter, ParquetWriter, type SchemaElement } from 'hyparquet-writer';

/** Enough rows for a reader to work well, and few enough to hold as JavaScript values. */
export const GROUP_CELLS = 1 << 20;

/** A column: its elements in Parquet's flattened schema tree, its own first. */
export type ParquetColumn = readonly SchemaElement[];

type LeafType = Pick<SchemaElement, 'type' | 'converted_type' | 'logical_type'>;

export const LEAVES = {
  boolean: { type: 'BOOLEAN' },
  float32: { type: 'FLOAT' },
  float64: { type: 'DOUBLE' },
  bytes: { type: 'BYTE_ARRAY' },
  text: { type: 'BYTE_ARRAY', converted_type: 'UTF8', logical_type: { type: 'STRING' } },
} as const satisfies Record<string, LeafType>;

/** By the older annotation alone: the library writes the newer one in a form that readers refuse. */
export function integerLeaf(bitWidth: 8 | 16 | 32 | 64, isSigned: boolean): LeafType {
  return {
    type: bitWidth === 64 ? 'INT64' : 'INT32',
    converted_type: `${isSigned ? '' : 'U'}INT_${bitWidth}`,
  };
}

/** A Parquet file, handed over a row group at a time. */
export class ParquetFile {
  readonly #bytes = new ByteWriter();
  readonly #names: readonly string[];
  readonly #writer: ParquetWriter;

  constructor(columns: readonly ParquetColumn[], notes: Readonly<Record<string, string>> = {}) {
    this.#names = columns.map(([own]) => own!.name);
    this.#writer = new ParquetWriter({
      writer: this.#bytes,
      schema: [{ name: 'root', num_children: columns.length }, ...columns.flat()],
      kvMetadata: Object.entries(notes).map(([key, value]) => ({ key, value })),
    });
  }

  group(columns: readonly unknown[][]): Uint8Array {
    const columnData = columns.map((data, at) => ({
      name: this.#names[at]!,
      data,
      // An offset index would be held for every column of every group until the end.
      offsetIndex: false,
      // The library's dictionaries take −0 for 0.
      encoding: data.some(holdsMinusZero) ? ('PLAIN' as const) : undefined,
    }));
    void this.#writer.write({ columnData, rowGroupSize: columns[0]!.length });
    return this.#take();
  }

  end(): Uint8Array {
    void this.#writer.finish();
    return this.#take();
  }

  #take(): Uint8Array {
    const bytes = this.#bytes.getBytes().slice();
    this.#bytes.index = 0;
    return bytes;
  }
}

function holdsMinusZero(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return Object.is(value, -0);
  return !(value instanceof Uint8Array) && Object.values(value).some(holdsMinusZero);
}
