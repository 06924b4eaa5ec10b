import {
  acdElementNamed,
  CONDITION,
  decodeEvent,
  type EventFrame,
  EventParser,
  findFault,
  GEOMETRY,
  type LatEvent,
  stripPosition,
  TICKS_PER_SECOND,
} from '@glast/eds';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  parseMix,
  readTruth,
  readTruthKind,
  simulateEvents,
  simulateFile,
  type SimulationOptions,
  Simulator,
  type Truth,
  TRUTH_KINDS,
  truthWords,
} from '../src/index.js';

const EVEN_MIX = Object.fromEntries(TRUTH_KINDS.map((kind) => [kind, 1]));

function sample(count: number, options?: SimulationOptions) {
  return Array.from(simulateEvents(count, options), ({ words, truth }) => ({
    ...decodeEvent(words),
    truth,
  }));
}

const fileOf = (count: number, options?: SimulationOptions) =>
  Buffer.concat(Array.from(simulateFile(count, options), (chunk) => chunk.slice()));
const share = <T>(all: T[], test: (item: T) => unknown) => all.filter(test).length / all.length;
const median = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1];
const maskOf = (bits: number[]) => bits.reduce((mask, bit) => mask | (1 << bit), 0);

/** In MeV, by the nominal constants. */
function logEnergy({ readouts: [[rangeA, adcA, rangeB, adcB]] }: LatEvent['cal'][0]) {
  const end = (range: number, adc: number) =>
    ((adc - [510, 210, 510, 210][range]) * [143, 1033, 10087, 81235][range]) / 4096;
  return (end(rangeA, adcA) + end(rangeB, adcB)) / 2;
}

describe('any seed', () => {
  const seed = fc.maxSafeNat();

  it('gives the same bytes again, and other bytes than the next', () => {
    fc.assert(
      fc.property(seed, (seed) => {
        expect(fileOf(5, { seed }).equals(fileOf(5, { seed }))).toBe(true);
        const other = seed > 2 ** 32 ? seed - 2 ** 32 : seed + 1;
        expect(fileOf(5, { seed }).equals(fileOf(5, { seed: other }))).toBe(false);
      }),
      { numRuns: 20 },
    );
  });

  it('gives sound events', () => {
    fc.assert(
      fc.property(seed, fc.boolean(), (seed, diagnostics) => {
        const events = [...simulateEvents(300, { seed, diagnostics, mix: EVEN_MIX })];
        expect(events.flatMap(({ words }) => findFault(words) ?? [])).toEqual([]);
      }),
      { numRuns: 20 },
    );
  });
});

