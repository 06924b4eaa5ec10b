import type { FileHeader } from '@glast/io';
import type { Device } from './devices/device.js';
import { type DeviceProblem, EepromDevice } from './devices/eeprom.js';
import { findFolder, FolderDevice } from './devices/folder.js';
import { MEMORY_DEVICES, MemoryDevice, type MemoryImage } from './devices/memory.js';
import { RamDisk } from './devices/ram-disk.js';
import { FbsError, inRange } from './error.js';
import { DeviceTable, type DeviceTableOptions, isSafePath, MAX_PATH_BYTES } from './ids.js';
import { type LoadedModule, loadOpened, type LoadOptions } from './module.js';
import {
  checkOpened,
  type FileCheck,
  type FileContent,
  type OpenFile,
  type OpenOptions,
  openSource,
  readOpened,
} from './open.js';
import type { WrapOptions } from './wrapping.js';
import {
  type Body,
  openPlace,
  type Place,
  type WritableFile,
  type WriteOptions,
  writeWhole,
} from './write.js';

/**
 * A file id, or a path that starts with a device's name.
 *
 * @group Devices and file ids
 */
export type FileName = number | string;

/**
 * How a host folder is mounted.
 *
 * @group Devices and file ids
 */
export interface MountOptions {
  /** Refuse writing and removing. */
  readonly readOnly?: boolean;
}

/**
 * The flight computer's devices, on host folders and in memory. No path can leave its device.
 *
 * @group Devices and file ids
 */
export class FileSystem {
  /** The devices' names and numbers. */
  readonly table: DeviceTable;
  readonly #devices = new Map<string, Device>();

  /** Starts with nothing mounted. A later mount on a device replaces an earlier one. */
  constructor(options: DeviceTableOptions = {}) {
    this.table = new DeviceTable(options);
    for (const name of MEMORY_DEVICES) {
      if (this.table.names.includes(name)) {
        this.mountMemory(name, { bytes: new Uint8Array(0), offsets: [] });
      }
    }
  }

  /** Mounts a host folder as it is, typically on `/boot` or a user device. */
  async mountFolder(device: string, folder: string, options: MountOptions = {}): Promise<void> {
    this.#requireOneOf(this.table.names, device);
    this.#devices.set(device, new FolderDevice(device, await findFolder(folder), options.readOnly));
  }

  /**
   * Mounts an empty disk of `bytes` on `/ram`.
   *
   * @remarks C: `FILE_sysRamCreate`
   */
  createRamDisk(bytes: number): void {
    this.#devices.set('/ram', new RamDisk('/ram', bytes));
  }

  /**
   * Mounts a region of memory, read-only, on one of {@link MEMORY_DEVICES}.
   *
   * @remarks C: `FILE_sysMemMount`
   */
  mountMemory(device: string, image: MemoryImage): void {
    this.#requireOneOf(this.table.names, device);
    this.#requireOneOf(MEMORY_DEVICES, device);
    this.#devices.set(device, new MemoryDevice(device, image));
  }

  /**
   * Makes a folder into EEPROM bank 0 or 1, and mounts it. Formatting a bank again erases its files,
   * except those that a repair has moved aside.
   *
   * @remarks C: `FILE_sysTffsFormat`
   * @throws {@link FbsError} `FBS_FOREIGN`, having changed nothing, if it holds any other file.
   */
  async formatEeprom(bank: number, folder: string): Promise<void> {
    this.#devices.set(bankName(bank), await EepromDevice.format(bankName(bank), folder));
  }

  /**
   * Mounts a formatted folder on `/ee0` or `/ee1`.
   *
   * @remarks C: `FILE_sysTffsMount`
   */
  async mountEeprom(bank: number, folder: string): Promise<void> {
    this.#devices.set(bankName(bank), await EepromDevice.mount(bankName(bank), folder));
  }

  /**
   * Verifies every file of a bank, and lists all that is wrong.
   *
   * @remarks C: `FILE_sysTffsCheck`
   */
  async checkEeprom(bank: number): Promise<DeviceProblem[]> {
    return await this.#eeprom(bank).check();
  }

