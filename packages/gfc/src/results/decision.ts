import type { VetoName } from './vetoes.js';

/** The five fates of an event. A state's position here is its number in flight records. */
export const FILTER_STATES = ['passed', 'suppressed', 'vetoed', 'leaked', 'ignored'] as const;

/**
 * The fate of an event: `passed` or `vetoed` by the analysis; `suppressed` or `leaked` when a
 * prescaler reversed that; `ignored` when it was not analysed.
 */
export type FilterState = (typeof FILTER_STATES)[number];

/** A prescaler: one of the three general ones, or that of a veto. */
export type PrescalerName = 'input' | 'passThrough' | 'output' | VetoName;

/** What becomes of an event. Decisions are shared constants, so one can be kept without copying. */
export interface Decision {
  /** Whether the event goes to the ground. */
  readonly kept: boolean;
  /** How that came about. */
  readonly state: FilterState;
  /** The prescaler that had the last word, if one did. */
  readonly prescaler: PrescalerName | undefined;
}

export function decision(state: FilterState, prescaler?: PrescalerName): Decision {
  return Object.freeze({ kept: state === 'passed' || state === 'leaked', state, prescaler });
}

export const PASSED: Decision = decision('passed');
export const VETOED: Decision = decision('vetoed');
export const IGNORED: Decision = decision('ignored', 'input');
