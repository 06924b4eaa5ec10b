import { encodePacket, type Fault } from '@glast/ccsds';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  defineContainers,
  definePacket,
  type Field,
  PacketDecoder,
  PacketEncoder,
  PRIMARY_HEADER_FIELDS,
} from '../src/index.js';
import { bytes, chunksOf, collect, decode, hex, join, packet } from './helpers.js';

const byte = (name: string, more = {}): Field => ({ name, type: 'uint', bits: 8, ...more });

const family = defineContainers([
  { name: 'Header', abstract: true, fields: PRIMARY_HEADER_FIELDS },
  {
    name: 'Power',
    base: 'Header',
    when: { field: 'PKT_APID', value: 1 },
    fields: [{ name: 'volts', type: 'uint', bits: 16 }],
  },
  {
    name: 'Science',
    base: 'Header',
    when: { field: 'PKT_APID', value: 2 },
    fields: [byte('kind')],
  },
  {
    name: 'Image',
    base: 'Science',
    when: { field: 'kind', operator: '>', value: 0 },
    fields: [{ name: 'pixels', type: 'binary', bits: { field: 'PKT_LEN', slope: 8 } }],
  },
]);

describe('layouts', () => {
  it('sizes arrays by an earlier field, or by what is left', () => {
    const fields = [
      byte('n'),
      byte('counted', { shape: [{ field: 'n' }] }),
      byte('rest', { shape: 'expand' }),
      byte('last'),
    ];
    expect(decode(fields, '02 0a0b 0c0d0e ff')).toEqual({
      n: 2,
      counted: [10, 11],
      rest: [12, 13, 14],
      last: 255,
    });
    expect(decode(fields, '00 ff')).toEqual({ n: 0, counted: [], rest: [], last: 255 });
  });

  it('lets offsets skip and overlap, and leaves padding out', () => {
    const fields: Field[] = [
      { name: 'apid', type: 'uint', bits: 11, offset: 5 },
      byte('second', { offset: 56 }),
      { name: 'spare', type: 'fill', bits: 8 },
      byte('back', { offset: -12, offsetFrom: 'previous' }),
    ];
    expect(decode(fields, '00 12 34')).toEqual({ apid: 1, second: 0x12, back: 0x23 });
  });

  it('gives null for a field that its condition leaves out', () => {
    const fields = [
      byte('flag'),
      byte('extra', { when: { field: 'flag', value: 1 } }),
      byte('end'),
    ];
    expect(decode(fields, '01 02 03')).toEqual({ flag: 1, extra: 2, end: 3 });
    expect(decode(fields, '00 03')).toEqual({ flag: 0, extra: null, end: 3 });
  });

  it('keeps the later of two fields with one name, and says so', () => {
    const decoder = new PacketDecoder(definePacket([byte('x'), byte('y'), byte('x')]));
    expect(decoder.decode(packet('010203'))!.fields).toEqual({ x: 3, y: 2 });
    expect(decoder.layouts()[0].repeatedNames).toEqual(['x']);
  });

  it('treats any name as a name', async () => {
    const names = ['__proto__', 'constructor', '"];process.exit(9);//'];
    const definition = definePacket(names.map((name) => byte(name, { shape: [1] })));
    const decoder = new PacketDecoder(definition);
    const row = decoder.decode(packet('010203'))!;
    const [line] = await collect(decoder.jsonLines(packet('010203')));
    for (const fields of [
      row.fields,
      JSON.parse(line).fields,
      decoder.tables(packet('010203'))[0].columns,
    ]) {
      expect(Object.keys(fields)).toEqual(names);
      expect(Object.getPrototypeOf(fields)).toBe(Object.prototype);
    }
    expect(hex(new PacketEncoder(definition).encode(row))).toBe(hex(packet('010203')));
  });

  it.each([
    [[byte('x', { bits: -1 })], /field x: its size must be a whole number/],
    [[{ name: 'x', type: 'float', bits: 24 }], /16 or 32 or 64 bits, not 24/],
    [[byte('x', { bits: 12, byteOrder: 'little' })], /needs whole bytes/],
    [
      [byte('x', { shape: 'expand' }), byte('y', { shape: 'expand' })],
      /field y: it follows an expanding/,
    ],
    [
      [byte('x', { shape: [{ field: 'y' }] }), byte('y')],
      /depends on y, which does not come before/,
    ],
    [[byte('x', { bits: 0, shape: [1e9] })], /past 16777216 bytes/],
  ])('refuses %j before any packet', (fields, message) => {
    expect(() => new PacketDecoder(definePacket(fields as Field[]))).toThrow(message);
  });
});

