import * as arrow from 'apache-arrow';
import { type BatchEncoder, IpcEncoder } from '../arrow/ipc.js';
import { GROUP_CELLS, integerLeaf, LEAVES, type ParquetColumn, ParquetFile } from './file.js';

const NOTHING = new Uint8Array(0);
/** The bytes of a text or binary value that weigh as much in memory as one more cell. */
const BYTES_A_CELL = 16;

/** Gathers Arrow's batches, which may be small, into row groups. */
export class ParquetBatchEncoder implements BatchEncoder {
  readonly #file: ParquetFile;
  readonly #group: unknown[][];
  #cells = 0;

  constructor(schema: arrow.Schema) {
    const { fields } = schema;
    const columns = fields.map(({ name, type }) => elementsOf(name, type as arrow.DataType));
    // Under this key, Arrow's readers find the units and other notes on the fields.
    this.#file = new ParquetFile(columns, { 'ARROW:schema': base64(schemaMessage(schema)) });
    this.#group = fields.map(() => []);
  }

  encode({ data: { children } }: arrow.RecordBatch): Uint8Array {
    children.forEach((column, at) => {
      for (const value of this.#valuesOf(column)) this.#group[at]!.push(value);
    });
    return this.#cells < GROUP_CELLS ? NOTHING : this.#closeGroup();
  }

  *end(): Generator<Uint8Array, void> {
    if (this.#cells > 0) yield this.#closeGroup();
    yield this.#file.end();
  }

  #closeGroup(): Uint8Array {
    this.#cells = 0;
    return this.#file.group(this.#group.map((column) => column.splice(0)));
  }

  #valuesOf(data: arrow.Data): unknown[] {
    const { type, length, nullCount, children } = data;
    const offsets = data.valueOffsets as Int32Array;
    this.#cells += length;
    if (nullCount === length) return new Array<unknown>(length).fill(null);
    const each = (valueAt: (row: number) => unknown): unknown[] =>
      Array.from({ length }, (_, row) => (data.getValid(row) ? valueAt(row) : null));

    if (arrow.DataType.isList(type)) {
      const [first, last] = [offsets[0]!, offsets[length]!];
      const items = this.#valuesOf(children[0]!.slice(first, last - first));
      const at = (row: number): number => offsets[row]! - first;
      return each((row) => items.slice(at(row), at(row + 1)));
    }
    if (arrow.DataType.isStruct(type)) {
      const members = children.map((child) => this.#valuesOf(child));
      const names = type.children.map(({ name }) => name);
      return each((row) => Object.fromEntries(names.map((name, at) => [name, members[at]![row]])));
    }
    const vector = new arrow.Vector([data]);
    if (arrow.DataType.isBinary(type) || arrow.DataType.isUtf8(type)) {
      this.#cells += (offsets[length]! - offsets[0]!) / BYTES_A_CELL;
    }
    // The batch's memory may be reused before its group is written.
    if (arrow.DataType.isBinary(type))
      return each((row) => new Uint8Array(vector.get(row) as Uint8Array));
    return each((row) => vector.get(row));
  }
}

function elementsOf(name: string, type: arrow.DataType): ParquetColumn {
  const own = { name, repetition_type: 'OPTIONAL' } as const;
  if (arrow.DataType.isList(type)) {
    return [
      { ...own, converted_type: 'LIST', logical_type: { type: 'LIST' }, num_children: 1 },
      { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
      ...elementsOf('element', type.valueType as arrow.DataType),
    ];
  }
  if (arrow.DataType.isStruct(type)) {
    const members = type.children.flatMap(({ name, type }) =>
      elementsOf(name, type as arrow.DataType),
    );
    return [{ ...own, num_children: type.children.length }, ...members];
  }
  if (arrow.DataType.isInt(type)) return [{ ...own, ...integerLeaf(type.bitWidth, type.isSigned) }];
  if (arrow.DataType.isFloat(type)) {
    return [
      { ...own, ...LEAVES[type.precision === arrow.Precision.DOUBLE ? 'float64' : 'float32'] },
    ];
  }
  if (arrow.DataType.isBool(type)) return [{ ...own, ...LEAVES.boolean }];
  if (arrow.DataType.isUtf8(type)) return [{ ...own, ...LEAVES.text }];
  if (arrow.DataType.isBinary(type)) return [{ ...own, ...LEAVES.bytes }];
  throw new RangeError(
    `${name} is of the type ${arrow.Type[type.typeId]}, which is not written to Parquet`,
  );
}

function schemaMessage(schema: arrow.Schema): Uint8Array {
  return new IpcEncoder('arrow', schema).take();
}

function base64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}
