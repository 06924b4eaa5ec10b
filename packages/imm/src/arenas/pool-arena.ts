import { FixedPacketAllocator, type FixedPacketLayout } from '@glast/pbs';
import type { Arena, ArenaPlan } from './arena.js';
import { binOf, BINS, type Ledger } from '../control/ledger.js';
import type { Level } from '../statistics.js';

/** Lays the classes out largest first, which aligns every packet to its own size with no gaps. */
export function planPool(classes: readonly FixedPacketLayout[]): ArenaPlan {
  let bytes = 0;
  let stateWords = 0;
  const rows = classes.toReversed().map(({ size, count }) => {
    const row = { layout: { size, count, base: bytes }, stateStart: stateWords };
    bytes += size * count;
    stateWords += FixedPacketAllocator.stateLength(row.layout);
    return row;
  });
  rows.reverse();
  const open = (state: Int32Array, ledger: Ledger): Arena =>
    new PoolArena(
      rows.map((row) => new FixedPacketAllocator(row.layout, state.subarray(row.stateStart))),
      ledger,
    );
  return { bytes, stateWords, gauges: rows.length, open };
}

class PoolArena implements Arena {
  readonly maxPacketSize: number;
  readonly capacities: readonly number[];
  readonly allowsOvertaking = true;
  private readonly allocators: readonly FixedPacketAllocator[];
  private readonly ledger: Ledger;
  /** The smallest class that holds each power of two. */
  private readonly bestFit: Uint8Array;

  constructor(allocators: readonly FixedPacketAllocator[], ledger: Ledger) {
    this.maxPacketSize = allocators.at(-1)!.size;
    this.capacities = allocators.map(({ count }) => count);
    this.allocators = allocators;
    this.ledger = ledger;
    this.bestFit = Uint8Array.from(
      { length: BINS },
      (_, bin) => allocators.filter(({ size }) => size < 2 ** bin).length,
    );
  }

  get live(): number {
    return this.allocators.reduce((live, { count, available }) => live + count - available, 0);
  }

  take(size: number): number {
    const allocators = this.allocators;
    for (let index = this.bestFit[binOf(size)]!; index < allocators.length; index++) {
      const allocator = allocators[index]!;
      const offset = allocator.allocate();
      if (offset >= 0) {
        this.ledger.allocated(index, allocator.available);
        return offset;
      }
    }
    return -1;
  }

  give(offset: number, size: number | undefined): boolean {
    const allocators = this.allocators;
    for (let index = 0; index < allocators.length; index++) {
      const allocator = allocators[index]!;
      if (offset < allocator.base) continue;
      if ((size !== undefined && size > allocator.size) || !allocator.free(offset)) return false;
      this.ledger.freed(index, allocator.available);
      return true;
    }
    return false;
  }

  levels(): Level[] {
    return this.allocators.map(({ count, available }, index) =>
      this.ledger.level(index, count, available),
    );
  }
}
