import { CHANNEL_COUNT, channelOf } from '../channel.js';
import type { Packet } from '../packet.js';

const REACH = { long: 8192, short: 1024 } as const;
const APIDS_WITH_LONG_REACH = 128;

/**
 * Recognises packets that have come before, as overlapping downlinks bring them. It compares 64-bit
 * fingerprints of the last 8,192 counts of each APID, or of 1,024 after the first 128 APIDs, and so
 * takes at most 23 MiB.
 *
 * @group Counts and segments
 */
export class DuplicateFinder {
  readonly #tables = new Array<Int32Array | undefined>(CHANNEL_COUNT).fill(undefined);
  #apids = 0;

  /** Whether the same bytes have been seen lately. Idle packets are never duplicates. */
  isDuplicate(packet: Packet): boolean {
    if (packet.isIdle) return false;
    const { view, end } = packet;
    let one = 0x243f6a88;
    let two = 0x13198a2e;
    // The last word may overlap the one before; the header's length keeps that unambiguous.
    for (let at = packet.start; at < end; at += 4) {
      const word = view.getInt32(Math.min(at, end - 4), true);
      one = Math.imul(one ^ word, 0x9e3779b1);
      one ^= one >>> 15;
      two = Math.imul((two + word) | 0, 0x85ebca6b);
      two ^= two >>> 13;
    }
    const table = (this.#tables[channelOf(packet.apid, packet.type)] ??= this.#newTable());
    const slot = (2 * packet.sequenceCount) & (table.length - 1);
    if (table[slot] === one && table[slot + 1] === two) return true;
    table[slot] = one;
    table[slot + 1] = two;
    return false;
  }

  #newTable(): Int32Array {
    return new Int32Array(2 * (++this.#apids <= APIDS_WITH_LONG_REACH ? REACH.long : REACH.short));
  }
}
