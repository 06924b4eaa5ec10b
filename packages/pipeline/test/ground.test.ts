import { gzipSync } from 'node:zlib';
import { encodePacket } from '@glast/ccsds';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readDownlink } from '../src/index.js';
import { fileOf, fly, land, packetFile, packetsOf, synthetic, texts } from './helpers.js';

const events = synthetic(400);

async function soundDownlink() {
  const { bytes } = await fly(events, { keepAll: true, level: 0 });
  const { events: landed } = await land(bytes);
  let datagram = -1;
  const packets = packetsOf(bytes).map(({ offset, length, apid, sequenceFlags }) => {
    if (apid === 956 && sequenceFlags & 1) datagram++;
    return { offset, length, datagram: apid === 956 ? datagram : undefined };
  });
  const without = (lost: number | undefined) =>
    texts(landed.filter(({ datagram }) => datagram !== lost).map(({ words }) => words));
  return { bytes, packets, without };
}

it('loses one datagram, and says so, whichever packet is lost', async () => {
  const { bytes, packets, without } = await soundDownlink();
  const ofEvents = packets.filter(({ datagram }) => datagram !== undefined);
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...ofEvents), async ({ offset, length, datagram }) => {
      const { words, damage } = await land(
        Buffer.concat([bytes.subarray(0, offset), bytes.subarray(offset + length)]),
      );
      expect(texts(words)).toEqual(without(datagram));
      expect(damage.length).toBeGreaterThan(0);
    }),
    { numRuns: 20, examples: [[ofEvents[0]], [ofEvents.at(-1)]] },
  );
});

it('loses at most one datagram, never in silence, whichever bit is flipped', async () => {
  const { bytes, packets, without } = await soundDownlink();
  const place = fc.oneof(fc.nat(15), fc.nat(4063));
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...packets), place, fc.nat(7), async (packet, at, bit) => {
      const damaged = Buffer.from(bytes);
      damaged[packet.offset + (at % packet.length)] ^= 1 << bit;
      const { words, damage } = await land(damaged);
      const allowed =
        damage.length > 0 && words.length < events.length ? packet.datagram : undefined;
      expect(texts(words)).toEqual(without(allowed));
    }),
    { numRuns: 150 },
  );
});

it('reports stray bytes with their offset, and loses nothing', async () => {
  const { bytes, packets } = await soundDownlink();
  const { offset } = packets[20];
  const { words, damage } = await land(
    Buffer.concat([bytes.subarray(0, offset), Buffer.alloc(100, 0x5a), bytes.subarray(offset)]),
  );
  expect(damage).toMatchObject([{ offset }]);
  expect(texts(words)).toEqual(texts(events));
});

it('notices when whole datagrams are missing from either end', async () => {
  const { bytes, packets, without } = await soundDownlink();
  const { offset } = packets.find(({ datagram }) => datagram === 1);
  const late = await land(bytes.subarray(offset));
  expect(texts(late.words)).toEqual(without(0));
  expect(late.damage).toMatchObject([
    { detail: expect.stringContaining('starts with datagram 1') },
  ]);
  expect((await land(bytes.subarray(0, offset))).summary).toMatchObject({
    datagrams: 1,
    complete: false,
  });
});

it('calls a downlink damaged, not foreign, when it is cut inside its first packet', async () => {
  const { summary, damage } = await land((await soundDownlink()).bytes.subarray(0, 3000));
  expect(summary.events).toBe(0);
  expect(damage).toMatchObject([{ offset: 0 }]);
});

it('reads downlinks joined end to end, among other packets, and gzipped', async () => {
  const { bytes } = await soundDownlink();
  const housekeeping = encodePacket({ apid: 544, data: new Uint8Array(40).fill(7) });
  const others = synthetic(50, 2);
  const { bytes: next } = await fly(others, { keepAll: true });
  const { words, damage } = await land(gzipSync(Buffer.concat([bytes, housekeeping, next])));
  expect(damage).toEqual([]);
  expect(texts(words)).toEqual(texts([...events, ...others]));
});

it('delivers what comes before the cut in a cut-off gzip file', async () => {
  const zipped = gzipSync((await soundDownlink()).bytes);
  const { words, damage } = await land(zipped.subarray(0, zipped.length >> 1));
  expect(words.length).toBeGreaterThan(100);
  expect(texts(words)).toEqual(texts(events.slice(0, words.length)));
  expect(damage.at(-1).detail).toMatch(/gzip/);
});

it.each([
  ['DOWNLINK_EMPTY', ''],
  ['DOWNLINK_FOREIGN', 'some notes\n'.repeat(500)],
  ['DOWNLINK_FOREIGN', packetFile(events)],
  ['DOWNLINK_FOREIGN', encodePacket({ apid: 11, data: new Uint8Array(40).fill(7) })],
])('refuses an input as %s, with no report of damage', async (code, content) => {
  await expect(readDownlink(fileOf(content))).rejects.toMatchObject({ code });
});
