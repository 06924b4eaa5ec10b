import type { Problem } from '../error.js';
import type { Calibration, ContextCalibration, Label } from './calibration.js';
import type { Condition, FieldReference, Size } from './conditions.js';

/**
 * `big`, `little`, or the significance of each stored byte: `[3, 2, 1, 0]` is big-endian.
 *
 * @group Fields
 */
export type ByteOrder = 'big' | 'little' | readonly number[];

/**
 * Where a field or a group of fields lies, and how often.
 *
 * @group Fields
 */
export interface Placement {
  /** Where it starts, in bits from `offsetFrom`. Without it, it follows the entry before. */
  readonly offset?: number;
  /**
   * The start of the packet (the default), of the innermost group that is a container, or of a
   * field; the end of the entry before; or the end of the packet. What is placed from that end is a
   * trailer: its offset is negative, and the next entry follows the one before it.
   */
  readonly offsetFrom?: 'packet' | 'container' | 'previous' | 'end' | FieldReference;
  /** The index of its first element in each dimension, if it is one piece of an array. */
  readonly origin?: readonly number[];
  /** It is in the packet only if this holds. Otherwise its values are null. */
  readonly when?: Condition;
  /** The definition file that gave it, for messages. */
  readonly file?: string;
  /** The line of that file. */
  readonly line?: number;
}

/**
 * What every field has.
 *
 * @group Fields
 */
export interface FieldBase extends Placement {
  /** Any text. If a packet has two fields of one name, rows hold the later one. */
  readonly name: string;
  /**
   * Makes it an array, flat in rows, with the last dimension varying fastest. `expand` takes what
   * the later fields of the container leave.
   */
  readonly shape?: readonly Size[] | 'expand';
  /** The unit of its converted value. */
  readonly unit?: string;
  /** The unit of its raw value. */
  readonly rawUnit?: string;
  /** What a time counts from: `TAI`, `GPS`, `UNIX`, `J2000` or a date. It is never added. */
  readonly epoch?: string;
  /** What it means. */
  readonly description?: string;
  /** Set if only its raw value can be given. */
  readonly problem?: Problem;
}

/**
 * What integers and floats share. Labels come before `boolean`, and that before calibration.
 *
 * @group Fields
 */
export interface NumberFieldBase extends FieldBase {
  /** The width of one value. */
  readonly bits: number;
  /** Default `big`. Any other needs a whole number of bytes. */
  readonly byteOrder?: ByteOrder;
  /**
   * Makes a little-endian number a bit field as gcc lays one out: of any width, and filling each
   * byte from its lowest bit.
   */
  readonly lowBitFirst?: boolean;
  /** Names for raw values. A value without one stays a number. */
  readonly labels?: readonly Label[];
  /** Whether to give false for zero and true for all else. */
  readonly boolean?: boolean;
  /** The calibration, unless one of `contextCalibrations` applies. */
  readonly calibration?: Calibration;
  /** The first whose condition holds is used. */
  readonly contextCalibrations?: readonly ContextCalibration[];
}

/**
 * An unsigned integer: a `number` up to 53 bits, and a `bigint` above.
 *
 * @group Fields
 */
export interface UnsignedField extends NumberFieldBase {
  /** The kind of field. */
  readonly type: 'uint';
  /** Plain binary (the default), or a decimal digit in each byte or in each half byte. */
  readonly encoding?: 'binary' | 'bcd' | 'packedBcd';
}

/**
 * A signed integer: a `number` up to 53 bits, and a `bigint` above.
 *
 * @group Fields
 */
export interface SignedField extends NumberFieldBase {
  /** The kind of field. */
  readonly type: 'int';
  /** Default `twosComplement`. */
  readonly encoding?: 'twosComplement' | 'onesComplement' | 'signMagnitude';
}

/**
 * A floating-point number.
 *
 * @group Fields
 */
export interface FloatField extends NumberFieldBase {
  /** The kind of field. */
  readonly type: 'float';
  /** IEEE 754 (the default) of 16, 32 or 64 bits, or MIL-STD-1750A of 32 or 48. */
  readonly encoding?: 'ieee754' | 'mil1750a';
}

/**
 * Any field that holds a number.
 *
 * @group Fields
 */
export type NumberField = UnsignedField | SignedField | FloatField;

/**
 * How text is stored. Plain `utf-16` and `utf-32` follow a byte-order mark, or are big-endian.
 *
 * @group Fields
 */
export type Charset =
  'utf-8' | 'us-ascii' | 'iso-8859-1' | 'windows-1252' | `utf-${16 | 32}${'' | 'be' | 'le'}`;

/**
 * Text. Its raw value is all the bytes of the field.
 *
 * @group Fields
 */
export interface StringField extends FieldBase {
  /** The kind of field. */
  readonly type: 'string';
  /** The room that it takes. Leave it out if the field ends with its `terminator` or length. */
  readonly bits?: Size;
  /** Default `utf-8`. */
  readonly encoding?: Charset;
  /** The bytes that end the text. Text that fills its room needs none. */
  readonly terminator?: readonly number[];
  /** The width of a length that comes before the text: 8, 16, 24 or 32. */
  readonly lengthBits?: number;
  /** What that length counts. Default `bytes`. `either` is bits where bytes do not fit the packet. */
  readonly lengthUnit?: 'bytes' | 'bits' | 'either';
  /** Makes it reach to this many bits before the packet's end, whatever `bits` says. */
  readonly untilEnd?: number;
  /** Makes its value what the text spells, after any `labels`. */
  readonly spells?: 'integer' | 'float' | 'boolean';
  /** Whether zeros at the end are padding, to be dropped. */
  readonly zeroPadded?: boolean;
  /** Names for texts. A text without one stays as it is. */
  readonly labels?: readonly Label[];
}

/**
 * Bytes. If the bits do not fill them, the first byte is padded with zeros on the left.
 *
 * @group Fields
 */
export interface BinaryField extends FieldBase {
  /** The kind of field. */
  readonly type: 'binary';
  /** The size of one value. It is ignored if one of the members below settles that. */
  readonly bits: Size;
  /** The width of a count of bytes that comes first, and is no part of the value. */
  readonly lengthBits?: number;
  /** Makes it reach to this many bits before the packet's end. */
  readonly untilEnd?: number;
  /** Makes it a CCSDS unsegmented time that starts with its preamble. Its value is in seconds. */
  readonly timeCode?: 'cuc';
}

/**
 * Padding. It is left out of rows and encoded as zeros.
 *
 * @group Fields
 */
export interface FillField extends FieldBase {
  /** The kind of field. */
  readonly type: 'fill';
  /** Its size. */
  readonly bits: Size;
}

/**
 * One value of a packet, or one array of them.
 *
 * @group Fields
 */
export type Field = NumberField | StringField | BinaryField | FillField;

/**
 * Entries that are placed, left out or repeated together. It ends with its furthest entry.
 *
 * @group Fields
 */
export interface Group extends Placement {
  /** What it is, for messages. It is no part of its fields' names. */
  readonly name: string;
  /** What it holds, in the order stored. */
  readonly entries: readonly Entry[];
  /** Repeats it. Each field inside then gives a flat array of all its values. */
  readonly shape?: readonly Size[];
  /** The bits between one repeat and the next. */
  readonly gap?: Size;
  /** The room that it takes each time, if that can be more than its entries need. */
  readonly bits?: Size;
  /** Whether offsets from the `container` count from its start. */
  readonly isContainer?: boolean;
}

/**
 * A part of a container.
 *
 * @group Fields
 */
export type Entry = Field | Group;
