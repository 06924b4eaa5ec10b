import { LEU_PER_MEV, VETO_BITS } from '@glast/gfc';
import type { SampledEvent } from './observations.js';
import type { Verdict } from './verdict.js';

// A vetoed event's group is the status bit of its veto. The others take numbers that no veto has.
const ENERGY_BANDS = 5;
const LEAKED = ENERGY_BANDS;
const DROPPED = LEAKED + 1;
const GROUPS = 32;

const PLACES_PER_BAND = 6;
const PLACES_PER_VETO = 3;
const TICKETS = 2 ** 30;

interface Entry {
  readonly ticket: number;
  readonly event: SampledEvent;
}

/**
 * Holds a few events of each group, so that rare fates are seen beside common ones. Every event
 * draws a ticket from its index, and the lowest win: a fair sample, and the same one every time.
 */
export class Sampler {
  readonly #entries = Array.from({ length: GROUPS }, (): Entry[] => []);
  /** By group, the ticket to beat. */
  readonly #bars = new Int32Array(GROUPS).fill(TICKETS);

  /** Whether the event wins a place. In a run of n events, about log n do. */
  wants(index: number, verdict: Verdict): boolean {
    return ticketOf(index) < this.#bars[groupOf(verdict)]!;
  }

  add(event: SampledEvent, verdict: Verdict): void {
    const group = groupOf(verdict);
    const places = group < ENERGY_BANDS ? PLACES_PER_BAND : PLACES_PER_VETO;
    const entries = this.#entries[group]!;
    entries.push({ ticket: ticketOf(event.index), event });
    entries.sort((a, b) => a.ticket - b.ticket).splice(places);
    this.#bars[group] = entries[places - 1]?.ticket ?? TICKETS;
  }

  events(): SampledEvent[] {
    const events = this.#entries.flat().map(({ event }) => event);
    return events.sort((a, b) => a.index - b.index);
  }
}

function groupOf(verdict: Verdict): number {
  const { state } = verdict;
  if (state === 'vetoed') return 31 - Math.clz32(verdict.status & verdict.mask & VETO_BITS);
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
