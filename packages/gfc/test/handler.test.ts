import {
  compilePlan,
  type Handler,
  HandlerSet,
  PlanAnalyser,
  PlanRun,
  unpackResults,
  verdict,
} from '@glast/efc';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  CALIBRATIONS,
  cutFlowOf,
  GAMMA,
  GammaFilter,
  gammaResultOf,
  gammaSummary,
  readCalibration,
} from '../src/index.js';
import { event, PLAIN, track } from './events.js';

const LIBRARY = { filters: [GAMMA], calibrations: CALIBRATIONS, plans: {}, readCalibration };
const planOf = (config: object) =>
  compilePlan({ handlers: [{ filter: 'gamma', config }], calibration: PLAIN }, LIBRARY);

it('is a handler, whose summary is the status word and the energy word', () => {
  const set = new HandlerSet([new GammaFilter({ calibration: PLAIN, configuration: 7 })]);
  expect(set.run(event())).toBe(true);
  const results = unpackResults(set.active, set.results);
  expect(results).toEqual([
    {
      id: 1,
      configuration: 7,
      state: 'passed',
      prescaler: undefined,
      summary: [0x10e, 0x1f00_0320],
    },
  ]);
  expect(gammaSummary(results)).toEqual({ status: 0x10e, stages: 0x1f00_0000, energy: 800 });

  expect(set.run(event({ tiles: ['000'], conditions: 2 }))).toBe(false);
  expect(gammaSummary([set.resultOf(1)])).toEqual({
    status: 0xc000_0022,
    stages: 0,
    energy: undefined,
  });
  expect(gammaSummary([{ ...results[0], summary: [0, 0x81ff_fffe] }]).energy).toBe(-2);
  expect(gammaSummary([{ ...results[0], id: 2 }])).toBeUndefined();
});

it("names a veto's prescaler by its bit, and needs no handler set", () => {
  const filter = new GammaFilter({
    config: { prescale: { vetoes: { ZBOTTOM: 1 } } },
    calibration: PLAIN,
  });
  const words = event({ tkr: [] });
  const summary = new Uint32Array(2);
  expect(filter.handle(words, 0, words.length, summary)).toBe(verdict('leaked', { prescaler: 21 }));
  expect([...summary]).toEqual([0x8020_000e, 0x0700_0320]);
});

it('shares its energy and tracks with later handlers only', () => {
  const seen: unknown[] = [];
  const spy = (id: number): Handler => ({
    id,
    keeps: (event) => !seen.push([event.energyMeV, event.projections().map(({ view }) => view)]),
  });
  new HandlerSet([spy(6), new GammaFilter({ calibration: PLAIN }), spy(0)]).run(event());
  expect(seen).toEqual([
    [undefined, []],
    [200, ['x', 'y']],
  ]);
});

it('marks an event of several packets, and counts where events are lost', () => {
  const run = new PlanRun(planOf({}));
  const words = event();
  expect(run.add(words, 0, words.length, 2).handlers[0].summary[1]).toBe(0x9f00_0320);
  run.add(event({ tkr: [] }));
  expect(cutFlowOf(run.totals())).toMatchObject({ events: 2, kept: 1, vetoes: { ZBOTTOM: 1 } });

  const without = new PlanRun(compilePlan({ handlers: ['passThrough'] }, LIBRARY));
  without.add(words);
  expect([gammaResultOf(without.event), cutFlowOf(without.totals()).events]).toEqual([
    undefined,
    0,
  ]);
});

it('gives the same result whether it runs alone, in a plan, or analysed ahead', () => {
  const sketch = fc.record({
    energy: fc.constantFrom(0, 10, 800, 4000, 90_000),
    tiles: fc.subarray(['000', '011', '120']),
    conditions: fc.constantFrom(0, 2, 6, 14),
    tkr: fc.constantFrom([], track({ top: 1 }), track({ top: 10 })),
  });
  const prescale = fc.record({
    input: fc.nat(4),
    passThrough: fc.nat(4),
    output: fc.nat(4),
    vetoes: fc.record({ ZBOTTOM: fc.nat(2), E0_TILE: fc.nat(2) }),
  });
  const base = fc.constantFrom('default' as const, 'flight2008' as const);
  fc.assert(
    fc.property(fc.record({ base, prescale }), fc.array(sketch), (config, sketches) => {
      const plan = planOf(config);
      const alone = new GammaFilter({ config, calibration: PLAIN });
      const [here, ahead] = [new PlanRun(plan), new PlanRun(plan)];
      const analyser = new PlanAnalyser(structuredClone(plan.settings), LIBRARY);
      const findings = new Uint32Array(1 + plan.findingWords);
      for (const words of sketches.map(event)) {
        analyser.analyse(words, 0, words.length, 'normal', findings, 1);
        ahead.judge(words, 0, words.length, 1, findings, 1);
        expect(ahead.judgement()).toEqual(here.add(words));
        const expected = alone.judge(words);
        for (const result of [here, ahead].map((run) => gammaResultOf(run.event))) {
          const mask = result.state === 'ignored' ? 0 : result.mask;
          expect({ ...result.toJSON(), mask, projections: result.projections() }).toEqual(expected);
        }
      }
      expect(ahead.totals()).toEqual(here.totals());
    }),
    { numRuns: 40 },
  );
});
