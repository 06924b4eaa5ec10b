/**
 * Packet pools, rings and channels that threads share without copying.
 *
 * @groupDescription Pools and rings
 * Allocate in one thread and free in any.
 * @groupDescription Channels
 * Deliver packets in order, from one thread to another.
 * @groupDescription What pools and rings share
 * Allocation, the life cycle and options.
 * @groupDescription Statistics
 * Counts and water marks.
 * @groupDescription Errors
 * What is thrown.
 *
 * @packageDocumentation
 */

export type { RingLayout, WaitOptions } from '@glast/pbs';
export {
  type ChannelHandle,
  type ChannelOptions,
  closeChannel,
  createChannel,
} from './channel/layout.js';
export { ChannelReceiver } from './channel/receiver.js';
export { ChannelSender } from './channel/sender.js';
export {
  type ChannelStatus,
  MemoryError,
  type MemoryStatus,
  type PoolStatus,
  type RingStatus,
} from './error.js';
export { ManagedMemory, type MemoryState } from './managers/life-cycle.js';
export {
  type AllocateOptions,
  MAX_NAME_LENGTH,
  type MemoryHandle,
  type MemoryOptions,
  type PlacementOptions,
  type WaitOrder,
} from './options.js';
export { type Lease, PacketMemory } from './managers/allocation.js';
export {
  type ClassStatistics,
  type PacketClass,
  Pool,
  type PoolHandle,
  type PoolOptions,
  type PoolStatistics,
} from './managers/pool.js';
export { Ring, type RingHandle, type RingOptions, type RingStatistics } from './managers/ring.js';
export type {
  Histogram,
  Level,
  Period,
  Statistics,
  StatisticsOptions,
  WaterMarks,
} from './statistics.js';
