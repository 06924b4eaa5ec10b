import { NmsgError } from './error.js';

export const LOOPBACK = '127.0.0.1';
/** The longest delay that a timer holds, and the longest data that a message holds. */
const LARGEST = 2 ** 31 - 1;

/** Checks a whole-number setting. */
export function wholeNumber(name: string, value: number, least: number, most = LARGEST): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new NmsgError(
    'NMSG_INVDARG',
    `${name} must be a whole number from ${least} to ${most}, not ${value}.`,
  );
}

/** Checks a time in milliseconds. `Infinity` becomes `undefined`: there is no limit. */
export function duration(name: string, value: number): number | undefined {
  if (value === Infinity) return undefined;
  if (value >= 0 && value <= LARGEST) return Math.max(value, 1);
  throw new NmsgError(
    'NMSG_INVDARG',
    `${name} must be 0 to ${LARGEST} milliseconds or Infinity, not ${value}.`,
  );
}

/** Spells an address for a message, with an IPv6 host in brackets. */
export function describeAddress(host: string, port: number): string {
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}
