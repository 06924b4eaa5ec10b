import type { Condition, FieldReference } from './conditions.js';

/**
 * `coefficient × raw ** exponent`.
 *
 * @group Conditions, sizes and calibrations
 */
export interface Term {
  /** The factor. */
  readonly coefficient: number;
  /** The power of the raw value. */
  readonly exponent: number;
}

/**
 * A sum of terms.
 *
 * @group Conditions, sizes and calibrations
 */
export interface Polynomial {
  /** A bare number is the coefficient of the power at its index: `[-40, 0.5]` is 0.5 × raw − 40. */
  readonly polynomial: readonly (number | Term)[];
}

/**
 * Interpolation between points.
 *
 * @group Conditions, sizes and calibrations
 */
export interface Spline {
  /** The points, in any order. */
  readonly spline: readonly (readonly [raw: number, calibrated: number])[];
  /** 0 for steps, 1 for straight lines. Default 1. */
  readonly order?: 0 | 1;
  /** Whether to go on past the outer points. If not, a value outside them gives NaN. */
  readonly extrapolate?: boolean;
}

/**
 * Arithmetic in postfix order: `['raw', 2, '*']` doubles the raw value.
 *
 * @group Conditions, sizes and calibrations
 */
export interface Formula {
  /** Numbers, other fields, `raw` for the field's own value, and XTCE's operators. */
  readonly postfix: readonly (number | FieldReference | string)[];
}

/**
 * Turns a raw number into a physical one.
 *
 * @group Conditions, sizes and calibrations
 */
export type Calibration = Polynomial | Spline | Formula;

/**
 * A calibration that applies to some packets only.
 *
 * @group Conditions, sizes and calibrations
 */
export interface ContextCalibration {
  /** When it applies. It may test the raw value of the field itself. */
  readonly when: Condition;
  /** The calibration to use then. */
  readonly calibration: Calibration;
}

/**
 * A raw value, the last of its range if it has one, and the name that it stands for.
 *
 * @group Conditions, sizes and calibrations
 */
export type Label =
  | readonly [value: number | bigint | string, label: string]
  | readonly [first: number | bigint, label: string, last: number | bigint];
