import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkCrc16, encodePacket, PacketParser } from '../src/index.js';
import { anyCuts, fromHex, hex, join, noise, parse, series } from './helpers.js';

/** Packets of 32 bytes, so that most flipped lengths end on a header. */
const even = (count, step) =>
  Array.from({ length: count }, (_, index) =>
    encodePacket({
      apid: 100,
      hasSecondaryHeader: true,
      sequenceCount: step * index,
      data: new Uint8Array(26).fill(0xee),
    }),
  );

/** Three APIDs in turn: short, of varying size, and long with a payload of small numbers. */
const mixed = (count, step) =>
  Array.from({ length: count }, (_, index) => {
    const data = [
      noise(10, index),
      noise(20 + ((7 * index) % 90), index),
      noise(300, index).map((byte) => byte & 3),
    ];
    const sequenceCount = 900 + step * Math.floor(index / 3);
    return encodePacket({
      apid: 865 + (index % 3),
      hasSecondaryHeader: true,
      sequenceCount,
      data: data[index % 3],
    });
  });

const flip = (packet, bit) =>
  packet.with(5 - (bit >> 3), packet[5 - (bit >> 3)] ^ (1 << (bit & 7)));
const resync = (parts, options = {}, cuts = undefined) =>
  parse(join(...parts), { resync: true, ...options }, cuts);

describe.each([
  ['advance', 1],
  ['stand still', 0],
])('where counts %s', (_, step) => {
  it.each([0, 1, 10])('loses only packet %i to any flipped bit of its length', (index) => {
    const packets = even(100, step);
    for (let bit = 0; bit < 16; bit++) {
      const parts = packets.with(index, flip(packets[index], bit));
      const result = resync(parts);
      expect(result.faults).toMatchObject([{ kind: 'skipped', offset: 32 * index, length: 32 }]);
      expect(result.offsets).toHaveLength(99);
      expect(parse(join(...parts), { lookAhead: true }).offsets).toHaveLength(index);
    }
  });

  it('sees a flipped length in the first packet of an APID that hides the first of another', () => {
    const [one, two] = [101, 102].map((apid) =>
      encodePacket({ apid, hasSecondaryHeader: true, data: noise(26) }),
    );
    const parts = even(100, step).toSpliced(9, 0, flip(one, 10), two);
    expect(resync(parts).faults).toMatchObject([{ offset: 9 * 32, length: 32 }]);
  });

  it('is not taken in by a remnant that reads as a header and ends on a packet', () => {
    const result = resync([fromHex('1001 1cdb 0803 eeee eeee'), ...even(100, step)]);
    expect([result.offsets.length, result.skippedBytes]).toEqual([100, 10]);
  });

  it('sees that a long packet, cut short, has overrun a whole number of short ones', () => {
    const long = (count) =>
      encodePacket({ apid: 7, sequenceCount: step * count, data: noise(994, count) });
    const short = even(80, step);
    const parts = [0, 1, 2, 3].flatMap((turn) => [
      long(turn),
      ...short.slice(20 * turn, 20 * turn + 20),
    ]);
    const result = resync(parts.with(63, parts[63].subarray(0, 1000 - 9 * 32)));
    expect(result.packets).toEqual(parts.toSpliced(63, 1).map(hex));
  });

  it('loses at most two sound packets to any one cut or insertion, wherever chunks end', () => {
    const packets = mixed(90, step);
    const bytes = join(...packets);
    const anyPlace = fc.oneof(fc.constant(0), fc.nat(bytes.length - 1500));
    fc.assert(
      fc.property(
        anyPlace,
        fc.nat(500),
        fc.uint8Array({ maxLength: 80 }),
        anyCuts,
        (at, cut, stray, cuts) => {
          const parts = [bytes.subarray(0, at), stray, bytes.subarray(at + cut)];
          const result = resync(parts);
          let end = 0;
          const sound = packets.filter(
            ({ length }) => (end += length) <= at || end - length >= at + cut,
          );
          expect(
            sound.filter((packet) => !result.packets.includes(hex(packet))).length,
          ).toBeLessThanOrEqual(2);
          expect(resync(parts, {}, cuts)).toEqual(result);
        },
      ),
      { numRuns: 60 },
    );
  });
});

