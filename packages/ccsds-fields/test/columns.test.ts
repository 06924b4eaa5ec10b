import { encodePacket } from '@glast/ccsds';
import { describe, expect, it } from 'vitest';
import { defineContainers, PacketDecoder, PRIMARY_HEADER_FIELDS } from '../src/index.js';
import { chunksOf, collect, join } from './helpers.js';

const definition = defineContainers([
  { name: 'Header', abstract: true, fields: PRIMARY_HEADER_FIELDS },
  ...[1, 2].map((apid) => ({
    name: `Apid${apid}`,
    base: 'Header',
    when: { field: 'PKT_APID', value: apid },
    fields: [{ name: 'serial', type: 'uint', bits: 16 } as const],
  })),
]);

const numbered = (serial: number, apid: number, size = 2) =>
  encodePacket({
    apid,
    sequenceCount: serial,
    data: Uint8Array.of(serial >> 8, serial, ...Array(size - 2).fill(0xff)),
  });

describe('columns', () => {
  it('keep the values of packets that lay across two chunks', async () => {
    const sizes = Array.from({ length: 60 }, (_, serial) => 2 + ((serial * 89) % 400));
    const data = join(sizes.map((size, serial) => numbered(serial, serial % 7 ? 2 : 1, size)));
    for (let size = 600; size < 2600; size += 3) {
      const tables = await collect(new PacketDecoder(definition).batches(chunksOf(data, size)));
      for (const { index, columns } of tables) expect(`${columns.serial}`).toBe(`${index}`);
    }
  });

  it('follow runs of equal packets through blocks, prefixes and changes of APID', () => {
    const apidOf = (serial: number) => (serial % 1500 < 3 ? 1 : 2);
    const frames = Array.from({ length: 4000 }, (_, serial) => [
      Uint8Array.of(0xaa),
      numbered(serial, apidOf(serial)),
    ]);
    const tables = new PacketDecoder(definition, { prefixBytes: 1 }).tables(join(frames.flat()));
    expect(tables.map(({ length }) => length)).toEqual([9, 3991]);
    for (const { index, apid, columns } of tables) {
      expect([...columns.serial]).toEqual([...index]);
      expect([...apid]).toEqual([...index].map(apidOf));
    }
  });

  it('of a buffer hold no packet that stray bytes have made', () => {
    const packets = Array.from({ length: 20 }, (_, serial) => numbered(serial, 1));
    const stray = Uint8Array.of(0, 2, 0xc0, 0, 0, 9, 0xff, 0xff, 0xff);
    const decoder = new PacketDecoder(definition, { onFault() {} });
    const tables = decoder.tables(join(packets.toSpliced(10, 0, stray)));
    expect(tables.map(({ container, length }) => [container, length])).toEqual([['Apid1', 10]]);
  });
});
