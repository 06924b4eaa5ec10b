import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { scratchFolder } from '@glast/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { valuesOfColumn } from '../src/time/column.js';
import { Doubts } from '../src/time/doubts.js';
import { glast } from './glast.js';

it('converts each value the other way, a line each', () => {
  const { status, stdout } = glast(['time', '237473794.844126', '2016-12-31T23:59:60Z', '-1.5']);
  expect(stdout).toBe(
    '2008-07-11T12:56:33.844126Z\n504921604.000000\n2000-12-31T23:59:58.500000Z\n',
  );
  expect(status).toBe(0);
});

it('reads a column saved on Windows, and keeps the lines matched past a bad one', () => {
  const input = Buffer.from('\ufeff0\r\n\r\n1,5\r\n"60"\r\n', 'utf16le');
  const { status, stdout, stderr } = glast(['time', '--digits', '0', '-'], { input });
  expect(stdout).toBe('2001-01-01T00:00:00Z\n\n\n2001-01-01T00:01:00Z\n');
  expect(stderr).toMatch(/line 3: "1,5" is not mission seconds/);
  expect(status).toBe(3);
});

it('gives both forms as JSON', () => {
  expect(JSON.parse(glast(['time', '--json', '--digits', '9', '5e-8']).stdout)).toEqual({
    times: [{ input: '5e-8', met: '0.000000050', utc: '2001-01-01T00:00:00.000000050Z' }],
  });
});

it('fails when nothing can be read', () => {
  const { status, stdout, stderr } = glast(['time', '2009-12-31T23:59:60Z']);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^error: .*no leap second/);
});

it('joins a date and a clock that the shell split', () => {
  const { status, stdout } = glast(['time', '--digits', '0', '2001-01-02', '00:01:05', '2001-003']);
  expect([status, stdout]).toEqual([0, '86465\n172800\n']);
});

it('gives a long column whole, as lines and as JSON', () => {
  const input = Array.from({ length: 6000 }, (_, index) => index).join('\n');
  const lines = glast(['time', '-'], { input }).stdout.trimEnd().split('\n');
  expect([lines.length, lines.at(-1)]).toEqual([6000, '2001-01-01T01:39:59.000000Z']);
  const { times } = JSON.parse(glast(['time', '--json', '-'], { input }).stdout);
  expect(times.map(({ utc }) => utc)).toEqual(lines);
});

it('keeps blank lines, also at the ends and in JSON', () => {
  const input = '\n60\n \n\n';
  expect(glast(['time', '--digits', '0', '-'], { input })).toMatchObject({
    status: 0,
    stdout: '\n2001-01-01T00:01:00Z\n\n\n',
    stderr: '',
  });
  const { times } = JSON.parse(glast(['time', '--json', '-'], { input }).stdout);
  expect(times.map(({ input }) => input)).toEqual(['', '60', '', '']);
});

describe('a column', () => {
  function fileOf(text: string) {
    const path = join(scratchFolder(), 'bursts.csv');
    writeFileSync(path, text);
    return path;
  }

  async function read(text: string, column: string) {
    const found: string[] = [];
    for await (const batch of (await valuesOfColumn(fileOf(text), column))()) {
      for (const { text, role, fault, line } of batch)
        found.push(fault ? `fault at ${line}` : (role ?? text));
    }
    return found;
  }

  it('gives a line for each row, or the table with a new column', () => {
    const path = fileOf('name,MET,flux\r\n"=a, b",60,-1e3\r\nc,,2\r\nd,soon,3\r\n');
    const flags = ['time', path, '--column', 'met', '--digits', '0'];
    expect(glast(flags)).toMatchObject({
      status: 3,
      stdout: 'utc\n2001-01-01T00:01:00Z\n\n\n',
      stderr: expect.stringMatching(/bursts\.csv, line 4: "soon"/),
    });
    glast([...flags, '-o', `${path}.csv.gz`]);
    expect(String(gunzipSync(readFileSync(`${path}.csv.gz`)))).toBe(
      'name,MET,flux,utc\n"\'=a, b",60,-1e3,2001-01-01T00:01:00Z\nc,,2,\nd,soon,3,\n',
    );
    expect(glast([...flags, '-o', path]).status).toBe(2);
  });

  it.each([
    ['semicolons and decimal commas', 'a, b;t\nx;1,5\n;\n', 't', ['heading', '1.5', 'blank']],
    ['one column of decimal commas', 't\n1000,125\n1,125\n', 't', ['heading', '1000.125', '1,125']],
    ['a title', 'sep=;\nBursts\n\na;t\n1;2\n', 't', ['blank', 'blank', 'blank', 'heading', '2']],
    ['tabs, by number', 'a\tt\n\t5\n', '2', ['heading', '5']],
    ['no header', 'x,2\ny,3', '2', ['2', '3']],
    [
      'a cell of two lines',
      'a,t\n"x\r\ny",5\nz,1,5\nw\n',
      't',
      ['heading', '5', 'fault at 4', 'fault at 5'],
    ],
    ['an open quote', 'a,t\nx,5\n"y,6\nz,7\n', 't', ['heading', '5', 'fault at 3']],
  ])('is read from a file with %s', async (_, text, column, expected) => {
    expect(await read(text, column)).toEqual(expected);
  });

  it.each([
    ['a,b\n1,2', 't', /no column is headed "t".* "a", "b"/],
    ['t,T,t\n1,2,3', 't', /several columns .* --column 1 or 3/],
    ['a,b\n1,2', '3', /column 3 holds no times/],
  ])('is not guessed in %j', async (text, column, message) => {
    await expect(read(text, column)).rejects.toThrow(message);
  });

  it('is found whatever its neighbours hold', async () => {
    const cell = fc.string({ unit: fc.constantFrom('a', ',', ';', '\t', '"', '\n', '1', ' ') });
    const rows = fc.array(fc.tuple(cell, fc.nat().map(String), cell), { maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(rows, fc.constantFrom(',', ';', '\t'), async (table, delimiter) => {
        const lines = [['a', 't', 'b'], ...table].map((row) =>
          row.map((text) => `"${text.replaceAll('"', '""')}"`).join(delimiter),
        );
        expect(await read(lines.join('\r\n'), 't')).toEqual([
          'heading',
          ...table.map(([, t]) => t),
        ]);
      }),
      { numRuns: 40 },
    );
  });
});

it('converts a number that looks like a date, and warns', () => {
  expect(glast(['time', '--digits', '0', '20080711'])).toMatchObject({
    status: 0,
    stdout: '2001-08-21T09:58:31Z\n',
    stderr: expect.stringMatching(/^warning: 20080711 .* looks like a date.* 2008-07-11\.\n$/),
  });
});

it.each([
  [['2008193', '20080711'], /write 2008-193\.$/],
  [['20080711125633'], /write 2008-07-11T12:56:33/],
  [['39640', '39641.25'], /spreadsheet serial dates, in which 39640 is 2008-07-11/],
  [['1215780993'], /Unix time.* 2008-07-11T12:56:33/],
  [['2.37E+08'], /rounded by a spreadsheet/],
  [['20081311', '237473794.844126', '2.4e8', '39640', '2008-07-11'], /^$/],
  [['43200'], /^$/],
])('doubts %j with %s', (values, expected) => {
  const doubts = new Doubts();
  for (const value of values) doubts.consider(value, () => '');
  expect(doubts.warnings.join('\n')).toMatch(expected);
});
