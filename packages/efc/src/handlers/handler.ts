import { messageOf } from '@glast/status';
import { HandlerError } from '../error.js';
import type { HandledEvent } from './event.js';
import { HANDLER_IDS, type HandlerInfo } from './results.js';
import { PASSED, VETOED } from './verdict.js';

/**
 * Something that looks at each event and says whether to keep it. An event goes to the ground if any
 * handler keeps it. A handler sees every event, in order, on one thread, so it may remember things.
 *
 * @example
 * ```ts
 * const bright: Handler = { id: 6, keeps: (event) => (event.energyMeV ?? 0) > 1000 };
 * ```
 * @group Handlers
 */
export interface Handler {
  /** 0 to 31. Handlers run in this order, and 6 and up are free: see {@link HANDLER_IDS}. */
  readonly id: number;
  /** What summaries and messages call it. */
  readonly name?: string;
  /** Which of its configurations is in use, 0 to 255. Default 0. */
  readonly configuration?: number;
  /** The words in its summary of an event, 0 to {@link MAX_SUMMARY_WORDS}. Default 0. */
  readonly summaryWords?: number;

  /**
   * Judges an event.
   *
   * @param summary - `summaryWords` words to fill in, all zero. They travel with the event if it is
   * kept. By convention the first is a status word.
   * @returns `true` or `false`. Anything else, such as 0, 1 or a promise, is a {@link HandlerError}.
   */
  keeps(event: HandledEvent, summary: Uint32Array): boolean;
}

/**
 * A handler that gives verdict words, and so can tell of its prescalers. Prefer {@link Handler}: here
 * a plain 0 or 1 is a verdict too, and 0 is the one that keeps the event.
 *
 * @group Verdict words
 */
export interface EventHandler extends HandlerInfo {
  /** What summaries and messages call it. */
  readonly name?: string;

  /**
   * Judges an event.
   *
   * @param summary - `summaryWords` words to fill in, all zero. They travel with the event if it is kept.
   * @param event - The same event, with what earlier handlers found. A handler set always gives it.
   * @returns A verdict: `PASSED`, `VETOED`, or one made by `verdict`.
   */
  handle(
    words: Uint32Array,
    start: number,
    end: number,
    summary: Uint32Array,
    event?: HandledEvent,
  ): number;
}

/**
 * A handler of either form.
 *
 * @group Handlers
 */
export type AnyHandler = Handler | EventHandler;

/**
 * A handler whose heavy work depends on its event alone, and so can be done ahead on any thread.
 * `analyse` and then `settle`, even on two like filters, must equal one call of `handle`.
 *
 * @group Writing a filter
 */
export interface Filter extends EventHandler {
  /** The words that carry one event's analysis. */
  readonly findingWords: number;
  /**
   * Set it only if the filter remembers nothing, as when no prescaler is on: so many of those words,
   * from the first, then settle the verdict and all that the filter's statistics count.
   */
  readonly decidingWords?: number | undefined;

  /** Analyses an event into `findings`, from `at` on. It remembers nothing. */
  analyse(event: HandledEvent, findings: Uint32Array, at: number): void;

  /** Gives the verdict on the next event, from its analysis. This is where prescalers tick. */
  settle(event: HandledEvent, summary: Uint32Array, findings: Uint32Array, at: number): number;
}

/**
 * The handler that keeps every event.
 *
 * @group Handlers
 */
export const PASS_THROUGH: EventHandler = {
  id: HANDLER_IDS.passThrough,
  name: 'passThrough',
  configuration: 0,
  summaryWords: 0,
  handle: () => PASSED,
};

export function isHandler(value: unknown): value is AnyHandler {
  const { keeps, handle } = (value ?? {}) as Record<string, unknown>;
  return typeof keeps === 'function' || typeof handle === 'function';
}

export function nameOf({ id, name }: AnyHandler): string {
  return typeof name === 'string' && name !== '' ? name : `handler ${id}`;
}

/** Gives a handler the form that gives verdict words, and a configuration number if one is given. */
export function asEventHandler(handler: AnyHandler, configuration?: number): EventHandler {
  if ('handle' in handler && configuration === undefined) return handler;
  return {
    id: handler.id,
    configuration: configuration ?? handler.configuration ?? 0,
    summaryWords: handler.summaryWords ?? 0,
    handle:
      'handle' in handler
        ? handler.handle.bind(handler)
        : (_words, _start, _end, summary, event) => ask(handler, event!, summary),
  };
}

function ask(handler: Handler, event: HandledEvent, summary: Uint32Array): number {
  let answer: unknown;
  try {
    answer = handler.keeps(event, summary);
  } catch (cause) {
    const detail = `${describe(handler)} failed on event ${event.index}: ${messageOf(cause)}`;
    throw new HandlerError(detail, { cause });
  }
  if (answer === true) return PASSED;
  if (answer === false) return VETOED;

  let given = typeof answer === 'object' && answer !== null ? 'an object' : String(answer);
  if (typeof answer === 'string') given = 'text';
  if (answer instanceof Promise) {
    // This error is the one to tell of, not whatever becomes of the promise.
    answer.catch(() => undefined);
    given = 'a promise';
  }
  throw new HandlerError(
    `${describe(handler)} gave ${given} for event ${event.index}. ` +
      'Its keeps() must return true or false, without waiting.',
  );
}

function describe({ id, name }: Handler): string {
  return name ? `handler ${id} (${name})` : `handler ${id}`;
}
