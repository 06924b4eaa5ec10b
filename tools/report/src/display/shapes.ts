import { ACD_ELEMENTS, CALORIMETER_COLUMNS, GEOMETRY } from '@glast/eds';
import type { Box } from './canvas.js';
import type { View } from './scene.js';

const { acdTopZ, acdTopEdges, acdSideDistance, acdSideRowEdgesZ, acdSideColumnWidth } = GEOMETRY;
const { towerCentres, skirtZ, logPitch, calorimeterLayerPitch } = GEOMETRY;

/** About twice the truth, so that a struck tile is seen from the back of a room. */
const TILE_THICKNESS = 22;
const TOP = 0;
const LONG_ROW = 3;
/** The faces that each view sees edge-on, the left one first. */
const EDGE_FACES = { x: [1, 3], y: [2, 4] };

export interface Tile {
  readonly name: string;
  /** 0 is the top; then -X, -Y, +X, +Y. */
  readonly face: number;
  readonly row: number;
  readonly column: number;
}

export const TILES: readonly Tile[] = ACD_ELEMENTS.filter(({ kind }) => kind === 'tile').map(
  ({ name }) => ({ name, face: Number(name[0]), row: Number(name[1]), column: Number(name[2]) }),
);

/** Where a side tile begins and ends along its face. */
export function spanOf({ row, column }: Tile): [number, number] {
  const [first, last] = row === LONG_ROW ? [0, 5] : [column, column + 1];
  return [(first - 2.5) * acdSideColumnWidth, (last - 2.5) * acdSideColumnWidth];
}

/** Whether a view looks along a tile, and not at its face. */
export function isEdgeOn({ face }: Tile, view: View): boolean {
  return face === TOP || EDGE_FACES[view].includes(face);
}

export function tileBox(tile: Tile, view: View): Box {
  const half = TILE_THICKNESS / 2;
  if (tile.face === TOP) {
    const band = view === 'x' ? tile.column : tile.row;
    const [left, right] = acdTopEdges[view].slice(band) as [number, number];
    return { left, right, bottom: acdTopZ - half, top: acdTopZ + half };
  }
  const [top, bottom] = acdSideRowEdgesZ.slice(tile.row) as [number, number];
  const middle = tile.face === EDGE_FACES[view][0] ? -acdSideDistance : acdSideDistance;
  const [left, right] = isEdgeOn(tile, view) ? [middle - half, middle + half] : spanOf(tile);
  return { left, right, bottom, top };
}

/** Even layers lie along x, so the y view sees their ends; odd layers the other way. */
export function showsLogEnds(layer: number, view: View): boolean {
  return layer % 2 === (view === 'x' ? 1 : 0);
}

/**
 * A log seen end-on, or without a column its whole layer seen from the side.
 *
 * @param place - The tower's place across the view, 0 to 3.
 */
export function logBox(place: number, layer: number, column?: number): Box {
  const edge = towerCentres[place]! - (CALORIMETER_COLUMNS * logPitch) / 2;
  const [first, last] = column === undefined ? [0, CALORIMETER_COLUMNS] : [column, column + 1];
  const top = skirtZ - layer * calorimeterLayerPitch;
  return {
    left: edge + first * logPitch,
    right: edge + last * logPitch,
    bottom: top - calorimeterLayerPitch,
    top,
  };
}
