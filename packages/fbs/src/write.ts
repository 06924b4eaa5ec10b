import { isUint8Array } from 'node:util/types';
import type { FileHeader } from '@glast/io';
import { AtomicFile } from '@glast/io/node';
import { isGlastError } from '@glast/status';
import { FbsError, FileStatus, inRange } from './error.js';
import { createHeader } from './header.js';
import { openSource } from './open.js';
import { hostSource, type Sink, type Source } from './storage.js';
import { type WrapOptions, Wrapping } from './wrapping.js';

/**
 * Bytes or UTF-8 text, whole or in chunks.
 *
 * @group Write
 */
export type Body = Uint8Array | string | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/**
 * How a file is opened for writing.
 *
 * @group Write
 */
export interface WriteOptions extends WrapOptions {
  /** Stores the bytes as they are, with no header. */
  readonly plain?: boolean;
  /**
   * Begins with what the file holds, if it exists: its verified body and, for what these options leave
   * out, its label and compression; or with `plain`, its stored bytes.
   */
  readonly append?: boolean;
}

/**
 * A file that is open for writing. Nothing changes under its name until `commit`.
 *
 * @group Write
 */
export interface WritableFile extends AsyncDisposable {
  /** The name that it was opened by. */
  readonly path: string;
  /** The number of `FILE_S_SUCCESS`. */
  readonly status: number;
  /**
   * Adds to the end or, in a plain file, overwrites from `position` on. Calls run in order. Leave the
   * bytes alone until the promise settles. After a failure the file cannot be committed.
   */
  write(data: Body, position?: number): Promise<void>;
  /**
   * Puts the file in place, whole. Gives its header, unless it is plain.
   *
   * @remarks C: `FILE_close`
   */
  commit(): Promise<FileHeader | undefined>;
  /** Drops what was written. It does nothing after `commit`. */
  discard(): Promise<void>;
  /** Discards it at the end of an `await using` block, so that a failure leaves no half file. */
  [Symbol.asyncDispose](): Promise<void>;
}

/** Where a file is, on the host or on a device. */
export interface Place {
  readonly path: string;
  open(): Promise<Source> | Source;
  create(isHeaded: boolean): Promise<Sink> | Sink;
}

/**
 * Writes a headed file in constant memory. Any earlier file stays until the new one is whole.
 *
 * @throws {@link FbsError} `FILE_EHDRPARM` for a label out of range; `FBS_TOO_LARGE` for a body
 * over {@link MAX_BODY_BYTES}.
 * @group Write
 */
export async function writeFile(
  path: string,
  body: Body,
  options: WrapOptions = {},
): Promise<FileHeader> {
  return (await writeWhole(hostPlace(path), body, { ...options, plain: false }))!;
}

/**
 * Opens a host file, to write it piece by piece in constant memory.
 *
 * @remarks C: `FILE_open` with `O_WRONLY`, `O_RDWR` or `O_CREAT`, which is `plain` and `append`.
 * @throws {@link FbsError} as {@link writeFile} does, and with `append` as {@link openFile} does.
 * @group Write
 */
export function openForWriting(path: string, options: WriteOptions = {}): Promise<WritableFile> {
  return openPlace(hostPlace(path), options);
}

export async function writeWhole(
  place: Place,
  body: Body,
  options: WriteOptions,
): Promise<FileHeader | undefined> {
  await using file = await openPlace(place, options);
  await file.write(body);
  return await file.commit();
}

export async function openPlace(place: Place, options: WriteOptions): Promise<WritableFile> {
  const { plain = false, append = false } = options;
  // A bad label should fail before a long body is written.
  createHeader({ ...options, length: 0, checksum: 1 });
  const sink = await place.create(!plain);
  let source: Source | undefined;
  try {
    source = append ? await existing(place) : undefined;
    const earlier =
      source && !plain
        ? await openSource(() => ({ ...source!, close: async () => {} }), {})
        : undefined;
    const { header } = earlier ?? {};
    const label = { ...header, compress: header?.compressed, ...options };
    const file = new Writer(
      place.path,
      sink,
      plain ? undefined : await Wrapping.begin(sink, place.path, label),
    );
    if (source) await file.write(earlier?.chunks() ?? source.chunks(0, source.size));
    return file;
  } catch (error) {
    await sink.discard();
    throw error;
  } finally {
    await source?.close();
  }
}

function hostPlace(path: string): Place {
  return { path, open: () => hostSource(path, 0), create: () => AtomicFile.create(path) };
}

async function existing(place: Place): Promise<Source | undefined> {
  try {
    return await place.open();
  } catch (error) {
    if (isGlastError(error) && (error.cause as NodeJS.ErrnoException)?.code === 'ENOENT')
      return undefined;
    throw error;
  }
}

class Writer implements WritableFile {
  readonly path: string;
  readonly status = FileStatus.FILE_S_SUCCESS;
  readonly #sink: Sink;
  readonly #wrapping: Wrapping | undefined;
  /** The calls so far. A failed one stays here, so that a file with a hole is never committed. */
  #calls: Promise<unknown> = Promise.resolve();
  #plainBytes = 0;
  #isOpen = true;

  constructor(path: string, sink: Sink, wrapping: Wrapping | undefined) {
    this.path = path;
    this.#sink = sink;
    this.#wrapping = wrapping;
  }

  write(data: Body, position?: number): Promise<void> {
    return this.#inTurn(async () => {
      if (this.#wrapping && position !== undefined) {
        throw new FbsError('FBS_RANGE', 'only a plain file can be written at a position.', {
          file: this.path,
        });
      }
      let at = inRange('FBS_RANGE', 'the position', position ?? this.#plainBytes, this.#plainBytes);
      for await (const chunk of chunksOf(data)) {
        await (this.#wrapping?.write(chunk) ?? this.#writePlain(chunk, at));
        at += chunk.length;
      }
    });
  }

  commit(): Promise<FileHeader | undefined> {
    return this.#inTurn(async () => {
      const header = await this.#wrapping?.finish();
      await this.#sink.commit();
      return header;
    }).finally(() => this.discard());
  }

  async discard(): Promise<void> {
    await this.#calls.catch(() => undefined);
    this.#isOpen = false;
    this.#wrapping?.close();
    await this.#sink.discard();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.discard();
  }

  async #writePlain(chunk: Uint8Array, at: number): Promise<void> {
    const over = chunk.subarray(0, this.#plainBytes - at);
    if (over.length > 0) await this.#sink.write(over, at);
    await this.#sink.write(chunk.subarray(over.length));
    this.#plainBytes += chunk.length - over.length;
  }

  #inTurn<Result>(call: () => Promise<Result>): Promise<Result> {
    const result = this.#calls.then(() => {
      if (this.#isOpen) return call();
      throw new FbsError('FBS_DEVICE', 'it has been committed or discarded.', { file: this.path });
    });
    this.#calls = result;
    return result;
  }
}

async function* chunksOf(body: Body): AsyncGenerator<Uint8Array, void> {
  const whole = typeof body === 'string' ? Buffer.from(body) : body;
  for await (const chunk of ArrayBuffer.isView(whole) ? [whole] : whole) {
    // A wider array counts its length in words, and would be stored cut short.
    if (!isUint8Array(chunk)) {
      throw new TypeError('A body is text, a Uint8Array, or an iterable of Uint8Array chunks.');
    }
    yield chunk;
  }
}
