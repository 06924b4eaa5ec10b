import { quote, TimeError } from './error.js';
import { taiToUnix, unixToTai } from './leap-seconds.js';

/**
 * Mission elapsed time (MET): every second since 2001-01-01 00:00:00 UTC, leap seconds included.
 * It comes in two parts because one double resolves today's MET only to 119 ns, over two ticks.
 *
 * @group Read and write times
 */
export interface MissionTime {
  /** Whole seconds, rounded down. Negative before 2001. */
  readonly seconds: number;
  /** Nanoseconds after that, 0 to 999,999,999. */
  readonly nanoseconds: number;
}

/**
 * The mission epoch in Unix time. Subtracting it from a Unix time gives MET only until the end of
 * 2005; {@link unixToMission} counts the leap seconds too.
 *
 * @remarks C: `SA_OFFSET`, `EFC_timeOffset`
 * @group Leap seconds and epochs
 */
export const MISSION_EPOCH = 978_307_200;

/**
 * The mission epoch in seconds since 1970-01-01 00:00:00 TAI.
 *
 * @group Leap seconds and epochs
 */
export const MISSION_EPOCH_TAI: number = unixToTai(MISSION_EPOCH);

/**
 * The mission epoch in GPS seconds.
 *
 * @group Leap seconds and epochs
 */
export const MISSION_EPOCH_GPS = 662_342_413;

const NANOSECONDS = 1e9;
const DAY = 86_400;
// 2001-01-01 00:01:04.184 TT
const EPOCH_DAY = 51_910;
const EPOCH_SECONDS_TT = 64.184;

/**
 * Builds a time from seconds, which may have a fraction, and any number of nanoseconds.
 *
 * @group Calculate with times
 */
export function missionTime(seconds: number, nanoseconds = 0): MissionTime {
  const whole = Math.floor(seconds);
  const rest = Math.round((seconds - whole) * NANOSECONDS + nanoseconds);
  const carry = Math.floor(rest / NANOSECONDS);
  if (!Number.isSafeInteger(whole + carry)) {
    throw new TimeError('TIME_RANGE', `${seconds} s and ${nanoseconds} ns is not a usable time`);
  }
  // Adding zero turns -0 into 0.
  return { seconds: whole + carry + 0, nanoseconds: rest - carry * NANOSECONDS + 0 };
}

/**
 * A time as one number, for plots and rates.
 *
 * @group Calculate with times
 */
export function toSeconds({ seconds, nanoseconds }: MissionTime): number {
  return seconds + nanoseconds / NANOSECONDS;
}

/**
 * The seconds from one time to another, without the rounding of {@link toSeconds}.
 *
 * @group Calculate with times
 */
export function secondsBetween(from: MissionTime, to: MissionTime): number {
  return to.seconds - from.seconds + (to.nanoseconds - from.nanoseconds) / NANOSECONDS;
}

/**
 * Converts Unix time, such as `Date.now() / 1000`, to mission time.
 *
 * @group Calculate with times
 */
export function unixToMission(unixSeconds: number): MissionTime {
  const { seconds, nanoseconds } = missionTime(unixSeconds);
  return { seconds: unixToTai(seconds) - MISSION_EPOCH_TAI, nanoseconds };
}

/**
 * Converts mission time to Unix time, in which a leap second repeats 23:59:59.
 *
 * @group Calculate with times
 */
export function missionToUnix({ seconds, nanoseconds }: MissionTime): number {
  return taiToUnix(seconds + MISSION_EPOCH_TAI).unixSeconds + nanoseconds / NANOSECONDS;
}

/**
 * The modified Julian date in Terrestrial Time, as Fermi's science files count it.
 *
 * @group Calculate with times
 */
export function modifiedJulianDate(time: MissionTime): number {
  return EPOCH_DAY + (toSeconds(time) + EPOCH_SECONDS_TT) / DAY;
}

/**
 * Rounds to `digits` decimals of a second, 0 to 9. A half goes to the later time.
 *
 * @group Calculate with times
 */
export function roundTime({ seconds, nanoseconds }: MissionTime, digits: number): MissionTime {
  if (!Number.isInteger(digits) || digits < 0 || digits > 9) {
    throw new RangeError(`expected 0 to 9 digits, got ${digits}`);
  }
  const unit = 10 ** (9 - digits);
  return missionTime(seconds, Math.round(nanoseconds / unit) * unit);
}

/** The point and first `digits` decimals of a fraction of a second. */
export function formatFraction(nanoseconds: number, digits: number): string {
  return digits === 0 ? '' : `.${String(nanoseconds).padStart(9, '0').slice(0, digits)}`;
}

/** The nanoseconds in the decimals of a second, rounded. */
export function parseFraction(decimals: string): number {
  return Math.round(Number(decimals.slice(0, 10).padEnd(10, '0')) / 10);
}

/**
 * Writes mission seconds with `digits` decimals, such as `237473794.844126`.
 *
 * @group Read and write times
 */
export function formatMissionTime(time: MissionTime, digits = 6): string {
  const rounded = roundTime(time, digits);
  const negative = rounded.seconds < 0;
  const size = negative ? missionTime(-rounded.seconds, -rounded.nanoseconds) : rounded;
  return `${negative ? '-' : ''}${size.seconds}${formatFraction(size.nanoseconds, digits)}`;
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,2}))?$/i;

/**
 * Tells whether text is a decimal number, and so mission seconds rather than a date.
 *
 * @group Read and write times
 */
export function isMissionSeconds(text: string): boolean {
  return DECIMAL.test(text.trim());
}

/**
 * Reads mission seconds, such as `237473794.844126` or `2.4e8`, exactly to the nanosecond.
 *
 * @throws {@link TimeError} if the text is not a decimal number.
 * @group Read and write times
 */
export function parseMissionTime(text: string): MissionTime {
  const match = DECIMAL.exec(text.trim());
  if (!match) {
    throw new TimeError(
      'TIME_SYNTAX',
      `${quote(text)} is not mission seconds; write them like 237473794.844126, with a point and no separators`,
    );
  }
  const [, sign, whole = '', decimals = '', exponent = '0'] = match;
  // The point is moved in the text, because arithmetic would round.
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + decimals).padEnd(point, '0');
  const seconds = Number(digits.slice(0, Math.max(0, point)));
  const nanoseconds = parseFraction(digits.slice(Math.max(0, point)));
  if (!Number.isSafeInteger(seconds + 1)) {
    throw new TimeError('TIME_RANGE', `${quote(text)} is too large for mission seconds`);
  }
  return sign === '-' ? missionTime(-seconds, -nanoseconds) : missionTime(seconds, nanoseconds);
}
