/** A field that comes earlier in the same packet. */
export interface FieldReference {
  /** Its name. */
  readonly field: string;
  /** Whether to take its value before labels and calibration. Default false. */
  readonly raw?: boolean;
}

/** How a {@link Comparison} compares. */
export type Operator = '==' | '!=' | '<' | '<=' | '>' | '>=';

/** Compares a field with a constant or with another field. */
export interface Comparison extends FieldReference {
  /** Default `==`. */
  readonly operator?: Operator;
  /** Text is read as whatever the field holds: a number, a label, a boolean or hex bytes. */
  readonly value: number | bigint | boolean | string | FieldReference;
}

/** Conditions joined by "and". */
export interface AllOf {
  /** Every one must hold. */
  readonly all: readonly Condition[];
}

/** Conditions joined by "or". */
export interface AnyOf {
  /** At least one must hold. */
  readonly any: readonly Condition[];
}

/** A test on the fields decoded so far. */
export type Condition = Comparison | AllOf | AnyOf;

/** A size of `slope × field + intercept`. */
export interface LinearSize extends FieldReference {
  /** Default 1. */
  readonly slope?: number;
  /** Default 0. */
  readonly intercept?: number;
}

/** One row of a size table. */
export interface SizeCase {
  /** When the row applies. */
  readonly when: Condition;
  /** The size that it gives. */
  readonly size: number;
}

/** A count of bits or elements: fixed, worked out from a field, or the first case that holds. */
export type Size = number | LinearSize | readonly SizeCase[];

/** `coefficient × raw ** exponent`. */
export interface Term {
  /** The factor. */
  readonly coefficient: number;
  /** The power of the raw value. */
  readonly exponent: number;
}

/** A sum of terms. */
export interface Polynomial {
  /** A bare number is the coefficient of the power at its index: `[-40, 0.5]` is 0.5 × raw − 40. */
  readonly polynomial: readonly (number | Term)[];
}

/** Interpolation between points. */
export interface Spline {
  /** The points, in any order. */
  readonly spline: readonly (readonly [raw: number, calibrated: number])[];
  /** 0 for steps, 1 for straight lines. Default 1. */
  readonly order?: 0 | 1;
  /** Whether to go on past the outer points. If not, a value outside them gives NaN. */
  readonly extrapolate?: boolean;
}

/** Turns a raw number into a physical one. */
export type Calibration = Polynomial | Spline;

/** A calibration that applies to some packets only. */
export interface ContextCalibration {
  /** When it applies. It may test the raw value of the field itself. */
  readonly when: Condition;
  /** The calibration to use then. */
  readonly calibration: Calibration;
}

/** A raw value, the last of its range if it has one, and the name that it stands for. */
export type Label =
  | readonly [value: number | bigint | string, label: string]
  | readonly [first: number | bigint, label: string, last: number | bigint];

/** `big`, `little`, or the significance of each stored byte: `[3, 2, 1, 0]` is big-endian. */
export type ByteOrder = 'big' | 'little' | readonly number[];

/** What every field has. */
export interface FieldBase {
  /** Any text. If two fields of a packet share a name, rows hold the later one. */
  readonly name: string;
  /** Where it starts, in bits from `offsetFrom`. Without it the field follows the one before. */
  readonly offset?: number;
  /** The start of the packet (the default), the end of the field before, or a field's start. */
  readonly offsetFrom?: 'packet' | 'previous' | FieldReference;
  /**
   * Makes it an array, flat in rows, with the last dimension varying fastest. `expand` takes what
   * the later fields of the container leave.
   */
  readonly shape?: readonly Size[] | 'expand';
  /** The field is in the packet only if this holds. Otherwise its value is null. */
  readonly when?: Condition;
  /** The unit of its converted value. */
  readonly unit?: string;
  /** What it means. */
  readonly description?: string;
  /** The line of the definition file that gave it, for messages. */
  readonly line?: number;
}

