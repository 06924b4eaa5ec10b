import { type FileHandle, open } from 'node:fs/promises';
import { fileError } from '../file-error.js';
import { gzipSink } from './gzip-sink.js';
import { replaceTogether } from './replace.js';
import { openSink, type Sink } from './sinks.js';
import { outputName } from './target.js';

/**
 * How to write a file.
 *
 * @group Writing
 */
export interface WriteOptions {
  /** Whether to compress it. Default false, whatever its name. */
  readonly gzip?: boolean;
  /** Writes under the final name from the start, for a recording that others follow as it grows. */
  readonly inPlace?: boolean;
}

/**
 * Data in memory, or a stream of chunks.
 *
 * @group Writing
 */
export type FileContent =
  Uint8Array | string | Iterable<Uint8Array | string> | AsyncIterable<Uint8Array | string>;

/**
 * A file that appears whole or not at all. It is written as `.glast-<hex>.partial` in the same
 * folder and renamed by {@link AtomicFile.commit}. Links are followed, and an earlier file's mode
 * is kept. A device, a pipe and `-`, which is standard output, are written directly.
 *
 * @group Writing
 */
export class AtomicFile implements AsyncDisposable {
  /** The name that the file will have. */
  readonly path: string;
  readonly #sink: Sink;
  /** The writes so far. A failed one stays here, so that a file with a hole is never committed. */
  #writing: Promise<void> = Promise.resolve();
  #isOpen = true;

  private constructor(path: string, sink: Sink) {
    this.path = path;
    this.#sink = sink;
  }

  /** Starts a file, making its folder if need be. An earlier file stays until the commit. */
  static async create(path: string, options: WriteOptions = {}): Promise<AtomicFile> {
    const { gzip = false, inPlace = false } = options;
    try {
      const sink = await openSink(path, inPlace);
      return new AtomicFile(path, gzip ? gzipSink(sink, inPlace) : sink);
    } catch (cause) {
      throw fileError('write', outputName(path), cause);
    }
  }

  /** Lets `produce` write a file, which is committed if it succeeds and discarded if it throws. */
  static async fill<Result>(
    path: string,
    produce: (write: (data: Uint8Array | string) => Promise<void>) => Promise<Result>,
    options: WriteOptions = {},
  ): Promise<Result> {
    await using file = await AtomicFile.create(path, options);
    const result = await produce((data) => file.write(data));
    await file.commit();
    return result;
  }

  /**
   * Gives all of the files their names, or none if one cannot be finished.
   *
   * @param obsolete - Paths of files that belong with the old ones, and go when they go.
   */
  static async commitTogether(
    files: readonly AtomicFile[],
    obsolete: readonly string[] = [],
  ): Promise<void> {
    try {
      for (const file of files) await file.#after(() => file.#sink.finish());
      replaceTogether(
        files.flatMap((file) => file.#sink.move ?? []),
        obsolete,
      );
    } finally {
      for (const file of files) await file.discard();
    }
  }

  /** Appends, or overwrites at `position`. Leave the bytes alone until the promise settles. */
  write(data: Uint8Array | string, position?: number): Promise<void> {
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    return this.#after(() => this.#sink.write(bytes, position));
  }

  /** Appends all of `content`. */
  async append(content: FileContent): Promise<void> {
    const isWhole = typeof content === 'string' || content instanceof Uint8Array;
    for await (const chunk of isWhole ? [content] : content) await this.write(chunk);
  }

  /** A handle of your own on what is being written. It stays valid after the commit; close it. */
  async openForReading(): Promise<FileHandle> {
    try {
      return await open(this.#sink.move?.from ?? this.path);
    } catch (cause) {
      throw fileError('read', this.path, cause);
    }
  }

  /** Flushes the file to disk and gives it its name. */
  async commit(): Promise<void> {
    await AtomicFile.commitTogether([this]);
  }

  /** Drops what was written. It does nothing after a commit, so it suits a `finally` block. */
  async discard(): Promise<void> {
    this.#isOpen = false;
    await this.#sink.close();
  }

  /** The same as {@link AtomicFile.discard}, for `await using`. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.discard();
  }

  #after(step: () => Promise<void>): Promise<void> {
    return (this.#writing = this.#writing.then(async () => {
      try {
        if (!this.#isOpen) throw new Error('it has been committed or discarded.');
        await step();
      } catch (cause) {
        throw fileError('write', outputName(this.path), cause);
      }
    }));
  }
}

/**
 * Writes a file whole or not at all, from data in memory or from a stream of chunks.
 *
 * @group Writing
 */
export async function writeFileAtomically(
  path: string,
  content: FileContent,
  options: WriteOptions = {},
): Promise<void> {
  await using file = await AtomicFile.create(path, options);
  await file.append(content);
  await file.commit();
}
