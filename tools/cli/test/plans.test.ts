import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadEvents } from '@glast/eds';
import { hasReferenceData, referencePath, scratchFolder } from '@glast/testing';
import { describe, expect, it } from 'vitest';
import { glast } from './glast.js';

const guide = readFileSync(join(import.meta.dirname, '../../../docs/guides/plans.md'), 'utf8');
const block = (language: string) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(guide)[1];

function folder(events = 0) {
  const cwd = scratchFolder();
  const attempt = (line: string, ...more: string[]) =>
    glast([...line.split(' '), ...more], { cwd });
  const run = (line: string, ...more: string[]) => {
    const result = attempt(line, ...more);
    expect([result.status, result.stderr]).toEqual([0, '']);
    return result.stdout;
  };
  if (events > 0) run(`simulate -n ${events} --trigger flight2008 -o events.ebf`);
  return {
    cwd,
    attempt,
    run,
    lines: (line: string, ...more: string[]) =>
      run(line, ...more)
        .trim()
        .split('\n')
        .map((text) => JSON.parse(text)),
    read: (name: string) => readFileSync(join(cwd, name)),
    write: (name: string, content: string) => writeFileSync(join(cwd, name), content),
  };
}

it("runs the guide's plan to the same bytes on any threads, and tells the ground of each change", () => {
  const { run, lines, read, write } = folder(9000);
  write('plan.json', block('json').replace('"after": 30', '"after": 8'));
  const flags = 'events.ebf --plan plan.json --start-time 2008-08-04T15:43:36';
  for (const threads of [1, 3])
    run(`run ${flags} --run-id 77 --no-report --threads ${threads} -o ${threads}`);
  expect(read('1/downlink.ccsds').equals(read('3/downlink.ccsds'))).toBe(true);

  const summary = JSON.parse(read('3/summary.json').toString());
  const [first, second] = summary.modeChanges;
  expect(first).toEqual({ event: 5000, mode: 'targetOfOpportunity' });
  const kept = lines('decode 3/downlink.ccsds --format jsonl');
  for (const { sequence, context, handlers } of kept) {
    const modeChanges = Number(sequence >= first.event) + Number(sequence >= second.event);
    const mode = modeChanges === 1 ? 'targetOfOpportunity' : 'normal';
    expect(context).toMatchObject({ runId: 77, startTime: 239_557_417, mode, modeChanges });
    const note = summary.keys.find(({ key }) => key === context.keys.configuration);
    expect(note.modes).toContain(mode);
    expect(handlers).toMatchObject(
      note.handlers.map(({ id, configuration }) => ({ id, configuration })),
    );
  }
  // The first event comes within 10 ms of the start.
  const before = kept.findLast(({ sequence }) => sequence < second.event);
  const after = kept.find(({ sequence }) => sequence >= second.event);
  expect([before.met < 239_557_425.01, after.met > 239_557_425]).toEqual([true, true]);

  const filtered = lines(`filter ${flags} --format jsonl`).filter((line) => line.kept);
  expect(filtered.map(({ index, handlers }) => [index, handlers])).toEqual(
    kept.map(({ sequence, handlers }) => [sequence, handlers]),
  );
});

it("runs the guide's module, by path and from a plan on a device", () => {
  const { cwd, run, write, attempt } = folder(500);
  write('ions.mjs', block('js'));
  write('ions.json', /echo '(.*)'/.exec(guide)[1]);
  run('file wrap ions.mjs -o ions.bin');
  mkdirSync(join(cwd, 'bank/d001'), { recursive: true });
  run('file wrap ions.json -o bank/d001/f0000002 --key 7');
  const byPath = JSON.parse(run('filter events.ebf --plan ions.json --json'));
  const byId = JSON.parse(run('filter events.ebf --device ee0=bank --plan 0x40400002 --json'));
  expect(byPath.handlers[1]).toMatchObject({ id: 6, name: 'ions', events: 500 });
  expect(byPath.handlers[1].kept).toBeGreaterThan(0);
  expect(byId).toMatchObject({ handlers: byPath.handlers, keys: [{ key: 7 }] });

  write('ions.mjs', 'export default () => ({ id: 6, keeps: () => 1 });');
  run('file wrap ions.mjs -o ions.bin');
  const { status, stderr } = attempt('filter events.ebf --plan ions.json');
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^[^\n]*handler 6 gave 1 for event 0[^\n]*\n$/),
  ]);
});

it('warns of a change that no event reaches', () => {
  const { write, attempt } = folder(5);
  write('plan.json', '{ base: "flight2008", changes: [{ time: "2008-08-04", mode: "solar" }] }');
  const { status, stderr } = attempt('filter events.ebf --plan plan.json');
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/1 change of mode.*solar.*--start-time/),
  ]);
});

it.each([
  ['--plan flight', 1, '--plan takes a JSON file or one of the names default, flight2008.'],
  ['--config 0x40400002', 1, 'no folder is mounted on /ee0.'],
  ['--mode safe', 2, 'Give one of normal, targetOfOpportunity'],
  ['--run-id 16777223', 2, '0 to 16777215, such as its low bits, 7.'],
  ['--start-time 1.5', 2, 'Give a whole second'],
  ['--start-time 1999-01-01', 2, 'Give a whole second'],
  ['--start-time 4294967295', 2, 'from 2001 to 2136'],
  ['--start-time 1217864616', 1, 'looks like Unix time. If it is, write 2008-08-04T15:43:36'],
  ['--device bank', 2, 'Give NAME=FOLDER'],
])('refuses %s before it reads an event', (flags, status, message) => {
  expect(folder().attempt(`run none.ebf -o out ${flags}`)).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
});

it('never writes its listing over its own plan', () => {
  const { attempt, read, write } = folder();
  write('plan.json', '{ "base": "flight2008" }');
  const { status, stderr } = attempt('filter events.ebf --plan plan.json -o plan.json');
  expect([status, stderr]).toEqual([2, expect.stringContaining('would replace plan.json')]);
  expect(String(read('plan.json'))).toContain('base');
});

describe.skipIf(!hasReferenceData)('the events that the detector recorded', () => {
  it('come back exactly, the periodic one through the diagnostic filter', () => {
    const { run, lines, read } = folder();
    const input = referencePath('flight/real-events/ground-2007.ldf');
    run(
      'run --plan flight2008 -o out --calibration',
      referencePath('flight/cal/lat-2006.json'),
      input,
    );
    run('decode out/downlink.ccsds -o kept.ebf');
    const kept = lines('decode out/downlink.ccsds --format jsonl');
    const all = loadEvents(readFileSync(input));
    const places = kept.map(({ sequence }) => sequence - 61_467);
    expect(places).toEqual([0, 1, 5, 7, 12, 13, 17, 18, 20, 22]);
    expect(loadEvents(read('kept.ebf'))).toEqual(places.map((place) => all[place]));
    expect(kept[8].handlers).toMatchObject([
      { id: 1, state: 'vetoed' },
      { id: 5, state: 'leaked' },
    ]);
  });
});
