import { mkdir, rmdir } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { IoError } from '../../error.js';
import { fileError } from '../file-error.js';
import { AtomicFile, type FileContent, type WriteOptions } from './atomic-file.js';
import { lockFolder } from './lock.js';
import { findLeftovers } from './partial.js';

/**
 * A folder that one holder at a time writes to, and whose files are replaced together or not at all.
 *
 * @example
 * ```ts
 * await using folder = await OutputFolder.hold('out');
 * await folder.write('data.csv', rows);
 * await folder.write('summary.json', summary);
 * await folder.replace();
 * ```
 * @group Folders
 */
export class OutputFolder implements AsyncDisposable {
  /** The folder's path, as it was given. */
  readonly path: string;
  /** The paths of unfinished files that killed processes left here. They are not removed. */
  readonly leftovers: readonly string[];
  readonly #files = new Map<string, AtomicFile>();
  readonly #unlock: () => void;
  /** The outermost of the folders that were made for it. */
  readonly #made: string | undefined;

  private constructor(
    path: string,
    leftovers: readonly string[],
    unlock: () => void,
    made: string | undefined,
  ) {
    this.#made = made;
    this.path = path;
    this.leftovers = leftovers;
    this.#unlock = unlock;
  }

  /**
   * Makes the folder if need be, and locks it. The lock of a process that was killed does not count.
   *
   * @throws `IoError` `IO_BUSY` if another holds it, or `IO_WRITE`.
   */
  static async hold(path: string): Promise<OutputFolder> {
    try {
      const made = await mkdir(resolve(path), { recursive: true });
      const unlock = await lockFolder(path);
      return new OutputFolder(path, await findLeftovers(path), unlock, made);
    } catch (cause) {
      throw cause instanceof IoError ? cause : fileError('write', path, cause);
    }
  }

  /** Starts a file. Do not commit it: {@link OutputFolder.replace} does. */
  async create(name: string, options?: WriteOptions): Promise<AtomicFile> {
    await this.#files.get(name)?.discard();
    const file = await AtomicFile.create(join(this.path, name), options);
    this.#files.set(name, file);
    return file;
  }

  /** Writes a file that {@link OutputFolder.replace} will put in place. */
  async write(name: string, content: FileContent, options?: WriteOptions): Promise<void> {
    const file = await this.create(name, options);
    await file.append(content);
  }

  /**
   * Puts all of the new files in place, or none.
   *
   * @param obsolete - Names that an earlier holder may have written. Those not written now are removed.
   */
  async replace(obsolete: readonly string[] = []): Promise<void> {
    const gone = obsolete.filter((name) => !this.#files.has(name));
    const files = [...this.#files.values()];
    this.#files.clear();
    await AtomicFile.commitTogether(
      files,
      gone.map((name) => join(this.path, name)),
    );
  }

  /** Drops the files that were not put in place, and unlocks the folder, or removes one made just for them. */
  async release(): Promise<void> {
    const dropped = [...this.#files.values()];
    this.#files.clear();
    for (const file of dropped) await file.discard();
    this.#unlock();
    if (dropped.length === 0 || this.#made === undefined) return;
    for (let folder = resolve(this.path); folder.startsWith(this.#made); folder = dirname(folder)) {
      await rmdir(folder).catch(() => undefined);
    }
  }

  /** The same as {@link OutputFolder.release}, for `await using`. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.release();
  }
}
