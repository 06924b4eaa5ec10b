import { MAX_PACKET_BYTES, SequenceFlags } from '../header.js';
import { CHAIN, Evidence } from './evidence.js';
import type { Frames } from './frames.js';
import type { History } from './history.js';
import { PlainReading } from './plain-reading.js';

/**
 * Decides whether to believe a header when the stream does something new. While the plain reading
 * holds, it is believed. When that breaks soon, the damage is here or a little further on, and the
 * packet is doubted if others lie across it or nothing speaks for it.
 */
export class Judge {
  readonly #frames: Frames;
  readonly #history: History;
  readonly #evidence: Evidence;
  readonly #reading: PlainReading;

  constructor(frames: Frames, history: History) {
    this.#frames = frames;
    this.#history = history;
    this.#evidence = new Evidence(frames, history);
    this.#reading = new PlainReading(frames, history);
  }

  /** Whether to believe a legal header that lies where the last packet ended. */
  believes(at: number): boolean {
    const frames = this.#frames;
    const evidence = this.#evidence;
    const reading = this.#reading;
    const end = frames.after(at);
    if (evidence.isFamiliar(at) && evidence.isFamiliar(end)) return true;
    if (frames.wanted || frames.passesCheck(at)) return true;
    if (evidence.isBoundary(end) || reading.holds(at)) return !reading.hidesSequence(at);
    if (evidence.isFollowedInOrder(at) || evidence.hasTwin(at)) return true;
    if (!evidence.isKnown(at) && evidence.isAnchor(at)) return true;
    if (this.#isOverlapped(at) || reading.hidesSequence(at)) return false;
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
    // A strange packet that the input cannot hold is no match for a likely one that ends with it.
    const isLast = (inner: number): boolean =>
      frames.isLegal(inner) && evidence.isLikely(inner) && frames.endsAt(frames.after(inner));
    const isCutOff = isStrange && !frames.reaches(end);
    const isRival = evidence.isUnbroken(end)
      ? (inner: number) => evidence.isProven(inner)
      : (inner: number) =>
          evidence.isAnchor(inner) ||
          (isOdd && evidence.isCandidate(inner)) ||
          (isCutOff && isLast(inner));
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
      if (landsWell) return true;
    }
    return false;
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
      if (this.#isOverlapped(at) || this.#reading.hidesSequence(at)) return true;
      at = frames.after(at);
    }
    return false;
  }
}
