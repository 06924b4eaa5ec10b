import { LAT_HEADER_BYTES } from '@glast/ccsds';
import { joinBytes, viewOf } from '@glast/io';
import { crc32 } from '@glast/lsf';
import type { HoldingStore } from '../store.js';
import { Budget } from './budget.js';
import { COUNT_BITS, COUNT_MASK, PAD_UNIT, type PacketLabel } from './header.js';
import { countsNear, type Group, type Piece, PiecePool } from './pool.js';
import { type Candidate, findOrder } from './search.js';

const CHECKSUM_BYTES = 4;
/** The cost of a count that is wrong in several bits. */
const WILD_COUNT = 3;
/** A time stamp with more pieces than this for each slot is that of many datagrams. */
const CROWD = 4;
/** More candidates for one slot than a search could try. */
const MOST_CANDIDATES = 64;
const MOST_FIRST_COUNTS = 6;

/** What it costs to weigh one candidate, in steps of the search. */
const STEPS_A_CANDIDATE = 4;
/** The same to read its payload back. */
const STEPS_A_READ = 64;

/** A datagram that was put together from pieces. */
export interface Mended {
  readonly bytes: Uint8Array;
  /** Its first packet, with the header that it should have had. */
  readonly head: PacketLabel;
  readonly packets: number;
  /** How often all of it came. */
  readonly copies: number;
}

/** Puts datagrams together from packets of any pass and in any order. Their checksums say when it is right. */
export class Mender {
  readonly pool: PiecePool = new PiecePool();
  readonly #store: HoldingStore;
  /** The pieces that start a datagram and have not been tried since they came. */
  readonly #untried = new Set<Piece>();
  readonly #budget = new Budget();
  /** By APID, the latest packet that started a datagram. */
  readonly #latestHeads = new Map<number, PacketLabel>();

  constructor(store: HoldingStore) {
    this.#store = store;
  }

