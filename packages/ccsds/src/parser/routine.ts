import { COUNT_MASK, HEADER_BYTES, MIN_PACKET_BYTES } from '../header.js';
import type { PacketCursor } from '../packet.js';
import { type History, identityOf, isFamiliar } from '../resync/history.js';
import { endsLikeNext, LONG_BYTES } from './frames.js';

/**
 * The quick way through a buffer. A packet is routine, and needs no judging, if it and the header
 * after it have shapes and sizes seen before. Each header is read once, as the one after.
 */
export class Routine {
  /** The place of the next packet. */
  start = 0;
  #word = 0;
  #size = 0;
  /** The last index at which a header fits, or -1 while the quick way is closed. */
  #last = -1;
  /** The index of the packet after which it was opened. */
  #openedAt = 0;
  readonly #gap: number = 0;
  readonly #table: Int32Array;

  /** @param gap - The bytes between one packet and the next. */
  constructor(history: History, gap: number) {
    this.#table = history.table;
    this.#gap = gap;
  }

  /** Opens the way after `packet`, if the header there is a familiar one. */
  open({ view, end, index }: PacketCursor, filled: number): void {
    this.#openedAt = index;
    this.start = end + this.#gap;
    if (this.start + HEADER_BYTES > filled) return;
    this.#word = view.getInt32(this.start);
    this.#size = view.getUint16(this.start + 4) + MIN_PACKET_BYTES;
    if (isFamiliar(this.#table, this.#word, this.#size)) this.#last = filled - HEADER_BYTES;
  }

  /** Closes the way, and tells whether it was open. */
  close(packet: PacketCursor): boolean {
    if (this.#last < 0) return false;
    this.#last = -1;
    // Within a run of like packets, counts are not noted.
    if (packet.index > this.#openedAt) this.#table[identityOf(packet.word)] = packet.word;
    return true;
  }

  /** Moves `packet` on to the next, if that is routine. */
  step(packet: PacketCursor): boolean {
    const { start } = this;
    const size = this.#size;
    const after = (start + size + this.#gap) | 0;
    if (after > this.#last) return false;
    const { view } = packet;
    const word = this.#word;
    const following = view.getInt32(after);
    const followingSize = view.getUint16(after + 4) + MIN_PACKET_BYTES;
    if ((following ^ word) >> 14 !== 0 || followingSize !== size) {
      if (!isFamiliar(this.#table, following, followingSize)) return false;
      if (size >= LONG_BYTES && endsLikeNext(view, start, after, this.#gap)) return false;
      this.#table[identityOf(word)] = word;
      this.#size = followingSize;
    }
    this.start = after;
    this.#word = following;
    packet.start = start;
    packet.length = size;
    packet.word = word;
    packet.index++;
    return true;
  }

  /** Takes up to `most` steps over packets of the shape and size of `packet`. */
  skipAlike(packet: PacketCursor, most: number): number {
    const { view, length } = packet;
    const shape = packet.word >>> 14;
    if (this.#word >>> 14 !== shape || this.#size !== length) return 0;
    const stride = length + this.#gap;
    const lengthField = length - MIN_PACKET_BYTES;
    const last = Math.min(this.#last, this.start + most * stride) | 0;
    let at = this.start + stride;
    for (; at <= last; at += stride) {
      if (view.getInt32(at) >>> 14 !== shape || view.getUint16(at + 4) !== lengthField) break;
    }
    const count = ((at - this.start) / stride - 1) | 0;
    if (count > 0) this.#land(packet, at - 2 * stride, count);
    return count;
  }

  /** Takes steps while each count is one more than its channel's in `counts`, which it updates. */
  skipInOrder(packet: PacketCursor, counts: Int16Array): number {
    const { view } = packet;
    const table = this.#table;
    // `| 0` has the engine keep these in integer registers.
    const gap = this.#gap | 0;
    const last = this.#last | 0;
    let start = this.start | 0;
    let word = this.#word | 0;
    let size = this.#size | 0;
    let landing = 0;
    let count = 0;
    for (let after = (start + size + gap) | 0; after <= last; after = (start + size + gap) | 0) {
      const channel = identityOf(word);
      if ((word & COUNT_MASK) !== counts[channel]! + 1) break;
      const following = view.getInt32(after);
      const followingSize = view.getUint16(after + 4) + MIN_PACKET_BYTES;
      if ((following ^ word) >> 14 !== 0 || followingSize !== size) {
        if (!isFamiliar(table, following, followingSize)) break;
        if (size >= LONG_BYTES && endsLikeNext(view, start, after, gap)) break;
        table[channel] = word;
      } else if (following === word + 1) {
        // A run needs no tables, so go to its last packet at once.
        const run = countRising(view, after, last, word, size, gap);
        counts[channel] = (word + run - 1) & COUNT_MASK;
        landing = (start + (run - 1) * (size + gap)) | 0;
        start = (landing + size + gap) | 0;
        word = (word + run) | 0;
        count += run;
        continue;
      }
      counts[channel] = word & COUNT_MASK;
      landing = start;
      start = after;
      word = following;
      size = followingSize;
      count++;
    }
    if (count > 0) this.#land(packet, landing, count);
    return count;
  }

  /** Moves `packet` on by `count` packets, to the one at `start`. */
  #land(packet: PacketCursor, start: number, count: number): void {
    const { view } = packet;
    packet.start = start;
    packet.length = view.getUint16(start + 4) + MIN_PACKET_BYTES;
    packet.word = view.getInt32(start);
    packet.index += count;
    this.start = packet.end + this.#gap;
    this.#word = view.getInt32(this.start);
    this.#size = view.getUint16(this.start + 4) + MIN_PACKET_BYTES;
  }
}

/** How many headers from `from` on count up from the header `word`, with its shape and size. */
function countRising(
  view: DataView,
  from: number,
  last: number,
  word: number,
  size: number,
  gap: number,
): number {
  const stride = (size + gap) | 0;
  const lengthField = size - MIN_PACKET_BYTES;
  const highest = word | COUNT_MASK;
  let seen = word;
  for (let at = from; at <= last && seen < highest; at = (at + stride) | 0, seen++) {
    if (view.getInt32(at) !== seen + 1 || view.getUint16(at + 4) !== lengthField) break;
  }
  return seen - word;
}
