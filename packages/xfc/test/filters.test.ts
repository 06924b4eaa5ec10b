import { CONDITION, encodeEvent, type Log } from '@glast/eds';
import { HandlerSet, PlanAnalyser } from '@glast/efc';
import { GammaFilter } from '@glast/gfc';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DiagnosticFilter, FLIGHT_FILTERS, flightPlan, MipFilter, PlanRun } from '../src/index.js';

/** Makes a log's energy in LEU equal to its ADC value. */
const PLAIN = { pedestalByRange: [0, 0, 0, 0], gainByRange: [1024, 1024, 1024, 1024] };
const triggered = (conditions: number) => encodeEvent({ gem: { conditions } });

function judgeBy(filter: DiagnosticFilter | MipFilter) {
  const set = new HandlerSet([filter]);
  return (words: Uint32Array) => (set.run(words), set.resultOf(filter.id));
}

describe('the diagnostic filter', () => {
  it.each([
    [0x80, 0xc000_0001, 1],
    [0x01, 0xa000_0001, 1],
    [0x40, 0x9000_0001, 1],
    [0x20, 0x8800_0001, 1],
    [0x17, 0x8400_0001, 250],
    [0x10, 0x8200_0001, 1],
    [0x08, 0x8100_0001, 250],
    [0x02, 0x8080_0001, 250],
    [0x04, 0x8040_0001, 250],
    [0x07, 0x8020_0001, 250],
    [0x03, 0x8010_0001, 5],
    [0x00, 0x8008_0001, 1],
  ])(
    'gives conditions %i the status %i, and leaks the first of each %i',
    (conditions, status, period) => {
      const judge = judgeBy(new DiagnosticFilter());
      const words = triggered(conditions);
      const results = Array.from({ length: 2 * period + 1 }, () => judge(words));
      const leaks = results.flatMap(({ state }, index) => (state === 'leaked' ? [index] : []));
      expect(leaks).toEqual([0, period, 2 * period]);
      expect(results[0]).toMatchObject({
        id: 5,
        summary: [status],
        prescaler: Math.log2(status & 0x7fff_fffe),
      });
    },
  );

  it('passes a class that is out of the mask, and takes other classes', () => {
    const classes = Array(256).fill(0).with(2, 0x0101);
    const judge = judgeBy(new DiagnosticFilter({ config: { mask: ['ENGINE_15'], classes } }));
    expect(judge(triggered(3))).toMatchObject({ state: 'passed', summary: [1] });
    expect(judge(triggered(2))).toMatchObject({ state: 'vetoed', summary: [0x8080_8001] });
  });

  it('analyses an event that passes through under no mask, and one that is ignored not at all', () => {
    const judge = judgeBy(
      new DiagnosticFilter({ config: { prescale: { input: 1, passThrough: 2 } } }),
    );
    expect(judge(triggered(2))).toMatchObject({ state: 'passed', summary: [0x0080_0001] });
    expect(judge(triggered(2))).toMatchObject({ state: 'ignored', summary: undefined });
  });

  it('keeps what a plan switches off of dgn_gem', () => {
    const prescale = { firstTick: false, vetoes: { ENGINE_3: 0, ENGINE_7: 2 } };
    const run = new PlanRun(
      flightPlan({ handlers: [{ filter: 'diagnostic', config: { prescale } }] }),
    );
    expect([0x20, 2, 2].map((conditions) => run.judge(triggered(conditions)))).toEqual([
      false,
      false,
      true,
    ]);
  });

  it('says so if it is called with no handler set', () => {
    const words = triggered(2);
    expect(() => new DiagnosticFilter().handle(words, 0, 1, words)).toThrow(
      'in a HandlerSet or a plan',
    );
  });
});