/** What integers and floats share. Labels come before `boolean`, and that before calibration. */
export interface NumberFieldBase extends FieldBase {
  /** The width of one value. */
  readonly bits: number;
  /** Default `big`. Any other needs a whole number of bytes. */
  readonly byteOrder?: ByteOrder;
  /** Names for raw values. A value without one stays a number. */
  readonly labels?: readonly Label[];
  /** Whether to give false for zero and true for all else. */
  readonly boolean?: boolean;
  /** The calibration, unless one of `contextCalibrations` applies. */
  readonly calibration?: Calibration;
  /** The first whose condition holds is used. */
  readonly contextCalibrations?: readonly ContextCalibration[];
}

/** An unsigned integer: a `number` up to 53 bits, and a `bigint` above. */
export interface UnsignedField extends NumberFieldBase {
  /** The kind of field. */
  readonly type: 'uint';
  /** Plain binary (the default), or a decimal digit in each byte or in each half byte. */
  readonly encoding?: 'binary' | 'bcd' | 'packedBcd';
}

/** A signed integer: a `number` up to 53 bits, and a `bigint` above. */
export interface SignedField extends NumberFieldBase {
  /** The kind of field. */
  readonly type: 'int';
  /** Default `twosComplement`. */
  readonly encoding?: 'twosComplement' | 'onesComplement' | 'signMagnitude';
}

/** A floating-point number. */
export interface FloatField extends NumberFieldBase {
  /** The kind of field. */
  readonly type: 'float';
  /** IEEE 754 (the default) of 16, 32 or 64 bits, or MIL-STD-1750A of 32 or 48. */
  readonly encoding?: 'ieee754' | 'mil1750a';
}

/** Any field that holds a number. */
export type NumberField = UnsignedField | SignedField | FloatField;

/** How text is stored. Plain `utf-16` and `utf-32` follow a byte-order mark, or are big-endian. */
export type Charset =
  'utf-8' | 'us-ascii' | 'iso-8859-1' | 'windows-1252' | `utf-${16 | 32}${'' | 'be' | 'le'}`;

/** Text. Its raw value is all the bytes of the field. */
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
  /** What that length counts. Default `bytes`. */
  readonly lengthUnit?: 'bytes' | 'bits';
  /** Whether zeros at the end are padding, to be dropped. */
  readonly zeroPadded?: boolean;
  /** Names for texts. A text without one stays as it is. */
  readonly labels?: readonly Label[];
}

/** Bytes. If the bits do not fill them, the first byte is padded with zeros on the left. */
export interface BinaryField extends FieldBase {
  /** The kind of field. */
  readonly type: 'binary';
  /** The size of one value. */
  readonly bits: Size;
}

/** Padding. It is left out of rows and encoded as zeros. */
export interface FillField extends FieldBase {
  /** The kind of field. */
  readonly type: 'fill';
  /** Its size. */
  readonly bits: Size;
}

/** One value of a packet, or one array of them. */
export type Field = NumberField | StringField | BinaryField | FillField;

/** A run of fields, which may continue another container's. */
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
  /** What it holds. */
  readonly description?: string;
  /** The line of the definition file that gave it, for messages. */
  readonly line?: number;
}

/** One decoded value. */
export type Scalar = number | bigint | boolean | string | Uint8Array;

/** What a row holds for a field: null if the field's condition leaves it out. */
export type Value = Scalar | Scalar[] | null;

/** The fields of a packet, and the last container that it reached. */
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
 */
export interface Definition<Converted extends Content = Content, Raw extends Content = Content> {
  /** Every container, in any order. */
  readonly containers: readonly Container[];
  /** The container where decoding starts. */
  readonly root: string | null;
  /** Where its first field starts: 0 if it lists the primary header, 48 if not. */
  readonly startBit: number;
  /** The only APID that it describes, if its conditions do not say. */
  readonly apid?: number;
  /** The file that it came from, for messages. */
  readonly file?: string;
  /** Carries the row types for the compiler. It never has a value. */
  readonly types?: readonly [Converted, Raw];
}
