import { readFileSync } from 'node:fs';
import { decodeEvent } from '@glast/eds';
import { loadEventFile } from '@glast/eds/node';
import { hasReferenceData, referencePath } from '@glast/testing';
import { beforeAll, describe, expect, it } from 'vitest';
import {
  convertStatus,
  EventAnalyser,
  type FilterResult,
  formatStatus,
  GammaFilter,
  logEnergies,
  MASKS,
  STAGE,
} from '../src/index.js';
import { findPlainly } from './plain-finder.js';

/** The bits that the 2004 word and the flight word share. */
const SHARED_BITS = 0xffff_83ed;

function readLines(name: string) {
  const lines = readFileSync(referencePath(name), 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}

describe.runIf(hasReferenceData)('against the original C filter, on 3,000 synthetic events', () => {
  let events: Uint32Array[];
  let expected: ReturnType<typeof readLines>;

  beforeAll(async () => {
    events = await loadEventFile(referencePath('filter/events.ebf'));
    expected = readLines('filter/expected.jsonl');
    expect(events).toHaveLength(3000);
  });

  function run<Value>(config: object | 'legacy2004', pick: (result: FilterResult) => Value) {
    const filter = new GammaFilter({ config });
    return events.map((event) => pick(filter.filter(event)));
  }

  it('gives the same status with the default vetoes', () => {
    expect(run({}, ({ status }) => formatStatus(status))).toEqual(
      expected.map((line) => line.statusDefault),
    );
  });

  it('gives the same status, energy and count of projections with all cuts', () => {
    expect(
      run({ mask: 0 }, (result) => [
        formatStatus(result.status),
        result.energy,
        result.projectionCount,
      ]),
    ).toEqual(expected.map((line) => [line.statusAll, line.energy, line.projections]));
  });

  it('finds the same hits', () => {
    const lines = readLines('filter/projections.jsonl');
    const found = run({ mask: 0 }, (result) =>
      result.projections().map(({ tower, view, topLayer, hits }) => [tower, view, topLayer, hits]),
    );
    expect(found.slice(0, 400)).toEqual(lines.map((line) => line.projections));
  });

  it.each([
    ['status2004Default', MASKS.legacy2004],
    ['status2004All', MASKS.allCuts],
  ])('reproduces %s', (key, mask) => {
    expect(run({ base: 'legacy2004', mask }, ({ status }) => status & SHARED_BITS)).toEqual(
      expected.map(
        (line) => convertStatus(Number(line[key]), 'legacy2004', 'flight2007') & SHARED_BITS,
      ),
    );
  });

  it('stops at the same tower as in 2004', () => {
    expect(run({ base: 'legacy2004', mask: 0 }, (result) => result.projectionCount)).toEqual(
      expected.map((line) => line.projections2004),
    );
  });

  it('gets through the same stages as in 2004, and nominates towers in the same events', () => {
    // The 2004 code left its last stage unmarked when it had no tower to search.
    const early = run('legacy2004', ({ stages }) => (stages & ~STAGE.TKR) >>> 24);
    expect(early).toEqual(expected.map((line) => Number(line.status2004Default) & 0xf));
    const nominating = run(
      { base: 'legacy2004', mask: 0 },
      (result) => result.nominatedTowers !== 0,
    );
    expect(nominating).toEqual(expected.map((line) => (Number(line.status2004All) & 0x300) !== 0));
  });

  it('gives the same energy from a table of every log, and log by log', () => {
    const calibration = {
      base: 'july2004',
      ends: [{ pedestalByRange: [510, 210, 510, 210], gainByRange: [143, 1033, 10_087, 81_235] }],
    } as const;
    const analyser = new EventAnalyser({ config: { mask: 0 }, calibration });
    const energies = expected.map((line) => line.energy);
    expect(events.map((event) => analyser.analyse(event).energy)).toEqual(energies);
    expect(
      events.map((event) => logEnergies(event).reduce((sum, log) => sum + log.energy, 0)),
    ).toEqual(energies);
  });
});

describe.runIf(hasReferenceData)("the collaboration's simulated events", () => {
  it('have no contribution in error, and the busiest have the tracks of the plain finder', async () => {
    const analyser = new EventAnalyser({ config: { mask: ['ERR_CTB'] }, calibration: 'july2004' });
    const events = await loadEventFile(referencePath('ebf/events.lpa.gz'));
    expect(events.filter((event) => analyser.analyse(event).kept)).toHaveLength(1135);

    const busiest = events.filter((event) => analyser.analyse(event).projectionCount > 100);
    expect(busiest).toHaveLength(20);
    for (const event of busiest) {
      const found = analyser.analyse(event).projections();
      for (const tower of new Set(found.map((each) => each.tower))) {
        const hits = decodeEvent(event).tkr.filter((each) => each.tower === tower);
        expect(found.filter((each) => each.tower === tower)).toMatchObject([
          ...findPlainly(hits, 'x'),
          ...findPlainly(hits, 'y'),
        ]);
      }
    }
  });
});
