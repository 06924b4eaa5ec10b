import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  clockRate,
  eventTime,
  pulseRegister,
  stampEvent,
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

  function secondsOf(registers: number[], seconds = 100) {
    const emulator = new TimeEmulator({ seconds });
    return registers.map((pulse) => {
      const time = eventTime(emulator.tones(pulse), pulse, pulse);
      return time.stale ? 'stale' : time.seconds;
    });
  }
  const strobe = (second: number) => pulseRegister(second, 777 + second * 20_000_062);

  it.each([
    ['a second late', [0, 1, 0, 1, 2], [100, 101, 100, 101, 102]],
    ['late across the wrap', [127, 128, 127, 129], [100, 101, 100, 102]],
    ['late from a second not seen', [0, 5, 4, 6], [100, 105, 104, 106]],
    ['late after a silence', [0, 9, 0, 10], [100, 109, 100, 110]],
    ['three seconds late', [0, 1, 2, 3, 0, 3, 4], [100, 101, 102, 103, 'stale', 103, 104]],
    ['late at the turn of a second', [0, 1, 2, 0, 3], [100, 101, 102, 'stale', 103]],
    ['the start of a joined file', [0, 1, 2, 0, 1, 2], [100, 101, 102, 'stale', 229, 230]],
    ['after a silence of 127 s', [0, 1, 128, 129], [100, 101, 228, 229]],
  ])('shifts no later event for one that is %s', (_, strobes, times) => {
    expect(secondsOf(strobes.map(strobe))).toEqual(times);
  });

  it('comes back from a stray register, and from a late one whose clock stands still', () => {
    expect(secondsOf([strobe(1), pulseRegister(77, 5), strobe(1), strobe(2)])).toEqual([
      100, 176, 100, 101,
    ]);
    const frozen = [0, 1, 0, 1, 2].map((index) => pulseRegister(index, 0));
    expect(secondsOf(frozen)).toEqual([100, 101, 100, 101, 102]);
  });

  it('times a late event at the measured rate, and none before second 0', () => {
    const emulator = new TimeEmulator();
    for (const second of [0, 1]) emulator.resume(emulator.tones(strobe(second)));
    expect(clockRate(emulator.tones(strobe(0)))).toBe(20_000_062);
    expect(secondsOf([1, 0, 1, 2].map(strobe), 0)).toEqual([0, 127, 0, 1]);
  });

  it('times every punctual event rightly, however late the ones between are', () => {
    const step = fc.tuple(fc.nat(3), fc.nat(40));
    fc.assert(
      fc.property(fc.array(step, { maxLength: 60 }), (steps) => {
        let now = 0;
        const strobes = steps.flatMap(([gap, late]) => [(now += gap), now - late]);
        const times = secondsOf([0, ...strobes].map(strobe)).slice(1);
        strobes.forEach((second, at) => {
          if (at % 2 === 0 || times[at] !== 'stale') expect(times[at]).toBe(100 + second);
        });
      }),
    );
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

describe('stampEvent', () => {
  it('writes the whole microseconds of the time, and leaves earlier times alone', () => {
    const { pulse } = tones.current;
    const earlier = eventTime(tones, pulse, 16_445_630);
    const stamp = { seconds: -1, microseconds: -1 };
    // 5,000,035 of 20,000,062 ticks are 250,000.97 microseconds.
    stampEvent(stamp, tones, pulse, 16_445_630 + 5_000_035);
    expect(stamp).toEqual({ seconds: 100, microseconds: 250_000 });
    expect(earlier).toMatchObject({ seconds: 100, nanoseconds: 0 });
  });
});
