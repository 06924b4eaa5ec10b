import { createHash } from 'node:crypto';
import { hasReferenceData, MISSIONS } from '@glast/testing';
import { describe, expect, it } from 'vitest';
import {
  CdsCode,
  guessFraming,
  PacketSummary,
  parsePackets,
  Reassembler,
  SequenceFlags,
} from '../src/index.js';
import { readPacketFile } from '../src/node/index.js';
import { hex, join, loadMission, noise, parse } from './helpers.js';

const sha256 = (parts) => createHash('sha256').update(Buffer.concat(parts)).digest('hex');

function groupsOf(packets, by) {
  const reassembler = new Reassembler({ by, onFault() {} });
  const parts = [];
  let count = 0;
  for (const packet of packets) {
    const message = reassembler.add(packet);
    if (!message || packet.sequenceFlags === SequenceFlags.unsegmented) continue;
    parts.push(message.data.slice());
    count += message.packets;
  }
  const dataBytes = Buffer.concat(parts).length;
  return { groups: parts.length, packets: count, dataBytes, sha256: sha256(parts) };
}

const STRAYS = {
  ones: new Uint8Array(100).fill(255),
  zeros: new Uint8Array(100),
  noise: noise(100, 7),
  'a ramp': Uint8Array.from({ length: 100 }, (_, index) => index),
  'lines of text': Buffer.from('\nlink lost'.repeat(10)),
  'a plausible header': join(Uint8Array.of(8, 1, 0xc0, 0, 3, 0), noise(94, 3)),
};

describe.runIf(hasReferenceData).each(MISSIONS)('%s', (name) => {
  it('matches every expected value', async () => {
    const { expected, path, bytes, prefixBytes } = loadMission(name);
    const summary = new PacketSummary();
    const packets = [];
    for await (const packet of readPacketFile(path, { prefixBytes })) {
      summary.add(packet);
      packets.push(packet);
    }
    const apids = [...summary.apids].map(
      ([apid, { backwards, duplicates, crcFailures, ...counts }]) => {
        expect([backwards, duplicates, crcFailures]).toEqual([0, 0, 0]);
        const own = packets.filter((packet) => packet.apid === apid);
        const segments =
          counts.flags.unsegmented < counts.packets
            ? { consecutive: groupsOf(own, 'count'), byFlagsOnly: groupsOf(own, 'flags') }
            : undefined;
        return [apid, { ...counts, sha256: sha256(own.map((packet) => packet.bytes)), segments }];
      },
    );
    const packetBytes = packets.reduce((sum, { length }) => sum + length, 0);
    expect({
      file: expected.file,
      sha256: sha256([bytes]),
      fileBytes: bytes.length,
      prefixBytes: guessFraming(bytes)?.prefixBytes,
      packets: packets.length,
      packetBytes,
      trailingBytes: parse(bytes, { prefixBytes }).trailingBytes,
      apids: Object.fromEntries(apids),
      firstHeaders: packets.slice(0, 5).map((packet) => ({
        offset: packet.offset,
        version: packet.version,
        type: Number(packet.type === 'command'),
        secondaryHeader: Number(packet.hasSecondaryHeader),
        apid: packet.apid,
        flags: packet.sequenceFlags,
        seq: packet.sequenceCount,
        lengthField: packet.length - 7,
      })),
    }).toEqual(expected);
  });

  function damaged() {
    const { frames: all, prefixBytes } = loadMission(name);
    const frames = all.slice(0, 200);
    const offsetOf = (index) => join(...frames.slice(0, index)).length;
    const read = (parts, options) => parse(join(...parts), { prefixBytes, ...options }, [4099]);
    return { frames, prefixBytes, offsetOf, read, middle: frames.length >> 1 };
  }

  it.each(Object.keys(STRAYS))('loses nothing to %s between packets', (kind) => {
    const { frames, offsetOf, read, middle } = damaged();
    const wanted = frames.map(hex);
    for (const index of [0, 1, middle, frames.length - 1]) {
      const parts = frames.toSpliced(index, 0, STRAYS[kind]);
      const offset = offsetOf(index);
      const recovered = read(parts, { resync: true });
      expect(recovered.faults).toMatchObject([{ kind: 'skipped', offset, length: 100 }]);
      expect(recovered.packets).toEqual(wanted);
      const stopped = read(parts, { lookAhead: true });
      expect(stopped.faults).toMatchObject([{ offset, length: 0 }]);
      expect(stopped.packets).toHaveLength(index);
    }
  });

  it.each(['loses its end', 'loses its start', 'has a bad version', 'claims more bytes'])(
    'loses only the packet that %s',
    (kind) => {
      const { frames, prefixBytes, offsetOf, read, middle } = damaged();
      const frame = Uint8Array.from(frames[middle]);
      const spoilt = {
        'loses its end': frame.subarray(0, -5),
        'loses its start': frame.subarray(5),
        'has a bad version': frame.with(prefixBytes, frame[prefixBytes] | 0x40),
        'claims more bytes': frame.with(prefixBytes + 4, frame[prefixBytes + 4] + 1),
      }[kind];
      const result = read(frames.with(middle, spoilt), { resync: true });
      expect(result.faults).toMatchObject([{ offset: offsetOf(middle), length: spoilt.length }]);
      expect(result.packets).toEqual(frames.toSpliced(middle, 1).map(hex));
    },
  );

  it('delivers all whole packets before a cut', () => {
    const { frames, offsetOf, read } = damaged();
    const last = frames.length - 1;
    const result = read(frames.with(last, frames[last].subarray(0, -1)), { lookAhead: true });
    expect(result.packets).toHaveLength(last);
    expect(result.faults).toMatchObject([{ kind: 'truncated', offset: offsetOf(last) }]);
  });

  it('reads a short file, cut anywhere, as its lengths say', () => {
    const { frames, offsetOf, read } = damaged();
    for (let index = 1; index < Math.min(12, frames.length); index++) {
      const frame = frames[index];
      for (const kept of [3, 11, frame.length >> 1, frame.length - 1]) {
        const result = read([...frames.slice(0, index), frame.subarray(0, kept)], { resync: true });
        expect(result.faults).toMatchObject([{ kind: 'truncated', offset: offsetOf(index) }]);
      }
    }
  });

  it('skips zero fill', () => {
    const { frames, read } = damaged();
    const parts = frames.flatMap((frame, index) => [frame, new Uint8Array(index % 3 ? 0 : 64)]);
    expect(read(parts, { zeroFill: 'skip' })).toMatchObject({
      packets: frames.map(hex),
      faults: [],
    });
  });

  it('counts an overlapping downlink as duplicates', () => {
    const { frames, prefixBytes, middle } = damaged();
    const summary = new PacketSummary();
    const bytes = join(...frames.slice(0, middle + 2), ...frames.slice(middle));
    for (const packet of parsePackets(bytes, { prefixBytes })) summary.add(packet);
    const duplicates = [...summary.apids.values()].map((counts) => counts.duplicates);
    expect(duplicates.reduce((sum, count) => sum + count)).toBe(2);
  });
});

describe.runIf(hasReferenceData)('JPSS time stamps', () => {
  it('rise from the start of 2021-04-09', () => {
    const code = new CdsCode({ remainder: 'microseconds' });
    const packets = [...parsePackets(loadMission('jpss1').bytes)];
    const times = packets.map((packet) => code.toUtc(code.read(packet.data)));
    expect(times[0]).toBe('2021-04-09T00:00:00.007137Z');
    expect(times).toEqual(times.toSorted());
  });
});
