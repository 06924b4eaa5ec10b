import { countStep, HALF_CYCLE, HEADER_BYTES, SequenceFlags } from '../header.js';
import { CHAIN, LONG_RUN } from './evidence.js';
import type { Frames } from './frames.js';
import type { History } from './history.js';

const MOST_HOPS = 8 * CHAIN.packets;
/** A packet that carries others has them this close to its start, after a secondary header. */
const WRAPPER_BYTES = 32;
/** The weight of a count that rises by one, of any other rise, and what proves a sequence. */
const WEIGHT = { next: 8, other: 1, proof: 16 } as const;

/** The reading that takes each length at its word, which is the true one of any sound input. */
export class PlainReading {
  readonly #frames: Frames;
  readonly #history: History;

  constructor(frames: Frames, history: History) {
    this.#frames = frames;
    this.#history = history;
  }

  /** Whether legal headers follow one another from here for a long way, or to the end. */
  holds(from: number): boolean {
    const frames = this.#frames;
    let at = from;
    // Small sample values read as continuation segments, so those say little for a chain.
    let telling = 0;
    for (let hops = 0; hops < MOST_HOPS && telling < CHAIN.packets; hops++) {
      if (at - from >= CHAIN.bytes || !frames.hasHeader(at)) break;
      if (!frames.isLegal(at)) return false;
      if (!frames.reaches(frames.after(at))) {
        // A false header often points past the end too, so a cut-off packet needs some standing.
        if (hops === 0) return false;
        return telling >= LONG_RUN || this.#isKnown(at) || this.#continues(from, at, hops);
      }
      if (frames.flags(at) !== SequenceFlags.continuation || this.#isKnown(at)) telling++;
      at = frames.after(at);
    }
    return true;
  }

  /**
   * Whether a packet holds the very packets that the sequence around it lacks. A false length ends
   * on a true header once in so many tries, and then this is the only sign of it.
   */
  hidesSequence(outer: number): boolean {
    const frames = this.#frames;
    const walked = new Set<number>();
    let at = outer;
    // Stray small numbers can make several false packets before one runs over true ones.
    for (let hops = 0; hops < CHAIN.packets && at - outer < CHAIN.bytes; hops++) {
      const end = frames.after(at);
      for (let inner = at + HEADER_BYTES; inner < end && frames.hasHeader(inner); inner++) {
        if (!this.#isKnown(inner) || walked.has(inner)) continue;
        if (this.#wraps(at, inner)) return false;
        if (this.#bridgesGap(at, inner, walked)) return true;
      }
      if (!this.#isOrphan(at) || !frames.isLegal(end) || this.#isKnown(end)) break;
      at = end;
    }
    return false;
  }

  #isKnown(at: number): boolean {
    return this.#frames.isLegal(at) && this.#history.knows(this.#frames.shape(at));
  }

  /** Whether a header `hops` packets on is plainly of the same source as the first. */
  #continues(first: number, later: number, hops: number): boolean {
    const frames = this.#frames;
    if (frames.identity(first) !== frames.identity(later)) return false;
    if (frames.flags(first) !== SequenceFlags.continuation) return true;
    const step = countStep(frames.count(first), frames.count(later));
    return frames.identity(first) !== 0 && step > 0 && step <= hops;
  }

  #isOrphan(at: number): boolean {
    return this.#frames.flags(at) === SequenceFlags.continuation && !this.#isKnown(at);
  }

  /** Whether a header is of a sort that small sample values seldom make by chance. */
  #isTelling(at: number): boolean {
    const frames = this.#frames;
    const isFamiliar = this.#history.isFamiliar(frames.shape(at), frames.size(at));
    const opens = frames.flags(at) !== SequenceFlags.continuation;
    return frames.size(at) > 0xff ? opens || isFamiliar : opens && isFamiliar;
  }

  #wraps(outer: number, inner: number): boolean {
    const frames = this.#frames;
    return (
      inner - outer <= WRAPPER_BYTES &&
      frames.flags(outer) === SequenceFlags.unsegmented &&
      frames.identity(inner) !== frames.identity(outer)
    );
  }

  /**
   * Whether the chain from `inner` joins that from `outer`, and carries its identity's count upwards
   * from the last one read to the next one that they share.
   */
  #bridgesGap(outer: number, inner: number, walked: Set<number>): boolean {
    const frames = this.#frames;
    const identity = frames.identity(inner);
    const end = frames.after(outer);
    const isOwn = identity === frames.identity(outer);
    let count = isOwn ? frames.count(outer) : this.#history.lastCount(identity);
    let [at, plain, weight] = [inner, end, 0];
    for (; at - end < CHAIN.bytes && frames.isLegal(at); at = frames.after(at)) {
      for (; plain < at && frames.isLegal(plain); plain = frames.after(plain)) {
        if (frames.identity(plain) === identity) return false;
      }
      if (frames.identity(at) !== identity) continue;
      const step = countStep(count, frames.count(at));
      if (step === 0 || step >= HALF_CYCLE) return false;
      weight += step === 1 && this.#isTelling(at) ? WEIGHT.next : WEIGHT.other;
      count = frames.count(at);
      walked.add(at);
      if (at === plain) break;
    }
    while (plain < at && frames.isLegal(plain)) plain = frames.after(plain);
    return at === plain && weight >= WEIGHT.proof;
  }
}
