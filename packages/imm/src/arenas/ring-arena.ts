import { RingAllocator, type RingLayout } from '@glast/pbs';
import type { Arena, ArenaPlan } from './arena.js';
import type { Ledger } from '../control/ledger.js';
import type { Level } from '../statistics.js';

export function planRing(layout: Required<RingLayout>): ArenaPlan {
  return {
    bytes: layout.underflow + layout.size + layout.overflow,
    stateWords: RingAllocator.stateLength(layout),
    gauges: 1,
    open: (state, ledger) => new RingArena(new RingAllocator(layout, state), ledger),
  };
}

class RingArena implements Arena {
  readonly maxPacketSize: number;
  readonly capacities: readonly number[];
  readonly allowsOvertaking = false;
  private readonly allocator: RingAllocator;
  private readonly ledger: Ledger;

  constructor(allocator: RingAllocator, ledger: Ledger) {
    this.maxPacketSize = allocator.maxPacketSize;
    this.capacities = [allocator.layout.size];
    this.allocator = allocator;
    this.ledger = ledger;
  }

  get live(): number {
    return this.allocator.live;
  }

  take(size: number): number {
    const offset = this.allocator.allocate(size);
    if (offset >= 0) this.ledger.allocated(0, this.allocator.available);
    return offset;
  }

  give(offset: number, size: number | undefined): boolean {
    if (!this.allocator.free(offset, size)) return false;
    this.ledger.freed(0, this.allocator.available);
    return true;
  }

  levels(): Level[] {
    return [this.ledger.level(0, this.allocator.layout.size, this.allocator.available)];
  }
}