  add(label: PacketLabel, payload: Uint8Array): void {
    this.#budget.earn(LAT_HEADER_BYTES + payload.length);
    if (label.starts > 0) this.#latestHeads.set(label.apid, label);
    const head = this.#latestHeads.get(label.apid);
    const follows = head?.time === label.time && head.file === label.file ? head.starts : 0;
    const crc = crc32(payload);
    const alike = this.pool.at(label.time)?.withCount(label.count) ?? [];
    let piece = alike.find((old) => old.crc === crc && old.size === label.size);
    if (piece) {
      piece.copies++;
      if (piece.follows !== follows) piece.follows = 0;
    } else {
      if (alike.length >= MOST_CANDIDATES) return;
      piece = { ...label, crc, handle: this.#store.put(payload), copies: 1, follows };
      this.pool.add(piece);
    }
    if (piece.starts > 0) this.#untried.add(piece);
  }

  /** Tries the datagrams that began since the last call. */
  mendLatest(): Iterable<Mended> {
    if (this.#untried.size === 0) return [];
    const heads = [...this.#untried];
    this.#untried.clear();
    return this.#mendEach(heads);
  }

  /** Tries all that are left, once no more packets will come. */
  mendAll(): Iterable<Mended> {
    const heads = [...this.pool.groups].flatMap(({ pieces }) =>
      pieces.filter(({ starts }) => starts),
    );
    return this.#mendEach(heads);
  }

  *#mendEach(heads: readonly Piece[]): Generator<Mended, void> {
    for (const head of heads) {
      const mended = head.starts > head.size && this.pool.has(head) && this.#mend(head);
      if (mended) yield mended;
    }
  }

  #mend(head: Piece): Mended | undefined {
    const packets = Math.ceil(head.starts / head.size);
    const lastSize = head.starts - (packets - 1) * head.size - CHECKSUM_BYTES;
    const groups = this.pool.near(head.time);
    if (lastSize < 0 || groups.reduce((sum, { size }) => sum + size, 0) < packets) return undefined;
    // Each slot is looked up in each group, for each count that the head may have had.
    const lookUps = packets * groups.length * (1 + COUNT_BITS + CROWD);
    if (!this.#budget.trySpend(STEPS_A_CANDIDATE * lookUps)) return undefined;

    for (const first of likelyFirstCounts(head, packets, groups)) {
      const slots = this.#slots(head, first, packets, lastSize, groups);
      const pieces = slots && findOrder(slots, head.size, lastSize, this.#budget);
      if (!pieces) continue;
      for (const piece of pieces) this.pool.remove(piece);
      return {
        bytes: joinBytes(pieces.map(({ handle }) => this.#store.get(handle))).subarray(
          0,
          head.starts,
        ),
        head: { ...head, count: first, time: common(pieces, 'time'), apid: common(pieces, 'apid') },
        packets,
        copies: pieces.reduce((least, { copies }) => Math.min(least, copies), Infinity),
      };
    }
    return undefined;
  }

  /** Each slot's candidates if the datagram's first count was `first`, unless they are too few. */
  #slots(
    head: Piece,
    first: number,
    packets: number,
    lastSize: number,
    groups: readonly Group[],
  ): Candidate<Piece>[][] | undefined {
    const slotOf = ({ count }: Piece): number => (count - first) & COUNT_MASK;
    const isSettled = (piece: Piece): boolean =>
      slotOf(piece) > 0 &&
      slotOf(piece) < packets &&
      this.pool.at(piece.time)!.withCount(piece.count).length === 1;
    const loose = uncrowded(groups[0]!, packets).filter((piece) => !isSettled(piece));

    const slots: Candidate<Piece>[][] = [[{ piece: head, cost: 0, crc: head.crc }]];
    const all = new Set([head]);
    for (let slot = 1; slot < packets; slot++) {
      const isLast = slot === packets - 1;
      const costs = new Map(loose.slice(0, MOST_CANDIDATES).map((piece) => [piece, WILD_COUNT]));
      for (const count of countsNear((first + slot) & COUNT_MASK)) {
        for (const piece of groups.flatMap((group) => group.withCount(count))) {
          // Moving a piece that has its own slot to itself leaves a hole to fill.
          const moved = slotOf(piece) === slot ? 0 : isSettled(piece) ? 2 : 1;
          costs.set(piece, moved + strangeness(piece, head));
        }
      }
      const weighed = costs.size + COUNT_BITS * groups.length;
      if (!this.#budget.trySpend(STEPS_A_CANDIDATE * weighed)) return undefined;
      const fits = ({ size }: Piece): boolean => {
        const padding = size - lastSize - CHECKSUM_BYTES;
        return isLast ? padding >= 0 && padding < PAD_UNIT : size === head.size;
      };
      const candidates = [...costs]
        .filter(([piece]) => piece !== head && fits(piece))
        .sort(([one, cost], [other, otherCost]) => cost - otherCost || other.copies - one.copies)
        .slice(0, MOST_CANDIDATES)
        .map(([piece, cost]) => ({
          piece,
          cost,
          crc: isLast ? this.#lastCrc(piece, lastSize) : piece.crc,
        }));
      if (candidates.length === 0) return undefined;
      if (isLast && !this.#budget.trySpend(STEPS_A_READ * candidates.length)) return undefined;
      for (const { piece } of candidates) all.add(piece);
      slots.push(candidates);
    }
    return all.size >= packets ? slots : undefined;
  }

  #lastCrc({ handle }: Piece, size: number): number {
    const payload = this.#store.get(handle);
    return crc32(payload.subarray(0, size)) ^ viewOf(payload).getUint32(size);
  }
}

/** How much speaks against a piece being of a head's datagram, its count aside. */
function strangeness({ time, apid, follows }: Piece, head: Piece): number {
  const isAnothers = follows !== 0 && follows !== head.starts;
  return Number(time !== head.time) + Number(apid !== head.apid) + Number(isAnothers);
}

/** The head's own count, and those that the later packets follow on from best, likeliest first. */
function likelyFirstCounts(head: Piece, packets: number, groups: readonly Group[]): number[] {
  const support = (first: number): number => {
    let filled = 0;
    for (let slot = 1; slot < packets; slot++) {
      const count = (first + slot) & COUNT_MASK;
      if (groups.some((group) => group.withCount(count).some((piece) => piece !== head))) filled++;
    }
    // Among many datagrams with one time stamp all slots are filled, and only the end tells.
    const end = (first + packets - 1) & COUNT_MASK;
    return filled + Number(groups[0]!.withCount(end).some(({ isLast }) => isLast)) / 2;
  };
  const lasts = uncrowded(groups[0]!, packets).filter(({ isLast }) => isLast);
  const fromLasts = lasts.slice(0, CROWD).map(({ count }) => (count - packets + 1) & COUNT_MASK);
  const ranked = [...new Set([...countsNear(head.count), ...fromLasts])]
    .map((first) => ({ first, filled: support(first) }))
    .sort((one, other) => other.filled - one.filled);
  const close = ranked.filter(({ filled }, place) => place < 2 || filled >= ranked[0]!.filled - 2);
  const firsts = close.slice(0, MOST_FIRST_COUNTS).map(({ first }) => first);
  return [...new Set([firsts[0]!, head.count, ...firsts])];
}

/** The pieces of a group, unless it has too many to be one datagram's. */
function uncrowded(group: Group, packets: number): Piece[] {
  return group.size <= CROWD * (packets + 1) ? group.pieces : [];
}

/** A field as the first two pieces that agree have it. */
function common(pieces: readonly Piece[], field: 'time' | 'apid'): number {
  const agreeing = pieces.find((piece, index) => piece[field] === pieces[index + 1]?.[field]);
  return (agreeing ?? pieces[0]!)[field];
}
