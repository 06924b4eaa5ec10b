import { createSocket } from 'node:dgram';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { encodePacket } from '@glast/ccsds';
import { scratchFolder } from '@glast/testing';
import { readTable } from '@glast/testing/tables';
import { tableFromIPC } from 'apache-arrow';
import { describe, expect, it } from 'vitest';
import { glast, startGlast } from './glast.js';

const guide = readFileSync(
  join(import.meta.dirname, '../../../docs/guides/packet-fields.md'),
  'utf8',
);
const block = (language: string) => guide.split(`\`\`\`${language}\n`)[1].split('```')[0];
const packet = (apid: number, sequenceCount: number, data: string) =>
  encodePacket({ apid, sequenceCount, data: Buffer.from(data, 'hex') });
const PASS = Buffer.concat([
  packet(100, 0, '000003e810fa'),
  packet(7, 0, '00000000000000'),
  packet(100, 1, '000003e91ffe'),
]);
const TABLE = 'index,apid,container,SECONDS,MODE,CURRENT\n0,100,,1000,1,250\n2,100,,1001,1,-2\n';

function folderWith(packets: Uint8Array, definition = block('csv')) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'pass.ccsds'), packets);
  writeFileSync(join(cwd, 'housekeeping.csv'), definition);
  return cwd;
}

function decode(words: string, cwd = folderWith(PASS), input?: Uint8Array) {
  return glast(`packets decode --definition housekeeping.csv ${words}`.split(' '), { cwd, input });
}

describe('glast packets decode', () => {
  it('does what the guide says', () => {
    const cwd = folderWith(PASS);
    for (const line of block('sh').trim().split('\n')) {
      expect(glast(line.split(' ').slice(1), { cwd })).toMatchObject({ status: 0, stderr: '' });
    }
    expect(readFileSync(join(cwd, 'table.csv'), 'utf8')).toBe(TABLE);
  });

  it('writes chosen fields as JSON lines, from gzip on standard input', () => {
    const { stdout } = decode(
      '- --apid 100 --field CURRENT --format jsonl',
      undefined,
      gzipSync(PASS),
    );
    expect(stdout.split('\n')[1]).toBe(
      '{"index":2,"apid":100,"container":null,"fields":{"CURRENT":-2}}',
    );
  });

  it('writes Arrow', () => {
    const table = tableFromIPC(decode('pass.ccsds --apid 100 --format arrow').bytes);
    expect(table.getChild('CURRENT')!.toArray()).toEqual(Int16Array.of(250, -2));
  });

  it.each([
    ['table.arrow', 'ARROW1'],
    ['table.parquet', 'PAR1'],
  ])('writes %s by its name', async (name, magic) => {
    const cwd = folderWith(PASS);
    expect(decode(`pass.ccsds --apid 100 -o ${name}`, cwd).status).toBe(0);
    expect(readFileSync(join(cwd, name), 'latin1').slice(0, magic.length)).toBe(magic);
    expect(await readTable(join(cwd, name))).toEqual([
      { index: 0n, apid: 100, container: null, SECONDS: 1000, MODE: 1, CURRENT: 250 },
      { index: 2n, apid: 100, container: null, SECONDS: 1001, MODE: 1, CURRENT: -2 },
    ]);
  });

  it('takes - for standard output, and .gz for compression', () => {
    const cwd = folderWith(PASS);
    expect(decode('pass.ccsds --apid 100 -o -', cwd).stdout).toBe(TABLE);
    decode('pass.ccsds pass.ccsds --apid 100 -o table.jsonl.gz', cwd);
    const lines = String(gunzipSync(readFileSync(join(cwd, 'table.jsonl.gz'))))
      .trim()
      .split('\n');
    expect(lines.map((line) => JSON.parse(line).index)).toEqual([0, 2, 3, 5]);
  });

  it('maps headings, and reads other versions', () => {
    const other = Buffer.from(PASS.subarray(0, 12)).fill(0x20, 0, 1);
    const cwd = folderWith(other, 'Was,Art,Breite\nSECONDS,uint,32\nREST,uint,16\n');
    const { stdout } = decode(
      'pass.ccsds --any-version --columns name=Was,data_type=Art --columns bit_length=Breite',
      cwd,
    );
    expect(stdout).toBe('index,apid,container,SECONDS,REST\n0,100,,1000,4346\n');
  });

  it.each(['csv', 'arrow'])(
    'writes %s as live packets come, and ends on Ctrl-C',
    async (format) => {
      const definition = join(folderWith(PASS), 'housekeeping.csv');
      const run = startGlast([
        'packets',
        'decode',
        'udp://127.0.0.1:0',
        '--definition',
        definition,
        '--format',
        format,
      ]);
      const [, port] = await run.printed(/Listening on \S+:(\d+)/);
      const socket = createSocket('udp4');
      socket.send(packet(100, 0, '414141410000'), Number(port), '127.0.0.1', () => socket.close());
      await run.printed(/1094795585|AAAA/);
      run.child.kill('SIGINT');
      expect(await run.exited).toBe(0);
    },
  );

  it('warns of several APIDs under one CSV definition, and of unused bits', () => {
    const { status, stderr } = decode('pass.ccsds');
    expect(status).toBe(0);
    expect(stderr).toMatch(/up to 8 in 1 packet[^]*APIDs 100, 7. Choose with --apid/);
  });

  it('delivers what is good around a short packet and before a cut', () => {
    const damaged = Buffer.concat([
      PASS,
      packet(100, 2, '00000001'),
      packet(100, 3, '000003ea1000').subarray(0, 9),
    ]);
    const { status, stdout, stderr } = decode('pass.ccsds --apid 100', folderWith(damaged));
    expect({ status, stdout }).toEqual({ status: 3, stdout: TABLE });
    expect(stderr).toMatch(/pass.ccsds, offset 37: .*field MODE needs 4 bits[^]*offset 47/);
  });

  it.each([
    ['pass.ccsds --apid 5', undefined, /no packet was decoded/],
    ['absent.ccsds', undefined, /absent.ccsds: cannot read/],
    ['pass.ccsds --field VOLTS', undefined, /no field VOLTS.*SECONDS, MODE, CURRENT/],
    ['pass.ccsds', 'name,data_type,bit_length\nA,word,8', /housekeeping.csv, line 2/],
    [
      'pass.ccsds',
      '<SpaceSystem><TelemetryMetaData><ContainerSet><SequenceContainer name="A"/><SequenceContainer name="B"/></ContainerSet></TelemetryMetaData></SpaceSystem>',
      /Choose a root with --root: A, B/,
    ],
  ])('fails and leaves no file: %s', (words, definition, message) => {
    const cwd = folderWith(PASS, definition);
    const { status, stderr } = decode(`${words} -o table.csv`, cwd);
    expect([status, existsSync(join(cwd, 'table.csv'))]).toEqual([1, false]);
    expect(stderr).toMatch(message);
  });
});
