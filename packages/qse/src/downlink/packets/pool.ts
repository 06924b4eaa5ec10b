import { COUNT_BITS, type PacketLabel, TIME_BITS } from './header.js';

/** A packet that did not come in order with the rest of its datagram. */
export interface Piece extends PacketLabel {
  readonly crc: number;
  /** Its payload in the store. */
  readonly handle: number;
  /** How often it came. */
  copies: number;
  /** The length of the datagram whose start it came after, or 0. Runs can share time stamps and counts. */
  follows: number;
}

/** The pieces with one time stamp: as a rule, those of one datagram. */
export class Group {
  readonly time: number;
  readonly #byCount = new Map<number, Piece[]>();
  #size = 0;

  constructor(time: number) {
    this.time = time;
  }

  get size(): number {
    return this.#size;
  }

  get pieces(): Piece[] {
    return [...this.#byCount.values()].flat();
  }

  withCount(count: number): readonly Piece[] {
    return this.#byCount.get(count) ?? [];
  }

  add(piece: Piece): void {
    this.#byCount.set(piece.count, [...this.withCount(piece.count), piece]);
    this.#size++;
  }

  remove(piece: Piece): void {
    const others = this.withCount(piece.count).filter((other) => other !== piece);
    if (others.length > 0) this.#byCount.set(piece.count, others);
    else this.#byCount.delete(piece.count);
    this.#size--;
  }
}

/** Pieces by time stamp and count, so that those with one bit off in either are quick to find. */
export class PiecePool {
  readonly #groups = new Map<number, Group>();

  get groups(): Iterable<Group> {
    return this.#groups.values();
  }

  at(time: number): Group | undefined {
    return this.#groups.get(time);
  }

  /** The groups of this time stamp, and of those that differ from it in one bit. */
  near(time: number): Group[] {
    const times = [time];
    for (let bit = 1, left = TIME_BITS; left > 0; left--, bit *= 2) {
      times.push(Math.floor(time / bit) % 2 === 1 ? time - bit : time + bit);
    }
    return times.flatMap((near) => this.#groups.get(near) ?? []);
  }

  has(piece: Piece): boolean {
    return this.at(piece.time)?.withCount(piece.count).includes(piece) ?? false;
  }

  add(piece: Piece): void {
    const group = this.at(piece.time) ?? new Group(piece.time);
    this.#groups.set(piece.time, group);
    group.add(piece);
  }

  remove(piece: Piece): void {
    const group = this.at(piece.time)!;
    group.remove(piece);
    if (group.size === 0) this.#groups.delete(piece.time);
  }
}

/** A count, and then those that differ from it in one bit. */
export function countsNear(count: number): number[] {
  const counts = [count];
  for (let bit = 0; bit < COUNT_BITS; bit++) counts.push(count ^ (1 << bit));
  return counts;
}
