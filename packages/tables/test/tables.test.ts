import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { scratchFolder } from '@glast/testing';
import { tableFromIPC } from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { encodeBatches } from '../src/arrow/index.js';
import { type Cell, openTable, type TableColumn, type TableFormat } from '../src/index.js';

const database = await (await DuckDBInstance.create()).connect();
const BINARY = ['arrow', 'arrow-file', 'parquet'] as const;
const TYPES = ['boolean', 'int32', 'uint32', 'int64', 'float64', 'text'] as const;
const COLUMNS = TYPES.map((type) => ({ name: type, type }));

async function encode(format: TableFormat, columns: readonly TableColumn[], rows: Cell[][]) {
  const chunks: Uint8Array[] = [];
  const table = await openTable(format, columns, (bytes) => chunks.push(bytes));
  for (const row of rows) table.add(row);
  await table.end();
  return Buffer.concat(chunks);
}

async function query(bytes: Uint8Array, sql: (file: string) => string) {
  const file = join(scratchFolder(), 'table.parquet');
  writeFileSync(file, bytes);
  return (await database.runAndReadAll(sql(`'${file}'`))).getRowsJS();
}

/** The rows, as a reader that is not the writer's sees them. */
async function readBack(format: TableFormat, bytes: Uint8Array) {
  if (format === 'parquet') return query(bytes, (file) => `from ${file}`);
  const table = tableFromIPC(new Uint8Array(bytes), { useBigInt: true });
  return table.toArray().map((row) => Object.values(row));
}

describe('rows', () => {
  const row = fc.tuple(
    fc.option(fc.boolean()),
    fc.option(fc.integer()),
    fc.option(fc.nat(0xffff_ffff)),
    fc.option(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)),
    fc.option(fc.double()),
    fc.option(fc.string({ unit: 'grapheme' })),
  );

  it.each(BINARY)('come back from %s', async (format) => {
    await fc.assert(
      fc.asyncProperty(fc.array(row, { maxLength: 20 }), async (rows) => {
        expect(await readBack(format, await encode(format, COLUMNS, rows))).toEqual(rows);
      }),
      { numRuns: 25, examples: [[[]], [[Array(6).fill(null)]]] },
    );
  });

  it.each(BINARY)('keep recurring special numbers in %s', async (format) => {
    const rows = Array.from({ length: 200 }, (_, at) => [[0, -0, NaN, Infinity, null][at % 5]]);
    const bytes = await encode(format, [COLUMNS[4]!], rows);
    expect(await readBack(format, bytes)).toEqual(rows);
  });

  it('start an Arrow file with its mark and its schema', async () => {
    const rows = [[true, 1, 2, 3n, 4, 'five']];
    const bytes = await encode('arrow-file', COLUMNS, rows);
    expect(bytes.toString('latin1', 0, 8)).toBe('ARROW1\0\0');
    expect(await readBack('arrow', bytes.subarray(8))).toEqual(rows);
  });

  it('are written group by group', async () => {
    const columns = Array.from({ length: 64 }, (_, at) => ({ name: `c${at}`, type: TYPES[1] }));
    const chunks: Uint8Array[] = [];
    const table = await openTable('parquet', columns, (bytes) => chunks.push(bytes));
    for (let count = 0; count < 20_000; count++) table.add(Array(64).fill(count % 4));
    await table.keepUp();
    expect(chunks).toHaveLength(1);
    await table.end();
    const totals = await query(Buffer.concat(chunks), (f) => `select count(*), sum(c63) from ${f}`);
    expect(totals).toEqual([[20_000n, 30_000n]]);
  });

  it('are never an empty line of CSV', async () => {
    const bytes = await encode('csv', [{ name: '=a', type: 'int32' }], [[1], [undefined], [-3]]);
    expect(bytes.toString()).toBe(`'=a\n1\n""\n-3\n`);
  });

  it.each([
    ['int32', 2 ** 31],
    ['uint32', -1],
    ['int64', 2 ** 53],
    ['int64', 2n ** 63n],
    ['float64', '1'],
    ['text', 1],
    ['boolean', 0],
  ] as const)('refuse to put into %s the value %s', async (type, cell) => {
    await expect(encode('csv', [{ name: 'a', type }], [[cell]])).rejects.toThrow(/cannot hold/);
  });
});

describe('batches', () => {
  const list = (type: arrow.DataType) => new arrow.List(new arrow.Field('item', type, true));
  const point = new arrow.Struct([
    new arrow.Field('x', new arrow.Uint8(), true),
    new arrow.Field('y', list(new arrow.Utf8()), true),
  ]);
  const columns = {
    small: [new arrow.Int8(), [0, -128, null, 127]],
    wide: [new arrow.Uint64(), [0n, 2n ** 64n - 1n, 1n, null]],
    word: [new arrow.Uint16(), [0, 65_535, 40_000, 1]],
    single: [new arrow.Float32(), [0, 1.5, null, -0.25]],
    nested: [list(list(new arrow.Uint32())), [[[7]], [[1, 2 ** 32 - 1], [], null], null, []]],
    points: [list(point), [[], [{ x: 1, y: ['a', null] }, null], [{ x: null, y: null }], null]],
    bytes: [new arrow.Binary(), [null, Uint8Array.of(0, 255), new Uint8Array(0), null]],
  } as const;
  const vectors = Object.entries(columns).map(([name, [type, values]]) => [
    name,
    arrow.vectorFromArray(values, type),
  ]);
  const table = new arrow.Table(Object.fromEntries(vectors));
  const plain = (rows: unknown) =>
    JSON.stringify(rows, function (key, value) {
      if (ArrayBuffer.isView(this[key])) return [...(this[key] as Uint8Array)];
      return typeof value === 'bigint' ? `${value}n` : value;
    });

  async function encoded(...request: Parameters<typeof encodeBatches>) {
    const chunks = [];
    for await (const chunk of encodeBatches(...request)) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  it.each(BINARY)('come back from %s, nested and sliced', async (format) => {
    const batches = [...table.batches, ...table.slice(1).batches];
    const rows = [0, 1, 2, 3, 1, 2, 3].map((at) =>
      Object.values(columns).map(([, all]) => all[at]),
    );
    expect(plain(await readBack(format, await encoded(format, batches)))).toBe(plain(rows));
  });

  it('let a reader skip by the ranges of unsigned columns', async () => {
    const bytes = await encoded('parquet', table.batches);
    const found = await query(
      bytes,
      (f) => `select word from ${f} where wide > 9 and word > 50000`,
    );
    expect(found).toEqual([[65_535]]);
  });

  it.each(BINARY)('leave a valid %s table when there are none', async (format) => {
    expect(await readBack(format, await encoded(format, [], table.schema))).toEqual([]);
  });

  it('must share a schema', async () => {
    const batches = [...table.batches, ...table.select(['small']).batches];
    await expect(encoded('arrow', batches)).rejects.toThrow(/same schema/);
  });
});
