/**
 * The error class that every glast package throws.
 *
 * @groupDescription Catching
 * Tell an expected failure from a bug, and show it.
 * @groupDescription Throwing
 * For packages that report failures in the same way.
 *
 * @packageDocumentation
 */

/**
 * Where a fault lies and what led to it. Give whatever is known.
 *
 * @group Throwing
 */
export interface ErrorDetails {
  /** The number of the C status, where one is published. */
  readonly number?: number;
  /** The file that was being read or written. */
  readonly file?: string;
  /** The offset in bytes from the start of the input, after any decompression. */
  readonly offset?: number;
  /** The line of a text input, counted from 1. */
  readonly line?: number;
  /** The error that led to this one. */
  readonly cause?: unknown;
}

/**
 * An expected failure: bad input, a refused request, a limit reached. Its message is written for
 * the user, so show it without a stack trace.
 *
 * @typeParam Code - The status names that a package can report.
 * @group Catching
 */
export class GlastError<Code extends string = string> extends Error {
  /** The name of the class, as stack traces show it. */
  override readonly name: string = 'GlastError';
  /** The status name: the C one where the flight software has one. */
  readonly code: Code;
  /** What went wrong and what to do, without the place. */
  readonly detail: string;
  /** The number of the C status, where one is published. */
  readonly number: number | undefined;
  /** The file that was being read or written. */
  readonly file: string | undefined;
  /** The offset in bytes from the start of the input. */
  readonly offset: number | undefined;
  /** The line of a text input, counted from 1. */
  readonly line: number | undefined;

  /** The message is the place, when known, and then `detail`. */
  constructor(code: Code, detail: string, details: ErrorDetails = {}) {
    const place = describePlace(details);
    super(place ? `${place}: ${detail}` : detail, 'cause' in details ? details : undefined);
    this.code = code;
    this.detail = detail;
    this.number = details.number;
    this.file = details.file;
    this.offset = details.offset;
    this.line = details.line;
  }
}

/**
 * Spells out a place for a message, such as `run.ebf, offset 4096`. Empty if nothing is known.
 *
 * @group Throwing
 */
export function describePlace({ file, line, offset }: ErrorDetails): string {
  const parts: string[] = [];
  if (file !== undefined) parts.push(file);
  if (line !== undefined) parts.push(`line ${line}`);
  if (offset !== undefined) parts.push(`offset ${offset}`);
  return parts.join(', ');
}

/**
 * Tells whether a caught value is a {@link GlastError}, with the status `code` if one is given.
 *
 * @group Catching
 */
export function isGlastError<Code extends string = string>(
  error: unknown,
  code?: Code,
): error is GlastError<Code> {
  return error instanceof GlastError && (code === undefined || error.code === code);
}

/**
 * The message of any caught value.
 *
 * @group Catching
 */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/**
 * Gives `value` back if it is a whole number from `least` to `most`.
 *
 * @throws A `RangeError` that names it otherwise. That is a slip in a program, not bad input.
 * @group Throwing
 */
export function checkRange(name: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new RangeError(`${name} must be a whole number from ${least} to ${most}, not ${value}`);
}

/**
 * Whether a callback has given something to wait for.
 *
 * @group Throwing
 */
export function isPromiseLike<Result>(
  value: Result | PromiseLike<Result>,
): value is PromiseLike<Result> {
  return typeof (value as PromiseLike<Result> | undefined)?.then === 'function';
}
