import { existsSync } from 'node:fs';
import { type FileContent, NO_KEY, readFile } from '@glast/fbs';
import {
  type Calibration,
  CALIBRATIONS,
  type CalibrationSource,
  compileCalibration,
  compileConfig,
  CONFIGS,
  type ConfigSource,
  type CutFlowTotals,
  type FilterConfig,
  FilterError,
} from '@glast/gfc';
import { GlastError, isGlastError } from '@glast/status';
import type { Command } from 'commander';
import { formatCount } from '../terminal/format.js';
import { parseJsonFile } from '../files/json-file.js';
import { warn } from '../terminal/print.js';

/** A calibration of every log end, indented and saved as UTF-16, is about 4 MB. */
const MAX_FILE_MEBIBYTES = 8;

/** What {@link addFilterOptions} adds to a command's options. */
export interface FilterFlags {
  readonly config?: string;
  readonly calibration?: string;
}

export interface FilterSettings {
  readonly config: FilterConfig;
  readonly calibration: Calibration;
  /** The key of the headed file that the configuration came from, if it came from one. */
  readonly configKey: number | undefined;
  /** Likewise for the calibration. */
  readonly calibrationKey: number | undefined;
}

interface Loaded<Value> {
  readonly value: Value;
  readonly key?: number;
}

export function addFilterOptions(command: Command): Command {
  return command
    .option('--config <file>', 'cuts and prescalers: a JSON file of overrides, or legacy2004')
    .option('--calibration <file>', 'calorimeter pedestals and gains: a JSON file, or july2004');
}

export async function loadFilterSettings(flags: FilterFlags): Promise<FilterSettings> {
  const config = await load('--config', flags.config, CONFIGS, (source) =>
    compileConfig(source as ConfigSource),
  );
  const calibration = await load('--calibration', flags.calibration, CALIBRATIONS, (source) =>
    compileCalibration(source as CalibrationSource),
  );
  return {
    config: config.value,
    calibration: calibration.value,
    configKey: config.key,
    calibrationKey: calibration.key,
  };
}

/** Noise makes a few energies negative. When over a third are, the pedestals are too high. */
export function warnOfNegativeEnergies(totals: CutFlowTotals, flags: FilterFlags): void {
  const { negativeEnergies: negative, positiveEnergies: positive } = totals;
  if (2 * negative <= positive) return;
  const advice =
    flags.calibration?.toLowerCase() === 'july2004'
      ? 'Give --calibration a file of the right constants.'
      : 'Try --calibration july2004, or give --calibration a file of the right constants.';
  warn(
    `${formatCount(negative)} of ${formatCount(negative + positive)} energies came out negative, ` +
      `so the calorimeter's pedestals do not fit these events and the cuts are unreliable. ${advice}`,
  );
}

async function load<Value>(
  flag: string,
  given = 'default',
  presets: Readonly<Record<string, Value>>,
  compile: (source: unknown) => Value,
): Promise<Loaded<Value>> {
  const preset = given.toLowerCase();
  if (Object.hasOwn(presets, preset)) return { value: presets[preset]! };
  if (given !== '-' && !existsSync(given)) {
    const names = Object.keys(presets).join(', ');
    const detail = `there is no such file. ${flag} takes a JSON file or one of the names ${names}.`;
    throw new GlastError('IO_READ', detail, { file: given });
  }

  const { path: file, body, key } = await readSettingsFile(given);
  const json = parseJsonFile(body, file);
  try {
    return { value: compile(json.value), key: key === NO_KEY ? undefined : key };
  } catch (cause) {
    if (!(cause instanceof FilterError)) throw cause;
    throw new GlastError(cause.code, cause.detail, { file, line: json.lineOf(cause.path), cause });
  }
}

async function readSettingsFile(path: string): Promise<FileContent> {
  try {
    return await readFile(path, { gunzip: true, maxBytes: MAX_FILE_MEBIBYTES << 20 });
  } catch (cause) {
    if (!isGlastError(cause, 'FBS_TOO_LARGE')) throw cause;
    const detail = `it is over ${MAX_FILE_MEBIBYTES} MiB. Check that it is the right file.`;
    throw new GlastError(cause.code, detail, { file: cause.file, cause });
  }
}
