import { lstat, mkdir, rename, unlink } from 'node:fs/promises';
import { join } from 'node:path';
import { fileError, writeFileAtomically } from '@glast/io/node';
import { isGlastError } from '@glast/status';
import { type Damage, FbsError } from '../error.js';
import { isNumbered } from '../ids.js';
import { checkOpened, openSource } from '../open.js';
import type { Sink, Source } from '../storage.js';
import type { Device } from './device.js';
import { entriesOf, type Entry, findFolder, FolderDevice, UNFINISHED } from './folder.js';

/**
 * Something wrong on an EEPROM device.
 *
 * @group Devices and file ids
 */
export interface DeviceProblem {
  /** Its path, with the device's name. */
  readonly path: string;
  /**
   * How a file is damaged; or that it is `unreadable`, the `unfinished` rest of a write that was
   * killed, or `foreign`, which a repair leaves where it is.
   */
  readonly kind: Damage | 'unreadable' | 'unfinished' | 'foreign';
  /** The problem in words. */
  readonly message: string;
  /** The host path that a repair has moved it to. */
  readonly movedTo?: string;
}

/** Its name marks a formatted folder, and the version of the layout. */
const MARK = '.fbs-eeprom-1';
const ASIDE = 'lost+found';

/** A bank of headed files with numbered paths, kept in a host folder. */
export class EepromDevice implements Device {
  readonly #folder: FolderDevice;

  private constructor(folder: FolderDevice) {
    this.#folder = folder;
  }

  static async format(name: string, folder: string): Promise<EepromDevice> {
    await writing(folder, mkdir(folder, { recursive: true }));
    const root = await findFolder(folder);
    const entries = await entriesOf(root);
    const wasFormatted = entries.some(({ relative }) => relative === MARK);
    const foreign = entries.filter((entry) => !wasFormatted || roleOf(entry) === 'foreign');
    if (foreign.length > 0) {
      const others = foreign.length > 1 ? ` and ${foreign.length - 1} more` : '';
      const detail = `it holds files that are not a device's (${foreign[0]!.relative}${others}). Format an empty folder.`;
      throw new FbsError('FBS_FOREIGN', detail, { file: folder });
    }
    for (const entry of entries) {
      const path = join(root, entry.relative);
      if (roleOf(entry) !== 'fixture') await writing(path, unlink(path));
    }
    await writeFileAtomically(join(root, MARK), '');
    return new EepromDevice(new FolderDevice(name, root));
  }

  static async mount(name: string, folder: string): Promise<EepromDevice> {
    const root = await findFolder(folder);
    if (await exists(join(root, MARK))) return new EepromDevice(new FolderDevice(name, root));
    throw new FbsError('FBS_DEVICE', 'it is not an EEPROM device. Format it first.', {
      file: folder,
    });
  }

  open(relative: string): Promise<Source> {
    return this.#folder.open(this.#numbered(relative));
  }

  create(relative: string, isHeaded: boolean): Promise<Sink> {
    if (isHeaded) return this.#folder.create(this.#numbered(relative));
    const detail = 'an EEPROM device holds only headed files, so that all can be checked.';
    throw new FbsError('FBS_DEVICE', detail, { file: this.#pathOf(relative) });
  }

  remove(relative: string): Promise<void> {
    return this.#folder.remove(this.#numbered(relative));
  }

  async list(): Promise<string[]> {
    return (await this.#folder.list()).filter(isNumbered);
  }

  async check(): Promise<DeviceProblem[]> {
    const problems: DeviceProblem[] = [];
    for (const entry of await entriesOf(this.#folder.root)) {
      const problem = await this.#examine(entry);
      if (problem) problems.push({ path: this.#pathOf(entry.relative), ...problem });
    }
    return problems;
  }

  async repair(): Promise<DeviceProblem[]> {
    const problems: DeviceProblem[] = [];
    for (const problem of await this.check()) {
      const relative = problem.path.slice(this.#folder.name.length + 1);
      const stays = problem.kind === 'foreign';
      problems.push(stays ? problem : { ...problem, movedTo: await this.#moveAside(relative) });
    }
    return problems;
  }

  async #examine(entry: Entry): Promise<Omit<DeviceProblem, 'path'> | undefined> {
    const kind = roleOf(entry);
    if (kind === 'fixture') return undefined;
    if (kind === 'foreign') return { kind, message: 'it is not a file of the device.' };
    if (kind === 'unfinished') return { kind, message: 'a write was stopped half-way.' };
    try {
      const find = (): Promise<Source> => this.open(entry.relative);
      const verdict = await checkOpened((options) => openSource(find, options), {});
      return verdict.ok ? undefined : { kind: verdict.damage, message: verdict.error.detail };
    } catch (error) {
      if (!isGlastError(error) || error.code === 'FILE_E_NOSLOT') throw error;
      return { kind: 'unreadable', message: error.detail };
    }
  }

  async #moveAside(relative: string): Promise<string> {
    const { root } = this.#folder;
    const name = await this.#folder.hostPath(`${ASIDE}/${relative.replaceAll('/', '-')}`);
    await writing(name, mkdir(join(root, ASIDE), { recursive: true }));
    let target = name;
    for (let copy = 2; await exists(target); copy++) target = `${name}.${copy}`;
    await writing(target, rename(join(root, relative), target));
    return target;
  }

  #numbered(relative: string): string {
    if (isNumbered(relative)) return relative;
    const detail = `a path on an EEPROM device is like ${this.#pathOf('d001/f0000002')}.`;
    throw new FbsError('FBS_PATH', detail, { file: this.#pathOf(relative) });
  }

  #pathOf(relative: string): string {
    return `${this.#folder.name}/${relative}`;
  }
}

function roleOf({ relative, kind }: Entry): 'stored' | 'unfinished' | 'fixture' | 'foreign' {
  if (relative.startsWith(`${ASIDE}/`)) return 'fixture';
  if (kind === 'empty-folder') {
    return relative === ASIDE || isNumbered(`${relative}/f0000000`) ? 'fixture' : 'foreign';
  }
  if (kind !== 'file') return 'foreign';
  if (relative === MARK) return 'fixture';
  if (UNFINISHED.test(relative)) return 'unfinished';
  return isNumbered(relative) ? 'stored' : 'foreign';
}

async function exists(path: string): Promise<boolean> {
  return (await lstat(path).catch(() => undefined)) !== undefined;
}

async function writing(path: string, work: Promise<unknown>): Promise<void> {
  await work.catch((cause: unknown) => {
    throw fileError('write', path, cause);
  });
}
