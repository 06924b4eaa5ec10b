import { encodeEvent } from '@glast/eds';
import { EventAnalyser, GammaFilter, MASKS } from '@glast/gfc';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EventTally, RunCollector } from '../src/index.js';
import { log, observe, simulated } from './runs.js';

const EMPTY = encodeEvent({});
const SECOND = 20_000_000;
const passed = (energy = 0) => ({ state: 'passed', status: 0, mask: MASKS.default, energy });
const total = (bins, series = 'all') => bins.reduce((sum, bin) => sum + bin[series], 0);

function timelineOf(ticks: number[]) {
  const collector = new RunCollector();
  for (const tick of ticks) collector.add(EMPTY, 0, EMPTY.length, passed(), tick);
  return collector.observations().timeline;
}

const steady = (count: number, gap: number, first = 0) =>
  Array.from({ length: count }, (_, index) => first + index * gap);

describe('the spectrum', () => {
  it('has six bins a decade from 1 MeV, and counts the rest apart', () => {
    const collector = new RunCollector();
    for (const energy of [-9, 0, 3, 4, 39, 40, 4000]) {
      collector.add(EMPTY, 0, EMPTY.length, passed(energy), 0);
    }
    const { bins, under, sampling } = collector.observations().spectrum;
    expect(bins.flatMap(({ all }, bin) => (all ? [bin] : []))).toEqual([0, 5, 6, 18]);
    expect(bins[18].from).toBe(1000);
    expect({ under, sampling }).toEqual({ under: { all: 3, kept: 3 }, sampling: 1 });
  });

  it('holds the energies that the filter never needed', () => {
    const events = simulated(2000);
    const analyser = new EventAnalyser({ config: { mask: 0 } });
    const energies = events.map(({ words }) => analyser.analyse(words).energyMeV);
    const { observations, cutFlow } = observe(events);
    const { bins, under } = observations.spectrum;
    expect(cutFlow.vetoes.NOCALLO_FILTER_TILE).toBeGreaterThan(500);
    expect(bins.map(({ all }) => all)).toEqual(
      bins.map(({ from, to }) => energies.filter((mev) => mev >= from && mev < to).length),
    );
    expect(total(bins) + under.all).toBe(2000);
    expect(total(bins, 'kept') + under.kept).toBe(cutFlow.kept);
  });

  it('estimates them in a long run, and says so', () => {
    const words = encodeEvent({ gem: { tiles: ['022'] }, cal: [log(0, 0, 0, 410)] });
    const result = new GammaFilter().filter(words);
    expect(result.energy).toBeUndefined();
    const collector = new RunCollector();
    for (let index = 0; index < 80_000; index++) collector.add(words, 0, words.length, result, 0);
    const { bins, sampling } = collector.observations().spectrum;
    expect(sampling).toBe(31);
    // 50 MeV is in the bin from 46.4 MeV.
    expect(bins).toHaveLength(11);
    expect(80_000 - bins[10].all).toBeLessThan(sampling);
    expect(bins[10].all).toBeLessThanOrEqual(80_000);
  });
});

describe('the timeline', () => {
  it('widens its bins as the run grows', () => {
    const { bins, seconds, jumps } = timelineOf(steady(100_001, SECOND / 1000, 123_456_789_012));
    expect({ seconds, jumps, length: bins.length }).toEqual({
      seconds: 100,
      jumps: 0,
      length: 100,
    });
    expect(bins[57]).toEqual({ from: 57, to: 58, all: 1000, kept: 1000 });
  });

  it.each([
    ['back', 0],
    ['ahead', 100 * SECOND],
  ])('closes up a clock that jumps %s', (_, restart) => {
    const timeline = timelineOf([...steady(10, 20_000), ...steady(991, 20_000, restart)]);
    expect(timeline).toMatchObject({ seconds: 1, jumps: 1 });
  });

  it('follows a rate that drops for good', () => {
    const { seconds, jumps } = timelineOf([...steady(500, 2000), ...steady(500, SECOND, SECOND)]);
    expect(jumps).toBeLessThan(5);
    expect(seconds).toBeGreaterThan(495);
  });

  it('has no bins if no time passed', () => {
    expect(timelineOf([7, 7, 7])).toEqual({ bins: [], seconds: 0, jumps: 0 });
  });

  it('counts every event once in adjoining bins, whatever the clock does', () => {
    const gap = fc.oneof(
      fc.nat(50_000),
      fc.integer(),
      fc.nat(2 ** 20).map((n) => n * 2 ** 25),
    );
    fc.assert(
      fc.property(fc.array(gap, { size: 'large' }), (gaps) => {
        let clock = 0;
        const { bins, seconds } = timelineOf([0, 1, ...gaps.map((step) => (clock += step))]);
        expect(total(bins)).toBe(gaps.length + 2);
        expect([...bins.map(({ from }) => from), seconds]).toEqual([
          0,
          ...bins.map(({ to }) => to),
        ]);
        expect(bins.every(({ from, to }) => to > from)).toBe(true);
      }),
    );
  });
});

