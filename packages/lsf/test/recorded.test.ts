import { TONE_FLAGS } from '@glast/time';
import { expect, it } from 'vitest';
import { recordedState } from '../src/index.js';

const tone = { seconds: 500, ppsSeconds: 3, ppsTime: 0x12345, flywheeling: 0, flags: [] };
const counters = {
  sequence: 1n,
  elapsed: 2n ** 40n,
  livetime: 3n,
  prescaled: 4n,
  discarded: 5n,
  deadZone: 6n,
};
const stateOf = (framing, current, previous = current) =>
  recordedState({ framing, context: () => ({ current, previous, counters }) as never });

it('takes each counter and tone from its own place in a file’s context', () => {
  const flawed = {
    ...tone,
    seconds: 499,
    flywheeling: 300,
    flags: ['missingGps', 'missingLatPps', 'earlyEvent'],
  };
  expect(stateOf('lpa', tone, flawed)).toEqual({
    counters: {
      sequence: 1,
      elapsed: 2 ** 40,
      livetime: 3,
      prescaled: 4,
      discarded: 5,
      deadZone: 6,
    },
    tones: {
      current: { seconds: 500, pulse: 0x0601_2345, flags: 0x0001_0000 },
      previous: { seconds: 499, pulse: 0x0601_2345, flags: 0xff14_0000 },
    },
  });
});

it('believes in GPS only as its framing says, and in no tones that are all zeros', () => {
  expect(stateOf('evt', tone).tones.current.flags).toBe(0);
  expect(stateOf('evt', { ...tone, flags: ['sourceIsGps'] }).tones.current.flags).toBe(
    TONE_FLAGS.sourceIsGps,
  );
  expect(stateOf('evt', { ...tone, seconds: 0 }).tones).toBeUndefined();
  expect(recordedState({ framing: 'packet', context: () => undefined })).toBeUndefined();
});
