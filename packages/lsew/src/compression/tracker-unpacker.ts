import {
  endOfAccept,
  LAST_STRIP,
  LAYER_ENDS,
  STRIPS_PER_LAYER,
  type TowerBlocks,
} from '@glast/eds';
import { SPLIT, TrackerHits } from '@glast/lsf/compression/models';

/** By layer end, the first strip of its half of the layer. */
const LEAST_STRIPS = Uint16Array.from({ length: LAYER_ENDS }, (_, end) => endOfAccept(end) * SPLIT);

/** Unpacks tracker blocks, one at a time. */
export class TrackerUnpacker {
  readonly hits: TrackerHits = new TrackerHits();
  /** Whether the strips of each layer end ascend, and lie in its own half of the layer. */
  ordered = true;
  /** The index after the last strip of each layer end, in stored order. */
  readonly #stops = new Uint16Array(LAYER_ENDS);

  /** Gives the index after the block of a located tower, or -1 if its padding is not zero. */
  unpack(words: Uint32Array, blocks: TowerBlocks): number {
    const { hits } = this;
    const { strips, times } = hits;
    const at = blocks.tracker;
    let byte = 4 * at + ((LAYER_ENDS + 12 * blocks.strips + 7) >> 3);
    if (blocks.strips & 1 && (byteAt(words, byte - 1) & 15) !== 0) return -1;
    let faults = this.#unpackStrips(words, at, blocks.strips);
    hits.clear();
    for (let word = 0; hits.endCount < blocks.layerEnds; word++) {
      for (let rest = words[at + word]! & (word < 2 ? -1 : -1 << 24); rest !== 0;) {
        const bit = Math.clz32(rest);
        const end = 32 * word + bit;
        const stop = this.#stops[hits.endCount]!;
        const least = LEAST_STRIPS[end]!;
        rest ^= 1 << (31 - bit);
        faults |=
          (strips[hits.stripCount]! - least) |
          (least + STRIPS_PER_LAYER - SPLIT - 1 - strips[stop - 1]!);
        hits.add(end, stop);
        times[end] = byteAt(words, byte++);
      }
    }
    this.ordered = faults >= 0;
    if (byte & 3 && words[byte >> 2]! << (8 * (byte & 3)) !== 0) return -1;
    return (byte + 3) >> 2;
  }

  /** Gives a negative number if the strips of a layer end do not ascend. */
  #unpackStrips(words: Uint32Array, at: number, count: number): number {
    const { strips } = this.hits;
    const stops = this.#stops;
    let faults = 0;
    // Where a layer end stops is unpredictable, so this loop has no branch on it.
    for (let index = 0, ends = 0, least = 0, bit = LAYER_ENDS; index < count; index++, bit += 12) {
      // Shift counts wrap at 32. If the strip lies in one word, `low` adds nothing to its 12 bits.
      const high = words[at + (bit >> 5)]! << bit;
      const low = (words[at + ((bit + 11) >> 5)]! >>> 1) >> ~bit;
      const field = (high | low) >>> 20;
      const strip = (strips[index] = field & (LAST_STRIP - 1));
      const last = field >> 11;
      faults |= strip - least;
      least = (strip + 1) & (last - 1);
      stops[ends] = index + 1;
      ends += last;
    }
    return faults;
  }
}

function byteAt(words: Uint32Array, byte: number): number {
  return (words[byte >>> 2]! >>> (24 - 8 * (byte & 3))) & 0xff;
}
