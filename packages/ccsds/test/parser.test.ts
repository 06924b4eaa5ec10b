import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  checkCrc16,
  crc16,
  decodePacket,
  encodePacket,
  guessFraming,
  PacketParser,
  PacketWriter,
  parsePackets,
  SequenceChecker,
} from '../src/index.js';
import { anyContent, anyCuts, fromHex, hex, join, noise, parse, series } from './helpers.js';

describe('headers', () => {
  it('reads a hand-computed one', () => {
    const packet = decodePacket(join(fromHex('080B CA2E 0040'), new Uint8Array(65)));
    expect([packet.type, packet.hasSecondaryHeader, packet.apid]).toEqual(['telemetry', true, 11]);
    expect([packet.sequenceFlags, packet.sequenceCount, packet.length]).toEqual([3, 2606, 71]);
  });

  it('writes a hand-computed command', () => {
    const content = { apid: 0x123, sequenceCount: 5, secondaryHeader: fromHex('aa') };
    const packet = encodePacket({ ...content, type: 'command', data: fromHex('bbcc') });
    expect(hex(packet)).toBe('1923c0050002aabbcc');
  });

  it('never flags a secondary header in an idle packet', () => {
    const packet = encodePacket({
      apid: 2047,
      secondaryHeader: fromHex('aa'),
      data: fromHex('bb'),
    });
    expect(hex(packet)).toBe('07ffc0000001aabb');
  });

  it('reads back every field', () => {
    fc.assert(
      fc.property(anyContent, (content) => {
        const packet = decodePacket(encodePacket(content));
        for (const [name, value] of Object.entries(content)) expect(packet[name]).toEqual(value);
      }),
    );
  });

  it('holds to the limits of the standard', () => {
    const data = new Uint8Array(1);
    expect(decodePacket(encodePacket({ apid: 1, data: noise(65_536) })).length).toBe(65_542);
    expect(() => encodePacket({ apid: 1, data: noise(65_537) })).toThrow(/7 to 65542/);
    expect(() => encodePacket({ apid: 1, data: noise(0) })).toThrow(/7 to 65542/);
    expect(() => encodePacket({ apid: 2048, data })).toThrow(/APID/);
    expect(() => encodePacket({ apid: 1, sequenceCount: 16_384, data })).toThrow(/count/);
    expect(() => decodePacket(fromHex('0001c0000001aa'))).toThrow(/states 8/);
    expect(() => decodePacket(fromHex('2001c0000000aa'))).toThrow(/version is 1/);
  });

  it('segments and counts, through the wrap', () => {
    const writer = new PacketWriter(8);
    writer.setSequenceCount(1, 16_383);
    expect(writer.write({ apid: 1, data: fromHex('0102030405') }).map(hex)).toEqual([
      '00017fff00010102',
      '0001000000010304',
      '00018001000005',
    ]);
  });
});

describe('checksums', () => {
  it('matches the published values', () => {
    const inputs = [Buffer.from('123456789'), fromHex('0000'), fromHex('abcdef01')];
    expect(inputs.map((bytes) => crc16(bytes))).toEqual([0x29b1, 0x1d0f, 0x04a2]);
  });

  it('flags a failure on the chosen APIDs only, and carries on', () => {
    const good = encodePacket({ apid: 1, data: noise(9), crc: true });
    const bytes = join(good, good.with(8, 0), encodePacket({ apid: 2, data: noise(9) }), good);
    const faults = [];
    const options = { checks: { 1: checkCrc16 }, onFault: (fault) => faults.push(fault) };
    const failed = [...parsePackets(bytes, options)].map((packet) => packet.failedCheck);
    expect(failed).toEqual([false, true, false, false]);
    expect(faults).toMatchObject([{ kind: 'checksum', apid: 1, offset: 17, length: 17 }]);
  });
});

