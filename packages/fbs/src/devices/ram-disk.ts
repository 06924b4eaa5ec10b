import { FbsError, inRange } from '../error.js';
import { memorySource, type Sink, type Source } from '../storage.js';
import { type Device, noSuchFile } from './device.js';

/**
 * The most files on a RAM disk.
 *
 * @group Devices and file ids
 */
export const MAX_RAM_FILES = 65_536;

/** Files in memory. Writes in progress count against its size, less the files they replace. */
export class RamDisk implements Device {
  readonly #name: string;
  readonly #capacity: number;
  readonly #files = new Map<string, Uint8Array>();
  #usedBytes = 0;

  constructor(name: string, capacity: number) {
    this.#name = name;
    this.#capacity = inRange('FBS_RANGE', 'the size of a RAM disk', capacity, 2 ** 31);
  }

  open(relative: string): Source {
    const bytes = this.#files.get(relative);
    if (!bytes) throw noSuchFile('read', this.#pathOf(relative));
    return memorySource(this.#pathOf(relative), bytes);
  }

  create(relative: string): Sink {
    const parts: Uint8Array[] = [];
    let size = 0;
    return {
      write: (bytes, position) => {
        if (position !== undefined) {
          // A header is overwritten in the piece that it came in, which spares joining the rest.
          if (position + bytes.length > parts[0]!.length)
            parts.push(Buffer.concat(parts.splice(0)));
          return parts[0]!.set(bytes, position);
        }
        this.#requireRoom(relative, bytes.length);
        parts.push(new Uint8Array(bytes));
        size += bytes.length;
        this.#usedBytes += bytes.length;
      },
      commit: () => {
        this.#requireRoom(relative, 0);
        this.#usedBytes -= this.#files.get(relative)?.length ?? 0;
        this.#files.set(relative, Buffer.concat(parts));
        size = 0;
      },
      discard: () => {
        this.#usedBytes -= size;
        size = 0;
      },
    };
  }

  remove(relative: string): void {
    const bytes = this.#files.get(relative);
    if (!bytes) throw noSuchFile('write', this.#pathOf(relative));
    this.#files.delete(relative);
    this.#usedBytes -= bytes.length;
  }

  list(): string[] {
    return [...this.#files.keys()].sort();
  }

  #requireRoom(relative: string, more: number): void {
    const old = this.#files.get(relative);
    const hasEntry = old !== undefined || this.#files.size < MAX_RAM_FILES;
    if (hasEntry && this.#usedBytes - (old?.length ?? 0) + more <= this.#capacity) return;
    const limit = hasEntry ? `${this.#capacity} bytes` : `${MAX_RAM_FILES} files`;
    const detail = `the RAM disk is full: it holds ${limit}. Remove a file, or make a larger disk.`;
    throw new FbsError('FBS_FULL', detail, { file: this.#pathOf(relative) });
  }

  #pathOf(relative: string): string {
    return `${this.#name}/${relative}`;
  }
}
