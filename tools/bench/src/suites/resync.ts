import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { referenceFile, target } from '../harness.js';
import { DAMAGES, frozen, type Outcome, seeded, splitFrames, tryDamage } from '../damage-trials.js';

/** Trials of each damage on each file; set the variables for a longer run, or for other trials. */
const TRIALS = Number(process.env.GLAST_TRIALS ?? 125);
const SEED = Number(process.env.GLAST_SEED ?? 1);

const folder = referenceFile('ccsds');
if (folder) {
  const missions = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('packets.expected.json'))
    .sort()
    .map((name) => {
      const { file, prefixBytes } = JSON.parse(readFileSync(join(folder, name), 'utf8')) as {
        file: string;
        prefixBytes: number;
      };
      return splitFrames(readFileSync(join(folder, name, '..', file)), prefixBytes);
    });
  console.log(
    `\nResynchronisation: ${TRIALS} trials of each damage on each of ${missions.length} mission files`,
  );
  printRow('', ['trials', 'lost any', 'lost > 2', 'most lost', 'invented', 'unseen']);
  const all: Outcome[] = [];
  for (const [counts, streams] of [
    ['', missions],
    [', counts frozen', missions.map(frozen)],
  ] as const) {
    for (const [name, damage] of Object.entries(DAMAGES)) {
      const random = seeded(SEED);
      const outcomes = streams.flatMap((stream) =>
        Array.from({ length: TRIALS }, () => tryDamage(stream, damage, random)),
      );
      printRow(name + counts, tally(outcomes));
      for (const outcome of outcomes) all.push(outcome);
    }
  }
  const [trials, , bad, most] = tally(all);
  target('trials in 1,000 that lose more than 2 sound packets', (1000 * bad) / trials, {
    atMost: 1,
  });
  target('most sound packets lost in a trial', most, { atMost: 8 });
}

function tally(outcomes: readonly Outcome[]): [number, number, number, number, number, number] {
  const count = (test: (outcome: Outcome) => boolean): number => outcomes.filter(test).length;
  return [
    outcomes.length,
    count(({ lost }) => lost > 0),
    count(({ lost }) => lost > 2),
    outcomes.reduce((most, { lost }) => Math.max(most, lost), 0),
    count(({ invented }) => invented > 0),
    count(({ faults }) => faults === 0),
  ];
}

function printRow(label: string, cells: readonly (string | number)[]): void {
  console.log(`  ${label.padEnd(36)}${cells.map((cell) => String(cell).padStart(10)).join('')}`);
}
