import { GlastError } from '@glast/status';

/**
 * Why a time was refused: it is not written as one, or no such instant exists.
 *
 * @group Read and write times
 */
export type TimeStatus = 'TIME_SYNTAX' | 'TIME_RANGE';

/**
 * A time that cannot be read or converted.
 *
 * @group Read and write times
 */
export class TimeError extends GlastError<TimeStatus> {
  /** The name of the class, as stack traces show it. */
  override readonly name: string = 'TimeError';
}

const LONGEST_QUOTE = 48;

export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}
