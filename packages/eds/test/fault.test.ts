import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  ACD_ID,
  AcdCursor,
  builderWord,
  CalorimeterCursor,
  countBits,
  decodeEvent,
  encodeEvent,
  EventDirectory,
  findFault,
  SUMMARY,
  summaryWord,
  TowerBlocks,
  TrackerCursor,
} from '../src/index.js';
import { anyEvent, busyEvent } from './events.js';

function startOf(words: Uint32Array, contributor: number) {
  const directory = new EventDirectory();
  directory.locate(words);
  return directory.starts[contributor];
}

function hasSoundTower(words: Uint32Array, start: number, end: number) {
  const blocks = new TowerBlocks();
  if (!blocks.locate(words, start, end)) return false;
  if (/[d-f]/.test(words[blocks.calorimeter].toString(16))) return false;
  const logs = new CalorimeterCursor();
  for (logs.reset(words, blocks.calorimeter, blocks.fourRange); logs.next();) {
    if (logs.column > 11) return false;
  }
  const ends = new TrackerCursor();
  for (ends.reset(words, blocks.tracker, end); ends.next();) {
    for (let index = 0; index < ends.stripCount; index++)
      if (ends.strip(index) > 1535) return false;
  }
  return true;
}

function hasSoundAcd(words: Uint32Array, start: number, end: number) {
  const cables = new AcdCursor();
  for (cables.reset(words, start, end); cables.next();) {
    if (!cables.parityError && cables.pulseCount > countBits(cables.accepts)) return false;
  }
  return !cables.malformed;
}

it('finds a fault in a changed body exactly when the cursors meet one', () => {
  const verdicts = new Set<boolean>();
  const flips = fc.array(fc.tuple(fc.nat(), fc.nat(31)), { maxLength: 3 });
  fc.assert(
    fc.property(anyEvent, fc.constantFrom(0, 3, 15, ACD_ID), flips, (event, id, bits) => {
      const words = encodeEvent(event);
      const start = startOf(words, id);
      const length = 4 * (words[start] & 0xff);
      for (const [at, bit] of bits) words[start + 2 + (at % (length - 2))] ^= 1 << bit;
      const sound = (id === ACD_ID ? hasSoundAcd : hasSoundTower)(words, start, start + length);
      expect(findFault(words) === undefined).toBe(sound);
      verdicts.add(sound);
    }),
    { numRuns: 300 },
  );
  expect(verdicts.size).toBe(2);
});

it('finds a strip out of range at every place in a word, and takes no time over threshold for one', () => {
  for (let strips = 1; strips <= 17; strips++) {
    const words = busyEvent(255, 1, strips);
    expect(findFault(words)).toBeUndefined();
    for (let strip = 0; strip < strips; strip++) {
      const changed = words.slice();
      for (const bit of [73 + 12 * strip, 74 + 12 * strip]) {
        changed[startOf(words, 0) + 3 + (bit >> 5)] |= 1 << (31 - (bit & 31));
      }
      expect(findFault(changed)).toBe('tower 0 has a strip beyond 1535');
    }
  }
});

it.each([16, 0, 7, ACD_ID])(
  'lets contributor %i miscount only if it flags a parity error',
  (id) => {
    const words = busyEvent(5, 1, 3);
    const at = startOf(words, id) + 1;
    expect(findFault(words.with(at, summaryWord(9)))).toMatch(/sequence numbers/);
    const flagged = words.with(at, summaryWord(9, SUMMARY.triggerParityError));
    expect(findFault(flagged)).toBeUndefined();
    expect(decodeEvent(flagged).sequence).toBe(5);
  },
);

it('lets a cable with a parity error have pulses for channels that it does not accept', () => {
  const cable = (flags: number) =>
    Uint32Array.of(builderWord(ACD_ID, 4, true), summaryWord(0), 0x80000000, (flags << 16) | 2);
  expect(findFault(cable(0x500))).toMatch(/more pulse heights/);
  expect(findFault(cable(0x700))).toBeUndefined();
});

it('finds an empty tower that comes twice, or that nothing follows', () => {
  const words = encodeEvent();
  const [first, second] = [startOf(words, 4), startOf(words, 5)];
  expect(findFault(words.with(second, words[first]))).toMatch(`after ${4 * second} bytes`);
  expect(findFault(words, 0, second)).toMatch(/breaks/);
});

it("takes an event's sequence number from the instrument, not from a test stand", () => {
  const words = Uint32Array.of(builderWord(40, 4, false), 0, 1, 2, ...busyEvent(5, 1, 3));
  expect(decodeEvent(words).sequence).toBe(5);
});
