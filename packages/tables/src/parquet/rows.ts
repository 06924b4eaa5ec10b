import { type Encoder, type TableColumn, widened } from '../columns.js';
import { GROUP_CELLS, integerLeaf, LEAVES, ParquetFile } from './file.js';

const TYPES = {
  ...LEAVES,
  int32: integerLeaf(32, true),
  uint32: integerLeaf(32, false),
  int64: integerLeaf(64, true),
};

export function parquetEncoder(columns: readonly TableColumn[]): Encoder {
  const file = new ParquetFile(
    columns.map(({ name, type }) => [{ name, repetition_type: 'OPTIONAL', ...TYPES[type] }]),
  );
  return {
    groupCells: GROUP_CELLS,
    encode: (cells) => file.group(cells.map((column, at) => widened(column, columns[at]!.type))),
    end: () => file.end(),
  };
}
