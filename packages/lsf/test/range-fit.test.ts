import { expect, it } from 'vitest';
import { RangeFit } from '../src/compression/models/range-fit.js';

const reading = (range, value) => 4096 * range + value;

it('follows the line through the readings of each pair of ranges, but not saturated ones', () => {
  const fit = new RangeFit();
  fit.note(reading(0, 600), reading(1, 220));
  fit.note(reading(0, 4000), reading(1, 4095));
  expect(fit.predict(reading(0, 2200), 1)).toBe(220);
  fit.note(reading(0, 1400), reading(1, 320));
  expect([2200, 0].map((value) => fit.predict(reading(0, value), 1))).toEqual([420, 145]);
  expect([fit.predict(reading(0, 2200), 2), fit.predict(reading(1, 700), 0)]).toEqual([0, 4095]);
  fit.reset();
  expect(fit.predict(reading(0, 2200), 1)).toBe(0);
});
