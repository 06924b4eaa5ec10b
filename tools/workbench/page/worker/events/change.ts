import type { FilterConfig } from '@glast/gfc';

const GROUPS = ['acd', 'atf', 'zbottom', 'cal', 'tkr'] as const;
const ENERGY_LIMIT = /e(max|min|pass)$/i;

/** Which events a change of cuts can touch. The analysis of any other goes just as it went. */
export interface Reach {
  /** Those that had one of these status bits: a switch matters only once its cut is true. */
  readonly bits: number;
  /** Those with an energy in this range: a limit matters only to what it has moved past. */
  readonly low: number;
  readonly high: number;
}

/** Undefined if something other than switches and limits of energy has changed. */
export function reachOf(before: FilterConfig, now: FilterConfig): Reach | undefined {
  const rest = (config: FilterConfig): string =>
    JSON.stringify(config, (key, value: unknown) =>
      key === 'mask' || ENERGY_LIMIT.test(key) ? 0 : value,
    );
  if (rest(before) !== rest(now)) return undefined;
  const moved = GROUPS.flatMap((group) => {
    const [old, values] = [before, now].map((config) => Object.values(config[group]) as number[]);
    return values!.flatMap((value, at) => (value === old![at] ? [] : [value, old![at]!]));
  });
  return { bits: before.mask ^ now.mask, low: Math.min(...moved), high: Math.max(...moved) };
}
