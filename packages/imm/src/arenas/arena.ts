import type { Ledger } from '../control/ledger.js';
import type { Level } from '../statistics.js';

/** The part in which a pool and a ring differ: where a packet goes. It is used under the lock. */
export interface Arena {
  readonly maxPacketSize: number;
  /** The capacity of each of its allocators. */
  readonly capacities: readonly number[];
  /** How many packets are out. */
  readonly live: number;
  /**
   * Whether a request may pass a waiting one. In a pool it can only get a packet that is too small
   * for the waiter; in a ring, small requests would starve a large one.
   */
  readonly allowsOvertaking: boolean;
  /** Returns an offset, or -1. */
  take(size: number): number;
  /** Returns false if no such packet is out. */
  give(offset: number, size: number | undefined): boolean;
  levels(): Level[];
}

/** What an arena needs, and how to make it once it has that. */
export interface ArenaPlan {
  readonly bytes: number;
  readonly stateWords: number;
  readonly gauges: number;
  open(state: Int32Array, ledger: Ledger): Arena;
}
