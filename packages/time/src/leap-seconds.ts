/**
 * A step of UTC against atomic time.
 *
 * @group Leap seconds and epochs
 */
export interface LeapSecond {
  /** The Unix time of the midnight from which the offset holds. */
  readonly unixSeconds: number;
  /** TAI minus UTC from then on, in seconds. */
  readonly taiMinusUtc: number;
}

const FIRST_OFFSET = 10;

// IERS Bulletin C. Each month named here began right after a second 23:59:60, but for the first.
const STEPS = `
  1972-01 1972-07 1973-01 1974-01 1975-01 1976-01 1977-01 1978-01 1979-01 1980-01
  1981-07 1982-07 1983-07 1985-07 1988-01 1990-01 1991-01 1992-07 1993-07 1994-07
  1996-01 1997-07 1999-01 2006-01 2009-01 2012-07 2015-07 2017-01`;

/**
 * Every value of TAI minus UTC since 1972, oldest first.
 *
 * @group Leap seconds and epochs
 */
export const LEAP_SECONDS: readonly LeapSecond[] = STEPS.trim()
  .split(/\s+/)
  .map((month, index) => ({
    unixSeconds: Date.parse(`${month}-01T00:00:00Z`) / 1000,
    taiMinusUtc: FIRST_OFFSET + index,
  }));

/**
 * TAI minus UTC at a Unix time. Before 1972, when UTC had no leap seconds, it is taken as 10.
 *
 * @group Leap seconds and epochs
 */
export function taiMinusUtc(unixSeconds: number): number {
  for (let index = LEAP_SECONDS.length - 1; index > 0; index--) {
    if (unixSeconds >= LEAP_SECONDS[index]!.unixSeconds) return FIRST_OFFSET + index;
  }
  return FIRST_OFFSET;
}

/**
 * A second of UTC. Unix time alone cannot name 23:59:60.
 *
 * @group Leap seconds and epochs
 */
export interface UtcSecond {
  /** Unix time. During a leap second it repeats 23:59:59. */
  readonly unixSeconds: number;
  /** Whether this is 23:59:60. */
  readonly leap: boolean;
}

/**
 * Converts Unix time to seconds since 1970-01-01 00:00:00 TAI, a count with no gaps.
 *
 * @group Leap seconds and epochs
 */
export function unixToTai(unixSeconds: number): number {
  return unixSeconds + taiMinusUtc(unixSeconds);
}

/**
 * Converts seconds since 1970-01-01 00:00:00 TAI to UTC.
 *
 * @group Leap seconds and epochs
 */
export function taiToUnix(taiSeconds: number): UtcSecond {
  for (let index = LEAP_SECONDS.length - 1; index > 0; index--) {
    const step = LEAP_SECONDS[index]!;
    const unixSeconds = taiSeconds - step.taiMinusUtc;
    if (unixSeconds >= step.unixSeconds - 1) {
      return { unixSeconds, leap: unixSeconds < step.unixSeconds };
    }
  }
  return { unixSeconds: taiSeconds - FIRST_OFFSET, leap: false };
}
