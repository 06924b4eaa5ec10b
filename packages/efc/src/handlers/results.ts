import {
  HANDLER_STATES,
  type HandlerState,
  hasSummary,
  isVerdict,
  type Prescaler,
  prescalerOf,
  stateCodeOf,
} from './verdict.js';

/**
 * The most handlers that can be active at once. Their ids run from 0 to 31.
 *
 * @group Handlers
 */
export const MAX_HANDLERS = 32;

/**
 * The most words in one handler's summary of an event.
 *
 * @group Handlers
 */
export const MAX_SUMMARY_WORDS = 63;

/**
 * The ids that the mission gave its handlers. 6 to 31 are free for your own.
 *
 * @group Handlers
 */
export const HANDLER_IDS = {
  /** Accepts every event. */
  passThrough: 0,
  /** The gamma filter. */
  gamma: 1,
  /** The ACD software counters. */
  counters: 2,
  /** The filter for minimum-ionising particles. */
  minimumIonising: 3,
  /** The heavy-ion filter. */
  heavyIon: 4,
  /** The diagnostic filter. */
  diagnostic: 5,
} as const;

/**
 * What the ground needs to know of a handler to read its results.
 *
 * @remarks C: `EDS_rsdDsc`
 * @group Results
 */
export interface HandlerInfo {
  /** 0 to 31: see {@link HANDLER_IDS}. */
  readonly id: number;
  /** Which of its configurations is in use, 0 to 255. */
  readonly configuration: number;
  /** The words in its summary of an event, 0 to {@link MAX_SUMMARY_WORDS}. */
  readonly summaryWords: number;
}

/**
 * What one handler made of one event.
 *
 * @group Results
 */
export interface HandlerResult {
  /** The handler's id. */
  readonly id: number;
  /** The configuration that it ran with. */
  readonly configuration: number;
  /** Its decision. */
  readonly state: HandlerState;
  /** The prescaler that decided, if one did. */
  readonly prescaler: Prescaler | undefined;
  /** Its summary, if it gave one. */
  readonly summary: readonly number[] | undefined;
}

/**
 * The words that the results of these handlers take: for each, a verdict and then its summary.
 *
 * @group Verdict words
 */
export function resultWords(handlers: readonly HandlerInfo[]): number {
  return handlers.reduce((sum, { summaryWords }) => sum + 1 + summaryWords, 0);
}

/**
 * Turns packed results into objects.
 *
 * @param fault - Makes the error for a word that is no verdict. Default: a `RangeError`.
 * @group Verdict words
 */
export function unpackResults(
  handlers: readonly HandlerInfo[],
  words: Uint32Array,
  fault: (detail: string) => Error = (detail) => new RangeError(detail),
): HandlerResult[] {
  let at = 0;
  return handlers.map((handler) => {
    const place = at;
    at += 1 + handler.summaryWords;
    if (isVerdict(words[place]!)) return resultAt(handler, words, place);
    throw fault(`handler ${handler.id} has an unknown verdict, ${words[place]}`);
  });
}

export function resultAt(handler: HandlerInfo, words: Uint32Array, at: number): HandlerResult {
  const { id, configuration, summaryWords } = handler;
  const word = words[at]!;
  let summary: number[] | undefined;
  if (summaryWords > 0 && hasSummary(word)) {
    summary = [];
    for (let index = 1; index <= summaryWords; index++) summary.push(words[at + index]!);
  }
  const state = HANDLER_STATES[stateCodeOf(word)]!;
  return { id, configuration, state, prescaler: prescalerOf(word), summary };
}