describe('the parser', () => {
  const anyMode = fc.constantFrom({}, { lookAhead: true }, { resync: true });

  it('takes any sound stream as it is, wherever it is cut', () => {
    const anyStream = fc.array(anyContent.map(encodePacket), { maxLength: 60, size: 'max' });
    fc.assert(
      fc.property(anyStream, anyMode, anyCuts, (packets, mode, cuts) => {
        const result = parse(join(...packets), mode, cuts);
        expect(result.faults).toEqual([]);
        expect(result.packets).toEqual(packets.map(hex));
      }),
      { numRuns: 200 },
    );
  });

  it('takes a sound stream of equal packets, whose payloads line up like headers', () => {
    expect(parse(fromHex('0001c0000001c500'.repeat(9)), { resync: true }).faults).toEqual([]);
    const anyData = fc.array(fc.constantFrom(0, 0, 0, 1, 2, 9, 0xc0), {
      minLength: 1,
      maxLength: 30,
    });
    const anyCount = fc.integer({ min: 1, max: 50 });
    fc.assert(
      fc.property(anyContent, anyData, anyCount, fc.nat(2), (content, data, count, step) => {
        const packets = Array.from({ length: count }, (_, index) =>
          encodePacket({ ...content, sequenceCount: index * step, data: Uint8Array.from(data) }),
        );
        expect(parse(join(...packets), { resync: true }).faults).toEqual([]);
      }),
      { numRuns: 500 },
    );
  });

  it('takes a sound stream of tiny packets and small numbers, with dumps of earlier ones', () => {
    const anyPacket = fc.record({
      apid: fc.integer({ min: 1, max: 6 }),
      sequenceFlags: fc.constantFrom(0, 1, 2, 3, 3, 3),
      step: fc.constantFrom(0, 1, 1, 1, 10),
      values: fc.array(fc.constantFrom(0, 0, 0, 1, 2, 0xc0), { minLength: 1, maxLength: 30 }),
      dumped: fc.constantFrom(0, 0, 0, 3),
    });
    fc.assert(
      fc.property(fc.array(anyPacket, { maxLength: 60, size: 'max' }), (plans) => {
        const counts = Array(7).fill(0);
        const packets = [];
        for (const { step, values, dumped, ...header } of plans) {
          const old = packets.filter(({ length }) => length < 50).slice(0, dumped);
          const data = join(Uint8Array.from(values), ...old);
          const sequenceCount = (counts[header.apid] += step);
          packets.push(encodePacket({ ...header, sequenceCount, data }));
        }
        const result = parse(join(...packets), { resync: true });
        expect(result).toMatchObject({ packets: packets.map(hex), faults: [] });
      }),
      { numRuns: 300 },
    );
  });

  it('leaves packets inside one that wraps them, though the sequence lacks them', () => {
    const packets = series(12);
    const wrapper = encodePacket({ apid: 77, data: join(noise(8), ...packets.slice(4, 7)) });
    const stream = packets.toSpliced(4, 3, wrapper);
    expect(parse(join(...stream), { resync: true }).packets).toEqual(stream.map(hex));
  });

  describe('on stray bytes whose false length ends on a true packet', () => {
    const packets = series(12);
    const stray = join(fromHex('0123 c000 00ab'), noise(94));
    const bytes = join(...packets.toSpliced(4, 0, stray));

    it('finds them by the packets that they would hide', () => {
      expect(parse(bytes, { lookAhead: true }).faults).toMatchObject([
        { offset: 104, doubted: true },
      ]);
      expect(parse(bytes, { resync: true })).toMatchObject({
        packets: packets.map(hex),
        faults: [{ offset: 104, length: 100 }],
      });
    });

    it('believes them if told not to look ahead', () => {
      const result = parse(bytes, { resync: true, lookAhead: false });
      expect([result.packets.length, result.faults]).toEqual([10, []]);
    });
  });

  it('finds the last of two packets behind a false header that runs past the end', () => {
    const packets = [...series(1), ...series(1, 6)];
    const bytes = join(...packets.toSpliced(1, 0, fromHex('06e7 d287 ea28'), noise(94)));
    expect(parse(bytes, { resync: true }).packets).toEqual(packets.map(hex));
  });

  it('skips over like packets, and stops short of any other', () => {
    const parser = new PacketParser();
    parser.push(join(...series(9), ...series(3, 6)));
    parser.next();
    expect([parser.skipAlike(3), parser.skipAlike(0), parser.skipAlike(99)]).toEqual([3, 0, 4]);
    expect(parser.next()).toMatchObject({ index: 8, sequenceCount: 8, offset: 208 });
    expect([parser.skipAlike(99), parser.next().apid]).toEqual([0, 6]);
  });

  it('finds the same breaks when it skips the packets that are in order', () => {
    const anyPlan = fc.record({
      apid: fc.constantFrom(1, 1, 1, 2, 2047),
      step: fc.constantFrom(1, 1, 1, 1, 1, 0, 3, -2),
      size: fc.constantFrom(4, 4, 4, 9),
    });
    let skipped = 0;
    const breaksOf = (bytes, cut, skips) => {
      const [parser, sequences] = [new PacketParser({ prefixBytes: 1 }), new SequenceChecker()];
      const breaks = [];
      for (let at = 0; at < bytes.length; at += cut) {
        parser.push(bytes.subarray(at, at + cut));
        for (const packet of parser) {
          const status = sequences.check(packet);
          if (status !== 'in-order') breaks.push([status, packet.index, packet.offset]);
          if (skips) skipped += sequences.skipInOrder(parser);
        }
      }
      return [breaks, parser.packets];
    };
    fc.assert(
      fc.property(fc.array(anyPlan, { maxLength: 200, size: 'max' }), anyCuts, (plans, [cut]) => {
        const counts = { 1: 16_370, 2: 0, 2047: 0 };
        const frames = plans.flatMap(({ apid, step, size }) => {
          const sequenceCount = (counts[apid] += step) & 0x3fff;
          return [noise(1), encodePacket({ apid, sequenceCount, data: noise(size) })];
        });
        expect(breaksOf(join(...frames), cut, true)).toEqual(breaksOf(join(...frames), cut, false));
      }),
    );
    expect(skipped).toBeGreaterThan(500);
  });

  it('accounts for every byte of any input, the same wherever it is cut', () => {
    const anyPart = fc.oneof(
      anyContent.map(encodePacket),
      fc.nat(12).map((count) => join(...series(count))),
      fc.uint8Array({ maxLength: 40, max: 40 }),
      fc.uint8Array({ maxLength: 40 }),
      fc.nat(30).map((length) => new Uint8Array(length)),
    );
    const anyOptions = fc.record({
      resync: fc.boolean(),
      lookAhead: fc.boolean(),
      zeroFill: fc.constantFrom('damage', 'skip', 'packets'),
      prefixBytes: fc.constantFrom(0, 0, 0, 2),
    });
    fc.assert(
      fc.property(fc.array(anyPart), anyOptions, anyCuts, (parts, options, cuts) => {
        const bytes = join(...parts);
        const whole = parse(bytes, options);
        const unread = whole.trailingBytes + whole.skippedBytes + whole.fillBytes;
        expect(whole.packets.join('').length / 2 + unread).toBe(bytes.length);
        expect(parse(bytes, options, cuts)).toEqual(whole);
        expect(parse(bytes, options, [1])).toEqual(whole);
      }),
      { numRuns: 300 },
    );
  });

  it('gives a packet as soon as it is whole, unless it looks ahead', () => {
    const [first, second] = series(2);
    const parser = new PacketParser();
    parser.push(first);
    expect(parser.next()?.sequenceCount).toBe(0);
    const careful = new PacketParser({ resync: true });
    careful.push(first);
    expect(careful.next()).toBeUndefined();
    careful.push(second);
    careful.end();
    expect([...careful].length).toBe(2);
  });

  it('takes chunks that are pushed before the last is read', () => {
    const bytes = join(...series(9));
    const parser = new PacketParser();
    for (let at = 0; at < bytes.length; at += 40) parser.push(bytes.subarray(at, at + 40));
    parser.end();
    expect(Array.from(parser, (packet) => hex(packet.bytes))).toEqual(series(9).map(hex));
  });

  it.each([1, 5, 6, 25])('reports a tail of %i bytes', (length) => {
    const packets = series(4);
    const result = parse(join(...packets).subarray(0, 78 + length), { resync: true });
    expect(result.packets).toEqual(packets.slice(0, 3).map(hex));
    expect(result.faults).toMatchObject([{ kind: 'truncated', offset: 78, length }]);
    expect(result.trailingBytes).toBe(length);
  });

  it('throws a fault that has no handler, after the good packets', () => {
    const counts = [];
    const read = () => {
      for (const packet of parsePackets(join(...series(3), fromHex('ffffffffffffff')))) {
        counts.push(packet.sequenceCount);
      }
    };
    expect(read).toThrow(/^offset 78: no packet starts here/);
    expect(counts).toEqual([0, 1, 2]);
  });

  it('exposes a file header, prefixes and suffixes', () => {
    const frames = series(5).map((packet, index) =>
      join(Uint8Array.of(255, index), packet, noise(3)),
    );
    const bytes = join(fromHex('feedface99'), ...frames);
    const framing = { fileHeaderBytes: 5, prefixBytes: 2, suffixBytes: 3 };
    const result = parse(bytes, framing, [4]);
    expect(hex(result.fileHeader)).toBe('feedface99');
    expect(result.packets).toEqual(frames.map(hex));
    expect(result.offsets.slice(0, 2)).toEqual([7, 38]);
    expect(parse(bytes.subarray(0, 3), framing).faults).toMatchObject([{ kind: 'truncated' }]);
  });

  it.each([
    { marker: [0x1a, 0xcf, 0xfc, 0x1d] },
    {
      marker: (buffer, start) => buffer[start] === 0x1a && buffer[start + 3] === 0x1d,
      prefixBytes: 4,
    },
  ])('trusts the length while in step with a marker', (options) => {
    const marked = (packet) => join(fromHex('1acffc1d'), packet);
    const data = join(...series(2, 9).map(marked));
    const frames = [0, 1, 2, 3].map((sequenceCount) =>
      marked(encodePacket({ apid: 5, sequenceCount, data })),
    );
    const result = parse(join(...frames.toSpliced(2, 0, noise(11))), { ...options, resync: true });
    expect(result.packets).toEqual(frames.map(hex));
    expect(result.faults).toMatchObject([{ kind: 'skipped', offset: 140, length: 11 }]);
  });

  it('leaves a dump of old packets inside its packet', () => {
    const packets = series(12);
    const dump = encodePacket({ apid: 77, data: join(...packets.slice(2, 6)) });
    const stream = packets.toSpliced(8, 0, dump);
    expect(parse(join(...stream), { resync: true }).packets).toEqual(stream.map(hex));
  });

  it('takes an APID outside the known ones for damage', () => {
    const stream = series(8).toSpliced(4, 0, ...series(1, 6));
    const result = parse(join(...stream), { knownApids: [5], resync: true });
    expect(result.packets).toEqual(series(8).map(hex));
    expect(result.faults[0].message).toMatch(/APID 6 is not a known one/);
  });

  describe('on zero fill', () => {
    const packets = series(8);
    const bytes = join(...packets.toSpliced(4, 0, new Uint8Array(70)), new Uint8Array(3));

    it('stops and says so', () => {
      expect(parse(bytes).faults).toMatchObject([{ kind: 'zero-fill', offset: 104 }]);
    });

    it('skips it, but not the zero that starts the next header', () => {
      const result = parse(bytes, { zeroFill: 'skip' });
      expect(result).toMatchObject({ packets: packets.map(hex), faults: [], fillBytes: 73 });
    });

    it('reads it as packets if told to', () => {
      expect(parse(bytes, { zeroFill: 'packets' }).packets).toHaveLength(18);
    });
  });
});

describe('guessFraming', () => {
  const wrap = (before, after) => series(60).map((packet) => join(before, packet, after));
  const none = new Uint8Array(0);

  it.each([
    [none, none, none, [0, 0, 0]],
    [none, fromHex('0000001a'), none, [0, 4, 0]],
    [none, none, noise(2), [0, 0, 2]],
    [noise(300), noise(8), none, [300, 8, 0]],
  ])('finds layout %#', (header, prefix, suffix, sizes) => {
    const guess = guessFraming(join(header, ...wrap(prefix, suffix)));
    expect([guess.fileHeaderBytes, guess.prefixBytes, guess.suffixBytes]).toEqual(sizes);
  });

  it('finds none in a table of rising numbers', () => {
    const rows = Array.from({ length: 99 }, (_, row) =>
      join(Uint8Array.of(1, 0, 0x68, row), new Uint8Array(12)),
    );
    expect(guessFraming(join(...rows))).toBeUndefined();
  });

  it('finds none in noise, text or zeros', () => {
    const inputs = [noise(100_000), Buffer.from('name,type\n'.repeat(999)), new Uint8Array(9999)];
    expect(inputs.map(guessFraming)).toEqual([undefined, undefined, undefined]);
  });
});
