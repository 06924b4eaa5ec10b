import { type Plan, PlanAnalyser, PlanRun, type PlanTotals } from '@glast/efc';
import {
  type Calibration,
  cutFlowOf,
  type CutFlowTotals,
  FILTER_STATES,
  gammaResultOf,
  pedestalsLookWrong,
  REJECTIONS,
} from '@glast/gfc';
import { formatCount } from '@glast/io';
import {
  type CutStep,
  ENERGY_BINS,
  EnergyMeter,
  type Spectrum,
  spectrumOf,
} from '@glast/report/drawing';
import { FLIGHT_FILTERS } from '@glast/xfc';
import type { Job } from '../job.js';
import { reachOf } from './change.js';
import type { Settings } from './settings.js';
import type { EventStore } from './store.js';

/** What the gamma filter can do with an event: a state, or for a vetoed one the cut. */
export type Fate = CutStep['name'] | 'passed' | 'leaked';

export const FATES = [...FILTER_STATES, ...REJECTIONS.map(({ name }) => name)] as readonly Fate[];
const CODES = new Map<string, number>(FATES.map((fate, code) => [fate, code]));
const EVENTS_AT_ONCE = 8192;

/** What the page shows of one pass over the events. */
export interface Outcome extends Pick<PlanTotals, 'events' | 'kept' | 'engines' | 'handlers'> {
  readonly settings: Settings;
  readonly cutFlow: CutFlowTotals;
  readonly spectrum: Spectrum;
  readonly warnings: readonly string[];
}

/** An outcome, with what it takes to find and draw each event. The arrays go by event. */
export interface Verdicts {
  readonly outcome: Outcome;
  readonly plan: Plan;
  /** The plan as it was chosen, before its cuts and calibration were replaced. */
  readonly base: Plan;
  /** Places in {@link FATES}. */
  readonly fates: Uint8Array;
  /** 1 if any handler kept it. */
  readonly kept: Uint8Array;
  readonly bins: Uint8Array;
  /** The mask that it was analysed under, which a prescaler may have cleared. */
  readonly masks: Uint32Array;
  /** Places in the plan's `modes`. */
  readonly modes: Uint8Array;
  /** The gamma filter's status word, and its energy or NaN. */
  readonly statuses: Uint32Array;
  readonly energies: Float64Array;
  /** What the filters found, before prescalers. It spares the next pass most of its work. */
  readonly findings: Uint32Array;
}

/** @param last - Of the same events. What still holds of it is used again. */
export async function judgeAll(
  store: EventStore,
  settings: Settings,
  { plan, base }: Pick<Verdicts, 'plan' | 'base'>,
  last: Verdicts | undefined,
  job: Job,
): Promise<Verdicts> {
  const { pages, starts, ends, seconds, length } = store;
  const known = last?.plan.calibration === plan.calibration ? last?.bins : undefined;
  const meter = known ? undefined : new EnergyMeter(plan.calibration as Calibration);
  const bytes = (): Uint8Array => new Uint8Array(length);
  const [fates, kept, modes, bins] = [bytes(), bytes(), bytes(), known ?? bytes()];
  const [masks, statuses] = [new Uint32Array(length), new Uint32Array(length)];
  const energies = new Float64Array(length);
  const reach =
    known && last!.base === base
      ? reachOf(last!.outcome.settings.config, settings.config)
      : undefined;
  const { findingWords } = plan;
  const findings = reach ? last!.findings.slice() : new Uint32Array(length * findingWords);
  const analyser = new PlanAnalyser(plan.settings, FLIGHT_FILTERS);
  const isStale = (event: number): boolean => {
    if (!reach) return true;
    const energy = last!.energies[event]!;
    return (
      (last!.statuses[event]! & reach.bits) !== 0 || (energy >= reach.low && energy <= reach.high)
    );
  };
  const [allByBin, keptByBin] = [new Float64Array(ENERGY_BINS), new Float64Array(ENERGY_BINS)];
  let index = 0;
  const run = new PlanRun(plan, {
    clock: () => seconds[index]!,
    onChange: ({ mode }, from) => modes.fill(plan.modes.indexOf(mode), from),
  });
  modes.fill(plan.modes.indexOf(run.mode));

  const judgeUpTo = (limit: number): void => {
    for (; index < limit; index++) {
      const words = pages[index]!;
      const start = starts[index]!;
      const end = ends[index]!;
      const at = index * findingWords;
      if (isStale(index)) analyser.analyse(words, start, end, run.mode, findings, at);
      kept[index] = Number(run.judge(words, start, end, 1, findings, at));
      const result = gammaResultOf(run.event);
      const state = result?.state ?? 'ignored';
      fates[index] = CODES.get(state === 'vetoed' ? result!.rejectedBy! : state)!;
      masks[index] = result?.mask ?? 0;
      statuses[index] = result?.status ?? 0;
      energies[index] = result?.energy ?? NaN;
      if (meter) bins[index] = meter.binOf(words, start, end, result?.energy);
      allByBin[bins[index]!]!++;
      keptByBin[bins[index]!]! += kept[index]!;
    }
  };
  while (index < length) {
    await job(index / length);
    judgeUpTo(Math.min(length, index + EVENTS_AT_ONCE));
  }

  const totals = run.totals();
  const cutFlow = cutFlowOf(totals);
  const spectrum = spectrumOf(allByBin, keptByBin);
  const outcome = { ...totals, settings, cutFlow, spectrum, warnings: warningsOf(cutFlow, totals) };
  return { outcome, plan, base, fates, kept, bins, masks, modes, statuses, energies, findings };
}

function warningsOf(cutFlow: CutFlowTotals, { modeChanges }: PlanTotals): string[] {
  const { negativeEnergies: negative, positiveEnergies: positive } = cutFlow;
  return [
    pedestalsLookWrong(cutFlow) &&
      `${formatCount(negative)} of ${formatCount(negative + positive)} energies came out negative, so ` +
        "the calorimeter's pedestals do not fit these events and the cuts are unreliable. Choose " +
        'another calibration, or drop a file of the right constants.',
    modeChanges.length > 0 &&
      'The mode changes in this run. The limits below are those of the first mode, and of any that share its cuts.',
  ].filter((warning) => warning !== false);
}
