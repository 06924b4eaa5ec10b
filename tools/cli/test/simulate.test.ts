import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GammaFilter } from '@glast/gfc';
import { simulateEvents } from '@glast/sim';
import { scratchFolder } from '@glast/testing';
import { expect, it } from 'vitest';
import { glast } from './glast.js';

it('writes the same events to a file and to a pipe', () => {
  const cwd = scratchFolder();
  const words = 'simulate -n 2500 --seed 5 --diagnostics -o'.split(' ');
  const summary = JSON.parse(glast([...words, 'a.ebf', '--json'], { cwd }).stdout);
  const file = readFileSync(join(cwd, 'a.ebf'));
  expect(summary).toMatchObject({ events: 2500, bytes: file.length, seed: 5 });
  expect(glast([...words, '-']).bytes.equals(file)).toBe(true);
  expect(JSON.parse(glast(['events', 'a.ebf', '--json'], { cwd }).stdout)).toMatchObject({
    events: 2500,
    damaged: 0,
    diagnosticBlocks: 16 * 2500,
    fourRange: summary.kinds.ion,
  });
});

it.each([
  ['--mix muon -o a.ebf', /no kind "muon"/],
  ['-n 1.5 -o a.ebf', /whole number/],
  ['-o - --json', /leave out --json/],
])('refuses %s and writes nothing', (words, message) => {
  const cwd = scratchFolder();
  const { status, stderr } = glast(['simulate', ...words.split(' ')], { cwd });
  expect([status, readdirSync(cwd)]).toEqual([2, []]);
  expect(stderr).toMatch(message);
});

it('makes photons that mostly pass the filter, and charged particles that mostly do not', () => {
  const filter = new GammaFilter();
  const keptShare = (kind: string) =>
    [...simulateEvents(1000, { mix: { [kind]: 1 } })].filter(
      ({ words }) => filter.filter(words, 0, words.length).kept,
    ).length / 1000;
  expect(keptShare('photon')).toBeGreaterThan(0.65);
  expect(keptShare('proton')).toBeLessThan(0.03);
  expect(keptShare('electron')).toBeLessThan(0.03);
});
