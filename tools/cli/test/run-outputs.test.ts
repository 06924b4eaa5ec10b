import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeEvent, loadEvents } from '@glast/eds';
import { OutputFolder } from '@glast/io/node';
import { hasReferenceData, referencePath, scratchFolder } from '@glast/testing';
import { readTable } from '@glast/testing/tables';
import { describe, expect, it } from 'vitest';
import { glast, startGlast } from './glast.js';
import { simulated } from './run-helpers.js';

const lines = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('the folder of glast run', () => {
  it('holds the files of one run only, and a failed run leaves them as they were', () => {
    const { here, at, read } = simulated(100);
    const framed = JSON.parse(here('run run.ebf -o out --frames --keep-all --json').stdout);
    expect(framed.frames.bytes).toBe(read('out/downlink.cadu').length);
    const decoded = here('decode out/downlink.cadu -o -').bytes;
    expect(loadEvents(decoded).map(String)).toEqual(loadEvents(read('run.ebf')).map(String));

    // The report is the last file to be written.
    mkdirSync(at('blocked/report.html'), { recursive: true });
    writeFileSync(at('blocked/downlink.ccsds'), 'earlier');
    expect(here('run run.ebf -o blocked').status).toBe(1);
    expect(readdirSync(at('blocked'))).toEqual(['downlink.ccsds', 'report.html']);
    expect(read('blocked/downlink.ccsds').toString()).toBe('earlier');

    expect(here('run run.ebf -o out --no-report').status).toBe(0);
    expect(readdirSync(at('out'))).toEqual(['downlink.ccsds', 'summary.json']);
  });

  it("is refused while another holds it, and if it is a ground's", async () => {
    const { here, at, read } = simulated(20);
    await using held = await OutputFolder.hold(at('busy'));
    expect(here('run run.ebf -o busy').status).toBe(1);
    expect(readdirSync(held.path)).not.toContain('downlink.ccsds');

    mkdirSync(at('ground'));
    writeFileSync(at('ground/.downlink.ccsds.run'), `glast-run 1 ${'0'.repeat(32)}\n`);
    writeFileSync(at('ground/downlink.ccsds'), 'a pass');
    expect(here('run run.ebf -o ground')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/ground station received/),
    });
    expect(read('ground/downlink.ccsds').toString()).toBe('a pass');
  });

  it('is left out for -, which gets the downlink alone', () => {
    const { here, at, read } = simulated(100);
    const flags = '--keep-all --datagram-size 2048';
    const piped = here(`run run.ebf -o - ${flags}`);
    expect([piped.status, readdirSync(at('.'))]).toEqual([0, ['run.ebf']]);
    const { datagrams } = JSON.parse(here(`run run.ebf -o out ${flags} --json`).stdout);
    expect(piped.bytes.equals(read('out/downlink.ccsds'))).toBe(true);
    expect(datagrams).toBeGreaterThan(piped.bytes.length / 2500);
    expect(here('run run.ebf -o - --json').status).toBe(2);
  });

  it('is written although nobody reads what the command prints', async () => {
    const { at, read } = simulated(100);
    writeFileSync(at('cut.ebf'), read('run.ebf').subarray(0, -40));
    const run = startGlast(['run', at('cut.ebf'), '-o', at('out')]);
    run.child.stdout.destroy();
    run.child.stderr.destroy();
    expect(await run.exited).toBe(3);
    expect(JSON.parse(read('out/summary.json').toString()).events).toBe(99);
  });
});

it('says when the run id of an input is too long for a datagram', () => {
  const event = encodeEvent();
  // An lpa record: a context, whose run id is at byte 120, and then the event.
  const length = 8 + event.byteLength;
  const words = Uint32Array.of(...Array(77).fill(0), length, 0x104f_0010, length, ...event);
  words[30] = 0x0100_0007;
  const input = new Uint8Array(words.buffer);
  const { stdout, stderr } = glast(['run', '-', '-o', scratchFolder(), '--no-report', '--json'], {
    input,
  });
  expect(JSON.parse(stdout).runId).toBe(7);
  expect(stderr).toMatch(/run id 16777223 does not fit .* says 7/);
});

describe('the listings of glast filter', () => {
  it('take several files as one run, and agree in every format', async () => {
    const { here, at, read } = simulated(60);
    const filter = 'filter run.ebf run.ebf --plan flight2008';
    const listed = lines(here(`${filter} --format jsonl`).stdout);
    expect(listed.map(({ index }) => index)).toEqual([...Array(120).keys()]);
    expect(listed[0].handlers.map(({ id }) => id)).toEqual([1, 5]);

    const summary = JSON.parse(here(`${filter} -o verdicts.parquet --json`).stdout);
    expect(summary.kept).toBe(listed.filter(({ kept }) => kept).length);
    expect(await readTable(at('verdicts.parquet'))).toMatchObject(
      listed.map(({ status, energy, kept, engine, handlers: [, diagnostic] }) => ({
        ...{ status: Number(status), energy, kept, engine },
        diagnosticState: diagnostic.state,
        diagnosticStatus: diagnostic.summary[0],
      })),
    );

    here('filter run.ebf --explain -o verdicts.csv');
    expect(read('verdicts.csv').toString()).toMatch(/^index,sequence,kept,.*,reason,bits\r?\n0,/);
  });

  it('end when their reader does, though the input goes on', async () => {
    const { read } = simulated(100);
    const filter = startGlast(['filter', '-', '--format', 'jsonl']);
    filter.child.stdout.destroy();
    filter.child.stdin.on('error', () => {}).write(read('run.ebf'));
    expect([await filter.exited, filter.output.stderr]).toEqual([0, '']);
  });
});

it.runIf(hasReferenceData)('runs the recorded events as the instrument would have in 2008', () => {
  const input = referencePath('flight/real-events/ground-2007.ldf');
  const recorded = lines(readFileSync(input.replace(/ldf$/, 'jsonl'), 'utf8'));
  const flags = [
    '--plan',
    'flight2008',
    '--calibration',
    referencePath('flight/cal/lat-2006.json'),
  ];
  const folder = scratchFolder();
  expect(glast(['run', input, ...flags, '-o', folder])).toMatchObject({ status: 0, stderr: '' });

  const verdicts = lines(glast(['filter', input, ...flags, '--format', 'jsonl']).stdout);
  expect(verdicts[20]).toMatchObject({
    ...{ engine: 3, kept: true },
    handlers: [{ state: 'vetoed' }, { id: 5, state: 'leaked' }],
  });
  const kept = loadEvents(readFileSync(input)).filter((_, index) => verdicts[index].kept);
  const decoded = glast(['decode', join(folder, 'downlink.ccsds'), '-o', '-']).bytes;
  expect(loadEvents(decoded).map(String)).toEqual(kept.map(String));

  const ratios = lines(glast(['filter', input, ...flags, '--all-cuts', '--format', 'jsonl']).stdout)
    .filter(({ index }) => recorded[index].groundCalMeV > 20)
    .map(({ index, energy }) => energy / 4 / recorded[index].groundCalMeV);
  expect(ratios).toHaveLength(18);
  expect(ratios.reduce((sum, ratio) => sum + ratio) / 18).toBeCloseTo(1.006, 2);
});
