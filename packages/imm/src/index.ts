/**
 * Packet pools, rings and channels that threads share without copying.
 *
 * @packageDocumentation
 */

export type { WaitOptions } from '@glast/pbs';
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
