import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { ACD_ELEMENTS, encodeEvent, type EventDraft } from '@glast/eds';
import { loadEventFile } from '@glast/eds/node';
import { hasReferenceData, referencePath } from '@glast/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  AcdAccumulator,
  AcdCounters,
  indexOfAemChannel,
  indexOfGemChannel,
  SIGNAL,
} from '../src/index.js';

function count(events: Uint32Array[]) {
  const accumulator = new AcdAccumulator();
  for (const event of events) accumulator.add(event);
  return accumulator.take();
}

/** Counts from lists of hits the slow way, with no event words and no histograms. */
function expectAgreement(counters: AcdCounters, events: EventDraft[]) {
  for (const { name, kind, index, ...counted } of counters.tiles()) {
    const seen = events.map(({ gem, acd = [] }) => {
      const [A, B] = ['A', 'B'].map((side) =>
        acd.find(({ tile, pmt }) => tile === name && pmt === side),
      );
      return { veto: gem?.tiles?.includes(name), A, B };
    });
    const where = (test: (event: (typeof seen)[number]) => unknown) => seen.filter(test).length;
    expect(counted, `${kind} ${name} at ${index}`).toEqual({
      singles: where(({ veto, A, B }) => veto || A?.veto || A?.accept || B?.veto || B?.accept),
      veto: where(({ veto }) => veto),
      hitA: where(({ A }) => A?.veto),
      hitB: where(({ B }) => B?.veto),
      hitBoth: where(({ A, B }) => A?.veto && B?.veto),
      acceptA: where(({ A }) => A?.accept),
      acceptB: where(({ B }) => B?.accept),
      acceptBoth: where(({ A, B }) => A?.accept && B?.accept),
    });
  }
  counters.heavyIons().forEach(({ neither, onlyA, onlyB, both }, pair) => {
    const where = (bits: number) =>
      events.filter(({ gem }) => gem && ((gem.cno! >> (2 * pair)) & 3) === bits);
    expect([neither, onlyA, onlyB, both]).toEqual([0, 1, 2, 3].map((bits) => where(bits).length));
  });
}

const name = fc.constantFrom(...ACD_ELEMENTS.map((element) => element.name));
const hit = fc
  .record({ tile: name, pmt: fc.constantFrom('A', 'B'), veto: fc.boolean(), accept: fc.boolean() })
  .map((found) => (found.accept ? { ...found, range: 0, pha: 77 } : found));
const drafts = fc.array(
  fc.record({
    gem: fc.option(fc.record({ tiles: fc.array(name), cno: fc.nat(0xfff) })),
    acd: fc.uniqueArray(hit, {
      selector: ({ tile, pmt }) => tile + pmt,
      maxLength: 100,
      size: 'max',
    }),
  }),
);

describe('AcdAccumulator', () => {
  const struck = {
    gem: { tiles: ['021'], cno: 0b1100 },
    acd: [{ tile: '021', pmt: 'B', veto: true, accept: true, range: 0, pha: 5 }],
  } satisfies EventDraft;

  it('puts an event where the specification says', () => {
    const { values } = count([encodeEvent(struck), encodeEvent()]);
    // Tile 021 is channel 11 of group 2, and its signals are 0b11001.
    const histogram = 40 + 32 * 75;
    expect([values[0], values[16], values[20], values[23]]).toEqual([2, 2, 1, 1]);
    expect([values[histogram], values[histogram + 25], values[histogram + 32]]).toEqual([1, 1, 2]);
  });

  it('counts what it can of an event with a part missing or in error', () => {
    const counters = count([
      encodeEvent({ ...struck, gem: null }),
      encodeEvent({ gem: struck.gem, absent: [17] }),
      encodeEvent({ ...struck, failed: [{ contributor: 17, code: 2 }] }),
      encodeEvent({ ...struck, failed: [{ contributor: 16, code: 1 }] }),
    ]);
    expect([...counters.values.subarray(0, 9)]).toEqual([0, 1, 1, 1, 0, 0, 1, 0, 0]);
    const histogram = counters.histogram(75);
    expect([histogram[SIGNAL.veto], histogram[SIGNAL.hitB | SIGNAL.acceptB]]).toEqual([2, 2]);
  });

  it('does not trust a cable that timed out', () => {
    const event = encodeEvent({ acd: [{ tile: '120', pmt: 'A', veto: true, accept: false }] });
    // Its ACD is the last 20 words, and tile 120 is on the first cable.
    event[event.length - 18] &= 0x7fff_ffff;
    const counters = count([event]);
    expect(counters.health().acd.error).toBe(1);
    expect(counters.tiles().filter(({ singles }) => singles > 0)).toEqual([]);
  });

  it('agrees with a count from the hits, however the events are shared out', () => {
    fc.assert(
      fc.property(drafts, fc.nat(10), (events, cut) => {
        const words = events.map((event) => encodeEvent(event));
        const other = new AcdCounters(structuredClone(count(words.slice(cut)).values));
        expectAgreement(count(words.slice(0, cut)).add(other), events);
      }),
      { numRuns: 25 },
    );
  });

  it('counts each event once in every histogram, whatever its words', () => {
    const event = encodeEvent(struck);
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(event.length - 1), fc.nat(0xffff_ffff))), (changes) => {
        const counters = count([
          changes.reduce((words, [at, word]) => words.with(at, word), event),
        ]);
        expect(counters.events).toBe(1);
        expect(counters.values.every((value) => value === 0 || value === 1)).toBe(true);
        for (let index = 0; index < 128; index++) expect(counters.coincidences(index, 0)).toBe(1);
      }),
      { numRuns: 50 },
    );
  });
});

it('maps both kinds of channel to one index', () => {
  expect([indexOfGemChannel(2, 11), indexOfAemChannel(2, 14), indexOfAemChannel(3, 3)]).toEqual([
    75, 75, 75,
  ]);
  expect([indexOfGemChannel(4, 0), indexOfGemChannel(0, 32), indexOfGemChannel(0, 0.5)]).toEqual([
    -1, -1, -1,
  ]);
  expect([indexOfAemChannel(12, 0), indexOfAemChannel(0, 18), indexOfAemChannel(-1, 0)]).toEqual([
    -1, -1, -1,
  ]);
});

describe.runIf(hasReferenceData)('outside data', () => {
  it('agrees with the hits that went into golden.ebf', async () => {
    const lines = gunzipSync(readFileSync(referencePath('ebf/golden.jsonl.gz')))
      .toString()
      .trim()
      .split('\n');
    const counters = count(await loadEventFile(referencePath('ebf/golden.ebf')));
    expect(counters.eventsWith('good', 'good')).toBe(160);
    expectAgreement(
      counters,
      lines.map((line) => JSON.parse(line)),
    );
  });

  it("finds the test bed's 5,223 pulse heights, and a veto with every hit", async () => {
    const tiles = count(await loadEventFile(referencePath('ebf/events.lpa.gz'))).tiles();
    expect(tiles.reduce((sum, { acceptA, acceptB }) => sum + acceptA + acceptB, 0)).toBe(5223);
    for (const { veto, hitA, hitB, hitBoth } of tiles) expect(veto).toBe(hitA + hitB - hitBoth);
  });
});

it('can take its counters into a set of yours', () => {
  const events = [['021'], []].map((tiles) => encodeEvent({ gem: { tiles, cno: 1 } }));
  const [accumulator, counters] = [new AcdAccumulator(), count([events[0]])];
  for (const event of events) accumulator.add(event);
  accumulator.takeInto(counters.values);
  expect(counters.values).toEqual(count(events).values);
  expect([counters.events, accumulator.events]).toEqual([2, 0]);
});
