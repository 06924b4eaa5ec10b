import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { hasReferenceData, referencePath } from '@glast/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Definition, describeDefinition, PacketDecoder, PacketEncoder } from '../src/index.js';
import { loadDefinition } from '../src/node/index.js';
import { bytes, collect, hex, join } from './helpers.js';

const path = (name: string) => referencePath(`definitions/${name}`);
const json = (name: string) => JSON.parse(readFileSync(path(name), 'utf8'));
const hasDatabases = hasReferenceData && existsSync(path('missions'));
const COUNTS: Record<string, number> = hasDatabases ? json('containers.json') : {};

/** The start of a packet that meets the conditions of a container, made by leaving out its entries. */
function headOf(definition: Definition, name: string) {
  const containers = definition.containers
    .filter(({ base }) => base !== name)
    .map((one) => (one.name === name ? { ...one, entries: undefined, fields: [] } : one));
  const line = [containers.find((one) => one.name === name)!];
  while (line[0].base) line.unshift(containers.find((one) => one.name === line[0].base)!);
  const cut = { ...definition, containers: line, root: line[0].name, otherRoots: [] };
  const fixed = new Set(
    JSON.stringify(line.map(({ when }) => when)).match(
      /(?<="field":")[^"]*(?=","raw":\w+,"operator":"==")/g,
    ),
  );
  const free = line.flatMap(({ fields }) => fields).filter(({ name }) => !fixed.has(name));
  const values = free.map((field) => {
    if (field.type !== 'binary') return [field.name, Number(field.bits) < 4 ? 0 : 15];
    return [
      field.name,
      field.timeCode
        ? bytes('2f 00000007 800000')
        : new Uint8Array(Math.ceil(Number(field.bits) / 8)),
    ];
  });
  const trailer = free.some(({ offsetFrom }) => offsetFrom === 'end') ? 2 : 0;
  const packet = new PacketEncoder(cut, { raw: true }).encode({
    container: name,
    fields: Object.fromEntries(values),
  });
  const spare = Math.floor(
    new PacketDecoder(cut, { raw: true, fields: [] }).decode(packet)!.unusedBits / 8,
  );
  return packet.subarray(0, Math.max(6, packet.length - trailer - spare));
}

function withLength(packet: Uint8Array) {
  new DataView(packet.buffer, packet.byteOffset).setUint16(4, packet.length - 7);
  return packet;
}

// From many bits set to few, since counts and lengths have to be small for a packet to fit.
const bodies = [255, 20, 4, 1]
  .flatMap((weight) => {
    const byte = fc.oneof(
      { arbitrary: fc.noBias(fc.nat(weight > 20 ? 255 : 9)), weight },
      { arbitrary: fc.constant(0), weight: 4 },
    );
    return hasDatabases
      ? fc.sample(fc.array(byte, { minLength: 100, maxLength: 100 }), { seed: 1, numRuns: 30 })
      : [];
  })
  .map((part) => join(Array(200).fill(Uint8Array.from(part))));

describe.runIf(hasDatabases).each(Object.entries(COUNTS))('the database %s', (folder, count) => {
  const load = (options = {}) => loadDefinition(path(`missions/${folder}`), options);

  it('has at least 95% of its containers usable', async () => {
    const { containers, unusable } = describeDefinition(await load({ everything: true }));
    expect(containers.length).toBe(count);
    expect(unusable.map(({ name }) => name)).toEqual(
      folder === 'nos3' ? ['CFDP_ENGINE_HK', 'META'] : [],
    );
  });

  it('encodes a packet of each usable container back to the same bits', async () => {
    const all = await load({ everything: true });
    const { containers, unusable } = describeDefinition(all);
    const ends = all.containers.filter(
      ({ name, abstract, isPart }) =>
        !abstract && !isPart && !unusable.some((one) => one.name === name),
    );
    const coders = new Map();
    // Between them, the two children of `ccsds` take every APID, so no packet ends in it.
    for (const { name } of ends.filter(({ name }) => name !== 'ccsds')) {
      let top = containers.find((one) => one.name === name)!;
      while (top.base) top = containers.find((one) => one.name === top.base)!;
      const definition = { ...all, root: top.name };
      if (!coders.has(top))
        coders.set(top, [
          new PacketDecoder(definition, { raw: true, onFault() {} }),
          new PacketEncoder(definition, { raw: true }),
        ]);
      const [decoder, encoder] = coders.get(top) as [
        PacketDecoder<Definition, true>,
        PacketEncoder<Definition, true>,
      ];
      const head = headOf(definition, name!);
      let packet: Uint8Array | undefined;
      for (const body of bodies) {
        const long = withLength(join([head, body]));
        const row = decoder.decode(long);
        if (row?.container !== name) continue;
        packet = withLength(
          long.slice(0, Math.max(7, long.length - Math.floor(row.unusedBits / 8))),
        );
        if (decoder.decode(packet)?.container === name) break;
      }
      expect(packet, name!).toBeDefined();
      const row = decoder.decode(packet!)!;
      const again = encoder.encode(row);
      expect(decoder.decode(again), name!).toEqual(row);
      const spans = decoder.inspect(packet!)!.fields.flatMap(({ spans }) => spans);
      const covered = (data: Uint8Array) => {
        const digits = [...data].map((byte) => byte.toString(2).padStart(8, '0')).join('');
        return spans.map(({ bitOffset, bits }) => digits.slice(bitOffset, bitOffset + bits)).join();
      };
      expect(covered(again), name!).toBe(covered(packet!));
    }
  }, 60_000);
});

describe.runIf(hasDatabases)('real and hand-made packets', () => {
  it('decodes the 1,800 packets of the Yamcs quickstart, and encodes them back', async () => {
    const definition = await loadDefinition(path('missions/yamcs-quickstart/xtce.xml'));
    const data = readFileSync(path('missions/yamcs-quickstart/testdata.ccsds'));
    const rows = await collect(new PacketDecoder(definition).rows(data));
    expect(rows.length).toBe(1800);
    const lines = readFileSync(path('missions/yamcs-quickstart/expected.jsonl'), 'utf8')
      .trim()
      .split('\n');
    for (const wanted of lines.map((line) => JSON.parse(line)))
      expect(rows[wanted.index]).toMatchObject(wanted);
    const encoder = new PacketEncoder(definition);
    expect(hex(join(rows.map((row) => encoder.encode(row))))).toBe(hex(data));
  });

  it.each([
    [
      'yamcs-pus',
      '0801c000001c 20 0b 13 0001 0002 2f 00000064 800000 00000002 0501 0600',
      {
        container: 'SUBSCHEDULE_STATUS_REPORT',
        fields: {
          'pus-time': 100.5,
          'status_report.schedule_id': [5, 6],
          'status_report.schedule_status': ['enabled', 'disabled'],
        },
      },
    ],
    [
      'nos3',
      '08e0c0000000 00000001 0002 03000000 04 05 06010000 07000000 01000000',
      {
        container: 'CI_DEBUG_HKPACKET',
        fields: { CCSDS_SECONDS: 1, CCSDS_SPARE: 3, INGEST_PACKETS: 262, UART_CONNECTED: 1 },
      },
    ],
    [
      'fprime',
      '0003c0000000 0003 00 00000009 00000400 02 2f61 03 2f6262',
      {
        container: 'FPrimeFilePacketStart',
        fields: {
          FPrimeFilePacketFileSize: 1024,
          FPrimeFilePacketSourcePath: '/a',
          FPrimeFilePacketDestinationPath: '/bb',
        },
      },
    ],
    [
      'bogussat-2',
      '0003c0000000 00000001 00000002 00000003 00000004 00000005',
      { container: 'CCSDS_SpacePacket3', fields: { Basic_string_uint32: [1, 2, 3, 4, 5] } },
    ],
  ])('reads a packet of %s that was laid out by hand', async (folder, data, wanted) => {
    const decoder = new PacketDecoder(await loadDefinition(path(`missions/${folder}`)));
    expect(decoder.decode(withLength(bytes(data)))).toMatchObject({ ...wanted, unusedBits: 0 });
  });

  const cases = hasDatabases
    ? readdirSync(path('cases')).filter((name) => json(`cases/${name}/case.json`).rows)
    : [];
  it.each(cases)('gives the values of %s', async (name) => {
    const { command, rows } = json(`cases/${name}/case.json`);
    const files = command
      .match(/(?<=--definition )\S+/g)
      .map((file: string) => path(`cases/${name}/${file}`));
    const decoder = new PacketDecoder(await loadDefinition(files));
    const text = (
      await collect(decoder.jsonLines(readFileSync(path(`cases/${name}/packets.ccsds`))))
    ).join('');
    expect(
      text
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).fields),
    ).toMatchObject(rows);
  });
});
