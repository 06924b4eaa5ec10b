import { channelOf } from '../channel.js';
import { wholeNumber } from '../fault.js';
import { countStep, HALF_CYCLE } from '../header.js';
import type { Packet } from '../packet.js';

/**
 * The most packets that a {@link Reorderer} can hold back for one APID.
 *
 * @group Header and limits
 */
export const MAX_REORDER_DEPTH = 4096;

/** What a held packet costs beyond its bytes, roughly. */
const OVERHEAD_BYTES = 512;

/**
 * Puts late packets back in the order of their counts, within each APID and packet type.
 *
 * @group Counts and segments
 */
export class Reorderer {
  readonly #queues = new Map<number, Packet[]>();
  readonly #depth: number;
  readonly #maxHeldBytes: number;
  #heldBytes = 0;
  #releasedEarly = 0;

  /**
   * @param depth - How many packets of its APID a late one can overtake.
   * @param maxHeldBytes - Beyond this much memory, packets are let go early.
   */
  constructor(depth: number, maxHeldBytes: number = 1 << 23) {
    this.#depth = wholeNumber('the reorder depth', depth, 1, MAX_REORDER_DEPTH);
    this.#maxHeldBytes = wholeNumber('maxHeldBytes', maxHeldBytes, 0, 2 ** 31);
  }

  /** How many packets were let go for lack of memory, and so may not have been overtaken in time. */
  get releasedEarly(): number {
    return this.#releasedEarly;
  }

  /** Holds a copy of a packet, and gives those that need wait no longer. */
  add(packet: Packet): Packet[] {
    if (packet.isIdle) return [packet.copy()];
    const channel = channelOf(packet.apid, packet.type);
    const queue = this.#queues.get(channel) ?? [];
    this.#queues.set(channel, queue);
    let place = queue.length;
    while (place > 0 && this.#comesAfter(queue[place - 1]!, packet)) place--;
    queue.splice(place, 0, packet.copy());
    this.#heldBytes += packet.length + OVERHEAD_BYTES;
    const due: Packet[] = [];
    while (queue.length > this.#depth || this.#heldBytes > this.#maxHeldBytes) {
      if (queue.length <= this.#depth) this.#releasedEarly++;
      const oldest = queue.shift()!;
      this.#heldBytes -= oldest.length + OVERHEAD_BYTES;
      due.push(oldest);
    }
    return due;
  }

  /** Gives all the packets still held. */
  end(): Packet[] {
    const held = [...this.#queues.values()].flat();
    this.#queues.clear();
    this.#heldBytes = 0;
    return held;
  }

  #comesAfter(held: Packet, packet: Packet): boolean {
    const step = countStep(packet.sequenceCount, held.sequenceCount);
    return step > 0 && step < HALF_CYCLE;
  }
}
