import { readFileSync } from 'node:fs';
import { findGem, GEM_WORD, loadEvents } from '@glast/eds';
import { engineOf, FLIGHT_ENGINES, type PlanSource } from '@glast/efc';
import {
  CONFIGS,
  convertStatus,
  GammaFilter,
  shadowedTowers,
  STATUS,
  statusNames,
} from '@glast/gfc';
import { hasReferenceData, referencePath } from '@glast/testing';
import { describe, expect, it } from 'vitest';
import { readSettings } from '../src/files/index.js';
import { DGN_GEM, flightPlan, MIP_OFF_AXIS, MIP_STATUS, PlanRun } from '../src/index.js';
import { loadPlan } from '../src/node/index.js';

const path = (name: string) => referencePath(`flight/${name}`);
const lines = (name: string) => readFileSync(path(name), 'utf8').trim().split('\n');

function sample(name: string) {
  const events = loadEvents(readFileSync(path(`${name}.ldf`)));
  return lines(`${name}.jsonl`).map((line, index) => ({
    ...JSON.parse(line),
    words: events[index],
  }));
}

/** Each event of flight's sample with our results. Prescalers start afresh with each run. */
function answers(planOf: (era: string) => 'flight2008' | PlanSource) {
  let run: PlanRun;
  return sample('flight-results/simulated').map((event, index, all) => {
    if (event.run !== all[index - 1]?.run) run = new PlanRun(flightPlan(planOf(event.era)));
    return { ...event, ours: run.add(event.words).handlers };
  });
}

describe.skipIf(!hasReferenceData)("the compiled flight filters' answers", () => {
  it('have our gamma verdict on all 268 events', () => {
    const all = answers(() => 'flight2008');
    expect(all).toHaveLength(268);
    expect(all.map(({ ours }) => ours[0].state)).toEqual(
      all.map(({ gamma }) => (Number(gamma.status) >>> 31 ? 'vetoed' : 'passed')),
    );
  });

  it('have our whole gamma status word on 260, and differ in the tracks of 8', () => {
    const everyCut = new GammaFilter({ config: { base: 'flight2008', mask: 0 } });
    const differing = answers(() => 'flight2008').flatMap(({ index, era, gamma, ours, words }) => {
      // The early runs evaluated every cut, and then applied the mask.
      const rejected = ours[0].summary[0] & STATUS.VETOED;
      const status = era === 'late' ? ours[0].summary[0] : everyCut.filter(words).status | rejected;
      const bits = status ^ convertStatus(Number(gamma.status), gamma.layout, 'flight2007');
      return bits === 0 ? [] : [`${index} ${statusNames(bits).join(' ')}`];
    });
    expect(differing).toEqual([
      ...[0, 2].map((index) => `${index} TKR_SKIRT`),
      ...[14, 15, 16, 17, 192, 212].map((index) => `${index} TKR_EQ_1 TKR_GE_2`),
    ]);
  });

  it('count one track where ours has a piece in each of two towers', () => {
    const filter = new GammaFilter({ config: { mask: 0 } });
    for (const { words, gamma } of sample('flight-results/simulated').slice(14, 18)) {
      const pieces = filter.judge(words).projections.map(({ tower, view }) => tower + view);
      expect(pieces).toEqual(['6x', '6y', '10x', '10y']);
      expect(statusNames(Number(gamma.status))).toContain('TKR_EQ_1');
    }
  });

  it('have our diagnostic status and leaks on all 250 late events', () => {
    const late = answers(() => 'flight2008').filter(({ era }) => era === 'late');
    expect(late).toHaveLength(250);
    expect(late.map(({ ours }) => [ours[1].summary[0], ours[1].state])).toEqual(
      late.map(({ dgn }) => [
        Number(dgn.status),
        { 0x40: 'vetoed', 0x60: 'leaked' }[dgn.summaryByte],
      ]),
    );
  });

  it('have our MIP trigger cuts on all 268, and our reading of the calorimeter cut on all but 3', () => {
    const all = answers((era) => ({
      handlers: [{ filter: 'mip', config: era === 'late' ? { mask: 0x7800_0000 } : {} }],
    }));
    const differences = all.map(({ ours, mip }) => (ours[0].summary[0] ^ Number(mip.status)) >>> 0);
    expect(differences.filter((bits) => bits === 0)).toHaveLength(265);
    expect(differences.filter((bits) => bits !== 0)).toEqual(
      Array(3).fill(MIP_STATUS.VETOED + MIP_STATUS.LYR_COUNTS),
    );
  });

  it('have our engine and diagnostic status on the 12 orbit events', () => {
    const rows = lines('flight-results/orbit-2008.csv')
      .slice(1)
      .map((line) => line.split(',').map(Number));
    expect(rows).toHaveLength(12);
    for (const row of rows) {
      expect([engineOf(row[1]), 0x8000_0001 + DGN_GEM.classes[row[1]] * 0x8000]).toEqual([
        row[2],
        row.at(-1),
      ]);
    }
  });
});

