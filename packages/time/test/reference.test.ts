import { readFileSync } from 'node:fs';
import { hasReferenceData, referencePath } from '@glast/testing';
import { describe, expect, it } from 'vitest';
import * as time from '../src/index.js';

function rows(name: string) {
  const [header, ...lines] = readFileSync(referencePath(`time/${name}`), 'utf8')
    .trim()
    .split(/\r?\n/);
  const keys = header.split(',');
  return lines.map((line) => Object.fromEntries(line.split(',').map((cell, i) => [keys[i], cell])));
}

function timeOf(row: Record<string, string>) {
  const tone = (name: string) => ({
    seconds: Number(row[`${name}Secs`]),
    pulse: time.pulseRegister(Number(row[`${name}Index`]), Number(row[`${name}Ticks`])),
    flags: 0,
  });
  const pulse = time.pulseRegister(Number(row.ppsIndex), Number(row.ppsTicks));
  const tones = { current: tone('cur'), previous: tone('prv') };
  return time.eventTime(tones, pulse, Number(row.triggerTicks));
}

describe.runIf(hasReferenceData)('outside data', () => {
  it.each([
    ['met-utc.csv', 1034],
    ['leap-edges.csv', 16],
  ])('converts every row of %s both ways', (name, count) => {
    expect(rows(name)).toHaveLength(count);
    for (const { met, utc } of rows(name)) {
      expect(time.formatUtc(time.parseMissionTime(met))).toBe(utc);
      expect(time.parseUtc(utc)).toEqual(time.parseMissionTime(met));
    }
  });

  it("gives the ground software's times for the real instrument, bit for bit", () => {
    const events = rows('instrument-events.csv');
    expect(events).toHaveLength(14);
    for (const row of events) {
      const { seconds, ticks, rate } = timeOf(row);
      expect(seconds + ticks / rate).toBe(Number(row.groundMet));
    }
  });

  it('times the test-bed events to the nanosecond and flags the stale tones', () => {
    const events = rows('testbed-events.csv');
    expect(events.filter((row) => timeOf(row).stale)).toHaveLength(15);
    for (const row of events) {
      const at = timeOf(row);
      expect(at.stale).toBe(row.tonesConsistent === '0');
      if (!at.stale) expect(time.formatMissionTime(at, 9)).toBe(row.derivedMet);
      const byCounter = time.missionTime(159_139_827, 50 * (Number(row.elapsed) - 6_445_768));
      expect(Math.abs(time.secondsBetween(byCounter, at))).toBeLessThan(at.stale ? 1e-6 : 151e-9);
    }
  });
});
