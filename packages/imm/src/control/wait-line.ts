import { FixedPacketAllocator } from '@glast/pbs';

// A place in the line is a group of words, known by the index of its first.
const OUTCOME = 0;
const SIZE = 1;
const PRIORITY = 2;
const NEXT = 3;
const PREVIOUS = 4;
const PLACE_WORDS = 8;

/** The outcome of a place that is still in line. Otherwise it is an offset, or `TURNED_AWAY`. */
export const WAITING = -1;
export const TURNED_AWAY = -2;

/** Not a place. Zeroed words are thus an empty line. */
export const NOBODY = 0;

/**
 * The allocations that are waiting, in the order they are to be served. The line lives in the
 * control block, so the order holds across threads. Use it under the lock.
 */
export class WaitLine {
  private readonly words: Int32Array;
  /** The place that stands for `NOBODY`: its next is the first, and its previous the last. */
  private readonly ends: number;
  private readonly places: FixedPacketAllocator;

  static wordsFor(places: number): number {
    const layout = { size: PLACE_WORDS, count: places };
    return PLACE_WORDS * (1 + places) + FixedPacketAllocator.stateLength(layout);
  }

  constructor(words: Int32Array, start: number, places: number) {
    const base = start + PLACE_WORDS;
    this.words = words;
    this.ends = start;
    this.places = new FixedPacketAllocator(
      { size: PLACE_WORDS, count: places, base },
      words.subarray(base + PLACE_WORDS * places),
    );
  }

  get first(): number {
    return this.words[this.ends + NEXT]!;
  }

  get length(): number {
    let length = 0;
    for (let place = this.first; place !== NOBODY; place = this.next(place)) length++;
    return length;
  }

  next(place: number): number {
    return this.words[place + NEXT]!;
  }

  sizeAt(place: number): number {
    return this.words[place + SIZE]!;
  }

  /** Whether a newcomer of this priority would be first. */
  wouldLead(priority: number): boolean {
    return this.first === NOBODY || priority < this.words[this.first + PRIORITY]!;
  }

  /** Takes a place behind all of the same or higher priority; `NOBODY` if the line is full. */
  join(size: number, priority: number): number {
    const words = this.words;
    const place = this.places.allocate();
    if (place < 0) return NOBODY;
    words[place + OUTCOME] = WAITING;
    words[place + SIZE] = size;
    words[place + PRIORITY] = priority;
    let ahead = words[this.ends + PREVIOUS]!;
    while (ahead !== NOBODY && words[ahead + PRIORITY]! > priority) {
      ahead = words[ahead + PREVIOUS]!;
    }
    this.link(place, this.next(ahead || this.ends));
    this.link(ahead, place);
    return place;
  }

  /** Takes a place out of the order. It stays its owner's until they leave. */
  unlink(place: number): void {
    this.link(this.words[place + PREVIOUS]!, this.next(place));
  }

  /** Gives a place up and returns its outcome. */
  leave(place: number): number {
    const outcome = this.words[place + OUTCOME]!;
    if (outcome === WAITING) this.unlink(place);
    this.places.free(place);
    return outcome;
  }

  private link(ahead: number, behind: number): void {
    this.words[(ahead || this.ends) + NEXT] = behind;
    this.words[(behind || this.ends) + PREVIOUS] = ahead;
  }
}
