import { EventDirectory } from '@glast/eds';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  compilePlan,
  type Mode,
  type ModeChangeSource,
  PASS_THROUGH,
  Plan,
  PlanAnalyser,
  PlanRun,
} from '../src/index.js';
import { event, LIBRARY, work } from './library.js';

const MODAL = {
  base: 'both',
  modes: { solar: ['first'], burst0: ['second', { id: 6, keeps: ({ index }) => index % 2 === 0 }] },
};

it('gives lasting results, and counts by engine and by handler', () => {
  const run = new PlanRun(compilePlan('both', LIBRARY));
  const results = [2, 4, 6, 6, 0, 2].map((conditions) => run.add(event(conditions)));
  expect(results.map(({ kept }) => kept)).toEqual([true, true, true, true, false, true]);
  expect(results[1]).toEqual({
    index: 1,
    mode: 'normal',
    engine: 8,
    kept: true,
    handlers: [
      { id: 1, configuration: 1, state: 'passed', prescaler: undefined, summary: [401, 2] },
      { id: 5, configuration: 0, state: 'vetoed', prescaler: undefined, summary: [405, 2] },
    ],
  });
  const states = (passed: number) => ({
    passed,
    vetoed: 6 - passed,
    suppressed: 0,
    leaked: 0,
    ignored: 0,
  });
  expect(run.totals()).toStrictEqual({
    events: 6,
    kept: 5,
    engines: [
      { engine: 7, name: 'tracker without ROI', events: 4, kept: 4 },
      { engine: 8, name: 'CAL low alone', events: 1, kept: 1 },
      { engine: 11, name: 'no condition', events: 1, kept: 0 },
    ],
    handlers: [
      {
        id: 1,
        name: 'first',
        events: 6,
        kept: 3,
        alone: 1,
        withOthers: 2,
        states: states(3),
        statistics: { seen: 6 },
      },
      { id: 5, name: 'second', events: 6, kept: 4, alone: 2, withOthers: 2, states: states(4) },
    ],
    modes: [{ mode: 'normal', events: 6, kept: 5 }],
    modeChanges: [],
    pendingChanges: [],
  });
});

it("counts a leak as kept, runs extra handlers, and follows the plan's engines", () => {
  const leaky = { id: 1, configuration: 3, summaryWords: 0, handle: () => 3 };
  const engines = { conditions: Array(32).fill(0x5555_5555), engines: Array(16).fill(0) };
  const { parts } = compilePlan({ handlers: [leaky], engines }, LIBRARY);
  const run = new PlanRun(
    new Plan({ ...parts, extras: [{ id: 9, keeps: () => false }, PASS_THROUGH] }),
  );
  expect(
    run.add(event()).handlers.map(({ id, configuration, state }) => [id, configuration, state]),
  ).toEqual([
    [0, 0, 'passed'],
    [1, 3, 'leaked'],
    [9, 0, 'vetoed'],
  ]);
  const totals = run.totals();
  expect(totals.engines).toEqual([{ engine: 5, name: 'engine 5', events: 1, kept: 1 }]);
  expect(totals.handlers[1]).toMatchObject({ name: 'handler 1', kept: 1, alone: 0, withOthers: 1 });
  expect(totals.handlers[1]).not.toHaveProperty('statistics');
});

