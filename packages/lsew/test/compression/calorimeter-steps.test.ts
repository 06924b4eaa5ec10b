// Worked out from "Calorimeter" and "Diagnostic block" in docs/formats/event-stream.md.
import { encodeEvent, SUMMARY, summaryWord } from '@glast/eds';
import { describe, expect, it } from 'vitest';
import { chain, only, script, steps } from './transcript.js';

/** Each pass is the negative reading and the positive: 4096 × range + ADC. */
const log = (layer: number, column: number, ...passes: [number, number][]) => ({
  ...{ tower: 5, layer, column },
  readouts: passes.map(([minus, plus]) => [plus >> 12, plus & 0xfff, minus >> 12, minus & 0xfff]),
});
const said = (cal, draft = {}, level = 2) =>
  steps([encodeEvent({ cal, gem: { calLo: 0, calHi: 0 }, ...draft })], { level });

it('sends each log against a floor at level 1', () => {
  const logs = [log(0, 3, [100, 98]), log(0, 4, [0, 16_383]), log(1, 0, [2, 2])];
  expect(only(said(logs, {}, 1), 'cal')).toEqual(
    script(`
      bits(8) 17; logCounts(0) 1; logCounts(0) 0
      logWidths(0) 8; bits(12) 968; bits(8) 3  # column 3, then 100 up and 2 down
      logWidths(0) 1; bits(5) 9; bits(1) 1     # 1 down from the floor, and 1 down again
      logWidths(0) 3; bits(7) 4; bits(3) 0`),
  );
});

describe('a modelled block', () => {
  it('names the slot and column of each weak log', () => {
    expect(only(said([log(2, 5, [20, 17]), log(2, 7, [17, 20])]), 'cal')).toEqual(
      script(`
        slots(0) 1; columns(0) 5; sizes(121) 9; bits(3) 4; differences(18) 7
        slots(3) 1; columns(6) 7; sizes(121) 9; bits(3) 4; differences(18) 6
        slots(3) 8`),
    );
  });

  it('visits the neighbours of a strong log, and expects its balance', () => {
    const logs = [log(0, 5, [100, 60]), log(0, 9, [1, 1]), log(2, 5, [100, 76])];
    expect(only(said(logs, { gem: { calLo: 1 << 5 } }), 'cal')).toEqual(
      script(`
        slots(16) 0; columns(0) 5; sizes(122) 14; bits(5) 4; differences(28) 81; sizes(33) 0
        skips(13) 3; sizes(124) 2; differences(5) 1
        skips(10) 0; sizes(0) 0; sizes(3) 14; bits(5) 4; differences(29) 1  # 100 × 40 ÷ 164 = 24
        sizes(33) 0; skips(13) 0; sizes(0) 0; sizes(3) 0; sizes(0) 0
        slots(53) 8`),
    );
  });

  it('sends the lesser end apart if it is in another range, and stops at the last cell', () => {
    expect(only(said([log(7, 11, [4000, 4096 + 600])]), 'cal')).toEqual(
      script(`
        slots(0) 7; columns(0) 11; sizes(121) 27; bits(8) 88
        differences(38) 0; lesserRanges(1) 1; lesserErrors(0) -95`),
    );
  });

  it('learns what the lesser range reads', () => {
    const logs = [0, 1].map((column) => log(0, column, [8192 + 600, 4096 + 4000 + column]));
    expect(only(said(logs), 'lesserRanges', 'lesserErrors')).toEqual(
      script('lesserRanges(2) 2; lesserErrors(0) -95; lesserRanges(2) 2; lesserErrors(0) 1'),
    );
  });

  it('sends the later passes of a four-range readout log by log', () => {
    const rising = [20, 4096 + 10, 8192 + 5, 12_288 + 1].map((minus) => [minus, minus + 1]);
    const wrapping = [4096 + 600, 8192 + 80, 12_288 + 9, 4095].map((both) => [both, both]);
    const logs = [log(0, 0, ...rising), log(2, 2, ...rising), log(4, 1, ...wrapping)];
    const all = said(logs, { fourRange: true });
    expect(only(all, 'rangeSteps')).toEqual(Array(18).fill('rangeSteps(0) 1'));
    expect(only(all, 'passErrors').join('; ').replaceAll('passErrors', '')).toBe(
      '(1) 10; (1) 1; (2) 5; (2) 1; (3) 1; (3) 1; ' +
        '(1) 0; (1) 0; (2) 0; (2) 0; (3) 0; (3) 0; ' +
        '(6) 80; (6) 0; (7) 9; (7) 0; (4) 0; (4) 0',
    );
  });
});

it.each([
  ['ascend', 0x02, [3, 11], 0, 6],
  ['start again in the next slot', 0x11, [3, 0], 0, 6],
  ['repeat', 0x20, [3, 3], 0, 12],
  ['descend', 0x02, [3, 2], 0, 12],
  ['pass 11', 0x02, [3, 12], 0, 12],
  ['are the same in each pass', 0x11, [3, 1, 3, 1, 3, 1, 3, 1], SUMMARY.fourRange, 6],
  ['differ in the second pass', 0x01, [3, 2, 2, 2], SUMMARY.fourRange, 12],
  ['differ in the last pass', 0x11, [3, 1, 3, 1, 3, 1, 3, 2], SUMMARY.fourRange, 12],
])('picks the form of logs whose columns %s', (_, counts, columns, flags, form) => {
  const body = [counts, ...columns.map((column) => column << 28), 0, 0, 0];
  expect(only(steps([chain([5, body, summaryWord(0, flags)])]), 'forms')).toEqual([
    `forms(0) ${form}`,
  ]);
});

describe('a diagnostic block', () => {
  /** A tower with logs in columns 0 and 1 of slot 0, and a strip in x layer 1. */
  function diagnostic(changes: Record<number, number>) {
    const block = Object.assign([0x3_0003, 0, 0, 0, 0, 0, 0, 0, 0x1_0000, 0, 0, 0], changes);
    const body = [2, 0, 1 << 28, 0x8000_0000, 0, 0x0080_1005, ...block];
    return only(steps([chain([5, body, summaryWord(0, SUMMARY.diagnosticBlock)])]), 'diagnostic');
  }

  it('is one symbol when the hits predict it', () => {
    expect(diagnostic({})).toEqual(['exceptions(0) 0']);
  });

  it('flags the negative end only of a log that the positive end accepts', () => {
    expect(diagnostic({ 0: 0x6_0001 })).toEqual([
      ...script('exceptions(0) 1; masks(0) 0x1 for 0x3; masks(1) 0x4 for 0x1'),
      ...Array(7).fill(['masks(0) 0x0', 'masks(1) 0x0']).flat(),
    ]);
  });

  it('gives each slot its four trigger requests', () => {
    expect(diagnostic({ 0: 0x2003_1003, 7: 0x1000_2000 })).toEqual([
      ...['exceptions(0) 2', 'triggers(1) 9'],
      ...Array(6).fill('triggers(0) 0'),
      'triggers(0) 6',
    ]);
  });

  it("sends the tracker's requests against its accept bits", () => {
    expect(diagnostic({ 11: 4 })).toEqual(
      script(`exceptions(0) 4
        masks(2) 0x10000 for 0x10000; masks(2) 0x0; masks(2) 0x0; masks(2) 0x4`),
    );
  });
});
