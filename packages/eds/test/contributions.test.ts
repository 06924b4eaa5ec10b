import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  ACD_ELEMENTS,
  acdElementAt,
  acdElementNamed,
  AcdCursor,
  builderWord,
  contributionBytes,
  countLayerEnds,
  countStrips,
  decodeEvent,
  encodeEvent,
  EventBuilder,
  EventCensus,
  EventDirectory,
  findFault,
  findGem,
  GEM_ID,
  markerOf,
  measureTracker,
  stripAtPosition,
  stripPosition,
  summaryWord,
  ticksSincePulse,
} from '../src/index.js';
import { anyEvent, SAMPLE } from './events.js';
import { hexWords } from './files.js';

const allBut = (...kept: number[]) => [...Array(18).keys()].filter((id) => !kept.includes(id));

// Worked out by hand: a GEM, tower 0 with one log and three strips, and an ACD of one cable.
const BY_HAND = hexWords(`
  c0a10004 9a000002 00020001 00040008 00130802 00010000 00000000 00000800
  00000010 00000064 00000002 00000003 00000000 00000005 07fffffe 00000000
  c0800003 9a000002 10000000 741ad079 10000000 00000000 01a3e001 dff02142
  00000000 00000000 00000000 00000000
  40a30002 9a000002 c0001000 0d206246 00020000 00000000 00000000 00000000`);

describe('an event worked out by hand', () => {
  const event = decodeEvent(BY_HAND);

  it('has its sequence number and its GEM', () => {
    expect([event.sequence, markerOf(0x8b40_0000)]).toEqual([5, 5]);
    expect(event.gem).toMatchObject({ roi: 2, tkr: 1, calHi: 4, calLo: 8, conditions: 0x13 });
    expect(event.gem).toMatchObject({ cno: 0x802, tiles: ['021', '400', '600'], livetime: 100 });
    expect(event.gem).toMatchObject({ prescaled: 2, discarded: 3, ppsSeconds: 3 });
    expect(ticksSincePulse(BY_HAND, findGem(BY_HAND))).toBe(7);
  });

  it('has its log, strips and pulses', () => {
    expect(event.cal).toEqual([{ tower: 0, layer: 7, column: 7, readouts: [[1, 121, 1, 107]] }]);
    expect(event.tkr).toEqual([
      { tower: 0, view: 'x', layer: 7, end: 'lo', strips: [574], tot: 0x21 },
      { tower: 0, view: 'y', layer: 16, end: 'hi', strips: [1, 1535], tot: 0x42 },
    ]);
    expect(event.acd).toEqual([
      { tile: '002', pmt: 'A', veto: false, accept: true, range: 0, pha: 1 },
      { tile: '110', pmt: 'A', veto: true, accept: true, range: 1, pha: 0x123 },
    ]);
    expect(event.absent).toEqual(allBut(0, 16, 17));
  });

  it('gives the three quick counts of its tracker block', () => {
    expect(countLayerEnds(BY_HAND, 20)).toBe(2);
    expect(countStrips(BY_HAND, 20, 2, 28)).toBe(3);
    expect(measureTracker(BY_HAND, 20, 28)).toBe(9 + 5 + 2);
    expect(countStrips(BY_HAND, 20, 2, 23)).toBe(-1);
  });

  it('is written back with the same GEM and tower', () => {
    const written = encodeEvent(event);
    expect(written.slice(0, 16)).toEqual(BY_HAND.slice(0, 16));
    // The writer needs only two cells for this tower.
    expect(written.slice(16, 24)).toEqual(Uint32Array.of(0xc0800002, ...BY_HAND.slice(17, 24)));
  });

  it.each([
    [16, 0xc0810003, /chain of contributions breaks .* after 64 bytes/],
    [16, 0xc0a10003, /repeats/],
    [17, 0x9a000004, /sequence numbers 9 and 5/],
    [18, 0x90000000, /tower 0 has more data than its length/],
    [19, 0xc41ad079, /tower 0 has a log beyond column 11/],
    [22, 0x01e00001, /tower 0 has a strip beyond 1535/],
    [23, 0x5ff02142, /tower 0 has more data than its length/],
    [31, 0x05206246, /ACD has more pulse heights/],
    [31, 0x0c206246, /ACD has a list of cables that does not end/],
  ])('has a fault when word %i is %i', (index, word, fault) => {
    const damaged = BY_HAND.with(index, word);
    expect(findFault(damaged)).toMatch(fault);
    expect(() => decodeEvent(damaged)).toThrow(expect.objectContaining({ code: 'EBF_MALFORMED' }));
  });

  it('copes with fewer pulse heights than accepted channels, and a cable that timed out', () => {
    const words = BY_HAND.with(30, 0x40001000).with(31, 0x0d202246);
    expect(decodeEvent(words).acd[0]).toEqual({ tile: '002', pmt: 'A', veto: false, accept: true });
    const cables = new AcdCursor();
    cables.reset(words, 28, 36);
    expect([cables.next(), cables.timedOut, cables.pulseCount]).toEqual([true, true, 1]);
  });
});

