import {
  type EventOutline,
  hasOddParity,
  isEmptyTower,
  isLast,
  lengthOf,
  NO_COUNT,
} from '@glast/eds';
import { MAX_CONTRIBUTIONS } from '@glast/lsf/compression/models';

/** Outlines words that nobody has checked, as far as they make sense as contributions. */
export function followChain(
  outline: EventOutline,
  words: Uint32Array,
  start: number,
  end: number,
): void {
  let count = 0;
  let at = (outline.starts[0] = start);
  for (let last = false; !last && at < end && count < MAX_CONTRIBUTIONS; count++) {
    const builder = words[at]! | 0;
    const length = lengthOf(builder);
    if (length === 0 || at + length > end || !hasOddParity(builder)) break;
    outline.strips[count] = isEmptyTower(words, at, end) ? NO_COUNT.empty : NO_COUNT.unknown;
    outline.starts[count + 1] = at += length;
    last = isLast(builder);
  }
  outline.count = count;
}
