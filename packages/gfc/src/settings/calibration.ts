import { Setting } from '@glast/efc';
import { LEU_PER_MEV } from './units.js';

/**
 * Constants for some log ends. A selector that is left out selects all.
 *
 * @group Energy
 */
export interface LogEndConstants {
  /** The tower, 0 to 15. */
  readonly tower?: number;
  /** The layer, 0 to 7, with 0 next to the tracker. */
  readonly layer?: number;
  /** The column, 0 to 11. */
  readonly column?: number;
  /** The end of the log. */
  readonly end?: 'positive' | 'negative';
  /** The pedestals of these ends. */
  readonly pedestalByRange?: readonly number[];
  /** The gains of these ends. */
  readonly gainByRange?: readonly number[];
}

/**
 * The constants that turn calorimeter readings into energy. It is plain data: it can be sent to a
 * worker, and its JSON is a valid calibration file.
 *
 * @remarks C: `ECR_cal`
 * @group Energy
 */
export interface Calibration {
  /** The version of the format. */
  readonly version: 1;
  /** The ADC value of no energy, in each of the four ranges. */
  readonly pedestalByRange: readonly number[];
  /** The MeV that 4,096 counts span, in each of the four ranges. */
  readonly gainByRange: readonly number[];
  /** The log ends that differ. A later entry overrides an earlier one. */
  readonly ends: readonly LogEndConstants[];
}

/**
 * The built-in calibrations: the nominal constants of August 2005, and those of July 2004.
 *
 * @group Energy
 */
export type CalibrationName = 'default' | 'july2004';

/**
 * Changes to a built-in calibration: what a calibration file holds.
 *
 * @group Energy
 */
export interface CalibrationOverrides extends Partial<Omit<Calibration, 'version'>> {
  /** The version of the format. Default 1. */
  readonly version?: number;
  /** A note for people. */
  readonly about?: string;
  /** The calibration to start from. Default `default`. */
  readonly base?: CalibrationName;
}

/**
 * Whatever can stand for a calibration. A {@link Calibration} is a full set of overrides.
 *
 * @group Energy
 */
export type CalibrationSource = CalibrationName | CalibrationOverrides;

/** A log end's reading times its gain is in 1024ths of an LEU. */
const GAIN_SCALE = 1024;
const MAX_PEDESTAL = 4095;
/** The largest gain with which a log, and a full calorimeter, still fit 32 signed bits. */
const MAX_GAIN = 2 ** 18 - 1;
/** Room for the pedestals and the gains of all 3,072 log ends in separate entries. */
const MAX_ENTRIES = 8192;

const compiled = new WeakSet<object>();

/**
 * The built-in calibrations.
 *
 * @group Energy
 */
export const CALIBRATIONS: Readonly<Record<CalibrationName, Calibration>> = {
  default: seal([510, 210, 510, 210], [143, 1033, 10_087, 81_235], []),
  july2004: seal([100, 100, 100, 100], [205, 1640, 13_123, 104_986], []),
};

const NAMES = Object.keys(CALIBRATIONS) as CalibrationName[];
const CONSTANTS = ['pedestalByRange', 'gainByRange'] as const;

/**
 * Checks a calibration and fills in what it leaves out. One that is already compiled comes back as
 * it is. Nothing about `source` is trusted, so it may come straight from `JSON.parse`.
 *
 * @throws {@link FilterError} that names the key: `GFC_VERSION`, `GFC_UNKNOWN_KEY` or
 * `GFC_BAD_VALUE`.
 * @group Energy
 */
export function compileCalibration(source: CalibrationSource = 'default'): Calibration {
  if (typeof source === 'string') return CALIBRATIONS[new Setting(source).choice(NAMES)];
  return readCalibration(new Setting(source));
}

/**
 * Like {@link compileCalibration}, for a calibration that is part of a larger setting, such as a plan.
 *
 * @group Energy
 */
export function readCalibration(root: Setting): Calibration {
  if (compiled.has(root.value as object)) return root.value as Calibration;
  root.checkVersion(1);
  const members = root.members([
    ...(['version', 'about', 'base'] as const),
    ...CONSTANTS,
    ...(['ends', 'leuPerMeV', 'gainScale'] as const),
  ]);
  // A file may state its units, but they are fixed.
  members.leuPerMeV?.integer(LEU_PER_MEV, LEU_PER_MEV);
  members.gainScale?.integer(GAIN_SCALE, GAIN_SCALE);
  const base = CALIBRATIONS[members.base?.choice(NAMES) ?? 'default'];
  return seal(
    readRanges(members.pedestalByRange, MAX_PEDESTAL) ?? base.pedestalByRange,
    readRanges(members.gainByRange, MAX_GAIN) ?? base.gainByRange,
    members.ends?.items(0, MAX_ENTRIES).map(readLogEnds) ?? [],
  );
}

function readLogEnds(setting: Setting): LogEndConstants {
  const members = setting.members(['tower', 'layer', 'column', 'end', ...CONSTANTS]);
  return Object.freeze({
    tower: members.tower?.integer(0, 15),
    layer: members.layer?.integer(0, 7),
    column: members.column?.integer(0, 11),
    end: members.end?.choice(['positive', 'negative']),
    pedestalByRange: readRanges(members.pedestalByRange, MAX_PEDESTAL),
    gainByRange: readRanges(members.gainByRange, MAX_GAIN),
  });
}

function readRanges(setting: Setting | undefined, most: number): readonly number[] | undefined {
  return setting && Object.freeze(setting.items(4, 4).map((item) => item.integer(0, most)));
}

function seal(
  pedestals: readonly number[],
  gains: readonly number[],
  ends: readonly LogEndConstants[],
): Calibration {
  const calibration: Calibration = Object.freeze({
    version: 1,
    pedestalByRange: Object.freeze(pedestals),
    gainByRange: Object.freeze(gains),
    ends: Object.freeze(ends),
  });
  compiled.add(calibration);
  return calibration;
}