  /**
   * Moves each corrupt or unfinished file into the bank's `lost+found` folder. It deletes nothing.
   * No write to the bank should be under way.
   *
   * @remarks C: `FILE_sysTffsRepair`
   */
  async repairEeprom(bank: number): Promise<DeviceProblem[]> {
    return await this.#eeprom(bank).repair();
  }

  /** Opens a file as {@link openFile} does. */
  open(name: FileName, options: OpenOptions = {}): Promise<OpenFile> {
    return openSource(() => this.#placeOf(name).open(), options);
  }

  /** Reads a file as {@link readFile} does. */
  read(name: FileName, options: OpenOptions = {}): Promise<FileContent> {
    return readOpened((limited) => this.open(name, limited), options);
  }

  /** Checks a file as {@link checkFile} does. */
  check(name: FileName, options: OpenOptions = {}): Promise<FileCheck> {
    return checkOpened((strict) => this.open(name, strict), options);
  }

  /**
   * Loads a module as {@link loadModule} does. An error's `cause` has the details.
   *
   * @remarks C: `FILE_loadModuleByID`, `FILE_loadModuleSecondary`
   */
  loadModule(name: FileName, options: LoadOptions = {}): Promise<LoadedModule> {
    return loadOpened(name, (strict) => this.open(name, strict), options);
  }

  /** Opens a file as {@link openForWriting} does. An EEPROM device refuses a plain one. */
  async openForWriting(name: FileName, options: WriteOptions = {}): Promise<WritableFile> {
    return await openPlace(this.#placeOf(name), options);
  }

  /** Writes a headed file, whole or not at all. */
  async write(name: FileName, body: Body, options: WrapOptions = {}): Promise<FileHeader> {
    return (await writeWhole(this.#placeOf(name), body, { ...options, plain: false }))!;
  }

  /** Writes bytes as they are, whole or not at all. An EEPROM device refuses this. */
  async writePlain(name: FileName, body: Body): Promise<void> {
    await writeWhole(this.#placeOf(name), body, { plain: true });
  }

  /** Deletes a file. */
  async remove(name: FileName): Promise<void> {
    const { device, relative } = this.#resolve(name);
    await device.remove(relative);
  }

  /** The paths of all files on a device. */
  async list(device: string): Promise<string[]> {
    return (await this.#mounted(device).list()).map((relative) => `${device}/${relative}`);
  }

  #placeOf(name: FileName): Place {
    const { device, relative, path } = this.#resolve(name);
    return {
      path,
      open: () => device.open(relative),
      create: (isHeaded) => device.create(relative, isHeaded),
    };
  }

  #resolve(name: FileName): { device: Device; relative: string; path: string } {
    const path = typeof name === 'number' ? this.table.pathOf(name) : name;
    const refuse = (detail: string): never => {
      throw new FbsError('FBS_PATH', detail, { file: path.slice(0, MAX_PATH_BYTES) });
    };
    if (Buffer.byteLength(path) > MAX_PATH_BYTES)
      refuse(`a path has at most ${MAX_PATH_BYTES} bytes.`);
    const { names } = this.table;
    const device =
      names.find((known) => path.startsWith(`${known}/`)) ??
      refuse(`it is on no device. Start it with one of ${names.join(', ')}.`);
    const relative = path.slice(device.length + 1);
    if (!isSafePath(relative)) refuse('a path cannot hold "..", ".", "\\", ":" or an empty part.');
    return { device: this.#mounted(device), relative, path };
  }

  #mounted(name: string): Device {
    this.#requireOneOf(this.table.names, name);
    const device = this.#devices.get(name);
    if (device) return device;
    throw new FbsError('FBS_DEVICE', `nothing is mounted on ${name}. Mount it first.`);
  }

  #eeprom(bank: number): EepromDevice {
    const device = this.#mounted(bankName(bank));
    if (device instanceof EepromDevice) return device;
    throw new FbsError('FBS_DEVICE', `${bankName(bank)} is not mounted as an EEPROM device.`);
  }

  #requireOneOf(names: readonly string[], device: string): void {
    if (names.includes(device)) return;
    throw new FbsError('FBS_DEVICE', `${device} is not one of ${names.join(', ')}.`);
  }
}

function bankName(bank: number): string {
  return `/ee${inRange('FBS_RANGE', 'the EEPROM bank', bank, 1)}`;
}
