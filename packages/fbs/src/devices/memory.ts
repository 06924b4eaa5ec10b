import { decodeHeader } from '@glast/io';
import { FbsError, type FbsStatus, inRange } from '../error.js';
import { HEADER_BYTES } from '../header.js';
import { memorySource, type Source } from '../storage.js';
import type { Device } from './device.js';

/**
 * The memory-mapped devices, which only the 2011 table has.
 *
 * @remarks C: `FILE_getMemDeviceName`, `FILE_L_MEM_DEVICES`
 * @group Devices and file ids
 */
export const MEMORY_DEVICES: readonly string[] = ['/mem', '/mm0', '/mm1'];

/**
 * The files that a memory-mapped device can have. The flight names were not published.
 *
 * @remarks C: `FILE_getMemFileName`, `FILE_L_MEM_FILES`
 * @group Devices and file ids
 */
export const MEMORY_FILES: readonly string[] = ['d000/f0000000', 'd000/f0000001', 'd000/f0000002'];

/**
 * A region of memory with headed files in it.
 *
 * @remarks C: `SIB_Info`
 * @group Devices and file ids
 */
export interface MemoryImage {
  /** The region. It is not copied. */
  readonly bytes: Uint8Array;
  /** Where each of {@link MEMORY_FILES} starts; `undefined` for one that is absent. */
  readonly offsets: readonly (number | undefined)[];
}

/** Read-only files at fixed places in memory. Each can be open once at a time. */
export class MemoryDevice implements Device {
  readonly #name: string;
  readonly #image: MemoryImage;
  readonly #open = new Set<string>();

  constructor(name: string, image: MemoryImage) {
    inRange(
      'FBS_RANGE',
      'the count of files in an image',
      image.offsets.length,
      MEMORY_FILES.length,
    );
    this.#name = name;
    this.#image = image;
  }

  open(relative: string): Source {
    const { bytes, offsets } = this.#image;
    const index = MEMORY_FILES.indexOf(relative);
    const start = offsets[index];
    if (index < 0)
      this.#fail('FILE_E_MMAPNAME', relative, `name one of ${MEMORY_FILES.join(', ')}`);
    if (start === undefined) this.#fail('FILE_E_MMAPNOT', relative, 'no image with it is mounted');
    if (this.#open.has(relative)) this.#fail('FILE_E_MMAPOPEN', relative, 'it is open. Close it');
    if (bytes[start] === undefined) {
      this.#fail('FILE_E_MMAPLOST', relative, `its offset, ${start}, is outside the image`);
    }
    const header = decodeHeader(bytes.subarray(start));
    if (!header) this.#fail('FILE_E_MMAPHEAD', relative, `no sound header is at offset ${start}`);
    this.#open.add(relative);
    const stored = bytes.subarray(start, start + HEADER_BYTES + header.length);
    return memorySource(`${this.#name}/${relative}`, stored, () => this.#open.delete(relative));
  }

  create(relative: string): never {
    if (this.list().includes(relative)) this.#fail('FILE_E_MMAPMODE', relative, 'it is read-only');
    this.remove(relative);
  }

  remove(relative: string): never {
    this.#fail('FILE_E_MMAPNOOP', relative, 'memory-mapped files cannot be created or deleted');
  }

  list(): string[] {
    return MEMORY_FILES.filter((_, index) => this.#image.offsets[index] !== undefined);
  }

  #fail(code: FbsStatus, relative: string, detail: string): never {
    const damage = code === 'FILE_E_MMAPHEAD' ? 'header' : undefined;
    throw new FbsError(code, `${detail}.`, { file: `${this.#name}/${relative}`, damage });
  }
}
