import type { Plan } from '@glast/efc';
import { type Calibration, cutFlowOf } from '@glast/gfc';
import { inputName } from '@glast/io/node';
import type { FlightResult, JudgedEvent, TallySource } from '@glast/pipeline/flight';
import { renderReport, RunCollector, type TallyPart } from '@glast/report';
import { TRUTH_KINDS } from '@glast/sim';
import { gammaConfigOf } from '../filter/describe.js';
import type { RunFlags } from './flags.js';
import type { TallySettings } from './tally.js';

/** Joins the flight chain's callbacks to the report. */
export class RunReport {
  /** What does not depend on order is counted on all threads. */
  readonly tally: TallySource;
  readonly #flags: RunFlags;
  readonly #byAnyHandler: boolean;
  readonly #collector: RunCollector;

  constructor(plan: Plan, flags: RunFlags) {
    const settings: TallySettings = {
      config: gammaConfigOf(plan),
      calibration: plan.calibration as Calibration,
      kinds: TRUTH_KINDS,
      // With --keep-all, the report shows what the filter would have kept.
      byAnyHandler: flags.plan !== undefined && !flags.keepAll,
    };
    this.tally = { module: new URL('./tally.js', import.meta.url).href, settings };
    this.#flags = flags;
    this.#byAnyHandler = settings.byAnyHandler;
    this.#collector = new RunCollector(settings);
  }

  addTime({ tracked, kept, state }: JudgedEvent): void {
    const counts = this.#byAnyHandler ? kept : state === 'passed' || state === 'leaked';
    this.#collector.addTime(tracked.elapsed, counts);
  }

  render(files: readonly string[], result: Omit<FlightResult, 'linkError'>): Promise<string> {
    const { summary, totals, counters, complete, tallies } = result;
    const { plan, config = 'default', calibration = 'default', keepAll, level } = this.#flags;
    for (const part of tallies) this.#collector.merge(part as TallyPart);
    return renderReport(this.#collector.observations(), {
      inputs: files.map(inputName),
      cutFlow: cutFlowOf(totals),
      ...(plan !== undefined && { engines: totals.engines, handlers: totals.handlers }),
      ...(this.#byAnyHandler && { kept: totals.kept }),
      downlink: summary,
      tiles: counters.tiles(),
      keepAll,
      damaged: summary.damaged,
      complete,
      settings: {
        ...(plan !== undefined && { plan }),
        ...((plan === undefined || this.#flags.config) && { configuration: config }),
        ...((plan === undefined || this.#flags.calibration) && { calibration }),
        'compression level': String(level),
      },
    });
  }
}
