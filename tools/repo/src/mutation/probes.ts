/** What the mutated code asks and tells as it runs. */
export interface Probes {
  /** The number of the mutant that is switched on, or `NO_MUTANT`. */
  active: number;
  /** If given, it gets a 1 for each mutant whose place is passed. */
  readonly reached?: Uint8Array;
  /** Called in every block, and so in every turn of a loop, which it can end by throwing. */
  readonly step: () => true;
}

export const NO_MUTANT = -1;

/** What rewritten code needs in its scope, given the `$probes`. */
export const PROBES_PRELUDE = 'const { reached: $reached, step: $step } = $probes;';

const SWITCH = /stryMutAct_9fa48\("(\d+)"\)/g;
const COUNTER = /stryCov_9fa48\(("[\d", ]+)\)/g;
const LOOP_OR_BLOCK = /^\s*stryCov|\b(for|while) \(/;

/** Replaces Stryker's probes, which cost many times more than the code between them. */
export function rewriteProbes(source: string): string {
  return source.replace(/^.*stry.*$/gm, (line) => {
    const step = LOOP_OR_BLOCK.test(line) ? ', $step()' : '';
    return line
      .replace(SWITCH, (_, mutant: string) => `($probes.active === ${mutant} && $step())`)
      .replace(COUNTER, (_, mutants: string) => {
        return `($reached && (${mutants.replace(/"(\d+)"/g, '$$reached[$1] = 1')})${step})`;
      });
  });
}

/** One more than the highest mutant number in rewritten code. */
export function countMutants(code: string): number {
  const places = [...code.matchAll(/\$reached\[(\d+)\]/g)];
  return places.reduce((count, [, mutant]) => Math.max(count, Number(mutant) + 1), 0);
}
