// Streams written symbol by symbol from docs/formats/event-stream.md, at and past each of its limits.
import { EntropyEncoder } from '@glast/ldt';
import {
  CalorimeterModel,
  ContributionModel,
  PlainModel,
  SummaryModel,
  TrackerModel,
} from '@glast/lsf/compression/models';
import { describe, expect, it } from 'vitest';
import { EventDecoder } from '../../src/index.js';

const models = [ContributionModel, SummaryModel, CalorimeterModel, TrackerModel, PlainModel].map(
  (Model) => new Model(),
);
const [frame, summary, calorimeter, tracker, plain] = models;
const tables = { ...summary, ...calorimeter, ...plain, ...tracker, ...frame };
Object.assign(tables, { leaps: calorimeter.skips, plainTimes: plain.times });

/** A stream of one event. Its steps are `table(context) value`, or `bits(width) value`. */
function forge(steps: string) {
  const output = new EntropyEncoder();
  for (const model of models) model.reset();
  for (const [, name, ...numbers] of steps.matchAll(/(\w+)\((\d+)\) (\w+)/g)) {
    const [table, [context, value]] = [tables[name], numbers.map(Number)];
    if (name === 'bits') output.bits(value, context);
    else if (table.encode) table.encode(output, context, value);
    else if (table.classes) output.number(table, context, value);
    else output.symbol(table, context, value);
  }
  return Uint8Array.of(1, 2, 0, 1, ...output.finish());
}

const decoder = new EventDecoder();

function decode(bytes: Uint8Array) {
  decoder.reset(bytes);
  decoder.next();
  return [...decoder.words.subarray(0, decoder.length)];
}

const refusal = (why: string, place = 'event 1 of 1') => ({
  code: 'QDF_DAMAGED',
  offset: 0,
  detail: `the event stream is damaged at or before ${place} (${why})`,
});
const refuses = (steps: string, why: string) =>
  expect(() => decode(forge(steps))).toThrow(expect.objectContaining(refusal(why)));

/** Opens an event of one contribution, with a tail if one is given. */
const opening = (id: number, tail?: number) => `
  side(63) 0; changes(0) ${tail ? 9 : 1}; words(0) 1; words(1) ${id}; words(2) 0x40800000
  ${tail ? `words(6) ${tail};` : ''} words(5) 0;`;
const TOWER = opening(0);
/** The body of a tower. */
const bodyOf = (steps: string) => decode(forge(TOWER + steps)).slice(2);

describe('an event', () => {
  it('has at most 4,095 side words', () => {
    const side = Array.from({ length: 4095 }, (_, at) => `side(${Math.min(at, 62)}) 7`);
    decode(forge(`side(63) 4095; ${side.join(';')}; changes(0) 0; words(5) 0`));
    expect([decoder.sideLength, decoder.side[4094]]).toEqual([4095, 7]);
    refuses('side(63) 4096', 'the side data are too long');

    const stored = new Uint8Array(8 + 4 * 4095);
    stored.set([1, 0, 0, 1, 0x0f, 0xff]);
    expect([decode(stored), decoder.sideLength]).toEqual([[], 4095]);
    stored.set([0x10, 0], 4);
    expect(() => decode(stored)).toThrow(/the side data are too long/);
  });

  it('has at most 64 contributions', () => {
    const builders = 'words(1) 0; words(2) 0;'.repeat(64);
    const start = 'side(63) 0; changes(0) 1; words(0)';
    const event = decode(forge(`${start} 64; ${builders} words(5) 0; ${'forms(0) 0;'.repeat(64)}`));
    expect(event).toHaveLength(64 * 8);
    refuses(`${start} 65`, 'an event has too many contributions');
  });

  it('has at most 65,535 words with its tail', () => {
    refuses(`${opening(0, 65_528)} forms(0) 0`, 'an event is too long');
    const tail = 'rawWords(0) 1; bits(32) 9; rawWords(1) 0';
    expect(decode(forge(`${opening(0, 2)} forms(0) 0; ${tail}`))).toEqual([
      0x4081_0002, 0, 0, 0, 0, 0, 0, 0, 9, 0,
    ]);
  });

  it('has contributions of 1 to 255 cells', () => {
    const padded = (cells: number) =>
      `${TOWER} forms(0) 1; cells(1) ${cells}; ${'rawWords(0) 0;'.repeat(2 + 4 * cells)}`;
    expect(decode(forge(padded(253)))).toHaveLength(1020);
    refuses(padded(254), 'a contribution has 1024 words');
    refuses(`${TOWER} forms(0) 18; cells(0) 0`, 'a contribution has 0 words');
  });

  it('has blocks in towers alone, and a test stand only raw', () => {
    refuses(`${opening(16)} forms(4) 2`, 'contributor 16 has no form 2');
    refuses(`${opening(17)} forms(5) 2`, 'contributor 17 has no form 2');
    refuses(`${opening(18)} forms(6) 0`, 'contributor 18 has no form 0');
  });
});