describe('the sample', () => {
  const events = simulated(4000);
  const { observations, cutFlow } = observe(events);

  it('has up to three events of every veto, and some that were kept', () => {
    const filter = new GammaFilter();
    const fates = observations.sample.map(({ words }) => filter.filter(words).veto?.name ?? 'kept');
    const count = (name) => fates.filter((fate) => fate === name).length;
    for (const [name, lost] of Object.entries(cutFlow.vetoes)) {
      expect(count(name), name).toBe(Math.min(3, lost));
    }
    expect(count('kept')).toBeGreaterThan(12);
    expect(count('kept')).toBeLessThanOrEqual(30);
  });

  it('is copied from all through the run', () => {
    const { sample } = observations;
    for (const { words, index } of sample) {
      expect(words).toEqual(events[index].words);
      expect(words.buffer).not.toBe(events[index].words.buffer);
    }
    const late = sample.filter(({ index }) => index >= 2000).length / sample.length;
    expect(late).toBeGreaterThan(0.25);
    expect(late).toBeLessThan(0.75);
  });

  it('tallies the true kinds', () => {
    const filter = new GammaFilter();
    const photons = events.filter(({ kind }) => kind === 0);
    const kept = photons.filter(({ words }) => filter.filter(words).kept).length;
    expect(observations.kinds[0]).toEqual({ kind: 'photon', all: photons.length, kept });
  });
});

describe('tallies', () => {
  const filter = new GammaFilter({ config: { prescale: { output: 3 } } });
  const kinds = ['a', 'b', 'c', 'd', 'e'];
  const events = simulated(600).map(({ words, kind }, at) => {
    const { state, status, mask, energy } = filter.filter(words);
    return { words, kind, verdict: { state, status, mask, energy, keptElsewhere: at % 50 === 0 } };
  });

  it('add up to the same observations however the run is shared out', () => {
    // The events lie on both sides of where energies begin to be estimated.
    const first = 49_700;
    const observed = (owners: number[], takeEvery: number) => {
      const tallies = [0, 1, 2].map(() => new EventTally({ kinds }));
      const parts = [];
      events.forEach(({ words, verdict, kind }, at) => {
        const tally = tallies[owners[at % owners.length]];
        tally.add(first + at, words, 0, words.length, verdict, kind);
        if (at % takeEvery === 0) parts.push(tally.take());
      });
      const collector = new RunCollector({ kinds });
      parts.push(...tallies.map((tally) => tally.take()));
      for (const part of parts.reverse()) collector.merge(structuredClone(part));
      return collector.observations();
    };
    const whole = observed([0], Infinity);
    expect(whole.spectrum.sampling).toBe(31);
    fc.assert(
      fc.property(fc.array(fc.nat(2), { minLength: 1 }), fc.nat(99), (owners, gap) => {
        expect(observed(owners, gap + 1)).toEqual(whole);
      }),
      { numRuns: 8 },
    );
  });

  it('and times together give what the collector gives alone', () => {
    const [alone, helped] = [new RunCollector({ kinds }), new RunCollector({ kinds })];
    const tally = new EventTally({ kinds });
    let kept = 0;
    events.forEach(({ words, verdict, kind }, at) => {
      const isKept = verdict.keptElsewhere || ['passed', 'leaked'].includes(verdict.state);
      kept += +isKept;
      alone.add(words, 0, words.length, verdict, 1000 * at, kind);
      if (at === 300) alone.observations();
      tally.add(at, words, 0, words.length, verdict, kind);
      helped.addTime(1000 * at, isKept);
    });
    helped.merge(tally.take());
    const observations = helped.observations();
    expect(observations).toEqual(alone.observations());
    expect(total(observations.kinds, 'kept')).toBe(kept);
    expect(observations.sample.filter((event) => event.keptElsewhere).length).toBeGreaterThan(2);
  });
});
