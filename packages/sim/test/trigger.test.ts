import {
  CONDITION,
  decodeEvent,
  eventSummary,
  findFault,
  SUMMARY,
  TICKS_PER_SECOND,
} from '@glast/eds';
import { engineOf } from '@glast/efc';
import { expect, it } from 'vitest';
import { simulateEvents, type SimulationOptions, Simulator } from '../src/index.js';

function sample(count: number, options?: SimulationOptions) {
  return Array.from(
    simulateEvents(count, { trigger: 'flight2008', ...options }),
    ({ words, truth }) => {
      const event = decodeEvent(words);
      return { ...event, words, truth, engine: engineOf(event.gem.conditions) };
    },
  );
}

const events = sample(1500, { diagnostics: true });

it('gives sound events, numbered with no gap', () => {
  expect(events.filter(({ words }) => findFault(words))).toEqual([]);
  expect(events.map(({ sequence }) => sequence)).toEqual([...events.keys()]);
});

it('reads four ranges in engines 3 and 4, and suppresses zeros in all but 3', () => {
  const readouts = events.map(({ engine, fourRange, words }) => {
    const suppressed = (eventSummary(words) & SUMMARY.zeroSuppression) !== 0;
    return `${engine === 3 || engine === 4 ? engine : 'other'} ${fourRange} ${suppressed}`;
  });
  expect(new Set(readouts)).toEqual(new Set(['3 true false', '4 true true', 'other false true']));
});

it('has two periodic events a second, each with every log and channel', () => {
  const periodic = sample(60, { rate: 20 }).filter(({ engine }) => engine === 3);
  const ticks = periodic.map(
    ({ gem }) => gem.ppsSeconds * TICKS_PER_SECOND + ((gem.triggerTime - gem.ppsTime) & 0x1ff_ffff),
  );
  expect(ticks.slice(0, 4)).toEqual([200_000, 10_200_000, 20_200_000, 30_200_000]);
  for (const { cal, acd, words, truth, gem } of periodic) {
    expect([cal.length, cal[1535].readouts.length, acd.length, truth.kind]).toEqual([
      1536,
      4,
      216,
      'noise',
    ]);
    expect(gem.conditions).toBe(CONDITION.periodic);
    // As long as one that the detector recorded, but for the room that stray strips may take.
    expect(words.byteLength - 25_664).toBeOneOf([0, 16, 32]);
  }
});

it('reads out one trigger in 50 of engine 10 and one in 250 of engine 5, and counts the rest', () => {
  const count = (number: number) => events.filter(({ engine }) => engine === number).length;
  const unread = events.at(-1).gem.prescaled - 49 * count(10) - 249 * count(5);
  expect(count(10)).toBeGreaterThan(20);
  expect(unread).toBeGreaterThanOrEqual(0);
  expect(unread).toBeLessThanOrEqual(49 + 249);
});

it('is dead only after the events that it reads', () => {
  const { livetime, ppsSeconds, ppsTime, triggerTime } = events[400].gem;
  const elapsed = ppsSeconds * TICKS_PER_SECOND + ((triggerTime - ppsTime) & 0x1ff_ffff);
  expect(elapsed - livetime).toBe(401 * 530);
});

it('starts nothing on CAL low or a heavy ion alone', () => {
  const openers = CONDITION.tkr | CONDITION.calHi | CONDITION.periodic;
  expect(events.filter(({ gem }) => (gem.conditions & openers) === 0)).toEqual([]);
});

it('makes noise that is asked for, and knows its triggers', () => {
  expect(sample(2, { mix: { noise: 1 } }).map(({ cal }) => cal.length)).toEqual([1536, 1536]);
  expect(() => new Simulator({ trigger: 'flight' as never })).toThrow('Choose from flight2008.');
});
