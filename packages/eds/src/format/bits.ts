/**
 * The number of bits set in a 32-bit word.
 *
 * @remarks C: `BITCOUNT`
 * @group Bits and words
 */
export function countBits(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x5555_5555)) | 0;
  const nibbles = (pairs & 0x3333_3333) + ((pairs >>> 2) & 0x3333_3333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f_0f0f, 0x0101_0101) >>> 24;
}

/**
 * The 16-bit value at `index`, counting from the top half of word 0.
 *
 * @group Bits and words
 */
export function halfWordAt(words: Uint32Array, index: number): number {
  // A shift counts modulo 32, so this one is 0 or 16.
  return (words[index >> 1]! << (index << 4)) >>> 16;
}

/**
 * Reverses the bytes of each word from `start` up to `end`. They must be whole cells apart, because
 * compiled code takes a cell at a time.
 *
 * @group Bits and words
 */
export function swapWords(words: Uint32Array, start: number, end: number): void {
  for (let index = start; index < end; index++) {
    const word = words[index]! | 0;
    words[index] = (word << 24) | ((word & 0xff00) << 8) | ((word >> 8) & 0xff00) | (word >>> 24);
  }
}

/** Puts a 16-bit value at `index`, where there must be zeros. */
export function orHalfWord(words: Uint32Array, index: number, value: number): void {
  words[index >> 1]! |= value << (index & 1 ? 0 : 16);
}