describe('the GEM', () => {
  it('agrees with the hits', () => {
    sample(600, { mix: EVEN_MIX }).forEach(({ sequence, gem, tkr, cal, acd, truth }, index) => {
      const planes = new Set(tkr.map(({ tower, view, layer }) => `${tower}${view}${layer}`));
      const inARow = tkr.filter(({ tower, layer }) =>
        [...'xy'].every((view) => [0, 1, 2].every((up) => planes.has(tower + view + (layer + up)))),
      );
      const over = (energy: number) =>
        maskOf(cal.filter((log) => logEnergy(log) > energy).map(({ tower }) => tower));
      const { roi, calLo, calHi, cno, conditions } = gem!;
      expect([sequence, gem!.tkr]).toEqual([index, maskOf(inARow.map(({ tower }) => tower))]);
      expect(gem!.tiles).toEqual([...new Set(acd.flatMap((hit) => (hit.veto ? hit.tile : [])))]);
      // The readout is noisy, so a log at a threshold may fall on either side.
      expect([calLo & ~over(95), over(105) & ~calLo]).toEqual([0, 0]);
      expect([calHi & ~over(950), over(1050) & ~calHi]).toEqual([0, 0]);
      const causes = [roi & gem!.tkr, gem!.tkr, calLo, calHi, cno, truth.kind === 'noise'];
      expect(conditions).toBe(maskOf(causes.flatMap((cause, bit) => (cause ? bit : []))));
      expect(conditions).not.toBe(0);
    });
  });

  it('has each tile shadow the towers next to it', () => {
    const protons = sample(2500, { mix: { proton: 1 } });
    const shadows = new Map(protons.map(({ gem }) => [gem!.tiles.join(), gem!.roi]));
    const expected = [[0], [1, 2, 5, 6], [0, 4], [14, 15]].map(maskOf);
    expect(['000', '012', '101', '413'].map((tile) => shadows.get(tile))).toEqual(expected);
    const lowRows = [...shadows].filter(([tiles]) => /^[1-4][23]\d$/.test(tiles));
    expect(new Set(lowRows.map(([, towers]) => towers))).toEqual(new Set([0]));
  });

  it('keeps time at the rate asked for, with dead time', () => {
    const gems = sample(3000, { rate: 500, mix: { noise: 1 } }).map(({ gem }) => gem!);
    const ticks = gems.map(
      (gem) => gem.ppsSeconds * TICKS_PER_SECOND + ((gem.triggerTime - gem.ppsTime) & 0x1ff_ffff),
    );
    const gaps = ticks.slice(1).map((time, index) => time - ticks[index]);
    expect(Math.min(...gaps)).toBeGreaterThan(530);
    expect(ticks.at(-1)! / TICKS_PER_SECOND / 6).toBeCloseTo(1, 1);
    expect(gems.at(-1)!.livetime).toBe((ticks.at(-1)! - 530 * 3000) % 2 ** 24);
    expect(gems.at(-1)!.discarded).toBeGreaterThan(20);
  });
});

describe('the particles', () => {
  it('photons leave strips along their path, from the conversion down, and most of their energy', () => {
    const photons = sample(1500, { mix: { photon: 1 } });
    const hard = photons.filter(({ truth }) => truth.energy > 1000);
    const misses = hard.flatMap(({ tkr, truth }) =>
      tkr.map(({ tower, view, layer, strips }) => {
        const fall = truth.z - GEOMETRY.layerZ[view][layer];
        const path = view === 'x' ? truth.x + truth.slopeX * fall : truth.y + truth.slopeY * fall;
        const positions = strips.map((strip) => stripPosition(tower, view === 'x' ? 0 : 1, strip));
        return fall < 0 ? Infinity : Math.min(...positions.map((at) => Math.abs(at - path)));
      }),
    );
    expect(median(misses)).toBeLessThan(1);
    expect(share(misses, (miss) => miss === Infinity)).toBeLessThan(0.1);
    const seen = hard.map(
      ({ cal, truth }) => cal.reduce((sum, log) => sum + logEnergy(log), 0) / truth.energy,
    );
    expect(median(seen)).toBeGreaterThan(0.4);
    expect(median(seen)).toBeLessThan(1);
    const soft = photons.filter(({ truth }) => truth.energy < 200);
    const splashed = ({ acd }: LatEvent) => acd.length > 0;
    expect(share(hard, splashed)).toBeGreaterThan(share(soft, splashed) + 0.2);
    expect(share(photons, ({ gem }) => gem!.tiles.length === 0)).toBeGreaterThan(0.7);
  });

  it('protons strike the top tile that lies on their path', () => {
    const atTop = ({ x, y, z, slopeX, slopeY }: Truth) =>
      [x, y].map((at, view) => at + [slopeX, slopeY][view] * (z - GEOMETRY.acdTopZ));
    const fromAbove = sample(500, { mix: { proton: 1 } }).filter(({ truth }) =>
      atTop(truth).every((at) => Math.abs(at) < 830),
    );
    const struck = share(fromAbove, ({ truth, gem }) => {
      const [x, y] = atTop(truth);
      const { x: columns, y: rows } = GEOMETRY.acdTopEdges;
      const [row, column] = [
        rows.findLastIndex((at) => at <= y),
        columns.findLastIndex((at) => at <= x),
      ];
      return gem!.tiles.includes(`0${row}${column}`);
    });
    expect(struck).toBeGreaterThan(0.98);
  });

  it('ions fire the heavy-ion trigger on their own cables, and are read in four ranges', () => {
    const ions = sample(200, { mix: { ion: 1 } });
    expect(share(ions, ({ gem }) => gem!.conditions & CONDITION.cno)).toBeGreaterThan(0.95);
    for (const { gem, acd, cal } of ions) {
      const cables = maskOf(acd.map(({ tile, pmt }) => acdElementNamed(tile)![pmt].cable));
      expect(gem!.cno & ~cables).toBe(0);
      expect(
        cal.every(({ readouts }) => new Set(readouts.map(([range]) => range)).size === 4),
      ).toBe(true);
    }
  });

  it('come in the shares asked for', () => {
    const simulator = new Simulator({ mix: parseMix(' Photon=1; noise = 3,') });
    for (let count = 0; count < 2000; count++) simulator.next();
    expect(simulator.counts).toMatchObject({ proton: 0, electron: 0, ion: 0 });
    expect(simulator.counts.photon / 2000).toBeCloseTo(0.25, 1);
  });
});

