import { CHANNEL_COUNT, CHANNEL_MASK } from '../channel.js';
import { COUNT_MASK, countStep } from '../header.js';

// These run for every routine packet, and constants are inlined with no check that they have changed.

/** What has a count of its own: the type and APID in the first 32 bits of a header. */
export const identityOf = (word: number): number => (word >> 16) & CHANNEL_MASK;

/** The first 18 bits of a header: all but its count and length. */
export const shapeOf = (word: number): number => word >>> 14;

/** The sizes of one shape never share a slot, so the shape in a slot tells the size too. */
const slotOf = (word: number, size: number): number =>
  0x2000 + ((Math.imul(word >> 14, 0x9e37) + size) & 0xffff);

/** Whether a shape has been seen with this very size. */
export const isFamiliar = (table: Int32Array, word: number, size: number): boolean =>
  table[slotOf(word, size)] === (word | COUNT_MASK);

/** How the packets of an identity go. */
export interface Habit {
  /** How far its count was last seen to advance. */
  advance: number;
  /** Its newest size, and how many it has had. */
  readonly size: number;
  readonly variety: number;
}

/** What the packets read so far were like. Each is given by the first 32 bits of its header. */
export class History {
  /** A bit for each first byte that a header has had. */
  firstBytes = 0;
  longest = 0;
  /** Whether a count has been seen to advance, as some senders' never do. */
  isCounting = false;
  /** The last header of each identity, or only the count of its first; from 0x2000, the slots. */
  readonly table: Int32Array = new Int32Array(0x2000 + 0x10000);
  /** For each identity, a bit for each of its shapes. */
  readonly #shapes = new Uint8Array(CHANNEL_COUNT);
  readonly #habits = new Map<number, Habit>();

  /** Takes in a packet. A familiar one only replaces the last header, so need not come this way. */
  learn(word: number, size: number): void {
    const identity = identityOf(word);
    this.table[identity] = this.knows(word) ? word : word & COUNT_MASK;
    if (isFamiliar(this.table, word, size)) return;
    this.table[slotOf(word, size)] = word | COUNT_MASK;
    this.#shapes[identity]! |= shapeBit(word);
    const { advance = 1, variety = 0 } = this.#habits.get(identity) ?? {};
    this.#habits.set(identity, { advance, size, variety: variety + 1 });
    this.firstBytes |= 1 << (word >>> 24);
    this.longest = Math.max(this.longest, size);
  }

  /** Remembers how far a packet's count is from the last. Call it before `learn`. */
  noteAdvance(word: number): void {
    const habit = this.habitOf(word);
    if (!habit) return;
    habit.advance = this.advanceTo(word);
    this.isCounting ||= habit.advance > 0;
  }

  knows(word: number): boolean {
    return this.#shapes[identityOf(word)] !== 0;
  }

  /** Whether its identity has been seen more than once. */
  isEstablished(word: number): boolean {
    return shapeOf(this.table[identityOf(word)]!) !== 0;
  }

  knowsShape(word: number): boolean {
    return (this.#shapes[identityOf(word)]! & shapeBit(word)) !== 0;
  }

  habitOf(word: number): Habit | undefined {
    return this.knows(word) ? this.#habits.get(identityOf(word)) : undefined;
  }

  advanceTo(word: number): number {
    return countStep(this.table[identityOf(word)]!, word);
  }
}

function shapeBit(word: number): number {
  return 1 << (((word >>> 25) & 4) | (shapeOf(word) & 3));
}
