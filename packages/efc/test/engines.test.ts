import { expect, it } from 'vitest';
import { engineOf, FLIGHT_ENGINES, unpackEngines } from '../src/index.js';

// The registers of normal science in August 2008.
const REGISTERS = {
  conditions: [
    ...[0x9718a71b, 0x66166616, 0x45155515, 0x45155515],
    ...Array(4).fill(0x33133313),
    ...Array(8).fill(0x22122212),
    ...Array(16).fill(0),
  ],
  engines: [
    0x280000, 0x280000, 0x280000, 0x180000, 0x380000, 0x2800f9, 0x280000, 0x280000, 0x280000,
    0x280000, 0x280031, 0x280000, 0x288000, 0x288000, 0x288000, 0x1680000,
  ],
};

it("gives from its rules what flight's registers hold", () => {
  expect(unpackEngines(REGISTERS)).toEqual(FLIGHT_ENGINES);
});

it.each([
  [0xff, 0, 'external'],
  [0x7d, 1, 'ROI without tracker'],
  [0x7f, 2, 'solicited'],
  [0x3f, 3, 'periodic'],
  [0x17, 4, 'heavy ion with a track'],
  [0x1b, 5, 'other heavy ion'],
  [0x0f, 6, 'CAL high'],
  [0x06, 7, 'tracker without ROI'],
  [0x04, 8, 'CAL low alone'],
  [0x07, 9, 'tracker, ROI and CAL low'],
  [0x03, 10, 'tracker and ROI'],
  [0x00, 11, 'no condition'],
])('leads conditions %i to engine %i', (conditions, engine, name) => {
  expect([engineOf(conditions), FLIGHT_ENGINES.engines[engine].name]).toEqual([engine, name]);
});

it('unpacks another table, where an engine that takes other triggers loses its name', () => {
  const table = unpackEngines({
    conditions: REGISTERS.conditions.with(0, 0x9718c71b),
    engines: REGISTERS.engines.with(12, 0x1d0_8007),
  });
  expect(engineOf(3, table)).toBe(12);
  expect([9, 10].map((engine) => table.engines[engine].name)).toEqual([
    'tracker, ROI and CAL low',
    'engine 10',
  ]);
  expect(table.engines[12]).toEqual({
    name: 'engine 12',
    prescale: 8,
    inhibited: true,
    fourRange: true,
    zeroSuppression: false,
    marker: 7,
  });
});

it('refuses what is out of range', () => {
  expect(() => engineOf(256)).toThrow('conditions must be a whole number from 0 to 255');
  expect(() => unpackEngines({ ...REGISTERS, engines: [] })).toThrow('16 of engines');
  expect(() => unpackEngines({ ...REGISTERS, conditions: [] })).toThrow('32 words');
});
