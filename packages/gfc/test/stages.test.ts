import { CONDITION, EventDirectory } from '@glast/eds';
import { describe, expect, it } from 'vitest';
import {
  compileConfig,
  CutFlow,
  EventAnalyser,
  formatEnergy,
  GammaFilter,
  LayerEnergies,
  pedestalsLookWrong,
  STAGE,
  STATUS,
} from '../src/index.js';
import { analyse, event, failedCuts, log, PLAIN, plane, type Sketch, track } from './events.js';

const leaving = (top: number) => track({ tower: 4, top, bottom: top - 2, x: 20, slope: 300 });
const withLowPlanes = (tkr: Sketch['tkr']) => [...tkr, ...track({ tower: 15, top: 1 })];

it.each<[string, number, string, Sketch]>([
  ['E350_FILTER_TILE', 0x01, '200 MeV is below 350 MeV', { tiles: ['110'] }],
  ['SPLASH_1', 0x01, '1 GeV is below 40 GeV', { energy: 4000, tiles: ['000', '002', '004'] }],
  ['ERR_CTB', 0x03, '', { errors: [{ tower: 9, words: [1] }] }],
  [
    'TOP',
    0x07,
    '1 GeV is not above 5 GeV',
    { energy: 4000, tiles: ['022'], tkr: track({ top: 15 }) },
  ],
  [
    'SIDE',
    0x07,
    '1 GeV is not above 5 GeV',
    { energy: 4000, tiles: ['112'], tkr: track({ tower: 4 }) },
  ],
  ['ZBOTTOM', 0x07, '200 MeV is above 100 MeV', { tkr: [] }],
  ['EL0_ETOT_LO', 0x0f, '25 MeV is below 300 MeV', { cal: [log(100, { layer: 1 })] }],
  ['EL0_ETOT_HI', 0x0f, '25 MeV is below 300 MeV', { cal: [log(100)] }],
  [
    'TKR_TOP',
    0x1f,
    '1 GeV is below 30 GeV',
    { energy: 4000, tiles: ['011'], tkr: track({ top: 10 }) },
  ],
  [
    'TKR_ROW01',
    0x1f,
    '1 GeV is below 10 GeV',
    { energy: 4000, tiles: ['114'], tkr: withLowPlanes(leaving(9)) },
  ],
  [
    'TKR_ROW2',
    0x1f,
    '1 GeV is below 30 GeV',
    { energy: 4000, tiles: ['124'], tkr: withLowPlanes(leaving(4)) },
  ],
  ['TKR_SKIRT', 0x1f, '10 MeV is below 20 MeV', { energy: 40, tkr: track({ tower: 4, x: 20 }) }],
  ['TKR_EQ_0', 0x1f, '1 GeV is above 250 MeV', { energy: 4000, tkr: track({ top: 1 }) }],
  ['TKR_LT_2_ELO', 0x1f, '2.5 MeV is below 5 MeV', { energy: 10 }],
])('%s ends the analysis with stages %i, and says why', (name, stages, figures, sketch) => {
  const result = analyse(sketch);
  expect([result.rejectedBy, result.stages >> 24, result.kept]).toEqual([name, stages, false]);
  expect(result.status & 0x7fff_c000).toBe(STATUS[name]);
  expect(result.reason).toBe(
    `Vetoed: ${result.veto.description} (${name}${figures && `; ${figures}`}).`,
  );
});

it('weighs the top layer only strictly between its two limits', () => {
  const config = { cal: { emin: 100, emax: 200 } };
  const failed = [100, 101, 199, 200].map((adc) => failedCuts({ cal: [log(adc)] }, config).length);
  expect(failed).toEqual([0, 1, 1, 0]);
});

it('sums the top layer over all towers', () => {
  const cal = [log(450, { tower: 0 }), log(450, { tower: 15 }), log(124, { tower: 7, layer: 1 })];
  expect(failedCuts({ cal })).toEqual(['EL0_ETOT_HI']);
});

it.each([
  ['x0 x1 x2 y0', []],
  ['x2 y0 y1 y2', []],
  ['x0 x1 x2 y3', ['ZBOTTOM']],
  ['x3 y0 y1 y2', ['ZBOTTOM']],
])('wants four of the six lowest planes: %s', (planes, failed) => {
  const tkr = planes.split(' ').map(([view, layer]) => plane(9, view as 'x', Number(layer), 9));
  expect(failedCuts({ tkr: [plane(2, 'y', 1, 9), ...tkr] })).toEqual(failed);
});

it('nominates towers by their adjacent full layers', () => {
  const tkr = [
    ...track({ tower: 0, top: 9, bottom: 8 }),
    ...track({ tower: 15, top: 9, bottom: 7 }),
    ...[...track({ tower: 3, top: 9, bottom: 9 }), ...track({ tower: 3, top: 7, bottom: 7 })],
    ...[8, 6, 5].map((layer) => plane(3, 'x', layer, 300)),
  ];
  expect(analyse({ energy: 100, tkr })).toMatchObject({
    nominatedTowers: 0x8000_0001,
    projectionCount: 2,
  });
});

it.each([
  [0, STATUS.TKR_EQ_0],
  [1, STATUS.TKR_EQ_0],
  [2, STATUS.TKR_EQ_1],
  [3, STATUS.TKR_GE_2],
])('counts %i projections', (count, bit) => {
  // Each tower has two full layers, and a third in x alone.
  const tkr = [0, 1, 2, 3].flatMap((tower) => [
    ...track({ tower, top: 1 }),
    ...(tower < count ? [plane(tower, 'x', 2, 300)] : []),
  ]);
  const result = analyse({ energy: 4000, tkr }, { config: { mask: 0 } });
  expect([result.projectionCount, result.status & ~0xff]).toEqual([count, bit]);
});

