import type { FileHandle } from 'node:fs/promises';
import { advance, type Mark, MAX_PACKETS_BYTES, NOTHING, wholeDatagrams } from './protocol.js';

/** Reads a downlink file a request's worth at a time. What it gives is valid until its next call. */
export class PacketFile {
  readonly #handle: FileHandle;
  readonly #buffer = Buffer.allocUnsafeSlow(MAX_PACKETS_BYTES);

  constructor(handle: FileHandle) {
    this.#handle = handle;
  }

  /** The next whole datagrams that lie before `end`. */
  async datagrams(start: number, end: number, most?: number): Promise<Buffer> {
    return wholeDatagrams(await this.#read(start, end), most).bytes;
  }

  /** The mark of the file's first `bytes`. A mark that is known spares reading that much again. */
  async markAt(bytes: number, known = NOTHING): Promise<Mark> {
    let mark = known.bytes <= bytes ? known : NOTHING;
    while (mark.bytes < bytes) mark = advance(mark, await this.#read(mark.bytes, bytes));
    return mark;
  }

  close(): Promise<void> {
    return this.#handle.close();
  }

  async #read(start: number, end: number): Promise<Buffer> {
    const length = Math.min(end - start, this.#buffer.length);
    const { bytesRead } = await this.#handle.read(this.#buffer, 0, length, start);
    if (bytesRead === 0 && length > 0) throw new Error('the downlink file was cut short.');
    return this.#buffer.subarray(0, bytesRead);
  }
}
