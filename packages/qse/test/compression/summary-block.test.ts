import { encodeEvent } from '@glast/eds';
import { expect, it } from 'vitest';
import { EventDecoder, SummaryBlock } from '../../src/index.js';
import { blankDiagnostic } from './arbitrary.js';
import { pack } from './streams.js';

const event = encodeEvent({
  sequence: 0x1_2346,
  diagnostics: [0, 15].map(blankDiagnostic),
  errors: [{ tower: 2, words: [1] }],
  absent: [1],
});

it.each([0, 1, 2])('gives the words and masks of an event from level %d', (level) => {
  const decoder = new EventDecoder(pack([event], level).streams[0]);
  decoder.next();
  const { summary } = decoder;
  expect(summary.sequence).toBe(0x1_2346);
  expect(summary.contributors).toBe(0xbfff_c000);
  expect(summary.diagnosticTowers).toBe(0x8001_0000);
  expect(summary.errorTowers).toBe(0x2000_0000);
  // Both top halves have an odd number of ones, and only the last lacks the respond bit.
  expect(summary.builderWord(16)).toBe(0xc0a1_0004);
  expect(summary.builderWord(17)).toBe(0x40a3_0005);
  expect(summary.header(16)).toEqual({ builder: event[0], summary: event[1] });
  expect(summary.summaryWord(2)).toBe(event[1] + 0x20_0000);
  expect([summary.builderWord(1), summary.summaryWord(1), summary.header(99)]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

it('reads as far as the chain is sound, and forgets the event before', () => {
  const block = new SummaryBlock().read(event);
  expect(block.read(event, 0, 20).contributors).toBe(0x8000);
  expect(block.read(new Uint32Array(0)).contributors).toBe(0);
});