it('counts the tracks of every tower of a high-energy event, and tries no later cut', () => {
  const tkr = [...track({ top: 10 }), ...track({ tower: 10 })];
  expect(analyse({ energy: 80_001, tiles: ['011'], tkr })).toMatchObject({
    status: 0x0000_062e,
    stages: STAGE.TKR,
    projectionCount: 4,
  });
});

it('ends the search at a track in the skirt only if the mask or 2004 says so', () => {
  const sketch = { energy: 0, tkr: [...track({ tower: 4, x: 20 }), ...track({ tower: 10 })] };
  const counts = [{}, { mask: 0 }, { mask: 0, tkr: { stopAtFirstMatch: true } }].map(
    (config) => analyse(sketch, { config }).projectionCount,
  );
  expect(counts).toEqual([2, 4, 2]);
});

it("takes a directory's word for where the contributions lie", () => {
  const words = event();
  const directory = new EventDirectory();
  directory.locate(words);
  const analyser = new EventAnalyser({ calibration: PLAIN });
  const energy = () => analyser.analyse(words, 0, words.length, 0, directory).energy;
  expect(energy()).toBe(800);
  directory.present &= ~(1 << 5);
  expect(energy()).toBe(0);
});

it('gives results that last, for each of many events', () => {
  const filter = new GammaFilter({ calibration: PLAIN });
  const results = [800, 10, 900].map((energy) => filter.judge(event({ energy })));
  expect(results.filter(({ kept }) => kept).map(({ energyMeV }) => energyMeV)).toEqual([200, 225]);
  expect(structuredClone(results[1])).toMatchObject({
    rejectedBy: 'TKR_LT_2_ELO',
    projections: [{ view: 'x', hits: [300, 300, 300, 300, 300, 300] }, { view: 'y' }],
  });
});

it('sums each layer over the towers, of one range or four', () => {
  const cal = [log(1), log(20, { tower: 9 }), log(300, { layer: 1 }), log(4000, { layer: 6 })];
  const energies = new LayerEnergies(PLAIN);
  for (const fourRange of [false, true]) {
    const readouts = (first: number[]) =>
      fourRange ? [first, ...Array(3).fill([1, 9, 1, 9])] : [first];
    const words = event({
      fourRange,
      cal: cal.map((one) => ({ ...one, readouts: readouts(one.readouts[0]) })),
    });
    const directory = new EventDirectory();
    directory.locate(words);
    expect([...energies.measure(words, directory)]).toEqual([21, 300, 0, 0, 0, 0, 4000, 0]);
  }
});

it('writes energies for people', () => {
  expect([3999, 4000, -4000, 5].map((leu) => formatEnergy(leu))).toEqual([
    '999.75 MeV',
    '1 GeV',
    '-1 GeV',
    '1.25 MeV',
  ]);
});

it('doubts the pedestals when over a third of the energies are negative', () => {
  const doubts = (...energies: (number | undefined)[]) => {
    const flow = new CutFlow();
    for (const energy of energies) flow.add({ state: 'passed', status: 0, energy });
    return pedestalsLookWrong(flow.totals());
  };
  expect([doubts(), doubts(-1, 1, 1), doubts(-1, 1, 0, undefined)]).toEqual([false, false, true]);
});

describe('flight2008', () => {
  const flight = { config: 'flight2008' } as const;

  it.each([0, CONDITION.periodic, CONDITION.solicited | CONDITION.external])(
    'rejects the conditions %i before all else',
    (conditions) => {
      expect(analyse({ conditions, tiles: ['000'] }, flight).toJSON()).toMatchObject({
        status: 0x8000_0000,
        kept: false,
        rejectedBy: 'NON_PHYSICS',
        energy: undefined,
        reason: 'Vetoed: no particle set off the trigger (NON_PHYSICS).',
      });
      expect(analyse({ conditions }).kept).toBe(true);
      expect(analyse({ conditions }, { config: { base: 'flight2008', mask: 0 } }).energy).toBe(800);
    },
  );

  it.each(['roi', 'tkr', 'calLo', 'calHi', 'cno'])(
    'analyses a periodic trigger with %s',
    (name) => {
      expect(analyse({ conditions: CONDITION.periodic | CONDITION[name] }, flight).kept).toBe(true);
    },
  );

  it('counts such events apart, and only if there are any', () => {
    const flow = new CutFlow();
    flow.add(analyse({ tkr: [] }, flight));
    expect(flow.totals().vetoes).not.toHaveProperty('NON_PHYSICS');
    flow.add(analyse({ conditions: 0 }, flight));
    expect(flow.merge(flow.totals()).totals()).toMatchObject({
      vetoes: { NON_PHYSICS: 2, ZBOTTOM: 2 },
      states: { vetoed: 4 },
    });
  });

  it('leaves four cuts out of the mask', () => {
    expect(analyse({ energy: 10 }, flight)).toMatchObject({ kept: true, status: 0x0000_810e });
  });

  it('has prescalers that expire on their first tick', () => {
    const states = (base: 'default' | 'flight2008') => {
      const filter = new GammaFilter({
        config: { base, prescale: { vetoes: { ZBOTTOM: 3 } } },
        calibration: PLAIN,
      });
      return [1, 2, 3, 4].map(() => filter.filter(event({ tkr: [] })).state[0]).join('');
    };
    expect([states('flight2008'), states('default')]).toEqual(['lvvl', 'vvlv']);
  });

  it('can have either switch turned off, which leaves no trace', () => {
    const off = {
      rejectNonPhysics: false,
      prescale: { firstTick: false },
      mask: 'default',
    } as const;
    expect(compileConfig({ base: 'flight2008', ...off })).toStrictEqual(compileConfig());
  });
});
