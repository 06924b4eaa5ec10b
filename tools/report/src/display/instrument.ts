import { CALORIMETER_COLUMNS, CALORIMETER_LAYERS, GEOMETRY } from '@glast/eds';
import { rounded } from '../format.js';
import { type Markup, markup } from '../markup.js';
import { across, outline, path, up, VIEW_HEIGHT } from './canvas.js';
import type { View } from './scene.js';
import { isEdgeOn, logBox, showsLogEnds, tileBox, TILES } from './shapes.js';

const { towerCentres, towerWidth, layerZ } = GEOMETRY;
/** How far a tower's outline stands off its outermost planes, in mm. */
const TOWER_MARGIN = 18;
/** Where the axes run, in mm. */
const AXIS = { position: -935, z: -250 };
/** Where the detectors are named, in mm. */
const NAME_POSITION = 802;
const NAME_HEIGHTS = { ACD: 680, Tracker: 320, CAL: -134 };

/** The empty instrument in one view, with its axes. */
export function drawInstrument(view: View): Markup {
  const planes = layerZ[view];
  const towers = towerCentres.map((centre) => ({
    left: centre - towerWidth / 2,
    right: centre + towerWidth / 2,
    bottom: planes[0] - TOWER_MARGIN,
    top: planes.at(-1)! + TOWER_MARGIN,
  }));
  const silicon = towers.flatMap(({ left, right }) =>
    planes.map((z) => markup`M${across(left) + 1} ${up(z)}H${across(right) - 1}`),
  );
  const logs = towers.flatMap((_, place) =>
    Array.from({ length: CALORIMETER_LAYERS }, (_, layer) =>
      showsLogEnds(layer, view)
        ? Array.from({ length: CALORIMETER_COLUMNS }, (_, column) => logBox(place, layer, column))
        : [logBox(place, layer)],
    ).flat(),
  );
  const tiles = TILES.filter((tile) => isEdgeOn(tile, view)).map((tile) => tileBox(tile, view));
  const parts = [
    path(
      'lat-part',
      [...towers, ...logs].map((box) => outline(box)),
    ),
    path('lat-plane', silicon),
    path('lat-part', distinct(tiles.map((box) => outline(box, 0.6)))),
  ];
  const names = Object.entries(NAME_HEIGHTS).map(
    ([name, z]) =>
      markup`<text class="lat-note" transform="translate(${across(NAME_POSITION)} ${up(z)}) rotate(-90)" text-anchor="middle">${name}</text>`,
  );
  return markup`${parts}${names}${drawAxes(view)}`;
}

function drawAxes(view: View): Markup {
  const [left, bottom] = [across(AXIS.position), up(AXIS.z)];
  const positions = [-800, -400, 0, 400, 800];
  const heights = [-200, 0, 200, 400, 600, 800];
  const lines = [
    markup`M${across(-800)} ${bottom}H${across(800)}M${left} ${up(-200)}V${up(800)}`,
    ...positions.map((position) => markup`M${across(position)} ${bottom}v4`),
    ...heights.map((z) => markup`M${left} ${up(z)}h-4`),
  ];
  const label = (x: number, y: number, anchor: string, text: string): Markup =>
    markup`<text class="lat-note" x="${x}" y="${y}" text-anchor="${anchor}">${text}</text>`;
  return markup`${[
    path('lat-axis', lines),
    positions.map((position) => label(across(position), bottom + 17, 'middle', rounded(position))),
    heights.map((z) => label(left - 7, up(z) + 4, 'end', rounded(z))),
    label(across(0), VIEW_HEIGHT - 8, 'middle', `${view} (mm)`),
    label(6, 16, 'start', 'z (mm)'),
  ]}`;
}

/** Leaves out the shapes that hide one another exactly. */
function distinct(pieces: readonly Markup[]): Markup[] {
  return [...new Map(pieces.map((piece) => [piece.source, piece])).values()];
}
