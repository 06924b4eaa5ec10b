// Each expected value is worked out from the geometry's integers. Towers' columns and rows begin at
// −3255, −1612, 30 and 1673 pitches.
import { describe, expect, it } from 'vitest';
import { STATUS } from '../src/index.js';
import { matchTiles, pointsIntoSkirt } from '../src/tracks/matching.js';
import { RECORD } from '../src/tracks/records.js';
import { failedCuts, track } from './events.js';

type Sketch = [view: 'x' | 'y', topLayer: number, ...hits: number[]];

/** Packs one tower's projections after another tower's, which must be passed over. */
function pack(tower: number, projections: Sketch[]) {
  const records = new Int16Array((projections.length + 2) * RECORD);
  projections.forEach(([view, top, ...hits], index) => {
    records.set([tower, view === 'x' ? 0 : 1, top, hits.length, ...hits], (index + 1) * RECORD);
  });
  for (const at of [0, records.length - RECORD]) records.set([0, 0, 12, 3, 0, 300, 600], at);
  return [records, RECORD, records.length - RECORD] as const;
}

const FACES = [
  ['0', 'top', 0, 25],
  ['1', 'xSides', 0, 16],
  ['2', 'ySides', 0, 16],
  ['3', 'xSides', 16, 16],
  ['4', 'ySides', 16, 16],
] as const;
/** By name: face, row and column. */
const TILES = new Map(
  FACES.flatMap(([face, word, first, count]) =>
    Array.from({ length: count }, (_, n) => [
      `${face}${Math.floor(n / 5)}${n % 5}`,
      { word, bit: 1 << (first + n) },
    ]),
  ),
);

function match(tower: number, projections: Sketch[], names: string[]) {
  const tiles = { top: 0, xSides: 0, ySides: 0 };
  for (const name of names) tiles[TILES.get(name).word] |= TILES.get(name).bit;
  return matchTiles(...pack(tower, projections), tiles);
}

/** Every tile that would match if it alone were struck. */
const inLine = (tower: number, ...projections: Sketch[]) =>
  [...TILES.keys()].filter((name) => match(tower, projections, [name]) !== 0);
const row = (start: string) => [0, 1, 2, 3, 4].map((column) => start + column);

/** A vertical projection in tower 5, at a distance from the instrument's axis. */
const at = (view: 'x' | 'y', position: number, top = 12): Sketch => {
  return [view, top, position + 1612, position + 1612, position + 1612];
};

describe('the top', () => {
  it.each([
    [-3646, []],
    [-3645, ['020']],
    [-2133, ['020']],
    [-2132, ['021']],
    [-712, ['021']],
    [-711, ['022']],
    [710, ['022']],
    [711, ['023']],
    [2131, ['023']],
    [2132, ['024']],
    [3645, ['024']],
    [3646, []],
  ])('takes its column from x = %i', (x, tiles) => {
    expect(inLine(5, at('x', x), at('y', 0))).toEqual(tiles);
  });

  it.each([
    [-3649, []],
    [-3648, ['002']],
    [-2198, ['002']],
    [-2197, ['012']],
    [-733, ['012']],
    [-732, ['022']],
    [731, ['022']],
    [732, ['032']],
    [2196, ['032']],
    [2197, ['042']],
    [3648, ['042']],
    [3649, []],
  ])('takes its row from y = %i', (y, tiles) => {
    expect(inLine(5, at('x', 0), at('y', y))).toEqual(tiles);
  });

  it("takes x from a tower's column and y from its row", () => {
    // Tower 3 is at x = 1673 + 800 and y = −3255 + 800.
    const middle = (view: 'x' | 'y'): Sketch => [view, 12, 800, 800, 800];
    expect(inLine(3, middle('x'), middle('y'))).toEqual(['004']);
    expect(inLine(12, middle('x'), middle('y'))).toEqual(['040']);
  });

  it('tells x from y in a whole event', () => {
    // In tower 5, strip 100 is at −1512 and strip 1400 at −184.
    const tkr = track({ top: 10, x: 100, y: 1400 });
    expect(failedCuts({ energy: 4000, tkr, tiles: ['021'] })).toEqual(['TKR_TOP']);
    expect(failedCuts({ energy: 4000, tkr, tiles: ['012'] })).toEqual([]);
  });

  it('follows the first two hits up, truncating toward zero', () => {
    // 11037 × 100 ÷ 2048 = 538.9 in x, and 9288 × 100 ÷ 2048 = 453.5 in y.
    expect(inLine(5, ['x', 17, 363, 263, 0], at('y', 0))).toEqual(['022']);
    expect(inLine(5, ['x', 17, 362, 262, 0], at('y', 0))).toEqual(['021']);
    expect(inLine(5, at('x', 0), ['y', 17, 1333, 1433, 1500])).toEqual(['022']);
    expect(inLine(5, at('x', 0), ['y', 17, 1332, 1432, 1500])).toEqual(['012']);
  });

  it('needs both views, each from layer 8 or above', () => {
    expect(inLine(5, at('x', 0, 8), at('y', 0, 8))).toEqual(['022']);
    expect(inLine(5, at('x', 0, 7), at('y', 0, 8))).toEqual([]);
    expect(inLine(5, at('x', 0, 8), at('y', 0, 7))).toEqual([]);
    expect(inLine(5, at('x', 0), at('x', 800))).toEqual([]);
  });

  it('crosses every column with every row', () => {
    const projections = [at('x', 0), at('x', -1000), at('y', 0), at('y', 3000)];
    expect(inLine(5, ...projections)).toEqual(['021', '022', '041', '042']);
  });
});