describe('optional parts', () => {
  it('reads a diagnostic block and keeps an error block opaque', () => {
    const event = decodeEvent(
      hexWords(`40810005 8a300000 0 0 0 0
        0 0 0 0 20011800 0 0 0 01ff0001 0 0 00000100 deadbeef 1`),
    );
    const [{ cal, tkr }] = event.diagnostics!;
    expect(cal[1]).toEqual({
      positive: { accepts: 0x800, low: true, high: false },
      negative: { accepts: 1, low: false, high: true },
    });
    expect(tkr).toEqual([0x1ff, 1, 0, 0, 0, 0, 0, 0x100]);
    expect(event.errors).toEqual([{ tower: 0, words: [0xdeadbeef, 1] }]);
    expect(decodeEvent(encodeEvent(event))).toEqual(event);
  });

  it('does not read the body of a contribution with an error code', () => {
    const words = BY_HAND.with(16, 0xc0806003).with(17, 0).with(18, 0xffffffff);
    expect(decodeEvent(words)).toMatchObject({ cal: [], failed: [{ contributor: 0, code: 3 }] });
    const noGem = encodeEvent({
      sequence: 9,
      gem: null,
      failed: [{ contributor: GEM_ID, code: 1 }],
    });
    expect(decodeEvent(noGem)).toMatchObject({ sequence: 9, gem: null });
    expect(findGem(noGem)).toBe(-1);
  });

  it('passes over a test stand, and finds a GEM that is not first', () => {
    const words = Uint32Array.of(builderWord(40, 4, false), summaryWord(5), 1, 2, ...BY_HAND, 9, 9);
    expect(decodeEvent(words)).toEqual(decodeEvent(BY_HAND));
    expect(findGem(words)).toBe(4);
    expect(contributionBytes(words)).toBe(160);
  });

  it('indexes the contributions before a break', () => {
    const directory = new EventDirectory();
    expect(directory.locate(BY_HAND, 0, 30)).toBe(false);
    expect([directory.present, directory.end, directory.starts[0]]).toEqual([0x1_0001, 28, 16]);
  });
});

