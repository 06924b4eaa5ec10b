import type { FilterState } from '@glast/gfc';

/** What the gamma filter made of an event. A `FilterResult` of `@glast/gfc` is one. */
export interface Verdict {
  /** The event's fate. */
  readonly state: FilterState;
  /** The status word. */
  readonly status: number;
  /** The mask that it was analysed under. */
  readonly mask: number;
  /** The calorimeter's energy in LEU, if the filter got that far. */
  readonly energy: number | undefined;
}

export function isKept(state: FilterState): boolean {
  return state === 'passed' || state === 'leaked';
}
