import { contributorOf, GEM_ID } from '../format/layout.js';
import { holdLegacy, isLegacyBuilderWord } from './legacy.js';
import { BAD_LENGTH, CUT_OFF, type Framing, MAX_STORED_BYTES } from './unit.js';

/** An event's size counts whole cells and the size word itself. */
function isSize(size: number): boolean {
  return size % 16 === 4 && size > 4 && size <= MAX_STORED_BYTES;
}

/** Each event is its size in bytes, then legacy contributions, all big-endian. */
export const sizePrefixedFraming: Framing = {
  name: 'size-prefixed',

  startsAt(input, at) {
    if (!isSize(input.word(at, false))) return false;
    const builder = input.word(at + 4, false);
    return isLegacyBuilderWord(builder) && contributorOf(builder) === GEM_ID;
  },

  read(input, at, unit) {
    if (!input.has(at + 4)) return CUT_OFF;
    const size = input.word(at, false);
    if (!isSize(size)) return BAD_LENGTH;
    unit.bodyAt = at + 4;
    unit.after = at + size;
    if (!input.has(unit.after)) return CUT_OFF;
    const count = (size >> 2) - 1;
    const start = input.load(unit.bodyAt, count, false);
    return holdLegacy(input.words, start, start + count, 'bytes', unit);
  },
};
