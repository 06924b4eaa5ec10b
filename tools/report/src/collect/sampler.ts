import { LEU_PER_MEV, VETO_BITS } from '@glast/gfc';
import type { SampledEvent } from './observations.js';
import { isKept, type Verdict } from './verdict.js';

// A vetoed event's group is the status bit of its veto. The others take numbers that no veto has.
const ENERGY_BANDS = 5;
const LEAKED = ENERGY_BANDS;
const DROPPED = LEAKED + 1;
const KEPT_ELSEWHERE = DROPPED + 1;
const NON_PHYSICS = KEPT_ELSEWHERE + 1;
const GROUPS = 32;

const PLACES_PER_BAND = 6;
const PLACES_PER_VETO = 3;
const TICKETS = 2 ** 30;

/**
 * Holds a few events of each group, so that rare fates are seen beside common ones. Every event
 * draws a ticket from its index, and the lowest win: a fair sample, and the same one in any order.
 */
export class Sampler {
  readonly #groups = Array.from({ length: GROUPS }, (): SampledEvent[] => []);
  /** By group, the ticket to match or beat. */
  readonly #bars = new Int32Array(GROUPS).fill(TICKETS);
  readonly #taken = new WeakSet<SampledEvent>();

  /** Whether the event may win a place. In a run of n events, about log n do. */
  wants(group: number, index: number): boolean {
    return ticketOf(index) <= this.#bars[group]!;
  }

  add(group: number, event: SampledEvent): void {
    const places = group < ENERGY_BANDS ? PLACES_PER_BAND : PLACES_PER_VETO;
    const events = this.#groups[group]!;
    events.push(event);
    events.sort((a, b) => ticketOf(a.index) - ticketOf(b.index) || a.index - b.index);
    events.splice(places);
    if (events.length === places) this.#bars[group] = ticketOf(events.at(-1)!.index);
  }

  /** The events that have won a place since the last call, each with its group. */
  takeNewcomers(): [number, SampledEvent][] {
    const newcomers = this.#groups
      .flatMap((events, group) => events.map((event): [number, SampledEvent] => [group, event]))
      .filter(([, event]) => !this.#taken.has(event));
    for (const [, event] of newcomers) this.#taken.add(event);
    return newcomers;
  }

  events(): SampledEvent[] {
    return this.#groups.flat().sort((a, b) => a.index - b.index);
  }
}

export function groupOf(verdict: Verdict): number {
  const { state } = verdict;
  if (verdict.keptElsewhere && !isKept(state)) return KEPT_ELSEWHERE;
  if (state === 'vetoed') {
    const vetoes = verdict.status & verdict.mask & VETO_BITS;
    return vetoes === 0 ? NON_PHYSICS : 31 - Math.clz32(vetoes);
  }
  if (state !== 'passed') return state === 'leaked' ? LEAKED : DROPPED;
  const energy = verdict.energy ?? 0;
  let band = 0;
  for (let top = 10 * LEU_PER_MEV; energy >= top && band < ENERGY_BANDS - 1; top *= 10) band++;
  return band;
}

/** MurmurHash3's last step, cut to 30 bits. The offset keeps event 0 from always winning. */
function ticketOf(index: number): number {
  let hash = (index + 0x1e37_79b9) | 0;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85eb_ca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2_ae35);
  return (hash ^ (hash >>> 16)) >>> 2;
}
