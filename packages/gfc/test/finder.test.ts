// From x layer 17 down, a seed's ratio is 948 ÷ 2048, and the steps' are 1766 and 2376 by turns.
import { describe, expect, it } from 'vitest';
import { xHits } from './projections.js';

const STRAIGHT = [[100], [100], [100]];
const BOTH = [100, 300];

describe('a seed', () => {
  it.each([
    ['32 strips off', [132], 132],
    ['the nearest of several', [40, 90, 120, 200], 90],
    ['the last, if that is nearest', [40, 95], 95],
    ['the first of two as near', [90, 110], 90],
  ])('takes a middle cluster that is %s', (_, middle, taken) => {
    expect(xHits([100], middle, [100])).toEqual([[100, taken, 100]]);
  });

  it('takes none that is 33 off', () => {
    expect(xHits([100], [133], [100])).toEqual([]);
  });

  it('uses a middle or a bottom cluster once', () => {
    expect(xHits([100, 104], BOTH, [100, 104])).toEqual([[100, 100, 100]]);
    expect(xHits([100, 104], [100, 104], BOTH)).toEqual([[100, 100, 100]]);
  });

  it('stops when a layer has no free cluster, even halfway through a pair', () => {
    expect(xHits([200], [150, 250], [92, 308])).toEqual([[200, 150, 92]]);
    expect(xHits([100, 104], [100], [100, 104])).toEqual([[100, 100, 100]]);
  });

  it.each([
    ['one layer', [[100], BOTH, BOTH, BOTH], 4],
    ['two layers', [[100], [100], BOTH, BOTH, BOTH], 5],
  ])('leaves its clusters taken for a seed %s lower', (_, layers, length) => {
    expect(xHits(...layers)).toEqual([Array(length).fill(100), [300, 300, 300]]);
  });
});

describe('following a track down', () => {
  it.each([
    ['32 strips off', [132], [132]],
    ['not 33', [133], []],
    ['the nearest of several', [20, 90, 120, 300], [90]],
    ['the last, if that is nearest', [20, 95], [95]],
    ['the first of two as near', [90, 110], [90]],
  ])('takes a cluster that is %s', (_, below, taken) => {
    expect(xHits(...STRAIGHT, below)).toEqual([[100, 100, 100, ...taken]]);
  });

  it('takes long and short steps by turns', () => {
    // From 160, a step of 40 × 2376 ÷ 2048 points at 206.
    const bent = [[100], [100], [120], [160]];
    expect(xHits(...bent, [238])).toEqual([[100, 100, 120, 160, 238]]);
    expect(xHits(...bent, [239])).toEqual([[100, 100, 120, 160]]);
  });

  it('reaches 64 strips over a silent layer', () => {
    expect(xHits(...STRAIGHT, [], [164])).toEqual([[100, 100, 100, 134, 164]]);
  });

  it('carries half of that miss on', () => {
    // From 160, a step of 28 × 1766 ÷ 2048 points at 184, and the window is 32 + 30.
    expect(xHits(...STRAIGHT, [], [160], [246])[0]).toHaveLength(6);
    expect(xHits(...STRAIGHT, [], [160], [247])[0]).toHaveLength(5);
  });

  it('is done with a layer whose only cluster it takes', () => {
    expect(xHits(...STRAIGHT, [], [100], BOTH, BOTH)).toEqual([Array(7).fill(100)]);
  });
});
