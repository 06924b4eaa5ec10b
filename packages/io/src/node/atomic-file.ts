import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { type FileHandle, mkdir, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileError } from './file-error.js';

const unfinished = new Set<string>();

function removeUnfinished(): void {
  for (const temporary of unfinished) rmSync(temporary, { force: true });
}

/** Writes all of `bytes`, at `position` if given: one `write` call may take only a part. */
export async function writeAll(
  handle: FileHandle,
  bytes: Uint8Array,
  position?: number,
): Promise<void> {
  for (let done = 0; done < bytes.length;) {
    const at = position === undefined ? null : position + done;
    done += (await handle.write(bytes, done, bytes.length - done, at)).bytesWritten;
  }
}

/**
 * A file that appears whole or not at all. It is written as `.glast-<hex>.partial` in the same
 * folder and renamed by {@link AtomicFile.commit}. A device or a pipe is written directly.
 */
export class AtomicFile {
  /** The name that the file will have. */
  readonly path: string;
  readonly #handle: FileHandle;
  readonly #move: { readonly from: string; readonly to: string } | undefined;

  private constructor(path: string, handle: FileHandle, move?: { from: string; to: string }) {
    this.path = path;
    this.#handle = handle;
    this.#move = move;
  }

  /** Starts a file, making its folder if need be. An earlier file stays until the commit. */
  static async create(path: string): Promise<AtomicFile> {
    try {
      const existing = await stat(path).catch(() => undefined);
      if (existing && !existing.isFile()) return new AtomicFile(path, await open(path, 'w'));
      const to = existing ? await realpath(path) : path;
      await mkdir(dirname(to), { recursive: true });
      const from = join(dirname(to), `.glast-${randomBytes(6).toString('hex')}.partial`);
      const handle = await open(from, 'wx', existing?.mode);
      if (unfinished.size === 0) process.once('exit', removeUnfinished);
      unfinished.add(from);
      return new AtomicFile(path, handle, { from, to });
    } catch (cause) {
      throw fileError('write', path, cause);
    }
  }

  /** Lets `produce` write a file, which is committed if it succeeds and discarded if it throws. */
  static async fill<Result>(
    path: string,
    produce: (write: (data: Uint8Array | string) => Promise<void>) => Promise<Result>,
  ): Promise<Result> {
    const file = await AtomicFile.create(path);
    try {
      const result = await produce((data) => file.write(data));
      await file.commit();
      return result;
    } finally {
      await file.discard();
    }
  }

  /** Appends, or overwrites at `position`. Wait for one write before starting the next. */
  async write(data: Uint8Array | string, position?: number): Promise<void> {
    try {
      await writeAll(this.#handle, typeof data === 'string' ? Buffer.from(data) : data, position);
    } catch (cause) {
      throw fileError('write', this.path, cause);
    }
  }

  /** A handle of your own on what is being written. It stays valid after the commit; close it. */
  async openForReading(): Promise<FileHandle> {
    try {
      return await open(this.#move?.from ?? this.path);
    } catch (cause) {
      throw fileError('read', this.path, cause);
    }
  }

  /** Flushes the file to disk and gives it its name. */
  async commit(): Promise<void> {
    try {
      if (!this.#move) return;
      await this.#handle.datasync();
      await this.#handle.close();
      await rename(this.#move.from, this.#move.to);
    } catch (cause) {
      throw fileError('write', this.path, cause);
    } finally {
      await this.discard();
    }
  }

  /** Drops what was written. It does nothing after a commit, so it suits a `finally` block. */
  async discard(): Promise<void> {
    await this.#handle.close();
    if (!this.#move) return;
    await rm(this.#move.from, { force: true });
    unfinished.delete(this.#move.from);
    if (unfinished.size === 0) process.off('exit', removeUnfinished);
  }
}

/** Writes a file whole or not at all, from data in memory or from a stream of chunks. */
export async function writeFileAtomically(
  path: string,
  content: Uint8Array | string | Iterable<Uint8Array | string> | AsyncIterable<Uint8Array | string>,
): Promise<void> {
  const chunks = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
  await AtomicFile.fill(path, async (write) => {
    for await (const chunk of chunks) await write(chunk);
  });
}
