import { ENGINES } from '../engines.js';
import type { HandledEvent } from '../handlers/event.js';
import { MAX_HANDLERS } from '../handlers/results.js';
import type { HandlerSet } from '../handlers/set.js';
import { accepts, HANDLER_STATES, type HandlerState, stateCodeOf } from '../handlers/verdict.js';
import type { Mode } from '../modes.js';
import type { Statistics } from '../plans/library.js';
import type { ModeChange } from '../plans/parts.js';
import type { Plan } from '../plans/plan.js';

/**
 * How many events were seen, and how many of them were kept.
 *
 * @group Results
 */
export interface Counts {
  /** The events seen. */
  readonly events: number;
  /** Those of them that were kept. */
  readonly kept: number;
}

/**
 * The events of one trigger engine in a run.
 *
 * @group Results
 */
export interface EngineTotals extends Counts {
  /** The engine's number. */
  readonly engine: number;
  /** Its kind of trigger, for people. */
  readonly name: string;
}

/**
 * The events of one mode in a run.
 *
 * @group Results
 */
export interface ModeTotals extends Counts {
  /** The mode. */
  readonly mode: Mode;
}

/**
 * A change of mode that took place.
 *
 * @group Results
 */
export interface ModeChangeRecord {
  /** The index of the first event after it. */
  readonly event: number;
  /** The new mode. */
  readonly mode: Mode;
}

/**
 * What one handler did in a run. `kept` counts the events that it passed or leaked.
 *
 * @group Results
 */
export interface HandlerTotals extends Counts {
  /** The handler's id. */
  readonly id: number;
  /** Its name. */
  readonly name: string;
  /** The events that no other handler kept. */
  readonly alone: number;
  /** The events that another handler kept too. */
  readonly withOthers: number;
  /** The events in each state. */
  readonly states: Readonly<Record<HandlerState, number>>;
  /** A filter's own counts. */
  readonly statistics?: object;
}

/**
 * The counts of a run, as plain data. They add up across runs.
 *
 * @group Results
 */
export interface PlanTotals extends Counts {
  /** By trigger engine, for those that had an event. */
  readonly engines: readonly EngineTotals[];
  /** By handler. */
  readonly handlers: readonly HandlerTotals[];
  /** By mode, for those that had an event. */
  readonly modes: readonly ModeTotals[];
  /** Each change of mode. */
  readonly modeChanges: readonly ModeChangeRecord[];
  /** The plan's changes that no event has reached. */
  readonly pendingChanges: readonly ModeChange[];
}

const STATES = HANDLER_STATES.length;

export class Tally {
  readonly #plan: Plan;
  /** By engine, the events lost and then those kept. Likewise for each mode. */
  readonly #engines = new Float64Array(2 * ENGINES);
  readonly #modes = new Map<Mode, Float64Array>();
  readonly #states = new Float64Array(MAX_HANDLERS * STATES);
  readonly #alone = new Float64Array(MAX_HANDLERS);
  readonly #statistics = new Map<number, Statistics>();
  readonly #changes: ModeChangeRecord[] = [];
  #ofMode: Float64Array = new Float64Array(2);
  #counting: Statistics[] = [];

  constructor(plan: Plan) {
    this.#plan = plan;
    for (const mode of plan.modes) this.#modes.set(mode, new Float64Array(2));
    for (const kind of plan.parts.library.filters) {
      const runs = plan.handlers.some(({ id, name }) => id === kind.id && name === kind.name);
      const statistics = runs ? kind.statistics?.() : undefined;
      if (statistics) this.#statistics.set(kind.id, statistics);
    }
  }

  /** @param event - The index of the first event in the mode, unless the run starts in it. */
  enter(mode: Mode, event?: number): void {
    if (event !== undefined) this.#changes.push({ event, mode });
    this.#ofMode = this.#modes.get(mode)!;
    const { handlers } = this.#plan.setupOf(mode);
    this.#counting = handlers.flatMap(({ id }) => this.#statistics.get(id) ?? []);
  }

  add(event: HandledEvent, { active, results }: HandlerSet, times: number): void {
    let keepers = 0;
    let keeper = 0;
    for (let index = 0, place = 0; index < active.length; index++) {
      const { id, summaryWords } = active[index]!;
      const word = results[place]!;
      this.#states[id * STATES + stateCodeOf(word)]! += times;
      if (accepts(word)) {
        keepers++;
        keeper = id;
      }
      place += 1 + summaryWords;
    }
    if (keepers === 1) this.#alone[keeper]! += times;
    const kept = keepers > 0 ? 1 : 0;
    this.#engines[2 * event.engine + kept]! += times;
    this.#ofMode[kept]! += times;
    const counting = this.#counting;
    for (let index = 0; index < counting.length; index++) counting[index]!.add(event, times);
  }

  totals(): Omit<PlanTotals, 'pendingChanges'> {
    const engines = this.#plan.engines.engines
      .map(({ name }, engine) => ({ engine, name, ...countsAt(this.#engines, 2 * engine) }))
      .filter(({ events }) => events > 0);
    return {
      events: engines.reduce((sum, { events }) => sum + events, 0),
      kept: engines.reduce((sum, { kept }) => sum + kept, 0),
      engines,
      handlers: this.#plan.handlers.map(({ id, name }) => this.#totalsOf(id, name)),
      modes: [...this.#modes]
        .map(([mode, counts]) => ({ mode, ...countsAt(counts, 0) }))
        .filter(({ events }) => events > 0),
      modeChanges: this.#changes.map((change) => ({ ...change })),
    };
  }

  #totalsOf(id: number, name: string): HandlerTotals {
    const counts = this.#states.subarray(id * STATES, (id + 1) * STATES);
    const states = Object.fromEntries(
      HANDLER_STATES.map((state, code) => [state, counts[code]]),
    ) as Record<HandlerState, number>;
    const kept = states.passed + states.leaked;
    const alone = this.#alone[id]!;
    const statistics = this.#statistics.get(id)?.totals();
    const events = counts.reduce((sum, count) => sum + count);
    const totals = { id, name, events, kept, alone, withOthers: kept - alone, states };
    return statistics ? { ...totals, statistics } : totals;
  }
}

function countsAt(counts: Float64Array, at: number): Counts {
  return { events: counts[at]! + counts[at + 1]!, kept: counts[at + 1]! };
}
