import { messageOf } from '@glast/status';
import { MemoryError } from '../error.js';
import { Doorbell } from './doorbell.js';

/**
 * The size of a channel. It takes `capacity + maxPacketSize` bytes of memory.
 *
 * @group Channels
 */
export interface ChannelOptions {
  /** The bytes in the ring, from 16 to 2²⁹. A packet takes its length rounded up to 8, plus 8. */
  readonly capacity: number;
  /** The most that can be reserved at once, up to 2²⁹. Default `capacity`. */
  readonly maxPacketSize?: number;
}

/**
 * Names a channel. Pass it in `workerData` or a message, and open one end from it in each thread.
 *
 * @group Channels
 */
export interface ChannelHandle extends Required<ChannelOptions> {
  /** Tells it from the handle of a pool or a ring. */
  readonly kind: 'channel';
  /** The packets. */
  readonly buffer: SharedArrayBuffer;
  /** The positions of the two ends. */
  readonly control: SharedArrayBuffer;
}

// Control words. Those that change with every packet have a cache line each.
export const SENT = 0;
export const FREED = 32;
export const PACKET_BELL = 64;
export const SPACE_BELL = 65;
export const CLOSED = 66;
const OPENED = { sender: 67, receiver: 68 } as const;
const CONTROL_BYTES = 96 * 4;

/** Each packet follows a header that holds its length. */
export const HEADER_BYTES = 8;

// A position is the offset of a header, with a bit that flips each lap to tell full from empty.
export const LAP = 1 << 30;
export const OFFSET = LAP - 1;

const MAX_SIZE = 2 ** 29;

/** The bytes of ring that a packet takes. */
export function footprint(length: number): number {
  return HEADER_BYTES + ((length + 7) & ~7);
}

/** The position after a packet. The last of a lap runs on into the overflow area, unsplit. */
export function advance(position: number, length: number, capacity: number): number {
  const next = position + footprint(length);
  return (next & OFFSET) < capacity ? next : (position & LAP) ^ LAP;
}

/**
 * Makes a channel: a shared ring that carries packets in order from one `ChannelSender` to one
 * `ChannelReceiver`, with no copy and no lock.
 *
 * @group Channels
 */
export function createChannel(options: ChannelOptions): ChannelHandle {
  const { capacity, maxPacketSize = capacity } = options;
  checkSize('capacity', capacity, 16);
  checkSize('maxPacketSize', maxPacketSize, 1);
  const bytes = ((capacity - 1) & ~7) + footprint(maxPacketSize);
  try {
    const buffer = new SharedArrayBuffer(bytes);
    const control = new SharedArrayBuffer(CONTROL_BYTES);
    return { kind: 'channel', capacity, maxPacketSize, buffer, control };
  } catch (cause) {
    const detail = `cannot get ${bytes} bytes of shared memory for a channel: ${messageOf(cause)}`;
    throw new MemoryError('CHANNEL_MEMORY', detail, { cause });
  }
}

/**
 * Closes a channel from any thread, as when the worker at one end has died, and wakes both ends.
 * Packets already sent can still be received.
 *
 * @group Channels
 */
export function closeChannel(handle: ChannelHandle): void {
  const control = controlOf(handle);
  Atomics.store(control, CLOSED, 1);
  new Doorbell(control, PACKET_BELL).ring();
  new Doorbell(control, SPACE_BELL).ring();
}

/** Claims one end of a channel and returns the control words. */
export function openEnd(handle: ChannelHandle, end: keyof typeof OPENED): Int32Array {
  const control = controlOf(handle);
  if (Atomics.exchange(control, OPENED[end], 1) !== 0) {
    throw new MemoryError('CHANNEL_STATE', `the channel has a ${end}: make a channel for each`);
  }
  return control;
}

function controlOf(handle: ChannelHandle): Int32Array {
  if (handle?.kind !== 'channel' || !(handle.control instanceof SharedArrayBuffer)) {
    throw new MemoryError('CHANNEL_HANDLE', 'not a channel: pass what createChannel() returned');
  }
  return new Int32Array(handle.control);
}

function checkSize(what: string, bytes: number, least: number): void {
  if (!(Number.isInteger(bytes) && bytes >= least && bytes <= MAX_SIZE)) {
    throw new MemoryError(
      'CHANNEL_SIZE',
      `${what} must be a whole number from ${least} to ${MAX_SIZE}, not ${bytes}`,
    );
  }
}
