import { csvCell } from '@glast/io';
import type { Cell, Encoder, TableColumn } from './columns.js';

export function csvEncoder(columns: readonly TableColumn[]): Encoder {
  let text = `${columns.map(({ name }) => csvCell(name)).join(',')}\n`;
  const take = (): Uint8Array => {
    const bytes = new TextEncoder().encode(text);
    text = '';
    return bytes;
  };
  return {
    groupCells: 1 << 14,
    encode(cells) {
      for (let row = 0; row < cells[0]!.length; row++) {
        let line = written(cells[0]![row]);
        for (let column = 1; column < cells.length; column++) {
          line += `,${written(cells[column]![row])}`;
        }
        // Readers skip an empty line, which would shift the rows after it.
        text += `${line || '""'}\n`;
      }
      return take();
    },
    end: take,
  };
}

function written(cell: Cell): string {
  return typeof cell === 'string' ? csvCell(cell) : String(cell ?? '');
}
