import { EventDirectory } from '@glast/eds';
import { compilePlan, PlanAnalyser, PlanRun } from '@glast/efc';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  CALIBRATIONS,
  compileCalibration,
  CutFlow,
  type FilterOptions,
  GAMMA,
  GammaCore,
  GammaFilter,
  gammaResultOf,
  readCalibration,
  STATUS,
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

/** The status that a core finds, once all its findings have proved to be the filter's. */
function statusByCore(words: Uint32Array, options: FilterOptions, core = new GammaCore()) {
  const [expected, found] = [new Uint32Array(4), new Uint32Array(4)];
  const directory = new EventDirectory();
  new GammaFilter(options).analyse({ words, start: 0, end: words.length }, expected, 1);
  GammaCore.configure(core.settings, options);
  core.analyse(words, 0, words.length, directory, directory.screen(words), found, 1);
  expect(found).toEqual(expected);
  return found[1];
}

describe('a core', () => {
  const calibration = compileCalibration(PLAIN);
  const crowd = [5, 6].flatMap((tower) => track({ tower }));

  it.each([
    ['TKR_GE_2', { tkr: track({ tower: 12 }) }],
    ['TKR_SKIRT', { tkr: track({ tower: 12, x: 100, slope: -18 }), energy: 40 }],
    ['TKR_TOP', { tkr: track({ tower: 12, top: 14, bottom: 11 }), tiles: ['030'], energy: 2000 }],
  ])('finds %s in a tower that comes after enough projections', (name, sketch) => {
    const words = event({ ...sketch, tkr: [...crowd, ...sketch.tkr] });
    expect(statusByCore(words, { calibration }) & STATUS[name]).not.toBe(0);
  });

  it('forgets the settings that it had', () => {
    const [core, words] = [new GammaCore(), event({ conditions: 0 })];
    const statuses = ['flight2008', 'default'].map((config) =>
      statusByCore(words, { config, calibration }, core),
    );
    expect(statuses).toEqual([STATUS.VETOED, STATUS.TKR_EQ_1]);
  });

  it('finds what the filter does in any event', () => {
    const uneven = compileCalibration({
      ...PLAIN,
      ends: [{ tower: 5, gainByRange: [9, 9, 9, 9] }],
    });
    const core = new GammaCore();
    const options = fc.record({
      config: anyConfig,
      calibration: fc.constantFrom(calibration, uneven),
    });
    fc.assert(
      fc.property(anyEvent, options, (words, given) => void statusByCore(words, given, core)),
    );
  });
});

it.each(['default', { mask: 0 }, { rejectNonPhysics: true }])(
  'gives the same cut flow under %j when alike events are counted at once',
  (config) => {
    const calibration = { ...PLAIN, pedestalByRange: [100, 0, 0, 0] };
    // These have one status, and energies below, at and above zero.
    const faint = [70, 100, 130, 130, 70, 70].map((adc) =>
      event({ cal: [log(adc)], tiles: ['130'] }),
    );
    const events = [...faint, ...fc.sample(anyEvent, 12), ...faint];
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
  },
);

it('leaves no word to decide alone while a prescaler is on', () => {
  expect(new GammaFilter({ config: { prescale: { output: 2 } } }).decidingWords).toBeUndefined();
});

it('counts each event once when a cut flow is given to forEach', () => {
  const flow = new CutFlow();
  Array(5).fill(new GammaFilter().judge(event())).forEach(flow.add, flow);
  expect(flow.totals().events).toBe(5);
});
