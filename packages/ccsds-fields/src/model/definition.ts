import type { Problem } from '../error.js';
import type { Condition } from './conditions.js';
import type { Entry, Field } from './fields.js';

/**
 * A run of fields, which may continue another container's.
 *
 * @group Defining packets in code
 */
export interface Container {
  /** Null only for the single container of a definition that names none. */
  readonly name: string | null;
  /** The container whose fields come first. */
  readonly base?: string;
  /** What the fields of `base` must satisfy for a packet to continue here. */
  readonly when?: Condition;
  /** Whether a packet that gets no further than this container counts as not defined. */
  readonly abstract?: boolean;
  /** Its own fields, in the order stored. */
  readonly fields: readonly Field[];
  /** Its layout, if that has groups. `fields` then only lists the fields in them. */
  readonly entries?: readonly Entry[];
  /** Set if the rest of its entries could not be read, so that its packets cannot be decoded. */
  readonly problem?: Problem;
  /** Whether it is only there for other containers to include. */
  readonly isPart?: boolean;
  /** What it holds. */
  readonly description?: string;
  /** The definition file that gave it, for messages. */
  readonly file?: string;
  /** The line of that file. */
  readonly line?: number;
}

/**
 * A value that conditions, sizes and formulas can use although no packet carries it.
 *
 * @group Defining packets in code
 */
export interface Constant {
  /** Its name, and how to compare with it. */
  readonly field: Field;
  /** Its converted value. */
  readonly value: number | bigint | boolean | string;
}

/**
 * One decoded value.
 *
 * @group Decoding
 */
export type Scalar = number | bigint | boolean | string | Uint8Array;

/**
 * What a row holds for a field: null if the field's condition leaves it out. In the same way an
 * array has a null for a repeat of a group that leaves the field out, or a gap between its pieces.
 *
 * @group Decoding
 */
export type Value = Scalar | Scalar[] | null;

/**
 * The fields of a packet, and the last container that it reached.
 *
 * @group Decoding
 */
export interface Content {
  /** The container's name. */
  readonly container: string | null;
  /** The values by field name. */
  readonly fields: Record<string, Value>;
}

/**
 * The layout of a mission's packets, as plain data.
 *
 * @typeParam Converted - What its packets decode to.
 * @typeParam Raw - What they decode to without labels and calibration.
 * @group Defining packets in code
 */
export interface Definition<Converted extends Content = Content, Raw extends Content = Content> {
  /** Every container, in any order. */
  readonly containers: readonly Container[];
  /** The container where decoding starts. */
  readonly root: string | null;
  /** More containers where it may start. The conditions of their descendants choose among all. */
  readonly otherRoots?: readonly string[];
  /** The values that no packet carries. */
  readonly constants?: readonly Constant[];
  /** Where its first field starts: 0 if it lists the primary header, 48 if not. */
  readonly startBit: number;
  /** The only APID that it describes, if its conditions do not say. */
  readonly apid?: number;
  /** The file that it came from, for messages. */
  readonly file?: string;
  /** Carries the row types for the compiler. It never has a value. */
  readonly types?: readonly [Converted, Raw];
}
