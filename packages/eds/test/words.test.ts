// Words worked out from the tables of docs/formats/ebf.md.
import { describe, expect, it } from 'vitest';
import * as eds from '../src/index.js';
import { hexWords } from './files.js';

/** The words between others that would be misread, with their start and end. */
function among(text: string) {
  const words = hexWords(text);
  return [Uint32Array.of(-1, -1, -1, ...words, 0x4081_0001, 0, 0, 0), 3, 3 + words.length] as const;
}

const GEM_BODY = '0 '.repeat(14);

describe('a builder word', () => {
  it.each([
    [0xc0a1_0004, 16, 16, false, 0],
    [0x40a3_00ff, 17, 1020, true, 0],
    [0xc080_a002, 0, 8, false, 5],
  ])('%d is made and read', (word, id, length, last, code) => {
    expect(eds.builderWord(id, length, last, code)).toBe(word);
    const readers = [eds.contributorOf, eds.lengthOf, eds.isLast, eds.errorCodeOf];
    expect(readers.map((read) => read(word))).toEqual([id, length, last, code]);
    expect([eds.isBuilderWord(word), eds.hasOddParity(word)]).toEqual([true, true]);
  });

  it('needs its protocol, its parity and a length', () => {
    expect([0x4101_0001, 0x4080_0001, 0x4081_0000].some(eds.isBuilderWord)).toBe(false);
    expect(eds.hasOddParity(0x4080_0001)).toBe(false);
  });
});

it('puts a sequence number in two parts of a summary word', () => {
  expect(eds.summaryWord(0x1_fffe, eds.SUMMARY.fourRange)).toBe(0xa400_fffe);
  expect(eds.sequenceOf(0xa400_ffff)).toBe(0x1_fffe);
  expect([0, 1, 4, 5].map(eds.padToCell)).toEqual([0, 4, 4, 8]);
});

it('names contributors', () => {
  expect([15, 16, 17, 18].map(eds.contributorName).join()).toBe(
    'tower 15,the GEM,the ACD,contributor 18',
  );
});

it.each([
  ['ends at its last', 'c0800001 0 0 0  40a30001 0 0 0  0 0 0 0', 11, 32],
  ['ends at the limit', 'c0800001 0 0 0  40a30001 0 0 0', 11, 32],
  ['has no last', 'c0800001 0 0 0', -1, 16],
  ['is cut', 'c0800001 0 0 0  40a30001 0 0', -1, 28],
  ['has a wrong parity', 'c0800001 0 0 0  40a20001 0 0 0  0', -1, 36],
])('measures a chain that %s', (_, text, end, bytes) => {
  expect(eds.findEventEnd(...among(text))).toBe(end);
  expect(eds.contributionBytes(...among(text))).toBe(bytes);
});

it.each([
  ['the first', 'c0800001 2 0 0  40a30001 4 0 0', 2],
  ['the first with no error code', 'c0802001 2 0 0  40a30001 4 0 0', 4],
  ['the first with no parity error', 'c0800001 3 0 0  40a30001 4 0 0', 4],
  ['the first of the instrument', 'c0a40001 2 0 0  40a30001 4 0 0', 4],
  ['the first doubtful one', 'c0802001 2 0 0  c0a40001 4 0 0  40a30001 7 0 0', 4],
  ['the very first, if all failed', 'c0802001 2 0 0  40a32001 4 0 0', 2],
  ['none after the last', '40812001 2 0 0  40a30001 4 0 0', 2],
  ['none after a break', 'c0812001 2 0 0  40a30001 4 0 0', 2],
  ['none past the end', 'c0802001 2 0 0  40a30001', 2],
])("takes an event's summary word from %s", (_, text, summary) => {
  expect(eds.eventSummary(...among(text))).toBe(summary);
});

