import { EntropyEncoder } from '@glast/ldt';
import { EventStreamError, MAX_EVENT_WORDS } from '@glast/lsf';
import {
  CHANGE,
  ContributionModel,
  SIDE_LENGTH,
  SUMMARY_WORD,
  SummaryModel,
} from '@glast/lsf/compression/models';
import { simulateEvents } from '@glast/sim';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EventDecoder } from '../../src/index.js';
import { pack, spell, unpack } from './streams.js';

const events = [...simulateEvents(12, { seed: 8, diagnostics: true })].map(({ words }) => words);
const damaged = expect.objectContaining({ name: 'EventStreamError', code: 'QDF_DAMAGED' });

describe.each([0, 1, 2])('level %d', (level) => {
  const [stream] = pack(events, level).streams;

  it('refuses a stream that is cut short or has bytes added, and then takes a sound one', () => {
    fc.assert(
      fc.property(fc.nat(stream.length - 1), (length) => {
        expect(() => unpack([stream.subarray(0, length)])).toThrow(damaged);
      }),
    );
    expect(() => unpack([Uint8Array.of(...stream, 0)])).toThrow(damaged);
    expect(spell(unpack([stream]).events)).toEqual(spell(events));
  });

  it('throws nothing but its own error, whichever bytes change', () => {
    const change = fc.noBias(fc.tuple(fc.nat(stream.length - 1), fc.nat(255)));
    fc.assert(
      fc.property(fc.array(change, { minLength: 1, maxLength: 4 }), (changes) => {
        const mutated = stream.slice();
        for (const [at, byte] of changes) mutated[at] = byte;
        try {
          unpack([mutated]);
        } catch (error) {
          expect(error).toBeInstanceOf(EventStreamError);
        }
      }),
      { numRuns: 600 },
    );
  });
});

it('refuses random bytes behind a sound header', () => {
  fc.assert(
    fc.property(fc.noBias(fc.uint8Array({ minLength: 400, maxLength: 400 })), (bytes) => {
      bytes.set([1, 2, 0xff, 0xff, 0, 0, 0, 200]);
      expect(() => unpack([bytes])).toThrow(damaged);
    }),
    { numRuns: 300 },
  );
});

it('stops a small stream that would unpack to gigabytes', () => {
  const [output, frame, summary] = [
    new EntropyEncoder(),
    new ContributionModel(),
    new SummaryModel(),
  ];
  for (let event = 0; event < 66; event++) {
    frame.side.encode(output, SIDE_LENGTH, 0);
    output.symbol(summary.changes, 0, CHANGE.tail);
    summary.words.encode(output, SUMMARY_WORD.tail, MAX_EVENT_WORDS);
    summary.words.encode(output, SUMMARY_WORD.step, 0);
    for (let word = 0; word < MAX_EVENT_WORDS; word++) output.symbol(frame.rawWords, 0, 0);
  }
  const bomb = Uint8Array.of(1, 2, 0xff, 0xff, ...output.finish());
  expect(bomb.length).toBeLessThan(1000);
  expect(() => unpack([bomb])).toThrow(/event 65 of 65535 \(it holds over 4194304 words\)/);
});

it('names the place and the cure', () => {
  const decoder = new EventDecoder();
  expect(() => decoder.reset(Uint8Array.of(9, 9, 2, 0, 0, 0), 2)).toThrow(
    expect.objectContaining({
      code: 'QDF_VERSION',
      offset: 2,
      message: expect.stringMatching(/version 2.*upgrade/),
    }),
  );
  decoder.reset(Uint8Array.of(1, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 1));
  expect(decoder.next()).toBe(true);
  expect(() => decoder.next()).toThrow(/event 2 of 2/);
  expect(decoder.next()).toBe(false);
});
