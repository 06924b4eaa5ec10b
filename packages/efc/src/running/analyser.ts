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
 * What the caller of a {@link PlanAnalyser} needs to analyse events for one filter itself, in one mode.
 *
 * @group Running on several threads
 */
export interface FilterShare {
  /** The filter's configuration. */
  readonly config: unknown;
  /** How far into an event's findings the filter's start. */
  readonly offset: number;
  /**
   * If the mode has no other filter, the analyser need not be called: make the first word of the
   * findings this one, with the event's conditions in its low byte.
   */
  readonly firstWord: number | undefined;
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
  readonly #elsewhere: string | undefined;
  readonly #event: EventView;
  readonly #filtersByStamp: (readonly Filter[] | undefined)[] = [];
  #mode: Mode | undefined;
  #stamp = 0;
  #leftOut = -1;
  #filters: readonly Filter[] = [];

  /**
   * @param settings - A plan's `settings`, or a clone of them.
   * @param library - The library that the plan was made with.
   * @param elsewhere - The name of a filter to leave out, because the caller writes its findings.
   */
  constructor(settings: PlanSettings, library: FilterLibrary, elsewhere?: string) {
    this.#elsewhere = elsewhere;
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
      if (index !== this.#leftOut) filter.analyse(event, findings, at);
      at += filter.findingWords;
    }
  }

  /** The part of the filter that is left out, if the mode has that filter. */
  shareOf(mode: Mode): FilterShare | undefined {
    this.#enter(mode);
    if (this.#leftOut < 0) return undefined;
    const before = this.#filters.slice(0, this.#leftOut);
    return {
      config: this.#settings.filters[mode]![this.#leftOut]!.config,
      offset: before.reduce((offset, { findingWords }) => offset + findingWords, 1),
      firstWord: this.#filters.length === 1 ? this.#stamp << STAMP_SHIFT : undefined,
    };
  }

  #enter(mode: Mode): void {
    const { filters, calibration } = this.#settings;
    this.#stamp = stampOf(this.#settings, mode);
    this.#filters = this.#filtersByStamp[this.#stamp] ??= (filters[mode] ?? []).map((filter) => {
      const kind = this.#library.filters.find(({ name }) => name === filter.name);
      if (!kind) throw new RangeError(`the library has no filter called ${filter.name}`);
      return kind.create(filter.config, calibration, 0);
    });
    this.#leftOut = (filters[mode] ?? []).findIndex(({ name }) => name === this.#elsewhere);
    this.#mode = this.#event.mode = mode;
  }
}
