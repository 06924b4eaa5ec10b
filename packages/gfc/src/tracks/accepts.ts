// A tracker block opens with 72 accept bits, nine for each of eight cables. The x view's four come
// first: low end odd layers, low end even layers, high end odd layers, high end even layers.

const CABLE_BITS = 9;
const CABLE = (1 << CABLE_BITS) - 1;

/** A cable's bits, whose first is the lowest layer, as every other bit of a layer mask. */
const SPREAD = new Int32Array(1 << CABLE_BITS).map((_, accepts) => {
  let layers = 0;
  for (let bit = 0; bit < CABLE_BITS; bit++) layers |= ((accepts >> (8 - bit)) & 1) << (2 * bit);
  return layers;
});

/** The hit layers of the x view, bottom one in bit 0, from a block's first and second words. */
export function xLayersOf(first: number, second: number): number {
  return layersOf((first >>> 14) | (first << 4) | (second >>> 28));
}

/** The same for the y view, from the second and third words. */
export function yLayersOf(second: number, third: number): number {
  return layersOf((second >>> 10) | (second << 8) | (third >>> 24));
}

/** From both ends' bits, laid over each other in the low 18. */
function layersOf(accepts: number): number {
  return (SPREAD[(accepts >> CABLE_BITS) & CABLE]! << 1) | SPREAD[accepts & CABLE]!;
}
