import {
  accepts,
  HANDLER_IDS,
  type HandlerInfo,
  hasSummary,
  isVerdict,
  MAX_HANDLERS,
  MAX_SUMMARY_WORDS,
  PASSED,
  resultWords,
} from '@glast/lsf';
import { checkRange } from '@glast/status';

/** Something that looks at each event and votes on keeping it, such as the gamma filter. */
export interface EventHandler extends HandlerInfo {
  /**
   * Judges an event.
   *
   * @param summary - `summaryWords` words to fill in, all zero. They travel with the event if it is kept.
   * @returns A verdict: `PASSED`, `VETOED`, or one made by `verdict`.
   */
  handle(words: Uint32Array, start: number, end: number, summary: Uint32Array): number;
}

/** The handler that keeps every event. */
export const PASS_THROUGH: EventHandler = {
  id: HANDLER_IDS.passThrough,
  configuration: 0,
  summaryWords: 0,
  handle: () => PASSED,
};

/**
 * Up to 32 handlers, and their results for one event.
 *
 * @remarks C: `EDS_rsdTbl`, `pack_rsds`
 */
export class HandlerSet {
  /** The handlers as they were when the set was made, by ascending id. */
  readonly active: readonly HandlerInfo[];
  /** For each of them in turn, its verdict on the latest event and then its summary. */
  readonly results: Uint32Array;

  readonly #handlers: readonly (EventHandler | HandlerInfo)[];
  readonly #summaries: readonly Uint32Array[];
  /** Where each handler's verdict lies in the results. */
  readonly #places: readonly number[];

  /** A handler with no `handle` is one that runs elsewhere: see {@link HandlerSet.load}. */
  constructor(handlers: readonly (EventHandler | HandlerInfo)[]) {
    this.#handlers = handlers.toSorted((one, other) => one.id - other.id);
    this.active = this.#handlers.map(({ id, configuration, summaryWords }, index, all) => {
      if (id === all[index - 1]?.id) throw new RangeError(`two handlers have the id ${id}`);
      return {
        id: checkRange("a handler's id", id, 0, MAX_HANDLERS - 1),
        configuration: checkRange(`the configuration of handler ${id}`, configuration, 0, 255),
        summaryWords: checkRange(
          `summaryWords of handler ${id}`,
          summaryWords,
          0,
          MAX_SUMMARY_WORDS,
        ),
      };
    });
    this.results = new Uint32Array(resultWords(this.active));
    this.#places = this.active.map((_, index) => resultWords(this.active.slice(0, index)));
    this.#summaries = this.#places.map((place, index) =>
      this.results.subarray(place + 1, this.#places[index + 1]),
    );
  }

  /** Shows an event to every handler, and tells whether any accepts it. */
  run(words: Uint32Array, start = 0, end: number = words.length): boolean {
    const handlers = this.#handlers;
    let kept = false;
    for (let index = 0; index < handlers.length; index++) {
      const handler = handlers[index]!;
      if (!('handle' in handler)) {
        throw new RangeError(`handler ${handler.id} has no handle function, so give its results`);
      }
      const summary = this.#summaries[index]!;
      // What a handler leaves out must not come from the event before, which another thread may have had.
      for (let at = 0; at < summary.length; at++) summary[at] = 0;
      const word = handler.handle(words, start, end, summary);
      if (!isVerdict(word)) throw notAVerdict(handler.id, word);
      this.results[this.#places[index]!] = word;
      kept ||= accepts(word);
    }
    return kept;
  }

  /** Takes over the results of a like set, and tells whether any handler accepted the event. */
  load(source: Uint32Array, at = 0): boolean {
    const { results } = this;
    if (!(at >= 0 && at + results.length <= source.length)) {
      throw new RangeError(`the results need ${results.length} words from index ${at} on`);
    }
    for (let index = 0; index < results.length; index++) results[index] = source[at + index]!;
    let kept = false;
    for (let index = 0; index < this.#places.length; index++) {
      const word = results[this.#places[index]!]!;
      if (!isVerdict(word)) throw notAVerdict(this.active[index]!.id, word);
      kept ||= accepts(word);
    }
    return kept;
  }

  /** Copies the results to `target`. A summary that a handler did not give becomes zeros. */
  save(target: Uint32Array, at = 0): void {
    const { results } = this;
    for (let index = 0; index < this.#places.length; index++) {
      const { summaryWords } = this.active[index]!;
      const place = this.#places[index]!;
      const word = results[place]!;
      target[at + place] = word;
      for (let next = place + 1; next <= place + summaryWords; next++) {
        target[at + next] = hasSummary(word) ? results[next]! : 0;
      }
    }
  }
}

function notAVerdict(id: number, value: unknown): RangeError {
  return new RangeError(`handler ${id} gave ${String(value)}; give PASSED, VETOED or a verdict()`);
}
