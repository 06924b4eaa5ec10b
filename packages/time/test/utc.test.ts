import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as time from '../src/index.js';

const { formatMissionTime, formatUtc, missionTime, parseMissionTime, parseUtc } = time;
const times = fc.record({
  seconds: fc.integer({ min: -2e9, max: 2e9 }),
  nanoseconds: fc.nat(999_999_999),
});

describe('leap seconds', () => {
  it('run from 10 in 1972 to 37 in 2017', () => {
    expect(time.LEAP_SECONDS[0]).toEqual({ unixSeconds: 63_072_000, taiMinusUtc: 10 });
    expect(time.LEAP_SECONDS.at(-1)).toEqual({ unixSeconds: 1_483_228_800, taiMinusUtc: 37 });
    expect(time.taiMinusUtc(0)).toBe(10);
  });

  it.each(time.LEAP_SECONDS.slice(1))('put one second before $unixSeconds', ({ unixSeconds }) => {
    const after = time.unixToTai(unixSeconds);
    expect([-2, -1, 0].map((step) => time.taiToUnix(after + step))).toEqual([
      { unixSeconds: unixSeconds - 1, leap: false },
      { unixSeconds: unixSeconds - 1, leap: true },
      { unixSeconds, leap: false },
    ]);
  });

  it('place the GPS epoch', () => {
    expect(parseUtc('1980-01-06').seconds).toBe(-time.MISSION_EPOCH_GPS);
  });
});

describe('UTC', () => {
  it('rounds into and out of a leap second', () => {
    expect(formatUtc(missionTime(504_921_603, 999_999_600))).toBe('2016-12-31T23:59:60.000000Z');
    expect(formatUtc(missionTime(504_921_604, 999_999_600))).toBe('2017-01-01T00:00:00.000000Z');
  });

  it.each([
    '2008-07-11T12:56:33.5Z',
    ' 2008-07-11 12:56:33,5 utc ',
    '2008/7/11 12:56:33.5',
    '2008-193t12:56:33.5z',
    '2008:193:12:56:33.500',
    '2008-07-11T14:56:33.5+02:00',
    '2008-07-11T07:26:33.5-0530',
  ])('reads %j', (text) => {
    expect(parseUtc(text)).toEqual({ seconds: 237_473_794, nanoseconds: 5e8 });
  });

  it('finds a leap second in another zone', () => {
    expect(parseUtc('2017-01-01T00:59:60+01:00').seconds).toBe(504_921_604);
  });

  it.each([
    ['2009-02-29', 'no such day'],
    ['2009-366', 'no such day'],
    ['2009-13-01', 'no such day'],
    ['2009-01-01T24:00', 'no such time'],
    ['2009-12-31T23:59:60Z', 'no leap second'],
    ['11/07/2008', 'year first'],
  ])('refuses %s', (text, why) => {
    expect(() => parseUtc(text)).toThrow(why);
  });

  it('refuses a time beyond the year 9999', () => {
    expect(() => formatUtc(missionTime(3e11))).toThrow(time.TimeError);
  });

  it('gives back any time to the nanosecond', () => {
    fc.assert(fc.property(times, (at) => void expect(parseUtc(formatUtc(at, 9))).toEqual(at)));
  });

  it('answers any text with a time or a TimeError', () => {
    const text = fc.string({ unit: fc.constantFrom(...'0123456789-:T.Z+e /') });
    fc.assert(
      fc.property(text, fc.constantFrom(parseUtc, parseMissionTime), (value, parse) => {
        let parsed;
        try {
          parsed = parse(value);
        } catch (error) {
          return error instanceof time.TimeError;
        }
        return Number.isSafeInteger(parsed.seconds) && parsed.nanoseconds < 1e9;
      }),
    );
  });
});

describe('mission seconds', () => {
  it.each([
    ['757382405.000000050', 757_382_405, 50],
    ['2.37473794844126e8', 237_473_794, 844_126_000],
    ['5E-8', 0, 50],
    ['-0.25', -1, 750_000_000],
    ['.9999999996', 1, 0],
  ])('reads %s exactly', (text, seconds, nanoseconds) => {
    expect(parseMissionTime(text)).toEqual({ seconds, nanoseconds });
  });

  it('come back to the nanosecond', () => {
    fc.assert(
      fc.property(times, (at) => {
        expect(parseMissionTime(formatMissionTime(at, 9))).toEqual(at);
      }),
    );
  });

  it('convert to and from other scales', () => {
    expect(time.unixToMission(1_483_228_800.5)).toEqual(missionTime(504_921_605.5));
    expect(time.missionToUnix(missionTime(504_921_605.5))).toBe(1_483_228_800.5);
    expect(time.modifiedJulianDate(missionTime(0))).toBeCloseTo(51_910 + 7.428703703e-4, 10);
    expect(time.secondsBetween(missionTime(8e8, 10), missionTime(8e8, 60))).toBe(50e-9);
  });
});

it('reads the compact form that file names use', () => {
  expect(parseUtc('20080711T125633.5Z')).toEqual({ seconds: 237_473_794, nanoseconds: 5e8 });
});
