/**
 * Intrusive lists, priority lists, and fixed-packet and ring allocators.
 *
 * @groupDescription Lists
 * Intrusive queues, alone or by priority.
 * @groupDescription Allocators
 * Byte offsets, from equal packets or round a ring.
 * @groupDescription Waiting
 * Timeouts and signals.
 * @groupDescription Errors and helpers
 * What is thrown, and a little arithmetic.
 *
 * @packageDocumentation
 */

export { lowestBit } from './bits.js';
export { PbsError, type PbsStatus } from './error.js';
export { FixedPacketAllocator, type FixedPacketLayout } from './fixed-packet-allocator.js';
export {
  ALL_QUEUES,
  PriorityList,
  PriorityNode,
  type PriorityWaitOptions,
  type WaitMask,
} from './priority-list.js';
export { Queue, QueueNode } from './queue.js';
export { RingAllocator, type RingLayout } from './ring-allocator.js';
export { MAX_BYTES } from './state.js';
export { checkWait, limitWait, type WaitOptions } from './wait.js';
