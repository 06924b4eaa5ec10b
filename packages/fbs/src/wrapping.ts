import { once } from 'node:events';
import { createDeflate, type Deflate } from 'node:zlib';
import { adler32, decodeHeader, type FileHeader } from '@glast/io';
import { FbsError } from './error.js';
import { createHeader, type FileLabel, HEADER_BYTES, MAX_BODY_BYTES } from './header.js';
import type { Sink } from './storage.js';
import { ZLIB_OPTIONS } from './zlib.js';

/**
 * How a body is wrapped.
 *
 * @group Write
 */
export interface WrapOptions extends FileLabel {
  /** Whether to store it as a zlib stream. */
  readonly compress?: boolean;
}

/** Puts a body behind room for its header, which it fills in at the end. */
export class Wrapping {
  readonly #sink: Sink;
  readonly #file: string;
  readonly #label: FileLabel;
  readonly #deflate: Deflate | undefined;
  /** What is ready to be stored. */
  readonly #ready: Uint8Array[] = [];
  #bodyBytes = 0;
  #length = 0;
  #checksum = 1;

  private constructor(sink: Sink, file: string, options: WrapOptions) {
    this.#sink = sink;
    this.#file = file;
    this.#label = { ...options };
    if (options.compress) {
      this.#deflate = createDeflate(ZLIB_OPTIONS).on('data', (data: Buffer) =>
        this.#ready.push(data),
      );
    }
  }

  static async begin(sink: Sink, file: string, options: WrapOptions): Promise<Wrapping> {
    await sink.write(new Uint8Array(HEADER_BYTES));
    return new Wrapping(sink, file, options);
  }

  async write(chunk: Uint8Array): Promise<void> {
    this.#checkSize((this.#bodyBytes += chunk.length));
    const deflate = this.#deflate;
    if (!deflate) return this.#store(chunk);
    // The last chunk's output is stored while this one is compressed.
    await Promise.all([
      this.#storeReady(),
      new Promise((resolve) => deflate.write(chunk, resolve)),
    ]);
  }

  async finish(): Promise<FileHeader> {
    const compressed = this.#deflate !== undefined;
    if (this.#deflate) await once(this.#deflate.end(), 'end');
    await this.#storeReady();
    const isOdd = this.#length % 2 === 1;
    if (isOdd) await this.#store(new Uint8Array(1));
    const content = {
      length: this.#length,
      checksum: this.#checksum,
      padded: isOdd && !compressed,
    };
    const header = createHeader({ ...this.#label, ...content, compressed });
    await this.#sink.write(header, 0);
    return decodeHeader(header)!;
  }

  close(): void {
    this.#deflate?.destroy();
  }

  async #storeReady(): Promise<void> {
    for (const output of this.#ready.splice(0)) await this.#store(output);
  }

  async #store(chunk: Uint8Array): Promise<void> {
    this.#checkSize((this.#length += chunk.length));
    this.#checksum = adler32(chunk, this.#checksum);
    await this.#sink.write(chunk);
  }

  #checkSize(size: number): void {
    if (size <= MAX_BODY_BYTES) return;
    const detail = `a headed file holds at most ${MAX_BODY_BYTES} bytes. Split the input.`;
    throw new FbsError('FBS_TOO_LARGE', detail, { file: this.#file });
  }
}
