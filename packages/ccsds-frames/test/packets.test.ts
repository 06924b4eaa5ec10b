import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeFrame, LinkReader, LinkWriter, PacketExtractor } from '../src/index.js';
import { bytesOf, dice, hex, join, packet, read, written } from './helpers.js';
import { madeUpLink, madeUpTraffic } from './made-up-links.js';

const LINK = { type: 'aos', frameLength: 20, spacecraftId: 77 };
const NO_START = 0x7ff;

/** A frame with 12 bytes of packet zone. */
const frame = (count, pointer, zone, channel = 0) =>
  bytesOf(
    [
      [0x5340 + channel, 4],
      [count, 6],
      [0, 2],
      [pointer, 4],
    ]
      .map(([value, digits]) => value.toString(16).padStart(digits, '0'))
      .join('') + zone,
  );
const extract = (frames, settings) => {
  const { packets, ...rest } = read(join(frames), { ...LINK, ...settings });
  return { packets: hex(packets), ...rest };
};

const A = '0001c0000005aaaaaaaaaaaa';
const SHORT = '0002c0000000bb';
const LONG = ['0003c0000011cccccccccccc', 'cc'.repeat(12)];

describe('extracting packets', () => {
  it('passes over a repeated frame if asked, but not other data under the same count', () => {
    const start = frame(0, 0, LONG[0]);
    const skipped = extract([start, start, frame(1, NO_START, LONG[1])], { repeats: 'skip' });
    expect(skipped).toMatchObject({ packets: LONG.join(''), kinds: [] });
    expect(skipped.summary.virtualChannels[0]).toMatchObject({ frames: 3, repeats: 1 });
    expect(extract([start, frame(0, 0, A)], { repeats: 'skip' })).toMatchObject({
      packets: A,
      kinds: ['repeat', 'dropped'],
    });
  });

  it('joins a header that is split, and delivers in order of completion', () => {
    const { packets, summary } = extract([
      frame(0, 0, LONG[0], 1),
      frame(7, 0, SHORT + A.slice(0, 10)),
      frame(8, 7, A.slice(10) + 'e0'.repeat(5)),
      frame(1, NO_START, LONG[1], 1),
    ]);
    expect(packets).toBe(SHORT + A + LONG.join(''));
    expect(summary).toMatchObject({ splitHeaders: 1, idlePackets: 5, packetBytes: 43 });
    expect(summary.packetsPerApid).toEqual({ 1: 1, 2: 1, 3: 1 });
    expect(summary.faults).toEqual({});
  });

  it.each([
    ['a gap', 12, 'gap', { gaps: 1, missing: 1, lost: 1 }],
    ['a restart', 0, 'restart', { gaps: 1, restarts: 1, lost: 0, missing: 2 ** 24 - 11 }],
    ['a repeat', 10, 'repeat', { gaps: 0, repeats: 1 }],
  ])('never joins a packet across %s, though the bytes would fit', (_, count, kind, counts) => {
    const { packets, faults, summary } = extract([
      frame(10, 0, LONG[0]),
      frame(count, NO_START, LONG[1]),
      frame(count + 1, 0, A),
    ]);
    expect(packets).toBe(A);
    expect(faults).toMatchObject([
      { kind, offset: 20, virtualChannel: 0 },
      { kind: 'dropped', offset: 0 },
    ]);
    expect(summary.virtualChannels[0]).toMatchObject(counts);
  });

  it('follows a count that wraps, through idle frames', () => {
    const { packets, kinds } = extract([
      frame(2 ** 24 - 1, 0, LONG[0]),
      frame(0, 0x7fe, A),
      frame(0, 0, A, 63),
      frame(0, 0, A, 63),
      frame(1, NO_START, LONG[1]),
    ]);
    expect([packets, kinds]).toEqual([LONG.join(''), []]);
  });

  it.each([
    ['comes early', [frame(1, 5, 'cc'.repeat(5) + SHORT)], SHORT, ['dropped']],
    ['is beyond the frame', [frame(1, 12, A)], '', ['badPointer', 'dropped']],
    ['never comes', [], '', ['unfinished']],
  ])('drops a packet if the next pointer %s', (_, rest, expected, faults) => {
    const { packets, kinds } = extract([frame(0, 0, LONG[0]), ...rest]);
    expect([packets, kinds]).toEqual([expected, faults]);
  });

  it('reports bytes that belong to no packet', () => {
    const tail = 'cc'.repeat(5) + SHORT;
    expect(extract([frame(0, 5, tail)]).kinds).toEqual(['unstarted']);
    expect(extract([frame(0, 0, A), frame(1, 5, tail)]).kinds).toEqual(['dropped']);
    expect(extract([frame(0, 0, A), frame(1, NO_START, A)]).kinds).toEqual(['dropped']);
    expect(extract([frame(0, 0, SHORT + '4142434445')]).kinds).toEqual(['notPacket']);
    const overlong = [frame(0, 0, '0003c000000acccccccccccc'), frame(1, NO_START, LONG[1])];
    expect(extract(overlong)).toMatchObject({ packets: '', kinds: ['dropped'] });
  });

  it.each([
    ['an idle packet that is cut off', '07ffc00000'],
    ['zeros', '0000000000'],
    ['one value', 'aaaaaaaaaa'],
    ['ones', 'ffffffffff'],
  ])('takes %s at the end of a frame as fill', (_, fill) => {
    const { packets, kinds } = extract([frame(0, 0, SHORT + fill), frame(1, 0, A)]);
    expect([packets, kinds]).toEqual([SHORT + A, []]);
  });

  it('keeps or skips zero fill, and keeps a real APID 0', () => {
    const frames = [frame(0, 0, '00'.repeat(12)), frame(1, 0, '0000c0000005aaaaaaaaaaaa')];
    expect(extract(frames).summary).toMatchObject({ packets: 2, zeroPackets: 1 });
    expect(extract(frames, { zeroFill: 'skip' }).packets).toBe('0000c0000005aaaaaaaaaaaa');
  });

  it('holds nothing for a channel in which no packet ever starts', () => {
    const frames = Array.from({ length: 50 }, (_, count) => frame(count, NO_START, A, 62));
    expect(extract(frames).summary).toMatchObject({ unfinishedAtEnd: 0, packets: 0, faults: {} });
  });

  it('carries encapsulation packets of every header size', () => {
    const packets = ['fd03aa', 'fe000006aabb', `ff00000000000019${'cc'.repeat(17)}`].map(bytesOf);
    const result = read(written(LINK, [bytesOf('e0'), ...packets, bytesOf('e10300')]), LINK);
    expect(result.packets).toEqual(join(packets));
    expect(result.summary).toMatchObject({ encapsulationPackets: 3, splitHeaders: 2, faults: {} });
  });

  it('does not join a TM packet across exactly 256 lost frames', () => {
    const link = { type: 'tm', frameLength: 18, fecf: true };
    const packets = Array.from({ length: 200 }, (_, at) => packet(1, 20, at, at));
    const bytes = written(link, packets);
    for (let index = 1; index <= 256; index++) bytes[18 * index + 9] ^= 1;
    expect(hex(read(bytes, link).packets)).toBe(hex(join(packets.slice(129))));
  });

  it("sees by TM's master count that a channel's last frame is lost", () => {
    const link = { type: 'tm', frameLength: 16 };
    const writer = new LinkWriter(link);
    const [first, , third] = [0, 1, 0].map((channel) => writer.write(packet(1, 10), channel));
    expect(read(join([first, third]), link).faults).toMatchObject([{ kind: 'gap', offset: 16 }]);
  });

  it('uses nothing from a frame of another spacecraft or version', () => {
    const others = [frame(1, 0, A), frame(1, 0, A)];
    others[0][0] = 0x54;
    others[1][0] = 0xc0;
    const { packets, faults } = extract([frame(0, 0, A), ...others]);
    expect(packets).toBe(A);
    expect(faults.map(({ message }) => message)).toEqual([
      'a frame is left out: its spacecraft is 81, not 77',
      'a frame is left out: its version is USLP, not AOS',
    ]);
  });

  it('works alone, on frames decoded elsewhere', () => {
    const faults = [];
    const extractor = new PacketExtractor((fault) => faults.push(fault.kind));
    const zones = [
      frame(0, 0, LONG[0], 3),
      frame(1, NO_START, LONG[1], 3),
      frame(2, 0, LONG[0], 3),
    ];
    const packets = zones.flatMap((bytes, at) => extractor.push(decodeFrame(bytes), 100 + at));
    extractor.end();
    expect(packets).toEqual([
      { bytes: bytesOf(LONG.join('')), apid: 3, virtualChannel: 3, offset: 100 },
    ]);
    expect([faults, extractor.summary.unfinishedAtEnd]).toEqual([['unfinished'], 1]);
  });
});

