import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  clockRate,
  eventTime,
  pulseRegister,
  TimeEmulator,
  TONE_FLAGS,
  toneErrors,
  unixToMission,
} from '../src/index.js';

const GPS = TONE_FLAGS.sourceIsGps;
const tone = (seconds: number, index: number, ticks: number, flags: number = GPS) => ({
  seconds,
  pulse: pulseRegister(index, ticks),
  flags,
});
// The clock gains 62 ticks a second, and both it and the pulse count wrap between the tones.
const tones = { previous: tone(99, 127, 30_000_000), current: tone(100, 0, 16_445_630) };

describe('event time', () => {
  it('counts ticks at the measured rate', () => {
    expect(eventTime(tones, tones.current.pulse, 26_445_661)).toEqual({
      seconds: 100,
      nanoseconds: 500_000_000,
      ticks: 10_000_031,
      rate: 20_000_062,
      stale: false,
    });
  });

  it('carries into the next second when a pulse was missed', () => {
    const time = eventTime(tones, tones.current.pulse, 16_445_630 + 20_000_063);
    expect(time).toMatchObject({ seconds: 101, ticks: 1, nanoseconds: 50 });
  });

  it('places an event of the previous second there', () => {
    expect(eventTime(tones, tones.previous.pulse, 30_000_000).seconds).toBe(99);
  });

  it.each([
    ['a missed pulse', { ...tones.previous, flags: TONE_FLAGS.missingLatPulse }, 20_000_000],
    ['tones two seconds apart', { ...tones.previous, seconds: 98 }, 20_000_000],
    ['equal clocks', tone(99, 127, 16_445_630), 20_000_000],
    ['loss of GPS', { ...tones.previous, flags: 0 }, 20_000_062],
  ])('picks the rate after %s', (_, previous, rate) => {
    expect(clockRate({ ...tones, previous })).toBe(rate);
  });
});

describe('TimeEmulator', () => {
  it('follows a clock of any true rate across wraps and silences', () => {
    const gaps = fc.array(fc.integer({ min: 1, max: 128 }), { maxLength: 20 });
    fc.assert(
      fc.property(fc.integer({ min: -500, max: 500 }), gaps, (drift, steps) => {
        const rate = 20_000_000 + drift;
        const emulator = new TimeEmulator({ seconds: 1000 });
        let second = 0;
        for (const step of [0, 1, ...steps]) {
          second += step;
          const now = emulator.tones(pulseRegister(second, (second * rate) % 2 ** 25));
          expect(now.current.seconds).toBe(1000 + second);
          expect(clockRate(now)).toBe(step === 1 ? rate : 20_000_000);
        }
      }),
    );
  });

  it('does not take a jump of the clock for its rate', () => {
    const emulator = new TimeEmulator();
    emulator.tones(pulseRegister(1, 0));
    expect(clockRate(emulator.tones(pulseRegister(2, 777)))).toBe(20_000_000);
  });

  it('stamps the present', () => {
    const emulator = new TimeEmulator({ seconds: 7, frequency: 1_000_000 });
    expect(emulator.timestamp).toEqual({ seconds: 7, microseconds: 0 });
    emulator.setElapsed(350, pulseRegister(3, 100));
    expect(emulator.timestamp).toEqual({ seconds: 7, microseconds: 250 });
    emulator.set({ seconds: 'now' });
    expect(Math.abs(emulator.seconds - unixToMission(Date.now() / 1000).seconds)).toBeLessThan(600);
  });

  it('plays a sequence of flags and counts the flawed tones, seen or not', () => {
    const sequence = [
      { flags: GPS, count: 2 },
      { flags: TONE_FLAGS.missingTone, count: 3 },
    ];
    const emulator = new TimeEmulator({ seconds: 50 }, sequence);
    const errors = [0, 1, 2, 4, 5, 8].map((second) =>
      toneErrors(emulator.tone(pulseRegister(second, second * 20_000_000)).flags),
    );
    expect(errors).toEqual([0, 0, 1, 3, 0, 2]);
  });

  it('goes on from real tones', () => {
    const emulator = new TimeEmulator();
    emulator.resume(tones);
    expect(emulator.tone(pulseRegister(5, 0)).seconds).toBe(105);
  });

  it('refuses a frequency that the clock cannot count', () => {
    expect(() => new TimeEmulator({ frequency: 2 ** 25 })).toThrow('frequency must be');
  });
});