describe('the sides', () => {
  // A run of 648 in two layers rises 1 for each pitch. The face is 430 pitches beyond an outer tower.
  const minus = (view: 'x' | 'y', top: number, gap: number): Sketch => {
    return [view, top, gap, gap + 324, gap + 648];
  };
  const plus = (view: 'x' | 'y', top: number, gap: number): Sketch => {
    return [view, top, 1582 - gap, 1258 - gap, 934 - gap];
  };

  it.each([
    // x layers 10, 4 and 0 are at 3706, 1752 and 448; rows end at 4366, 2371 and 871.
    [10, 230, '0'],
    [10, 229, '1'],
    [4, 189, '1'],
    [4, 188, '2'],
    [0, -7, '2'],
  ])('take the row from the height: layer %i, %i from the edge', (top, gap, number) => {
    expect(inLine(4, minus('x', top, gap))).toEqual(row(`1${number}`));
    expect(inLine(7, plus('x', top, gap))).toEqual(row(`3${number}`));
  });

  it('use the heights of the y view for the y faces', () => {
    // y layer 10 is at 3680.
    expect(inLine(1, minus('y', 10, 256))).toEqual(row('20'));
    expect(inLine(1, minus('y', 10, 255))).toEqual(row('21'));
    expect(inLine(13, plus('y', 10, 256))).toEqual(row('40'));
  });

  it('have one long tile in row 3, and end at 8026 and −481', () => {
    expect(inLine(4, minus('x', 0, -8))).toEqual(['130']);
    expect(inLine(4, minus('x', 0, -1359))).toEqual(['130']);
    expect(inLine(4, minus('x', 0, -1360))).toEqual([]);
    // 5644 + 6 × (430 − 33) = 8026
    expect(inLine(4, ['x', 16, -33, 20, 75])).toEqual([]);
    expect(inLine(4, ['x', 16, -34, 20, 74])).toEqual(row('10'));
  });

  it('need a track to leave an outer tower within two layers', () => {
    expect(inLine(4, ['x', 10, 300, 450, 601])).toEqual(row('10'));
    expect(inLine(4, ['x', 10, 300, 450, 600])).toEqual([]);
    expect(inLine(4, ['x', 10, 300, 300, 601])).toEqual([]);
    expect(inLine(7, ['x', 10, 1282, 1132, 981])).toEqual(row('30'));
    expect(inLine(7, ['x', 10, 1282, 1132, 982])).toEqual([]);
    expect(inLine(7, ['x', 10, 1282, 1282, 981])).toEqual([]);
    expect(inLine(4, plus('x', 10, 0))).toEqual([]);
    expect(inLine(7, minus('x', 10, 0))).toEqual([]);
    expect(inLine(7, ['x', 10, 2000, 1900, 2000])).toEqual([]);
  });

  it('need a run of over 1024 from an inner tower', () => {
    // 1752 + 2073 × 648 ÷ 1025 = 3062
    expect(inLine(5, ['x', 4, 0, 500, 1025])).toEqual(row('11'));
    expect(inLine(5, ['x', 4, 0, 500, 1024])).toEqual([]);
    expect(inLine(6, ['x', 4, 1582, 1000, 557])).toEqual(row('31'));
    expect(inLine(6, ['x', 4, 1582, 1000, 558])).toEqual([]);
    expect(inLine(5, ['x', 4, 1582, 1000, 557])).toEqual([]);
  });

  it('are told apart by row, and come after the top', () => {
    const leaving = [minus('x', 10, 229), minus('x', 4, 188)];
    expect(match(4, leaving, ['110'])).toBe(STATUS.TKR_ROW01);
    expect(match(4, leaving, ['120'])).toBe(STATUS.TKR_ROW2);
    expect(match(4, leaving, ['120', '114'])).toBe(STATUS.TKR_ROW01);
    const up: Sketch[] = [['x', 12, 800, 800, 800], at('y', 0)];
    expect(match(4, [...leaving, ...up], ['110', '020'])).toBe(STATUS.TKR_TOP);
  });

  it('are tried x first, unless only the y face is next to the tower', () => {
    // Layer 0 is too low for a real track, but lets an inner tower's reach row 2.
    const outer = (view: 'x' | 'y') => minus(view, 10, 100);
    const inner = (view: 'x' | 'y'): Sketch => [view, 0, 0, 500, 1025];
    const innerRow1: Sketch = ['y', 4, 0, 500, 1025];
    expect(match(0, [minus('x', 4, 0), outer('y')], ['120', '210'])).toBe(STATUS.TKR_ROW2);
    expect(match(1, [inner('x'), outer('y')], ['120', '210'])).toBe(STATUS.TKR_ROW01);
    expect(match(1, [inner('x'), outer('y')], ['120'])).toBe(STATUS.TKR_ROW2);
    expect(match(4, [outer('x'), inner('y')], ['110', '220'])).toBe(STATUS.TKR_ROW01);
    expect(match(4, [outer('x'), inner('y')], ['220'])).toBe(STATUS.TKR_ROW2);
    expect(match(5, [inner('x'), innerRow1], ['120', '210'])).toBe(STATUS.TKR_ROW2);
    expect(match(13, [inner('x'), plus('y', 10, 100)], ['120', '410'])).toBe(STATUS.TKR_ROW01);
  });
});

