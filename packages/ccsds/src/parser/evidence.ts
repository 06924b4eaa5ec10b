import { countStep, SequenceFlags } from '../header.js';
import type { Frames } from './frames.js';
import type { History } from './history.js';

/** How far a chain of headers is followed, in packets and in bytes. */
export const CHAIN = { packets: 32, bytes: 1 << 18 } as const;

/** This many orderly packets in a row are no accident. */
export const LONG_RUN = 6;

/**
 * Weighs whether a header is real. One random byte in eight starts a legal header, and in a file
 * of short packets many of those point at a true one by chance. So a header must have evidence of
 * its own: what it points at is never enough.
 */
export class Evidence {
  readonly #frames: Frames;
  readonly #history: History;

  constructor(frames: Frames, history: History) {
    this.#frames = frames;
    this.#history = history;
  }

  /** Whether a legal header is there, of an APID seen before or vouched for by the options. */
  isKnown(at: number): boolean {
    const frames = this.#frames;
    if (!frames.isLegal(at)) return false;
    const { marker, knownApids } = frames.framing;
    return Boolean(marker ?? knownApids) || this.#history.knows(frames.shape(at));
  }

  /** Whether a header is there whose APID, flags and size are all as seen before. */
  isFamiliar(at: number): boolean {
    const frames = this.#frames;
    return frames.hasHeader(at) && this.#history.isFamiliar(frames.shape(at), frames.size(at));
  }

  /** Whether a packet that ends at `index` ends in a likely place. */
  isBoundary(index: number): boolean {
    return this.#frames.endsAt(index) || this.isKnown(index);
  }

