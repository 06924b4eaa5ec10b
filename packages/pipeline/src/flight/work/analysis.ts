import { findFault } from '@glast/eds';
import { type FilterShare, type Mode, PlanAnalyser, type PlanSettings } from '@glast/efc';
import { type FilterOptions, GAMMA, GammaCore } from '@glast/gfc';
import { FLIGHT_FILTERS } from '@glast/xfc';
import type { AnalysisKernel } from '../kernels/analysis.kernel.js';
import { PHASE, ROW, type Rows, type RowSpan } from '../rows.js';

export interface AnalysisOrder extends RowSpan {
  /** A guess: the judge analyses again an event that turns out to be in another. */
  readonly mode: Mode;
}

export interface Analysis {
  /** What is wrong inside an event, by its row. */
  readonly faults: ReadonlyMap<number, string>;
  /** The values of the ACD's counters over these events, if they are being sent. */
  readonly counters: Float64Array | undefined;
}

/** Runs the kernel over a batch, and then what that leaves: other filters, and the words for a fault. */
export class Analyser {
  readonly #rows: Rows;
  readonly #kernel: AnalysisKernel;
  readonly #calibration: unknown;
  readonly #others: PlanAnalyser;
  #mode: Mode | undefined;
  #gamma: FilterShare | undefined;

  constructor(rows: Rows, kernel: AnalysisKernel, plan: PlanSettings) {
    const { length, trigger, outline } = rows.layout;
    Object.assign(kernel.layout, { length, trigger, outline });
    this.#rows = rows;
    this.#kernel = kernel;
    this.#calibration = plan.calibration;
    this.#others = new PlanAnalyser(plan, FLIGHT_FILTERS, GAMMA.name);
  }

  analyse(order: AnalysisOrder): Analysis {
    if (order.mode !== this.#mode) this.#enter(order.mode);
    const firstWord = this.#gamma?.firstWord;
    const isDoubtful = this.#kernel.analyse(order.first, order.count, firstWord ?? 0);
    if (firstWord === undefined) this.#runOthers(order);
    return {
      faults: isDoubtful ? this.#findFaults(order) : new Map(),
      counters: this.#rows.layout.sending ? this.#takeCounters() : undefined,
    };
  }

  #enter(mode: Mode): void {
    const share = (this.#gamma = this.#others.shareOf(mode));
    this.#mode = mode;
    this.#kernel.layout.gamma = share ? ROW.findings + share.offset : 0;
    if (!share) return;
    const options = { config: share.config, calibration: this.#calibration } as FilterOptions;
    GammaCore.configure(this.#kernel.gamma, options);
  }

  #runOthers({ first, count, mode }: AnalysisOrder): void {
    const rows = this.#rows;
    const { words, layout } = rows;
    for (let row = first; count > 0; count--, row += layout.length) {
      this.#others.analyse(
        words,
        rows.startOf(row),
        rows.endOf(row),
        mode,
        words,
        row + ROW.findings,
      );
    }
  }

  #findFaults({ first, count }: RowSpan): Map<number, string> {
    const rows = this.#rows;
    const faults = new Map<number, string>();
    for (let row = first; count > 0; count--, row += rows.layout.length) {
      if (rows.words[row + ROW.phase] === PHASE.sound) continue;
      const fault = findFault(rows.words, rows.startOf(row), rows.endOf(row));
      if (fault !== undefined) faults.set(row, fault);
    }
    return faults;
  }

  #takeCounters(): Float64Array {
    this.#kernel.takeCounters();
    return this.#kernel.counters.slice();
  }
}
