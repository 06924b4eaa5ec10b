import { HANDLER_IDS } from '@glast/efc';
import {
  type Calibration,
  type CutFlowTotals,
  type FilterConfig,
  pedestalsLookWrong,
} from '@glast/gfc';
import type { Command } from 'commander';
import { formatCount } from '../terminal/format.js';
import { warn } from '../terminal/print.js';
import { loadPlanFlags } from './plan.js';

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

export function addFilterOptions(command: Command): Command {
  return command
    .option('--config <file>', 'cuts and prescalers: a JSON file of overrides, or legacy2004')
    .option('--calibration <file>', 'calorimeter pedestals and gains: a JSON file, or july2004');
}

export async function loadFilterSettings(flags: FilterFlags): Promise<FilterSettings> {
  const plan = await loadPlanFlags({ config: flags.config, calibration: flags.calibration });
  return {
    config: plan.configOf(HANDLER_IDS.gamma) as FilterConfig,
    calibration: plan.calibration as Calibration,
    configKey: plan.headerKeys.configuration,
    calibrationKey: plan.headerKeys.calibration,
  };
}

export function warnOfNegativeEnergies(totals: CutFlowTotals, flags: FilterFlags): void {
  if (!pedestalsLookWrong(totals)) return;
  const { negativeEnergies: negative, positiveEnergies: positive } = totals;
  const advice =
    flags.calibration?.toLowerCase() === 'july2004'
      ? 'Give --calibration a file of the right constants.'
      : 'Try --calibration july2004, or give --calibration a file of the right constants.';
  warn(
    `${formatCount(negative)} of ${formatCount(negative + positive)} energies came out negative, ` +
      `so the calorimeter's pedestals do not fit these events and the cuts are unreliable. ${advice}`,
  );
}
