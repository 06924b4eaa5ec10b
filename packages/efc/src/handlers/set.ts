import { checkRange } from '@glast/status';
import { EventView, type HandledEvent } from './event.js';
import {
  type AnyHandler,
  asEventHandler,
  type EventHandler,
  type Filter,
  isHandler,
} from './handler.js';
import {
  type HandlerInfo,
  type HandlerResult,
  MAX_HANDLERS,
  MAX_SUMMARY_WORDS,
  resultAt,
  resultWords,
} from './results.js';
import { accepts, hasSummary, isVerdict } from './verdict.js';

interface Member {
  readonly info: HandlerInfo;
  /** Missing if it runs elsewhere. */
  readonly handler: EventHandler | undefined;
  /** Where its verdict lies in the results. */
  readonly place: number;
  readonly summary: Uint32Array;
}

/**
 * The analyses of one event that were made ahead.
 *
 * @group Running on several threads
 */
export interface Analyses {
  /** Holds them. */
  readonly findings: Uint32Array;
  /** Where they begin. */
  readonly at: number;
  /** By handler id, how far from there that {@link Filter}'s lies, or −1 if it has none. */
  readonly offsets: Int32Array;
}

/**
 * Up to 32 handlers, and their results for one event.
 *
 * @remarks C: `EDS_rsdTbl`, `pack_rsds`
 * @group Handlers
 */
export class HandlerSet {
  /** The handlers as they were when the set was made, by ascending id. */
  readonly active: readonly HandlerInfo[];
  /** For each of them in turn, its verdict on the latest event and then its summary. */
  readonly results: Uint32Array;

  readonly #members: readonly Member[];
  #event: EventView | undefined;
  /** How many members have seen the latest event. */
  #done = 0;

  /** A handler with neither `keeps` nor `handle` runs elsewhere: see {@link HandlerSet.load}. */
  constructor(handlers: readonly (AnyHandler | HandlerInfo)[]) {
    const sorted = handlers
      .map((handler) => (isHandler(handler) ? asEventHandler(handler) : handler))
      .sort((one, other) => one.id - other.id);
    this.active = sorted.map((handler, index) => {
      if (handler.id !== sorted[index - 1]?.id) return checkedInfo(handler);
      throw new RangeError(`two handlers have the id ${handler.id}`);
    });
    this.results = new Uint32Array(resultWords(this.active));
    this.#members = sorted.map((handler, index) => {
      const info = this.active[index]!;
      const place = resultWords(this.active.slice(0, index));
      const summary = this.results.subarray(place + 1, place + 1 + info.summaryWords);
      return {
        info,
        handler: 'handle' in handler ? (handler as EventHandler) : undefined,
        place,
        summary,
      };
    });
  }

  /** Shows an event to every handler, and tells whether any accepts it. */
  run(words: Uint32Array, start = 0, end: number = words.length): boolean {
    const event = (this.#event ??= Object.assign(new EventView(), { results: this }));
    return this.judge(event.open(words, start, end, 1, undefined));
  }

  /** Like {@link HandlerSet.run}, for an event that a plan has opened and may have analysed ahead. */
  judge(event: HandledEvent, analyses?: Analyses): boolean {
    const members = this.#members;
    let kept = false;
    for (let index = 0; index < members.length; index++) {
      const { info, handler, place, summary } = members[index]!;
      if (!handler) {
        throw new RangeError(`handler ${info.id} has no handle function, so give its results`);
      }
      this.#done = index;
      // What a handler leaves out must not come from the event before, which another thread may have had.
      for (let at = 0; at < summary.length; at++) summary[at] = 0;
      const offset = analyses ? analyses.offsets[info.id]! : -1;
      const word =
        offset < 0
          ? handler.handle(event.words, event.start, event.end, summary, event)
          : (handler as Filter).settle(event, summary, analyses!.findings, analyses!.at + offset);
      if (!isVerdict(word)) throw notAVerdict(info.id, word);
      this.results[place] = word;
      kept ||= accepts(word);
    }
    this.#done = members.length;
    return kept;
  }

  /** What a handler made of the latest event, as a new object. `undefined` if it has not seen it. */
  resultOf(id: number): HandlerResult | undefined {
    const member = this.#members.find(({ info }, index) => info.id === id && index < this.#done);
    return member && resultAt(member.info, this.results, member.place);
  }

  /** Takes over the results of a like set, and tells whether any handler accepted the event. */
  load(source: Uint32Array, at = 0): boolean {
    const { results } = this;
    if (!(at >= 0 && at + results.length <= source.length)) {
      throw new RangeError(`the results need ${results.length} words from index ${at} on`);
    }
    for (let index = 0; index < results.length; index++) results[index] = source[at + index]!;
    let kept = false;
    for (const { info, place } of this.#members) {
      const word = results[place]!;
      if (!isVerdict(word)) throw notAVerdict(info.id, word);
      kept ||= accepts(word);
    }
    this.#done = this.#members.length;
    return kept;
  }

  /** Copies the results to `target`. A summary that a handler did not give becomes zeros. */
  save(target: Uint32Array, at = 0): void {
    const { results } = this;
    for (const { info, place } of this.#members) {
      const word = results[place]!;
      target[at + place] = word;
      for (let next = place + 1; next <= place + info.summaryWords; next++) {
        target[at + next] = hasSummary(word) ? results[next]! : 0;
      }
    }
  }
}

function checkedInfo({ id, configuration, summaryWords }: HandlerInfo): HandlerInfo {
  return {
    id: checkRange("a handler's id", id, 0, MAX_HANDLERS - 1),
    configuration: checkRange(`the configuration of handler ${id}`, configuration, 0, 255),
    summaryWords: checkRange(`summaryWords of handler ${id}`, summaryWords, 0, MAX_SUMMARY_WORDS),
  };
}

function notAVerdict(id: number, value: unknown): RangeError {
  return new RangeError(`handler ${id} gave ${String(value)}; give PASSED, VETOED or a verdict()`);
}
