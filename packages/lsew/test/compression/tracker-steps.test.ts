// Worked out from "Tracker" in docs/formats/event-stream.md.
import { encodeEvent } from '@glast/eds';
import { describe, expect, it } from 'vitest';
import { chain, only, script, steps } from './transcript.js';

const hit = (view: 'x' | 'y', layer: number, strips: number[], tot = 0) => {
  return { tower: 5, view, layer, end: strips[0] < 768 ? 'lo' : 'hi', strips, tot };
};
const quiet = (...tkr) => steps([encodeEvent({ tkr, gem: { tkr: 0 } })]);
const triggered = (...tkr) => steps([encodeEvent({ tkr, gem: { tkr: 1 << 5 } })]);

describe('a tower that did not trigger', () => {
  it('skips to each lone strip, and sends its time and its place', () => {
    const said = quiet(hit('x', 15, [511], 30), hit('y', 15, [512], 30), hit('y', 0, [1535], 3));
    expect(only(said, 'tkr')).toEqual(
      script(`
        skips(0) 5;  loneTimes(0) 15; bits(2) 2; bits(10) 511  # 30 is 7 × 4 + 2
        skips(2) 1;  loneTimes(1) 28; bits(11) 1024            # the longest time so far
        skips(5) 30; loneTimes(0) 3;  bits(11) 2047
        skips(24) 0`),
    );
  });

  it('sends a fuller layer as clusters, joined across its two ends', () => {
    const said = quiet(hit('x', 17, [10, 11, 12, 40, 767], 100), hit('x', 17, [768, 1000], 5));
    expect(only(said, 'tkr')).toEqual(
      script(`
        skips(0) 1; loneTimes(0) 29; counts(92) 4
        widths(10) 2; bits(10) 10
        widths(12) 0; gaps(6) 26
        widths(11) 1; gaps(6) 725
        widths(12) 0; gaps(6) 230
        times(12) 22; bits(4) 4; times(7) 5
        skips(1) 0`),
    );
  });

  it.each([
    ['two strips on the low end', [hit('y', 17, [0, 2])], 2],
    ['two strips on the high end', [hit('y', 17, [800, 801])], 1],
    ['a strip on each end', [hit('y', 17, [5]), hit('y', 17, [800])], 2],
  ])('does not take %s for a lone one', (_, hits, clusters) => {
    expect(only(quiet(...hits), 'loneTimes', 'counts')).toEqual([
      'loneTimes(0) 29',
      `counts(92) ${clusters}`,
    ]);
  });

  it('lets a layer follow a lone strip', () => {
    const said = quiet(hit('x', 17, [100]), hit('x', 16, [104, 105]));
    expect(only(said, 'choices', 'errors')).toEqual(['choices(0) 1', 'errors(0) 4']);
  });
});

describe('a tower that triggered', () => {
  it('counts the clusters of every plane, and follows a track by its drift', () => {
    const said = triggered(hit('x', 17, [100]), hit('x', 16, [110]), hit('x', 15, [121, 122]));
    const planes9To35 = Array.from({ length: 27 }, (_, at) => `counts(${(9 + at) % 2}) 0`);
    expect(only(said, 'tkr')).toEqual([
      ...script(`
        counts(0) 1; widths(0) 0; bits(10) 100; times(0) 28; counts(5) 0
        counts(16) 1; choices(2) 1; widths(15) 0; errors(1) 10; times(3) 28; counts(7) 0
        counts(18) 1; choices(3) 1; widths(15) 1; errors(3) 0; times(6) 28  # 20 × 7 ÷ 6 ahead
        counts(7) 0; counts(18) 0; counts(3) 0; counts(2) 0`),
      ...planes9To35,
    ]);
  });

  it.each([
    ['a track within 511 strips', [100], [611], [1]],
    ['none further off', [100], [612], [0]],
    ['the nearer of two', [100, 300], [290], [2]],
    ['the first of two as near', [100, 300], [200], [1]],
    ['one each', [100, 300], [100, 300], [1, 1]],
    ['none that was passed over', [100, 300], [300, 500], [2]],
    ['one that suits the next by 128 more', [300], [162, 290], [1]],
    ['none that suits the next better still', [300], [161, 290], [0, 1]],
    ['one for the first of three only', [100, 300], [100, 300, 500], [1]],
  ])('gives clusters %s', (_, above, below, choices) => {
    const said = triggered(hit('y', 9, above), hit('y', 8, below));
    const chosen = said.filter(({ table }) => table === 'choices').map(({ value }) => value);
    expect(chosen).toEqual(choices);
  });
});

it('sends runs of strips at level 1', () => {
  const seventeen = Array.from({ length: 17 }, (_, at) => 266 + at);
  const tkr = [hit('x', 3, [7, 8, 9, 137, ...seventeen], 30), hit('y', 4, [5], 9)];
  expect(only(steps([encodeEvent({ tkr })], { level: 1 }), 'tkr')).toEqual(
    script(`
      endGaps(0) 1; bits(11) 7; runs(0) 7; bits(7) 127; runs(1) 2; bits(11) 266
      runs(1) 46; bits(7) 0; runs(1) 0; times(1) 30
      endGaps(0) 45; bits(11) 5; runs(0) 0; times(0) 9
      endGaps(0) 72`),
  );
});

// After the counts of logs: accept bit 0 is a low end, and bit 18 a high one.
it.each([
  ['ascend', [0x8000_0000, 0, 0x0000_1802, 0x0500_0000], 2],
  ['repeat', [0x8000_0000, 0, 0x0000_2802, 0x0500_0000], 4],
  ['descend', [0x8000_0000, 0, 0x0000_3802, 0x0500_0000], 4],
  ['end the low half', [0x8000_0000, 0, 0x00af_f005], 2],
  ['pass the low half', [0x8000_0000, 0, 0x00b0_0005], 4],
  ['start the high half', [0x0000_2000, 0, 0x00b0_0005], 2],
  ['come before the high half', [0x0000_2000, 0, 0x00af_f005], 4],
  ['end the high half', [0x0000_2000, 0, 0x00df_f005], 2],
  ['pass the high half', [0x0000_2000, 0, 0x00e0_0005], 4],
  ['have a bit set after them', [0x8000_0000, 0, 0x0080_1105], 18],
  ['have a bit set after their times', [0x8000_0000, 0, 0x0000_1802, 0x0580_0000], 18],
  ['do not end', [0x8000_0000, 0, 0x0000_1002], 18],
])('picks the form of strips that %s', (_, block, form) => {
  expect(only(steps([chain([5, [0, ...block]])]), 'forms')).toEqual([`forms(0) ${form}`]);
});
