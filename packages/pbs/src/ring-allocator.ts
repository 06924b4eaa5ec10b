import { checkPowerOfTwo, checkRange, PbsError } from './error.js';
import { MAX_BYTES, stateOf } from './state.js';

/**
 * The memory of a ring: the underflow area, the ring itself, then the overflow area. Each is
 * rounded up to the alignment.
 *
 * @group Allocators
 */
export interface RingLayout {
  /** The bytes in the ring itself. Every packet starts there. */
  readonly size: number;
  /**
   * Bytes ahead of the ring that are never handed out, so that a reader can put the end of one lap
   * directly before the first packet of the next. Default 0.
   */
  readonly underflow?: number;
  /** Bytes that the last packet of a lap may run on into, instead of wrapping. Default 0. */
  readonly overflow?: number;
  /** Offsets and sizes are multiples of this power of two, up to 65,536. Default 8. */
  readonly alignment?: number;
}

// Positions are counted in units of the alignment from the start of the ring itself.
const LIVE = 0;
/** Where the next packet goes. */
const HEAD = 1;
/** Where the oldest live packet starts. */
const TAIL = 2;
/** Where the older lap ends, while packets of two laps are live; otherwise 0. */
const LAP_END = 3;
// Two interleaved bitmaps follow, marking the first and the last unit of each live packet. Having
// no headers among the packets, the ring cannot be fooled or harmed by what is written in them.
const FIRSTS = 4;
const LASTS = 5;

/**
 * Hands out the offsets of contiguous packets of any size, one after another round a ring. They may
 * be freed in any order; a packet's space is used again once all older ones are free too. It never
 * touches the packets, so they can be in any memory. It takes no lock.
 *
 * @remarks C: `RNG`
 * @group Allocators
 */
export class RingAllocator {
  /** The layout, rounded and with its defaults filled in. */
  readonly layout: Required<RingLayout>;
  /** The bytes of memory that the three areas cover. */
  readonly byteLength: number;
  /** The largest packet: the ring and its overflow area. */
  readonly maxPacketSize: number;
  private readonly base: number;
  private readonly shift: number;
  private readonly units: number;
  private readonly unitsWithOverflow: number;
  private readonly state: Int32Array;

  /** Checks a layout, rounds it and fills in its defaults. */
  static settle(layout: RingLayout): Required<RingLayout> {
    const { size, underflow = 0, overflow = 0, alignment = 8 } = layout;
    checkPowerOfTwo('alignment', alignment, 65_536);
    checkRange('size', size, 1, MAX_BYTES);
    checkRange('underflow', underflow, 0, MAX_BYTES);
    checkRange('overflow', overflow, 0, MAX_BYTES);
    const round = (bytes: number): number => Math.ceil(bytes / alignment) * alignment;
    const total = round(underflow) + round(size) + round(overflow);
    if (total > MAX_BYTES) {
      throw new PbsError(
        'PBS_RANGE',
        `a ring holds at most ${MAX_BYTES} bytes in all, not ${total}`,
      );
    }
    return { size: round(size), underflow: round(underflow), overflow: round(overflow), alignment };
  }

  /** The words of state that a layout needs: about two bits for each unit of alignment. */
  static stateLength(layout: RingLayout): number {
    const { size, overflow, alignment } = RingAllocator.settle(layout);
    return FIRSTS + 2 * Math.ceil(((size + overflow) / alignment + 1) / 32);
  }

  /**
   * Makes an allocator, or another view of one.
   *
   * @param state - Where to keep the state: zeroed words, or those of an allocator of this layout.
   */
  constructor(layout: RingLayout, state?: Int32Array) {
    this.state = stateOf(RingAllocator.stateLength(layout), state);
    this.layout = RingAllocator.settle(layout);
    const { size, underflow, overflow, alignment } = this.layout;
    this.byteLength = underflow + size + overflow;
    this.maxPacketSize = (size + overflow) | 0;
    this.base = underflow | 0;
    this.shift = 31 - Math.clz32(alignment);
    this.units = size >> this.shift;
    this.unitsWithOverflow = this.maxPacketSize >> this.shift;
  }

