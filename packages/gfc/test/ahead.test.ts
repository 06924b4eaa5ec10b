import { compilePlan, PlanAnalyser, PlanRun } from '@glast/efc';
import { expect, it } from 'vitest';
import { CALIBRATIONS, GAMMA, gammaResultOf, readCalibration } from '../src/index.js';
import { event, PLAIN, track } from './events.js';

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
