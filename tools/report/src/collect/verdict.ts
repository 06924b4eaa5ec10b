import type { FilterState } from '@glast/gfc';

/**
 * What the gamma filter made of an event. A `FilterResult` of `@glast/gfc` is one.
 *
 * @group What a report shows
 */
export interface Verdict {
  /** The event's fate. */
  readonly state: FilterState;
  /** The status word. */
  readonly status: number;
  /** The mask that it was analysed under. */
  readonly mask: number;
  /** The calorimeter's energy in LEU, if the filter got that far. */
  readonly energy: number | undefined;
  /** Whether another handler kept the event, so that it counts as kept whatever its `state`. */
  readonly keptElsewhere?: boolean;
}

export function isKept(state: FilterState): boolean {
  return state === 'passed' || state === 'leaked';
}
