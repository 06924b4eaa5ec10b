import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** One way of doing the work. It may return a promise, and should check its own result. */
export type Contender = () => unknown;

export interface Comparison {
  /** How much work one call does, in `unit`s. */
  readonly amount: number;
  readonly unit: string;
  /** Timed rounds, after one to warm up. Default 7. */
  readonly rounds?: number;
}

const repository = resolve(import.meta.dirname, '../../..');

/** The built `glast` command. */
export const glastCommand: string = resolve(repository, 'tools/cli/bin/glast.js');

/** The path of an outside test file. Says so and gives `undefined` if it is absent. */
export function referenceFile(name: string): string | undefined {
  const path = resolve(repository, process.env.GLAST_REFERENCE_DATA ?? '../shared/data', name);
  if (existsSync(path)) return path;
  console.log(`Skipped: ${name} is not at hand. Point GLAST_REFERENCE_DATA at its folder.`);
  return undefined;
}

/**
 * Times the contenders in turn, round after round, so that they share the machine's moods. Prints
 * and returns each one's rate, in units a second, in its best round.
 */
export async function compare<Name extends string>(
  title: string,
  { amount, unit, rounds = 7 }: Comparison,
  contenders: Record<Name, Contender>,
): Promise<Record<Name, number>> {
  const names = Object.keys(contenders) as Name[];
  const rates = Object.fromEntries(names.map((name) => [name, 0])) as Record<Name, number>;
  for (let round = 0; round <= rounds; round++) {
    for (const name of names) {
      const start = performance.now();
      await contenders[name]();
      const rate = (amount * 1000) / (performance.now() - start);
      if (round > 0) rates[name] = Math.max(rates[name], rate);
    }
  }
  console.log(`\n${title}`);
  const width = Math.max(...names.map((name) => name.length));
  for (const name of names) {
    console.log(`  ${name.padEnd(width)}  ${figure(rates[name]).padStart(13)} ${unit}/s`);
  }
  return rates;
}

/** Prints a measured value beside its target. */
export function target(
  label: string,
  value: number,
  bound: { readonly atLeast: number } | { readonly atMost: number },
): void {
  const [met, goal] =
    'atLeast' in bound
      ? [value >= bound.atLeast, `at least ${bound.atLeast}`]
      : [value <= bound.atMost, `at most ${bound.atMost}`];
  console.log(`  → ${label}: ${figure(value)} (${goal}: ${met ? 'met' : 'MISSED'})`);
}

function figure(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}