describe('any link', () => {
  const sorted = (packets) => packets.map(hex).sort();
  function packetsOf(chunks, link) {
    const packets = [];
    const reader = new LinkReader(link, { onPacket: ({ bytes }) => packets.push(bytes) });
    for (const chunk of chunks) reader.push(chunk);
    reader.end();
    return { packets: sorted(packets), faults: reader.summary.faults };
  }

  it('gives back what was written, however it is cut into chunks', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const random = dice(seed);
        const link = madeUpLink(random);
        const { bytes, packets } = madeUpTraffic(random, link, 6);
        const chunks = [];
        for (let at = 0; at < bytes.length;) {
          chunks.push(bytes.subarray(at, (at += random.between(0, random.pick([5, 3000])))));
        }
        expect(packetsOf(chunks, link)).toEqual({ packets: sorted(packets), faults: {} });
      }),
      { numRuns: 40 },
    );
  });

  it('with a check never gives a packet that was not sent, and never loses one in silence', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const random = dice(seed);
        const link = { ...madeUpLink(random), fecf: true };
        const { bytes, packets } = madeUpTraffic(random, link, 12);
        const at = random.between(0, bytes.length >> 1);
        const stretch = [
          random.bytes(random.between(0, 300)),
          bytes.subarray(at + random.between(1, 300)),
        ];
        const result = packetsOf([bytes.subarray(0, at), ...stretch], link);
        const sent = new Set(packets.map(hex));
        expect(result.packets.filter((one) => !sent.has(one))).toEqual([]);
        // A first frame that is cut leaves no trace, if it held whole packets only.
        const isTraceable = at > 8 && result.packets.length < packets.length;
        if (isTraceable) expect(result.faults).not.toEqual({});
      }),
      { numRuns: 40 },
    );
  });

  it('refuses a callback that returns a promise, and input after the end', () => {
    const reader = new LinkReader(LINK, { onPacket: async () => undefined });
    expect(() => reader.push(frame(0, 0, A))).toThrow('onPacket returned a promise');
    reader.end();
    expect(() => reader.push(frame(1, 0, A))).toThrow('after end()');
  });
});
