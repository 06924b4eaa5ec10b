import { APID_COUNT } from './header.js';
import type { Packet } from './packet.js';

/** How many counts back a {@link DuplicateFinder} remembers, for each APID. */
export const DUPLICATE_REACH = 4096;

/**
 * Recognises packets that have come before, as overlapping downlinks bring them. It compares 64-bit
 * fingerprints, and takes 32 KiB for each APID.
 */
export class DuplicateFinder {
  readonly #tables = new Array<Int32Array | undefined>(APID_COUNT).fill(undefined);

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
    const table = (this.#tables[packet.apid] ??= new Int32Array(2 * DUPLICATE_REACH));
    const slot = 2 * (packet.sequenceCount % DUPLICATE_REACH);
    if (table[slot] === one && table[slot + 1] === two) return true;
    table[slot] = one;
    table[slot + 1] = two;
    return false;
  }
}
