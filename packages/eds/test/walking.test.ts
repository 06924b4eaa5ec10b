import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  builderWord,
  encodeEvent,
  EventCursor,
  EventDirectory,
  EventParser,
  findFault,
  PacketFileWriter,
  summaryWord,
  TOWER_SURVEY_WORDS,
  TowerBlocks,
} from '../src/index.js';
import { anyEvent } from './events.js';

/** Contributions with no hits, each `[contributor, words]`. */
function chain(...parts: [number, number][]) {
  return Uint32Array.from(
    parts.flatMap(([contributor, length], index) => [
      builderWord(contributor, length, index === parts.length - 1),
      summaryWord(5),
      ...Array(length - 2).fill(0),
    ]),
  );
}

describe('a directory', () => {
  it('places each contributor, and passes over those of a test stand', () => {
    const directory = new EventDirectory();
    expect(directory.check(chain([16, 16], [40, 4], [40, 4], [3, 8], [5, 12]))).toBeUndefined();
    expect(directory).toMatchObject({ present: 0x1_0028, empty: 0x8, end: 44, complete: true });
    expect([16, 3, 5].map((id) => [directory.starts[id], directory.ends[id]])).toEqual([
      [0, 16],
      [24, 32],
      [32, 44],
    ]);
  });

  it.each([
    ['an empty tower', chain([16, 16], [3, 8], [3, 8], [4, 8]), 24],
    ['a longer tower', chain([16, 16], [3, 12], [3, 12]), 28],
    ['the GEM', chain([16, 16], [3, 8], [16, 16]), 24],
  ])('stops at %s that comes twice', (_, words, end) => {
    const directory = new EventDirectory();
    expect(directory.locate(words)).toBe(false);
    expect(directory).toMatchObject({ present: 0x1_0008, end, complete: false });
    expect(findFault(words)).toBe(
      `its chain of contributions breaks or repeats after ${4 * end} bytes`,
    );
  });

  it('indexes all of an event whose body has a fault, and tells of the first', () => {
    const words = chain([16, 12], [2, 12], [3, 8], [4, 8]);
    words[25] = summaryWord(6);
    const directory = new EventDirectory();
    expect(directory.check(words)).toBe('the GEM is too short');
    expect(directory).toMatchObject({ present: 0x1_001c, complete: true });
    expect(directory.check(words, 12)).toBe('its contributions have sequence numbers 6 and 5');
  });

  it('hands another thread the counts of strips', () => {
    fc.assert(
      fc.property(anyEvent, (event) => {
        const words = encodeEvent(event);
        const [here, there] = [new EventDirectory(), new EventDirectory()];
        const saved = new Uint32Array(1 + TOWER_SURVEY_WORDS);
        here.check(words);
        here.saveTowers(saved, 1);
        const { empty, strips } = there.restoreTowers(saved, 1);
        expect(empty).toBe(here.empty);
        const blocks = new TowerBlocks();
        for (let tower = 0; tower < 16; tower++) {
          if (!here.has(tower)) continue;
          blocks.locate(words, here.starts[tower], here.ends[tower]);
          expect((empty >> tower) & 1 ? 0 : strips[tower]).toBe(blocks.strips);
        }
      }),
      { numRuns: 30 },
    );
  });
});

describe('a cursor', () => {
  const events = [0, 1, 2, 3, 4, 5].map((sequence) => encodeEvent({ sequence }));
  const writer = new PacketFileWriter();
  for (const words of events) writer.add(words);
  const file = writer.take();
  const stride = file.length / events.length;

  it('leaves events where they lie, and is done with their bytes', () => {
    const cursor = new EventCursor();
    const [places, found] = [[], []];
    const cut = 2.5 * stride;
    for (const chunk of [file.slice(0, cut), file.slice(cut), undefined]) {
      if (chunk) cursor.feed(chunk);
      else cursor.end();
      for (let event; (event = cursor.find());) {
        const { words, start, end } = event.load();
        found.push(words.slice(start, end));
        places.push(event.storedAt);
        if (event.storedAt >= 0) chunk.fill(0xff, 0, event.storedAt + 4 * event.length);
      }
    }
    expect(found).toEqual(events);
    // The third crosses the cut, and the last is held back until the end.
    expect(places).toEqual([32, stride + 32, -1, stride / 2 + 32, 1.5 * stride + 32, -1]);
  });

  it('refuses more bytes, or the end, while events are left', () => {
    const cursor = new EventCursor();
    cursor.feed(file);
    expect(() => cursor.feed(file)).toThrow(/last chunk/);
    expect(() => cursor.end()).toThrow(/last chunk/);
  });

  it('is behind a parser that refuses a callback which it cannot wait for', () => {
    const parser = new EventParser({ onEvent: async () => {} });
    expect(() => parser.push(file)).toThrow(/eventsIn/);
  });
});
