import { DATAGRAM_TYPES } from '@glast/lsf';
import { describe, expect, it } from 'vitest';
import { describeLoss, lossBetween } from '../../src/downlink/runs/loss.js';
import { planRuns } from '../../src/downlink/runs/planner.js';
import { Stretch } from '../../src/downlink/runs/stretch.js';

/** Datagram n of a run: two packets, and five events from sequence 10 n on. */
function entry(number: number, given = {}) {
  const { mark, before = 5 * number, sequence = 10 * number, count = 2 * number, ...rest } = given;
  const { openReason = 'full', closeReason = 'full', modeChanges = 0, ...others } = rest;
  return {
    ...{ type: 0x42, runKey: 'run', setupKey: 0, number, checksum: number, packets: 2, events: 5 },
    head: { count },
    context: { runId: 7, number, openReason, closeReason, modeChanges },
    tally: mark === undefined ? undefined : { mark, eventsBefore: before },
    start: { sequence, time: { seconds: sequence, nanoseconds: 0 } },
    ...others,
  };
}

function stretch(entries, previous?: Stretch) {
  const made = new Stretch(entries[0], previous, 0, undefined);
  for (const each of entries) made.add(each, new Uint8Array(0), false);
  return made;
}

const one = (number: number, given = {}, previous?) => stretch([entry(number, given)], previous);
/** The stretches of each run, by their places in the list. */
const plan = (...all: Stretch[]) =>
  planRuns(all).map(({ stretches }) => stretches.map((each) => all.indexOf(each)));

describe('a later stretch', () => {
  it.each([
    ['comes next', {}, 1, {}, true],
    ['comes after a gap', {}, 3, {}, true],
    ['is of another run id', {}, 1, { runKey: 'other' }, false],
    ['opens for another reason than the close gives', {}, 1, { openReason: 'resume' }, false],
    ['does so after a gap', {}, 2, { openReason: 'resume' }, true],
    ['follows the end of the run', { closeReason: 'stop' }, 2, {}, false],
    ['has other keys in the same mode', {}, 1, { setupKey: 1 }, false],
    ['has other keys after a change of mode', {}, 2, { setupKey: 1, modeChanges: 1 }, true],
    ['starts at the same sequence number', { sequence: 10 }, 1, {}, true],
    ['starts at an earlier one', { sequence: 11 }, 1, {}, false],
    ['has the same mark', { mark: 1, sequence: 11 }, 1, { mark: 1 }, true],
    ['has another', { mark: 1 }, 1, { mark: 2 }, false],
    ['tallies an event too many', { mark: 1 }, 1, { mark: 1, before: 6 }, false],
    ['tallies no event in a gap', { mark: 1 }, 2, { mark: 1, before: 5 }, true],
    ['tallies fewer than none', { mark: 1 }, 2, { mark: 1, before: 4 }, false],
  ])('that %s', (_, earlier, number, later, joins) => {
    expect(plan(one(number, later), one(0, earlier))).toEqual(joins ? [[1, 0]] : [[0], [1]]);
  });

  it('that overlaps must have the same checksums wherever both have any', () => {
    const whole = stretch([1, 2, 3].map((number) => entry(number)));
    const [same, other] = [3, 9].map((checksum) =>
      stretch([entry(2), entry(3, { checksum }), entry(4)]),
    );
    expect(plan(whole, same, one(2), one(5))).toEqual([[0, 1, 2, 3]]);
    expect(plan(whole, other)).toEqual([[0], [1]]);
    expect(plan(whole, one(2, { checksum: 9 }))).toEqual([[0], [1]]);
  });
});

describe('a stretch that could follow two runs', () => {
  const rivals = (first = {}, second = {}) => [one(0, first), one(0, { checksum: 9, ...second })];

  it('takes the one whose packet counts run on, before all else', () => {
    const [near, counted] = rivals({ sequence: 9, count: 5 }, { count: 16_383 });
    expect(plan(near, counted, one(1, { count: 1 }, near))).toEqual([[0], [1, 2]]);
  });

  it('else takes the one that came just before it', () => {
    const [near, usual] = rivals({ sequence: 9 });
    expect(plan(near, usual, one(2, { count: 2 }, usual))).toEqual([[0], [1, 2]]);
  });

  it('else takes the one that ends nearest in sequence', () => {
    expect(plan(...rivals({ sequence: 3 }, { sequence: 4 }), one(2))).toEqual([[0], [1, 2]]);
    expect(plan(...rivals({ sequence: 4 }, { sequence: 3 }), one(2))).toEqual([[0, 2], [1]]);
  });

  it('takes none that merely came before it', () => {
    for (const given of [{ runKey: 'other' }, { mark: 1 }]) {
      const before = one(1, given);
      expect(plan(before, one(1, {}, before))).toEqual([[0], [1]]);
    }
  });
});

it.each([
  ['the next', {}, entry(1), true],
  ['the first after a wrap', { number: 2 ** 20 - 1 }, entry(0), true],
  ['the next but one', {}, entry(2), false],
  ["another run's", {}, entry(1, { runKey: 'other' }), false],
  ['one whose tally is off', { mark: 1 }, entry(1, { mark: 1, before: 6 }), false],
  ['one with another mark', { mark: 1 }, entry(1, { mark: 2 }), false],
  ['one with no tally', { mark: 1 }, entry(1), true],
  ['the next after the end', { closeReason: 'stop' }, entry(1), false],
])('tells whether a stretch goes on with %s', (_, { number = 0, ...given }, next, goesOn) => {
  expect(one(number, given).continuesWith(next)).toBe(goesOn);
});

it.each([
  ['a later datagram', {}, entry(5), true],
  ['a first one', {}, entry(0), false],
  ["another run's", {}, entry(5, { runKey: 'other' }), false],
  ['a first one with its mark', { mark: 1 }, entry(0, { mark: 1 }), true],
  ['one with another mark', { mark: 1 }, entry(5, { mark: 2 }), false],
  ['one with a mark where it has none', {}, entry(5, { mark: 2 }), false],
])('guesses whether a stretch shares its run with %s', (_, given, other, shares) => {
  expect(one(2, given).mayShareRunWith(other)).toBe(shares);
});

it.each([
  [DATAGRAM_TYPES.physics, 6, 'run 7 lacks datagrams 1 to 2: 1 event is lost, between sequence 0'],
  [DATAGRAM_TYPES.physics, 1239, 'run 7 lacks datagrams 1 to 2: 1,234 events are lost, between'],
  [DATAGRAM_TYPES.counters, 6, 'the counter stream of run 7 lacks datagrams 1 to 2: 2 samples are'],
  [
    0x42,
    6,
    'of type 0x42 of run 7 lacks datagrams 1 to 2: 2 datagrams are lost, before sequence 30',
  ],
])('words a loss of type %i, after %i events', (type, before, words) => {
  const loss = lossBetween(one(0, { type, mark: 1 }), one(3, { type, mark: 1, before }));
  expect(describeLoss(loss)).toContain(words);
});
