import { readFileSync } from 'node:fs';
import { tableFromIPC } from '@uwdata/flechette';
import { parquetReadObjects } from 'hyparquet';

/** The rows of a Parquet or Arrow file, told apart by content. 64-bit integers are bigints. */
export async function readTable(path: string): Promise<Record<string, unknown>[]> {
  const bytes = new Uint8Array(readFileSync(path));
  const isParquet = String.fromCharCode(...bytes.subarray(0, 4)) === 'PAR1';
  if (isParquet) return parquetReadObjects({ file: bytes.buffer });
  return tableFromIPC(bytes, { useBigInt: true }).toArray();
}
