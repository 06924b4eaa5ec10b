// The geometry of January 2004, as the integers that the original filter computed with. Rounding
// them afresh from millimetres would change results. Positions are in strip pitches of 0.228 mm,
// heights in 0.1 mm, and ratios in 2048ths. Tables of both views have x first.

export const X = 0;
export const Y = 1;
export const LAYERS = 18;
export const RATIO_SCALE = 2048;

export const STRIPS_PER_LADDER = 384;
/** What the gaps between ladders add to a strip's number. */
export const LADDER_SHIFT = [0, 9, 19, 28];
export const TOWER_WIDTH = 1582;
/** Where each column, or row, of towers begins. */
export const TOWER_OFFSET = Int32Array.of(-3255, -1612, 30, 1673);

// prettier-ignore
export const LAYER_Z = Int32Array.of(
  448, 743, 1090, 1395, 1752, 2057, 2414, 2711, 3060, 3357, 3706, 4003, 4352, 4649, 4998, 5295, 5644, 5941,
  423, 769, 1064, 1421, 1726, 2083, 2388, 2737, 3034, 3383, 3680, 4029, 4326, 4675, 4972, 5321, 5618, 5967,
);
export const TWO_LAYERS_HEIGHT = 648;

/** The height of the top tiles above a layer, over the gap to the layer below. */
// prettier-ignore
export const TOP_LEVER = Int32Array.of(
  0, 0, 38183, 41201, 33309, 36767, 29503, 33254, 26383, 28810, 22584, 24367, 18785, 19924, 14986, 15480, 11187, 11037,
  0, 0, 44922, 35208, 38984, 31406, 34549, 28281, 31032, 24484, 26589, 20685, 22145, 16886, 17702, 13087, 13259, 9288,
);
// prettier-ignore
export const TOP_EDGES = Int32Array.of(
  -3645, -2132, -711, 711, 2132, 3645,
  -3648, -2197, -732, 732, 2197, 3648,
);

/** The distance of the side faces from the axis. */
export const SIDE_FACE = 3685;
/** The edges of the side rows, from the top down. */
export const SIDE_ROW_EDGES = Int32Array.of(8026, 4366, 2371, 871, -481);

/** The depth of the skirt below a layer, over the gap to the layer above. */
// prettier-ignore
export const SKIRT_LEVER = Int32Array.of(
  6439, 7247, 10529, 10793, 14963, 14598, 19918, 18780, 24361, 22579, 28804, 26378, 33248, 30177, 37691, 33977, 0, 0,
  5363, 8670, 8889, 12746, 12695, 17181, 16880, 22139, 20680, 26583, 24479, 31026, 28278, 35469, 32077, 39913, 0, 0,
);
/** The distance of the calorimeter's edge from the axis. The skirt runs from there to the sides. */
export const CALORIMETER_EDGE = 3195;