describe('resynchronisation', () => {
  it.each([
    ['noise', noise(600_000), {}],
    ['zeros', new Uint8Array(600_000), {}],
    ['fill', new Uint8Array(600_000), { zeroFill: 'skip' }],
  ])('passes over %s longer than its window as one range', (kind, stray, options) => {
    const packets = even(20, 1);
    const result = resync(packets.toSpliced(10, 0, stray), options, [70_001]);
    expect(result.packets).toEqual(packets.map(hex));
    const faults = kind === 'fill' ? [] : [{ offset: 320, length: 600_000 }];
    expect(result).toMatchObject({ faults, fillBytes: kind === 'fill' ? 600_000 : 0 });
  });

  it('takes the longest packets, each of a new APID, as their lengths say', () => {
    const parts = [1, 2, 3, 4, 5, 6].map((apid) =>
      encodePacket({ apid: 300 * apid, sequenceFlags: 2, data: noise(65_536, apid) }),
    );
    expect(resync(parts)).toMatchObject({
      offsets: parts.map((_, index) => 65_542 * index),
      faults: [],
    });
  });

  it('leaves a playback of many packets inside its wrappers', () => {
    const inner = even(200, 1);
    const parts = [0, 1, 2, 3].map((sequenceCount) =>
      encodePacket({
        apid: 77,
        sequenceCount,
        data: join(
          noise(60),
          ...inner.slice(50 * sequenceCount, 50 * sequenceCount + 50),
          noise(2),
        ),
      }),
    );
    expect(resync(parts)).toMatchObject({ packets: parts.map(hex), faults: [] });
  });

  it('does not learn from a pattern that every payload has', () => {
    const pattern = fromHex('0a5a c146 0002 777777');
    const packets = Array.from({ length: 40 }, (_, sequenceCount) =>
      encodePacket({
        apid: 600,
        hasSecondaryHeader: true,
        sequenceCount,
        data: join(noise(70, sequenceCount), pattern),
      }),
    );
    const result = resync([pattern, ...packets.toSpliced(3, 0, noise(9))]);
    expect(result.packets.slice(-40)).toEqual(packets.map(hex));
  });

  it('does not slip onto bytes that read as headers of the same size in every packet', () => {
    const data = fromHex(`1a45 c3a7 0040 ${'ee'.repeat(59)}`);
    const packets = Array(300).fill(encodePacket({ apid: 11, hasSecondaryHeader: true, data }));
    const result = resync(packets.with(20, flip(packets[20], 13)));
    expect(result.faults).toMatchObject([{ offset: 20 * 71, length: 71 }]);
  });

  it('goes by a checksum where stray bytes look like the rest of a shortened packet', () => {
    const packets = Array.from({ length: 20 }, (_, sequenceCount) =>
      encodePacket({
        apid: 600,
        sequenceCount,
        data: noise(sequenceCount === 9 ? 10 : 42),
        crc: true,
      }),
    );
    const parts = packets.toSpliced(10, 0, new Uint8Array(32).fill(255));
    expect(resync(parts).packets).toEqual(packets.toSpliced(9, 1).map(hex));
    expect(resync(parts, { checks: checkCrc16 }).packets).toEqual(packets.map(hex));
  });

  it('reads zeros as packets if told to', () => {
    const result = resync(series(8).toSpliced(4, 0, new Uint8Array(700)), { zeroFill: 'packets' });
    expect([result.packets.length, result.faults]).toEqual([108, []]);
  });

  it('holds a live feed back by one packet once it knows it, and by a few after damage', () => {
    const parser = new PacketParser({ resync: true, onFault() {} });
    const give = (parts) => parts.flatMap((part) => (parser.push(part), parser.take())).length;
    const packets = even(90, 1);
    expect(give(packets.slice(0, 80))).toBe(79);
    expect(give([fromHex('ffffff'), ...packets.slice(80)])).toBe(10);
  });
});
