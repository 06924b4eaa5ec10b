import { GlastError } from '@glast/status';

/**
 * What went wrong.
 *
 * - `FIELDS_DEFINITION`: the definition is malformed or contradicts itself.
 * - `FIELDS_UNSUPPORTED`: it uses a feature that would change a value and is not supported.
 * - `FIELDS_LIMIT`: one of the {@link LIMITS} is passed.
 * - `FIELDS_CHOICE`: the caller has to choose a root, an APID or a container, or chose a wrong one.
 * - `FIELDS_PACKET`: a packet does not fit its definition.
 * - `FIELDS_VALUE`: a value cannot be encoded.
 *
 * @group Errors and limits
 */
export type FieldsStatus =
  | 'FIELDS_DEFINITION'
  | 'FIELDS_UNSUPPORTED'
  | 'FIELDS_LIMIT'
  | 'FIELDS_CHOICE'
  | 'FIELDS_PACKET'
  | 'FIELDS_VALUE';

/**
 * A definition, a packet or a value was refused.
 *
 * @group Errors and limits
 */
export class FieldsError extends GlastError<FieldsStatus> {
  /** The name of the class. */
  override readonly name: string = 'FieldsError';
}

/**
 * A place in a definition.
 *
 * @group Errors and limits
 */
export interface Place {
  /** The file. */
  readonly file?: string;
  /** The line. */
  readonly line?: number;
}

/**
 * Why a part of a definition cannot be used. It is a {@link FieldsError} as plain data.
 *
 * @group Errors and limits
 */
export interface Problem extends Place {
  /** The kind of cause. */
  readonly code: FieldsStatus;
  /** The cause, and what to do. */
  readonly detail: string;
}

export function errorOf({ code, detail, file, line }: Problem): FieldsError {
  return new FieldsError(code, detail, { file, line });
}

export function problemOf({ code, detail, file, line }: FieldsError): Problem {
  return { code, detail, file, line };
}

/** Does some work, and gives the error that it ends with, if any. A limit is never passed over. */
export function attempt(work: () => unknown): FieldsError | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof FieldsError && error.code !== 'FIELDS_LIMIT') return error;
    throw error;
  }
}

/**
 * The bounds that keep a hostile definition from exhausting time or memory.
 *
 * @group Errors and limits
 */
export const LIMITS = {
  /** Bytes in the files of a definition, after any decompression. */
  definitionBytes: 64 * 2 ** 20,
  /** Elements in its XTCE files, counting those of an included file each time. */
  elements: 1_000_000,
  /** Fields in a definition, counting those of an included container each time. */
  fields: 200_000,
  /** Levels of XML elements, of inheritance or inclusion, and of calibrations that test one another. */
  depth: 100,
  /** Levels of groups, which included containers, aggregates and repeats make. */
  groupDepth: 400,
  /** Bytes that one packet decodes to, counting 8 for a number and 64 more than its size for others. */
  decodedBytes: 16 * 2 ** 20,
  /** Bits in an integer. */
  integerBits: 524_288,
} as const;

/** Lists names in a message, cutting a long list short. */
export function listNames(names: readonly (string | number | null)[]): string {
  const shown = names.slice(0, 8).join(', ');
  return names.length > 8 ? `${shown} and ${names.length - 8} more` : shown;
}

/** The error for a field that a packet cannot hold. */
export function misfit(field: string, problem: string): FieldsError {
  return new FieldsError('FIELDS_PACKET', `field ${field} ${problem}`);
}
