import fc from 'fast-check';
import { expect, it } from 'vitest';
import { GammaFilter, logEnergies, MASKS, STATUS, VETO_BITS } from '../src/index.js';
import { event, track } from './events.js';

const sound = event({
  tiles: ['011', '120'],
  tkr: [...track({ top: 17 }), ...track({ tower: 0, top: 9, slope: 40 }), ...track({ tower: 15 })],
});
const word = fc.nat(0xffff_ffff);

const spoiled = fc
  .tuple(
    fc.array(
      fc.tuple(
        fc.nat(sound.length - 1),
        fc.oneof(
          word,
          fc.nat(31).map((bit) => 1 << bit),
        ),
      ),
    ),
    fc.option(fc.nat(sound.length), { freq: 2 }),
  )
  .map(([changes, length]) => {
    const words = sound.slice();
    for (const [at, flipped] of changes) words[at] ^= flipped;
    return words.slice(0, length ?? undefined);
  });

const filter = new GammaFilter();
const allCuts = new GammaFilter({ config: { mask: 0 } });

function outcome(words: Uint32Array, start?: number, end?: number) {
  const result = allCuts.filter(words, start, end);
  return [result.status, result.energy, result.reason, result.projections()];
}

it('gives any words a result that depends on nothing outside them', () => {
  fc.assert(
    fc.property(fc.oneof(spoiled, fc.uint32Array()), word, (words, filler) => {
      const alone = outcome(words);
      outcome(sound);
      const padded = new Uint32Array(words.length + 50).fill(filler);
      padded.set(words, 7);
      expect(outcome(padded, 7, 7 + words.length)).toEqual(alone);
      expect(outcome(words, 0, words.length + 100)).toEqual(alone);
      expect(logEnergies(words).reduce((sum, log) => sum + log.energy, 0)).toBe(alone[1]);
    }),
    { numRuns: 600 },
  );
});

it('rejects for exactly one reason, which the analysis with all cuts finds too', () => {
  fc.assert(
    fc.property(spoiled, (words) => {
      const { status, kept, veto } = filter.filter(words);
      fc.pre(!kept);
      expect(status & MASKS.default).toBe(STATUS[veto!.name]);
      expect(status & VETO_BITS & ~allCuts.filter(words).status).toBe(0);
    }),
    { numRuns: 300 },
  );
});
