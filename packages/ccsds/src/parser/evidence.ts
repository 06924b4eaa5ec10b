import { countStep, SequenceFlags } from '../header.js';
import type { Frames } from './frames.js';
import type { History } from './history.js';

/** How far a chain of headers is followed, in packets and in bytes. */
export const CHAIN = { packets: 32, bytes: 1 << 18 } as const;

/** Small sample values read as continuation segments, so those need a longer run to convince. */
const RUN_OF_CONTINUATIONS = 6;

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

  /** Whether a legal header is there, with an identity seen before or promised by the options. */
  isKnown(at: number): boolean {
    const frames = this.#frames;
    if (!frames.isLegal(at)) return false;
    const { marker, knownApids } = frames.framing;
    return Boolean(marker ?? knownApids) || this.#history.has(frames.identity(at));
  }

  /** Whether a packet that ends at `index` ends in a likely place. */
  isBoundary(index: number): boolean {
    return this.#frames.endsAt(index) || this.isKnown(index);
  }

  /** Whether a header of a new identity is at least of the kind that this input holds. */
  isLikely(at: number): boolean {
    const flags = this.#frames.flags(at);
    if (this.#history.isEmpty) return flags === SequenceFlags.unsegmented;
    const opens = flags === SequenceFlags.unsegmented || flags === SequenceFlags.first;
    return opens && this.#history.hasNeighbour(this.#frames.identity(at));
  }

  /** Whether a header is sure enough to start reading from, with nothing before it to go by. */
  isAnchor(at: number): boolean {
    const frames = this.#frames;
    if (!frames.isLegal(at)) return false;
    const convinces = this.isKnown(at) ? this.#matchesHistory(at) : this.#startsRun(at);
    return convinces && frames.passesCheck(at) !== false;
  }

  /** The next header of the same identity on the chain from `from`, or -1. */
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

  /** Whether the chain from this header leads to the next packet of its APID. */
  hasSuccessor(at: number): boolean {
    const frames = this.#frames;
    const sibling = this.findSibling(frames.identity(at), frames.after(at));
    return sibling >= 0 && countStep(frames.count(at), frames.count(sibling)) === 1;
  }

  /** Whether the chain from `from` meets no illegal header before it is on known ground. */
  isUnbroken(from: number): boolean {
    const frames = this.#frames;
    let at = from;
    for (let hops = 0; hops < CHAIN.packets && at - from < CHAIN.bytes; hops++) {
      if (!frames.hasHeader(at) || this.isKnown(at)) break;
      if (!frames.isLegal(at)) return false;
      at = frames.after(at);
    }
    return true;
  }

  #matchesHistory(at: number): boolean {
    const frames = this.#frames;
    const identity = frames.identity(at);
    if (this.#history.has(identity)) {
      if (countStep(this.#history.lastCount(identity), frames.count(at)) === 1) return true;
      if (frames.size(at) === this.#history.longest(identity)) return true;
    }
    return this.isBoundary(frames.after(at)) || this.#startsRun(at);
  }

  /** Whether the identity comes back along the chain as that of real packets would. */
  #startsRun(from: number): boolean {
    const frames = this.#frames;
    const identity = frames.identity(from);
    const flags = frames.flags(from);
    let count = frames.count(from);
    let siblings = 0;
    let inOrder = 0;
    let at = frames.after(from);
    for (let hops = 0; hops < CHAIN.packets && at - from < CHAIN.bytes; hops++) {
      if (!frames.hasHeader(at)) break;
      if (!frames.isLegal(at)) return false;
      if (frames.identity(at) === identity) {
        if (frames.flags(at) === SequenceFlags.unsegmented) siblings++;
        if (countStep(count, frames.count(at)) === 1) inOrder++;
        count = frames.count(at);
      }
      at = frames.after(at);
    }
    if (flags === SequenceFlags.unsegmented && siblings >= 2) return true;
    return inOrder >= (flags === SequenceFlags.continuation ? RUN_OF_CONTINUATIONS : 1);
  }
}
