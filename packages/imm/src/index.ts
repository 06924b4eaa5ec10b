/**
 * Packet pools, rings and channels that threads share without copying.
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
export { ManagedMemory, type MemoryState } from './managed-memory.js';
export {
  type AllocateOptions,
  MAX_NAME_LENGTH,
  type MemoryHandle,
  type MemoryOptions,
  type WaitOrder,
} from './options.js';
export { type Lease, PacketMemory } from './packet-memory.js';
export {
  type ClassStatistics,
  type PacketClass,
  Pool,
  type PoolHandle,
  type PoolOptions,
  type PoolStatistics,
} from './pool.js';
export { Ring, type RingHandle, type RingOptions, type RingStatistics } from './ring.js';
export type {
  Histogram,
  Level,
  Period,
  Statistics,
  StatisticsOptions,
  WaterMarks,
} from './statistics.js';
