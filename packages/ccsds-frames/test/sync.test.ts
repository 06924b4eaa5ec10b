import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { GLAST_LINK, LinkWriter, resolveLink, Synchroniser } from '../src/index.js';
import { Marker } from '../src/sync/marker.js';
import { bitsOf, bytesOf, dice, fromBits, hex, join, packet, read, received } from './helpers.js';

const BARE = { type: 'aos', frameLength: 100, spacecraftId: 77 };
const PLAIN = { ...BARE, marker: '1acffc1d' };
const CODED = { ...PLAIN, randomiser: 255, reedSolomon: {} };
const WITH_CRC = { ...PLAIN, fecf: true };

/** CADUs that each hold one packet, whose APID is its index. */
function cadus(link, count, value) {
  const writer = new LinkWriter(link);
  const length = link.fecf ? 90 : 92;
  return Array.from({ length: count }, (_, at) =>
    writer.write(packet(at, length, 0, value ?? at + 1)),
  );
}

function outcome(bytes, link, chunkBytes) {
  const { summary, kinds, blocks } = read(bytes, link, chunkBytes);
  return { apids: Object.keys(summary.packetsPerApid).join(''), kinds, blocks, ...summary.sync };
}

const flipped = (bits, count) => bits.replace(/./g, (bit, at) => (at < count ? 1 - bit : bit));

describe('the search for a marker', () => {
  it('agrees with comparing at every bit', () => {
    const markers = fc.constantFrom('eb90', 'faf320', '1acffc1d', '034776c7272895b0');
    fc.assert(
      fc.property(markers, fc.nat(3), fc.nat(), (marker, tolerance, seed) => {
        const random = dice(seed);
        const pattern = bitsOf(bytesOf(marker));
        const noisy = received(bytesOf(marker), { errorRate: 0.05, seed, invert: seed % 2 === 0 });
        const lead = bitsOf(random.bytes(9)).slice(random.between(0, 72));
        const bytes = fromBits(lead + bitsOf(noisy));
        const bits = bitsOf(bytes);
        const allowed = Math.min(tolerance, { 16: 0, 24: 1 }[pattern.length] ?? 3);
        let expected;
        for (let bit = bits.length - pattern.length; bit >= 0; bit--) {
          const wrong = [...pattern].filter((one, at) => one !== bits[bit + at]).length;
          const wrongBits = Math.min(wrong, pattern.length - wrong);
          if (wrongBits <= allowed) expected = { bit, inverted: wrongBits !== wrong, wrongBits };
        }
        expect(new Marker(marker, tolerance).find(bytes, 0, bits.length)).toEqual(expected);
      }),
    );
  });

  it('works alone', () => {
    const synchroniser = new Synchroniser(2);
    const bytes = fromBits(`101${bitsOf(bytesOf('e53003e2 fefd e53003e3 fcfb'))}`);
    expect([...synchroniser.push(bytes), ...synchroniser.end()]).toEqual([
      { bytes: bytesOf('0102'), bitOffset: 3, inverted: true, markerErrors: 0, searched: true },
      { bytes: bytesOf('0304'), bitOffset: 51, inverted: true, markerErrors: 1, searched: false },
    ]);
  });
});

describe.each([
  ['Reed-Solomon', CODED],
  ['a FECF', WITH_CRC],
  ['no check', PLAIN],
])('markers on a link with %s', (_, link) => {
  const bits = cadus(link, 5).map(bitsOf);

  it.each([1, 7, 8, 13])('are found %i bits along and inverted, byte by byte', (shiftBits) => {
    const bytes = received(fromBits(bits.join('')), { shiftBits, invert: true });
    expect(outcome(bytes, link, 1)).toMatchObject({
      apids: '01234',
      kinds: [],
      firstBitOffset: shiftBits,
      inverted: 5,
      locks: 1,
    });
  });

  it('may have three wrong bits, the first too, but not four', () => {
    const damage = (count) =>
      fromBits(bits.map((one, at) => (at % 2 ? one : flipped(one, count))).join(''));
    expect(outcome(damage(3), link)).toMatchObject({
      apids: '01234',
      kinds: [],
      damagedMarkers: 3,
    });
    expect(outcome(damage(4), link).apids).toBe('13');
  });

  it('are found again after filler, a spare bit and a change of polarity', () => {
    const stream = [
      bits[0],
      '1',
      bits[1],
      '0110'.repeat(50),
      bits[2],
      flipped(bits[3], 1e9),
      bits[4],
    ];
    expect(outcome(fromBits(stream.join('')), link)).toMatchObject({
      apids: '01234',
      kinds: [],
      locks: 5,
    });
  });

  it.each([3, 400])('cost only the frame from which %i bits are lost', (lost) => {
    const stream = bits.with(2, bits[2].slice(0, 200) + bits[2].slice(200 + lost));
    const { apids, kinds } = outcome(fromBits(stream.join('')), link);
    expect([apids, kinds.at(-1)]).toEqual(['0134', 'gap']);
  });

  it('are not looked for in the data of a sound frame', () => {
    const writer = new LinkWriter({ ...link, randomiser: null });
    const data = bytesOf(`0001c0000051${'1acffc1d'.repeat(20)}0000`);
    const bytes = join([0, 1, 2].flatMap(() => [writer.write(data), writer.flush()]));
    const { packets, faults } = read(bytes, { ...link, randomiser: null });
    expect([hex(packets), faults]).toEqual([hex(data).repeat(3), []]);
  });

  it('make bits at either end a loss only if they could be a frame', () => {
    const span = bits[0].length;
    const padded = (count) => fromBits('0'.repeat(count) + bits.join('') + '0'.repeat(count));
    expect(outcome(padded(span - 8), link).kinds).toEqual([]);
    expect(read(padded(span), link).faults).toMatchObject([
      { kind: 'skipped', offset: 0 },
      { kind: 'skipped', offset: (6 * span) / 8 },
    ]);
    expect(outcome(fromBits(bits.join('').slice(0, -8)), link)).toMatchObject({
      apids: '0123',
      kinds: [],
    });
  });
});