describe('packets that do not fit', () => {
  it('names the field and the offset, after the good ones', async () => {
    const data = join([packet('0001'), packet('00'), packet('0002')]);
    const seen: number[] = [];
    const reading = async () => {
      for await (const table of new PacketDecoder(family, { file: 'a.bin' }).batches(data))
        seen.push(...table.index);
    };
    await expect(reading()).rejects.toThrow(
      /^a.bin, offset 8: packet 1.*field volts needs 16 bits at bit 48/,
    );
    expect(seen).toEqual([0]);
  });

  it('carries on with a handler, and counts every outcome', async () => {
    const faults: Fault[] = [];
    const decoder = new PacketDecoder(family, {
      apids: [1, 9],
      onFault: (fault) => faults.push(fault),
    });
    const data = join([
      packet('00'),
      packet('0001ff'),
      packet('00', 9),
      packet('00', 2),
      packet('00', 2047),
    ]);
    expect(await collect(decoder.rows(data))).toMatchObject([{ index: 1, unusedBits: 8 }]);
    expect(faults).toMatchObject([{ kind: 'malformed', apid: 1, offset: 0, length: 7 }]);
    expect(decoder.tally()).toEqual({
      decoded: 1,
      filtered: 1,
      malformed: 1,
      apids: [1, 9],
      notDefined: new Map([[9, 1]]),
      containers: [{ container: 'Power', packets: 1, longPackets: 1, mostUnusedBits: 8 }],
    });
  });

  it('checks a count against the packet before using it', () => {
    const fields = [byte('n', { bits: 32 }), byte('x', { shape: [{ field: 'n' }] })];
    expect(() => decode(fields, 'ffffffff')).toThrow(/x needs 34359738360 bits/);
  });

  it('does not apply a definition without an APID to a second one unasked', () => {
    const [definition, data] = [definePacket([byte('x')]), join([packet('00'), packet('00', 2)])];
    expect(() => new PacketDecoder(definition).tables(data)).toThrow(/APID 2 follows APID 1/);
    expect([...new PacketDecoder(definition, { mixedApids: true }).tables(data)[0].apid]).toEqual([
      1, 2,
    ]);
  });
});

describe('a family of containers', () => {
  it('lists the layouts that an APID can have', () => {
    const names = (options) =>
      new PacketDecoder(family, options).layouts().map(({ container }) => container);
    expect(names({})).toEqual(['Power', 'Science', 'Image']);
    expect(names({ apids: [2] })).toEqual(['Science', 'Image']);
    expect(() => names({ containers: ['Powr'] })).toThrow(
      /no container Powr.*Power, Science, Image/,
    );
    expect(() => names({ fields: ['amps'] })).toThrow(/no field amps/);
  });

  it('gives the same columns as rows, wherever chunks and batches are cut', async () => {
    const run = fc.tuple(fc.constantFrom(1, 2, 3), fc.integer({ min: 1, max: 1200 }));
    await fc.assert(
      fc.asyncProperty(
        fc.array(run, { maxLength: 4 }),
        fc.integer({ min: 1, max: 20_000 }),
        fc.integer({ min: 1, max: 300_000 }),
        async (runs, size, batchBytes) => {
          const data = join(
            runs.flatMap(([apid, length]) =>
              Array.from({ length }, (_, count) =>
                encodePacket({ apid, sequenceCount: count, data: Uint8Array.of(count % 3, count) }),
              ),
            ),
          );
          const decoder = new PacketDecoder(family, { batchBytes });
          const rows = await collect(decoder.rows(data));
          const found = (await collect(decoder.batches(chunksOf(data, size)))).flatMap(
            ({ index, apid, columns }) =>
              [...index].map((_, row) =>
                [index, apid, ...Object.values(columns)].map((column) => column[row]),
              ),
          );
          expect(found.sort(([a], [b]) => a - b).join(';')).toBe(
            rows
              .map(({ index, apid, fields }) => [index, apid, ...Object.values(fields)])
              .join(';'),
          );
          expect(decoder.tally().decoded).toBe(2 * rows.length);
        },
      ),
      { numRuns: 40 },
    );
  });
});

describe('encoding', () => {
  const encoder = new PacketEncoder(family);

  it('works out the header, the length and what the conditions fix', () => {
    const draft = {
      container: 'Image',
      sequenceCount: 5,
      fields: { kind: 1, pixels: bytes('aabb') },
    } as const;
    expect(hex(encoder.encode(draft))).toBe('0002c0050002' + '01aabb');
  });

  it.each([
    [{ fields: {} }, /choose a container to encode: Power, Science, Image/],
    [{ container: 'Power', fields: {} }, /volts: it has no value/],
    [{ container: 'Power', fields: { volts: 65536 } }, /65536 is not a value of a 16-bit uint/],
    [{ container: 'Power', fields: { volts: 1.5 } }, /1.5 is not a value/],
    [{ container: 'Power', apid: 7, fields: { volts: 1 } }, /it is 7, but the fields make it 1/],
    [{ container: 'Science', fields: { kind: 1 } }, /would be decoded as Image/],
    [
      { container: 'Image', fields: { kind: 1, pixels: new Uint8Array(70_000) } },
      /past 65542 bytes/,
    ],
  ])('refuses draft %#', (draft, message) => {
    expect(() => encoder.encode(draft)).toThrow(message);
  });

  it.each([
    [byte('x', { shape: [{ field: 'n' }] }), [1, 2, 3], /has 24 bits, but the packet calls for 16/],
    [byte('x', { calibration: { polynomial: [0, 0, 1] } }), 4, /Give raw values/],
    [byte('x', { type: 'int', encoding: 'signMagnitude' }), -128, /not a value/],
    [{ name: 'x', type: 'string', bits: 8 }, 'ab', /needs 2 bytes, and there are 1/],
    [{ name: 'x', type: 'string', terminator: [0x3b] }, 'a;b', /holds its terminator/],
    [{ name: 'x', type: 'binary', bits: 16 }, bytes('00'), /has 8 bits, not 16/],
  ])('refuses a value that %j would not give back', (field, x, message) => {
    const definition = definePacket([byte('n'), field as Field]);
    expect(() => new PacketEncoder(definition).encode({ fields: { n: 2, x } })).toThrow(message);
  });
});
