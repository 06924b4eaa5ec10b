import { countStep, HALF_CYCLE, MAX_PACKET_BYTES, SequenceFlags } from '../header.js';
import { CHAIN, Evidence } from './evidence.js';
import type { Frames } from './frames.js';
import type { History } from './history.js';

/**
 * Decides where packets are when the stream does something new. It leans to the plain reading: a
 * packet is doubted only if others lie across it or nothing legal follows it.
 */
export class Synchronizer {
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
    if (frames.passesCheck(at)) return true;
    const end = frames.after(at);
    if (evidence.isBoundary(end)) return !this.#swallowsPackets(at);
    if (evidence.hasSuccessor(at)) return true;
    if (this.#isOverlapped(at) || this.#swallowsPackets(at)) return false;
    if (evidence.isKnown(at)) return !this.#hasShrunk(at);
    if (!frames.reaches(end) || !evidence.isUnbroken(end)) {
      return this.#findAnchor(at + 1, end) < 0 && (evidence.isLikely(at) || this.#reappears(at));
    }
    return evidence.isLikely(at) || !this.#leadsAstray(end);
  }

  /** Whether reading can start again at `at`. */
  isAnchor(at: number): boolean {
    return this.#evidence.isAnchor(at);
  }

  /**
   * Goes back from an anchor, or the end of the input, over packets that were too new to be
   * anchors themselves. Gives the start of the earliest, which is `least` or more.
   */
  extendBack(anchor: number, least: number): number {
    const frames = this.#frames;
    const identity = frames.hasHeader(anchor) ? frames.identity(anchor) : -1;
    let first = anchor;
    for (let at = anchor - 1; at >= least; at--) {
      if (!frames.isLegal(at) || frames.after(at) !== first) continue;
      const isWhole = frames.flags(at) === SequenceFlags.unsegmented;
      const isSibling = frames.identity(at) === identity || this.#evidence.isKnown(at);
      if ((isWhole || isSibling) && frames.passesCheck(at) !== false) first = at;
    }
    return first;
  }

  /** Whether a run of real packets starts inside this one and goes on past its end. */
  #isOverlapped(at: number): boolean {
    const frames = this.#frames;
    const end = frames.after(at);
    const landings = this.#landings(at);
    for (const [inner, landing] of landings) {
      if (landing === end || !this.#evidence.isAnchor(inner)) continue;
      if (this.#evidence.isBoundary(landing) || this.#evidence.isAnchor(landing)) return true;
      if (this.#continuesHistory(inner)) return true;
      if (frames.wanted) break;
    }
    return false;
  }

  /**
   * Whether this packet ends in a run of packets that the sequence around it lacks. A memory dump
   * can end in packets too, but in old ones.
   */
  #swallowsPackets(at: number): boolean {
    const frames = this.#frames;
    const end = frames.after(at);
    for (const [inner, landing] of this.#landings(at)) {
      if (landing !== end) continue;
      const identity = frames.identity(inner);
      const isKnown = this.#history.has(identity);
      if (!isKnown && frames.flags(inner) !== SequenceFlags.unsegmented) continue;
      const count = frames.count(inner);
      const sibling = this.#evidence.findSibling(identity, end);
      if (sibling < 0) {
        if (this.#continuesHistory(inner)) return true;
      } else if (isKnown) {
        const last = this.#history.lastCount(identity);
        const step = countStep(last, count);
        const isBetween = step > 0 && step < countStep(last, frames.count(sibling));
        if (isBetween && step < HALF_CYCLE && this.#evidence.isAnchor(inner)) return true;
      } else if (this.#history.isEmpty && countStep(count, frames.count(sibling)) === 1) {
        if (frames.identity(at) !== identity && !this.#evidence.hasSuccessor(at)) return true;
      }
    }
    return false;
  }

  /** For each legal header inside a packet whose chain gets out of it, where the chain does so. */
  #landings(at: number): Map<number, number> {
    const frames = this.#frames;
    const end = frames.after(at);
    const landings = new Map<number, number>();
    frames.hasHeader(end - 1);
    if (frames.wanted) return landings;
    for (let inner = end - 1; inner > at; inner--) {
      if (!frames.isLegal(inner)) continue;
      const next = frames.after(inner);
      const landing = next >= end || !frames.hasHeader(next) ? next : landings.get(next);
      if (landing !== undefined) landings.set(inner, landing);
    }
    return landings;
  }

  #continuesHistory(at: number): boolean {
    const identity = this.#frames.identity(at);
    const step = countStep(this.#history.lastCount(identity), this.#frames.count(at));
    return step === 1 && this.#history.isFamiliar(identity, this.#frames.size(at));
  }

  /** Whether the next packet starts where this one would end if it had its APID's full size. */
  #hasShrunk(at: number): boolean {
    const frames = this.#frames;
    const lost = this.#history.longest(frames.identity(at)) - frames.size(at);
    const end = frames.after(at);
    if (lost <= 0 || this.#history.isFamiliar(frames.identity(at), frames.size(at))) return false;
    if (!frames.endsAt(end + lost) && !this.#evidence.isAnchor(end + lost)) return false;
    if (this.#findAnchor(end, end + lost) >= 0) return false;
    return !frames.isLegal(end) || !this.#evidence.isLikely(end);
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
    for (let hops = 0; hops < 4 && at - from < CHAIN.bytes; hops++) {
      if (!frames.isLegal(at) || this.#evidence.isKnown(at)) break;
      if (this.#isOverlapped(at) || this.#swallowsPackets(at)) return true;
      at = frames.after(at);
    }
    return false;
  }
}
