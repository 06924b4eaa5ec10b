import { ACD_ID, CONDITION, EventDirectory, GEM_ID, SUMMARY } from '@glast/eds';
import { describe, expect, it } from 'vitest';
import { GammaFilter, STAGE, STATUS, statusNames } from '../src/index.js';
import { isSplash } from '../src/cuts/splash.js';
import { analyse, event, failedCuts, log, PLAIN, plane, type Sketch, track } from './events.js';

const SCATTERED = ['120', '124', '320', '324'];
/** Starts too low for the shadow test, but high enough to be followed to the top. */
const UNDER_TILE_011 = track({ top: 10 });
const leaving = (top: number) => track({ tower: 4, top, bottom: top - 2, x: 20, slope: 300 });
const IN_SKIRT = track({ tower: 4, x: 20 });

it('passes a clean photon through every stage', () => {
  const result = analyse({});
  expect(statusNames(result.status)).toEqual(['GEM_TKR', 'GEM_CALLO', 'GEM_CALHI', 'TKR_EQ_1']);
  expect(result).toMatchObject({
    kept: true,
    state: 'passed',
    energy: 800,
    energyMeV: 200,
    veto: undefined,
  });
  expect(result.nominatedTowers).toBe(0x0020_0000);
  expect(result.energyWord()).toBe(0x1f00_0320);
  expect(result.energyWord(true)).toBe(0x9f00_0320);
  expect(result.reason).toBe('Kept: it passed every cut (200 MeV, 2 projections).');
});

it('copies a result so that it outlasts the next event', () => {
  const filter = new GammaFilter({ calibration: PLAIN });
  const copy = filter.filter(event({ energy: 10 })).toJSON();
  filter.filter(event());
  expect(structuredClone(copy)).toMatchObject({
    kept: false,
    energy: 10,
    veto: { name: 'TKR_LT_2_ELO' },
    projectionCount: 2,
  });
});

it.each<[string, Sketch, number, number]>([
  ['E0_TILE', { tiles: ['120'] }, 39, 40],
  ['E350_FILTER_TILE', { tiles: ['110'] }, 1399, 1400],
  ['SPLASH_1', { tiles: SCATTERED }, 159_999, 160_000],
  ['TOP', { tiles: ['022'], tkr: track({ top: 15 }) }, 20_000, 20_001],
  ['SIDE', { tiles: ['112'], tkr: track({ tower: 4, top: 12 }) }, 20_000, 20_001],
  ['ZBOTTOM', { tkr: track({ bottom: 2 }) }, 401, 400],
  ['TKR_TOP', { tiles: ['011'], tkr: UNDER_TILE_011 }, 119_999, 120_000],
  ['TKR_ROW01', { tiles: ['114'], tkr: leaving(9) }, 39_999, 40_000],
  ['TKR_ROW2', { tiles: ['124'], tkr: leaving(4) }, 119_999, 120_000],
  ['TKR_SKIRT', { tkr: IN_SKIRT }, 79, 80],
  ['TKR_EQ_0', { tkr: track({ top: 1 }) }, 1001, 1000],
  ['TKR_LT_2_ELO', {}, 19, 20],
])('%s turns on at exactly its limit', (name, sketch, failing, passing) => {
  expect(failedCuts({ ...sketch, energy: failing })).toContain(name);
  expect(failedCuts({ ...sketch, energy: passing })).not.toContain(name);
});

it.each([
  [10, ['EL0_ETOT_LO']],
  [11, []],
  [899, []],
  [900, ['EL0_ETOT_HI']],
])('judges %i of 1,024 LEU in the top layer', (top, failed) => {
  expect(failedCuts({ cal: [log(top), log(1024 - top, { layer: 3 })] })).toEqual(failed);
});

it('rejects on the trigger alone, before any energy is computed', () => {
  const quiet = analyse({ tiles: ['000'], conditions: CONDITION.tkr });
  expect(quiet).toMatchObject({
    status: 0xc000_0022,
    energy: undefined,
    energyMeV: undefined,
    stages: 0,
    kept: false,
  });
  expect(analyse({ tiles: SCATTERED, conditions: CONDITION.calLo }).veto?.name).toBe('SPLASH_0');
});

it('stops at the first veto in the mask, and still sets the bits of those outside it', () => {
  const sketch = { energy: 10, tiles: ['120'], tkr: IN_SKIRT };
  const first = analyse(sketch);
  expect(first.stages).toBe(STAGE.ACD);
  expect(first.reason).toBe(
    'Vetoed: a tile is struck, with next to no energy (E0_TILE; 2.5 MeV is below 10 MeV).',
  );

  const later = analyse(sketch, { config: { mask: ['TKR_SKIRT'] } });
  expect(later.veto).toMatchObject({ name: 'TKR_SKIRT', bit: 16 });
  expect(statusNames(later.status).slice(-3)).toEqual(['TKR_SKIRT', 'E0_TILE', 'VETOED']);
  expect(analyse(sketch, { config: { mask: 0 } }).reason).toMatch(
    /switched off, E0_TILE, TKR_SKIRT, TKR_LT_2_ELO/,
  );
});

