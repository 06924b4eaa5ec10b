import type { FilterKind, HandledEvent, PlanTotals } from '@glast/efc';
import { GammaFilter } from './filter.js';
import { CutFlow, type CutFlowTotals } from './results/cut-flow.js';
import { Findings } from './results/findings.js';
import { FINDING_WORDS } from './results/recalled.js';
import type { FilterResult } from './results/result.js';
import { GAMMA_HANDLER } from './results/summary.js';
import type { Calibration } from './settings/calibration.js';
import { CONFIGS, type FilterConfig } from './settings/config.js';
import { readConfig } from './settings/overrides.js';

const { id, summaryWords } = GAMMA_HANDLER;

/**
 * The gamma filter as plans name it. Its statistics are {@link CutFlowTotals}.
 *
 * @group In a plan
 */
export const GAMMA: FilterKind<FilterConfig, Calibration> = {
  name: 'gamma',
  id,
  summaryWords,
  findingWords: FINDING_WORDS,
  presets: { ...CONFIGS, gamma_normal: CONFIGS.flight2008 },
  read: readConfig,
  create: (config, calibration, configuration) =>
    new GammaFilter({ config, calibration, configuration }),
  statistics() {
    const cutFlow = new CutFlow();
    return {
      add(event, times) {
        const result = gammaResultOf(event);
        if (result) cutFlow.addMany(result, times);
      },
      totals: () => cutFlow.totals(),
    };
  },
};

/**
 * What the gamma filter found in an event that it has judged as a handler.
 *
 * @returns A result that holds until the next event, or `undefined` if the filter has not seen this one.
 * @group In a plan
 */
export function gammaResultOf(event: HandledEvent): FilterResult | undefined {
  const findings = event.findingsOf(id);
  return findings instanceof Findings ? findings : undefined;
}

/**
 * Where the gamma filter lost events in a run under a plan. All are zero if it had no part in it.
 *
 * @group In a plan
 */
export function cutFlowOf({ handlers }: PlanTotals): CutFlowTotals {
  const statistics = handlers.find((handler) => handler.id === id)?.statistics;
  return (statistics as CutFlowTotals | undefined) ?? new CutFlow().totals();
}
