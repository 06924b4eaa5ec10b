import { type ModeSetup, type Plan, PlanRun } from '@glast/efc';
import { EventTracker, type RecordedState } from '@glast/lsf';
import { toSeconds } from '@glast/time';
import type { JudgedEvent } from '../options.js';
import { ROW, type Rows, type RowSpan } from '../rows.js';
import { NO_VERDICT, noteVerdict, saveVerdict, type Writable } from '../verdict.js';

export interface JudgeSetup {
  readonly plan: Plan;
  readonly rows: Rows;
  readonly startTime: number;
  readonly onModeChange: (setup: ModeSetup) => void;
}

/** All that depends on the order of events: counters and time, modes, prescalers and handlers. */
export class Judge {
  readonly run: PlanRun;
  readonly tracker: EventTracker;
  events = 0;

  readonly #setup: JudgeSetup;
  readonly #event: Writable<JudgedEvent>;
  /** A field that outgrew 31 bits would cost all the optimised code that uses this class. */
  readonly #bytes = new Float64Array(1);

  constructor(setup: JudgeSetup) {
    const { plan, rows, startTime, onModeChange } = setup;
    const tracker = (this.tracker = new EventTracker({ startTime }));
    const clock = (): number => toSeconds(tracker.time);
    const run = (this.run = new PlanRun(plan, { clock, onChange: onModeChange }));
    this.#setup = setup;
    this.#event = {
      ...{ words: rows.words, start: 0, end: 0, index: 0, tag: 0, ...NO_VERDICT },
      tracked: tracker,
      handled: run.event,
      judgement: () => run.judgement(),
    };
  }

  /** The bytes of the events that were judged one by one, as all are that may be sent. */
  get eventBytes(): number {
    return this.#bytes[0]!;
  }

  /** Settles the fate of the next event, from the few words that its analysis left in its row. */
  judge(row: number, recorded: RecordedState | undefined): boolean {
    const { rows } = this.#setup;
    const { words, layout } = rows;
    const start = rows.startOf(row);
    const end = rows.endOf(row);
    const packets = words[row + ROW.packets];
    if (layout.tracking) this.tracker.updateFrom(words, row + layout.trigger, recorded);
    this.events++;
    this.#bytes[0]! += 4 * (end - start);
    return this.run.judge(words, start, end, packets, words, row + ROW.findings);
  }

  /** Takes a whole batch into {@link events}, or none of it if anything depends on their order. */
  countAtOnce({ first, count }: RowSpan): void {
    const { words, layout } = this.#setup.rows;
    const rows = { findings: words, at: first + ROW.findings, step: layout.length, count };
    if (!layout.tracking && this.run.tryCount(rows)) this.events += count;
  }

  /** Puts in the latest event's row what must go down with it. */
  saveForDownlink(row: number): void {
    const { words, layout } = this.#setup.rows;
    this.tracker.save(words, row + layout.state);
    this.run.handlers.save(words, row + layout.results);
  }

  /** The latest event as users see it. Its verdict goes into its row too, for their tally. */
  describe(row: number, kept: boolean): JudgedEvent {
    const { words } = this.#setup.rows;
    const event = this.#event;
    const { handled } = event;
    event.start = handled.start;
    event.end = handled.end;
    event.index = handled.index;
    event.tag = words[row + ROW.tag]!;
    noteVerdict(event, handled, kept);
    saveVerdict(event, words, row + ROW.verdict);
    return event;
  }
}
