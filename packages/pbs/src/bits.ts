/**
 * The number of the lowest set bit of a 32-bit word, or −1 if there is none.
 *
 * @group Errors and helpers
 */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}
