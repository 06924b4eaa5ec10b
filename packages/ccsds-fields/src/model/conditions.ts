import type { Problem } from '../error.js';

/**
 * The latest field of a name that the packet has so far, or else a constant of the definition.
 *
 * @group Conditions, sizes and calibrations
 */
export interface FieldReference {
  /** Its name. */
  readonly field: string;
  /** Whether to take its value before labels and calibration. Default false. */
  readonly raw?: boolean;
}

/**
 * How a {@link Comparison} compares.
 *
 * @group Conditions, sizes and calibrations
 */
export type Operator = '==' | '!=' | '<' | '<=' | '>' | '>=';

/**
 * Compares a field with a constant or with another field.
 *
 * @group Conditions, sizes and calibrations
 */
export interface Comparison extends FieldReference {
  /** Default `==`. */
  readonly operator?: Operator;
  /** Whether to round both sides to 32-bit floats first. */
  readonly asFloat32?: boolean;
  /** Text is read as whatever the field holds: a number, a label, a boolean or hex bytes. */
  readonly value: number | bigint | boolean | string | FieldReference;
}

/**
 * Conditions joined by "and".
 *
 * @group Conditions, sizes and calibrations
 */
export interface AllOf {
  /** Every one must hold. */
  readonly all: readonly Condition[];
  /** Set if one more condition belongs here that could not be read. */
  readonly problem?: Problem;
}

/**
 * Conditions joined by "or".
 *
 * @group Conditions, sizes and calibrations
 */
export interface AnyOf {
  /** At least one must hold. */
  readonly any: readonly Condition[];
}

/**
 * A test on the fields decoded so far.
 *
 * @group Conditions, sizes and calibrations
 */
export type Condition = Comparison | AllOf | AnyOf;

/**
 * A size of `slope × field + intercept`.
 *
 * @group Conditions, sizes and calibrations
 */
export interface LinearSize extends FieldReference {
  /** Default 1. */
  readonly slope?: number;
  /** Default 0. */
  readonly intercept?: number;
}

/**
 * One row of a size table.
 *
 * @group Conditions, sizes and calibrations
 */
export interface SizeCase {
  /** When the row applies. */
  readonly when: Condition;
  /** The size that it gives. */
  readonly size: number;
}

/**
 * A count of bits or elements: fixed, worked out from a field, or the first case that holds.
 *
 * @group Conditions, sizes and calibrations
 */
export type Size = number | LinearSize | readonly SizeCase[];
