import { quote, TimeError } from './error.js';
import { taiToUnix, unixToTai } from './leap-seconds.js';
import {
  formatFraction,
  formatMissionTime,
  MISSION_EPOCH_TAI,
  type MissionTime,
  missionTime,
  parseFraction,
  roundTime,
} from './mission-time.js';

const EARLIEST = Date.parse('0000-01-01T00:00:00Z') / 1000;
const LATEST = Date.parse('9999-12-31T23:59:59Z') / 1000;

/**
 * Writes a mission time as UTC with `digits` decimals, such as `2008-07-11T12:56:33.844126Z`. A leap
 * second shows as `23:59:60`.
 *
 * @throws {@link TimeError} `TIME_RANGE` outside the years 0 to 9999.
 * @group Read and write times
 */
export function formatUtc(time: MissionTime, digits = 6): string {
  const { seconds, nanoseconds } = roundTime(time, digits);
  const { unixSeconds, leap } = taiToUnix(seconds + MISSION_EPOCH_TAI);
  if (unixSeconds < EARLIEST || unixSeconds > LATEST) {
    throw new TimeError(
      'TIME_RANGE',
      `mission time ${formatMissionTime(time, 0)} is outside the years 0 to 9999; check that it is in seconds`,
    );
  }
  const text = new Date(unixSeconds * 1000).toISOString();
  const second = leap ? '60' : text.slice(17, 19);
  return `${text.slice(0, 17)}${second}${formatFraction(nanoseconds, digits)}Z`;
}

const DATE = String.raw`(?<year>\d{4})(?:[-/](?<month>\d\d?)[-/](?<day>\d\d?)|[-:/](?<dayOfYear>\d{3}))`;
const CLOCK = String.raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<decimals>\d+))?)?`;
const ZONE = String.raw`(?:Z|UTC?|GMT|(?<sign>[+-])(?<zoneHour>[01]\d|2[0-3])(?::?(?<zoneMinute>[0-5]\d))?)`;
const UTC = new RegExp(
  String.raw`^${DATE}(?:(?:[T:]|\s+)${CLOCK}(?:\s*${ZONE})?|\s*(?:Z|UTC))?$`,
  'i',
);
const COMPACT = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)/i;

/**
 * Reads a date as mission time. It takes `2008-07-11T12:56:33.844126Z`, a space for the `T`, a day of
 * the year (`2008-193`), the compact `20080711T125633`, and a zone such as `+02:00`. With no zone it is
 * UTC; with no clock, midnight.
 *
 * @throws {@link TimeError} `TIME_SYNTAX` for other text; `TIME_RANGE` for a day or second that never
 * was, such as `23:59:60` on a day with no leap second.
 * @group Read and write times
 */
export function parseUtc(text: string): MissionTime {
  const fields = UTC.exec(text.trim().replace(COMPACT, '$1-$2-$3T$4:$5:$6'))?.groups;
  if (!fields) {
    throw new TimeError(
      'TIME_SYNTAX',
      `${quote(text)} is not a date; write it like 2008-07-11T12:56:33.844126Z, year first`,
    );
  }
  const refuse = (why: string): TimeError => new TimeError('TIME_RANGE', `${quote(text)}: ${why}`);
  const field = (name: string): number => Number(fields[name] ?? 0);

  const date = new Date(0);
  const month = fields.month === undefined ? 0 : field('month') - 1;
  date.setUTCFullYear(field('year'), month, Number(fields.day ?? fields.dayOfYear));
  const monthKept = fields.month === undefined || date.getUTCMonth() === month;
  if (!monthKept || date.getUTCFullYear() !== field('year')) throw refuse('there is no such day');
  if (field('hour') > 23 || field('minute') > 59 || field('second') > 60) {
    throw refuse('there is no such time of day');
  }

  const zone = (fields.sign === '-' ? -1 : 1) * (60 * field('zoneHour') + field('zoneMinute'));
  const minute = date.getTime() / 1000 + 60 * (60 * field('hour') + field('minute') - zone);
  const tai = unixToTai(minute) + field('second');
  if (field('second') === 60 && !taiToUnix(tai).leap) {
    throw refuse('no leap second is known at the end of that minute');
  }
  return missionTime(tai - MISSION_EPOCH_TAI, parseFraction(fields.decimals ?? ''));
}
