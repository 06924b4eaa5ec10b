/** The number of the highest set bit, or −1 if there is none. */
export function highestBit(word: number): number {
  return 31 - Math.clz32(word);
}

/** The highest bit of every run of three set bits. */
export function runsOfThree(word: number): number {
  return word & (word << 1) & (word << 2);
}

/** 1 if no bit is set, or else 0: for where a branch would be mispredicted half the time. */
export function isZero(word: number): number {
  return Math.clz32(word) >> 5;
}

/** `bits` if `word` has any bit set, or else 0. Likewise without a branch. */
export function unlessZero(word: number, bits: number): number {
  return ((word | (0 - word)) >> 31) & bits;
}
