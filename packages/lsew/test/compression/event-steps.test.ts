// Worked out from "Event", "GEM" and "ACD" in docs/formats/event-stream.md.
import { ACD_ELEMENTS, encodeEvent, EventDirectory, SUMMARY, summaryWord } from '@glast/eds';
import { describe, expect, it } from 'vitest';
import { chain, only, script, steps } from './transcript.js';

it('sends the count of side words, and each by its place up to 62', () => {
  const side = Array.from({ length: 64 }, (_, at) => 100 + at);
  const said = only(steps([chain()], { side }), 'side');
  expect([...said.slice(0, 2), ...said.slice(-3)]).toEqual(
    script('side(63) 64; side(0) 100; side(61) 161; side(62) 162; side(62) 163'),
  );
});

describe('the summary block', () => {
  const pair = (first: number, second = first) => chain([20, [], first], [21, [], second]);
  const block = (...events) => only(steps(events), 'changes', 'words');
  const sixth = pair(summaryWord(6));

  it('starts with every builder word and the flags', () => {
    expect(block(sixth)).toEqual(
      script(`
        changes(0) 5; words(0) 2
        words(1) 20; words(2) 0xc0800000; words(1) 1; words(2) 0x80000000
        words(4) 0x80000000; words(5) 6`),
    );
  });

  it('is then only the step of the sequence number, which wraps', () => {
    expect(block(sixth, pair(summaryWord(5)))).toEqual(['changes(0) 0', 'words(5) 131071']);
  });

  it("sends a contribution's own flags as changes", () => {
    const flagged = pair(summaryWord(7, SUMMARY.triggerParityError), summaryWord(7));
    const change = script('changes(0) 2; words(3) 1; words(3) 0');
    expect(block(sixth, flagged)).toEqual([...change, 'words(5) 1']);
    expect(block(flagged, flagged)).toEqual(['changes(0) 0', 'words(5) 0']);
    expect(block(flagged, pair(summaryWord(9)))).toEqual([...change, 'words(5) 2']);
  });

  it('notices another contributor, and one fewer', () => {
    expect(block(sixth, chain([20, [], sixth[1]], [22, [], sixth[1]]))[0]).toBe('changes(0) 1');
    expect(block(sixth, sixth.subarray(0, 4)).slice(0, 2)).toEqual(['changes(0) 1', 'words(0) 1']);
  });

  it.each([
    ['the last contribution', Uint32Array.of(...sixth, ...sixth), 8],
    ['a wrong parity', sixth.with(4, sixth[4] ^ 0x1_0000), 4],
    ['a length of 0', sixth.with(4, sixth[4] - 1), 4],
    ['a length past the end', sixth.subarray(0, 7), 3],
    ['64 contributions', chain(...Array(66).fill([30, []])), 8],
  ])('leaves a tail after %s', (_, event, tail) => {
    expect(block(event)).toContain(`words(6) ${tail}`);
  });

  it('takes a single word for a tail, with no summary word', () => {
    expect(steps([Uint32Array.of(5)]).map(({ part, text }) => `${part} ${text}`)).toEqual(
      script(`side side(63) 0; summary changes(0) 8; summary words(6) 1; summary words(5) 0
        raw rawWords(0) 1; raw bits(32) 5`),
    );
  });
});

