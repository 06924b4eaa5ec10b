import { checkRange } from '@glast/status';
import { DatagramError } from './error.js';
import { codeOf } from './names.js';

/** The most handlers that can be active at once. Their ids run from 0 to 31. */
export const MAX_HANDLERS = 32;

/** The most words in one handler's summary of an event. */
export const MAX_SUMMARY_WORDS = 63;

/** The ids that the mission gave its handlers. 6 to 31 are free for your own. */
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
 * What a handler can make of an event, by code. `passed` and `leaked` (vetoed, but let through by a
 * prescaler) keep it. `suppressed` is passed but prescaled away, and `ignored` is never looked at.
 */
export const HANDLER_STATES = ['passed', 'suppressed', 'vetoed', 'leaked', 'ignored'] as const;

/** One of {@link HANDLER_STATES}. */
export type HandlerState = (typeof HANDLER_STATES)[number];

/** The prescaler that had the last word: one of the handler's three own, or a condition's, 0 to 31. */
export type Prescaler = 'input' | 'output' | 'passThrough' | number;

/** What a verdict says besides its state. */
export interface VerdictDetails {
  /** The prescaler that decided, if one did. */
  readonly prescaler?: Prescaler;
  /** Whether the handler filled in its summary. It did, unless this is `false`. */
  readonly hasSummary?: boolean;
}

const STATE_BITS = 0b111;
const NO_SUMMARY = 0b1000;
const PRESCALER_SHIFT = 4;
const OWN_PRESCALERS = [undefined, 'input', 'output', 'passThrough'] as const;
const FIRST_CONDITION = OWN_PRESCALERS.length;
const ACCEPTING = (1 << HANDLER_STATES.indexOf('passed')) | (1 << HANDLER_STATES.indexOf('leaked'));

/** Packs what a handler made of an event into one word. Make each once, outside the hot path. */
export function verdict(state: HandlerState, details: VerdictDetails = {}): number {
  const { prescaler, hasSummary = true } = details;
  const code =
    typeof prescaler === 'number'
      ? FIRST_CONDITION + checkRange('prescaler', prescaler, 0, 31)
      : OWN_PRESCALERS.indexOf(prescaler);
  if (code < 0) throw new RangeError(`there is no prescaler called ${prescaler}`);
  return codeOf(HANDLER_STATES, state) | (hasSummary ? 0 : NO_SUMMARY) | (code << PRESCALER_SHIFT);
}

/** The verdict that keeps an event. */
export const PASSED: number = verdict('passed');

/** The verdict that leaves an event to the other handlers. */
export const VETOED: number = verdict('vetoed');

/** Tells whether a verdict keeps the event. */
export function accepts(word: number): boolean {
  return ((ACCEPTING >> (word & STATE_BITS)) & 1) === 1;
}

/** Tells whether a verdict comes with a summary. */
export function hasSummary(word: number): boolean {
  return (word & NO_SUMMARY) === 0;
}

/** Tells whether a number is one that {@link verdict} can give. */
export function isVerdict(word: number): boolean {
  return (
    word >>> 0 === word &&
    (word & STATE_BITS) < HANDLER_STATES.length &&
    word >>> PRESCALER_SHIFT < FIRST_CONDITION + 32
  );
}

/** The words that the results of these handlers take: for each, a verdict and then its summary. */
export function resultWords(handlers: readonly HandlerInfo[]): number {
  return handlers.reduce((sum, { summaryWords }) => sum + 1 + summaryWords, 0);
}

/** What one handler made of one event. */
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
 * Turns packed results into objects.
 *
 * @throws {@link DatagramError} `LSF_CONTENT` at a word that is no verdict.
 */
export function unpackResults(
  handlers: readonly HandlerInfo[],
  words: Uint32Array,
): HandlerResult[] {
  let at = 0;
  return handlers.map(({ id, configuration, summaryWords }) => {
    const word = words[at++]!;
    if (!isVerdict(word)) {
      throw new DatagramError('LSF_CONTENT', `handler ${id} has an unknown verdict, ${word}`);
    }
    const code = word >>> PRESCALER_SHIFT;
    const summary = Array.from({ length: summaryWords }, () => words[at++]!);
    return {
      id,
      configuration,
      state: HANDLER_STATES[word & STATE_BITS]!,
      prescaler: code < FIRST_CONDITION ? OWN_PRESCALERS[code] : code - FIRST_CONDITION,
      summary: summaryWords > 0 && hasSummary(word) ? summary : undefined,
    };
  });
}
