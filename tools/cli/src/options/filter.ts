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
import { calibrationOption, configOption, loadPlanFlags, type PlanFlags } from './plan.js';

/** What a command that runs the gamma filter alone takes of the plan's options. */
export type FilterFlags = Pick<PlanFlags, 'config' | 'calibration'>;

export interface FilterSettings {
  readonly config: FilterConfig;
  readonly calibration: Calibration;
}

export function addFilterOptions(command: Command): Command {
  return command.addOption(configOption()).addOption(calibrationOption());
}

export async function loadFilterSettings(flags: FilterFlags): Promise<FilterSettings> {
  const plan = await loadPlanFlags({ config: flags.config, calibration: flags.calibration });
  return {
    config: plan.configOf(HANDLER_IDS.gamma) as FilterConfig,
    calibration: plan.calibration as Calibration,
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
