import { checkPowerOfTwo, checkRange } from './error.js';
import { MAX_BYTES, stateOf } from './state.js';

/**
 * A row of equal packets.
 *
 * @group Allocators
 */
export interface FixedPacketLayout {
  /** The bytes in a packet: a power of two. */
  readonly size: number;
  /** How many packets there are. */
  readonly count: number;
  /** The offset of the first. Default 0. */
  readonly base?: number;
}

// The state is a count, the head of the free list, and then a link for each packet. A link holds
// the distance to the next free packet less one, so that zeroed words are a full free list.
const LIVE = 0;
const FIRST_FREE = 1;
const LINKS = 2;
const TAKEN = -(2 ** 31);

/**
 * Hands out the offsets of equal packets in constant time, the last one freed first. It never
 * touches the packets, so they can be in any memory. It takes no lock.
 *
 * @remarks C: `FPA`
 * @group Allocators
 */
export class FixedPacketAllocator {
  /** The bytes in a packet. */
  readonly size: number;
  /** How many packets there are. */
  readonly count: number;
  /** The offset of the first packet. */
  readonly base: number;
  private readonly shift: number;
  private readonly state: Int32Array;

  /** The words of state that a layout needs. */
  static stateLength({ size, count, base = 0 }: FixedPacketLayout): number {
    checkPowerOfTwo('size', size, 2 ** 30);
    checkRange('base', base, 0, MAX_BYTES - size);
    checkRange('count', count, 1, Math.floor((MAX_BYTES - base) / size));
    return LINKS + count;
  }

  /**
   * Makes an allocator, or another view of one.
   *
   * @param state - Where to keep the state: zeroed words, or those of an allocator of this layout.
   */
  constructor(layout: FixedPacketLayout, state?: Int32Array) {
    this.state = stateOf(FixedPacketAllocator.stateLength(layout), state);
    this.size = layout.size;
    this.count = layout.count;
    this.base = layout.base ?? 0;
    this.shift = 31 - Math.clz32(layout.size);
  }

  /** How many packets are free. */
  get available(): number {
    return this.count - this.state[LIVE]!;
  }

  /** Takes a packet and returns its offset, or -1 if none is free. */
  allocate(): number {
    const state = this.state;
    const index = state[FIRST_FREE]!;
    if (index === this.count) return -1;
    state[FIRST_FREE] = index + 1 + state[LINKS + index]!;
    state[LINKS + index] = TAKEN;
    state[LIVE]!++;
    return this.base + (index << this.shift);
  }

  /** Takes a packet back. Returns false, and changes nothing, unless a live one starts there. */
  free(offset: number): boolean {
    const state = this.state;
    const index = (offset - this.base) >>> this.shift;
    if (index >= this.count || this.base + (index << this.shift) !== offset) return false;
    if (state[LINKS + index] !== TAKEN) return false;
    state[LINKS + index] = state[FIRST_FREE]! - index - 1;
    state[FIRST_FREE] = index;
    state[LIVE]!--;
    return true;
  }
}
