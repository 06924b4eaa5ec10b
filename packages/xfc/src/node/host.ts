import { dirname, isAbsolute, join, resolve } from 'node:path';
import { contentKey, type FileReference, type HandlerEntry, type Setting } from '@glast/efc';
import { FbsError, type FileContent, FileSystem, loadModule, NO_KEY, readFile } from '@glast/fbs';
import { GlastError, isGlastError } from '@glast/status';
import type { SettingsFile } from '../files/document.js';
import type { Host } from '../files/read-plan.js';
import { handlerOf } from './modules.js';

/** A calibration of every log end, indented and saved as UTF-16, is about 4 MB. */
const MAX_FILE_MEBIBYTES = 8;

/** Gets a plan's files from this machine, and from the devices that are mounted on it. */
export class FileHost implements Host {
  readonly #files = new FileSystem();
  readonly #mounted = new Set<string>();
  readonly #modules = new Map<string, HandlerEntry>();

  /** A device that is mounted already stays, so that a caller's overrides a plan's. */
  async mount(devices: Setting, namedBy?: FileReference): Promise<void> {
    const members = devices.members(this.#files.table.names);
    for (const [device, folder] of Object.entries(members)) {
      const path = folder!.text || folder!.refuse('a folder');
      if (this.#mounted.has(device)) continue;
      await this.#files.mountFolder(device, this.#hostPath(path, namedBy), { readOnly: true });
      this.#mounted.add(device);
    }
  }

  async read(file: FileReference, namedBy?: FileReference): Promise<SettingsFile> {
    const { path, body, key } = await this.#read(file, namedBy);
    return { name: path, bytes: body, headerKey: key === NO_KEY ? undefined : key };
  }

  /** Modes that name one module with one config share its handler, and whatever that remembers. */
  async module(
    file: FileReference,
    namedBy: FileReference,
    config: unknown,
  ): Promise<HandlerEntry> {
    const onDevice = this.#devicePath(file);
    const source = onDevice ?? this.#hostPath(String(file), namedBy);
    const name = JSON.stringify([resolve(source), config === undefined ? 0 : contentKey(config)]);
    const known = this.#modules.get(name);
    if (known) return known;

    const loading = onDevice ? this.#files.loadModule(onDevice) : loadModule(source);
    const loaded = await loading.catch((cause: unknown) => {
      if (!(cause instanceof FbsError) || cause.damage !== 'no-header') throw cause;
      const detail = 'a module runs only once its header has verified, and this has none. ';
      throw new GlastError(cause.code, `${detail}Give it one with: glast file wrap`, {
        file: source,
        cause,
      });
    });
    const hasKey = loaded.key !== NO_KEY && loaded.key !== 0;
    const key = hasKey ? loaded.key : contentKey((await this.#read(file, namedBy)).body);
    const entry = { handler: await handlerOf(loaded, config), module: { source, key, config } };
    this.#modules.set(name, entry);
    return entry;
  }

  async #read(file: FileReference, namedBy: FileReference | undefined): Promise<FileContent> {
    const options = { gunzip: true, maxBytes: MAX_FILE_MEBIBYTES << 20 };
    const onDevice = this.#devicePath(file);
    try {
      if (onDevice) return await this.#files.read(onDevice, options);
      return await readFile(this.#hostPath(String(file), namedBy), options);
    } catch (cause) {
      if (!isGlastError(cause, 'FBS_TOO_LARGE')) throw cause;
      const detail = `it is over ${MAX_FILE_MEBIBYTES} MiB. Check that it is the right file.`;
      throw new GlastError(cause.code, detail, { file: cause.file, cause });
    }
  }

  /** The path on a device of a file id, or of a path that starts with a mounted device's name. */
  #devicePath(file: FileReference): string | undefined {
    const path = typeof file === 'number' ? this.#files.table.pathOf(file) : file;
    if ([...this.#mounted].some((device) => path.startsWith(`${device}/`))) return path;
    if (typeof file === 'string') return undefined;
    const device = this.#files.table.names.find((name) => path.startsWith(`${name}/`));
    const detail =
      `file id 0x${file.toString(16).padStart(8, '0')} is ${path}, but no folder is mounted on ` +
      `${device}. Give one under the plan's "devices", or with --device ${device}=FOLDER.`;
    throw new GlastError('FBS_DEVICE', detail);
  }

  /** What a plan names lies beside the plan, unless that is on a device or on standard input. */
  #hostPath(path: string, namedBy: FileReference | undefined): string {
    if (namedBy === undefined || isAbsolute(path) || this.#devicePath(namedBy)) return path;
    return join(dirname(String(namedBy)), path);
  }
}