describe.skipIf(!hasReferenceData)("the collaboration's dumps", () => {
  const dump = (name: string) =>
    readSettings(readFileSync(path(`flight-config/${name}.xml`)), { file: name }).value;

  it('equal the built-in configurations, and so share their keys', async () => {
    expect(dump('gamma_normal')).toEqual(CONFIGS.flight2008);
    expect(dump('dgn_gem').handlers[0].config).toEqual(DGN_GEM);
    expect(dump('mip_off_axis').handlers[0].config).toEqual(MIP_OFF_AXIS);
    expect(dump('TRG_GEM_GEM-nomSciOps_2HzPer')).toEqual(FLIGHT_ENGINES);
    const plan = await loadPlan({
      plan: 'flight2008',
      config: path('flight-config/gamma_normal.xml'),
    });
    expect(plan.setupOf('normal')).toEqual(flightPlan('flight2008').setupOf('normal'));
  });

  it.each(['hip_normal', 'TRG_ROI_GEM-roiShadow', 'TRG_GEM_DFT-nomSciOps_noCno_2HzPer'])(
    'refuse %s by name',
    (name) => {
      expect(() => dump(name)).toThrow(expect.objectContaining({ code: 'XFC_DUMP', file: name }));
    },
  );
});

describe.skipIf(!hasReferenceData)('the 26 events that the detector recorded', () => {
  const load = () => loadPlan({ plan: 'flight2008', calibration: path('cal/lat-2006.json') });

  it('keep the periodic one through the diagnostic filter', async () => {
    const run = new PlanRun(await load());
    const results = sample('real-events/ground-2007').map(({ words }) => run.add(words));
    expect(results).toHaveLength(26);
    expect(results[20]).toMatchObject({
      kept: true,
      engine: 3,
      handlers: [{ state: 'vetoed' }, { state: 'leaked' }],
    });
  });

  it("have the ground's energies under the measured constants", async () => {
    const filter = new GammaFilter({
      config: { mask: 0 },
      calibration: (await load()).calibration,
    });
    const events = sample('real-events/ground-2007');
    const ratios = events
      .filter(({ groundCalMeV }) => groundCalMeV > 20)
      .map(({ words, groundCalMeV }) => filter.judge(words).energyMeV / groundCalMeV);
    expect(ratios).toHaveLength(18);
    expect(ratios.reduce((sum, ratio) => sum + ratio) / 18).toBeCloseTo(1.007, 3);
    expect(ratios.filter((ratio) => Math.abs(ratio - 1) < 0.015)).toHaveLength(15);
    expect(filter.judge(events[20].words).energyMeV).toBe(10);
  });

  it("have the trigger's mask of shadowed towers that our rule gives", () => {
    for (const { words } of sample('real-events/ground-2007')) {
      const gem = findGem(words);
      expect(shadowedTowers(words, gem)).toBe(words[gem + GEM_WORD.tracker] >>> 16);
    }
  });
});
