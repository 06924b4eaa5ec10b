import { countStep, HALF_CYCLE, MAX_PACKET_BYTES, SequenceFlags } from '../header.js';
import { CHAIN, Evidence, LONG_RUN } from './evidence.js';
import type { Frames } from './frames.js';
import type { History } from './history.js';

/**
 * Decides whether to believe a header when the stream does something new. It leans to the plain
 * reading: a packet is doubted only if others lie across it or nothing legal follows it.
 */
export class Judge {
  readonly #frames: Frames;
  readonly #history: History;
  readonly #evidence: Evidence;

  constructor(frames: Frames, history: History) {
    this.#frames = frames;
    this.#history = history;
    this.#evidence = new Evidence(frames, history);
  }

  /** Whether to believe a legal header that lies where the last packet ended. */
  believes(at: number): boolean {
    const frames = this.#frames;
    const evidence = this.#evidence;
    const end = frames.after(at);
    if (evidence.isFamiliar(at) && evidence.isFamiliar(end)) return true;
    if (frames.wanted || frames.passesCheck(at)) return true;
    if (evidence.isBoundary(end)) return !this.#swallowsPackets(at);
    if (evidence.isFollowedInOrder(at) || evidence.hasTwin(at)) return true;
    if (!evidence.isKnown(at) && evidence.isAnchor(at)) return true;
    if (this.#isOverlapped(at) || this.#swallowsPackets(at)) return false;
    if (evidence.isKnown(at)) return !this.#hasShrunk(at);
    const mayBeSamples =
      frames.flags(at) === SequenceFlags.continuation || frames.identity(at) === 0;
    if (!mayBeSamples && evidence.stepToSibling(at) >= 0) return true;
    if (evidence.isUnbroken(end)) return evidence.isLikely(at) || !this.#leadsAstray(end);
    if (this.#findAnchor(at + 1, end) >= 0) return false;
    return evidence.isLikely(at) || this.#reappears(at);
  }

  /** Whether a run of real packets starts inside this one and goes on past its end. */
  #isOverlapped(at: number): boolean {
    const frames = this.#frames;
    const evidence = this.#evidence;
    const end = frames.after(at);
    const isStrange = !evidence.isKnown(at);
    const isOdd = isStrange && !evidence.isLikely(at);
    const isRival = evidence.isUnbroken(end)
      ? (inner: number) => evidence.isProven(inner)
      : (inner: number) => evidence.isAnchor(inner) || (isOdd && evidence.isCandidate(inner));
    const walked = new Set<number>();
    for (let inner = at + 1; inner < end && frames.hasHeader(inner) && !frames.wanted; inner++) {
      if (!isRival(inner)) continue;
      const isNext = evidence.isFamiliar(inner) && evidence.stepFromHistory(inner) === 1;
      if (isNext && !(isStrange && frames.isLegal(end))) return true;
      const landing = this.#follow(inner, end, walked);
      if (landing <= end) continue;
      const landsWell =
        isNext ||
        landing === Infinity ||
        evidence.isBoundary(landing) ||
        evidence.isAnchor(landing) ||
        evidence.isCandidate(landing);
      if (landsWell && !this.#runsBeside(end, landing)) return true;
    }
    return false;
  }

  /**
   * Whether the plain reading goes on for long without ever meeting its rival. Equal packets make
   * such rivals, since whatever looks like a header in one does so in them all.
   */
  #runsBeside(plain: number, rival: number): boolean {
    const frames = this.#frames;
    const from = plain;
    for (let hops = 0; hops < CHAIN.packets && plain - from < CHAIN.bytes; hops++) {
      while (rival < plain && frames.isLegal(rival)) rival = frames.after(rival);
      if (rival === plain) return false;
      if (!frames.hasHeader(plain)) return hops >= LONG_RUN || frames.endsAt(plain);
      if (!frames.isLegal(plain)) return false;
      plain = frames.after(plain);
    }
    return true;
  }

  /**
   * Whether this packet ends in a run of packets that the sequence around it lacks. A memory dump
   * can end in packets too, but in old ones.
   */
  #swallowsPackets(at: number): boolean {
    const frames = this.#frames;
    const end = frames.after(at);
    const walked = new Set<number>();
    for (let inner = at + 1; inner < end && frames.hasHeader(inner) && !frames.wanted; inner++) {
      if (!frames.isLegal(inner)) continue;
      const isKnown = this.#history.knows(frames.shape(inner));
      const isCandidate = isKnown || (this.#history.isEmpty && this.#evidence.isLikely(inner));
      if (!isCandidate) continue;
      if (!(isKnown ? this.#fillsGap(inner, end) : this.#leadsOn(at, inner))) continue;
      const isNext = isKnown && this.#evidence.stepFromHistory(inner) === 1;
      if (isNext && !this.#evidence.isKnown(at)) return true;
      if (this.#follow(inner, end, walked) === end) return true;
    }
    return false;
  }

  /** Whether a count lies between the last one read and the first one after `end`. */
  #fillsGap(inner: number, end: number): boolean {
    const frames = this.#frames;
    const evidence = this.#evidence;
    const step = evidence.stepFromHistory(inner);
    if (step >= HALF_CYCLE || !evidence.isProven(inner)) return false;
    const sibling = evidence.findSibling(frames.identity(inner), end);
    if (sibling < 0) return step === 1;
    const gap = evidence.stepFromHistory(sibling);
    // Some missions never count at all.
    return gap === 0 ? step === 0 : step > 0 && step < gap;
  }

  /** With no history to go by: whether an inner packet is the one before a later packet. */
  #leadsOn(outer: number, inner: number): boolean {
    const frames = this.#frames;
    const identity = frames.identity(inner);
    if (identity === frames.identity(outer)) return false;
    const sibling = this.#evidence.findSibling(identity, frames.after(outer));
    if (sibling < 0 || countStep(frames.count(inner), frames.count(sibling)) > 1) return false;
    return this.#evidence.stepToSibling(outer) !== 1;
  }

  /** Where a chain first reaches `end` or more; -1 if it breaks, or joins one walked before. */
  #follow(from: number, end: number, walked: Set<number>): number {
    const frames = this.#frames;
    let at = from;
    for (; at < end; at = frames.after(at)) {
      // A packet whose length runs past the end of the input is overlapped by any that end there.
      if (!frames.hasHeader(at)) return frames.endsAt(at) ? Infinity : -1;
      if (walked.has(at) || !frames.isLegal(at)) return -1;
      walked.add(at);
    }
    return at;
  }

  /** Whether the next packet starts where this one would end if it had its usual full size. */
  #hasShrunk(at: number): boolean {
    const frames = this.#frames;
    const evidence = this.#evidence;
    const lost = this.#history.longest(frames.shape(at)) - frames.size(at);
    const end = frames.after(at);
    if (lost <= 0 || evidence.isFamiliar(at)) return false;
    if (this.#follow(end, end + lost, new Set()) === end + lost) return false;
    if (frames.isLegal(end) && evidence.isLikely(end) && evidence.isUnbroken(end)) return false;
    if (!frames.endsAt(end + lost) && !evidence.isAnchor(end + lost)) return false;
    return this.#findAnchor(end, end + lost) < 0;
  }

  /** Whether a packet's identity is found again beyond the damage that follows it. */
  #reappears(at: number): boolean {
    const end = this.#frames.after(at);
    const anchor = this.#findAnchor(end, end + MAX_PACKET_BYTES);
    return anchor >= 0 && this.#evidence.findSibling(this.#frames.identity(at), anchor) >= 0;
  }

  #findAnchor(from: number, to: number): number {
    const frames = this.#frames;
    for (let at = from; at < to && frames.hasHeader(at) && !frames.wanted; at++) {
      if (this.#evidence.isAnchor(at)) return at;
    }
    return -1;
  }

  /** Whether a chain of strange headers runs across real packets before it reaches known ground. */
  #leadsAstray(from: number): boolean {
    const frames = this.#frames;
    let at = from;
    for (let hops = 0; hops < CHAIN.packets && at - from < MAX_PACKET_BYTES; hops++) {
      if (!frames.isLegal(at) || this.#evidence.isKnown(at)) break;
      if (this.#evidence.isFollowedInOrder(at)) break;
      if (this.#isOverlapped(at) || this.#swallowsPackets(at)) return true;
      at = frames.after(at);
    }
    return false;
  }
}
