import { builderWord, encodeEvent, summaryWord } from '@glast/eds';
import { MAX_EVENT_WORDS, MAX_SIDE_WORDS } from '@glast/lsf';
import { simulateEvents } from '@glast/sim';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blankDiagnostic, oddEvent, soundEvent, words } from './arbitrary.js';
import { pack, spell, unpack } from './streams.js';

const simulate = (count, options = {}) =>
  [...simulateEvents(count, { seed: 3, ...options })].map(({ words }) => words);

function expectRoundTrip(events, level, options = {}) {
  const packed = pack(events, level, options);
  const { events: decoded, sides } = unpack(packed.streams);
  expect(spell(decoded)).toEqual(spell(events));
  if (options.sides) expect(spell(sides)).toEqual(spell(options.sides));
  return packed;
}

it.each([
  ['sound events', soundEvent],
  ['events with bits flipped', oddEvent],
  ['any words', words(40)],
])('gives back %s and their side data at every level', (_, event) => {
  fc.assert(
    fc.property(fc.array(fc.tuple(event, words(5)), { maxLength: 6 }), (pairs) => {
      const [events, sides] = [pairs.map(([words]) => words), pairs.map(([, side]) => side)];
      for (const level of [0, 1, 2]) expectRoundTrip(events, level, { sides });
    }),
    { numRuns: 60 },
  );
});

describe.each([0, 1, 2])('level %d', (level) => {
  it('fills streams up to their capacity, each of which decodes alone', () => {
    const events = simulate(300, { diagnostics: true });
    const { streams } = expectRoundTrip(events, level, { capacity: 12_000 });
    expect(streams.length).toBeGreaterThan(2);
    expect(Math.max(...streams.map(({ length }) => length))).toBeLessThanOrEqual(12_000);
    const last = unpack(streams.slice(-1)).events;
    expect(spell(last)).toEqual(spell(events.slice(-last.length)));
  });

  it('gives back an event with any one of its bits flipped', () => {
    const sound = encodeEvent({
      fourRange: true,
      cal: [2, 3].map((column) => ({
        tower: 1,
        layer: 3,
        column,
        readouts: [0, 1, 2, 3].map((range) => [range, 900, range, 800]),
      })),
      tkr: [4, 5, 6].map((layer) => ({
        tower: 1,
        view: 'y',
        layer,
        end: 'lo',
        strips: [layer, 7, 300],
        tot: 20,
      })),
      acd: [{ tile: '021', pmt: 'A', veto: true, accept: true, pha: 300 }],
      diagnostics: [blankDiagnostic(1)],
      absent: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15],
    });
    const events = Array.from({ length: 32 * sound.length }, (_, bit) =>
      sound.with(bit >> 5, sound[bit >> 5] ^ (1 << bit)),
    );
    expectRoundTrip(events, level);
  });

  it('takes the longest event, the longest side data and more contributions than it models', () => {
    const longest = new Uint32Array(MAX_EVENT_WORDS).map((_, index) =>
      Math.imul(index, 0x9e37_79b1),
    );
    const chain = Array.from({ length: 70 }, (_, id) => [
      builderWord(id % 64, 4, id === 69),
      summaryWord(7),
      id,
      0,
    ]);
    expectRoundTrip([longest, Uint32Array.from(chain.flat())], level, {
      sides: [longest.slice(0, MAX_SIDE_WORDS), new Uint32Array(0)],
    });
  });

  it('takes full layers, and logs whose ends could not differ more', () => {
    const strips = (first, step) =>
      Array.from({ length: 768 / step }, (_, index) => first + step * index);
    const layer = (step) =>
      encodeEvent({
        tkr: ['lo', 'hi'].map((end, side) => ({
          tower: 0,
          view: 'x',
          layer: 9,
          end,
          strips: strips(768 * side, step),
          tot: 255,
        })),
      });
    const logs = (readout) =>
      encodeEvent({
        cal: Array.from({ length: 12 }, (_, column) => ({
          tower: 0,
          layer: 0,
          column,
          readouts: [readout(column)],
        })),
      });
    const settle = logs(() => [0, 2000, 0, 2000]);
    expectRoundTrip(
      [
        layer(1),
        layer(2),
        settle,
        logs((column) => (column < 11 ? [0, 2020, 0, 0] : [0, 0, 0, 4095])),
      ],
      level,
    );
  });
});

describe('sizes', () => {
  const events = simulate(400);
  const sizeAt = (level, list = events) => pack(list, level).bytes;

  it('shrink with each level, and send nothing of a sound event raw', () => {
    expect(sizeAt(1)).toBeLessThan(sizeAt(0) / 3);
    expect(sizeAt(2)).toBeLessThan(sizeAt(1) * 0.85);
    const { parts, bytes } = pack(events, 2);
    expect(parts.raw).toBe(0);
    expect(bytes - Object.values(parts).reduce((sum, part) => sum + part)).toBeLessThan(20);
  });

  it('do not depend on the pedestal', () => {
    const noise = fc.sample(fc.noBias(fc.nat(63)), 4800);
    const sizes = [100, 510, 2000].map((pedestal) => {
      const log = (index) => ({
        tower: 0,
        layer: 0,
        column: index % 12,
        readouts: [[0, pedestal + noise[2 * index], 0, pedestal + noise[2 * index + 1]]],
      });
      return sizeAt(
        2,
        Array.from({ length: 200 }, (_, event) =>
          encodeEvent({ cal: Array.from({ length: 12 }, (_, column) => log(12 * event + column)) }),
        ),
      );
    });
    expect(Math.max(...sizes) / Math.min(...sizes)).toBeLessThan(1.01);
  });

  it('do not depend on the pedestals and gains of the ranges', () => {
    const noise = fc.sample(fc.noBias(fc.nat(3)), 8 * 1200);
    const sizeWith = (pedestals, gains) => {
      const log = (index) => {
        const signal = 200 + ((index * 7919) % 1800);
        const end = (range, side) => [
          range,
          pedestals[range] +
            Math.round(signal / gains[range]) +
            noise[8 * index + 2 * range + side],
        ];
        const readouts = [0, 1, 2, 3].map((range) => [...end(range, 0), ...end(range, 1)]);
        return { tower: 0, layer: 0, column: index % 12, readouts };
      };
      const list = Array.from({ length: 100 }, (_, event) =>
        encodeEvent({
          fourRange: true,
          cal: Array.from({ length: 12 }, (_, column) => log(12 * event + column)),
        }),
      );
      return expectRoundTrip(list, 2).parts.cal / 1200;
    };
    const nominal = sizeWith([100, 100, 100, 100], [1, 8, 64, 512]);
    // Eleven bits of signal and eight readings with two of noise take 3.4 bytes at the least.
    expect(nominal).toBeLessThan(4.5);
    expect(sizeWith([510, 210, 510, 210], [1, 7.2, 70, 570]) / nominal).toBeLessThan(1.05);
    expect(sizeWith([2000, 0, 900, 3000], [1, 3, 20, 100]) / nominal).toBeLessThan(1.05);
  });

  it('grow by a few bytes for the 768 of diagnostic blocks that follow from the hits', () => {
    const { parts } = pack(simulate(400, { diagnostics: true }), 2);
    expect(parts.diagnostic / 400).toBeGreaterThan(0);
    expect(parts.diagnostic / 400).toBeLessThan(12);
  });

  it('grow by under a byte for side words that recur', () => {
    const sides = events.map((_, index) =>
      Uint32Array.of(0, [0xdead_beef, 0x8000_0021][index % 2], 7),
    );
    expect(pack(events, 2, { sides }).parts.side / 400).toBeLessThan(0.5);
  });
});
