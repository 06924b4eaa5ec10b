import {
  decodeEvent,
  EventDirectory,
  GEOMETRY,
  type LayerEnd,
  stripPosition,
  TowerBlocks,
} from '@glast/eds';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { event, track } from './events.js';
import { findPlainly } from './plain-finder.js';
import { analyser, projectionsOf, xHits } from './projections.js';

it('joins strips across one silent strip, but not across a gap between ladders', () => {
  expect(xHits([100, 102, 103], [100, 103], [101])).toEqual([[101, 100, 101]]);
  expect(xHits([383, 384], [384], [385])).toEqual([[383, 393, 394]]);
});

it('finds both arms of a pair from one top cluster', () => {
  expect(xHits([200, 1200], [150, 250], [92, 308])).toEqual([
    [200, 150, 92],
    [200, 250, 308],
  ]);
});

it('stands in for a silent layer', () => {
  // (2048 × 160 + 1766 × 100) ÷ 3814 = 132.2
  expect(xHits([100], [100], [100], [], [160])).toEqual([[100, 100, 100, 132, 160]]);
  expect(xHits([100], [100], [100], [], [165])).toEqual([[100, 100, 100]]);
});

it('keeps the distance of a wide miss in a signed byte', () => {
  // Misses of 80 and then 130 leave a tolerance of 32 − 63, so even a dead-centre hit fails.
  const stray = [1400];
  expect(xHits([100], [100], [100], stray, [180], stray, [381], [453])).toEqual([
    [100, 100, 100, 142, 180, 287, 381],
  ]);
  expect(xHits([100], [100], [100], stray, [180], stray, [378], [449])[0]).toHaveLength(8);
});

it('keeps only the first 32 clusters of a layer', () => {
  const comb = (count: number) => Array.from({ length: count }, (_, index) => 4 * index);
  expect(xHits([300], [300], [...comb(31), 300])).toEqual([[300, 300, 300]]);
  expect(xHits([300], [300], [...comb(32), 300])).toEqual([]);
});

it('has room for every projection of a full tracker', () => {
  const comb = Array.from({ length: 32 }, (_, index) => 10 * index);
  const tower = (tower: number) =>
    track({ tower, top: 17 }).map((each) => ({ ...each, strips: comb }));
  const each = findPlainly(tower(0), 'x').length + findPlainly(tower(0), 'y').length;
  const all = projectionsOf(Array.from({ length: 16 }, (_, index) => tower(index)).flat());
  expect(all).toHaveLength(16 * each);
  expect(all.at(-1)).toMatchObject({ tower: 15, view: 'y' });
});

it('places hits within half a strip of where they are, in millimetres', () => {
  const [x, y] = projectionsOf(track({ tower: 11, top: 4, bottom: 2, x: 0, y: 1535 }));
  expect(x).toMatchObject({ tower: 11, view: 'x', topLayer: 4, bottomLayer: 2 });
  expect(x.points.map(({ z }) => z)).toEqual([175.165, 139.538, 108.965]);
  expect(Math.abs(x.points[0].position - stripPosition(11, 0, 0))).toBeLessThan(
    GEOMETRY.stripPitch / 2,
  );
  expect(Math.abs(y.points[0].position - stripPosition(11, 1, 1535))).toBeLessThan(
    GEOMETRY.stripPitch / 2,
  );
});

/** The encoder sorts strips, so move every third one of tower 5 by 64 afterwards. */
function disorderStrips(words: Uint32Array) {
  const directory = new EventDirectory();
  const blocks = new TowerBlocks();
  directory.locate(words);
  blocks.locate(words, directory.starts[5], directory.ends[5]);
  for (let strip = 0; strip < blocks.strips; strip += 3) {
    const bit = 72 + 12 * strip + 5;
    words[blocks.tracker + (bit >> 5)] ^= 1 << (31 - (bit & 31));
  }
}

it('agrees with a plain implementation on any hits, sorted or not', () => {
  const layerEnd = fc.record({
    tower: fc.constant(5),
    view: fc.constantFrom('x' as const, 'y' as const),
    layer: fc.nat(17),
    end: fc.constantFrom('lo' as const, 'hi' as const),
    strips: fc.oneof(
      {
        weight: 9,
        arbitrary: fc.array(fc.integer({ min: 250, max: 550 }), { minLength: 1, maxLength: 3 }),
      },
      {
        weight: 1,
        arbitrary: fc.array(fc.nat(1535), { minLength: 1, maxLength: 60, size: 'max' }),
      },
    ),
    tot: fc.nat(255),
  });
  const selector = ({ view, layer, end }: LayerEnd) => view + layer + end;
  fc.assert(
    fc.property(
      fc.uniqueArray(layerEnd, { selector, maxLength: 60, size: 'max' }),
      fc.boolean(),
      (hits, sorted) => {
        const words = event({ tkr: hits });
        if (!sorted) disorderStrips(words);
        const { tkr } = decodeEvent(words);
        const result = analyser.analyse(words);
        fc.pre(result.nominatedTowers !== 0);
        const found = result
          .projections()
          .map(({ view, topLayer, hits }) => ({ view, topLayer, hits }));
        expect(found).toEqual([...findPlainly(tkr, 'x'), ...findPlainly(tkr, 'y')]);
      },
    ),
    { numRuns: 400 },
  );
});