describe('the GEM', () => {
  it.each([
    ['alone', `40a00004 0 ${GEM_BODY}`, 3],
    ['second', `c0800001 0 0 0  40a00004 0 ${GEM_BODY}`, 7],
    ['cut', `40a00004 ${GEM_BODY}`, -1],
    ['short', `c0a10003 0 ${GEM_BODY}`, -1],
    ['failed', `40a02004 0 ${GEM_BODY}`, -1],
    ['of the wrong parity', `40a10004 0 ${GEM_BODY}`, -1],
    ['after the last', `40810001 0 0 0  40a00004 0 ${GEM_BODY}`, -1],
  ])('is looked for when %s', (_, text, at) => {
    expect(eds.findGem(...among(text))).toBe(at);
  });

  it('has each field in its own place', () => {
    const [words] = among(`40a00004 0 00020001 00040008 09130802 00010000 0 00000800 00000010
      64 2 3 a fe000005 07fffffe d`);
    expect(eds.readGem(words, 3)).toEqual({
      ...{ roi: 2, tkr: 1, calHi: 4, calLo: 8, conditions: 0x13, cno: 0x802, deadZone: 9 },
      ...{ tiles: ['021', '400', '600'], livetime: 100, prescaled: 2, discarded: 3 },
      ...{ word10: 10, triggerTime: 5, ppsSeconds: 3, ppsTime: 0x1ff_fffe, word13: 13 },
    });
    expect(eds.ticksSincePulse(words, 3)).toBe(7);
    expect(eds.readGem(words.with(7, 0), 3)).not.toHaveProperty('deadZone');
  });
});

describe('a tower', () => {
  it.each([
    ['c0800002 0 0 0 0 0 0 0 0', true],
    ['c09e0002 0 0 0 0 0 0 0 0', true],
    ['c0a10002 0 0 0 0 0 0 0 0', false],
    ['c0800002 0 0 0 0 0 0 0', false],
    ['40810002 0 0 0 0 0 0 0 0', false],
    ['c0800002 1 0 0 0 0 0 0 0', false],
    ['c0800002 0 1 0 0 0 0 0 0', false],
    ['c0800002 0 0 1 0 0 0 0 0', false],
    ['c0800002 0 0 0 1 0 0 0 0', false],
    ['c0800002 0 0 0 0 1 0 0 0', false],
  ])('%s is empty: %s', (text, empty) => {
    expect(eds.isEmptyTower(...among(text))).toBe(empty);
  });

  const DIAGNOSTIC = '0 '.repeat(12);
  const ONE_STRIP = '80000000 0 00801005';

  it.each([
    ['no hits', '0 0 0 0 0', { tracker: 6, padding: 9, diagnostic: -1, error: -1 }],
    ['hits', `0 1 0 ${ONE_STRIP}`, { calorimeter: 5, tracker: 7, padding: 10, logs: 1, strips: 1 }],
    ['four ranges', '04000000 1 0 0 0 0 0 0 0', { fourRange: true, tracker: 10, logs: 1 }],
    ['a diagnostic block', `00100000 0 0 0 0 ${DIAGNOSTIC}`, { diagnostic: 9, padding: 21 }],
    ['an error block', '00200000 0 0 0 0 7', { error: 9, padding: 10 }],
    ['both', `00300000 0 0 0 0 ${DIAGNOSTIC} 7`, { diagnostic: 9, error: 21, padding: 22 }],
    ['two strips', '0 0 80000000 0 00001802 05000000', { layerEnds: 1, strips: 2, padding: 10 }],
  ])('with %s fills its words, and no fewer', (_, text, places) => {
    const blocks = new eds.TowerBlocks();
    const [words, start, end] = among(`0 ${text}`);
    expect(blocks.locate(words, start, end)).toBe(true);
    expect(blocks).toMatchObject(places);
    expect(blocks.locate(words, start, end - 1)).toBe(false);
  });

  it('takes a count of strips on trust', () => {
    const blocks = new eds.TowerBlocks();
    blocks.locate(...among(`0 0 0 ${ONE_STRIP} 0 0`), 3);
    expect([blocks.strips, blocks.padding]).toEqual([3, 10]);
  });
});

