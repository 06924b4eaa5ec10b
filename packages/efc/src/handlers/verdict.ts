import { checkRange } from '@glast/status';

/**
 * What a handler can make of an event, by code. `passed` and `leaked` (vetoed, but let through by a
 * prescaler) keep it. `suppressed` is passed but prescaled away, and `ignored` is never looked at.
 *
 * @group Results
 */
export const HANDLER_STATES = ['passed', 'suppressed', 'vetoed', 'leaked', 'ignored'] as const;

/**
 * One of {@link HANDLER_STATES}.
 *
 * @group Results
 */
export type HandlerState = (typeof HANDLER_STATES)[number];

/**
 * The prescaler that had the last word: one of the handler's three own, or a condition's, 0 to 31.
 *
 * @group Results
 */
export type Prescaler = 'input' | 'output' | 'passThrough' | number;

/**
 * What a verdict says besides its state.
 *
 * @group Verdict words
 */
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

/**
 * Packs what a handler made of an event into one word. Make each once, outside the hot path.
 *
 * @group Verdict words
 */
export function verdict(state: HandlerState, details: VerdictDetails = {}): number {
  const { prescaler, hasSummary = true } = details;
  const code =
    typeof prescaler === 'number'
      ? FIRST_CONDITION + checkRange('prescaler', prescaler, 0, 31)
      : OWN_PRESCALERS.indexOf(prescaler);
  if (code < 0) throw new RangeError(`there is no prescaler called ${prescaler}`);
  const stateCode = HANDLER_STATES.indexOf(state);
  if (stateCode < 0) {
    throw new RangeError(`expected one of ${HANDLER_STATES.join(', ')}, not ${state}`);
  }
  return stateCode | (hasSummary ? 0 : NO_SUMMARY) | (code << PRESCALER_SHIFT);
}

/**
 * The verdict that keeps an event.
 *
 * @group Verdict words
 */
export const PASSED: number = verdict('passed');

/**
 * The verdict that leaves an event to the other handlers.
 *
 * @group Verdict words
 */
export const VETOED: number = verdict('vetoed');

/**
 * Tells whether a verdict keeps the event.
 *
 * @group Verdict words
 */
export function accepts(word: number): boolean {
  return ((ACCEPTING >> (word & STATE_BITS)) & 1) === 1;
}

/**
 * Tells whether a verdict comes with a summary.
 *
 * @group Verdict words
 */
export function hasSummary(word: number): boolean {
  return (word & NO_SUMMARY) === 0;
}

/**
 * Tells whether a number is one that {@link verdict} can give.
 *
 * @group Verdict words
 */
export function isVerdict(word: number): boolean {
  return (
    word >>> 0 === word &&
    (word & STATE_BITS) < HANDLER_STATES.length &&
    word >>> PRESCALER_SHIFT < FIRST_CONDITION + 32
  );
}

/** The place of a verdict's state in {@link HANDLER_STATES}. */
export function stateCodeOf(word: number): number {
  return word & STATE_BITS;
}

export function prescalerOf(word: number): Prescaler | undefined {
  const code = word >>> PRESCALER_SHIFT;
  return code < FIRST_CONDITION ? OWN_PRESCALERS[code] : code - FIRST_CONDITION;
}
