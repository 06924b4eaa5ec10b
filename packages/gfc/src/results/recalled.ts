import type { HandledEvent, Projection } from '@glast/efc';
import { Findings } from './findings.js';
import type { FilterResult } from './result.js';

/** The words that carry an analysis to another thread: the status, the energy, and the rest. */
export const FINDING_WORDS = 3;

// The last word has these beside the stages.
const PROJECTION_COUNT = 0x00ff_ffff;
const HAS_ENERGY = 1 << 30;

export function saveFindings(result: Findings, target: Uint32Array, at: number): void {
  const { energy } = result;
  target[at] = result.signedStatus;
  target[at + 1] = energy ?? 0;
  target[at + 2] = (energy === undefined ? 0 : HAS_ENERGY) | result.stages | result.list.count;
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
    const rest = source[at + 2]! | 0;
    this.#event = event;
    this.#full = undefined;
    this.signedStatus = source[at]! | 0;
    this.energy = (rest & HAS_ENERGY) === 0 ? undefined : source[at + 1]! | 0;
    this.stages = rest & ~(HAS_ENERGY | PROJECTION_COUNT);
    this.list.count = rest & PROJECTION_COUNT;
    return this;
  }

  override get nominatedTowers(): number {
    return this.stages === 0 ? 0 : this.#inFull().nominatedTowers;
  }

  override projections(): Projection[] {
    return this.projectionCount === 0 ? [] : this.#inFull().projections();
  }

  #inFull(): FilterResult {
    return (this.#full ??= this.#analyse(this.#event!));
  }
}