describe('a contribution', () => {
  const bodies = (event, ...parts) => only(steps([event]), 'forms', ...parts);
  const zeros = (count: number) => Array(count).fill(0);

  it('goes raw if it is no part of the instrument, or too short to be', () => {
    expect(bodies(chain([20, [9, 0]], [16, []], [17, []], [15, []]), 'raw')).toEqual(
      script(`
        forms(6) 18; cells(0) 1; rawWords(0) 1; bits(32) 9; rawWords(1) 0
        forms(4) 18; cells(0) 1; rawWords(0) 0; rawWords(0) 0
        forms(5) 18; cells(0) 1; rawWords(0) 0; rawWords(0) 0
        forms(0) 18; cells(0) 1; rawWords(0) 0; rawWords(0) 0`),
    );
  });

  it('is its form alone for an empty tower, in the context of its triggers', () => {
    const gem = [0b0110, 0b1100, ...zeros(12)];
    const event = chain([16, gem], ...[0, 1, 2, 3].map((tower) => [tower, zeros(4)]));
    const forms = script('forms(4) 0; forms(0) 0; forms(1) 0; forms(3) 0; forms(2) 0');
    expect(bodies(event, 'raw', 'cal', 'tkr')).toEqual(forms);
    expect(only(steps([event, chain([2, zeros(4)])]), 'forms')).toEqual(['forms(0) 0']);
  });

  it('has an odd form if more follows its blocks', () => {
    expect(bodies(chain([16, zeros(15)]), 'raw')).toEqual([
      ...['forms(4) 1', 'cells(1) 1'],
      ...Array(4).fill('rawWords(0) 0'),
    ]);
    expect(bodies(chain([3, [...zeros(5), 9]]), 'raw')).toEqual(
      script('forms(0) 1; cells(1) 0; rawWords(0) 0; rawWords(0) 1; bits(32) 9'),
    );
    expect(
      bodies(chain([3, [...zeros(4), 9], summaryWord(0, SUMMARY.errorBlock)]), 'error'),
    ).toEqual(script('forms(0) 1; cells(1) 0; rawWords(0) 1; bits(32) 9; rawWords(1) 0'));
  });

  it('is sent the same from the outline that a directory saved', () => {
    const strip = [0, 0x8000_0000, 0, 0x0080_1005];
    const padded = [[...zeros(4), 9], [...zeros(5), 9], zeros(4), strip, strip];
    const event = chain(...padded.map((body, tower) => [tower, body]));
    // A failed tower is not measured.
    event[event.length - 8] |= 0x2000;
    const directory = new EventDirectory();
    expect(directory.check(event)).toBeUndefined();
    expect(steps([event], { directory })).toEqual(steps([event]));
  });
});

describe('the GEM', () => {
  const masks = [0x20_0021, 0x1_0101, 0x025f_0003, 0, 0x10, 0, 4];
  const first = chain([16, [...masks, 900, 7, 8, 5, 1000, 0x200_0064, 1000], summaryWord(5)]);

  it('sends each mask against the one that it mostly follows', () => {
    expect(only(steps([first]), 'gem')).toEqual(
      script(`
        towers(0) 0x21; towers(1) 0x20 for 0x21; towers(2) 0x101 for 0x21; towers(3) 0x1 for 0x101
        words(1) 3; words(0) 576  # 0x25f, less the five implied conditions
        tiles(0) 0x0; tiles(2) 0x10; tiles(5) 0x0; tiles(7) 0x4
        elapsed(0) 1000; words(2) 0; words(3) 100; words(4) 0; words(8) 0x2000064
        words(5) 7; words(6) 8; counting(0) 1; intervalForms(0) 0`),
    );
  });

  it('sends clocks and counters by their steps', () => {
    const clocks = [2 ** 24 + 1300, 9, 8, 99, 3 * 2 ** 25 + 1500, 0x400_0032, 500 * 65_537];
    const second = chain([16, [...masks, ...clocks], summaryWord(6)]);
    expect(only(steps([first, second]), 'gem').slice(10)).toEqual(
      script(`
        elapsed(0) 500; words(2) 3; words(3) 100; words(4) 1; words(8) 0x3ffffce
        words(5) 2; words(6) 0; counting(0) 0; words(7) 99; intervalForms(0) 1`),
    );
    expect(only(steps([second, second.with(15, 0)]), 'gem').slice(10)).toEqual(
      script(`
        elapsed(0) 0; words(2) 3; words(3) 0; words(4) 0; words(8) 0
        words(5) 0; words(6) 0; counting(0) 1; intervalForms(0) 0`),
    );
  });

  it.each([
    [0x0005_0003, 'intervalForms(0) 2; intervals(0) 3; words(9) 4'],
    [0x0001_0002, 'intervalForms(0) 2; intervals(0) 2; words(9) 1'],
    [0x0001_0003, 'intervalForms(0) 3; intervals(1) 65539'],
    [0xffff_0000, 'intervalForms(0) 3; intervals(1) -65536'],
  ])('sends the intervals %d in the shorter way', (word, expected) => {
    expect(only(steps([first.with(15, word)]), 'gem').slice(18)).toEqual(script(expected));
  });
});