describe('the MIP filter', () => {
  const layers = (...energies: number[]): Log[] =>
    energies.map((adc, layer) => ({ tower: 5, layer, column: 0, readouts: [[0, adc, 0, adc]] }));
  /** A particle through tile 011 and towers 5 and 6, but for what is changed. */
  const muon = ({
    conditions = 3,
    towers = [5, 6],
    tiles = ['011'],
    cal = layers(44, 44, 44),
  } = {}) => {
    const tkr = towers.reduce((mask, tower) => mask | (1 << tower), 0);
    return encodeEvent({ gem: { conditions, tkr, tiles }, cal });
  };
  const statusOf = (words: Uint32Array, config = {}) =>
    judgeBy(new MipFilter({ config, calibration: PLAIN }))(words).summary[0];

  it.each([
    [{}, 0x0000_001d],
    [{ conditions: CONDITION.tkr }, 0x0000_001d],
    [{ conditions: CONDITION.cno }, 0xc000_0001],
    [{ conditions: CONDITION.roi, towers: [] }, 0xa000_0001],
    [{ tiles: ['000'] }, 0x9000_0001],
    [{ tiles: ['120'], towers: [0] }, 0x9000_0001],
    [{ tiles: ['110'], towers: [0, 4] }, 0x0000_001d],
    [{ towers: [5] }, 0x8400_0001],
    [{ towers: [5, 10] }, 0x8400_0001],
    [{ towers: [5, 7] }, 0x8400_0001],
    [{ towers: [3, 4] }, 0x8400_0001],
    [{ towers: [5, 11, 15] }, 0x0000_001d],
    [{ cal: layers(20, 100, 44) }, 0x0000_001d],
    [{ cal: layers(19, 100, 44) }, 0x8800_001d],
    [{ cal: layers(20, 101, 44) }, 0x8800_001d],
    [{ cal: layers(0, 0, 0, 0, 0, 44, 44, 44) }, 0x0000_001d],
    [{ cal: [...layers(44, 44, 60), { ...layers(0, 0, 60)[2], tower: 6 }] }, 0x8800_001d],
  ])('gives %j the status %i', (changes, status) => {
    expect(statusOf(muon(changes))).toBe(status);
  });

  it('sets the bit of a cut that is out of the mask, and goes on', () => {
    expect(statusOf(muon({ towers: [5] }), { mask: '0x78000000' })).toBe(0x0400_001d);
    expect(statusOf(muon({ conditions: CONDITION.cno, towers: [], cal: [] }), { mask: [] })).toBe(
      0x7c00_001d,
    );
    expect(statusOf(encodeEvent({ gem: null }), { mask: ['LYR_COUNTS'] })).toBe(0xbc00_001d);
  });

  it('takes other limits, and refuses a window that is inside out', () => {
    expect(statusOf(muon(), { cal: { layers: 4 } })).toBe(0x8800_001d);
    expect(statusOf(muon(), { cal: { lowMeV: 11, highMeV: 11 } })).toBe(0x0000_001d);
    expect(() => new MipFilter({ config: { cal: { lowMeV: 26 } } })).toThrow(
      'above its highMeV of 25',
    );
  });

  it('gives any words one result, analysed ahead or not', () => {
    const plan = flightPlan({
      handlers: [{ filter: 'mip', config: { mask: 0 } }, 'diagnostic', 'gamma'],
    });
    const analyser = new PlanAnalyser(structuredClone(plan.settings), FLIGHT_FILTERS);
    const [here, ahead] = [new PlanRun(plan), new PlanRun(plan)];
    const findings = new Uint32Array(plan.findingWords);
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(200), fc.nat(31))), fc.nat(250), (flips, end) => {
        const words = muon();
        for (const [at, bit] of flips) words[at] ^= 1 << bit;
        analyser.analyse(words, 0, end, 'normal', findings);
        ahead.judge(words, 0, end, 1, findings);
        expect(ahead.judgement()).toEqual(here.add(words, 0, end));
      }),
    );
  });
});

