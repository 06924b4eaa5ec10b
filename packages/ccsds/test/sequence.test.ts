import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  decodePacket,
  DuplicateFinder,
  encodePacket,
  PacketSummary,
  PacketWriter,
  parsePackets,
  readMessages,
  Reassembler,
  Reorderer,
  SequenceChecker,
} from '../src/index.js';
import { fromHex, hex, join, noise } from './helpers.js';

const packet = (sequenceCount, more = {}) =>
  decodePacket(
    encodePacket({ apid: 1, sequenceCount, data: Uint8Array.of(sequenceCount), ...more }),
  );

describe('sequence counts', () => {
  it.each([
    [[16_382, 16_383, 0, 1], 'first in-order in-order in-order'],
    [[0, 0, 5], 'first repeat gap'],
    [[1, 3, 2, 4], 'first gap backwards in-order'],
    [[0, 8191, 16_383], 'first gap backwards'],
  ])('judges %j', (counts, statuses) => {
    const checker = new SequenceChecker();
    expect(counts.map((count) => checker.check(packet(count))).join(' ')).toBe(statuses);
  });

  it('sums up gaps across the wrap, and keeps idle packets out', () => {
    const summary = new PacketSummary();
    for (const count of [16_380, 2, 2, 3]) {
      summary.add(packet(count));
      summary.add(packet((7 * count) % 99, { apid: 2047 }));
    }
    const counts = { packets: 4, gaps: 1, missing: 5, repeats: 1, wraps: 1, duplicates: 1 };
    expect(summary.apids.get(1)).toMatchObject(counts);
    expect(summary.apids.get(2047)).toMatchObject({
      packets: 4,
      gaps: 0,
      repeats: 0,
      duplicates: 0,
    });
  });

  it('calls a repeat a duplicate only if every byte is the same', () => {
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 1 }), fc.nat(), fc.nat(7), (data, place, bit) => {
        const at = place % data.length;
        const other = data.with(at, data[at] ^ (1 << bit));
        const finder = new DuplicateFinder();
        const verdicts = [data, other, other].map((each) =>
          finder.isDuplicate(packet(9, { data: each })),
        );
        expect(verdicts).toEqual([false, false, true]);
      }),
    );
  });

  it('sorts late packets, across the wrap', () => {
    const counts = [16_380, 16_381, 16_382, 16_383, 0, 1, 2, 3];
    fc.assert(
      fc.property(fc.shuffledSubarray(counts, { minLength: 8 }), (shuffled) => {
        const reorderer = new Reorderer(7);
        const sorted = [
          ...shuffled.flatMap((count) => reorderer.add(packet(count))),
          ...reorderer.end(),
        ];
        expect(sorted.map(({ sequenceCount }) => sequenceCount)).toEqual(counts);
      }),
    );
  });

  it('lets packets go early rather than pass its memory limit', () => {
    const reorderer = new Reorderer(100, 25_000);
    const held = [0, 1, 2, 3].map((count) => reorderer.add(packet(count, { data: noise(10_000) })));
    expect(held.map((due) => due.length)).toEqual([0, 0, 1, 1]);
    expect(reorderer.releasedEarly).toBe(2);
  });
});

describe('reassembly', () => {
  function reassemble(packets, options = {}) {
    const faults = [];
    const reassembler = new Reassembler({ ...options, onFault: (fault) => faults.push(fault) });
    const messages = packets.flatMap((each) => {
      const message = reassembler.add(each);
      return message ? [hex(message.data)] : [];
    });
    reassembler.end();
    return { messages, faults: faults.map((fault) => fault.reason ?? fault.kind) };
  }
  const segments = (text) =>
    text
      .split(' ')
      .map((word) => packet(Number(word[1]), { sequenceFlags: 'cflu'.indexOf(word[0]) }));

  it.each([
    ['f1 c2 l3 u4', ['010203', '04'], []],
    ['c1 l2 f3 l4', ['0304'], ['no-first']],
    ['f1 c3 l4 u5', ['05'], ['hole']],
    ['f1 c2 f4 l5 f6', ['0405'], ['no-last', 'no-last']],
    ['f1 c1 l1', [], ['hole']],
  ])('handles %s', (text, messages, faults) => {
    expect(reassemble(segments(text))).toEqual({ messages, faults });
  });

  it('counts, sorts and joins the commands and the telemetry of an APID apart', async () => {
    const writer = new PacketWriter(8);
    writer.setSequenceCount(1, 500, 'command');
    const [down, up] = ['telemetry', 'command'].map((type, index) =>
      writer
        .write({ apid: 1, type, data: fromHex(index ? '0a0b0c0d' : '01020304') })
        .map((bytes) => decodePacket(bytes)),
    );
    expect([...down, ...up].map(({ sequenceCount }) => sequenceCount)).toEqual([0, 1, 500, 501]);
    const reorderer = new Reorderer(1);
    const sorted = [up[0], down[1], down[0]].flatMap((each) => reorderer.add(each));
    expect(sorted).toMatchObject([{ sequenceCount: 0 }]);
    const messages = [];
    for await (const message of readMessages([down[0], up[0], down[1], up[1], ...down]))
      messages.push(message);
    expect(messages.map(({ data }) => hex(data))).toEqual(['01020304', '0a0b0c0d', '01020304']);
  });

  it('reports a group that is open at the end of the packets', async () => {
    await expect(readMessages(segments('f1 c2')).next()).rejects.toThrow(/last segment is missing/);
  });

  it('joins by flags alone on request', () => {
    expect(reassemble(segments('f1 c1 l1'), { by: 'flags' }).messages).toEqual(['010101']);
  });

  it('bounds what all open groups hold, and recovers', () => {
    const open = [1, 2, 3].map((apid) => packet(0, { apid, sequenceFlags: 1, data: noise(40) }));
    const close = [1, 2, 3].map((apid) => packet(1, { apid, sequenceFlags: 2 }));
    const result = reassemble([...open, ...close, ...segments('f2 l3')], { maxHeldBytes: 100 });
    expect(result.faults).toContain('too-large');
    expect(result.messages.length + result.faults.length).toBe(4);
    expect(result.messages.at(-1)).toBe('0203');
  });

  it('reports a segment too short for its headers', () => {
    expect(reassemble([packet(0)], { trailerBytes: 2 }).faults).toEqual(['malformed']);
  });

  it('undoes the writer, with APIDs interleaved and a group across two files', () => {
    const anyData = fc.uint8Array({ maxLength: 200, size: 'max' });
    fc.assert(
      fc.property(anyData, anyData, fc.integer({ min: 11, max: 60 }), (one, two, size) => {
        const writer = new PacketWriter(size);
        const [first, second] = [one, two].map((data, apid) =>
          writer.write({ apid: apid + 1, data, secondaryHeader: fromHex('abcd'), crc: true }),
        );
        const files = [join(first[0], ...second), join(...first.slice(1))];
        const packets = files.flatMap((file) => [...parsePackets(file)]);
        const result = reassemble(packets, { secondaryHeaderBytes: 2, trailerBytes: 2 });
        expect(result.faults).toEqual([]);
        expect(result.messages.sort()).toEqual([hex(one), hex(two)].sort());
      }),
    );
  });
});
