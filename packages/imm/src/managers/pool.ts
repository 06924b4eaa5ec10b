import { MAX_BYTES } from '@glast/pbs';
import { MemoryError, type PoolStatus } from '../error.js';
import { checkHandle, createHandle } from './handle.js';
import { POOL } from './refusals.js';
import {
  type MemoryHandle,
  type MemoryOptions,
  type PlacementOptions,
  settleOptions,
} from '../options.js';
import { PacketMemory } from './allocation.js';
import { planPool } from '../arenas/pool-arena.js';
import { Registry } from './registry.js';
import type { Level, Statistics, StatisticsOptions } from '../statistics.js';

/**
 * The packets of one size in a pool.
 *
 * @remarks C: `FPM_PoolDsc`. The size is in bytes, not an exponent.
 * @group Pools and rings
 */
export interface PacketClass {
  /** The bytes in a packet: a power of two from 4 to 2³⁰. Offsets are multiples of it. */
  readonly size: number;
  /** How many there are: at least 1. */
  readonly count: number;
}

/**
 * What a pool is made with.
 *
 * @group Pools and rings
 */
export interface PoolOptions extends MemoryOptions, PlacementOptions {
  /** Its classes, smallest first, under 2 GiB in all. */
  readonly classes: readonly PacketClass[];
}

/**
 * Names a shared pool for {@link Pool.attach}.
 *
 * @group Pools and rings
 */
export type PoolHandle = MemoryHandle<readonly PacketClass[]>;

/**
 * The figures of one class, in packets.
 *
 * @remarks C: `FPM_AllocStat`
 * @group Statistics
 */
export interface ClassStatistics extends Level {
  /** The bytes in a packet. */
  readonly size: number;
}

/**
 * The figures of a pool.
 *
 * @remarks C: `FPM_PoolStat`
 * @group Statistics
 */
export interface PoolStatistics extends Statistics {
  /** Each class, smallest first. */
  readonly classes: readonly ClassStatistics[];
}

const SMALLEST_POWER = 2;
const LARGEST_POWER = 30;
const MOST_CLASSES = LARGEST_POWER - SMALLEST_POWER + 1;

const pools = new Registry<Pool>(POOL);

/**
 * Packets in power-of-two classes. A request gets the smallest free packet that holds it.
 *
 * @remarks C: `FPM_Pool`
 * @group Pools and rings
 */
export class Pool extends PacketMemory<readonly PacketClass[]> {
  private constructor(handle: PoolHandle) {
    super(POOL, handle, planPool(handle.layout));
  }

  /**
   * Makes a pool. Start it before allocating.
   *
   * @remarks C: `FPM_createPool`
   */
  static create(options: PoolOptions): Pool {
    const settled = settleOptions(POOL, options);
    checkClasses(settled.name, options.classes);
    const classes = options.classes.map(({ size, count }) => ({ size, count }));
    return pools.add(
      new Pool(createHandle(POOL, settled, classes, planPool(classes), options.bytes)),
    );
  }

  /** Opens, in this thread, a shared pool that another one made. */
  static attach(handle: PoolHandle): Pool {
    checkHandle(POOL, handle);
    return pools.add(new Pool(handle));
  }

  /**
   * The oldest pool of this name that this thread has made or attached to.
   *
   * @remarks C: `FPM_getPoolHandle`
   */
  static find(name: string): Pool | undefined {
    return pools.find(name);
  }

  /**
   * Visits this thread's pools, oldest first, until `visit` returns `false`.
   *
   * @remarks C: `FPM_scanPool`, `FPM_cb_ScanPool`
   * @returns Whether it got to the end.
   */
  static scan(visit: (pool: Pool) => unknown): boolean {
    return pools.scan(visit);
  }

  /** Takes the pool off this thread's list, so that it can be collected. Other threads carry on. */
  detach(): void {
    pools.remove(this);
  }

  /**
   * The figures of the latest period of being started.
   *
   * @remarks C: `FPM_getPoolStat`
   */
  statistics(options: StatisticsOptions = {}): PoolStatistics {
    const [statistics, levels] = this.readStatistics(options);
    const classes = this.layout.map(({ size }, index) => ({ size, ...levels[index]! }));
    return { ...statistics, classes };
  }
}

function checkClasses(name: string, classes: readonly PacketClass[]): void {
  const refuse = (status: PoolStatus, detail: string): MemoryError =>
    new MemoryError(status, `pool ${name}: ${detail}`);
  if (!(classes?.length >= 1 && classes.length <= MOST_CLASSES)) {
    throw refuse('FPM_PDSCCNT', `classes must list 1 to ${MOST_CLASSES} packet classes`);
  }
  let previous = 0;
  let total = 0;
  for (const { size, count } of classes) {
    const power = 31 - Math.clz32(size);
    if (size !== 2 ** power || power < SMALLEST_POWER || power > LARGEST_POWER) {
      const range = `${2 ** SMALLEST_POWER} to ${2 ** LARGEST_POWER}`;
      throw refuse('FPM_PDSCPKTS', `a size must be a power of two from ${range}, not ${size}`);
    }
    if (!(Number.isInteger(count) && count >= 1)) {
      throw refuse('FPM_PDSCPKTN', `the count of size ${size} must be 1 or more, not ${count}`);
    }
    if (size <= previous) {
      throw refuse('FPM_PDSCORDR', `sizes must increase, but ${size} follows ${previous}`);
    }
    previous = size;
    total += size * count;
  }
  if (total > MAX_BYTES) {
    throw refuse('FPM_ALOCFAIL', `a pool holds at most ${MAX_BYTES} bytes, not ${total}`);
  }
}
