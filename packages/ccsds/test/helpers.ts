import { readFileSync } from 'node:fs';
import { referencePath } from '@glast/testing';
import fc from 'fast-check';
import { encodePacket, type Fault, PacketParser, type ParserOptions } from '../src/index.js';

export function loadMission(name: string) {
  const expected = JSON.parse(
    readFileSync(referencePath(`ccsds/${name}/packets.expected.json`), 'utf8'),
  );
  const path = referencePath(`ccsds/${name}/${expected.file}`);
  const bytes = readFileSync(path);
  const { prefixBytes } = expected;
  const frames: Buffer[] = [];
  for (let at = 0; at < bytes.length; at += frames.at(-1)!.length) {
    frames.push(
      bytes.subarray(at, at + prefixBytes + 7 + bytes.readUInt16BE(at + prefixBytes + 4)),
    );
  }
  return { expected, path, bytes, frames, prefixBytes };
}

export const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
export const fromHex = (text: string) => new Uint8Array(Buffer.from(text.replace(/ /g, ''), 'hex'));
export const join = (...parts: Uint8Array[]) => Buffer.concat(parts);

export function noise(length: number, seed = 1) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  return Uint8Array.from({ length }, () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 24;
  });
}

/** Packets of one APID with counts from 0. */
export function series(count: number, apid = 5, dataBytes = 20) {
  return Array.from({ length: count }, (_, sequenceCount) =>
    encodePacket({ apid, sequenceCount, data: noise(dataBytes, sequenceCount + 1) }),
  );
}

/** Parses through one buffer that is wiped after each chunk, as a file reader's is. */
export function parse(bytes: Uint8Array, options: ParserOptions = {}, cuts = [bytes.length]) {
  const faults: Fault[] = [];
  const packets: string[] = [];
  const offsets: number[] = [];
  const parser = new PacketParser({ ...options, onFault: (fault) => faults.push(fault) });
  const drain = () => {
    for (const packet of parser) {
      packets.push(hex(packet.prefix) + hex(packet.bytes) + hex(packet.suffix));
      offsets.push(packet.offset);
    }
  };
  const buffer = new Uint8Array(Math.max(...cuts) + 3).subarray(3);
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const chunk = bytes.subarray(at, at + cuts[turn % cuts.length]!);
    buffer.set(chunk);
    parser.push(buffer.subarray(0, chunk.length));
    drain();
    buffer.fill(0xee, 0, chunk.length);
    at += chunk.length;
  }
  parser.end();
  drain();
  const { trailingBytes, skippedBytes, fillBytes, fileHeader } = parser;
  return { packets, offsets, faults, trailingBytes, skippedBytes, fillBytes, fileHeader };
}

export const anyCuts = fc.array(fc.integer({ min: 1, max: 700 }), { minLength: 1, maxLength: 6 });

export const anyContent = fc.record({
  apid: fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 2046 })),
  type: fc.constantFrom('telemetry' as const, 'command' as const),
  hasSecondaryHeader: fc.boolean(),
  sequenceFlags: fc.constantFrom(0 as const, 1 as const, 2 as const, 3 as const),
  sequenceCount: fc.nat(16383),
  data: fc.uint8Array({ minLength: 1, maxLength: 120, size: 'max' }),
});
