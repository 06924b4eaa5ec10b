import { loadEventFile } from '@glast/eds/node';
import { hasReferenceData, referencePath } from '@glast/testing';
import { describe, expect, it } from 'vitest';
import { pack, spell, unpack } from './streams.js';

describe.runIf(hasReferenceData)('outside event files', () => {
  it.each([
    ['ebf/events.lpa.gz', 3],
    ['ebf/golden.ebf', 2.2],
    ['ebf/legacy.ebf', 2],
    ['ebf/muon-5.arch', 2],
    ['filter/events.ebf', 8.5],
  ])('%s comes back, at least %d times smaller at level 2', async (name, ratio) => {
    const events = await loadEventFile(referencePath(name));
    const [, fast, best] = [0, 1, 2].map((level) => {
      const { streams, bytes } = pack(events, level, { capacity: 65_000 });
      expect(spell(unpack(streams).events)).toEqual(spell(events));
      return bytes;
    });
    expect(best).toBeLessThan(fast);
    expect(events.reduce((sum, { byteLength }) => sum + byteLength, 0) / best).toBeGreaterThan(
      ratio,
    );
  });
});
