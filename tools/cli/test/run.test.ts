import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { loadEvents } from '@glast/eds';
import { hasReferenceData, referencePath, scratchFolder } from '@glast/testing';
import { describe, expect, it } from 'vitest';
import { glast, startGlast } from './glast.js';
import { simulated } from './run-helpers.js';

const FILES = ['downlink.ccsds', 'report.html', 'summary.json'];
const lines = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

it('writes the three files, and decodes to the events that the filter keeps', () => {
  const { here, at, read } = simulated(2000);
  const run = here('run run.ebf -o out --json');
  const summary = JSON.parse(run.stdout);
  expect([run.status, run.stderr, readdirSync(at('out'))]).toEqual([0, '', FILES]);
  expect(JSON.parse(read('out/summary.json').toString())).toEqual(summary);

  const verdicts = lines(here('filter run.ebf --format jsonl').stdout);
  const kept = loadEvents(read('run.ebf')).filter((_, index) => verdicts[index].kept);
  expect(summary).toMatchObject({
    events: 2000,
    kept: kept.length,
    downlinkBytes: read('out/downlink.ccsds').length,
  });
  expect(Object.values(summary.vetoes).reduce((sum, count) => sum + count)).toBe(
    2000 - kept.length,
  );

  expect(here('decode out/downlink.ccsds -o kept.ebf').status).toBe(0);
  expect(loadEvents(read('kept.ebf')).map(String)).toEqual(kept.map(String));
  expect(here('decode - -o -', read('out/downlink.ccsds')).bytes.equals(read('kept.ebf'))).toBe(
    true,
  );
  expect(lines(here('decode out/downlink.ccsds --format jsonl').stdout)).toMatchObject(
    verdicts
      .filter(({ kept }) => kept)
      .map(({ status, energy }) => ({ filter: { status, energy } })),
  );
});

it.each(['--keep-all', '--config prescale.json'])(
  'writes the same files on three threads with %s',
  (flags) => {
    const { here, at, read } = simulated(12_000);
    const prescale = { input: 9, passThrough: 4, output: 7, vetoes: { NOCALLO_FILTER_TILE: 3 } };
    writeFileSync(at('prescale.json'), JSON.stringify({ prescale }));
    for (const threads of [1, 3]) {
      expect(here(`run run.ebf -o ${threads} --threads ${threads} ${flags}`).status).toBe(0);
    }
    // Enough for several turns at compressing, so that both workers have one.
    expect(JSON.parse(read('1/summary.json').toString()).keptBytes).toBeGreaterThan(4 << 20);
    for (const file of FILES) expect(read(`3/${file}`).equals(read(`1/${file}`)), file).toBe(true);
  },
);

it('sends the keys of headed settings to the ground', () => {
  const { here, at } = simulated(200);
  writeFileSync(at('cuts.json'), '{ "cal": { "epass": "10 GeV" } }');
  here('file wrap cuts.json -o cuts.f --key 4711 --compress');
  expect(here('run run.ebf -o out --config cuts.f --keep-all').status).toBe(0);
  here('decode out/downlink.ccsds --format jsonl -o events.jsonl');
  const [first] = lines(here('decode out/downlink.ccsds --format jsonl').stdout);
  expect(first.context.keys).toMatchObject({ configuration: 4711, calibration: 0 });
  expect(existsSync(at('events.jsonl'))).toBe(true);
});

it('exits 3 on a cut-off input or downlink, naming the offset, and delivers the rest', () => {
  const { here, read } = simulated(500);
  const run = here('run - -o out --keep-all --level 0 --json', read('run.ebf').subarray(0, -40));
  expect([run.status, JSON.parse(run.stdout).kept]).toEqual([3, 499]);
  expect(run.stderr).toMatch(/^damaged: standard input, offset \d+: /);

  const decode = here('decode - -o kept.ebf', read('out/downlink.ccsds').subarray(0, 200_000));
  expect(decode.status).toBe(3);
  expect(decode.stderr).toMatch(/offset \d+/);
  expect(loadEvents(read('kept.ebf')).length).toBeGreaterThan(50);
});

it.each([
  ['run empty -o out', 1, /empty/],
  ['run missing -o out', 1, /missing: cannot read/],
  ['run run.ebf -o run.ebf', 1, /cannot write/],
  ['run run.ebf', 2, /--output/],
  ['run run.ebf -o out --level 9', 2, /0 to 2/],
  ['run run.ebf -o out --to nowhere', 2, /HOST:PORT/],
  ['decode run.ebf -o ./run.ebf', 2, /would replace run.ebf/],
  ['packets decode run.ebf --definition empty --format csv -o empty', 2, /would replace empty/],
  ['decode empty -o out', 1, /empty/],
  ['decode run.ebf -o out', 1, /no downlink/],
])('answers %s with status %i and writes nothing', (line, status, message) => {
  const { here, at } = simulated(20);
  writeFileSync(at('empty'), '');
  const result = here(line);
  expect([result.status, result.stdout]).toEqual([status, '']);
  expect(result.stderr).toMatch(message);
  expect(result.stderr).not.toMatch(/^\s+at /m);
  expect(readdirSync(at('.'), { recursive: true }).filter((name) => name !== 'out')).toEqual([
    'empty',
    'run.ebf',
  ]);
});

it('reads only the framing that it is told to', () => {
  const { here } = simulated(20);
  const runs = ['packet', 'ldf'].map((name) => here(`run run.ebf -o out --json --framing ${name}`));
  expect(runs.map(({ status, stdout }) => [status, JSON.parse(stdout).events])).toEqual([
    [0, 20],
    [3, 0],
  ]);
});

it('leaves valid files at Ctrl-C, even while its input is silent', async () => {
  const { here, at, read } = simulated(3000);
  const run = startGlast(['run', '-', '-o', at('out'), '--keep-all', '--json']);
  // The pipe holds far less than this, so the command is well under way when the write ends.
  await new Promise((resolve) => run.child.stdin.write(read('run.ebf'), resolve));
  run.child.kill('SIGINT');
  expect(await run.exited).toBe(130);
  const { kept, complete } = JSON.parse(run.output.stdout);
  expect([complete, readdirSync(at('out'))]).toEqual([false, FILES]);
  const decode = here('decode out/downlink.ccsds --json');
  expect([decode.status, JSON.parse(decode.stdout).events]).toEqual([0, kept]);
  expect(kept).toBeGreaterThan(1000);
});

it('demonstrates the whole path', () => {
  const { status, stdout } = glast(['demo', '-n', '2000', '-o', scratchFolder()]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/mended [1-9][\d,]* bytes/);
  expect(stdout).toMatch(/All [1-9][\d,]+ kept events came back/);
});

describe.runIf(hasReferenceData)('the test-bed events', () => {
  const run = (...flags: string[]) => {
    const folder = scratchFolder();
    return {
      folder,
      ...glast(['run', referencePath('ebf/events.lpa.gz'), '-o', folder, ...flags]),
    };
  };

  it('need the calibration of July 2004', () => {
    expect(run().stderr).toMatch(/negative.*--calibration july2004/);
    expect(run('--calibration', 'july2004')).toMatchObject({ status: 0, stderr: '' });
  });

  it('come down with their sequence, time and run', () => {
    const { folder } = run('--keep-all');
    const listed = lines(glast(['decode', `${folder}/downlink.ccsds`, '--format', 'jsonl']).stdout);
    expect(listed.map(({ sequence }) => sequence)).toEqual([...Array(1135).keys()]);
    expect(listed[0]).toMatchObject({
      met: 159139827.04345515,
      utc: '2006-01-16T21:30:26.043455Z',
    });
  });
});
