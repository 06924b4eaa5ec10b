import { joinBytes } from '@glast/io';
import * as arrow from 'apache-arrow';
import { type CellType, type Encoder, type TableColumn, widened } from '../columns.js';
import { IpcEncoder } from './ipc.js';

const TYPES: Readonly<Record<CellType, new () => arrow.DataType>> = {
  boolean: arrow.Bool,
  int32: arrow.Int32,
  uint32: arrow.Uint32,
  int64: arrow.Int64,
  float64: arrow.Float64,
  text: arrow.Utf8,
};

export function arrowEncoder(
  format: 'arrow' | 'arrow-file',
  columns: readonly TableColumn[],
): Encoder {
  const fields = columns.map(({ name, type }) => new arrow.Field(name, new TYPES[type](), true));
  const schema = new arrow.Schema(fields);
  const ipc = new IpcEncoder(format, schema);
  return {
    groupCells: 1 << 18,
    encode(cells) {
      const children = fields.map(({ type }, at): arrow.Data => {
        // Naming the null values would have the library compile a test for them, which pages forbid.
        const builder = arrow.makeBuilder({ type });
        widened(cells[at]!, columns[at]!.type).forEach((cell, row) => {
          if (builder.setValid(row, cell !== null)) builder.setValue(row, cell);
        });
        return builder.finish().flush() as arrow.Data;
      });
      const { length } = cells[0]!;
      const data = arrow.makeData({ type: new arrow.Struct(fields), length, children });
      return ipc.encode(new arrow.RecordBatch(schema, data));
    },
    end: () => joinBytes([...ipc.end()]),
  };
}
