import { ACD_ELEMENTS, findGem } from '@glast/eds';
import { describe, expect, it } from 'vitest';
import { shadowedTowers, STATUS, statusNames } from '../src/index.js';
import { analyse, event, failedCuts, plane, track } from './events.js';

const TILES = ACD_ELEMENTS.filter(({ kind }) => kind === 'tile').map(({ name }) => name);

it.each([
  ['044', ['ACD_TOP']],
  ['100', ['ACD_SIDE', 'ACD_SIDE_FILTER']],
  ['214', ['ACD_SIDE', 'ACD_SIDE_FILTER']],
  ['314', ['ACD_SIDE', 'ACD_SIDE_FILTER']],
  ['420', ['ACD_SIDE']],
  ['130', ['ACD_SIDE']],
  ['500', []],
])('classes element %s', (name, bits) => {
  expect(statusNames(analyse({ tiles: [name] }).status & 0xe0)).toEqual(bits);
});

it('copies the five physics conditions, and no other', () => {
  expect(analyse({ conditions: 0xf5 }).status & 0xff).toBe(0x15);
});

describe('the cuts on the trigger alone', () => {
  const first = (tiles: string[], conditions: number) =>
    statusNames(analyse({ tiles, conditions }, { config: { mask: 0 } }).status & 0x6000_0000);

  it('want CAL low with a filter tile, and CAL high with a splash', () => {
    expect(first(['110'], 0b1010)).toEqual(['NOCALLO_FILTER_TILE']);
    expect(first(['110'], 0b0110)).toEqual([]);
    expect(first(['120'], 0b0010)).toEqual([]);
    expect(first(['000', '002', '004'], 0b0110)).toEqual(['SPLASH_0']);
    expect(first(['000', '002', '004'], 0b1110)).toEqual([]);
  });

  it('end the analysis one at a time', () => {
    const { status, energy } = analyse({ tiles: ['000', '002', '004'], conditions: 0b0010 });
    expect([status, energy]).toEqual([0xc000_0022, undefined]);
    expect(analyse({ tiles: ['000', '002', '004'], conditions: 0b0110 }).energy).toBeUndefined();
  });
});

it('sets only the first of the three cuts on tiles and energy', () => {
  const tiles = ['000', '002', '004'];
  expect(failedCuts({ tiles, energy: 39 })).toEqual(['E0_TILE']);
  expect(failedCuts({ tiles, energy: 40 })).toEqual(['E350_FILTER_TILE']);
  expect(failedCuts({ tiles, energy: 1400 })).toEqual(['SPLASH_1']);
  expect(failedCuts({ tiles: ['120'], energy: 40 })).toEqual([]);
  expect(failedCuts({ energy: 39 })).toEqual([]);
});

it.each([
  ['000 044', false],
  ['000 001 011', false],
  ['000 001 002', true],
  ['000 010 020', true],
  ['000 001 010 011', true],
  ['000 044 120', false],
  // Across the edges of the box: top column 0 meets −x, column 4 +x, row 0 −y and row 4 +y.
  ['010 020 101', false],
  ['010 020 301', true],
  ['014 024 301', false],
  ['001 002 201', false],
  ['041 042 401', false],
  ['041 042 402', false],
  ['041 042 201', true],
  ['000 100 200', false],
  ['044 304 404', false],
  ['000 100 110', true],
  ['102 112 113', false],
  ['104 114 400', false],
  ['300 310 204', false],
  // The original's two slips: −y row 1 is judged three places off, and the first tile spares a test.
  ['204 213 214', true],
  ['402 403 412', false],
  ['414 403 304', false],
  ['413 402 404', true],
])('takes %s for a splash: %s', (tiles, expected) => {
  const failed = failedCuts({ energy: 30_000, tiles: tiles.split(' ') });
  expect(failed.includes('SPLASH_1')).toBe(expected);
});

describe('shadows', () => {
  function shadowedBy(name: string) {
    const words = event({ tiles: [name] });
    return shadowedTowers(words, findGem(words));
  }

  it.each([
    [0, '000 001 010 011 100 101 110 111 200 201 210 211'],
    [1, '001 002 011 012 201 202 211 212'],
    [6, '012 013 022 023'],
    [7, '013 014 023 024 301 302 311 312'],
    [8, '020 021 030 031 102 103 112 113'],
    [14, '032 033 042 043 402 403 412 413'],
    [15, '033 034 043 044 303 304 313 314 403 404 413 414'],
  ])('fall on tower %i from %s', (tower, names) => {
    expect(TILES.filter((name) => (shadowedBy(name) >> tower) & 1).sort()).toEqual(
      names.split(' '),
    );
  });

  /** Layers from `top` down: both views hit, x alone, y alone, or neither. */
  function shadowCut(top: number, layers: string, tiles: string[], tower = 7) {
    const tkr = [...layers].flatMap((mark, depth) =>
      (['x', 'y'] as const)
        .filter((view) => mark === '#' || mark === view)
        .map((view) => plane(tower, view, top - depth, 700)),
    );
    const { status } = analyse({ energy: 4000, tiles, tkr }, { config: { mask: 0 } });
    return statusNames(status & (STATUS.TOP | STATUS.SIDE)).join();
  }

  it.each([
    [15, '###', 'TOP'],
    [14, '###', ''],
    [17, '##', ''],
    [17, '##x', ''],
    [17, '#.##', ''],
    [15, 'x###', 'TOP'],
    [15, '#y##', 'TOP'],
    [15, '##x#', 'TOP'],
    [15, '###y', 'TOP'],
    [15, 'x##y', ''],
    [15, 'xy##', ''],
    [15, '##xy', ''],
    [14, 'x###', ''],
    // Seven planes of eight anywhere win over three full layers above them.
    [17, '###.....####', ''],
    [17, '###.....###', 'TOP'],
  ])('of the top need a start in layer 15 or above: %i %s', (top, layers, expected) => {
    expect(shadowCut(top, layers, ['013'])).toBe(expected);
  });

  it('of side row 1 need a start below layer 13', () => {
    expect(shadowCut(12, '###', ['311'])).toBe('SIDE');
    expect(shadowCut(13, '###', ['311'])).toBe('');
    expect(shadowCut(17, '###', ['301'])).toBe('SIDE');
    expect(shadowCut(2, '###', ['302'])).toBe('SIDE');
    expect(shadowCut(1, '##', ['302'])).toBe('');
    expect(shadowCut(12, '###', ['303'])).toBe('');
    expect(shadowCut(17, '###', ['301', '024'])).toBe('TOP');
  });

  it('are looked for tower by tower, until one is found', () => {
    const tkr = [...track({ tower: 4, top: 12 }), ...track({ tower: 10, top: 17 })];
    const cuts = (...tiles: string[]) =>
      failedCuts({ energy: 4000, tkr, tiles }).filter((name) => !name.startsWith('TKR'));
    expect(cuts('111', '033')).toEqual(['SIDE']);
    expect(cuts('033')).toEqual(['TOP']);
  });
});
