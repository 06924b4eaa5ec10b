import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  compileConfig,
  CutFlow,
  EventAnalyser,
  GammaFilter,
  Prescalers,
  STATUS,
} from '../src/index.js';
import { event, PLAIN, track } from './events.js';

const photon = event();
const tile = event({ tiles: ['000'], conditions: 0 });
const stub = event({ tkr: track({ bottom: 3 }) });

const filterWith = (prescale: object) =>
  new GammaFilter({ config: { prescale }, calibration: PLAIN });
const states = (filter: GammaFilter, events: Uint32Array[]) =>
  events.map((each) => filter.filter(each).state).join(' ');

it('analyses every n-th event in full and keeps it', () => {
  const filter = filterWith({ passThrough: 3 });
  expect(states(filter, [tile, photon, tile, tile, tile])).toBe(
    'vetoed passed passed vetoed vetoed',
  );
  const result = filter.filter(tile);
  expect(result).toMatchObject({
    kept: true,
    prescaler: 'passThrough',
    mask: 0,
    energy: 800,
    projectionCount: 2,
  });
  expect(result.reason).toMatch(/^Kept as a pass-through sample: .*NOCALLO_FILTER_TILE/);
});

it("leaks every n-th of a veto's own events, and leaves the status as it was", () => {
  const filter = filterWith({ vetoes: { ZBOTTOM: 2 } });
  expect(states(filter, [stub, tile, photon, stub, tile, stub])).toBe(
    'vetoed vetoed passed leaked vetoed vetoed',
  );
  const result = filter.filter(stub);
  expect(result).toMatchObject({
    kept: true,
    prescaler: 'ZBOTTOM',
    status: 0x8020_000e,
    projectionCount: 0,
  });
  expect(result.reason).toMatch(
    /^Kept as a sample by the ZBOTTOM prescaler, although there is energy/,
  );
});

it('does not tick the prescaler of a veto outside the mask', () => {
  const prescalers = new Prescalers(
    compileConfig({ mask: ['TOP'], prescale: { vetoes: { E0_TILE: 1 } } }),
  );
  expect(prescalers.decide(STATUS.VETOED | STATUS.E0_TILE | STATUS.TOP).state).toBe('vetoed');
});

it('ticks the prescaler of every masked veto that a rejected event has', () => {
  const prescalers = new Prescalers(
    compileConfig({ prescale: { vetoes: { TOP: 2, ZBOTTOM: 3 } } }),
  );
  const both = STATUS.VETOED | STATUS.TOP | STATUS.ZBOTTOM;
  const leaks = Array.from({ length: 9 }, () => prescalers.decide(both).prescaler ?? '-');
  expect(leaks.join(' ')).toBe('- TOP ZBOTTOM TOP - TOP - TOP ZBOTTOM');
});

it('takes a mask for one event, which the prescalers follow', () => {
  expect(new GammaFilter().filter(tile, 0, tile.length, 0)).toMatchObject({ kept: true, mask: 0 });
  const filter = new GammaFilter({
    config: { mask: ['TOP'], prescale: { vetoes: { ZBOTTOM: 2 } } },
    calibration: PLAIN,
  });
  const state = () => filter.filter(stub, 0, stub.length, STATUS.ZBOTTOM).state;
  expect([state(), state(), filter.filter(stub).state]).toEqual(['vetoed', 'leaked', 'passed']);
});

it('keeps one event in n when all are ignored but those that pass through', () => {
  expect(states(filterWith({ input: 1, passThrough: 3 }), [photon, tile, tile, photon])).toBe(
    'ignored ignored passed ignored',
  );
});

it('ignores every n-th event, unless it passes through', () => {
  const filter = filterWith({ input: 2, passThrough: 4 });
  expect(states(filter, [photon, photon, tile, tile, photon])).toBe(
    'passed ignored vetoed passed passed',
  );
  const result = filter.filter(photon);
  expect(result).toMatchObject({
    kept: false,
    prescaler: 'input',
    status: 0,
    energy: undefined,
    projectionCount: 0,
  });
  expect(result.reason).toMatch(/without being analysed/);
});

