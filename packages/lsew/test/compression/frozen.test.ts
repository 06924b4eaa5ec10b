import { createHash } from 'node:crypto';
import { EventDirectory, EventOutline, OUTLINE_WORDS } from '@glast/eds';
import { expect, it } from 'vitest';
import { EventEncoder, EventPacker } from '../../src/index.js';
import { oddEvents, soundEvents } from './corpus.js';

const corpus = { sound: soundEvents(200), odd: oddEvents(400) };

class OutliningPacker extends EventPacker {
  outlined = 0;

  override tryAdd(words, start, end, side, length) {
    const directory = new EventDirectory();
    if (directory.check(words, start, end)) return super.tryAdd(words, start, end, side, length);
    const withOutline = Uint32Array.of(...words, ...new Uint32Array(OUTLINE_WORDS));
    directory.saveOutline(withOutline, words.length);
    if (new EventOutline().restore(withOutline, words.length, start)) this.outlined++;
    return super.tryAdd(withOutline, start, end, side, length, words.length);
  }
}

/** A digest of the streams, and of the sizes of their parts. Each event lies among other words. */
function digestOf(events: Uint32Array[], level: 1 | 2, packer?: EventPacker) {
  const hash = createHash('sha256');
  const encoder = new EventEncoder(level, 20_000, packer);
  const close = () => {
    hash.update(encoder.finish()).update(JSON.stringify(encoder.bytesByPart()));
    encoder.reset(level, 20_000);
  };
  events.forEach((event, index) => {
    const words = Uint32Array.of(7, 7, 7, ...event, 7, 7);
    const [start, end] = [3, 3 + event.length];
    const side = Uint32Array.of(index % 3, 1000, index).subarray(0, index % 4);
    const add = () => encoder.tryAdd(words, start, end, side, side.length);
    if (add()) return;
    close();
    expect(add()).toBe(true);
  });
  close();
  return hash.digest('hex').slice(0, 24);
}

// These are the first release's, whose decoder gave every word back. A run is reproducible, so the
// encoder may get faster but not different.
it.each([
  ['sound', 1, '7d7b88c19c517e1490a07aad'],
  ['sound', 2, 'b956d9f9c1545a7a613bcc7c'],
  ['odd', 1, '863b2dcd6acf3038777b98de'],
  ['odd', 2, '8fdfdef077c2530aad882236'],
] as const)('writes %s events at level %d as version 1 always has', (kind, level, digest) => {
  expect(digestOf(corpus[kind], level)).toBe(digest);
  const packer = new OutliningPacker();
  expect(digestOf(corpus[kind], level, packer)).toBe(digest);
  expect(packer.outlined).toBeGreaterThan(50);
});
