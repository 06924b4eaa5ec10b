import { ACD_CABLES, ACD_CHANNELS } from '../detector/acd-elements.js';
import { halfWordAt } from './bits.js';
import { HEADER_WORDS } from './layout.js';

/*
 * The ACD's body is a run of 16-bit values. Each cable gives a 48-bit header, then pulse heights:
 *
 *   47     46-29    28-11       10      9             8     7-4    3-0
 *   start  hit map  accept map  pulses  parity error  last  cable  zero
 *
 *   15    14    13     12-1  0
 *   zero  more  range  ADC   parity error
 */

/**
 * Flags in the third 16-bit value of a cable's header.
 *
 * @group Bits and words
 */
export const CABLE_FLAG = {
  /** Pulse heights follow. */
  pulses: 0x400,
  /** The header had a parity error. */
  parityError: 0x200,
  /** No cable follows. */
  last: 0x100,
} as const;

/**
 * The flag on every pulse height of a cable but its last.
 *
 * @group Bits and words
 */
export const MORE_PULSES = 0x4000;

/**
 * A channel's bit in a hit or accept map. Channel 0 is the most significant of the 18.
 *
 * @group Bits and words
 */
export function channelBit(channel: number): number {
  return 1 << (ACD_CHANNELS - 1 - channel);
}

/**
 * Steps through the cables of the ACD's contribution, allocating nothing.
 *
 * @group Walking an event
 */
export class AcdCursor {
  /** The cable, 0-11. */
  cable = 0;
  /** The channels over the veto threshold. Test one with {@link channelBit}. */
  hits = 0;
  /** The channels over the readout threshold. */
  accepts = 0;
  /** Whether the start bit is missing, which means that the cable timed out. */
  timedOut = false;
  /** Whether the header had a parity error. */
  parityError = false;
  /** The pulse heights. One goes with each accepted channel, lowest first; some may be missing. */
  pulseCount = 0;
  /** Whether the walk stopped before the last cable, because the body makes no sense. */
  malformed = false;

  #words: Uint32Array = new Uint32Array(0);
  #at = 0;
  #end = 0;
  #pulses = 0;
  #finished = true;

  /** Starts on the contribution from its builder word at `start` to `end`. */
  reset(words: Uint32Array, start: number, end: number): void {
    this.#words = words;
    this.#at = 2 * (start + HEADER_WORDS);
    this.#end = 2 * end;
    this.#finished = this.malformed = false;
  }

  /** Moves to the next cable. False after the last, or if the rest is malformed. */
  next(): boolean {
    if (this.#finished) return false;
    const words = this.#words;
    let at = this.#at;
    if (at + 3 > this.#end) return this.#giveUp();
    const first = halfWordAt(words, at++);
    const second = halfWordAt(words, at++);
    const third = halfWordAt(words, at++);
    this.timedOut = first < 0x8000;
    this.hits = ((first & 0x7fff) << 3) | (second >> 13);
    this.accepts = ((second & 0x1fff) << 5) | (third >> 11);
    this.parityError = (third & CABLE_FLAG.parityError) !== 0;
    this.cable = (third >> 4) & 15;
    this.#pulses = at;
    for (let more = third & CABLE_FLAG.pulses; more; more = halfWordAt(words, at++) & MORE_PULSES) {
      if (at === this.#end) return this.#giveUp();
    }
    this.pulseCount = at - this.#pulses;
    if (this.pulseCount > ACD_CHANNELS || this.cable >= ACD_CABLES) return this.#giveUp();
    this.#at = at;
    this.#finished = (third & CABLE_FLAG.last) !== 0;
    return true;
  }

  /** The ADC value of a pulse height, for an `index` below {@link AcdCursor.pulseCount}. */
  pulseHeight(index: number): number {
    return (halfWordAt(this.#words, this.#pulses + index) >> 1) & 0xfff;
  }

  /** The range of a pulse height: 0 for low, 1 for high. */
  pulseRange(index: number): number {
    return (halfWordAt(this.#words, this.#pulses + index) >> 13) & 1;
  }

  /** Whether a pulse height had a parity error. */
  pulseParityError(index: number): boolean {
    return (halfWordAt(this.#words, this.#pulses + index) & 1) === 1;
  }

  #giveUp(): false {
    this.#finished = this.malformed = true;
    return false;
  }
}