it('reverses every n-th verdict', () => {
  const filter = filterWith({ output: 2 });
  expect(states(filter, [photon, photon, tile, tile, tile])).toBe(
    'passed suppressed vetoed leaked vetoed',
  );
  expect(filter.filter(photon).reason).toMatch(
    /^Dropped by the output prescaler, although it passed/,
  );
});

it('swaps configurations between events, each with its own countdowns', () => {
  const filter = filterWith({ passThrough: 2 });
  const blind = compileConfig({ mask: ['ZBOTTOM'] });
  expect(filter.filter(tile).kept).toBe(false);
  const sampling = filter.setConfig(blind);
  expect(filter.config).toBe(blind);
  expect(filter.filter(tile)).toMatchObject({ kept: true, prescaler: undefined });
  filter.setConfig(sampling);
  expect(filter.filter(tile)).toMatchObject({ kept: true, prescaler: 'passThrough' });
});

describe('over any events and refresh values', () => {
  const refresh = fc.nat(5);
  const anyPrescale = fc.record({
    input: refresh,
    passThrough: refresh,
    output: refresh,
    vetoes: fc.record({ ZBOTTOM: refresh, NOCALLO_FILTER_TILE: refresh }),
  });
  const anyEvents = fc.array(fc.constantFrom(photon, tile, stub), { maxLength: 40, size: 'max' });

  it('decides the same when a batch is admitted, analysed elsewhere, and then decided', () => {
    fc.assert(
      fc.property(anyPrescale, anyEvents, (prescale, events) => {
        const filter = filterWith(prescale);
        const { config, calibration } = filter;
        const prescalers = new Prescalers(config);
        const analyser = new EventAnalyser(structuredClone({ config, calibration }));
        const admissions = events.map(() => prescalers.admit());
        const statuses = events.map((each) => analyser.analyse(each).status);
        expect(
          statuses.map((status, index) => prescalers.decide(status, admissions[index])),
        ).toEqual(
          events.map((each) => {
            const { kept, state, prescaler } = filter.filter(each);
            return { kept, state, prescaler };
          }),
        );
      }),
    );
  });

  it('tallies every event once, and tallies add up', () => {
    fc.assert(
      fc.property(anyPrescale, anyEvents, (prescale, events) => {
        const filter = filterWith(prescale);
        const [whole, ...halves] = [new CutFlow(), new CutFlow(), new CutFlow()];
        let kept = 0;
        for (const [index, each] of events.entries()) {
          const result = filter.filter(each);
          if (result.kept) kept++;
          whole.add(result);
          halves[index % 2].add(result);
        }
        const totals = whole.totals();
        expect(totals).toMatchObject({ events: events.length, kept });
        expect(totals.vetoes.ZBOTTOM + totals.vetoes.NOCALLO_FILTER_TILE).toBe(
          totals.states.vetoed,
        );
        expect(halves[0].merge(JSON.parse(JSON.stringify(halves[1].totals()))).totals()).toEqual(
          totals,
        );
      }),
    );
  });
});

it('blames the veto in the mask, and flags every veto', () => {
  const cutFlow = new CutFlow();
  const status = STATUS.VETOED | STATUS.E0_TILE | STATUS.TKR_SKIRT;
  cutFlow.add({ state: 'vetoed', status, mask: STATUS.TKR_SKIRT, energy: -3 });
  cutFlow.add({ state: 'passed', status: STATUS.HI_ENERGY | STATUS.TKR_EQ_0, energy: 90_000 });
  expect(cutFlow.totals()).toMatchObject({
    vetoes: { TKR_SKIRT: 1, E0_TILE: 0, TKR_EQ_0: 0 },
    flagged: { TKR_SKIRT: 1, E0_TILE: 1, TKR_EQ_0: 1, TOP: 0 },
    highEnergy: 1,
    positiveEnergies: 1,
    negativeEnergies: 1,
  });
});
