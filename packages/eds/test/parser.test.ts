import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  builderWord,
  decodeEvent,
  encodeEvent,
  EventParser,
  findFault,
  loadEvents,
  MAX_EVENT_WORDS,
  PacketFileWriter,
  summaryWord,
} from '../src/index.js';
import { anyEvent, busyEvent, SAMPLE } from './events.js';
import {
  bytesOf,
  datagram,
  evtHeader,
  evtRecord,
  fileOf,
  hexWords,
  lpaRecord,
  parse,
  record,
  WRITTEN,
} from './files.js';

const chunkSizes = fc.array(fc.integer({ min: 1, max: 900 }), { minLength: 1 });

function written(events: Uint32Array[]) {
  const writer = new PacketFileWriter();
  for (const event of events) writer.add(event);
  return Buffer.from(writer.take());
}

/** 64 contributors, each as long as can be. */
function longestEvent() {
  const words = new Uint32Array(MAX_EVENT_WORDS).map((_, index) => index);
  for (let id = 0; id < 64; id++) {
    words.set([builderWord(id, 1020, id === 63), summaryWord(1)], 1020 * id);
  }
  return words;
}

describe.each(WRITTEN)('the %s framing', (framing) => {
  it('gives the same events wherever the chunks are cut', () => {
    fc.assert(
      fc.property(fc.array(anyEvent, { minLength: 1, maxLength: 4 }), chunkSizes, (all, sizes) => {
        const events = all.map(encodeEvent);
        const { bytes } = fileOf(framing, events);
        const whole = parse(bytes);
        expect(whole).toMatchObject({ events, damage: [], summary: { framings: [framing] } });
        expect(parse(bytes, sizes)).toEqual(whole);
      }),
      { numRuns: 20 },
    );
  });

  it('can be fed a byte at a time', () => {
    expect(parse(fileOf(framing, SAMPLE).bytes, [1]).events).toEqual(SAMPLE);
  });

  it.each(WRITTEN)('can have a %s file joined to it', (other) => {
    const joined = Buffer.concat([fileOf(framing, SAMPLE).bytes, fileOf(other, SAMPLE).bytes]);
    const { events, damage, frames } = parse(joined, [333]);
    expect([events, damage]).toEqual([[...SAMPLE, ...SAMPLE], []]);
    expect(frames.at(-1)).toMatchObject({
      framing: other,
      runId: /lpa|evt/.test(other) ? 7 : undefined,
    });
  });

  it('delivers events without a GEM, and those with an odd body', () => {
    const events = [encodeEvent({ gem: null }), SAMPLE[0].with(18, 0xffff_ffff), SAMPLE[1]];
    expect(findFault(events[1])).toBeDefined();
    expect(parse(fileOf(framing, events).bytes)).toMatchObject({ events, damage: [] });
  });

  it('reads an event of over 64 KiB', () => {
    const words = longestEvent().slice(0, 20 * 1020);
    words[19 * 1020] = builderWord(19, 1020, true);
    const bytes = framing === 'packet' ? written([words]) : fileOf(framing, [words]).bytes;
    expect(loadEvents(bytes).map((event) => event.join())).toEqual([words.join()]);
  });
});

describe('packet files', () => {
  it('are written as version 1 wrote them', () => {
    const writer = new PacketFileWriter();
    const event = hexWords('40810001 8a000000 1 2');
    writer.add(event, 0, 4, Uint32Array.of(0xabc));
    writer.add(event);
    const filler = Array(28).fill(0);
    const frozen = bytesOf([
      ...[0xabc, 0, 0, 0, 0, 0, 0, 0x00400000, ...event, ...filler],
      ...[0, 0, 0, 0, 0, 0, 0, 0x00400028, ...event, ...filler],
    ]);
    expect(Buffer.from(writer.take())).toEqual(frozen);
    expect(writer.byteLength).toBe(0);
    expect(loadEvents(frozen)).toEqual([event, event]);
  });

  it('cut a long event after 992 words, and give the next packet a restart cell', () => {
    const bytes = written([SAMPLE[2]]);
    expect(bytes.readUInt32BE(28)).toBe(0xc7c0_0000);
    expect(bytes.subarray(4032, 4048)).toEqual(bytesOf([0xc0a10101, 0, 0, 0]));
    expect(parse(bytes)).toMatchObject({
      events: [SAMPLE[2]],
      frames: [{ packets: 3, offset: 0 }],
    });
  });

  it('carry events of every length about a full packet', () => {
    const events = Array.from({ length: 40 }, (_, index) => busyEvent(index, 2, 1080 + 2 * index));
    expect(events.map(({ length }) => length)).toEqual(expect.arrayContaining([988, 996]));
    expect(loadEvents(written(events))).toEqual(events);
  });

  it('carry the longest event, whose packet numbers wrap, and refuse a longer one', () => {
    const { events, frames } = parse(written([longestEvent()]), [5000]);
    expect([events[0].join(), frames[0].packets]).toEqual([longestEvent().join(), 67]);
    expect(() => written([new Uint32Array(MAX_EVENT_WORDS + 1)])).toThrow(/no event/);
  });

  it('give the scratch words of the first packet', () => {
    const writer = new PacketFileWriter();
    writer.add(SAMPLE[2], 0, undefined, Uint32Array.of(1, 2, 3, 4, 5, 6, 0xffff_ffff));
    const seen: number[] = [];
    const parser = new EventParser({
      onEvent: (frame) => seen.push(...[0, 6, 7].map((index) => frame.scratchWord(index))),
    });
    parser.push(writer.take());
    parser.end();
    expect(seen).toEqual([1, 0xffff_ffff, 0]);
  });
});

