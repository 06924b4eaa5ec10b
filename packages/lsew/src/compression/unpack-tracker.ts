import {
  endOfAccept,
  LAST_STRIP,
  LAYER_ENDS,
  stripAt,
  STRIPS_PER_LAYER,
  type TowerBlocks,
} from '@glast/eds';
import { SPLIT, type TrackerHits } from '@glast/lsf/compression/models';

/**
 * Unpacks the tracker block of a tower that has been located.
 *
 * @returns The index after the block, or -1 if its padding is not zero.
 */
export function unpackTracker(words: Uint32Array, blocks: TowerBlocks, hits: TrackerHits): number {
  const at = blocks.tracker;
  const { strips, times } = hits;
  let byte = 4 * at + ((LAYER_ENDS + 12 * blocks.strips + 7) >> 3);
  if (blocks.strips & 1 && (byteAt(words, byte - 1) & 15) !== 0) return -1;
  hits.clear();
  for (let word = 0, count = 0; word < 3; word++) {
    for (let rest = words[at + word]! & (word < 2 ? -1 : 0xff00_0000); rest !== 0;) {
      const bit = Math.clz32(rest);
      rest ^= 1 << (31 - bit);
      for (let strip = 0; strip < LAST_STRIP; count++) {
        strip = stripAt(words, at, count);
        strips[count] = strip & (LAST_STRIP - 1);
      }
      hits.add(32 * word + bit, count);
      times[32 * word + bit] = byteAt(words, byte++);
    }
  }
  if (byte & 3 && words[byte >> 2]! << (8 * (byte & 3)) !== 0) return -1;
  return (byte + 3) >> 2;
}

/** Whether the strips of each layer end ascend, and lie in its own half of the layer. */
export function hasOrderedStrips({ ends, endCount, firsts, stops, strips }: TrackerHits): boolean {
  for (let index = 0; index < endCount; index++) {
    const end = ends[index]!;
    const high = endOfAccept(end) === 1;
    let least = high ? SPLIT : 0;
    for (let at = firsts[end]!, stop = stops[end]!; at < stop; at++) {
      if (strips[at]! < least) return false;
      least = strips[at]! + 1;
    }
    if (least > (high ? STRIPS_PER_LAYER : SPLIT)) return false;
  }
  return true;
}

function byteAt(words: Uint32Array, byte: number): number {
  return (words[byte >>> 2]! >>> (24 - 8 * (byte & 3))) & 0xff;
}
