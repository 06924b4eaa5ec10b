import { ROW, type Rows, type RowSpan } from '../rows.js';
import { type EventVerdict, NO_VERDICT, restoreVerdict, type Writable } from '../verdict.js';

/**
 * A judged event as a {@link Tally} sees it. The object and its words are valid only during the call.
 *
 * @group Watching a run
 */
export interface TalliedEvent extends EventVerdict {
  /** Holds the event. */
  readonly words: Uint32Array;
  /** The index of its first word. */
  readonly start: number;
  /** The index after its last word. */
  readonly end: number;
  /** Its place in the run, from 0. */
  readonly index: number;
  /** The first free word in the header of its packet. 0 for other framings. */
  readonly scratchWord: number;
}

/**
 * Counts that add up. Each thread has one, and shows it some of the run's events.
 *
 * @group Watching a run
 */
export interface Tally {
  /** Counts an event. */
  add(event: TalliedEvent): void;
  /** Its counts, as data that can be sent between threads. Called once, at the end. */
  take(): unknown;
}

/**
 * Where each thread gets its {@link Tally}.
 *
 * @group Watching a run
 */
export interface TallySource {
  /** The URL of a module that exports `createTally(settings)`. */
  readonly module: string;
  /** What that is given, as data that can be sent between threads. */
  readonly settings?: unknown;
}

export async function loadTally({ module, settings }: TallySource): Promise<Tally> {
  const loaded = (await import(module)) as { createTally(settings: unknown): Tally };
  return loaded.createTally(settings);
}

export function tallyRows(tally: Tally, rows: Rows, { first, count, firstIndex }: RowSpan): void {
  const { words, layout } = rows;
  const place = { words, start: 0, end: 0, index: 0, scratchWord: 0 };
  const event: Writable<TalliedEvent> = { ...place, ...NO_VERDICT };
  for (let number = 0, row = first; number < count; number++, row += layout.length) {
    event.start = rows.startOf(row);
    event.end = rows.endOf(row);
    event.index = firstIndex + number;
    event.scratchWord = words[row + ROW.scratchWord]!;
    restoreVerdict(event, words, row + ROW.verdict);
    tally.add(event);
  }
}
