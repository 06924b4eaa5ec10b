import { existsSync } from 'node:fs';
import { lstat, readdir, realpath, stat, unlink } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { AtomicFile, fileError } from '@glast/io/node';
import { FbsError } from '../error.js';
import { hostSource, type Sink, type Source } from '../storage.js';
import type { Device } from './device.js';

/** Something in a folder that is not itself a folder with content. */
export interface Entry {
  readonly relative: string;
  readonly kind: 'file' | 'empty-folder' | 'other';
}

/** What {@link AtomicFile} leaves behind when its process is killed. */
export const UNFINISHED = /(^|\/)\.glast-[\da-f]+\.partial$/;

/** A device kept in a host folder. */
export class FolderDevice implements Device {
  readonly name: string;
  /** The folder, with no symbolic link in its path. */
  readonly root: string;
  readonly #readOnly: boolean;

  constructor(name: string, root: string, readOnly = false) {
    this.name = name;
    this.root = root;
    this.#readOnly = readOnly;
  }

  async open(relative: string): Promise<Source> {
    return hostSource(await this.hostPath(relative), 0, `${this.name}/${relative}`);
  }

  async create(relative: string): Promise<Sink> {
    this.#requireWritable(relative);
    const path = await this.hostPath(relative);
    // A link to nothing cannot be checked, and might lead out, so the file takes its place.
    const isDangling = !existsSync(path) && (await lstat(path).catch(() => undefined));
    if (isDangling) await this.remove(relative);
    return AtomicFile.create(path);
  }

  async remove(relative: string): Promise<void> {
    this.#requireWritable(relative);
    await unlink(await this.hostPath(relative)).catch((cause: unknown) => {
      throw fileError('write', `${this.name}/${relative}`, cause);
    });
  }

  async list(): Promise<string[]> {
    const files = (await entriesOf(this.root)).filter(({ kind }) => kind === 'file');
    return files.map(({ relative }) => relative).filter((relative) => !UNFINISHED.test(relative));
  }

  /** The host path of a file, once sure that no symbolic link on the way leads out of the folder. */
  async hostPath(relative: string): Promise<string> {
    const path = join(this.root, relative);
    const refuse = (detail: string): never => {
      throw new FbsError('FBS_PATH', detail, { file: `${this.name}/${relative}` });
    };
    for (let known = path; known !== this.root; known = dirname(known)) {
      const real = await realpath(known).catch(() => undefined);
      if (real === undefined) continue;
      if (!`${real}${sep}`.startsWith(join(this.root, sep))) {
        refuse("a link leads out of the device's folder. Remove the link.");
      }
      if (known === path && !(await stat(real)).isFile()) refuse('it is not a regular file.');
      break;
    }
    return path;
  }

  #requireWritable(relative: string): void {
    if (!this.#readOnly) return;
    const file = `${this.name}/${relative}`;
    throw new FbsError('FBS_DEVICE', `${this.name} is mounted read-only.`, { file });
  }
}

/** The real path of a folder that exists. */
export async function findFolder(folder: string): Promise<string> {
  try {
    await readdir(folder);
    return await realpath(folder);
  } catch (cause) {
    throw fileError('read', folder, cause);
  }
}

/** All that lies below a folder, in order of name. Links are listed, not followed. */
export async function entriesOf(root: string, within = ''): Promise<Entry[]> {
  const folder = join(root, within);
  const found = await readdir(folder, { withFileTypes: true }).catch((cause: unknown) => {
    throw fileError('read', folder, cause);
  });
  if (within && found.length === 0) return [{ relative: within, kind: 'empty-folder' }];
  const entries: Entry[][] = [];
  for (const entry of found.sort((one, other) => (one.name < other.name ? -1 : 1))) {
    const relative = within ? `${within}/${entry.name}` : entry.name;
    if (entry.isDirectory()) entries.push(await entriesOf(root, relative));
    else entries.push([{ relative, kind: entry.isFile() ? 'file' : 'other' }]);
  }
  return entries.flat();
}