describe('a stream', () => {
  it.each([
    [[1, 0, 0, 0, 7], 'bytes follow the last event', 'the start'],
    [[1, 0, 0, 1, 0, 0, 0, 0, 7], 'bytes follow the last event', 'event 1 of 1'],
  ])('ends with its last event: %j', (bytes, why, place) => {
    expect(() => decode(Uint8Array.from(bytes))).toThrow(
      expect.objectContaining(refusal(why, place)),
    );
    expect([decoder.next(), decoder.length]).toEqual([false, 0]);
  });

  it('is of a known level', () => {
    expect(() => decoder.reset(Uint8Array.of(1, 3, 0, 0))).toThrow(
      expect.objectContaining({ code: 'QDF_VERSION', detail: expect.stringContaining('level 3') }),
    );
  });
});

describe('a modelled tracker block', () => {
  it('ends at plane 35', () => {
    // y layer 0, low end, is accept bit 45.
    const lowest = 'forms(0) 2; skips(0) 36; loneTimes(0) 3; bits(10) 5;';
    expect(bodyOf(`${lowest} skips(24) 0`)).toEqual([0, 0, 0x4_0000, 0x0080_5003, 0, 0]);
    refuses(`${TOWER} ${lowest} skips(24) 1`, 'a tracker block has too many layers');
  });

  it('keeps its clusters within the layer', () => {
    const two = 'forms(0) 2; skips(0) 1; loneTimes(0) 29; counts(92) 1; widths(0) 1;';
    // Strips 1534 and 1535 of x layer 17, high end: accept bit 26.
    expect(bodyOf(`${two} bits(11) 2046; times(6) 3; skips(1) 0`)).toEqual([
      0, 0x20, 0, 0x005f_edff, 0x0300_0000, 0,
    ]);
    refuses(`${TOWER} ${two} bits(11) 2047`, 'a cluster lies outside its layer');
  });

  it('follows only the tracks that there are', () => {
    const below = `${TOWER} forms(0) 2; skips(0) 1; loneTimes(0) 0; bits(10) 100
      skips(0) 2; loneTimes(1) 29; counts(92) 1;`;
    refuses(`${below} choices(0) 2`, 'a cluster follows a track that is not there');
    // 201 is the zigzag of −101.
    refuses(
      `${below} choices(0) 1; widths(15) 0; errors(0) 201`,
      'a cluster lies outside its layer',
    );
  });
});

describe('a plain tracker block', () => {
  const last = 'forms(0) 4; endGaps(0) 71; bits(11) 2047;';

  it('ends at accept bit 71 and strip 2047', () => {
    const one = `${last} runs(0) 0; plainTimes(0) 3;`;
    expect(bodyOf(`${one} endGaps(0) 72`)).toEqual([0, 0, 0, 0x01ff_f003, 0, 0]);
    refuses(`${TOWER} ${one} endGaps(0) 0`, 'a tracker block has too many layer ends');
    refuses(`${TOWER} ${last} runs(0) 3`, 'a strip number is too great');
  });

  it('has no more strips than a contribution holds', () => {
    const runs = 'bits(11) 0; runs(1) 47;'.repeat(400);
    refuses(`${TOWER} ${last} runs(0) 2; ${runs}`, 'a tracker block has too many strips');
  });
});

describe('a modelled calorimeter block', () => {
  const AT_21 = 'forms(0) 6; slots(0) 1; columns(0) 5;';

  it('has its logs in order', () => {
    const weak = `${AT_21} sizes(121) 9; bits(3) 4; differences(18) 7;`;
    expect(bodyOf(`${weak} slots(3) 8`)).toEqual([0x10, 0x5005_0011, 0, 0, 0, 0]);
    refuses(`${TOWER} ${weak} slots(3) 0; columns(0) 5`, 'a log is out of order');
    // The next busy cell is 13 on from cell 23, and cell 28 is column 12.
    const strong = `${TOWER} ${AT_21} sizes(121) 14; bits(5) 4; differences(28) 1; sizes(33) 0;`;
    refuses(`${strong} leaps(13) 14`, 'a log is out of order');
    refuses(`${strong} leaps(13) 6`, 'a log is out of order');
  });

  it('has no reading below zero', () => {
    refuses(`${TOWER} ${AT_21} sizes(121) 1; differences(2) 2`, 'a log is beyond its range');
  });

  it('has no lesser reading above its range', () => {
    const across = `${AT_21} sizes(121) 27; bits(8) 88; differences(38) 0; lesserRanges(1) 0;`;
    // 2 is the zigzag of 1, and the reading was expected at 4095.
    refuses(`${TOWER} ${across} lesserErrors(0) 2`, 'a log is beyond its range');
  });
});
