import {
  MISSION_EPOCH_TAI,
  type MissionTime,
  missionTime,
  parseUtc,
  taiToUnix,
  unixToTai,
} from '@glast/time';

/**
 * The instant at which a clock reads zero.
 *
 * @group Time codes
 */
export interface Epoch {
  /** A date, with a time of day if that is not midnight. */
  readonly date: string;
  /**
   * The time scale of `date`. On `'utc'`, `'tai'` and `'tt'` the clock counts every second; on
   * `'unix'` the date is UTC and the clock leaves leap seconds out.
   */
  readonly scale: 'utc' | 'tai' | 'tt' | 'unix';
}

/**
 * Epochs in common use.
 *
 * @group Time codes
 */
export const EPOCHS: Readonly<Record<'ccsds' | 'unix' | 'gps' | 'j2000' | 'fermi', Epoch>> = {
  ccsds: { date: '1958-01-01', scale: 'tai' },
  unix: { date: '1970-01-01', scale: 'unix' },
  gps: { date: '1980-01-06', scale: 'utc' },
  j2000: { date: '2000-01-01T12:00', scale: 'tt' },
  fermi: { date: '2001-01-01', scale: 'utc' },
};

/** Whether an epoch is the one that the standard recommends, however its date is spelt. */
export function isStandardEpoch({ date, scale }: Epoch = EPOCHS.ccsds): boolean {
  if (scale !== EPOCHS.ccsds.scale) return false;
  const { seconds, nanoseconds } = since(parseUtc(date), parseUtc(EPOCHS.ccsds.date));
  return seconds === 0 && nanoseconds === 0;
}

const TT_MINUS_TAI_NANOSECONDS = 32_184_000_000;

/** An instant on the UTC calendar. In a leap second, `seconds` is that of 23:59:59. */
export interface CalendarTime extends MissionTime {
  readonly leap: boolean;
}

/** Counts seconds from 1970 in days of 86,400. */
export function toCalendar({ seconds, nanoseconds }: MissionTime): CalendarTime {
  const { unixSeconds, leap } = taiToUnix(seconds + MISSION_EPOCH_TAI);
  return { seconds: unixSeconds, nanoseconds, leap };
}

export function fromCalendar({ seconds, nanoseconds }: MissionTime): MissionTime {
  return { seconds: unixToTai(seconds) - MISSION_EPOCH_TAI, nanoseconds };
}

export function later(time: MissionTime, by: MissionTime): MissionTime {
  return missionTime(time.seconds + by.seconds, time.nanoseconds + by.nanoseconds);
}

export function since(time: MissionTime, origin: MissionTime): MissionTime {
  return missionTime(time.seconds - origin.seconds, time.nanoseconds - origin.nanoseconds);
}

/** Converts between instants and the readings of a clock. */
export class Clock {
  /** The epoch's date as written, on the calendar. */
  readonly calendarOrigin: MissionTime;
  /** Absent if the clock follows the calendar. */
  readonly #origin: MissionTime | undefined;

  constructor({ date, scale }: Epoch) {
    const utc = parseUtc(date);
    this.calendarOrigin = toCalendar(utc);
    const tai = missionTime(this.calendarOrigin.seconds - MISSION_EPOCH_TAI, utc.nanoseconds);
    const tt = since(tai, missionTime(0, TT_MINUS_TAI_NANOSECONDS));
    this.#origin = { utc, tai, tt, unix: undefined }[scale];
  }

  instantAt(reading: MissionTime): MissionTime {
    if (this.#origin) return later(this.#origin, reading);
    return fromCalendar(later(this.calendarOrigin, reading));
  }

  readingAt(instant: MissionTime): MissionTime {
    if (this.#origin) return since(instant, this.#origin);
    return since(toCalendar(instant), this.calendarOrigin);
  }
}
