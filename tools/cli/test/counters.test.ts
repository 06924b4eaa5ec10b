import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { glast } from './glast.js';

const cwd = mkdtempSync(join(tmpdir(), 'glast-'));
const DOWNLINK = 'out/downlink.ccsds';

function counters(words: string[], input?: Uint8Array) {
  const { status, stdout, stderr } = glast(['counters', '--json', ...words], { cwd, input });
  const { files, timing, ...counts } = JSON.parse(stdout || '{}');
  return { status, stderr, files, timing, counts };
}

let whole: ReturnType<typeof counters>;
beforeAll(() => {
  glast(['simulate', '-n', '300', '--seed', '1', '-o', 'events.ebf'], { cwd });
  glast(['run', 'events.ebf', '-o', 'out'], { cwd });
  whole = counters(['events.ebf']);
});
afterAll(() => rmSync(cwd, { recursive: true }));

it('reads from a downlink, even a gzipped pipe, what it counts from the events', () => {
  const sent = counters(['-'], gzipSync(readFileSync(join(cwd, DOWNLINK))));
  expect(sent).toMatchObject({ status: 0, files: [{ kind: 'downlink', events: 300, samples: 1 }] });
  expect(whole.counts.tiles.some(({ singles }) => singles > 0)).toBe(true);
  expect(sent.counts).toEqual(whole.counts);
});

it('runs --skip and -n on through the files', () => {
  const part = counters([
    DOWNLINK,
    'events.ebf',
    'events.ebf',
    'unread',
    '--skip',
    '400',
    '-n',
    '300',
  ]);
  expect(part).toMatchObject({
    status: 0,
    files: [{ events: 0 }, { events: 200 }, { events: 100 }],
  });
  expect(part.counts).toEqual(whole.counts);
});

it('will not split a sample', () => {
  const { status, stderr } = counters([DOWNLINK, '-n', '10']);
  expect(stderr).toContain('events 0 to 299 came down as one sample');
  expect(status).toBe(1);
});

it('counts what is good beside a cut-off, an empty and a missing file', () => {
  writeFileSync(join(cwd, 'cut.ebf'), readFileSync(join(cwd, 'events.ebf')).subarray(0, -300));
  writeFileSync(join(cwd, 'empty'), '');
  const { status, stderr, counts } = counters(['empty', 'cut.ebf', 'missing']);
  expect([status, counts.events]).toEqual([3, 299]);
  for (const pattern of [/cut.ebf, offset \d+/, /empty: it is empty/, /missing/])
    expect(stderr).toMatch(pattern);
});

it('prints tables and timing', () => {
  const { stdout } = glast(['counters', 'events.ebf'], { cwd });
  expect(stdout).toMatch(
    /^events.ebf: 300 events\n[^]*^GEM +300 +0 +0$[^]*^Tile +singles[^]*µs an event/m,
  );
});

it('warns when --skip leaves nothing to count', () => {
  const { status, stderr, counts } = counters(['events.ebf', '--skip', '300']);
  expect([status, counts.events]).toEqual([0, 0]);
  expect(stderr).toMatch(/^warning: --skip 300 passed over all 300 events/);
});
