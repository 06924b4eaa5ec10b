import { ACD_CABLES, ACD_CHANNELS } from '../detector/acd-elements.js';
import { CABLE_FLAG, channelBit, MORE_PULSES } from '../format/acd.js';
import { orHalfWord } from '../format/bits.js';

/** Collects ACD channels in any order, and writes the body of the ACD's contribution. */
export class AcdHits {
  readonly #hits = new Int32Array(ACD_CABLES);
  readonly #accepts = new Int32Array(ACD_CABLES);
  readonly #pulses = new Uint16Array(ACD_CABLES * ACD_CHANNELS);

  clear(): void {
    this.#hits.fill(0);
    this.#accepts.fill(0);
  }

  veto(cable: number, channel: number): void {
    this.#hits[cable]! |= channelBit(channel);
  }

  accept(cable: number, channel: number, range: number, height: number): void {
    this.#accepts[cable]! |= channelBit(channel);
    this.#pulses[cable * ACD_CHANNELS + channel] = (range << 13) | (height << 1);
  }

  /** Writes all twelve cables at `start`, where there must be zeros. Returns the index after. */
  write(words: Uint32Array, start: number): number {
    let at = 2 * start;
    for (let cable = 0; cable < ACD_CABLES; cable++) {
      const hits = this.#hits[cable]!;
      let accepts = this.#accepts[cable]!;
      const flags =
        (accepts ? CABLE_FLAG.pulses : 0) | (cable === ACD_CABLES - 1 ? CABLE_FLAG.last : 0);
      orHalfWord(words, at++, 0x8000 | (hits >> 3));
      orHalfWord(words, at++, ((hits & 7) << 13) | (accepts >> 5));
      orHalfWord(words, at++, ((accepts & 31) << 11) | flags | (cable << 4));
      while (accepts !== 0) {
        const channel = Math.clz32(accepts) - (32 - ACD_CHANNELS);
        accepts ^= channelBit(channel);
        const pulse = this.#pulses[cable * ACD_CHANNELS + channel]!;
        orHalfWord(words, at++, accepts ? pulse | MORE_PULSES : pulse);
      }
    }
    return (at + 1) >> 1;
  }
}