  /** How many packets are allocated. */
  get live(): number {
    return this.state[LIVE]!;
  }

  /** The bytes of the ring itself that are ready for use. They may be in two pieces. */
  get available(): number {
    const state = this.state;
    const head = state[HEAD]!;
    const ahead = state[LAP_END] === 0 ? Math.max(this.units - head, 0) : -head;
    return (state[TAIL]! + ahead) << this.shift;
  }

  /** Takes `size` bytes and returns their offset, or -1 if there is no room for them. */
  allocate(size: number): number {
    if (!(size >= 0 && size <= this.maxPacketSize)) return -1;
    const state = this.state;
    const units = this.unitsFor(size);
    let first = state[HEAD]!;
    if (state[LAP_END] !== 0) {
      if (first + units > state[TAIL]!) return -1;
    } else if (first >= this.units || first + units > this.unitsWithOverflow) {
      if (units > state[TAIL]!) return -1;
      state[LAP_END] = first;
      first = 0;
    }
    const last = first + units - 1;
    state[FIRSTS + wordOf(first)]! |= 1 << first;
    state[LASTS + wordOf(last)]! |= 1 << last;
    state[HEAD] = last + 1;
    state[LIVE]!++;
    return this.base + (first << this.shift);
  }

  /**
   * Takes a packet back. Returns false, and changes nothing, unless a live one starts at `offset`
   * and, if `size` is given, rounds to the same size.
   */
  free(offset: number, size?: number): boolean {
    const state = this.state;
    const first = (offset - this.base) >>> this.shift;
    if (first >= this.units || this.base + (first << this.shift) !== offset) return false;
    const firsts = state[FIRSTS + wordOf(first)]!;
    if ((firsts & (1 << first)) === 0) return false;
    const last = this.lastUnitOf(first);
    if (size !== undefined && !this.spans(size, last + 1 - first)) return false;

    state[FIRSTS + wordOf(first)] = firsts ^ (1 << first);
    state[LASTS + wordOf(last)]! ^= 1 << last;
    // An empty ring starts over, so that the largest packet always fits in the end.
    if (--state[LIVE]! === 0) state[HEAD] = state[TAIL] = state[LAP_END] = 0;
    else if (first === state[TAIL]) this.advanceTail(last + 1);
    return true;
  }

  private lastUnitOf(first: number): number {
    const state = this.state;
    // When the reader keeps up, the only packet is the newest, and that needs no search.
    const newest = state[HEAD]! - 1;
    if (state[LIVE] === 1 && (state[LASTS + wordOf(newest)]! & (1 << newest)) !== 0) return newest;
    return nextMark(state, LASTS, first, this.unitsWithOverflow);
  }

  private unitsFor(size: number): number {
    return size <= 1 ? 1 : ((Math.ceil(size) - 1) >> this.shift) + 1;
  }

  private spans(size: number, units: number): boolean {
    return size >= 0 && size <= this.maxPacketSize && this.unitsFor(size) === units;
  }

  private advanceTail(from: number): void {
    const state = this.state;
    const end = state[LAP_END] || state[HEAD]!;
    const oldest = nextMark(state, FIRSTS, from, end);
    if (oldest < end) {
      state[TAIL] = oldest;
    } else {
      state[LAP_END] = 0;
      state[TAIL] = nextMark(state, FIRSTS, 0, state[HEAD]!);
    }
  }
}

function wordOf(unit: number): number {
  return (unit >> 5) << 1;
}

/** The first unit marked in a bitmap at or after `from`; `end` or more if none is before `end`. */
function nextMark(state: Int32Array, bitmap: number, from: number, end: number): number {
  let unit = from;
  let marks = state[bitmap + wordOf(unit)]! >> unit;
  while (marks === 0) {
    unit = (unit | 31) + 1;
    if (unit >= end) return end;
    marks = state[bitmap + wordOf(unit)]!;
  }
  return unit + 31 - Math.clz32(marks & -marks);
}
