import { HEADER_BYTES, IDLE_APID, MIN_PACKET_BYTES } from '../header.js';
import type { Framing } from './options.js';
import type { Window } from './window.js';

/** Packets this long can hide many others, so even routine ones get a second look. */
export const LONG_BYTES = 256;

/**
 * Reads would-be frames at any offset of the input that a window shows.
 *
 * A question about bytes that have yet to arrive is answered as if the input ended, and noted in
 * `wanted`. The caller then drops its conclusion and asks again later, which is why the result
 * never depends on where chunks are cut.
 */
export class Frames {
  /** The offset up to which bytes were first found lacking, or 0. */
  wanted = 0;
  readonly framing: Framing;
  readonly #window: Window;
  readonly #prefixBytes: number;
  readonly #gapBytes: number;

  constructor(window: Window, framing: Framing) {
    this.#window = window;
    this.framing = framing;
    this.#prefixBytes = framing.prefixBytes;
    this.#gapBytes = framing.prefixBytes + framing.suffixBytes;
  }

  /** Whether the input goes on at least to `offset`. */
  reaches(offset: number): boolean {
    if (offset <= this.#window.end) return true;
    if (!this.#window.isFinal) this.wanted ||= offset;
    return false;
  }

  /** Whether the input ends exactly at `offset`. */
  endsAt(offset: number): boolean {
    return !this.reaches(offset + 1) && offset === this.#window.end;
  }

  hasHeader(at: number): boolean {
    return this.reaches(at + this.#prefixBytes + HEADER_BYTES);
  }

  /** Whether a header is there and breaks no rule. */
  isLegal(at: number): boolean {
    return this.hasHeader(at) && this.flaw(at) === undefined;
  }

  /** Whether zero fill starts here, in an input that is expected to have some. */
  isFill(at: number): boolean {
    return this.framing.zeroFill === 'skip' && this.hasHeader(at) && this.flaw(at) === 'zeros';
  }

  /** The rule that the header at `at` breaks. */
  flaw(at: number): 'marker' | 'version' | 'zeros' | 'apid' | undefined {
    const { marker, zeroFill, knownApids, anyVersion } = this.framing;
    const word = this.word(at);
    if (word === 0 && zeroFill !== 'packets' && this.size(at) === MIN_PACKET_BYTES) return 'zeros';
    if (marker && !marker(this.#window.bytes, at - this.#window.base)) return 'marker';
    if (word >>> 29 !== 0 && !anyVersion) return 'version';
    if (knownApids && !knownApids.has(this.apid(at))) return 'apid';
    return undefined;
  }

  /** The first 32 bits of the header. */
  word(at: number): number {
    return this.#window.view.getInt32(this.#indexOf(at));
  }

  apid(at: number): number {
    return (this.word(at) >>> 16) & IDLE_APID;
  }

  /** The size of the packet alone. */
  size(at: number): number {
    return this.#window.view.getUint16(this.#indexOf(at) + 4) + MIN_PACKET_BYTES;
  }

  /** Where the next frame starts, if this one's packet has the size that it states, or `size`. */
  after(at: number, size: number = this.size(at)): number {
    return at + size + this.#gapBytes;
  }

  /** The verdict of the APID's check, if it has one and the packet is all there. */
  passesCheck(at: number): boolean | undefined {
    const check = this.framing.checks?.[this.apid(at)];
    if (!check || !this.reaches(this.after(at))) return undefined;
    const start = this.#indexOf(at);
    return check(this.#window.bytes, start, start + this.size(at));
  }

  endsLikeNext(at: number): boolean {
    const [start, size] = [this.#indexOf(at), this.size(at)];
    const { view } = this.#window;
    return size >= LONG_BYTES && endsLikeNext(view, start, this.after(start, size), this.#gapBytes);
  }

  /** The first offset from `from` that is not a zero, or `limit`. */
  endOfZeros(from: number, limit: number): number {
    const { bytes, base } = this.#window;
    let index = from - base;
    for (const last = limit - base; index < last && bytes[index] === 0;) index++;
    return base + index;
  }

  /**
   * Passes quickly over offsets where no header can be, as far as `limit` and the bytes at hand. It
   * also stops where `marks` has something for the offset modulo its length, a power of two.
   */
  seek(from: number, limit: number, marks: readonly unknown[]): number {
    const { view, base, length } = this.#window;
    const start = base - this.#prefixBytes;
    const last = Math.min(limit - start, length - HEADER_BYTES);
    const versions = this.framing.anyVersion ? 0 : 7 << 29;
    const refusesZeros = this.framing.zeroFill !== 'packets';
    const mask = marks.length - 1;
    let index = from - start;
    for (
      let slot = from & mask;
      index < last && marks[slot] === undefined;
      slot = (slot + 1) & mask
    ) {
      const word = view.getInt32(index);
      const isZeros = word === 0 && refusesZeros && view.getUint16(index + 4) === 0;
      if ((word & versions) === 0 && !isZeros) break;
      index++;
    }
    return start + index;
  }

  #indexOf(at: number): number {
    return at - this.#window.base + this.#prefixBytes;
  }
}

/** Whether a packet ends with one like that at the index `next`, as if it had overrun several. */
export function endsLikeNext(view: DataView, start: number, next: number, gap: number): boolean {
  const twin = next - gap - MIN_PACKET_BYTES - view.getUint16(next + 4);
  return twin > start && (view.getInt32(twin) ^ view.getInt32(next)) >> 14 === 0;
}
