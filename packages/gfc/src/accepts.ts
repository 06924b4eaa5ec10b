// A tracker block opens with 72 accept bits, nine for each of eight cables. The x view's four come
// first: low end odd layers, low end even layers, high end odd layers, high end even layers.

export const CABLE_BITS = 9;
const CABLE = (1 << CABLE_BITS) - 1;

/** A cable's bits, whose first is the lowest layer, as every other bit of a layer mask. */
const SPREAD = new Int32Array(1 << CABLE_BITS).map((_, accepts) => {
  let layers = 0;
  for (let bit = 0; bit < CABLE_BITS; bit++) layers |= ((accepts >> (8 - bit)) & 1) << (2 * bit);
  return layers;
});

/** The 18 accept bits of one end of one view. Ends count x low, x high, y low, y high. */
export function acceptsOfEnd(words: Uint32Array, at: number, end: number): number {
  const first = 2 * CABLE_BITS * end;
  const word = at + (first >> 5);
  return ((words[word]! << first) | ((words[word + 1]! >>> 1) >>> ~first)) >>> 14;
}

/** The hit layers of one view of the block at `at`, with the bottom one in bit 0. */
export function hitLayers(words: Uint32Array, at: number, view: number): number {
  const accepts = acceptsOfEnd(words, at, 2 * view) | acceptsOfEnd(words, at, 2 * view + 1);
  return (SPREAD[accepts >> CABLE_BITS]! << 1) | SPREAD[accepts & CABLE]!;
}
