import { builderWord, encodeEvent } from '@glast/eds';
import { expect, it } from 'vitest';
import { pack, spell, unpack } from './streams.js';

const comesBack = (events: Uint32Array[], level = 2) =>
  expect(spell(unpack(pack(events, level).streams).events)).toEqual(spell(events));

it("gives back each way in which a GEM's counters and intervals move", () => {
  const gems = [
    { tiles: ['400', '021', '600'], prescaled: 7, livetime: 2 ** 24 + 5, word13: 0x0005_0003 },
    { triggerTime: 500, prescaled: 9, discarded: 4, word13: 500 * 65_537 },
    { triggerTime: 900, word13: 400 },
    { triggerTime: 901, word13: 0xffff_0000 },
  ];
  comesBack(gems.map((gem, sequence) => encodeEvent({ sequence, gem })));
});

it('gives back a GEM that is longer than its fields', () => {
  comesBack([Uint32Array.of(builderWord(16, 20, true), ...Array(18).fill(0), 9)]);
});

it.each([1, 2])('puts strips 767 and 768 on their own ends at level %d', (level) => {
  const tkr = [
    { tower: 0, view: 'x', layer: 3, end: 'lo', strips: [767], tot: 4 },
    { tower: 0, view: 'x', layer: 9, end: 'hi', strips: [768], tot: 5 },
    { tower: 0, view: 'y', layer: 9, end: 'lo', strips: [766, 767], tot: 6 },
  ];
  comesBack([encodeEvent({ tkr, gem: { tkr: 0 } })], level);
});