describe('writing', () => {
  it('is undone by reading, wherever the words lie, and the census agrees', () => {
    fc.assert(
      fc.property(anyEvent, fc.nat(5), (event, lead) => {
        const written = encodeEvent(event);
        const words = new Uint32Array(lead + written.length + 3).fill(0xffff_ffff);
        words.set(written, lead);
        expect(decodeEvent(words, lead, lead + written.length)).toEqual(event);
        const census = new EventCensus();
        census.add(words, lead, lead + written.length);
        expect(census.totals()).toMatchObject({
          eventBytes: written.byteLength,
          logs: event.cal.length,
          layerEnds: event.tkr.length,
          strips: event.tkr.flatMap(({ strips }) => strips).length,
          pulseHeights: event.acd.filter(({ accept }) => accept).length,
          conditions: { tkr: (event.gem!.conditions >> 1) & 1 },
        });
      }),
    );
  });

  const strip = { tower: 0, view: 'x', layer: 0, end: 'lo', strips: [1], tot: 0 } as const;
  const full = [0, 1, 2].map((layer) => ({ ...strip, layer, strips: [...Array(905).keys()] }));
  it.each([
    [{ sequence: 2 ** 17 }, /sequence number must be .* 0 to 131071/],
    [{ gem: { cno: 4096 } }, /gem.cno/],
    [{ gem: { tiles: ['055'] } }, /nothing named "055"/],
    [{ tkr: [{ ...strip, strips: [1536] }] }, /a strip must be/],
    [{ tkr: [{ ...strip, strips: [] }] }, /at least one strip/],
    [{ tkr: [{ ...strip, view: 'X' }] }, /must be x or y, not "X"/],
    [{ tkr: [{ ...strip, tower: 1.5 }] }, /a tower must be/],
    [{ tkr: full }, /tower 0 needs 1028 words/],
    [{ tkr: [...full, { ...full[0], layer: 9 }] }, /more strips than a contribution holds/],
    [{ cal: [{ tower: 0, layer: 0, column: 0, readouts: [] }] }, /0 readouts/],
    [{ errors: [{ tower: 0, words: Array(30_000).fill(1) }] }, /tower 0 needs/],
    [{ absent: allBut() }, /at least one contributor/],
  ])('refuses case %#, and writes the next event cleanly', (draft, message) => {
    const before = encodeEvent();
    expect(() => encodeEvent(draft as never)).toThrow(message);
    expect(encodeEvent()).toEqual(before);
  });

  it('sorts strips, drops repeats and keeps the largest time over threshold', () => {
    const builder = new EventBuilder();
    for (const value of [9, 3, 9, 5, 0]) builder.addStrip(2, 1, 4, 0, value, value);
    const [layerEnd] = decodeEvent(builder.words, 0, builder.finish()).tkr;
    expect(layerEnd).toMatchObject({ strips: [0, 3, 5, 9], tot: 9 });
  });
});

it('decodes a changed event exactly when it finds no fault', () => {
  const changes = fc.array(fc.tuple(fc.nat(SAMPLE[1].length - 1), fc.nat(0xffff_ffff)));
  fc.assert(
    fc.property(changes, (pairs) => {
      const words = pairs.reduce((event, [at, word]) => event.with(at, word), SAMPLE[1]);
      if (findFault(words) !== undefined) expect(() => decodeEvent(words)).toThrow(/cannot decode/);
      else expect(JSON.stringify(decodeEvent(words).tkr)).not.toContain('null');
    }),
    { numRuns: 500 },
  );
});

describe('the maps', () => {
  it('gives each ACD element two channels and a GEM bit of its own', () => {
    expect(new Set(ACD_ELEMENTS.map(({ gemIndex }) => gemIndex)).size).toBe(108);
    expect(ACD_ELEMENTS.filter(({ kind }) => kind === 'tile')).toHaveLength(89);
    for (const element of ACD_ELEMENTS) {
      for (const { cable, channel } of [element.A, element.B]) {
        expect(acdElementAt(cable, channel)).toBe(element);
      }
    }
    expect(acdElementNamed('NA10')).toMatchObject({ gemIndex: 122, registerIndex: 107 });
    expect(acdElementNamed('330')).toMatchObject({ gemGroup: 1, gemBit: 31, B: { cable: 7 } });
  });

  it('finds a strip at its own position, and none in a gap', () => {
    expect(stripPosition(0, 0, 0)).toBeCloseTo(-561.75 - 178.326 + 0.114);
    expect(stripAtPosition(6, 1, -187.25)).toBe(-1);
    fc.assert(
      fc.property(fc.nat(15), fc.nat(1), fc.nat(1535), (tower, view, strip) => {
        expect(stripAtPosition(tower, view, stripPosition(tower, view, strip))).toBe(strip);
      }),
    );
  });
});
