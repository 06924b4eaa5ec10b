import type { EventDirectory } from '@glast/eds';
import { EventView, type HandledEvent } from '../handlers/event.js';
import { asEventHandler, type EventHandler, type Filter } from '../handlers/handler.js';
import { type HandlerResult, MAX_HANDLERS, unpackResults } from '../handlers/results.js';
import { HandlerSet } from '../handlers/set.js';
import type { Mode } from '../modes.js';
import { idOf } from '../plans/parts.js';
import type { ModeSetup, Plan } from '../plans/plan.js';
import { STAMP_SHIFT, stampOf } from './analyser.js';
import { type FindingRows, Likeness } from './likeness.js';
import { Schedule } from './schedule.js';
import { type PlanTotals, Tally } from './tally.js';

/**
 * How a {@link PlanRun} starts, and who hears of its changes.
 *
 * @group Running a plan
 */
export interface PlanRunOptions {
  /** The mode to start in. Default: the plan's. */
  readonly mode?: Mode | undefined;
  /**
   * Gives the mission time, in seconds, of the event that is being judged. A plan that is `timed`
   * needs it, and calls it only while such a change is next.
   */
  readonly clock?: (() => number) | undefined;
  /** Told of each change of mode, before the event with this index is judged in the new one. */
  readonly onChange?: ((setup: ModeSetup, index: number) => void) | undefined;
}

/**
 * What a plan made of one event, as plain values that are yours to keep.
 *
 * @group Running a plan
 */
export interface Judgement {
  /** The event's place in the run, from 0. */
  readonly index: number;
  /** The mode that it was judged in. */
  readonly mode: Mode;
  /** Its trigger engine. */
  readonly engine: number;
  /** Whether any handler kept it. */
  readonly kept: boolean;
  /** What each handler made of it, by ascending id. */
  readonly handlers: readonly HandlerResult[];
}

/** All that a run uses while it is in one mode. */
interface Stage {
  readonly setup: ModeSetup;
  readonly handlers: HandlerSet;
  readonly stamp: number;
  readonly analyses: { findings: Uint32Array; at: number; readonly offsets: Int32Array };
  /** Missing if a handler's verdict may depend on more than an event's findings. */
  readonly likeness: Likeness | undefined;
}

/**
 * One run under a plan. Show it every event in order: it changes mode when the plan says so, ticks the
 * prescalers, asks the handlers and keeps count.
 *
 * A filter's prescalers belong to its configuration. They run on through modes that share it, and
 * resume where they stopped when it comes back.
 *
 * @group Running a plan
 */
export class PlanRun {
  /** The plan that it follows. */
  readonly plan: Plan;

  readonly #event: EventView;
  readonly #schedule: Schedule;
  readonly #tally: Tally;
  readonly #onChange: PlanRunOptions['onChange'];
  readonly #stages = new Map<Mode, Stage>();
  /** By id and configuration number. */
  readonly #filters = new Map<string, Filter>();
  #stage: Stage;
  /** The stage of the latest event, which a change of mode leaves as it is. */
  #judged: Stage | undefined;
  #kept = false;

  /** @throws {@link FilterError} if the plan gives the starting mode no handlers. */
  constructor(plan: Plan, { mode = plan.startMode, clock, onChange }: PlanRunOptions = {}) {
    if (plan.timed && !clock) {
      throw new RangeError('this plan changes mode by time, so give the run a clock');
    }
    this.plan = plan;
    this.#event = new EventView(plan.engines);
    this.#schedule = new Schedule(plan.parts.changes, clock!);
    this.#tally = new Tally(plan);
    this.#onChange = onChange;
    this.#stage = this.#enter(mode);
  }

  /** The mode that it is in. */
  get mode(): Mode {
    return this.#stage.setup.mode;
  }

  /** What the ground is to know of that mode. */
  get setup(): ModeSetup {
    return this.#stage.setup;
  }

  /** That mode's handlers, and their packed results for the latest event. */
  get handlers(): HandlerSet {
    return this.#stage.handlers;
  }

  /** The latest event, with what its handlers shared. The object is reused. */
  get event(): HandledEvent {
    return this.#event;
  }

  /**
   * Judges the next event.
   *
   * @param packets - The packets that it came in.
   * @throws {@link HandlerError} if a handler of yours fails.
   */
  add(words: Uint32Array, start = 0, end: number = words.length, packets = 1): Judgement {
    this.judge(words, start, end, packets);
    return this.judgement();
  }

