import { AcdAccumulator } from '@glast/asc';
import { EventDirectory, GEM_ID } from '@glast/eds';
import { type Mode, PlanAnalyser, type PlanSettings } from '@glast/efc';
import { readTrigger } from '@glast/lsf';
import { FLIGHT_FILTERS } from '@glast/xfc';
import { ROW, type Rows, type RowSpan } from '../rows.js';
import { Swapper } from './swapper.js';

export interface AnalysisSettings {
  readonly plan: PlanSettings;
  /** Whether events are timed, and whether they are counted and may be compressed. */
  readonly tracking: boolean;
  readonly sending: boolean;
}

export interface AnalysisOrder extends RowSpan {
  readonly swaps: readonly number[];
  /** A guess: the judge analyses again an event that turns out to be in another. */
  readonly mode: Mode;
}

export interface Analysis {
  /** What is wrong inside an event, by its row. */
  readonly faults: ReadonlyMap<number, string>;
  /** The values of the ACD's counters over these events, if they are being sent. */
  readonly counters: Float64Array | undefined;
}

/** All that can be learnt of an event alone, in one walk and while it is in the cache. */
export class Analyser {
  readonly #rows: Rows;
  readonly #settings: AnalysisSettings;
  readonly #directory = new EventDirectory();
  readonly #filters: PlanAnalyser;
  readonly #counters = new AcdAccumulator();

  constructor(rows: Rows, settings: AnalysisSettings) {
    this.#rows = rows;
    this.#settings = settings;
    this.#filters = new PlanAnalyser(settings.plan, FLIGHT_FILTERS);
  }

  analyse({ first, count, swaps, mode }: AnalysisOrder): Analysis {
    const rows = this.#rows;
    const swapper = new Swapper(rows.input.buffer, swaps);
    const faults = new Map<number, string>();
    for (let row = first, last = first + count * rows.length; row < last; row += rows.length) {
      if (rows.wordsOf(row) === rows.input)
        swapper.cover(4 * rows.startOf(row), 4 * rows.endOf(row));
      const fault = this.#analyseEvent(row, mode);
      if (fault !== undefined) faults.set(row, fault);
    }
    return { faults, counters: this.#settings.sending ? this.#counters.take().values : undefined };
  }

  #analyseEvent(row: number, mode: Mode): string | undefined {
    const rows = this.#rows;
    const { table } = rows;
    const directory = this.#directory;
    const words = rows.wordsOf(row);
    const start = rows.startOf(row);
    const end = rows.endOf(row);
    const fault = directory.check(words, start, end);
    this.#filters.analyse(words, start, end, mode, table, row + rows.findings, directory);
    if (this.#settings.tracking) {
      const gem =
        fault === undefined && directory.has(GEM_ID) ? directory.starts[GEM_ID] : undefined;
      readTrigger(words, start, end, table, row + ROW.trigger, gem);
    }
    if (this.#settings.sending) {
      this.#counters.add(words, start, end, directory);
      directory.saveTowers(table, row + rows.towers);
    }
    return fault;
  }
}
