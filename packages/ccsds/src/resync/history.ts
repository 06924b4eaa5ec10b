import { COUNT_MASK, countStep } from '../header.js';

const IDENTITIES = 1 << 16;
/** Kept with a count, from an identity's second packet on. */
const ESTABLISHED = 0x8000;

/** What has a sequence count of its own: a header's version, type and APID, from its first 32 bits. */
export function identityOf(word: number): number {
  return (word >>> 16) & ~0x0800;
}

/** The first 18 bits of a header: its identity, secondary header flag and sequence flags. */
export function shapeOf(word: number): number {
  return word >>> 14;
}

/** What the packets read so far were like. Each is given by the first 32 bits of its header. */
export class History {
  /** A bit for each first byte that a header has had. */
  firstBytes = 0;
  longest = 0;
  /** Whether a count has been seen to advance, as some senders' never do. */
  isCounting = false;
  /** The complement of a shape, in the slot for it and a size that it has had. */
  readonly #familiar = new Int32Array(1 << 16);
  /** For each identity, a bit for each of its shapes. */
  readonly #shapes = new Uint8Array(IDENTITIES);
  readonly #counts = new Uint16Array(IDENTITIES);
  readonly #habits = new Map<number, Habit>();

  /** Takes in a packet. A familiar one adds only its count, so those need not come this way. */
  learn(word: number, size: number): void {
    const identity = identityOf(word);
    if (this.knows(word)) this.noteCount(word);
    else this.#counts[identity] = word & COUNT_MASK;
    if (this.isFamiliar(word, size)) return;
    this.#familiar[slotOf(word, size)] = ~shapeOf(word);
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

  /** Takes in a packet that is not the first of its identity. */
  noteCount(word: number): void {
    this.#counts[identityOf(word)] = (word & COUNT_MASK) | ESTABLISHED;
  }

  /** Whether its shape has been seen with this very size. */
  isFamiliar(word: number, size: number): boolean {
    return this.#familiar[slotOf(word, size)] === ~shapeOf(word);
  }

  /** Whether its identity has been seen. */
  knows(word: number): boolean {
    return this.#shapes[identityOf(word)] !== 0;
  }

  /** Whether its identity has been seen more than once. */
  isEstablished(word: number): boolean {
    return this.#counts[identityOf(word)]! >= ESTABLISHED;
  }

  knowsShape(word: number): boolean {
    return (this.#shapes[identityOf(word)]! & shapeBit(word)) !== 0;
  }

  habitOf(word: number): Habit | undefined {
    return this.knows(word) ? this.#habits.get(identityOf(word)) : undefined;
  }

  advanceTo(word: number): number {
    return countStep(this.#counts[identityOf(word)]!, word);
  }
}

/** How the packets of an identity go. */
export interface Habit {
  /** How far its count was last seen to advance. */
  advance: number;
  /** Its newest size, and how many it has had. */
  readonly size: number;
  readonly variety: number;
}

function shapeBit(word: number): number {
  return 1 << (((word >>> 25) & 4) | ((word >>> 14) & 3));
}

/** The sizes of one shape never share a slot, so the shape in a slot tells the size too. */
function slotOf(word: number, size: number): number {
  return (Math.imul(shapeOf(word), 0x9e37) + size) & 0xffff;
}
