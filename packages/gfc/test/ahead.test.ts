import { EventDirectory } from '@glast/eds';
import { compilePlan, PlanAnalyser, PlanRun } from '@glast/efc';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  CALIBRATIONS,
  GAMMA,
  GammaCore,
  GammaFilter,
  gammaResultOf,
  readCalibration,
} from '../src/index.js';
import { event, log, PLAIN, track } from './events.js';

const LIBRARY = { filters: [GAMMA], calibrations: CALIBRATIONS, plans: {}, readCalibration };

/** Analyses each event apart from the run that then judges it, as a worker does. */
function judgeAhead(config: object) {
  const handlers = [{ filter: 'gamma', config }];
  const plan = compilePlan({ handlers, calibration: PLAIN }, LIBRARY);
  const [analyser, run] = [new PlanAnalyser(plan.settings, LIBRARY), new PlanRun(plan)];
  const findings = new Uint32Array(2 + plan.findingWords);
  return (words: Uint32Array) => {
    analyser.analyse(words, 0, words.length, 'normal', findings, 2);
    run.judge(words, 0, words.length, 1, findings, 2);
    return gammaResultOf(run.event);
  };
}

it("carries an event's status and energy across, and finds its own tracks again", () => {
  const judge = judgeAhead({});
  for (const tower of [5, 6]) {
    const result = judge(event({ tkr: track({ tower }) }));
    expect(result).toMatchObject({ state: 'passed', status: 0x10e, energy: 800 });
    expect(result).toMatchObject({ stages: 0x1f00_0000, projectionCount: 2 });
    expect(result.nominatedTowers).toBe(0x1_0000 << tower);
    expect(result.projections()).toMatchObject([
      { tower, view: 'x' },
      { tower, view: 'y' },
    ]);
  }
});

it('has no energy or tracks for an event that its tiles rejected', () => {
  const result = judgeAhead({})(event({ tiles: ['000'], conditions: 2 }));
  expect(result).toMatchObject({ state: 'vetoed', status: 0xc000_0022, energy: undefined });
  expect([result.nominatedTowers, result.projections()]).toEqual([0, []]);
});

it('sets aside what was found if a prescaler wants none of it, or all', () => {
  const struck = event({ tiles: ['000'], conditions: 2 });
  const sampled = judgeAhead({ prescale: { passThrough: 1 } })(struck);
  expect(sampled).toMatchObject({ kept: true, energy: 800, projectionCount: 2 });
  const ignored = judgeAhead({ prescale: { input: 1 } })(event());
  expect(ignored).toMatchObject({ state: 'ignored', status: 0, energy: undefined });
});

it('counts the projections of a shower again, since its findings stop at three', () => {
  const tkr = [2, 5, 6].flatMap((tower) => track({ tower }));
  expect(judgeAhead({})(event({ tkr })).projectionCount).toBe(6);
});

const anyTrack = fc.record({
  x: fc.integer({ min: 300, max: 400 }),
  slope: fc.integer({ min: -20, max: 20 }),
  top: fc.constantFrom(2, 5, 14),
});
const anyEvent = fc
  .record({
    towers: fc.subarray([0, 3, 5, 6, 12]),
    shape: anyTrack,
    energy: fc.constantFrom(0, 40, 800, 2000, 100_000),
    tiles: fc.subarray(['000', '022', '044', '120', '230']),
    conditions: fc.constantFrom(0, 2, 14),
  })
  .map(({ towers, shape, ...rest }) =>
    event({ ...rest, tkr: towers.flatMap((tower) => track({ ...shape, tower })) }),
  );
const anyConfig = fc.constantFrom('default', 'legacy2004', 'flight2008', { mask: 0 });

it('has a core that finds what the filter does, though it spares itself work', () => {
  const [core, directory] = [new GammaCore(), new EventDirectory()];
  const calibrations = fc.constantFrom(PLAIN, {
    ...PLAIN,
    ends: [{ tower: 5, gainByRange: [9, 9, 9, 9] }],
  });
  fc.assert(
    fc.property(anyEvent, anyConfig, calibrations, (words, config, calibration) => {
      const [expected, found] = [new Uint32Array(4), new Uint32Array(4)];
      const filter = new GammaFilter({ config, calibration });
      filter.analyse({ words, start: 0, end: words.length }, expected, 1);
      GammaCore.configure(core.settings, { config, calibration });
      core.analyse(words, 0, words.length, directory, directory.screen(words), found, 1);
      expect(found).toEqual(expected);
    }),
    { numRuns: 300 },
  );
});

it('gives the same cut flow when alike events are counted at once', () => {
  const calibration = { ...PLAIN, pedestalByRange: [100, 0, 0, 0] };
  const faint = [50, 100, 150].map((adc) => event({ cal: [log(adc)] }));
  const events = [...fc.sample(anyEvent, 200), ...faint, ...faint];
  for (const config of ['default', { mask: 0 }, { rejectNonPhysics: true }]) {
    const plan = compilePlan({ handlers: [{ filter: 'gamma', config }], calibration }, LIBRARY);
    const [singly, atOnce] = [new PlanRun(plan), new PlanRun(plan)];
    const analyser = new PlanAnalyser(plan.settings, LIBRARY);
    const findings = new Uint32Array(4 * events.length);
    events.forEach((words, index) => {
      analyser.analyse(words, 0, words.length, 'normal', findings, 4 * index);
      singly.add(words);
    });
    expect(atOnce.tryCount({ findings, at: 0, step: 4, count: events.length })).toBe(true);
    expect(atOnce.totals()).toEqual(singly.totals());
  }
  expect(new GammaFilter({ config: { prescale: { output: 2 } } }).decidingWords).toBeUndefined();
});