it('writes diagnostic blocks that agree with the hits, and change nothing else', () => {
  const plain = sample(100, { mix: EVEN_MIX });
  sample(100, { mix: EVEN_MIX, diagnostics: true }).forEach(({ diagnostics, ...event }, index) => {
    expect(event).toEqual(plain[index]);
    const logs = diagnostics!.flatMap(({ cal }) => cal.map(({ positive }) => positive.accepts));
    const requests = diagnostics!.flatMap(({ tkr }) => tkr);
    for (const { tower, layer, column } of event.cal) logs[8 * tower + layer] ^= 1 << column;
    for (const { tower, view, layer, end } of event.tkr) {
      const cable = (view === 'y' ? 4 : 0) + (end === 'hi' ? 2 : 0) + (layer % 2 ? 0 : 1);
      requests[8 * tower + cable] ^= 1 << (layer >> 1);
    }
    expect([...logs, ...requests]).toEqual(Array(256).fill(0));
  });
});

describe('the truth', () => {
  it('survives in a file', () => {
    const read: unknown[] = [];
    const onEvent = (frame: EventFrame) => read.push(readTruth(frame));
    const parser = new EventParser({ onEvent });
    for (const chunk of simulateFile(1500, { seed: 3 })) parser.push(chunk);
    parser.end();
    expect(read).toEqual(Array.from(simulateEvents(1500, { seed: 3 }), ({ truth }) => truth));
  });

  it('is read as version 1 stored it', () => {
    const frozen = [0x47530102, 0x42c80000, 0x3f800000, 0xc0000000, 0x43c80000, 0x3f000000, 0];
    const truth = {
      kind: 'electron',
      energy: 100,
      x: 1,
      y: -2,
      z: 400,
      slopeX: 0.5,
      slopeY: 0,
    } as const;
    expect(readTruth({ scratchWord: (index) => frozen[index] })).toEqual(truth);
    expect([...truthWords(truth)]).toEqual(frozen);
  });

  it.each([0, 2, 0x47530105, 0x475300ff, 0x11111111])('is absent under the word %i', (word) => {
    expect(readTruthKind({ scratchWord: () => word })).toBeUndefined();
  });
});

it.each([
  [() => parseMix('muon=1'), /no kind "muon". Choose from photon, proton/],
  [() => parseMix('__proto__=1'), /no kind "__proto__"/],
  [() => parseMix('photon=-1'), /weight of photon/],
  [() => parseMix('photon='), /weight of photon/],
  [() => parseMix('ion,ion'), /twice/],
  [() => parseMix(''), /above 0/],
  [() => new Simulator({ seed: 0.5 }), /seed must be a whole number/],
  [() => new Simulator({ rate: 0 }), /rate must be from 1/],
  [() => [...simulateFile(NaN)], /count must be/],
])('refuses bad option %#', (attempt, message) => {
  expect(attempt).toThrow(message);
});
