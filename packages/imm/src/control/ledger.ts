import type { Histogram, Level, Period, Statistics } from '../statistics.js';

export const DRY = 0;
export const WAITS = 1;
export const ABANDONED = 2;
export const OVERSIZED = 3;
export const MISSES = 4;
const STARTED_AT = 5;
const STOPPED_AT = 6;
const RESET_AT = 7;
const HISTOGRAM = 8;
export const BINS = 33;
const GAUGES = HISTOGRAM + BINS;

// A gauge follows one allocator. Only the resettable marks are kept up to date; the low mark since
// the start is worked out from them, and the high one is always the capacity.
const ALLOCATIONS = 0;
const HIGH = 1;
const LOW = 2;
const LOW_BEFORE_RESET = 3;
const GAUGE_LENGTH = 4;

/** The power of two that a size rounds up to. */
export function binOf(size: number): number {
  return size <= 1 ? 0 : 32 - Math.clz32(size - 1);
}

/** The counters of a pool or ring, as doubles so that they never wrap. Use it under the lock. */
export class Ledger {
  private readonly cells: Float64Array;

  static lengthFor(gauges: number): number {
    return GAUGES + gauges * GAUGE_LENGTH;
  }

  constructor(cells: Float64Array) {
    this.cells = cells;
  }

  start(capacities: readonly number[]): void {
    this.cells.fill(0);
    this.cells[STARTED_AT] = this.cells[RESET_AT] = Date.now();
    capacities.forEach((capacity, gauge) => {
      const at = GAUGES + gauge * GAUGE_LENGTH;
      this.cells.fill(capacity, at + HIGH, at + GAUGE_LENGTH);
    });
  }

  stop(): void {
    this.cells[STOPPED_AT] = Date.now();
  }

  count(counter: number): void {
    this.cells[counter]!++;
  }

  requested(bin: number): void {
    this.cells[HISTOGRAM + bin]!++;
  }

  allocated(gauge: number, available: number): void {
    const cells = this.cells;
    const at = GAUGES + gauge * GAUGE_LENGTH;
    cells[at + ALLOCATIONS]!++;
    if (available < cells[at + LOW]!) cells[at + LOW] = available;
  }

  freed(gauge: number, available: number): void {
    const at = GAUGES + gauge * GAUGE_LENGTH;
    if (available > this.cells[at + HIGH]!) this.cells[at + HIGH] = available;
  }

  resetMarks(levels: readonly Level[]): void {
    this.cells[RESET_AT] = Date.now();
    levels.forEach(({ available, sinceStart }, gauge) => {
      const at = GAUGES + gauge * GAUGE_LENGTH;
      this.cells[at + LOW_BEFORE_RESET] = sinceStart.low;
      this.cells[at + HIGH] = this.cells[at + LOW] = available;
    });
  }

  level(gauge: number, capacity: number, available: number): Level {
    const cell = (index: number): number => this.cells[GAUGES + gauge * GAUGE_LENGTH + index]!;
    const everStarted = this.cells[STARTED_AT] !== 0;
    return {
      capacity: everStarted ? capacity : 0,
      available: everStarted ? available : 0,
      allocations: cell(ALLOCATIONS),
      sinceStart: {
        high: everStarted ? capacity : 0,
        low: Math.min(cell(LOW), cell(LOW_BEFORE_RESET)),
      },
      sinceReset: { high: cell(HIGH), low: cell(LOW) },
    };
  }

  statistics(levels: readonly Level[], live: number, waiting: number): Statistics {
    const cells = this.cells;
    const allocations = sum(levels.map((level) => level.allocations));
    return {
      ...this.period(),
      resetAt: cells[RESET_AT]!,
      requests: sum(this.histogram().counts),
      allocations,
      frees: allocations - live,
      dry: cells[DRY]!,
      waits: cells[WAITS]!,
      abandoned: cells[ABANDONED]!,
      waiting,
      oversized: cells[OVERSIZED]!,
      misses: cells[MISSES]!,
    };
  }

  histogram(): Histogram {
    return { ...this.period(), counts: [...this.cells.subarray(HISTOGRAM, GAUGES)] };
  }

  private period(): Period {
    const startedAt = this.cells[STARTED_AT]!;
    return { startedAt, stoppedAt: this.cells[STOPPED_AT]!, readAt: startedAt && Date.now() };
  }
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
