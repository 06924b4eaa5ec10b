import { TOWER_SURVEY_WORDS } from '@glast/eds';
import { STATE_WORDS, TRIGGER_WORDS } from '@glast/lsf';

/**
 * An event stays where it was read. All that the stages know of it is in its row of a table, and
 * rows are what they pass on. These are the places in a row; {@link Rows} has the rest.
 */
export const ROW = {
  // From the reader.
  start: 0,
  end: 1,
  /** 1 if the event had to be put together, and so lies in the table's memory. */
  copied: 2,
  packets: 3,
  tag: 4,
  scratchWord: 5,
  offsetHigh: 6,
  offsetLow: 7,
  // From the judge, for a tally.
  verdict: 8,
  // From the analysis.
  trigger: 12,
} as const;

/** What each thread needs to find rows and events. It holds the memory itself, not a copy. */
export interface RowsHandle {
  readonly input: ArrayBufferLike;
  readonly tables: ArrayBufferLike;
  readonly findingWords: number;
  readonly resultWords: number;
}

/** Consecutive events of a run. */
export interface RowSpan {
  /** The first row, as an index into {@link Rows.table}. */
  readonly first: number;
  readonly count: number;
  /** The place of its event in the run. */
  readonly firstIndex: number;
}

/** One thread's view of the memory that all share. */
export class Rows {
  readonly input: Uint32Array;
  readonly table: Uint32Array;
  /** From the analysis: the filters' findings, and the survey of the towers. */
  readonly findings: number = ROW.trigger + TRIGGER_WORDS;
  readonly towers: number;
  /** From the judge, for a kept event: its counters and tones, and the handlers' results. */
  readonly state: number;
  readonly results: number;
  /** The words in a row. */
  readonly length: number;

  constructor({ input, tables, findingWords, resultWords }: RowsHandle) {
    this.input = new Uint32Array(input);
    this.table = new Uint32Array(tables);
    this.towers = this.findings + findingWords;
    this.state = this.towers + TOWER_SURVEY_WORDS;
    this.results = this.state + STATE_WORDS;
    this.length = this.results + resultWords;
  }

  /** The memory that holds the event of a row. */
  wordsOf(row: number): Uint32Array {
    return this.table[row + ROW.copied] === 0 ? this.input : this.table;
  }

  startOf(row: number): number {
    return this.table[row + ROW.start]! | 0;
  }

  endOf(row: number): number {
    return this.table[row + ROW.end]! | 0;
  }

  bytesOf(row: number): number {
    return 4 * (this.endOf(row) - this.startOf(row));
  }

  /** Where the event lies in its file. */
  offsetOf(row: number): number {
    return this.table[row + ROW.offsetHigh]! * 2 ** 32 + this.table[row + ROW.offsetLow]!;
  }
}
