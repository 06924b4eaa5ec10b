import type { Log } from '@glast/eds';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { EventAnalyser, GammaFilter, logEnergies } from '../src/index.js';
import { analyse, event, failedCuts, log, PLAIN } from './events.js';

const energyOf = (cal: Log[], calibration = {}) => analyse({ cal }, { calibration }).energy;

it('calibrates each end in its own range', () => {
  // ((1510 − 510) × 143 + (310 − 210) × 1033) ÷ 2048 = 120.26
  const cal: Log[] = [{ tower: 0, layer: 0, column: 0, readouts: [[0, 1510, 1, 310]] }];
  expect(energyOf(cal)).toBe(120);
  // (1410 × 205 + 210 × 1640) ÷ 2048 = 309.3
  expect(energyOf(cal, { base: 'july2004' })).toBe(309);
});

it('truncates each log toward zero, not the total', () => {
  // 2 × (500 − 510) × 143 ÷ 2048 = −1.4
  expect(energyOf([0, 1, 2].map((column) => log(500, { column })))).toBe(-3);
});

it('takes only the first reading of each log in a four-range event', () => {
  const cal = [0, 1, 2, 2, 5, 7].map((layer, column): Log => {
    const first = 2 ** (column + 4);
    return {
      tower: 5,
      layer,
      column,
      readouts: [
        [0, first, 0, first],
        [1, 9, 1, 9],
        [2, 9, 2, 9],
        [3, 9, 3, 9],
      ],
    };
  });
  expect(analyse({ cal, fourRange: true })).toMatchObject({ energy: 1008, projectionCount: 2 });
  // The top layer has 16 of 1,008 LEU: 16.25 in 1,024.
  expect(failedCuts({ cal, fourRange: true }, { cal: { layer0RatioLo: 16 } })).toEqual([]);
  expect(failedCuts({ cal, fourRange: true }, { cal: { layer0RatioLo: 17 } })).toEqual([
    'EL0_ETOT_LO',
  ]);
  expect(logEnergies(event({ cal, fourRange: true }), 0, undefined, PLAIN)).toHaveLength(6);
});

it('applies a table by tower, layer, column and end, later entries last', () => {
  const cal: Log[] = [
    { tower: 2, layer: 3, column: 4, readouts: [[0, 100, 0, 20]] },
    log(100, { tower: 2, layer: 3, column: 5 }),
    log(100, { tower: 2, layer: 6, column: 4 }),
    log(100, { tower: 9, layer: 3, column: 4 }),
  ];
  const ends = [
    { tower: 2, pedestalByRange: [10, 0, 0, 0] },
    { layer: 6, gainByRange: [3072, 0, 0, 0] },
    { tower: 2, layer: 3, column: 4, end: 'negative', gainByRange: [10_240, 0, 0, 0] },
  ] as const;
  const calibration = { ...PLAIN, ends };
  expect(logEnergies(event({ cal }), 0, undefined, calibration)).toEqual([
    { tower: 2, layer: 6, column: 4, energy: 270, energyMeV: 67.5 },
    { tower: 2, layer: 3, column: 4, energy: 95, energyMeV: 23.75 },
    { tower: 2, layer: 3, column: 5, energy: 90, energyMeV: 22.5 },
    { tower: 9, layer: 3, column: 4, energy: 100, energyMeV: 25 },
  ]);
  expect(energyOf(cal, calibration)).toBe(555);
});

it('follows the formula for any constants, whether all logs share them or a table has them', () => {
  const byRange = (most: number) => fc.array(fc.nat(most), { minLength: 4, maxLength: 4 });
  const readout = fc.tuple(fc.nat(3), fc.nat(4095), fc.nat(3), fc.nat(4095));
  const readouts = fc.array(readout, { maxLength: 12 });
  fc.assert(
    fc.property(byRange(4095), byRange(2 ** 18 - 1), readouts, (pedestals, gains, all) => {
      const end = (range: number, adc: number) => (adc - pedestals[range]) * gains[range];
      const expected = all
        .map(([a, b, c, d]) => Math.trunc((end(a, b) + end(c, d)) / 2048))
        .reduce((sum, energy) => sum + energy, 0);
      const cal = all.map((each, column): Log => ({
        tower: 6,
        layer: 3,
        column,
        readouts: [each],
      }));
      const constants = { pedestalByRange: pedestals, gainByRange: gains };
      expect(energyOf(cal, constants)).toBe(expected);
      expect(energyOf(cal, { ends: [{ tower: 6, ...constants }] })).toBe(expected);
    }),
    { numRuns: 50 },
  );
});

it('clamps the energy word, but not the energy', () => {
  const full = (adc: number) =>
    Array.from({ length: 12 }, (_, column) => log(adc, { column, range: 3 }));
  const high = analyse({ cal: full(4095) });
  expect([high.energy, high.energyWord() & 0xff_ffff]).toEqual([12 * 4095 * 255, 0x7f_ffff]);
  const low = analyse(
    { cal: full(0) },
    { calibration: { ...PLAIN, pedestalByRange: [0, 0, 0, 4095] } },
  );
  expect([low.energy, low.energyWord() & 0xff_ffff]).toEqual([-12 * 4095 * 255, 0x80_0000]);
});

it('changes calibration between events', () => {
  const words = event({ cal: [log(1510)] });
  const filter = new GammaFilter();
  expect(filter.filter(words).energy).toBe(139);
  filter.setCalibration(PLAIN);
  expect(filter.filter(words).energy).toBe(1510);
  expect(
    new EventAnalyser(structuredClone({ calibration: filter.calibration })).analyse(words).energy,
  ).toBe(1510);
});