  /** Whether a header of a new APID is at least of the sort that this input holds. */
  isLikely(at: number): boolean {
    const flags = this.#frames.flags(at);
    // Two zero bytes are the commonest thing in a payload.
    if (this.#frames.identity(at) === 0) return false;
    if (this.#history.isEmpty) return flags === SequenceFlags.unsegmented;
    const opens = flags === SequenceFlags.unsegmented || flags === SequenceFlags.first;
    return opens && this.#history.knowsStyle(this.#frames.shape(at));
  }

  /** How far a known header's count is ahead of the last one of its APID. */
  stepFromHistory(at: number): number {
    return countStep(this.#history.lastCount(this.#frames.identity(at)), this.#frames.count(at));
  }

  /** Whether a header is sure enough to start reading from, with nothing before it to go by. */
  isAnchor(at: number): boolean {
    const frames = this.#frames;
    if (!frames.isLegal(at)) return false;
    const convinces =
      (this.isKnown(at) && this.#matchesHistory(at)) || this.#weighChain(at) === 'strong';
    return convinces && frames.passesCheck(at) !== false;
  }

  /** Whether a header is sure enough to overturn a reading that breaks no rule. */
  isProven(at: number): boolean {
    const frames = this.#frames;
    if (!frames.isLegal(at)) return false;
    if (this.isFamiliar(at) && this.stepFromHistory(at) === 1) return true;
    const isUsual = frames.size(at) === this.#history.longest(frames.shape(at));
    return (isUsual && this.isFamiliar(frames.after(at))) || this.#weighChain(at) === 'strong';
  }

  /** Whether a header will do if no anchor is near, as where counts do not run in order. */
  isCandidate(at: number): boolean {
    const frames = this.#frames;
    return frames.isLegal(at) && this.#isPlausible(at) && frames.passesCheck(at) !== false;
  }

  /** The next header of this identity on the chain from `from`, or -1. */
  findSibling(identity: number, from: number): number {
    const frames = this.#frames;
    let at = from;
    for (let hops = 0; hops < CHAIN.packets && at - from < CHAIN.bytes; hops++) {
      if (!frames.isLegal(at)) break;
      if (frames.identity(at) === identity) return at;
      at = frames.after(at);
    }
    return -1;
  }

  /** How the count advances to the next header of the same identity on the chain, or -1. */
  stepToSibling(at: number): number {
    const frames = this.#frames;
    const sibling = this.findSibling(frames.identity(at), frames.after(at));
    return sibling < 0 ? -1 : countStep(frames.count(at), frames.count(sibling));
  }

  /** Whether the next packets of this identity on the chain count on from it. */
  isFollowedInOrder(from: number): boolean {
    const frames = this.#frames;
    // Small sample values read as continuation segments, and often rise by one.
    const needed = frames.flags(from) === SequenceFlags.continuation ? 3 : 1;
    for (let at = from, seen = 0; seen < needed; seen++) {
      if (this.stepToSibling(at) !== 1) return false;
      at = this.findSibling(frames.identity(at), frames.after(at));
    }
    return true;
  }

  /** Whether the next packet of this identity on the chain is, like it, whole and of this size. */
  hasTwin(at: number): boolean {
    const frames = this.#frames;
    if (frames.flags(at) !== SequenceFlags.unsegmented) return false;
    const sibling = this.findSibling(frames.identity(at), frames.after(at));
    if (sibling < 0 || frames.shape(sibling) !== frames.shape(at)) return false;
    // A known packet that is cut short can land on a twin by chance.
    return frames.size(sibling) === frames.size(at) && !this.isKnown(at);
  }

  /** Whether the chain from `from` reaches a boundary or real packets, or goes on for long, with every header legal. */
  isUnbroken(from: number): boolean {
    const frames = this.#frames;
    for (let at = from; at - from < CHAIN.bytes && !this.isBoundary(at); at = frames.after(at)) {
      if (!frames.isLegal(at)) return frames.isFill(at);
      if (this.#weighChain(at) === 'strong') break;
    }
    return true;
  }

  #isPlausible(at: number): boolean {
    const frames = this.#frames;
    if (this.isKnown(at) && this.isBoundary(frames.after(at))) return true;
    if (this.#weighChain(at) !== 'none') return true;
    if (!this.#startsWholePackets(at)) return false;
    // Of several headers that lead into one run, the real one is the last.
    const end = frames.after(at);
    for (let inner = at + 1; inner < end; inner++)
      if (this.#startsWholePackets(inner)) return false;
    return true;
  }

  #matchesHistory(at: number): boolean {
    const frames = this.#frames;
    const shape = frames.shape(at);
    const step = this.#history.knows(shape) ? this.stepFromHistory(at) : 0;
    if (step === 1 || frames.size(at) === this.#history.longest(shape)) return true;
    const isSoonAfter = step > 0 && step <= CHAIN.packets;
    const isPlausible = isSoonAfter || this.isFamiliar(at) || frames.framing.marker !== undefined;
    return isPlausible && this.isBoundary(frames.after(at));
  }

  /** How far the way an identity comes back along its chain is that of real packets. */
  #weighChain(from: number): 'strong' | 'weak' | 'none' {
    const frames = this.#frames;
    const identity = frames.identity(from);
    const flags = frames.flags(from);
    let count = frames.count(from);
    let siblings = 0;
    let inOrder = 0;
    let meetsFamiliar = false;
    let allWhole = flags === SequenceFlags.unsegmented;
    let at = frames.after(from);
    for (let hops = 0; hops < CHAIN.packets && at - from < CHAIN.bytes; hops++) {
      if (!frames.hasHeader(at)) break;
      if (!frames.isLegal(at)) return 'none';
      allWhole &&= frames.flags(at) === SequenceFlags.unsegmented;
      if (frames.identity(at) !== identity) meetsFamiliar ||= this.isFamiliar(at);
      else if (!this.#sharesCount(at, count)) {
        if (countStep(count, frames.count(at)) === 1 && inOrder === siblings) inOrder++;
        if (inOrder === LONG_RUN && flags !== SequenceFlags.continuation) return 'strong';
        if (inOrder === 0 && !allWhole) return 'none';
        siblings++;
        count = frames.count(at);
      }
      at = frames.after(at);
    }
    if (inOrder >= LONG_RUN || (allWhole && siblings >= LONG_RUN)) return 'strong';
    if (inOrder === 0) return 'none';
    if (frames.endsAt(at)) return 'strong';
    // Small sample values read as continuation segments.
    if (flags === SequenceFlags.continuation) return 'none';
    const goesOn = flags === SequenceFlags.unsegmented && frames.hasHeader(at);
    return meetsFamiliar || goesOn ? 'strong' : 'weak';
  }

  /** Some missions give a whole group the count of its first segment. */
  #sharesCount(at: number, count: number): boolean {
    return this.#frames.count(at) === count && this.#frames.flags(at) === SequenceFlags.last;
  }

  #startsWholePackets(from: number): boolean {
    const frames = this.#frames;
    let at = from;
    for (let hops = 0; hops < LONG_RUN; hops++) {
      if (hops > 1 && frames.endsAt(at)) break;
      if (!frames.isLegal(at) || frames.flags(at) !== SequenceFlags.unsegmented) return false;
      at = frames.after(at);
    }
    return true;
  }
}
