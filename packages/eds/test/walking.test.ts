import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  builderWord,
  contributorOf,
  encodeEvent,
  errorCodeOf,
  EventCursor,
  EventDirectory,
  EventOutline,
  EventParser,
  findFault,
  isBuilderWord,
  isEmptyTower,
  NO_COUNT,
  OUTLINE_WORDS,
  PacketFileWriter,
  PacketSkimmer,
  swapWords,
  summaryWord,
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

  it('finds the same in towers that come in order as in any others', () => {
    const edit = fc.tuple(fc.nat(15), fc.nat(5), fc.nat(31));
    fc.assert(
      fc.property(anyEvent, fc.array(edit, { maxLength: 2 }), fc.nat(40), (event, edits, cut) => {
        const [inOrder, other] = [new EventDirectory(), new EventDirectory()];
        const words = encodeEvent(event);
        inOrder.locate(words);
        for (const [tower, word, bit] of edits) words[inOrder.starts[tower] + word] ^= 1 << bit;
        const end = words.length - (cut > 30 ? 4 * (cut - 30) : 0);
        const isClear = inOrder.screen(words, 0, end);

        const places = [];
        let [present, empty, at] = [0, 0, 0];
        for (let more = true; more && at < end;) {
          const [id, length] = [(words[at] >>> 17) & 63, 4 * (words[at] & 255)];
          if (!isBuilderWord(words[at]) || at + length > end || (id < 18 && (present >> id) & 1))
            break;
          if (id < 18) places.push([id, at, at + length]);
          if (id < 18) present |= 1 << id;
          if (id < 16 && isEmptyTower(words, at, end)) empty |= 1 << id;
          more = words[at] >>> 31 === 1;
          at += length;
        }
        expect(inOrder).toMatchObject({ present, empty, end: at });
        expect(places.map(([id]) => [id, inOrder.starts[id], inOrder.ends[id]])).toEqual(places);
        if (isClear) expect(other.check(words, 0, end)).toBeUndefined();
      }),
    );
  });

  it.each([
    ['is in the order of the towers', [0, 1, 2]],
    ['is out of it', [2, 1, 0]],
  ])('doubts an event whose odd sequence number %s', (_, towers) => {
    const words = chain([16, 16], ...towers.map((tower) => [tower, 8]), [20, 4]);
    const directory = new EventDirectory();
    expect(directory.screen(words)).toBe(true);
    words[25] = summaryWord(6);
    expect(directory.screen(words)).toBe(false);
  });

  function outlineOf(words: Uint32Array) {
    const [directory, outline] = [new EventDirectory(), new EventOutline()];
    const saved = new Uint32Array(1 + OUTLINE_WORDS);
    // Whatever it saw before leaves no trace.
    directory.check(chain([17, 4], [30, 4], [3, 8], [16, 16]));
    expect(directory.check(Uint32Array.of(0, 0, ...words), 2)).toBeUndefined();
    directory.saveOutline(saved, 1);
    if (!outline.restore(saved, 1, 100)) return undefined;
    const { count, starts, strips } = outline;
    return { starts: [...starts.subarray(0, count + 1)], strips: [...strips.subarray(0, count)] };
  }

  it('hands another thread the places of contributions and the counts of strips', () => {
    fc.assert(
      fc.property(anyEvent, (event) => {
        const words = encodeEvent(event);
        const wanted = { starts: [100], strips: [] };
        const blocks = new TowerBlocks();
        for (let at = 0, next; at < words.length; at = next) {
          next = at + 4 * (words[at] & 0xff);
          const isTower = contributorOf(words[at]) < 16 && errorCodeOf(words[at]) === 0;
          const strips = isTower && blocks.locate(words, at, next) ? blocks.strips : -1;
          wanted.starts.push(100 + next);
          wanted.strips.push(isEmptyTower(words, at, words.length) ? NO_COUNT.empty : strips);
        }
        expect(outlineOf(words)).toEqual(wanted);
      }),
      { numRuns: 30 },
    );
  });

  it('takes no outline from words that cannot be one, and has room for any', () => {
    const outline = new EventOutline();
    const taken = [0, 18, 19, -1].map((count) => outline.restore(Uint32Array.of(count), 0, 0));
    expect(taken).toEqual([false, true, false, false]);
    expect(() => new EventOutline(17)).toThrow(RangeError);
  });

  it('outlines contributions in the order that they have', () => {
    expect(outlineOf(chain([2, 12], [16, 16], [1, 8], [0, 8]))).toEqual({
      starts: [100, 112, 128, 136, 144],
      strips: [0, NO_COUNT.unknown, NO_COUNT.empty, 0],
    });
  });

  it("has no outline of an event with a contributor that is not the instrument's", () => {
    expect(outlineOf(chain([20, 4], [16, 16], [0, 8], [1, 8]))).toBeUndefined();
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

  /** The offsets of the events and of the damage, and how many of the events were skimmed. */
  function read(bytes: Uint8Array, cut: number, isSkimming: boolean) {
    const found = [];
    const cursor = new EventCursor({ onDamage: ({ offset, kind }) => found.push([offset, kind]) });
    const skimmer = new PacketSkimmer();
    let skimmed = 0;
    for (const chunk of [bytes.slice(0, cut), bytes.slice(cut), undefined]) {
      const base = cursor.summary.bytes;
      if (chunk) cursor.feed(chunk);
      else cursor.end();
      for (let event; (event = cursor.find());) {
        found.push([event.offset, event.length]);
        const [from, before] = [isSkimming ? cursor.skimmableAt() : -1, skimmed];
        if (from < 0) continue;
        let at = from;
        for (; skimmer.take(new DataView(chunk.buffer), at, chunk.length); at = skimmer.after) {
          expect(skimmer.storedAt).toBe(at + 32);
          found.push([base + at, skimmer.length]);
          skimmed++;
        }
        cursor.skip(at - from, skimmed - before);
      }
    }
    return [{ found, summary: cursor.summary }, skimmed];
  }

  it('lets a skimmer take all ordinary packets but the first and the last', () => {
    expect(read(file, file.length, true)).toEqual([read(file, file.length, false)[0], 4]);
    const cursor = new EventCursor();
    cursor.feed(file);
    expect(cursor.skimmableAt()).toBe(-1);
    expect(new PacketSkimmer().take(new DataView(new ArrayBuffer(16)), 0, 16)).toBe(false);
    expect(() => cursor.skip(file.length, 1)).toThrow(RangeError);
  });

  it('finds the same with a skimmer as without, whatever is damaged', () => {
    const near = fc.tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: -40, max: 110 }));
    const edit = fc.tuple(near, fc.nat(7), fc.constantFrom(0, 0, 0, 1, 16, 200));
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 3 }), fc.nat(file.length), (edits, cut) => {
        const bytes = [...file];
        for (const [[packet, offset], bit, lost] of edits) {
          if (lost === 0) bytes[packet * stride + offset] ^= 1 << bit;
          else bytes.splice(packet * stride + offset, lost);
        }
        const [plain, skimming] = [false, true].map((way) =>
          read(Uint8Array.from(bytes), cut, way),
        );
        expect(skimming[0]).toEqual(plain[0]);
      }),
      { numRuns: 400 },
    );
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

it('swaps the bytes of a range of words', () => {
  const words = new Uint32Array(6).fill(0x8102_03f4);
  swapWords(words, 1, 5);
  expect([...words]).toEqual([0x8102_03f4, ...Array(4).fill(0xf403_0281), 0x8102_03f4]);
});
