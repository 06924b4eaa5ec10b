import type { FramingFault } from '../fault.js';
import { HEADER_BYTES, SequenceFlags } from '../header.js';
import { CHAIN, Evidence } from './evidence.js';
import type { Frames } from './frames.js';
import type { History } from './history.js';
import type { Window } from './window.js';

/** How far past a mere candidate to look for an anchor: over the longest packet, twice. */
const PATIENCE_BYTES = 1 << 17;

/**
 * A search for the next packet after a fault. It goes forward to an anchor, then back from there over
 * packets that were too new to convince on their own. What it keeps are offsets in the input.
 */
export class Search {
  /** What was wrong where the search began. */
  readonly fault: FramingFault;
  /** The end of the zeros that start at the fault. */
  zerosEnd: number;
  readonly #window: Window;
  readonly #frames: Frames;
  readonly #evidence: Evidence;
  #next: number;
  #candidate = Infinity;

  constructor(window: Window, frames: Frames, history: History, fault: FramingFault) {
    this.fault = fault;
    this.zerosEnd = fault.offset;
    this.#window = window;
    this.#frames = frames;
    this.#evidence = new Evidence(frames, history);
    this.#next = fault.offset + 1;
  }

  /** The first byte that the search may yet go back to. */
  get oldestNeeded(): number {
    return Math.max(this.fault.offset + 1, Math.min(this.#next, this.#candidate) - CHAIN.bytes);
  }

  /** Where reading can go on, which may be the end of the input; `undefined` if more is wanted. */
  advance(): number | undefined {
    const frames = this.#frames;
    const evidence = this.#evidence;
    const { base, bytes, length } = this.#window;
    while (this.zerosEnd - base < length && bytes[this.zerosEnd - base] === 0) this.zerosEnd++;
    // Of a run of zeros, only the last few can begin a header.
    const zeros = this.zerosEnd - frames.framing.prefixBytes - HEADER_BYTES;
    let at = Math.max(this.#next, zeros) - base;
    const mayBeFill = frames.framing.zeroFill === 'skip' && base + at <= this.zerosEnd;
    const afterFill = mayBeFill ? this.#afterFill(at, this.zerosEnd - base) : undefined;
    if (frames.wanted) this.#next = base + at;
    if (frames.wanted) return undefined;
    if (afterFill !== undefined) return base + afterFill;
    let isAnchor = false;
    for (; frames.hasHeader(at) && base + at - this.#candidate < PATIENCE_BYTES; at++) {
      if (!frames.isLegal(at)) continue;
      isAnchor = evidence.isAnchor(at);
      const isFirstCandidate =
        !isAnchor && this.#candidate === Infinity && evidence.isCandidate(at);
      if (isAnchor || frames.wanted) break;
      if (isFirstCandidate) this.#candidate = base + at;
    }
    this.#next = base + at;
    if (frames.wanted) return undefined;
    const goal = isAnchor ? at : Math.min(this.#candidate - base, length);
    const found = this.#goBack(goal, Math.max(this.oldestNeeded, zeros) - base);
    return frames.wanted ? undefined : base + found;
  }

  /** The most convincing header that begins in the last zeros or just after them. */
  #afterFill(first: number, last: number): number | undefined {
    const frames = this.#frames;
    const evidence = this.#evidence;
    if (!frames.hasHeader(last) && frames.wanted) return undefined;
    const starts = Array.from({ length: last - first + 1 }, (_, index) => last - index);
    const legal = starts.filter((at) => frames.isLegal(at));
    const unbroken = legal.filter((at) => evidence.isUnbroken(frames.after(at)));
    return (
      legal.find((at) => evidence.isAnchor(at)) ??
      legal.find((at) => evidence.isKnown(at)) ??
      unbroken.find((at) => evidence.isLikely(at)) ??
      unbroken.find((at) => evidence.stepToSibling(at) === 1)
    );
  }

  /** The start of the best run of packets that ends at `goal`. */
  #goBack(goal: number, least: number): number {
    const frames = this.#frames;
    const scores = new Map([[goal, 0]]);
    let best = goal;
    for (let at = goal - 1; at >= least; at--) {
      const next = frames.isLegal(at) ? frames.after(at) : -1;
      const rest = scores.get(next);
      if (rest === undefined) continue;
      const merit = this.#merit(at, next);
      if (merit === 0) continue;
      scores.set(at, rest + merit);
      if (rest + merit >= scores.get(best)!) best = at;
    }
    return best;
  }

  /** How much a header that points exactly at `next` looks like a real one. */
  #merit(at: number, next: number): number {
    const frames = this.#frames;
    const evidence = this.#evidence;
    if (frames.passesCheck(at) === false) return 0;
    const isLast = !frames.hasHeader(next);
    if (evidence.isKnown(at) || evidence.isFollowedInOrder(at)) return 4;
    if (!isLast && frames.identity(at) === frames.identity(next)) return 4;
    if (evidence.isLikely(at)) return 1;
    const sharesStyle = !isLast && frames.identity(at) >> 11 === frames.identity(next) >> 11;
    return sharesStyle && frames.flags(at) === SequenceFlags.unsegmented ? 1 : 0;
  }
}
