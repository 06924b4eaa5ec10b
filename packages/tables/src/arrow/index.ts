/**
 * Apache Arrow's record batches to Arrow's two formats and to Parquet, in flat memory.
 *
 * @groupDescription Batches
 * For data that are in columns already.
 *
 * @packageDocumentation
 */
import { type RecordBatch, Schema, util } from 'apache-arrow';
import type { TableFormat } from '../columns.js';
import { type BatchEncoder, IpcEncoder } from './ipc.js';

/**
 * Encodes batches of one schema. Parquet takes integers, floats, booleans, text, bytes, and lists
 * and structs of these.
 *
 * @param schema - By default that of the first batch. Give it if there may be none.
 * @throws A `RangeError` for a batch of another schema, or a type that the format does not take.
 * @group Batches
 */
export async function* encodeBatches(
  format: Exclude<TableFormat, 'csv'>,
  batches: Iterable<RecordBatch> | AsyncIterable<RecordBatch>,
  schema?: Schema,
): AsyncGenerator<Uint8Array, void> {
  let encoder: BatchEncoder | undefined;
  for await (const batch of batches) {
    encoder ??= await encoderOf(format, (schema ??= batch.schema));
    // Arrow's own writer would end the file here, without a word.
    if (!util.compareSchemas(schema!, batch.schema)) {
      throw new RangeError('every batch of a table must have the same schema');
    }
    const bytes = encoder.encode(batch);
    if (bytes.length > 0) yield bytes;
  }
  yield* (encoder ?? (await encoderOf(format, schema ?? new Schema()))).end();
}

async function encoderOf(
  format: Exclude<TableFormat, 'csv'>,
  schema: Schema,
): Promise<BatchEncoder> {
  if (format !== 'parquet') return new IpcEncoder(format, schema);
  return new (await import('../parquet/batches.js')).ParquetBatchEncoder(schema);
}
