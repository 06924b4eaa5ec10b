import type { EventDirectory } from '@glast/eds';
import { EventView } from '../handlers/event.js';
import type { Filter } from '../handlers/handler.js';
import { type Mode, MODES } from '../modes.js';
import type { FilterLibrary } from '../plans/library.js';
import type { PlanSettings } from '../plans/plan.js';

/** The first word of an event's findings has its conditions in the low byte, and a stamp above. */
export const STAMP_SHIFT = 8;

/** Tells which modes findings hold for. It is never 0, so that unwritten words are not trusted. */
export function stampOf({ filters }: PlanSettings, mode: Mode): number {
  return 1 + MODES.findIndex((other) => filters[other] === filters[mode]);
}

/**
 * The heavy part of a plan's filters. It remembers nothing, so each thread can have one and take
 * events in any order. {@link PlanRun.judge} then needs only the few words that it leaves.
 *
 * @group Running on several threads
 */
export class PlanAnalyser {
  readonly #settings: PlanSettings;
  readonly #library: FilterLibrary;
  readonly #event: EventView;
  readonly #filtersByStamp: (readonly Filter[] | undefined)[] = [];
  #mode: Mode | undefined;
  #stamp = 0;
  #filters: readonly Filter[] = [];

  /**
   * @param settings - A plan's `settings`, or a clone of them.
   * @param library - The library that the plan was made with.
   */
  constructor(settings: PlanSettings, library: FilterLibrary) {
    this.#settings = settings;
    this.#library = library;
    this.#event = new EventView(settings.engines);
  }

  /**
   * Analyses an event into the plan's `findingWords` words, from `at` on. It allocates nothing.
   *
   * @param mode - A guess at the mode that the event will be judged in. A wrong one costs only time:
   * the run sees it, and analyses the event again.
   * @param directory - The event's, if it has been found already.
   */
  analyse(
    words: Uint32Array,
    start: number,
    end: number,
    mode: Mode,
    findings: Uint32Array,
    at = 0,
    directory?: EventDirectory,
  ): void {
    if (mode !== this.#mode) this.#enter(mode);
    const event = this.#event.open(words, start, end, 1, directory);
    const filters = this.#filters;
    findings[at++] = (this.#stamp << STAMP_SHIFT) | event.conditions;
    for (let index = 0; index < filters.length; index++) {
      const filter = filters[index]!;
      filter.analyse(event, findings, at);
      at += filter.findingWords;
    }
  }

  #enter(mode: Mode): void {
    const { filters, calibration } = this.#settings;
    this.#stamp = stampOf(this.#settings, mode);
    this.#filters = this.#filtersByStamp[this.#stamp] ??= (filters[mode] ?? []).map((filter) => {
      const kind = this.#library.filters.find(({ name }) => name === filter.name);
      if (!kind) throw new RangeError(`the library has no filter called ${filter.name}`);
      return kind.create(filter.config, calibration, 0);
    });
    this.#mode = this.#event.mode = mode;
  }
}
