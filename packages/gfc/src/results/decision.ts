import { type Decision as AnyDecision, HANDLER_STATES, type HandlerState } from '@glast/efc';
import type { VetoName } from './vetoes.js';

/**
 * The five fates of an event. A state's position here is its number in flight records.
 *
 * @group Results
 */
export const FILTER_STATES: typeof HANDLER_STATES = HANDLER_STATES;

/**
 * The fate of an event: `passed` or `vetoed` by the analysis; `suppressed` or `leaked` when a
 * prescaler reversed that; `ignored` when it was not analysed.
 *
 * @group Results
 */
export type FilterState = HandlerState;

/**
 * A prescaler: one of the three general ones, or that of a veto.
 *
 * @group Results
 */
export type PrescalerName = 'input' | 'passThrough' | 'output' | VetoName;

/**
 * What becomes of an event. Decisions are shared constants, so one can be kept without copying.
 *
 * @group Results
 */
export type Decision = AnyDecision<VetoName>;

export const PASSED: Decision = { kept: true, state: 'passed', prescaler: undefined };
export const VETOED: Decision = { kept: false, state: 'vetoed', prescaler: undefined };
export const IGNORED: Decision = { kept: false, state: 'ignored', prescaler: 'input' };
