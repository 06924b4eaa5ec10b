import { LAST_STRIP, LAYER_ENDS } from '@glast/eds';
import type { TrackerHits } from '@glast/lsf/compression/models';

/** Packs a tracker block at `at`, and gives the index after it. */
export function packTracker(hits: TrackerHits, words: Uint32Array, at: number): number {
  const { accepts, firsts, stops, strips, times } = hits;
  let stripBit = LAYER_ENDS;
  let timeByte = (LAYER_ENDS + 12 * hits.stripCount + 7) >> 3;
  const end = at + ((timeByte + hits.endCount + 3) >> 2);
  for (let word = 0; word < 3; word++) words[at + word] = accepts[word]!;
  // Fields are merged into cleared words, which needs no branch on where a word fills up.
  for (let word = at + 3; word < end; word++) words[word] = 0;
  for (let group = 0; group < 3; group++) {
    for (let rest = accepts[group]!; rest !== 0; timeByte++) {
      const bit = Math.clz32(rest);
      const layerEnd = 32 * group + bit;
      rest ^= 1 << (31 - bit);
      for (let next = firsts[layerEnd]!, last = stops[layerEnd]! - 1; next <= last; next++) {
        const field = (strips[next]! | (((last - next - 1) >> 31) & LAST_STRIP)) << 20;
        // Shift counts wrap at 32. If the strip lies in one word, the second merge adds nothing.
        words[at + (stripBit >> 5)]! |= field >>> stripBit;
        words[at + ((stripBit + 11) >> 5)]! |= (field << 1) << ~stripBit;
        stripBit += 12;
      }
      words[at + (timeByte >> 2)]! |= times[layerEnd]! << (24 - 8 * (timeByte & 3));
    }
  }
  return end;
}
