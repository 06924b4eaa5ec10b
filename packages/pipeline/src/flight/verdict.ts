import { HANDLER_STATES, type HandledEvent } from '@glast/efc';
import { type FilterState, gammaResultOf } from '@glast/gfc';

/**
 * An event's fate, with the gamma filter's part in it. In a mode without that filter, it has ignored
 * the event.
 *
 * @group Watching a run
 */
export interface EventVerdict {
  /** Whether any handler accepted it. */
  readonly kept: boolean;
  /** What the gamma filter made of it. */
  readonly state: FilterState;
  /** The gamma filter's status word. */
  readonly status: number;
  /** The mask that it was analysed under. */
  readonly mask: number;
  /** The calorimeter's energy in LEU, if the filter got that far. */
  readonly energy: number | undefined;
}

export type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

export const NO_VERDICT: EventVerdict = {
  kept: false,
  state: 'ignored',
  status: 0,
  mask: 0,
  energy: undefined,
};

const KEPT = 0x100;
const HAS_ENERGY = 0x200;

export function noteVerdict(
  target: Writable<EventVerdict>,
  event: HandledEvent,
  kept: boolean,
): void {
  const { state, status, mask, energy } = gammaResultOf(event) ?? NO_VERDICT;
  target.kept = kept;
  target.state = state;
  target.status = status;
  target.mask = mask;
  target.energy = energy;
}

/** Writes four words. */
export function saveVerdict(verdict: EventVerdict, words: Uint32Array, at: number): void {
  const { kept, state, status, mask, energy } = verdict;
  const flags = (kept ? KEPT : 0) | (energy === undefined ? 0 : HAS_ENERGY);
  words[at] = flags | HANDLER_STATES.indexOf(state);
  words[at + 1] = status;
  words[at + 2] = mask;
  words[at + 3] = energy ?? 0;
}

export function restoreVerdict(
  target: Writable<EventVerdict>,
  words: Uint32Array,
  at: number,
): void {
  const flags = words[at]!;
  target.kept = (flags & KEPT) !== 0;
  target.state = HANDLER_STATES[flags & 0xff]!;
  target.status = words[at + 1]!;
  target.mask = words[at + 2]!;
  target.energy = flags & HAS_ENERGY ? words[at + 3]! | 0 : undefined;
}
