import { freemem } from 'node:os';
import type { PathPattern } from '../path.js';
import { MarqueeError, Status } from '../status.js';
import type { Settings } from './settings.js';

/** Asking the system for its free memory is slow, so an answer serves for this many milliseconds. */
const FREE_MEMORY_LIFETIME = 100;
let freeMemory = { bytes: 0, measured: -Infinity };

/** A client's subscriptions and key filters may all be matched for one change to the tree. */
const MAX_TOTAL_WEIGHT = 16_384;

/** The hub memory that one client holds, and the matching that its patterns ask for. */
export class Account {
  allocated = 0;
  #weight = 0;
  readonly #limits: Settings['limits'];

  constructor(limits: Settings['limits']) {
    this.#limits = limits;
  }

  get available(): number {
    const { maxMemory, minFreeMemory } = this.#limits;
    const spare = minFreeMemory > 0 ? machineFreeMemory() - minFreeMemory : Infinity;
    return Math.max(0, Math.min(maxMemory - this.allocated, spare));
  }

  /** Takes more memory, or gives some back if `bytes` is negative. */
  charge(bytes: number): void {
    if (bytes > 0 && bytes > this.available) {
      throw new MarqueeError(
        Status.NO_SERVER_MEM,
        `That needs ${bytes} more bytes in the hub, where this client has ${this.available} left. ` +
          "Delete nodes or subscriptions, or raise the hub's limit.",
      );
    }
    this.allocated += bytes;
  }

  /** Accounts for a pattern that the hub keeps in place of another. Either may be absent. */
  exchange(old: PathPattern | undefined, next: PathPattern | undefined): void {
    const weight = this.#weight + (next?.weight ?? 0) - (old?.weight ?? 0);
    if (weight > MAX_TOTAL_WEIGHT) {
      throw new MarqueeError(
        Status.NO_SERVER_MEM,
        `This client's subscriptions and key filters would weigh ${weight}, over the limit of ` +
          `${MAX_TOTAL_WEIGHT}. Use fewer or simpler patterns.`,
      );
    }
    this.charge((next?.cost ?? 0) - (old?.cost ?? 0));
    this.#weight = weight;
  }
}

function machineFreeMemory(): number {
  const now = performance.now();
  if (now - freeMemory.measured > FREE_MEMORY_LIFETIME) {
    freeMemory = { bytes: freemem(), measured: now };
  }
  return freeMemory.bytes;
}
