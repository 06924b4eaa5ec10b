import * as arrow from 'apache-arrow';
import { FieldsError } from '../error.js';
import type { Value } from '../model/definition.js';
import { type Column, headingOf, type Table } from '../output/table.js';
import type { ColumnInfo, Layout, ValueType } from '../values/column-type.js';
import { dataOf, nulls, repeated } from './data.js';

/** Bounds a batch, in which the columns of other containers take room although they are null. */
const CELLS_IN_A_BATCH = 2 ** 20;

const TYPES: Record<ValueType, new () => arrow.DataType> = {
  uint8: arrow.Uint8,
  uint16: arrow.Uint16,
  uint32: arrow.Uint32,
  uint53: arrow.Uint64,
  uint64: arrow.Uint64,
  int8: arrow.Int8,
  int16: arrow.Int16,
  int32: arrow.Int32,
  int53: arrow.Int64,
  int64: arrow.Int64,
  float32: arrow.Float32,
  float64: arrow.Float64,
  boolean: arrow.Bool,
  bytes: arrow.Binary,
  bigint: arrow.Utf8,
  label: arrow.Utf8,
  string: arrow.Utf8,
};

function arrowField({ name, type, unit, field: { shape, description } }: ColumnInfo): arrow.Field {
  const element = new TYPES[type]();
  const isFixed = typeof shape === 'object' && shape.every((size) => typeof size === 'number');
  const notes = Object.entries({ unit, description, shape: isFixed ? shape.join(',') : undefined });
  const metadata = new Map(notes.filter((note): note is [string, string] => Boolean(note[1])));
  const list = shape && new arrow.List(new arrow.Field('item', element, true));
  return new arrow.Field(name, list ?? element, true, metadata);
}

/** Makes a list of each single value, where another container has an array of that name. */
function listed(column: Column, type: arrow.DataType): Column {
  if (!arrow.DataType.isList(type)) return column;
  return Array.from(column as ArrayLike<Value>, (value) =>
    value === null || Array.isArray(value) ? value : [value],
  );
}

/** Turns tables of several layouts into record batches of one schema. */
export class BatchMaker {
  readonly schema: arrow.Schema;
  readonly #kinds: ReadonlyMap<string, string>;
  readonly #fields: readonly arrow.Field<arrow.DataType>[];

  constructor(layouts: readonly Layout[]) {
    const { ownNames, columns } = headingOf(layouts);
    const kindOf = ({ type, field }: ColumnInfo): string => `${type}${field.shape ? '[]' : ''}`;
    this.#kinds = new Map(columns.map((column) => [column.name, kindOf(column)]));
    const types = new Map(columns.map(({ name, type }) => [name, type]));
    const odd = layouts
      .flatMap((layout) => layout.columns)
      .find(({ name, type }) => type !== types.get(name));
    if (odd) {
      const detail = `${odd.name} has different types in two containers. Choose one container.`;
      throw new FieldsError('FIELDS_CHOICE', detail);
    }
    this.#fields = columns.map(arrowField);
    this.schema = new arrow.Schema([
      new arrow.Field(ownNames[0], new arrow.Int64(), false),
      new arrow.Field(ownNames[1], new arrow.Uint16(), false),
      new arrow.Field(ownNames[2], new arrow.Utf8(), true),
      ...this.#fields,
    ]);
  }

  *batchesOf(table: Table): Generator<arrow.RecordBatch, void> {
    const step = Math.ceil(CELLS_IN_A_BATCH / this.schema.fields.length);
    for (let start = 0; start < table.length; start += step) {
      const length = Math.min(step, table.length - start);
      const part = (column: Column): Column =>
        Array.isArray(column)
          ? column.slice(start, start + length)
          : column.subarray(start, start + length);
      const zeros = new ArrayBuffer(8 * (length + 1));
      const blanks = new Map<string, arrow.Data>();
      const blank = (type: arrow.DataType, kind: string): arrow.Data => {
        if (!blanks.has(kind)) blanks.set(kind, nulls(type, length, zeros));
        return blanks.get(kind)!;
      };
      const children = [
        dataOf(part(table.index), new arrow.Int64()),
        dataOf(part(table.apid), new arrow.Uint16()),
        table.container === null
          ? blank(new arrow.Utf8(), 'string')
          : repeated(table.container, length),
        ...this.#fields.map(({ name, type }) =>
          Object.hasOwn(table.columns, name)
            ? dataOf(listed(part(table.columns[name]!), type), type)
            : blank(type, this.#kinds.get(name)!),
        ),
      ];
      const type = new arrow.Struct(this.schema.fields);
      const data = arrow.makeData({ type, length, children });
      // Given a schema, the constructor takes a time that grows with the square of its columns.
      yield Object.assign(new arrow.RecordBatch(new arrow.Schema(), undefined), {
        schema: this.schema,
        data,
      });
    }
  }
}