it('passes high energy without tracks, but only if the mask says so', () => {
  const passed = analyse({ energy: 80_001, tkr: [] });
  expect(statusNames(passed.status).slice(-2)).toEqual(['HI_ENERGY', 'TKR_EQ_0']);
  expect(passed).toMatchObject({ kept: true, veto: undefined });
  expect(passed.reason).toBe('Kept: its 20.00025 GeV is above 20 GeV, which skips the later cuts.');
  expect(analyse({ energy: 80_000, tkr: [] }).kept).toBe(false);
  expect(analyse({ energy: 80_001, tkr: [] }, { config: { mask: 'legacy2004' } }).kept).toBe(false);
});

it('ends the search at the first match as in 2004, even a match that does not veto', () => {
  const sketch = {
    energy: 120_000,
    tiles: ['011'],
    tkr: [...UNDER_TILE_011, ...track({ tower: 10 })],
  };
  expect(analyse(sketch, { config: 'legacy2004' })).toMatchObject({
    kept: true,
    projectionCount: 2,
  });
  expect(analyse(sketch, { config: { mask: 0 } }).projectionCount).toBe(4);
});

describe('the splash test', () => {
  const filterTiles = [
    ...Array.from({ length: 25 }, (_, bit) => ['top', bit] as const),
    ...(['xSides', 'ySides'] as const).flatMap((word) =>
      Array.from({ length: 20 }, (_, tile) => [word, tile < 10 ? tile : tile + 6] as const),
    ),
  ];

  it('lets 241 of the 43,680 triples of filter tiles through', () => {
    let compact = 0;
    for (let a = 0; a < 65; a++) {
      for (let b = 0; b < a; b++) {
        for (let c = 0; c < b; c++) {
          const tiles = { top: 0, xSides: 0, ySides: 0 };
          for (const [word, bit] of [a, b, c].map((index) => filterTiles[index]))
            tiles[word] |= 1 << bit;
          if (!isSplash(tiles, 4)) compact++;
        }
      }
    }
    expect(compact).toBe(241);
  });

  it('tries every triple when the count is raised', () => {
    const splashes = (tiles: string[]) =>
      failedCuts({ energy: 30_000, tiles }, { acd: { splashCount: 6 } });
    expect(splashes(['033', '034', '043', '044', '120'])).toEqual([]);
    expect(splashes(['033', '034', '043', '044', '000'])).toEqual(['SPLASH_1']);
  });
});

describe('ERR_CTB', () => {
  /** Changes one word of a contribution. */
  function spoil(contributor: number, place: number, change: (word: number) => number) {
    const words = event();
    const directory = new EventDirectory();
    directory.locate(words);
    const at = directory.starts[contributor] + place;
    words[at] = change(words[at]);
    return words;
  }

  it.each<[string, () => Sketch | Uint32Array]>([
    ['an error code on a tower', () => ({ failed: [{ contributor: 3, code: 1 }] })],
    ['an error code on the ACD', () => ({ failed: [{ contributor: ACD_ID, code: 4 }] })],
    [
      'an error code on the trigger',
      () => ({ gem: null, failed: [{ contributor: GEM_ID, code: 2 }] }),
    ],
    ['an error block', () => ({ errors: [{ tower: 9, words: [1] }] })],
    ['a trigger parity error', () => spoil(2, 1, (word) => word | SUMMARY.triggerParityError)],
    ['a builder word of wrong parity', () => spoil(12, 0, (word) => word ^ 0x1_0000)],
    ['a length of zero', () => spoil(12, 0, (word) => word & ~0xff)],
    ['a tower that comes twice', () => spoil(12, 0, (word) => word ^ (0b0110 << 17))],
    ['more logs than fit', () => spoil(12, 2, () => 0x0000_000c)],
    ['more strips than fit', () => spoil(5, 7, (word) => word | 0xffff_0000)],
    ['a cut-off event', () => event().subarray(0, -4)],
    ['no words at all', () => new Uint32Array(0)],
  ])('is set by %s', (_, make) => {
    expect(analyse(make()).veto?.name).toBe('ERR_CTB');
  });

  it('leaves the sound towers to be analysed when it is out of the mask', () => {
    const result = analyse({ failed: [{ contributor: 3, code: 1 }] }, { config: { mask: 0 } });
    expect(result).toMatchObject({ energy: 800, projectionCount: 2 });
    expect(result.status & STATUS.ERR_CTB).not.toBe(0);
  });

  it('is not set by absent contributors, or by a diagnostic block', () => {
    expect(analyse({ absent: [0, 15, ACD_ID] }).status).toBe(analyse({}).status);
    expect(analyse({ gem: null }).status).toBe(STATUS.TKR_EQ_1);
    expect(analyse(spoil(12, 1, (word) => word | SUMMARY.diagnosticBlock)).kept).toBe(true);
  });
});

it('counts a plane once however many of its ends are hit', () => {
  const bothEnds = [0, 1].flatMap((layer) => [
    plane(5, 'x', layer, 1),
    { ...plane(5, 'x', layer, 900), end: 'hi' as const },
  ]);
  expect(failedCuts({ tkr: bothEnds })).toEqual(['ZBOTTOM']);
});
