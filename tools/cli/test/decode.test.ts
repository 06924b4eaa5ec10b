import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { parsePackets } from '@glast/ccsds';
import { readTable } from '@glast/testing/tables';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { glast, startGlast } from './glast.js';

const cwd = mkdtempSync(join(tmpdir(), 'glast-'));
const read = (name: string) => readFileSync(join(cwd, name));
const run = (...words: string[]) => glast(words, { cwd });
const DOWNLINK = 'a/downlink.ccsds';

let packets: Buffer[];
let listing: string;
beforeAll(() => {
  for (const [name, seed] of [
    ['a', '1'],
    ['b', '2'],
  ]) {
    run('simulate', '-n', '1500', '--seed', seed, '-o', `${name}.ebf`);
    run(
      'run',
      `${name}.ebf`,
      '--keep-all',
      '--frames',
      '--no-report',
      '--datagram-size',
      '16384',
      '-o',
      name,
    );
  }
  const bytes = read(DOWNLINK);
  packets = [...parsePackets(bytes)].map(({ offset, length }) =>
    bytes.subarray(offset, offset + length),
  );
  listing = run('decode', DOWNLINK, '--format', 'jsonl', '-o', 'kept.ebf').stdout;
});
afterAll(() => rmSync(cwd, { recursive: true }));

function save(name: string, parts: Buffer[]) {
  writeFileSync(join(cwd, name), Buffer.concat(parts));
  return name;
}

function decode(...files: string[]) {
  const { status, stdout, stderr } = run('decode', ...files, '--json', '-o', 'out.ebf');
  return {
    status,
    stderr,
    isExact: read('out.ebf').equals(read('kept.ebf')),
    ...JSON.parse(stdout),
  };
}

const whole = { status: 0, stderr: '', isExact: true, events: 1500, lostEvents: 0, complete: true };

it('loses nothing to swapped packets, a flipped count or a replay', () => {
  const miscounted = Buffer.from(packets[12]);
  miscounted[3] ^= 4;
  const muddled = packets.with(1, packets[2]).with(2, packets[1]).with(12, miscounted);
  const file = save('muddled', [...muddled.slice(0, 17), ...muddled]);
  expect(decode(file)).toMatchObject({ ...whole, mendedDatagrams: 2, repeatedDatagrams: 3 });
  expect(run('decode', file).stdout).toMatch(
    /^Decoded 1,500 events.*\nPut together 2 datagrams.*\nDropped 3 repeated datagrams\n$/,
  );
});

it('merges passes in any order, frames among them, and keeps another run apart', () => {
  const passes = [
    save('late', packets.slice(8).toSpliced(3, 1)),
    save('early', packets.slice(0, 13).toSpliced(9, 1)),
  ];
  expect(decode(...passes)).toMatchObject({ ...whole, runs: 1, samples: 1 });
  expect(decode('a/downlink.cadu', passes[0])).toMatchObject({ ...whole, mendedBytes: 0 });
  const { stdout } = run('decode', passes[0], 'b/downlink.ccsds', passes[1], '--format', 'jsonl');
  expect([stdout.startsWith(listing), stdout.split('\n').length]).toEqual([true, 3001]);
});

it('says what is lost', () => {
  const lost = listing
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .filter(({ context }) => context.datagram === 1);
  const [after, before] = [lost[0].sequence - 1, lost.at(-1).sequence + 1];
  const got = decode(save('holed', packets.toSpliced(6, 1)));
  expect(got).toMatchObject({
    status: 3,
    events: 1500 - lost.length,
    lostEvents: lost.length,
    complete: true,
  });
  expect(got.losses).toMatchObject([
    {
      kind: 'physics',
      firstDatagram: 1,
      events: lost.length,
      after: { sequence: after },
      before: { sequence: before },
    },
  ]);
  expect(got.stderr).toMatch(
    new RegExp(
      `${lost.length} events are lost, between sequence ${after} at MET .* and sequence ${before} at MET`,
    ),
  );
  expect(decode(save('cut', packets.slice(0, 5)))).toMatchObject({
    status: 0,
    complete: false,
    stderr: expect.stringContaining('cut ends before its run does'),
  });
});

it('counts no sample twice', () => {
  const counters = (...files: string[]) => JSON.parse(run('counters', '--json', ...files).stdout);
  const merged = counters(
    save('start', packets.slice(0, 5)),
    'a/downlink.cadu',
    DOWNLINK,
    'b/downlink.ccsds',
  );
  expect(merged.files.map(({ samples }) => samples)).toEqual([0, 1, 0, 1]);
  expect(merged.tiles).toEqual(counters('a.ebf', 'b.ebf').tiles);
});

it('writes the same on any number of threads', () => {
  expect(
    run('decode', DOWNLINK, '--threads', '3', '--format', 'jsonl', '-o', 'threads.ebf').stdout,
  ).toBe(listing);
  expect(read('threads.ebf').equals(read('kept.ebf'))).toBe(true);
});

it("picks the format and the compression by the output's name", async () => {
  for (const name of ['k.jsonl.gz', 'k.csv', 'k.arrow', 'k.parquet'])
    expect(run('decode', DOWNLINK, '-o', name).status).toBe(0);
  expect(gunzipSync(read('k.jsonl.gz')).toString()).toBe(listing);
  const { sequence, met, utc, time, context, filter, contributionBytes } = JSON.parse(
    listing.split('\n')[1499],
  );
  const rows = await readTable(join(cwd, 'k.parquet'));
  expect(rows[1499]).toMatchObject({
    index: 1499n,
    sequence: BigInt(sequence),
    met,
    utc,
    ticks: time.ticks,
    contributionBytes,
    datagram: context.datagram,
    livetime: BigInt(context.counters.livetime),
    state: filter.state,
    status: Number(filter.status),
    energy: filter.energy,
  });
  expect((await readTable(join(cwd, 'k.arrow'))).at(-1)).toEqual(rows[1499]);
  expect(read('k.csv').toString()).toMatch(
    new RegExp(`^index,sequence,met,utc,[^]*\\n1499,${sequence},${met},${utc},.*\\n$`),
  );
});

it('writes its file although the reader of its lines has gone', async () => {
  const { child, printed, exited } = startGlast([
    'decode',
    join(cwd, DOWNLINK),
    '--format',
    'jsonl',
    '-o',
    join(cwd, 'piped.ebf'),
  ]);
  await printed(/"index":0/);
  child.stdout.destroy();
  expect(await exited).toBe(0);
  expect(read('piped.ebf').equals(read('kept.ebf'))).toBe(true);
});

it('follows a live pipe past a loss, and ends at Ctrl-C', async () => {
  const { child, printed, exited, output } = startGlast([
    'decode',
    '-',
    '--live',
    '--format',
    'jsonl',
  ]);
  child.stdin.write(Buffer.concat(packets.slice(0, 17).toSpliced(6, 1)));
  await printed(/"datagram":2/);
  child.kill('SIGINT');
  expect(await exited).toBe(3);
  expect(output.stderr).toContain('lacks datagram 1');
});

it('delivers the good passes beside a missing one, and fails with none', () => {
  expect(decode('missing', DOWNLINK)).toMatchObject({
    status: 3,
    isExact: true,
    stderr: expect.stringMatching(/^damaged: missing: cannot read/),
  });
  expect(run('decode', 'a.ebf')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: a.ebf: this is no downlink/),
  });
  expect(run('decode', '-', '-').status).toBe(2);
});
