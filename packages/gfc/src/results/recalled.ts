import type { HandledEvent, Projection } from '@glast/efc';
import { MANY_PROJECTIONS } from '../tracks/records.js';
import { Findings } from './findings.js';
import type { FilterResult } from './result.js';

/** The words that carry an analysis to another thread: the status, the rest, and the energy. */
export const FINDING_WORDS = 3;
/** A cut flow needs no more of the energy than its sign, which is in the second. */
export const DECIDING_WORDS = 2;

// That has these beside the stages. The count stops at `MANY_PROJECTIONS`.
const PROJECTION_COUNT = 0xff;
const [POSITIVE, NEGATIVE] = [0x100, 0x200];

/** What the cuts found besides the status. */
interface Found extends Pick<Findings, 'stages' | 'list'> {
  readonly energy: number | undefined;
}

export function saveFindings(status: number, found: Found, target: Uint32Array, at: number): void {
  const energy = found.stages === 0 ? 0 : found.energy!;
  const sign = (energy > 0 ? POSITIVE : 0) | (energy < 0 ? NEGATIVE : 0);
  target[at] = status;
  target[at + 1] = found.stages | sign | Math.min(found.list.count, MANY_PROJECTIONS);
  target[at + 2] = energy;
}

/** A result made from those words. They hold no tracks, which are found again, once, if asked for. */
export class RecalledFindings extends Findings {
  readonly #analyse: (event: HandledEvent) => FilterResult;
  #event: HandledEvent | undefined;
  #full: FilterResult | undefined;

  constructor(analyse: (event: HandledEvent) => FilterResult) {
    super();
    this.#analyse = analyse;
  }

  recall(event: HandledEvent, source: Uint32Array, at: number): this {
    const rest = source[at + 1]! | 0;
    this.#event = event;
    this.#full = undefined;
    this.signedStatus = source[at]! | 0;
    this.stages = rest & ~(POSITIVE | NEGATIVE | PROJECTION_COUNT);
    this.energy = this.stages === 0 ? undefined : source[at + 2]! | 0;
    this.list.count = rest & PROJECTION_COUNT;
    return this;
  }

  override get nominatedTowers(): number {
    return this.stages === 0 ? 0 : this.#inFull().nominatedTowers;
  }

  override get projectionCount(): number {
    return this.list.count < MANY_PROJECTIONS ? this.list.count : this.#inFull().projectionCount;
  }

  override projections(): Projection[] {
    return this.list.count === 0 ? [] : this.#inFull().projections();
  }

  #inFull(): FilterResult {
    return (this.#full ??= this.#analyse(this.#event!));
  }
}