describe('changes of mode', () => {
  /** The first letter of each event's mode, for events at these times. */
  function modesAt(changes: ModeChangeSource[], times: number[]) {
    let now = 0;
    const run = new PlanRun(compilePlan({ ...MODAL, changes }, LIBRARY), { clock: () => now });
    return times.map((time) => ((now = time), run.add(event()).mode[0])).join('');
  }

  it('apply from the first event that has reached them', () => {
    const times = [100, 101, 102, 103, 104];
    expect(
      modesAt(
        [
          { event: 0, mode: 'solar' },
          { event: 3, mode: 'burst0' },
        ],
        times,
      ),
    ).toBe('sssbb');
    expect(modesAt([{ time: 102, mode: 'solar' }], times)).toBe('nnsss');
    expect(modesAt([{ time: 102.5, mode: 'solar' }], times)).toBe('nnnss');
    expect(modesAt([{ time: 0, mode: 'solar' }], times)).toBe('sssss');
    expect(
      modesAt(
        [
          { event: 1, mode: 'solar' },
          { after: 3, mode: 'normal' },
        ],
        times,
      ),
    ).toBe('nssnn');
  });

  it('wait for those before them, and never go back', () => {
    expect(
      modesAt(
        [
          { event: 2, mode: 'solar' },
          { time: 1, mode: 'burst0' },
        ],
        [5, 6, 7],
      ),
    ).toBe('nnb');
    expect(modesAt([{ time: 6, mode: 'solar' }], [5, 6, 5])).toBe('nss');
  });

  it('ask the clock only while they need it', () => {
    const changes = [
      { event: 2, mode: 'solar' },
      { time: 3, mode: 'normal' },
    ] as const;
    const plan = compilePlan({ ...MODAL, changes }, LIBRARY);
    const asked: number[] = [];
    let index = 0;
    const run = new PlanRun(plan, { clock: () => (asked.push(index), index) });
    for (; index < 3; index++) run.judge(event());
    expect(run.totals().pendingChanges).toEqual([{ mode: 'normal', by: 'time', from: 3 }]);
    for (; index < 6; index++) run.judge(event());
    expect(asked).toEqual([2, 3]);
    expect(() => new PlanRun(plan)).toThrow('give the run a clock');
  });

  it('are announced before their first event, and counted', () => {
    const changes = [
      { event: 1, mode: 'burst0' },
      { event: 2, mode: 'normal' },
    ] as const;
    const plan = compilePlan({ ...MODAL, changes }, LIBRARY);
    const heard: unknown[] = [];
    const run = new PlanRun(plan, {
      mode: 'burst0',
      onChange: (setup, index) => heard.push([setup, index, run.totals().events]),
    });
    for (const conditions of [0, 0, 4]) run.judge(event(conditions));
    const last = run.judgement();
    run.changeMode('solar');
    expect(run.judgement()).toEqual(last);
    expect(() => new PlanRun(plan).judgement()).toThrow('no event has been judged');
    expect(heard).toEqual([
      [plan.setupOf('normal'), 2, 2],
      [plan.setupOf('solar'), 3, 3],
    ]);
    expect([run.mode, run.setup, run.handlers.active]).toEqual([
      'solar',
      plan.setupOf('solar'),
      run.setup.handlers,
    ]);
    expect(run.totals()).toMatchObject({
      modes: [
        { mode: 'normal', events: 1, kept: 1 },
        { mode: 'burst0', events: 2, kept: 1 },
      ],
      modeChanges: [
        { event: 2, mode: 'normal' },
        { event: 3, mode: 'solar' },
      ],
      handlers: [{ events: 1, statistics: { seen: 1 } }, { events: 3 }, { events: 2, alone: 1 }],
    });
  });

  it("leave a filter's state with its configuration", () => {
    const run = new PlanRun(compilePlan(MODAL, LIBRARY));
    const settled = (['normal', 'solar', 'burst0', 'burst1', 'solar'] as const).map((mode) => {
      run.changeMode(mode);
      return run.add(event()).handlers.flatMap(({ summary }) => summary?.[1] ?? []);
    });
    expect(settled).toEqual([[1, 1], [1], [2], [2, 3], [2]]);
  });

  it("show a handler its own mode's results", () => {
    const seen: unknown[] = [];
    const spy = { id: 6, keeps: (one) => !seen.push([one.mode, one.resultOf(5)?.state]) };
    const run = new PlanRun(
      compilePlan({ handlers: [spy], modes: { solar: ['second', spy] } }, LIBRARY),
    );
    run.judge(event());
    run.changeMode('solar');
    run.judge(event());
    expect(seen).toEqual([
      ['normal', undefined],
      ['solar', 'vetoed'],
    ]);
  });
});

describe('analysing ahead', () => {
  const plan = compilePlan({ ...MODAL, calibration: 'double' }, LIBRARY);
  const analyser = new PlanAnalyser(structuredClone(plan.settings), LIBRARY);
  const words = event(6);

  it.each<[Mode | undefined, number]>([
    ['normal', 0],
    ['diagnostic', 0],
    ['solar', 2],
    [undefined, 2],
  ])('in mode %s leaves the run %i analyses', (guess, analyses) => {
    const findings = new Uint32Array(plan.findingWords);
    if (guess) analyser.analyse(words, 0, words.length, guess, findings);
    const run = new PlanRun(plan);
    work.analyses = 0;
    run.judge(words, 0, words.length, 1, findings);
    expect(work.analyses).toBe(analyses);
    expect(run.judgement().handlers.map(({ summary }) => summary[0])).toEqual([1201, 1205]);
  });

  it('spares the run from reading the event, and hands on a directory', () => {
    const findings = new Uint32Array(plan.findingWords);
    analyser.analyse(words, 0, words.length, 'normal', findings);
    const run = new PlanRun(plan);
    const directory = new EventDirectory();
    run.judge(new Uint32Array(0), 0, 0, 3, findings, 0, directory);
    expect(run.event).toMatchObject({ conditions: 6, engine: 7, packets: 3 });
    expect(run.event.directory).toBe(directory);
  });

  it('needs the library of the plan, and takes a guess that the plan has no mode for', () => {
    const findings = new Uint32Array(3);
    const lacking = new PlanAnalyser(plan.settings, { ...LIBRARY, filters: [] });
    expect(() => lacking.analyse(words, 0, 0, 'solar', findings)).toThrow('no filter called first');
    const single = compilePlan({ modes: { normal: ['first'] } }, LIBRARY);
    new PlanAnalyser(single.settings, LIBRARY).analyse(words, 0, words.length, 'solar', findings);
    expect(new PlanRun(single).judge(words, 0, words.length, 1, findings)).toBe(true);
  });

  it('changes no result, whatever the guesses', () => {
    const mode = fc.constantFrom<Mode>('normal', 'solar', 'burst0', 'burst1');
    const step = fc.record({ conditions: fc.nat(7), actual: mode, guess: mode });
    fc.assert(
      fc.property(fc.array(step), (steps) => {
        const size = plan.findingWords;
        const findings = new Uint32Array(size * steps.length);
        const events = steps.map(({ conditions }) => event(conditions));
        for (let at = steps.length - 1; at >= 0; at--) {
          analyser.analyse(events[at], 0, events[at].length, steps[at].guess, findings, size * at);
        }
        const [here, ahead] = [new PlanRun(plan), new PlanRun(plan)];
        steps.forEach(({ actual }, at) => {
          for (const run of [here, ahead]) run.changeMode(actual);
          ahead.judge(events[at], 0, undefined, 1, findings, size * at);
          expect(ahead.judgement()).toEqual(here.add(events[at]));
        });
        expect(ahead.totals()).toEqual(here.totals());
      }),
      { numRuns: 50 },
    );
  });
});
