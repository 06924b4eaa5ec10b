/**
 * Decoded packets as Apache Arrow tables and streams. Install `apache-arrow` to use it.
 *
 * @groupDescription Arrow
 * Tables in memory, record batches, and the IPC stream format.
 *
 * @packageDocumentation
 */
import { joinBytes } from '@glast/io';
import {
  AsyncByteQueue,
  type RecordBatch,
  RecordBatchStreamWriter,
  type Schema,
  Table as ArrowTable,
} from 'apache-arrow';
import type { PacketDecoder } from '../decoder.js';
import type { Definition } from '../model/definition.js';
import type { Table } from '../output/table.js';
import type { PacketSource } from '../source.js';
import { BatchMaker } from './batch-maker.js';

/**
 * Joins tables into one Arrow table, sharing the memory of their typed columns. Its columns are
 * `index`, `apid`, `container` and every field, null in the rows of a container that lacks it.
 *
 * @throws `FieldsError` if two containers give one name different types.
 * @group Arrow
 */
export function toArrow(tables: readonly Table[]): ArrowTable {
  const maker = new BatchMaker(tables.map(({ layout }) => layout));
  return new ArrowTable(
    maker.schema,
    tables.flatMap((table) => [...maker.batchesOf(table)]),
  );
}

/**
 * The schema of {@link arrowBatches}: the columns of {@link toArrow}, for every layout.
 *
 * @throws `FieldsError` if two containers give one name different types.
 * @group Arrow
 */
export function arrowSchema(decoder: Pick<PacketDecoder<Definition, boolean>, 'layouts'>): Schema {
  return new BatchMaker(decoder.layouts()).schema;
}

/**
 * Decodes a stream of any size to record batches, which `@glast/tables` writes as Arrow files or
 * Parquet. A batch holds one container, so sort by `index` for the order of the input.
 *
 * @group Arrow
 */
export async function* arrowBatches(
  decoder: Pick<PacketDecoder<Definition, boolean>, 'layouts' | 'batches'>,
  source: PacketSource,
): AsyncGenerator<RecordBatch, void> {
  const maker = new BatchMaker(decoder.layouts());
  for await (const table of decoder.batches(source)) yield* maker.batchesOf(table);
}

/** Keeps what a writer writes, for the caller to take at its own pace. */
class Outbox extends AsyncByteQueue {
  readonly chunks: Uint8Array[] = [];

  override write(chunk: Uint8Array): void {
    this.chunks.push(chunk);
  }

  take(): Uint8Array {
    return joinBytes(this.chunks.splice(0));
  }
}

/**
 * Decodes a stream of any size to Arrow's IPC stream format, with the columns of {@link toArrow}.
 * A record batch holds one container, so sort by `index` for the order of the input.
 *
 * @group Arrow
 */
export async function* arrowStream(
  decoder: Pick<PacketDecoder<Definition, boolean>, 'layouts' | 'batches'>,
  source: PacketSource,
): AsyncGenerator<Uint8Array, void> {
  const maker = new BatchMaker(decoder.layouts());
  const outbox = new Outbox();
  const writer = new RecordBatchStreamWriter({ autoDestroy: false }).reset(outbox, maker.schema);
  for await (const table of decoder.batches(source)) {
    for (const batch of maker.batchesOf(table)) {
      writer.write(batch);
      yield outbox.take();
    }
  }
  writer.finish();
  yield outbox.take();
}
