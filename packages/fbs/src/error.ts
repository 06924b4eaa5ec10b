import { type ErrorDetails, GlastError } from '@glast/status';

/**
 * The published numbers of the file statuses. An odd number is a failure.
 *
 * @remarks C: `FILE_M_MODULE`, `FILE_S_SUCCESS`, `FILE_S_NOHED`, `FILE_S_HEDNOCMP`,
 * `FILE_S_HEDCMP`, `FILE_E_CORRUPT`, `FILE_E_NOMKDIR`, `FILE_E_NOSLOT`, `FILE_E_NOTMPOPN`,
 * `FILE_E_NOINFLAT`, `FILE_E_NOREOPEN`, `FILE_E_MMAPMODE`, `FILE_E_MMAPNAME`, `FILE_E_MMAPNOT`,
 * `FILE_E_MMAPOPEN`, `FILE_E_MMAPLOST`, `FILE_E_MMAPHEAD`, `FILE_E_MMAPNOOP`
 * @group Errors
 */
export const FileStatus = {
  FILE_S_SUCCESS: 0x0200_0000,
  FILE_S_NOHED: 0x0200_0004,
  FILE_S_HEDNOCMP: 0x0200_0008,
  FILE_S_HEDCMP: 0x0200_000c,
  FILE_E_CORRUPT: 0x0200_0003,
  FILE_E_NOMKDIR: 0x0200_0007,
  FILE_E_NOSLOT: 0x0200_000b,
  FILE_E_NOTMPOPN: 0x0200_000f,
  FILE_E_NOINFLAT: 0x0200_0013,
  FILE_E_NOREOPEN: 0x0200_0017,
  FILE_E_MMAPMODE: 0x0200_001b,
  FILE_E_MMAPNAME: 0x0200_001f,
  FILE_E_MMAPNOT: 0x0200_0023,
  FILE_E_MMAPOPEN: 0x0200_0027,
  FILE_E_MMAPLOST: 0x0200_002b,
  FILE_E_MMAPHEAD: 0x0200_002f,
  FILE_E_MMAPNOOP: 0x0200_0033,
} as const;

/**
 * Why a call failed. These have no C counterpart:
 * - `FBS_RANGE`: a number or name is out of range.
 * - `FBS_VERSION`: a sound header is of a version that cannot be read.
 * - `FBS_TOO_LARGE`: a body is over the limit.
 * - `FBS_PATH`: a path is on no device, or would leave its device.
 * - `FBS_DEVICE`: a device is not mounted or formatted, or does not allow the call.
 * - `FBS_FULL`: the RAM disk is full.
 * - `FBS_FOREIGN`: a folder holds files that are not the device's.
 *
 * @remarks C: `FILE_EHDRPARM`, `FBS_CHKFAIL`, `FBS_CSBODY`, `FBS_IMEMALOC`, `FBS_LOADFAIL`,
 * `FBS_NAMENULL`, `FBS_NOOPEN`, `FBS_OMEMALOC`, `FBS_SLURP`, `FBS_ZLIBFAIL`
 * @group Errors
 */
export type FbsStatus =
  | Extract<keyof typeof FileStatus, `FILE_E_${string}`>
  | 'FILE_EHDRPARM'
  | `FBS_${'CHKFAIL' | 'CSBODY' | 'IMEMALOC' | 'LOADFAIL' | 'NAMENULL' | 'NOOPEN' | 'OMEMALOC'}`
  | `FBS_${'SLURP' | 'ZLIBFAIL'}`
  | `FBS_${'RANGE' | 'VERSION' | 'TOO_LARGE' | 'PATH' | 'DEVICE' | 'FULL' | 'FOREIGN'}`;

/**
 * What is wrong with a file that should be headed.
 *
 * @group Errors
 */
export type Damage = 'no-header' | 'header' | 'length' | 'body' | 'compression';

/**
 * Where an {@link FbsError} lies, and what is damaged.
 *
 * @group Errors
 */
export interface FbsErrorDetails extends ErrorDetails {
  /** Set if the file itself is at fault. */
  readonly damage?: Damage;
}

/**
 * The error of this package. A host file that cannot be read or written gives an `IoError`.
 *
 * @group Errors
 */
export class FbsError extends GlastError<FbsStatus> {
  /** The name of the class. */
  override readonly name: string = 'FbsError';
  /** Set if the file itself is at fault. */
  readonly damage: Damage | undefined;

  /** The status brings its number, where one is published. */
  constructor(code: FbsStatus, detail: string, details: FbsErrorDetails = {}) {
    const numbers: Partial<Record<FbsStatus, number>> = FileStatus;
    super(code, detail, { number: numbers[code], ...details });
    this.damage = details.damage;
  }
}

export function inRange(code: FbsStatus, name: string, value: number, most: number): number {
  if (Number.isInteger(value) && value >= 0 && value <= most) return value;
  throw new FbsError(code, `${name} must be a whole number from 0 to ${most}, not ${value}`);
}

export function hex(word: number): string {
  return `0x${word.toString(16).padStart(8, '0')}`;
}
