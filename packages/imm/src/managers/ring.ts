import { RingAllocator, type RingLayout } from '@glast/pbs';
import { messageOf } from '@glast/status';
import { checkHandle, createHandle } from './handle.js';
import { refusalsOf, RING } from './refusals.js';
import {
  type MemoryHandle,
  type MemoryOptions,
  type PlacementOptions,
  settleOptions,
} from '../options.js';
import { PacketMemory } from './allocation.js';
import { Registry } from './registry.js';
import { planRing } from '../arenas/ring-arena.js';
import type { Level, Statistics, StatisticsOptions } from '../statistics.js';

/**
 * What a ring is made with. Its three areas must be under 2 GiB in all.
 *
 * @group Pools and rings
 */
export interface RingOptions extends MemoryOptions, PlacementOptions, RingLayout {}

/**
 * Names a shared ring for {@link Ring.attach}.
 *
 * @group Pools and rings
 */
export type RingHandle = MemoryHandle<Required<RingLayout>>;

/**
 * The figures of a ring. Levels are in bytes, and leave out the underflow and overflow areas.
 *
 * @remarks C: `RBM_RingStat`
 * @group Statistics
 */
export interface RingStatistics extends Statistics, Level {}

const rings = new Registry<Ring>(RING);

/**
 * Contiguous packets of any size, one after another round a ring. They may be freed in any order;
 * a packet's space is used again once all older ones are free too. No request passes one that is
 * waiting ahead of it, so a large one cannot starve.
 *
 * @remarks C: `RBM_Ring`
 * @group Pools and rings
 */
export class Ring extends PacketMemory<Required<RingLayout>> {
  private constructor(handle: RingHandle) {
    super(RING, handle, planRing(handle.layout));
  }

  /**
   * Makes a ring. Start it before allocating.
   *
   * @remarks C: `RBM_createRing`
   */
  static create(options: RingOptions): Ring {
    const settled = settleOptions(RING, options);
    const layout = settleLayout(options);
    return rings.add(
      new Ring(createHandle(RING, settled, layout, planRing(layout), options.bytes)),
    );
  }

  /** Opens, in this thread, a shared ring that another one made. */
  static attach(handle: RingHandle): Ring {
    checkHandle(RING, handle);
    return rings.add(new Ring(handle));
  }

  /**
   * The oldest ring of this name that this thread has made or attached to.
   *
   * @remarks C: `RBM_getRingHandle`
   */
  static find(name: string): Ring | undefined {
    return rings.find(name);
  }

  /**
   * Visits this thread's rings, oldest first, until `visit` returns `false`.
   *
   * @remarks C: `RBM_scanRing`, `RBM_cb_ScanRing`
   * @returns Whether it got to the end.
   */
  static scan(visit: (ring: Ring) => unknown): boolean {
    return rings.scan(visit);
  }

  /** Takes the ring off this thread's list, so that it can be collected. Other threads carry on. */
  detach(): void {
    rings.remove(this);
  }

  /**
   * The figures of the latest period of being started.
   *
   * @remarks C: `RBM_getRingStat`
   */
  statistics(options: StatisticsOptions = {}): RingStatistics {
    const [statistics, [level]] = this.readStatistics(options);
    return { ...statistics, ...level! };
  }
}

function settleLayout(options: RingOptions): Required<RingLayout> {
  try {
    return RingAllocator.settle(options);
  } catch (cause) {
    throw refusalsOf(RING, options.name)('option', messageOf(cause), { cause });
  }
}
