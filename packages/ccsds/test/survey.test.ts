import { describe, expect, it } from 'vitest';
import {
  decodePacket,
  encodePacket,
  guessMisreading,
  PacketParser,
  PacketSummary,
  PacketSurvey,
  summarisePackets,
} from '../src/index.js';
import { join, noise, parse, series } from './helpers.js';

async function survey(files, options = {}) {
  const told = [];
  const tell = (message) => told.push(message);
  const reading = new PacketSurvey({ ...options, onDamage: tell, onHint: tell });
  const summary = new PacketSummary();
  for (const [name, bytes] of Object.entries(files)) {
    for await (const parser of reading.read(bytes, name))
      for (const packet of parser) summary.add(packet);
  }
  return { report: reading.report(summary), told };
}

const packets = series(40, 300, 22);
const withVersion = packets.map((packet) => packet.with(0, packet[0] | 0x80));

describe('a survey', () => {
  it('follows counts across files, and names the file of each fault', async () => {
    const header = noise(3);
    const { report, told } = await survey(
      {
        a: join(header, ...packets.slice(0, 10), packets[10].subarray(0, 9)),
        b: join(header, ...packets.slice(12)),
      },
      { fileHeaderBytes: 3 },
    );
    expect(told).toEqual([
      'a, offset 283: the last packet is cut off: 9 of its 28 bytes are there.',
    ]);
    expect(report).toMatchObject({
      fileBytes: 1079,
      packets: 38,
      trailingBytes: 9,
      firstFaults: [{ file: 'a', offset: 283 }],
      apids: { 300: { missing: 2, firstGaps: [{ index: 10, previous: 9, seq: 12 }] } },
    });
  });

  it.each([
    ['version', join(...withVersion), /--any-version/],
    ['swapped-16', join(...packets).swap16(), /byte-swapped, in 16-bit/],
    ['swapped-32', join(...packets).swap32(), /byte-swapped, in 32-bit/],
  ])('hints at %s', async (misreading, bytes, hint) => {
    expect(guessMisreading(bytes)).toBe(misreading);
    expect((await survey({ a: bytes })).told.at(-1)).toMatch(hint);
  });

  it('sees no misreading in sound packets or in noise', () => {
    expect([join(...packets), noise(9999)].map((bytes) => guessMisreading(bytes))).toEqual([
      undefined,
      undefined,
    ]);
  });

  it('refuses another kind of file, by name if it is recognised', async () => {
    const files = { a: Buffer.from('name,type\n'.repeat(9)) };
    await expect(survey(files)).rejects.toThrow(/^a: it does not look like CCSDS/);
    await expect(survey(files, { recognise: () => 'it is CSV.' })).rejects.toThrow('a: it is CSV.');
  });

  it('takes a packet that a signal cut off for no damage', async () => {
    const result = await survey(
      { a: join(...packets).subarray(0, -3) },
      { signal: AbortSignal.abort() },
    );
    expect(result).toMatchObject({
      told: [],
      report: { packets: 39, faults: 0, trailingBytes: 25 },
    });
  });
});

describe('anyVersion', () => {
  it('reads such packets, and finds them again after damage', () => {
    const result = parse(join(...withVersion.toSpliced(9, 0, noise(50))), {
      anyVersion: true,
      resync: true,
    });
    expect([result.packets.length, result.skippedBytes]).toEqual([40, 50]);
    expect(decodePacket(withVersion[0], { anyVersion: true })).toMatchObject({
      version: 4,
      apid: 300,
    });
  });
});

describe('first lines', () => {
  it('takes packets that can be kept from a parser', () => {
    const parser = new PacketParser();
    parser.push(join(...series(3)));
    expect(parser.take().map(({ sequenceCount }) => sequenceCount)).toEqual([0, 1, 2]);
  });

  it('counts commands and telemetry of one APID apart', async () => {
    const plan = [
      ['telemetry', 0],
      ['command', 500],
      ['telemetry', 1],
      ['command', 503],
      ['telemetry', 2],
    ];
    const parts = plan.map(([type, sequenceCount]) =>
      encodePacket({ apid: 100, type, sequenceCount, data: noise(1) }),
    );
    expect((await summarisePackets(parts)).get(100)).toMatchObject({
      packets: 5,
      commands: 2,
      missing: 2,
      backwards: 0,
      lastSeq: 2,
      flags: { unsegmented: 5 },
      firstGaps: [{ index: 3, previous: 500, seq: 503 }],
    });
  });

  it('refuses an async check or marker test, whose promise would pass everything', () => {
    const test = async () => false;
    for (const options of [
      { checks: test },
      { checks: { 1: test } },
      { marker: test, prefixBytes: 1 },
    ]) {
      expect(() => new PacketParser(options)).toThrow(/cannot be async/);
    }
  });
});
