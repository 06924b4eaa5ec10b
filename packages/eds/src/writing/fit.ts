import { EbfError } from '../error.js';

export function unwritable(detail: string): EbfError {
  return new EbfError('EBF_UNWRITABLE', `cannot write the event: ${detail}.`);
}

/** Returns `value` if it is a whole number below `limit`, so that no field spills into the next. */
export function fit(name: string, value: number, limit: number): number {
  if (value >>> 0 === value && value < limit) return value;
  throw unwritable(`${name} must be a whole number from 0 to ${limit - 1}, not ${value}`);
}
