/**
 * The instrument in millimetres, as the collaboration's simulation had it in January 2004.
 * z points up, away from the calorimeter. Tower t is in column t mod 4 (along x) and row ⌊t / 4⌋.
 *
 * @group The detector
 */
export const GEOMETRY = {
  /** From one strip to the next. */
  stripPitch: 0.228,
  /** Strips in each of a layer's four ladders. */
  stripsPerLadder: 384,
  /** The blind gap between ladders. */
  ladderGap: 2.148,
  /** The width of a tower's tracker. */
  towerWidth: 360.6,
  /** The middle of each column, or row, of towers. */
  towerCentres: [-561.75, -187.25, 187.25, 561.75],
  /** The height of each tracker plane, from the bottom layer up. */
  layerZ: {
    /** The planes that measure x. */
    x: [
      44.765, 74.335, 108.965, 139.538, 175.165, 205.738, 241.365, 271.14, 305.965, 335.74, 370.565,
      400.34, 435.165, 464.94, 499.765, 529.54, 564.365, 594.14,
    ],
    /** The planes that measure y. */
    y: [
      42.315, 76.885, 106.435, 142.065, 172.638, 208.265, 238.838, 273.665, 303.44, 338.265, 368.04,
      402.865, 432.64, 467.465, 497.24, 532.065, 561.84, 596.665,
    ],
  },
  /** The height of the ACD's top face. */
  acdTopZ: 754.6,
  /** The edges of the top tiles. */
  acdTopEdges: {
    /** Between columns. */
    x: [-831, -486, -162, 162, 486, 831],
    /** Between rows. */
    y: [-831.67, -501, -167, 167, 501, 831.67],
  },
  /** How far each side face is from the axis. */
  acdSideDistance: 840.14,
  /** The edges of the rows of side tiles, from the top of row 0 down. */
  acdSideRowEdgesZ: [802.6, 436.6, 237.14, 87.14, -48.21],
  /** The width of a side tile, roughly. */
  acdSideColumnWidth: 332,
  /** How far the calorimeter's edge is from the axis. */
  calorimeterHalfWidth: 728.5,
  /** From one log to the next. A round figure of ours that fills the outline. */
  logPitch: 27.8,
  /** From one calorimeter layer to the next, going down from `skirtZ`. Also a figure of ours. */
  calorimeterLayerPitch: 21.4,
  /** The height of the skirt, the gap between the calorimeter and the ACD. */
  skirtZ: -48.21,
} as const;

const { stripPitch, stripsPerLadder, ladderGap, towerCentres } = GEOMETRY;
const LADDERS = 4;
const LADDER_PITCH = stripsPerLadder * stripPitch + ladderGap;
const HALF_LAYER = (LADDERS * LADDER_PITCH - ladderGap) / 2;

/**
 * The middle of a tower along x (view 0) or y (view 1).
 *
 * @group The detector
 */
export function towerCentre(tower: number, view: number): number {
  return towerCentres[view === 0 ? tower & 3 : tower >> 2]!;
}

/**
 * The x (view 0) or y (view 1) of the middle of a strip.
 *
 * @group The detector
 */
export function stripPosition(tower: number, view: number, strip: number): number {
  const gaps = Math.floor(strip / stripsPerLadder) * ladderGap;
  return towerCentre(tower, view) - HALF_LAYER + (strip + 0.5) * stripPitch + gaps;
}

/**
 * The strip at an x (view 0) or y (view 1), or -1 in a gap or outside the tower.
 *
 * @group The detector
 */
export function stripAtPosition(tower: number, view: number, position: number): number {
  const across = position - towerCentre(tower, view) + HALF_LAYER;
  const ladder = Math.floor(across / LADDER_PITCH);
  const strip = Math.floor((across - ladder * LADDER_PITCH) / stripPitch);
  const onSilicon = ladder >= 0 && ladder < LADDERS && strip < stripsPerLadder;
  return onSilicon ? ladder * stripsPerLadder + strip : -1;
}