describe('the skirt', () => {
  const inSkirt = (...projections: Sketch[]) => pointsIntoSkirt(...pack(5, projections));

  it.each([
    [3194, false],
    [3195, true],
    [3684, true],
    [3685, false],
  ])('is hit at a distance of %i: %s', (distance, expected) => {
    for (const place of [distance, -distance]) {
      expect(inSkirt(at('x', place), at('y', 0))).toBe(expected);
      expect(inSkirt(at('x', 0), at('y', place))).toBe(expected);
    }
  });

  it('needs a projection inside the sides in each view', () => {
    expect(inSkirt(at('x', 3300), at('x', 0))).toBe(false);
    expect(inSkirt(at('x', 3300), at('y', 3685))).toBe(false);
    expect(inSkirt(at('x', 3300), at('y', 3685), at('y', 3300))).toBe(true);
  });

  it("follows the last two hits down, by the bottom layer's lever", () => {
    // 6439 × 100 ÷ 2048 = 314.4 from x layer 0, and 8670 × 100 ÷ 2048 = 423.3 from y layer 1.
    expect(inSkirt(['x', 3, 0, 0, 4393, 4493], at('y', 0))).toBe(true);
    expect(inSkirt(['x', 3, 0, 0, 4392, 4492], at('y', 0))).toBe(false);
    expect(inSkirt(at('x', 0), ['y', 3, 0, -1060, -1160])).toBe(true);
    expect(inSkirt(at('x', 0), ['y', 3, 0, -1059, -1159])).toBe(false);
  });
});
