import { HEADER_BYTES, MIN_PACKET_BYTES, type SequenceFlags } from '../header.js';
import type { Framing } from './options.js';
import type { Window } from './window.js';

/**
 * Reads would-be frames at any index of a window.
 *
 * A question about bytes that have yet to arrive is answered as if the input ended, and noted in
 * `wanted`. The caller then drops its conclusion and asks again later, which is why the result
 * never depends on where chunks are cut.
 */
export class Frames {
  /** The index up to which bytes were first found lacking, or 0. */
  wanted = 0;
  readonly framing: Framing;
  readonly #window: Window;
  readonly #prefixBytes: number;

  constructor(window: Window, framing: Framing) {
    this.#window = window;
    this.framing = framing;
    this.#prefixBytes = framing.prefixBytes;
  }

  /** Whether the input goes on at least to `index`. */
  reaches(index: number): boolean {
    if (index <= this.#window.length) return true;
    if (!this.#window.isFinal) this.wanted ||= index;
    return false;
  }

  /** Whether the input ends exactly at `index`. */
  endsAt(index: number): boolean {
    return !this.reaches(index + 1) && index === this.#window.length;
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
    const { marker, zeroFill, knownApids } = this.framing;
    const word = this.#word(at);
    if (word === 0 && zeroFill !== 'packets' && this.size(at) === MIN_PACKET_BYTES) return 'zeros';
    if (marker && !marker(this.#window.bytes, at)) return 'marker';
    if (word >>> 29 !== 0 && !this.framing.anyVersion) return 'version';
    if (knownApids && !knownApids.has(this.apid(at))) return 'apid';
    return undefined;
  }

  /** The first 16 bits: version, type, secondary header flag and APID. */
  identity(at: number): number {
    return this.#word(at) >>> 16;
  }

  /** The first 18 bits: the identity and the sequence flags. */
  shape(at: number): number {
    return this.#word(at) >>> 14;
  }

  apid(at: number): number {
    return this.identity(at) & 0x7ff;
  }

  flags(at: number): SequenceFlags {
    return ((this.#word(at) >>> 14) & 3) as SequenceFlags;
  }

  count(at: number): number {
    return this.#word(at) & 0x3fff;
  }

  /** The size of the packet alone. */
  size(at: number): number {
    return this.#window.view.getUint16(at + this.#prefixBytes + 4) + MIN_PACKET_BYTES;
  }

  /** Where the next frame starts, if this one's length is true. */
  after(at: number): number {
    return at + this.#prefixBytes + this.size(at) + this.framing.suffixBytes;
  }

  /** The verdict of the APID's check, if it has one and the packet is all there. */
  passesCheck(at: number): boolean | undefined {
    const check = this.framing.checks?.[this.apid(at)];
    if (!check || !this.reaches(this.after(at))) return undefined;
    const start = at + this.#prefixBytes;
    return check(this.#window.bytes, start, start + this.size(at));
  }

  #word(at: number): number {
    return this.#window.view.getInt32(at + this.#prefixBytes);
  }
}
