// Words worked out from the tables of docs/formats/ebf.md.
import { expect, it } from 'vitest';
import { EventCensus, findFault } from '../src/index.js';
import { hexWords } from './files.js';

const zeros = (count: number) => '0 '.repeat(count);
const TOO_LONG = 'tower 0 has more data than its length allows';
const BROKEN = 'the ACD has a list of cables that does not end properly';

it.each([
  ['a short GEM', `40a00003 ${zeros(11)}`, 'the GEM is too short'],
  ['a short GEM that failed', `40a02003 ${zeros(11)}`, undefined],
  ['a whole GEM and no more', `c0a10004 ${zeros(15)}`, /breaks or repeats after 64 bytes/],
  ['a contribution past the end', `c0800002 ${zeros(7)} 40a30002 0 0 0`, /after 32 bytes/],
  ['a tower of one cell', '40810001 0 0 0', TOO_LONG],
  ['two logs that just fit', `40810002 0 2 0 b0000000 ${zeros(3)}`, undefined],
  ['three that do not', `40810002 0 3 ${zeros(5)}`, TOO_LONG],
  ['a log that does not fit four times', `40810002 04000000 1 ${zeros(5)}`, TOO_LONG],
  [
    'a last log in column 12',
    `40810002 0 2 0 c0000000 0 0 0`,
    'tower 0 has a log beyond column 11',
  ],
  ['12 logs in a layer', `40810005 0 c0000000 ${zeros(17)}`, undefined],
  ['13', `40810005 0 d0 ${zeros(17)}`, 'tower 0 has over 12 logs in a layer'],
  ['a diagnostic block that just fits', `40810005 00100000 2 ${zeros(17)}`, undefined],
  ['one that does not', `40810005 00100000 3 ${zeros(17)}`, TOO_LONG],
  ['an error block of one word', `40810002 00200000 1 ${zeros(5)}`, undefined],
  ['one of none', `40810002 00200000 2 ${zeros(5)}`, TOO_LONG],
  ['strip 1535', '40810002 0 2 0 0 80000000 0 00dff0ff', undefined],
  ['strip 1536', '40810002 0 2 0 0 80000000 0 00e00000', 'tower 0 has a strip beyond 1535'],
  ['strip 1536 before others', '40810002 0 0 80000000 0 00600001 80200000 0', /beyond 1535/],
  ['a time that does not fit', '40810002 0 2 0 0 80000000 0 00001802', TOO_LONG],
  ['cable 11', '40a30001 0 80000000 01b00000', undefined],
  ['cable 12', '40a30001 0 80000000 01c00000', BROKEN],
  ['no last cable', '40a30001 0 80000000 00000000', BROKEN],
  ['a last cable at the very end', `40a30002 0 ${zeros(5)} 00000130`, undefined],
  ['a pulse at the very end', '40a30001 0 80000000 0d000002', undefined],
  ['pulses past the end', '40a30001 0 80000000 1d004002', BROKEN],
  ['a pulse of channel 0', '40a30001 0 80001000 05000002', undefined],
  ['a pulse of no channel', '40a30001 0 80000000 05000002', /more pulse heights than accepted/],
  ['two sequence numbers', `c0800002 2 ${zeros(6)} 40820002 4 ${zeros(6)}`, /numbers 8 and 4/],
  ['one that is flagged', `c0800002 3 ${zeros(6)} 40820002 4 ${zeros(6)}`, undefined],
  ['two faults', 'c0a20001 0 0 0  40810001 0 0 0', BROKEN],
])('checks an event with %s', (_, text, fault) => {
  const words = Uint32Array.of(-1, -1, -1, ...hexWords(text));
  expect(findFault(words, 3, words.length + 4)).toEqual(
    fault instanceof RegExp ? expect.stringMatching(fault) : fault,
  );
});

it('counts what events hold', () => {
  const census = new EventCensus();
  const none = { roi: 0, tkr: 0, calLo: 0, calHi: 0, cno: 0, periodic: 0, solicited: 0 };
  expect(census.totals()).toMatchObject({ events: 0, firstSequence: null, lastSequence: null });
  const busy = hexWords(`0 0 0
    c0a10004 2 0 0 00830000 ${zeros(11)}
    c0800003 2 2 0 0 c0000000 0 00001802 80305060 0 0 0
    c0830005 00300002 ${zeros(18)}
    c0852001 0 0 0
    c0860001 2 1 0
    40a30002 2 80000000 1d004002 00040000 0 0 0  0 0`);
  census.add(busy, 3);
  census.add(hexWords('40810003 04000006 1 0 0 0 0 0 0 0 0 0'));
  census.add(hexWords(`40a00004 8 0 0 00020000 ${zeros(11)}`));
  expect(census.totals()).toEqual({
    ...{ events: 3, eventBytes: 4 * (64 + 12 + 16), firstSequence: 4, lastSequence: 16 },
    ...{ fourRange: 1, logs: 3, layerEnds: 2, strips: 3, pulseHeights: 2 },
    ...{ diagnosticBlocks: 1, errorBlocks: 1, absent: 12 + 17 + 17, failed: 1 },
    conditions: { ...none, roi: 1, tkr: 2, external: 1 },
  });
});
