import { tableFromIPC } from 'apache-arrow';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { arrowStream, toArrow } from '../src/arrow/index.js';
import {
  defineContainers,
  definePacket,
  type Field,
  PacketDecoder,
  PRIMARY_HEADER_FIELDS,
} from '../src/index.js';
import { bytes, collect, hex, join, packet } from './helpers.js';

async function text(form: 'csv' | 'jsonLines', fields: Field[], data: string) {
  return (await collect(new PacketDecoder(definePacket(fields))[form](packet(data)))).join('');
}

const family = defineContainers([
  { name: 'Header', abstract: true, fields: PRIMARY_HEADER_FIELDS },
  {
    name: 'A',
    base: 'Header',
    when: { field: 'PKT_APID', value: 1 },
    fields: [
      { name: 'index', type: 'int', bits: 40, unit: 'µs' },
      { name: 'mode', type: 'uint', bits: 4, labels: [[1, 'ON']] },
      { name: 'ok', type: 'uint', bits: 4, boolean: true },
    ],
  },
  {
    name: 'B',
    base: 'Header',
    when: { field: 'PKT_APID', value: 2 },
    fields: [
      { name: 'list', type: 'int', bits: 8, shape: [2] },
      { name: 'blob', type: 'binary', bits: 8 },
      { name: 'maybe', type: 'uint', bits: 64, when: { field: 'blob', value: 'ff' } },
    ],
  },
]);
const fields = ['index', 'mode', 'ok', 'list', 'blob', 'maybe'];
const mixed = join([
  packet('fffffffffe 11'),
  packet('01ff ab', 2),
  packet('0100000000 20'),
  packet('0000 ff ffffffffffffffff', 2),
]);

describe('JSON lines', () => {
  it('writes as strings what JSON has no exact number for', async () => {
    const line = await text(
      'jsonLines',
      [
        { name: 'wide', type: 'uint', bits: 64, shape: [2] },
        { name: 'odd', type: 'float', bits: 16, shape: [3] },
        { name: 'bytes', type: 'binary', bits: 16 },
        { name: 'text', type: 'string', bits: 32 },
      ],
      '001fffffffffffff 0020000000000000 7e00 fc00 8000 0a0b 1b22c29b',
    );
    expect(line).toBe(
      '{"index":0,"apid":1,"container":null,"fields":{"wide":[9007199254740991,"9007199254740992"],' +
        '"odd":["NaN","-Infinity",-0.0],"bytes":"0a0b","text":"\\u001b\\"\\u009b"}}\n',
    );
  });

  it('writes each number in its shortest exact form', async () => {
    const dyadic = fc.tuple(fc.integer(), fc.nat(20)).map(([whole, bits]) => whole / 2 ** bits);
    const number = fc.oneof(
      dyadic,
      fc.nat(2 ** 34),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(number, { minLength: 20, maxLength: 20 }), async (numbers) => {
        const values = numbers.map((value) => value + 0);
        const data = hex(new Uint8Array(Float64Array.from(values).buffer));
        const field = {
          name: 'x',
          type: 'float',
          bits: 64,
          byteOrder: 'little',
          shape: 'expand',
        } as const;
        const forms = values.map((x) => (Math.abs(x) < 2 ** 53 ? x : x.toExponential()));
        expect(await text('jsonLines', [field], data)).toContain(`[${forms}]`);
      }),
    );
  });

  it('never writes a rounded float as if it were an exact integer', async () => {
    // 2 ** 64 is 18446744073709551616, which JavaScript prints as 18446744073709552000.
    const line = await text('jsonLines', [{ name: 'x', type: 'float', bits: 32 }], '5f800000');
    expect(line).toContain('"x":1.8446744073709552e+19');
  });
});

describe('CSV', () => {
  it('defuses formulas and leaves negative numbers alone', async () => {
    const labels = ['=1+1', ' @SUM(A1)', '-2+3', '-5', 'a,"b"\n'];
    const columns = labels.map((label, at): Field => ({
      name: `+${at}`,
      type: 'uint',
      bits: 0,
      labels: [[0, label]],
    }));
    expect(await text('csv', [...columns, { name: 'n', type: 'int', bits: 8 }], 'fb')).toBe(
      `index,apid,container,'+0,'+1,'+2,'+3,'+4,n\n0,1,,'=1+1,' @SUM(A1),'-2+3,-5,"a,""b""\\u000a",-5\n`,
    );
  });

  it('quotes an array of strings', async () => {
    const csv = await text('csv', [{ name: 's', type: 'string', bits: 8, shape: [2] }], '4142');
    expect(csv.split('\n')[1]).toBe('0,1,,"[""A"",""B""]"');
  });

  it('puts several containers in one table', async () => {
    expect(
      (await collect(new PacketDecoder(family, { fields }).csv(mixed))).join('').split('\n'),
    ).toEqual([
      '_index,apid,container,index,mode,ok,list,blob,maybe',
      '0,1,A,-2,ON,true,,,',
      '1,2,B,,,,"[1,-1]",ab,',
      '2,1,A,4294967296,2,false,,,',
      '3,2,B,,,,"[0,0]",ff,18446744073709551615',
      '',
    ]);
  });
});

describe('Arrow', () => {
  const decoder = new PacketDecoder(family, { fields });
  const streamed = async (data: Uint8Array) =>
    tableFromIPC(join(await collect(arrowStream(decoder, data))));

  it('holds every type, with nulls for the fields of other containers', async () => {
    for (const table of [toArrow(decoder.tables(mixed)), await streamed(mixed)]) {
      const column = (name: string) => [...table.getChild(name)!];
      expect(column('_index')).toEqual([0n, 2n, 1n, 3n]);
      expect(column('container')).toEqual(['A', 'A', 'B', 'B']);
      expect(column('index')).toEqual([-2n, 2n ** 32n, null, null]);
      expect(column('mode')).toEqual(['ON', '2', null, null]);
      expect(column('ok')).toEqual([true, false, null, null]);
      expect(column('list').map((list) => list && [...list])).toEqual([
        null,
        null,
        [1, -1],
        [0, 0],
      ]);
      expect(column('blob')).toEqual([null, null, bytes('ab'), bytes('ff')]);
      expect(column('maybe')).toEqual([null, null, null, 2n ** 64n - 1n]);
      expect(table.schema.fields[3].metadata.get('unit')).toBe('µs');
    }
  });

  it('has its schema even without rows', async () => {
    const table = await streamed(new Uint8Array(0));
    expect([table.numRows, table.numCols]).toEqual([0, 9]);
  });
});
