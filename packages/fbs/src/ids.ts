import { FbsError, inRange } from './error.js';

/**
 * The three numbers in a 32-bit file id.
 *
 * @remarks C: `FILE_ID_M_DEV`, `FILE_ID_M_DIR`, `FILE_ID_M_FILE`, `FILE_ID_S_DEV`, `FILE_ID_S_DIR`,
 * `FILE_ID_S_FILE`
 * @group Devices and file ids
 */
export interface FileNumbers {
  /** 0 to 7, in the top three bits. */
  readonly device: number;
  /** 0 to 127, in the next seven. */
  readonly directory: number;
  /** 0 to 4,194,303, in the low 22. */
  readonly file: number;
}

/**
 * The longest path, in bytes.
 *
 * @remarks C: `FILE_pathSizeof`, `FILE_PATH_STR_SIZE`, `FILE_PATH_STR_SIZE_USR`
 * @group Devices and file ids
 */
export const MAX_PATH_BYTES = 255;

const MOST = { device: 7, directory: 0x7f, file: 0x3f_ffff } as const;
const NUMBERED = /^(.*)\/d(\d{3})\/f(\d{7})$/;
const NUMBERED_BYTES = '/d000/f0000000'.length;

/**
 * Takes a file id apart.
 *
 * @remarks C: `FILE_pathIdToNum`, `FILE_ID_TO_NUM`
 * @throws {@link FbsError} `FBS_RANGE` unless it is an unsigned 32-bit number.
 * @group Devices and file ids
 */
export function splitFileId(id: number): FileNumbers {
  inRange('FBS_RANGE', 'a file id', id, 0xffff_ffff);
  return { device: id >>> 29, directory: (id >>> 22) & MOST.directory, file: id & MOST.file };
}

/**
 * Puts a file id together.
 *
 * @remarks C: `FILE_pathNumToId`, `FILE_NUM_TO_ID`
 * @throws {@link FbsError} `FBS_RANGE` for a number that does not fit, which C would mask.
 * @group Devices and file ids
 */
export function joinFileId(numbers: FileNumbers): number {
  const part = (name: keyof FileNumbers): number =>
    inRange('FBS_RANGE', `the ${name} number`, numbers[name], MOST[name]);
  return ((part('device') << 29) | (part('directory') << 22) | part('file')) >>> 0;
}

/** Whether a path within a device is one that an id can name, such as `d001/f0000002`. */
export function isNumbered(relative: string): boolean {
  const [, device, directory, file] = NUMBERED.exec(`/${relative}`) ?? [];
  return device === '' && Number(directory) <= MOST.directory && Number(file) <= MOST.file;
}

/**
 * Which devices there are.
 *
 * @group Devices and file ids
 */
export interface DeviceTableOptions {
  /** The flight software's table of this year. Default 2011. */
  readonly edition?: 2007 | 2011;
  /**
   * Names for the user devices, such as `/data`. In 2011 there is one, number 7, by default `/tmp`;
   * in 2007 two, 5 and 6, by default `/usr0` and `/usr1`.
   *
   * @remarks C: `FILE_pathInit`, `FILE_DEV_NUM_USR`, `FILE_DEV_NUM_USR0`, `FILE_DEV_NUM_USR1`
   */
  readonly userDevices?: readonly string[];
}

const EDITIONS = {
  2007: { system: ['/boot', '/ram', '/ee0', '/ee1', '/tmp'], user: ['/usr0', '/usr1'] },
  2011: { system: ['/boot', '/ram', '/ee0', '/ee1', '/mem', '/mm0', '/mm1'], user: ['/tmp'] },
} as const;

/**
 * Turns file ids into paths such as `/ee0/d001/f0000002`, and back.
 *
 * @group Devices and file ids
 */
export class DeviceTable {
  /**
   * The name of each device, by its number.
   *
   * @remarks C: `FILE_DEV_NAME_BOOT`, `FILE_DEV_NAME_RAM`, `FILE_DEV_NAME_EE0`,
   * `FILE_DEV_NAME_EE1`, `FILE_DEV_NAME_MEM`, `FILE_DEV_NAME_MM0`, `FILE_DEV_NAME_MM1`,
   * `FILE_DEV_NAME_TMP`, `FILE_DEV_NUM_BOOT`, `FILE_DEV_NUM_RAM`, `FILE_DEV_NUM_EE0`,
   * `FILE_DEV_NUM_EE1`, `FILE_DEV_NUM_MEM`, `FILE_DEV_NUM_MM0`, `FILE_DEV_NUM_MM1`,
   * `FILE_DEV_NUM_TMP`
   */
  readonly names: readonly string[];

  /** @throws {@link FbsError} `FBS_RANGE` for too many user devices, or a name that cannot serve. */
  constructor({ edition = 2011, userDevices = [] }: DeviceTableOptions = {}) {
    if (!Object.hasOwn(EDITIONS, edition)) {
      throw new FbsError('FBS_RANGE', `the device table is of 2007 or 2011, not ${edition}`);
    }
    const { system, user } = EDITIONS[edition];
    inRange(
      'FBS_RANGE',
      `the count of user devices in ${edition}`,
      userDevices.length,
      user.length,
    );
    this.names = [...system, ...user.map((name, index) => userDevices[index] ?? name)];
    for (const name of userDevices) this.#checkName(name);
  }

  /**
   * The path that an id names.
   *
   * @remarks C: `FILE_pathIdToPath`, `FILE_ID_TO_PATH`
   * @throws {@link FbsError} `FBS_RANGE` if the table has no such device.
   */
  pathOf(id: number): string {
    const { device, directory, file } = splitFileId(id);
    const name =
      this.names[inRange('FBS_RANGE', 'the device number', device, this.names.length - 1)];
    return `${name}/d${String(directory).padStart(3, '0')}/f${String(file).padStart(7, '0')}`;
  }

  /**
   * The id of a path, or `undefined` if it has none.
   *
   * @remarks C: `FILE_pathPathToId`
   */
  idOf(path: string): number | undefined {
    const [, name = '', directory, file] = NUMBERED.exec(path) ?? [];
    const device = this.names.indexOf(name);
    if (device < 0 || !isNumbered(path.slice(name.length + 1))) return undefined;
    return joinFileId({ device, directory: Number(directory), file: Number(file) });
  }

  #checkName(name: string): void {
    const refuse = (why: string): never => {
      throw new FbsError('FBS_RANGE', `${JSON.stringify(name)} cannot name a device: ${why}`);
    };
    if (!name.startsWith('/') || !isSafePath(name.slice(1))) refuse('write it like /data');
    if (Buffer.byteLength(name) + NUMBERED_BYTES > MAX_PATH_BYTES) refuse('it is too long');
    const overlaps = (other: string): boolean =>
      `${other}/`.startsWith(`${name}/`) || name.startsWith(`${other}/`);
    if (this.names.filter(overlaps).length > 1) refuse('it overlaps another device');
  }
}

/** Whether a relative path can only go down, on any host. */
export function isSafePath(relative: string): boolean {
  return relative.split('/').every((part) => !/^[. ]*$|[\\:\p{Cc}]/u.test(part));
}
