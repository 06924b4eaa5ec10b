import { writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { scratchFolder } from '@glast/testing';
import { describe, expect, it } from 'vitest';
import { encodePacket, packetWebStream, readPackets } from '../src/index.js';
import { PacketStream, readPacketFile } from '../src/node/index.js';
import { hex, join, series } from './helpers.js';

const packets = series(50);
const chunksOf = (bytes) =>
  Array.from({ length: Math.ceil(bytes.length / 400) }, (_, n) =>
    bytes.subarray(400 * n, 400 * n + 400),
  );

function saved(bytes) {
  const path = `${scratchFolder()}/packets.bin`;
  writeFileSync(path, bytes);
  return path;
}

async function gather(source) {
  const kept = [];
  let error;
  try {
    for await (const packet of source) kept.push(packet);
  } catch (caught) {
    error = caught;
  }
  return { packets: kept.map((packet) => hex(packet.bytes)), error };
}

describe.each([
  ['an iterable', (bytes) => readPackets(chunksOf(bytes))],
  ['a Node stream', (bytes) => Readable.from(chunksOf(bytes)).pipe(new PacketStream())],
  ['a Web stream', (bytes) => ReadableStream.from(chunksOf(bytes)).pipeThrough(packetWebStream())],
  ['a file', (bytes) => readPacketFile(saved(bytes))],
  ['a gzip file', (bytes) => readPacketFile(saved(gzipSync(bytes)))],
])('from %s', (_, open) => {
  it('gives packets that can be kept', async () => {
    expect(await gather(open(join(...packets)))).toEqual({ packets: packets.map(hex) });
  });

  it('gives every good packet before it fails', async () => {
    const result = await gather(open(join(...packets, new Uint8Array(9).fill(255))));
    expect(result.packets).toEqual(packets.map(hex));
    expect(result.error).toMatchObject({ code: 'CCSDS_DAMAGED', offset: 1300 });
  });
});

it('gives the packets it holds when the source fails', async () => {
  function* failing() {
    yield join(...packets);
    throw new Error('link down');
  }
  const result = await gather(readPackets(failing(), { resync: true }));
  expect(result).toEqual({ packets: packets.map(hex), error: new Error('link down') });
});

it('reads a command that starts like gzip when told that it is not', async () => {
  const header = { type: 'command', hasSecondaryHeader: true, apid: 0x78b, sequenceFlags: 0 };
  const command = encodePacket({ ...header, sequenceCount: 0x800, data: Uint8Array.of(1) });
  expect(hex(command)).toMatch(/^1f8b08/);
  expect(await gather(readPacketFile(saved(command), { gzip: false }))).toEqual({
    packets: [hex(command)],
  });
});