describe('LDF files', () => {
  it.each([false, true])(
    'may hold other types and several records (little-endian: %s)',
    (little) => {
      const truth = [0x101f1020, 20, 1, 2, 3];
      const unknown = [0x00012345, 12, 9];
      const words = [
        ...truth,
        ...datagram(record(SAMPLE[0]), unknown, record(SAMPLE[1])),
        ...truth,
      ];
      const { events, damage } = parse(bytesOf(words, little));
      expect([events, damage]).toEqual([SAMPLE.slice(0, 2), []]);
    },
  );

  it('give the status in the top half of a length', () => {
    const flagged = record(SAMPLE[0]);
    flagged[1] |= 1 << 16;
    const { frames, damage } = parse(bytesOf(datagram(flagged, record(SAMPLE[1]))));
    expect([frames.map(({ status }) => status), damage]).toEqual([[1, 0], []]);
  });
});

describe('ground containers', () => {
  it('read an lpa file that has no run id, and one that changes it', () => {
    const parts = [lpaRecord(SAMPLE[0], 500), bytesOf([42], true), lpaRecord(SAMPLE[1], 501)];
    expect(parse(Buffer.concat(parts)).frames).toMatchObject([
      { runId: undefined, toneSeconds: 500, offset: 0 },
      { runId: 42, toneSeconds: 501, offset: parts[0].length + 4 },
    ]);
  });

  it.each([
    ['lpa', lpaRecord(SAMPLE[0]), 128, ['missingTimeTone', 'missingGps']],
    ['evt', evtRecord(SAMPLE[0]), 136, ['missingCpuPps', 'earlyEvent']],
  ])('name the flags and labels of an %s context', (_, bytes, platform, flags) => {
    const labels = ['testbed', 'test', 'lat', 'sixteen letters!'];
    const seen: unknown[] = [];
    const parser = new EventParser({ onEvent: (frame) => seen.push(frame.context()) });
    bytes.set([0, 1, 0, 1], 36);
    for (const label of labels) {
      bytes.write(`${label}\0junk`, platform, 16);
      parser.push(bytes);
    }
    parser.end();
    expect(seen).toMatchObject(
      labels.map((label) => ({ apid: 955, current: { flags }, run: { platform: { label } } })),
    );
  });

  it('read charge injection events, and an evt file with no events', () => {
    const injected = evtRecord(SAMPLE[0], [2, 8, 0xaa, 0xbb, 1, 5, 6, 7]);
    const bytes = Buffer.concat([evtHeader(2), injected, evtRecord(SAMPLE[1])]);
    expect(loadEvents(bytes)).toEqual(SAMPLE.slice(0, 2));
    expect(loadEvents(evtHeader(0))).toEqual([]);
  });
});

it('reads a packet file that opens with a failed contribution', () => {
  const failed = encodeEvent({ gem: null, failed: [{ contributor: 16, code: 4 }] }).with(1, 0);
  const events = [failed, failed, SAMPLE[0]];
  expect(parse(fileOf('packet', events).bytes, [50])).toMatchObject({ events, damage: [] });
});

describe('a legacy event worked out by hand', () => {
  const legacy = (gem: number, tower: number, acd: number) => [
    ...hexWords(`${(0x30200000 + gem).toString(16)} 20000004 00010001 0 00424005 0 0 0
      00000021 64 7 8 9 a b c`),
    ...hexWords(`${(0x30010000 + tower).toString(16)} 20000004 10000000 341ad079 0 0 0 55555555`),
    // The second board has channel 0 accepted; the rest are quiet.
    ...hexWords(`${(0x30230000 + acd).toString(16)} 20000004 80000000 00008000 10000400 02468000
      00000000 ${'80000000 00008000 00000000 '.repeat(4)} 80000000 00000acd 55555555 55555555 55555555`),
  ];

  it.each([
    ['size-prefixed', bytesOf([196, ...legacy(64, 32, 96)])],
    ['ldf', bytesOf(datagram(record(legacy(4, 2, 6), 0x101f0010)))],
  ])('comes out of the %s framing in the flight layout', (framing, bytes) => {
    const { events, frames } = parse(Buffer.concat([bytes, bytes]), [7]);
    expect(frames).toMatchObject(Array(2).fill({ framing, layout: 'legacy' }));
    expect(decodeEvent(events[0])).toMatchObject({
      sequence: 9,
      gem: { conditions: 0x2b, cno: 0b110, tiles: ['501', '600'], prescaled: 8, discarded: 7 },
      cal: [{ tower: 0, layer: 0, column: 3, readouts: [[1, 107, 1, 121]] }],
      acd: [{ tile: '110', pmt: 'A', veto: false, accept: true, pha: 0x123 }],
    });
    expect([events[0].length, events[0][23], events[0][47]]).toEqual([48, 0, 0]);
  });

  it('may be followed by filler that is not zero', () => {
    const clean = legacy(4, 2, 6);
    const stale = [...clean, ...Array(16).fill(0xdeadbeef)];
    const { events, damage } = parse(bytesOf(datagram(record(stale), record(clean))));
    expect([events.length, events[0], damage]).toEqual([2, events[1], []]);
  });
});
