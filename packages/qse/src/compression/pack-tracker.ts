import { LAST_STRIP } from '@glast/eds';
import type { TrackerHits } from '@glast/lsf/compression/models';

/** Packs a tracker block at `at`, and gives the index after it. It reorders `hits.ends`. */
export function packTracker(hits: TrackerHits, words: Uint32Array, at: number): number {
  const { accepts, ends, endCount, firsts, stops, strips, times } = hits;
  words[at++] = accepts[0]!;
  words[at++] = accepts[1]!;
  // `word` gathers bits from its top down, and has `free` left.
  let word = accepts[2]!;
  let free = 24;
  for (let group = 0, index = 0; index < endCount; group++) {
    for (let rest = accepts[group]!; rest !== 0;) {
      const bit = Math.clz32(rest);
      const end = (ends[index++] = 32 * group + bit);
      rest ^= 1 << (31 - bit);
      for (let next = firsts[end]!, stop = stops[end]!; next < stop;) {
        const strip = strips[next++]! | (((stop - next - 1) >> 31) & LAST_STRIP);
        if ((free -= 12) < 0) {
          words[at++] = word | (strip >> -free);
          word = 0;
          free += 32;
        }
        word |= strip << free;
      }
    }
  }
  free &= ~7;
  for (let index = 0; index < endCount; index++) {
    if (free === 0) {
      words[at++] = word;
      word = 0;
      free = 32;
    }
    word |= times[ends[index]!]! << (free -= 8);
  }
  words[at] = word;
  return at + 1;
}
