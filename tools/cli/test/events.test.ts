import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { encodeEvent, PacketFileWriter } from '@glast/eds';
import { hasReferenceData, referencePath, scratchFolder } from '@glast/testing';
import { readTable } from '@glast/testing/tables';
import { describe, expect, it } from 'vitest';
import { glast } from './glast.js';

const EVENT_BYTES = 800;
const linesOf = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

function threeEvents() {
  const writer = new PacketFileWriter();
  for (const sequence of [10, 11, 12]) {
    const tkr = [{ tower: 1, view: 'x', layer: 2, end: 'lo', strips: [5, 6], tot: 9 } as const];
    writer.add(encodeEvent({ sequence, gem: { conditions: 2 }, tkr } as never));
  }
  return Buffer.from(writer.take());
}

it('summarises gzip from standard input', () => {
  const input = gzipSync(threeEvents());
  const { status, stdout } = glast(['events', '-'], { input });
  expect(status).toBe(0);
  expect(stdout).toMatch(/^3 events, 2.0 kB, packet framing, sequence 10 to 12\n/);
  expect(stdout).toMatch(/Tracker strips +6 +2.0\n/);
  expect(JSON.parse(glast(['events', '-', '--json'], { input }).stdout)).toMatchObject({
    events: 3,
    eventBytes: 3 * 656,
    conditions: { tkr: 3, calLo: 0 },
  });
});

it('shows the status of a record that has one', () => {
  const body = encodeEvent({ sequence: 3 });
  const length = 8 + body.byteLength;
  const words = Uint32Array.of(0x201f1010, 8 + length, 0x104f0010, (5 << 16) | length, ...body);
  const input = Buffer.from(words.buffer).swap32();
  const listed = glast(['events', '-', '--format', 'jsonl'], { input });
  expect(linesOf(listed.stdout)).toMatchObject([{ sequence: 3, status: 5 }]);
  expect(glast(['events', '-'], { input }).stdout).toMatch(/Records with a bad status +1/);
});

it('reads several files as one, headed and compressed ones too', () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'a.ebf'), threeEvents());
  expect(glast('file wrap a.ebf --compress -o b'.split(' '), { cwd }).status).toBe(0);
  const { status, stdout } = glast('events a.ebf b --format jsonl --skip 2 -n 2'.split(' '), {
    cwd,
  });
  expect(status).toBe(0);
  expect(linesOf(stdout)).toMatchObject([
    { index: 2, file: 'a.ebf', offset: 1600, sequence: 12 },
    { index: 3, file: 'b', offset: 0, sequence: 10 },
  ]);
});

it("lets the output's name pick the format and the compression", async () => {
  const cwd = scratchFolder();
  for (const name of ['t.jsonl.gz', 't.CSV', 't.arrow', 't.parquet']) {
    const { stdout } = glast(['events', '-', '-o', name], { cwd, input: threeEvents() });
    expect(stdout).toBe(`Listed 3 events in ${name}\n`);
  }
  const saved = (name: string) => readFileSync(join(cwd, name));
  expect(linesOf(gunzipSync(saved('t.jsonl.gz')).toString())).toHaveLength(3);
  expect(saved('t.CSV').toString()).toMatch(
    /^index,sequence,.*\n0,10,standard input,0,,0,656,false,2,/,
  );
  expect(saved('t.arrow').toString('latin1', 0, 6)).toBe('ARROW1');
  for (const name of ['t.arrow', 't.parquet']) {
    const rows = await readTable(join(cwd, name));
    expect(rows).toHaveLength(3);
    expect(rows[2]).toMatchObject({
      index: 2n,
      sequence: 12n,
      runId: null,
      layerEnds: 1,
      strips: 2,
    });
  }
});

it('warns when --skip leaves nothing', () => {
  const skipping = (count: string) =>
    glast(['events', '-', '--skip', count], { input: threeEvents() });
  expect(skipping('3').stderr).toMatch(/--skip 3 passes over all of standard input, .* is 3\./);
  expect(skipping('2').stderr).toBe('');
});

it('lists the chosen events, and ignores damage after them', () => {
  const input = threeEvents().subarray(0, -100);
  const { status, stdout } = glast('events - --format jsonl --skip 1 -n 1'.split(' '), { input });
  expect(linesOf(stdout)).toMatchObject([{ index: 1, offset: EVENT_BYTES, sequence: 11 }]);
  expect(status).toBe(0);
});

it('lists the good events around a bad body and a cut, and exits 3', () => {
  const input = threeEvents().subarray(0, -100);
  input.writeUInt32BE(0xffff_ffff, 32 + 64 + 8);
  const { status, stdout, stderr } = glast(['events', '-', '--format', 'jsonl'], { input });
  expect(linesOf(stdout)).toMatchObject([{ sequence: 11 }]);
  expect(stderr).toMatch(/offset 0: event 0 cannot be decoded: tower 0/);
  expect(stderr).toMatch(/offset 1600: an event is cut off/);
  expect(status).toBe(3);
});

it.each([
  ['', /empty/],
  ['some words\n', /not an event file: it looks like text/],
])('says what is wrong with %j', (input, message) => {
  const { status, stdout, stderr } = glast(['events', '-'], { input });
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(message);
});

describe.runIf(hasReferenceData)('with outside files', () => {
  it('prints the expected lines of golden.ebf', () => {
    const expected = linesOf(
      gunzipSync(readFileSync(referencePath('ebf/golden.jsonl.gz'))).toString(),
    );
    const { stdout } = glast(['events', referencePath('ebf/golden.ebf'), '--format', 'jsonl']);
    expect(linesOf(stdout)).toEqual(
      expected.map(
        ({ index, ebfOffset, contributionBytes, sequence, fourRange, gem, cal, tkr, acd }) => {
          return {
            index,
            offset: ebfOffset,
            contributionBytes,
            sequence,
            fourRange,
            gem,
            cal,
            tkr,
            acd,
          };
        },
      ),
    );
  });

  it('adds the context of an evt file', () => {
    const { stdout } = glast([
      'events',
      referencePath('ebf/rewrapped.evt'),
      '--context',
      '-n',
      '1',
    ]);
    expect(linesOf(stdout)).toMatchObject([
      { context: { apid: 955, counters: { elapsed: '7314871' } } },
    ]);
  });
});