describe('a tracker block', () => {
  it.each([
    [0, 0, 1, 0],
    [8, 0, 17, 0],
    [9, 0, 0, 0],
    [19, 0, 3, 1],
    [35, 0, 16, 1],
    [36, 1, 1, 0],
    [71, 1, 16, 1],
  ])('has accept bit %i for view %i, layer %i, end %i', (bit, ...place) => {
    expect(eds.acceptBit(...place)).toBe(bit);
    expect([eds.viewOfAccept(bit), eds.layerOfAccept(bit), eds.endOfAccept(bit)]).toEqual(place);
  });

  it('gives each layer end its strips and its time', () => {
    // Accept bits 1, 2, 33 and 71; strips 001 802, 803, 804 and 005 006 007 008 dff.
    const [words, start, end] = among(`60000000 40000000 01001802 80380400 50060070 08dff00a
      0b0c0d00`);
    const cursor = new eds.TrackerCursor();
    const ends = [];
    expect(cursor.reset(words, start, end)).toBe(true);
    while (cursor.next()) {
      const strips = Array.from({ length: cursor.stripCount }, (_, at) => cursor.strip(at));
      ends.push([cursor.view, cursor.layer, cursor.end, strips, cursor.tot]);
    }
    expect(ends).toEqual([
      [0, 3, 0, [1, 2], 10],
      [0, 5, 0, [3], 11],
      [0, 12, 1, [4], 12],
      [1, 16, 1, [5, 6, 7, 8, 1535], 13],
    ]);
    expect(eds.measureTracker(words, start, end)).toBe(9 + 14 + 4);
    for (const cut of [1, 2, 5]) {
      expect([cursor.reset(words, start, end - cut), cursor.next()]).toEqual([false, false]);
    }
  });

  it('may end a layer end with strip 0', () => {
    const cursor = new eds.TrackerCursor();
    cursor.reset(...among('c0000000 0 00800801 05060000'));
    expect([cursor.next(), cursor.stripCount, cursor.strip(0)]).toEqual([true, 1, 0]);
  });

  it('is its accept bits alone when it has no hits', () => {
    expect([among('0 0 0'), among('0 0')].map((at) => eds.measureTracker(...at))).toEqual([9, -1]);
    expect(eds.measureTracker(...among('80000000 0 00801005'))).toBe(12);
  });
});

describe('a calorimeter block', () => {
  function logsOf(text: string, fourRange: boolean) {
    const cursor = new eds.CalorimeterCursor();
    const logs = [];
    for (cursor.reset(among(text)[0], 3, fourRange); cursor.next();) logs.push({ ...cursor });
    return logs;
  }

  it('has the even layers first', () => {
    expect(logsOf('00010020 741ad079 b0000000 0c002000', false)).toMatchObject([
      { layer: 2, column: 7, pass: 0, negativeAdc: 107, positiveRange: 1, positiveAdc: 121 },
      { layer: 2, column: 11, pass: 0 },
      { layer: 1, column: 0, negativeRange: 3, positiveRange: 2 },
    ]);
    expect(eds.logWord(7, 1, 121, 1, 107)).toBe(0x741a_d079);
  });

  it('makes four passes over each pair of slots', () => {
    const logs = logsOf(`00000111 ${'0 '.repeat(12)}`, true);
    expect(logs.map(({ layer, pass }) => `${layer}/${pass}`).join(' ')).toBe(
      '0/0 2/0 0/1 2/1 0/2 2/2 0/3 2/3 4/0 4/1 4/2 4/3',
    );
  });
});

describe("the ACD's cables", () => {
  function cablesOf(text: string) {
    const cursor = new eds.AcdCursor();
    const cables = [];
    for (cursor.reset(...among(`0 0 ${text}`)); cursor.next();) {
      const pulses = Array.from({ length: cursor.pulseCount }, (_, at) => [
        ...[cursor.pulseRange(at), cursor.pulseHeight(at), cursor.pulseParityError(at)],
      ]);
      cables.push({ ...cursor, pulses });
    }
    expect(cursor.next()).toBe(false);
    return { cables, malformed: cursor.malformed };
  }

  it('have their maps, flags and pulses', () => {
    const flags = { timedOut: false, parityError: false };
    const pulses = [
      [1, 0x123, false],
      [0, 1, true],
    ];
    expect(cablesOf('7fff0000 0220c000 30000db0 62460003')).toMatchObject({
      malformed: false,
      cables: [
        { cable: 2, timedOut: true, parityError: true, hits: 0x3_fff8, accepts: 0, pulses: [] },
        { cable: 11, ...flags, hits: 0x2_0001, accepts: 0x2_0001, pulses },
      ],
    });
    expect(cablesOf('80000000 00008000 00000110').cables).toMatchObject([flags, flags]);
    expect([0, 17].map(eds.channelBit)).toEqual([0x2_0000, 1]);
  });

  it.each([
    ['18 pulses', `80000000 05004000 ${'40004000 '.repeat(8)} 0`, false],
    ['19 pulses', `80000000 05004000 ${'40004000 '.repeat(8)} 40000000`, true],
    ['pulses without end', '80000000 05004000', true],
    ['a cable 12', '80000000 01c00000', true],
    ['half a header', '80000000', true],
  ])('with %s are malformed: %s', (_, text, malformed) => {
    expect(cablesOf(text)).toMatchObject({ malformed, cables: { length: malformed ? 0 : 1 } });
  });

  it('are none before a cursor is started', () => {
    const cursor = new eds.AcdCursor();
    expect([cursor.next(), cursor.malformed]).toEqual([false, false]);
  });
});