describe('flightPlan', () => {
  const loose = { cal: { epass: '1 GeV' } };

  it('is the gamma filter alone, with no key, unless it is told more', () => {
    expect(flightPlan().setupOf('solar')).toEqual({
      mode: 'solar',
      handlers: [{ id: 1, configuration: 0, summaryWords: 2 }],
      keys: { software: 0, hardware: 0, configuration: 0, calibration: 0 },
      resultWords: 3,
    });
  });

  it('keeps the keys that stored downlinks carry', () => {
    const keys = (...given: Parameters<typeof flightPlan>) =>
      flightPlan(...given).setupOf('normal').keys;
    expect([
      keys('flight2008').configuration,
      keys('default', { config: 'flight2008' }).configuration,
      keys('default', { config: 'legacy2004' }).configuration,
      keys('default', { calibration: 'july2004' }).calibration,
    ]).toMatchInlineSnapshot(`
      [
        4164253339,
        3633562549,
        4204676676,
        2076198449,
      ]
    `);
  });

  it('keeps a periodic event of 2008 through the diagnostic filter alone', () => {
    const { kept, engine, handlers } = new PlanRun(flightPlan('flight2008')).add(triggered(0x20));
    expect([
      kept,
      engine,
      handlers.map(({ id, state, summary }) => [id, state, summary[0]]),
    ]).toEqual([
      true,
      3,
      [
        [1, 'vetoed', 0x8000_0000],
        [5, 'leaked', 0x8800_0001],
      ],
    ]);
  });

  it('takes the settings of a GammaFilter among the handlers', () => {
    const gamma = new GammaFilter({ config: loose, calibration: 'july2004' });
    const plan = flightPlan('default', { handlers: [gamma, new MipFilter()], keepAll: true });
    expect(plan.handlers.map(({ name }) => name)).toEqual(['passThrough', 'gamma', 'mip']);
    expect([plan.configOf(1), plan.calibration]).toEqual([gamma.config, gamma.calibration]);
    expect(flightPlan(plan, { keepAll: true }).setupOf('normal')).toEqual(plan.setupOf('normal'));
    expect(() => flightPlan('default', { handlers: [gamma], config: {} })).toThrow(
      'configured twice',
    );
  });

  it('runs a GammaFilter itself where the plan has none', () => {
    const plan = flightPlan({ handlers: ['diagnostic'] }, { handlers: [new GammaFilter()] });
    const { handlers } = new PlanRun(plan).add(triggered(CONDITION.tkr));
    expect(handlers.map(({ id }) => id)).toEqual([1, 5]);
  });

  it('never passes over a subclass of GammaFilter in silence', () => {
    class Stricter extends GammaFilter {}
    expect(() => flightPlan('default', { handlers: [new Stricter()] })).toThrow('the id 1');
  });

  it('tells apart the settings of filters that a plan holds as objects', () => {
    const keyOf = (handler: object) =>
      flightPlan({ handlers: [handler, 'diagnostic'] }).setupOf('normal').keys.configuration;
    const options = [{}, { config: loose }, { calibration: 'july2004' }];
    const keys = options.map((each) => keyOf(new GammaFilter(each)));
    expect(new Set(keys).size).toBe(3);
    expect(keys[1]).toBe(keyOf({ filter: 'gamma', config: loose }));
  });

  it('gives a config to the starting mode, and to those that share its own', () => {
    const source = { base: 'flight2008', modes: { solar: ['gamma'], burst0: ['diagnostic'] } };
    const changed = (mode?: 'solar' | 'burst0') => {
      const plan = flightPlan(source, { config: loose, mode });
      return (['normal', 'solar', 'diagnostic'] as const).filter(
        (each) => plan.configOf(1, each).cal.epass === 4000,
      );
    };
    expect([changed(), changed('solar'), changed('burst0')]).toEqual([
      ['normal', 'diagnostic'],
      ['solar'],
      ['normal', 'diagnostic'],
    ]);
    expect(() => flightPlan({ handlers: ['mip'] }, { config: loose })).toThrow('does not run');
    expect(() => flightPlan({ modes: { normal: ['mip'] } }, { mode: 'solar' })).toThrow(
      'no handlers for mode solar',
    );
  });

  it('rejects nothing with allCuts', () => {
    const plan = flightPlan('flight2008', { allCuts: true, config: { prescale: { input: 1 } } });
    const { handlers } = new PlanRun(plan).add(encodeEvent({ gem: { tiles: ['000'] } }));
    expect(handlers.map(({ state }) => state)).toEqual(['passed', 'passed']);
  });
});
