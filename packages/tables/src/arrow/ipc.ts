import { joinBytes } from '@glast/io';
import * as arrow from 'apache-arrow';

/** Turns record batches of one schema into the bytes of one format. */
export interface BatchEncoder {
  encode(batch: arrow.RecordBatch): Uint8Array;
  end(): Iterable<Uint8Array>;
}

/** Keeps what a writer writes, for the caller to take at its own pace. */
class Outbox extends arrow.AsyncByteQueue {
  readonly chunks: Uint8Array[] = [];

  override write(chunk: Uint8Array): void {
    this.chunks.push(chunk);
  }
}

/** The library states a file's schema only in its footer. The format wants it at the start too. */
class FileWriter extends arrow.RecordBatchFileWriter {
  protected override _writeSchema(schema: arrow.Schema): this {
    return super._writeSchema(schema)._writeMessage(arrow.Message.from(schema));
  }
}

export class IpcEncoder implements BatchEncoder {
  readonly #outbox = new Outbox();
  readonly #writer: arrow.RecordBatchWriter;

  constructor(format: 'arrow' | 'arrow-file', schema: arrow.Schema) {
    this.#writer = format === 'arrow' ? new arrow.RecordBatchStreamWriter() : new FileWriter();
    this.#writer.reset(this.#outbox, schema);
  }

  encode(batch: arrow.RecordBatch): Uint8Array {
    this.#writer.write(batch);
    return this.take();
  }

  *end(): Generator<Uint8Array, void> {
    this.#writer.finish();
    yield this.take();
  }

  take(): Uint8Array {
    return joinBytes(this.#outbox.chunks.splice(0));
  }
}