describe('the ACD', () => {
  const { name: tile, ...ends } = ACD_ELEMENTS.find(({ name }) => name === '000');
  const [early, late] = ['A', 'B'].sort((one, other) => ends[one].cable - ends[other].cable);
  const bitOf = (pmt) => `0x${(1 << (17 - ends[pmt].channel)).toString(16)}`;
  const pulse = (pmt, pha, veto) => ({ tile, pmt, veto, accept: true, range: 0, pha });
  const said = (tiles, ...acd) =>
    only(steps([encodeEvent({ gem: { tiles }, acd })]), 'acd').filter(
      (step) => step !== 'surprises(0) 0' && !step.startsWith('filler'),
    );

  it('expects both ends of a struck tile, the second like the first', () => {
    expect(said([tile], pulse(early, 300, true), pulse(late, 290, true))).toEqual(
      script('surprises(1) 0; heights(1) 300; surprises(1) 0; differences(2) -10'),
    );
  });

  it('sends the maps of a cable that does otherwise', () => {
    expect(said([], pulse(early, 40, false))).toEqual(
      script(`
        surprises(0) 1; maps(0) 0x0; maps(1) ${bitOf(early)}; heights(0) 40
        surprises(1) 1; maps(0) 0x0; maps(1) 0x0 for ${bitOf(late)}`),
    );
    expect(said([tile]).slice(0, 3)).toEqual(
      script(`surprises(1) 1; maps(0) 0x0 for ${bitOf(early)}; maps(1) 0x0`),
    );
  });

  /** Twelve cables as 16-bit values. The last has pulses for its channels 0, 16 and 17. */
  const values = [
    ...Array.from({ length: 11 }, (_, cable) => [0x8000, 0, cable << 4]).flat(),
    ...[0x8000, 0x1000, 0x1db0, 0x4002, 0x6004, 0x0006, 0x0acd],
  ];
  const acdOf = (halves: number[]) =>
    steps([
      chain([17, halves.flatMap((half, at) => (at % 2 ? [] : (half << 16) | halves[at + 1]))]),
    ]);

  it('keeps the filler after an odd number of values', () => {
    expect(only(acdOf(values), 'forms', 'heights', 'filler')).toEqual(
      script('forms(5) 0; heights(0) 1; heights(0) 4098; heights(0) 3; filler(0) 2765'),
    );
    expect(only(acdOf([...values, 0, 9]), 'forms', 'raw')).toEqual(
      script('forms(5) 1; cells(1) 0; rawWords(0) 1; bits(32) 9; rawWords(1) 0'),
    );
  });

  it.each([
    ['a start bit is missing', values.with(3, 0x7fff)],
    ['a cable is out of order', values.with(5, 0x20)],
    ['a header has a parity error', values.with(5, 0x210)],
    ['a pulse has a parity error', values.with(38, 7)],
    ['pulses end early', values.with(37, 0x2004)],
    ['pulses go on', values.with(38, 0x4006)],
    ['it ends before its pulses', values.slice(0, 36)],
    ['it ends before its cables', values.slice(0, 28)],
  ])('goes raw if %s', (_, halves) => {
    expect(only(acdOf(halves), 'forms')).toEqual(['forms(5) 18']);
  });
});