  /**
   * Like {@link PlanRun.add}, but it allocates nothing and only tells whether the event is kept.
   *
   * @param findings - Holds, from `at` on, what a {@link PlanAnalyser} wrote for the event. They save
   * work, and change no result.
   * @param directory - The event's, if it has been found already.
   */
  judge(
    words: Uint32Array,
    start = 0,
    end: number = words.length,
    packets = 1,
    findings?: Uint32Array,
    at = 0,
    directory?: EventDirectory,
  ): boolean {
    const index = this.#event.index + 1;
    if (index >= this.#schedule.quietUntil) {
      const mode = this.#schedule.advance(index);
      if (mode) this.changeMode(mode);
    }
    const event = this.#event;
    const { handlers, stamp, analyses } = this.#stage;
    if (this.#judged !== this.#stage) this.#beginJudging();
    if (findings && findings[at]! >>> STAMP_SHIFT === stamp) {
      event.open(words, start, end, packets, directory, findings[at]! & 0xff);
      analyses.findings = findings;
      analyses.at = at;
      this.#kept = handlers.judge(event, analyses);
    } else {
      this.#kept = handlers.judge(event.open(words, start, end, packets, directory));
    }
    this.#tally.add(event, handlers, 1);
    return this.#kept;
  }

  /**
   * Counts the next events into the totals, judging only one of those that are alike. Afterwards there
   * is no latest event to ask about.
   *
   * @param rows - What a {@link PlanAnalyser} wrote for them.
   * @returns False, having done nothing, if their order may matter. Judge them one by one then.
   */
  tryCount(rows: FindingRows): boolean {
    const { findings, step, count } = rows;
    const { handlers, stamp, analyses, likeness } = this.#stage;
    const event = this.#event;
    const last = event.index + count;
    if (!likeness || last >= this.#schedule.quietUntil) return false;
    for (let number = 0; number < count; number++) {
      if (findings[rows.at + number * step]! >>> STAMP_SHIFT !== stamp) return false;
    }
    this.#beginJudging();
    analyses.findings = findings;
    likeness.group(rows, (at, times) => {
      analyses.at = at;
      handlers.judge(event.open(findings, 0, 0, 1, undefined, findings[at]! & 0xff), analyses);
      this.#tally.add(event, handlers, times);
    });
    event.index = last;
    this.#judged = undefined;
    return true;
  }

  /** What {@link PlanRun.add} would have given for the event that was judged last. */
  judgement(): Judgement {
    const { index, mode, engine } = this.#event;
    if (!this.#judged) throw new RangeError('no event has been judged yet');
    const { active, results } = this.#judged.handlers;
    return { index, mode, engine, kept: this.#kept, handlers: unpackResults(active, results) };
  }

  /**
   * Changes the mode from the next event on, as a command from the ground would.
   *
   * @throws {@link FilterError} if the plan gives that mode no handlers.
   */
  changeMode(mode: Mode): void {
    if (mode === this.mode) return;
    const index = this.#event.index + 1;
    this.#stage = this.#enter(mode, index);
    this.#onChange?.(this.#stage.setup, index);
  }

  /** The counts so far. */
  totals(): PlanTotals {
    return { ...this.#tally.totals(), pendingChanges: this.#schedule.pending };
  }

  #beginJudging(): void {
    this.#judged = this.#stage;
    this.#event.mode = this.mode;
    this.#event.results = this.handlers;
  }

  #enter(mode: Mode, index?: number): Stage {
    const stage = this.#stages.get(mode) ?? this.#prepare(this.plan.setupOf(mode));
    this.#stages.set(mode, stage);
    this.#tally.enter(mode, index);
    return stage;
  }

  #prepare(setup: ModeSetup): Stage {
    const { parts, settings, calibration } = this.plan;
    const offsets = new Int32Array(MAX_HANDLERS).fill(-1);
    let offset = 1;
    const handlers = setup.handlers.map(({ id, configuration }): EventHandler => {
      const entry = parts.lineups[setup.mode]!.find((candidate) => idOf(candidate) === id);
      if (!entry) return asEventHandler(parts.extras.find((extra) => extra.id === id)!);
      if (!('kind' in entry)) return asEventHandler(entry.handler, configuration);

      const name = `${id}/${configuration}`;
      const filter =
        this.#filters.get(name) ??
        entry.kind.create(entry.config.value, calibration, configuration);
      this.#filters.set(name, filter);
      offsets[id] = offset;
      offset += filter.findingWords;
      return filter;
    });
    return {
      setup,
      handlers: new HandlerSet(handlers),
      stamp: stampOf(settings, setup.mode),
      analyses: { findings: new Uint32Array(0), at: 0, offsets },
      likeness: likenessOf(handlers, offsets),
    };
  }
}

function likenessOf(handlers: readonly EventHandler[], offsets: Int32Array): Likeness | undefined {
  // The first word has the conditions, which pick the trigger engine.
  const places = [0];
  for (const handler of handlers) {
    const offset = offsets[handler.id]!;
    const { decidingWords } = handler as Filter;
    if (offset < 0 || decidingWords === undefined) return undefined;
    for (let word = 0; word < decidingWords; word++) places.push(offset + word);
  }
  return new Likeness(places);
}
