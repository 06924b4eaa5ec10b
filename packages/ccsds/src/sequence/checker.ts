import { CHANNEL_COUNT, channelOf, channelsOf } from '../channel.js';
import { COUNT_MASK, countStep, HALF_CYCLE, IDLE_APID, type PacketType } from '../header.js';
import type { Packet, PacketCursor } from '../packet.js';
import type { PacketParser } from '../parser/parser.js';

/**
 * How a packet's count relates to that of the last packet of its APID. Counts alone cannot tell a
 * huge loss from a late packet or a restart; a step of half the cycle or more is `backwards`.
 *
 * @group Counts and segments
 */
export type SequenceStatus = 'first' | 'in-order' | 'gap' | 'repeat' | 'backwards' | 'idle';

/** No count is one more than this. */
const NONE = -2;

/**
 * Follows the sequence count of every APID, with its commands and its telemetry apart.
 *
 * @group Counts and segments
 */
export class SequenceChecker {
  readonly #last = new Int16Array(CHANNEL_COUNT).fill(NONE);
  /** The count that was due when the sequence went backwards. */
  readonly #due = new Int16Array(CHANNEL_COUNT).fill(NONE);
  #previous = NONE;

  /** After any status but `first`, `in-order` and `idle`: the count that came before. */
  get previous(): number {
    return this.#previous;
  }

  /** After a `gap`: how many counts were skipped. */
  missing = 0;

  /** Judges a packet and remembers its count. Idle packets have no sequence. */
  check(
    packet: Pick<Packet, 'apid' | 'sequenceCount'> & { readonly type?: PacketType },
  ): SequenceStatus {
    const { sequenceCount } = packet;
    // A parser's packet has it ready, which is quicker.
    const channel =
      (packet as Partial<PacketCursor>).channel ?? channelOf(packet.apid, packet.type);
    const last = this.#last[channel]!;
    if (sequenceCount !== last + 1) return this.#judge(channel, sequenceCount, last);
    this.#last[channel] = sequenceCount;
    return 'in-order';
  }

  /**
   * Moves a parser past packets that are plainly `in-order`, and tells how many there were. Calling
   * it before each `next` is the fastest way to find the others. It may pass fewer than there are.
   */
  skipInOrder(parser: PacketParser): number {
    return parser.skipInOrder(this.#last);
  }

  /** Forgets an APID's count, of one type or by default of both, so that its next packet is a `first`. */
  reset(apid: number, type?: PacketType): void {
    for (const channel of channelsOf(apid, type)) {
      this.#last[channel] = NONE;
      this.#due[channel] = NONE;
    }
  }

  /** Carries on as if the APID's last packet, of one type or by default of both, had this count. */
  set(apid: number, count: number, type?: PacketType): void {
    this.reset(apid, type);
    for (const channel of channelsOf(apid, type)) this.#last[channel] = count & COUNT_MASK;
  }

  #judge(channel: number, count: number, last: number): SequenceStatus {
    if ((channel & IDLE_APID) === IDLE_APID) return 'idle';
    this.#last[channel] = count;
    this.#previous = last;
    this.missing = 0;
    if (last === NONE) return 'first';
    const step = countStep(last, count);
    if (step <= 1) return step === 1 ? 'in-order' : 'repeat';
    if (step >= HALF_CYCLE) {
      this.#due[channel] = (last + 1) & COUNT_MASK;
      return 'backwards';
    }
    // After a late packet the sequence jumps back to where it was, and nothing is lost.
    const resumes = count === this.#due[channel];
    this.#due[channel] = NONE;
    if (resumes) return 'in-order';
    this.missing = step - 1;
    return 'gap';
  }
}
