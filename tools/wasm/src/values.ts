/** Code in WebAssembly's text format. That of a value has no effects, and may be used many times. */
export type Code = string;

export type WasmType = 'i32' | 'i64' | 'f64';

/** A number, or a boolean as 0 or 1. */
export interface Scalar {
  /** It is a whole number from −2^bits to below 2^bits, or anything if this is {@link FRACTIONAL}. */
  readonly bits: number;
  /** Its exact value, in the type that {@link typeOf} gives. */
  readonly code: Code;
  /** The `i32` that `value | 0` gives, which often takes less work. */
  readonly low: Code;
  readonly constant?: number;
  /** If its low bits are a sum, its terms. A load or a store can add the constant for nothing. */
  readonly sum?: readonly [low: Code, constant: number];
}

/** Anything else. Objects are made before compiling, so nearly always it is known which one. */
export interface Reference {
  /** The thing itself; or, with a pointer, one of the same shape. */
  readonly thing: unknown;
  /** Its place in the image, where that is known only at run time. */
  readonly pointer?: Code;
}

export type Value = Scalar | Reference;

export const INT32 = 31;
export const INT53 = 53;
export const FRACTIONAL = Infinity;

export const NOTHING: Reference = { thing: undefined };

/** Something that a kernel cannot do. */
export class Refusal extends Error {}

export function isScalar(value: Value): value is Scalar {
  return 'bits' in value;
}

export function asScalar(value: Value): Scalar {
  if (isScalar(value)) return value;
  throw new Refusal('a number or a boolean is needed');
}

/** The narrowest type that gives what JavaScript would. */
export function typeOf(bits: number): WasmType {
  return bits <= INT32 ? 'i32' : bits <= INT53 ? 'i64' : 'f64';
}

/** The most bits that a variable of the same type can come to hold. */
export function roomFor(bits: number): number {
  return { i32: INT32, i64: INT53, f64: FRACTIONAL }[typeOf(bits)];
}

export function scalar(bits: number, code: Code, low?: Code): Scalar {
  const type = typeOf(bits);
  const whole = type === 'f64' ? `(i64.trunc_sat_f64_s ${code})` : code;
  return { bits, code, low: type === 'i32' ? code : (low ?? `(i32.wrap_i64 ${whole})`) };
}

export function unsigned(low: Code): Scalar {
  return scalar(32, `(i64.extend_i32_u ${low})`, low);
}

export function known(thing: number | boolean): Scalar;
export function known(thing: unknown): Value;
export function known(thing: unknown): Value {
  if (typeof thing !== 'number' && typeof thing !== 'boolean') return { thing };
  const constant = Number(thing);
  let bits = Number.isSafeInteger(constant) ? 0 : FRACTIONAL;
  while (bits < INT53 && (constant >= 2 ** bits || constant < -(2 ** bits))) bits++;
  const text = String(constant).replace('Infinity', 'inf').replace('NaN', 'nan');
  const code = `(${typeOf(bits)}.const ${text})`;
  return { bits, code, low: `(i32.const ${constant | 0})`, constant };
}

/** A scalar in a type at least as wide as its own. */
export function widened({ bits, code }: Scalar, type: WasmType): Code {
  const own = typeOf(bits);
  if (own === type) return code;
  return type === 'f64' ? `(f64.convert_${own}_s ${code})` : `(i64.extend_i32_s ${code})`;
}

/** Whether a value counts as true: 0 or 1. */
export function truthOf(value: Value): Scalar {
  if (!isScalar(value)) return known(Boolean(value.thing));
  if (value.constant !== undefined) return known(value.constant !== 0);
  const type = typeOf(value.bits);
  return scalar(1, `(${type}.ne ${value.code} (${type}.const 0))`);
}