describe('a coded link', () => {
  it('keeps both frames when the bits lost are at the end of the first', () => {
    const bits = cadus(CODED, 3).map(bitsOf);
    const bytes = fromBits(bits.with(1, bits[1].slice(0, -61)).join(''));
    expect(outcome(bytes, CODED)).toMatchObject({ apids: '012', kinds: [] });
  });

  it('tells of each block what was mended, and where it lay', () => {
    const bytes = join(cadus(CODED, 3));
    for (let at = 0; at < 17; at++) bytes[136 + 20 + at] ^= 0x55;
    bytes[272 + 135] ^= 1;
    const { blocks, faults, summary } = read(bytes, CODED);
    expect(blocks).toMatchObject([
      { outcome: 'good', corrections: [0], bitOffset: 0 },
      { outcome: 'uncorrectable', corrections: [-1], frame: undefined },
      { outcome: 'good', corrections: [1], bitOffset: 8 * 272 },
    ]);
    expect(faults).toMatchObject([
      { kind: 'uncorrectable', offset: 136 },
      { kind: 'gap', offset: 272 },
    ]);
    expect(summary).toMatchObject({
      blocks: 3,
      frames: 2,
      framesCorrected: 1,
      symbolsCorrected: 1,
    });
  });

  it('does not take frames that pass the code with the randomiser left on', () => {
    const link = resolveLink({ ...CODED, frameLength: 892 });
    const writer = new LinkWriter(link);
    const { summary } = read(writer.write(packet(1, 884)), { ...link, randomiser: null });
    expect(summary).toMatchObject({ uncorrectable: 0, foreign: 1, frames: 0 });
  });

  it('decodes a bounded number of blocks in a stream of nothing but markers', () => {
    const { summary } = read(bytesOf('1acffc1d'.repeat(5000)), GLAST_LINK);
    expect(summary.frames).toBe(0);
    expect(summary.blocks).toBeLessThan((10 * 20_000) / 1279);
  });

  it('loses nothing across the pieces in which a large chunk is taken', () => {
    const frames = cadus(CODED, 1500, 7);
    const bytes = received(join(frames), { shiftBits: 8 * 70_000 + 5, errorRate: 1e-3 });
    expect(read(bytes, CODED).summary).toMatchObject({ frames: 1500, faults: { skipped: 1 } });
  });
});

describe.each([
  ['a FECF', { ...BARE, fecf: true }],
  ['no check', { ...BARE, randomiser: 255 }],
])('bare frames with %s', (_, link) => {
  const frames = cadus(link, 9);

  it.each([7, 1000])('are found again after one is cut short, in chunks of %i', (chunkBytes) => {
    const bytes = join(frames.with(2, frames[2].subarray(0, 63)));
    const { apids, kinds } = outcome(bytes, link, chunkBytes);
    expect([apids, kinds]).toEqual(['01345678', ['skipped', 'gap']]);
  });

  it('are found again after junk', () => {
    const bytes = join(frames.toSpliced(3, 0, new Uint8Array(137).fill(0x99)));
    expect(outcome(bytes, link).apids).toBe('012345678');
  });

  it('may follow a file header, with bytes between them', () => {
    const spaced = { ...link, offset: 130, padding: 3 };
    const bytes = join(cadus(spaced, 3));
    expect(hex(bytes.subarray(233, 333))).toBe(hex(frames[1]));
    expect(outcome(bytes, spaced, 11)).toMatchObject({ apids: '012', kinds: [] });
  });
});
