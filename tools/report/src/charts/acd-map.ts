import { GEOMETRY } from '@glast/eds';
import type { Box } from '../display/canvas.js';
import { spanOf, type Tile, TILES } from '../display/shapes.js';
import * as format from '../format.js';
import { type Markup, markup } from '../markup.js';
import type { TileFigures } from '../page/run.js';
import { HEAT_STEPS } from '../theme.js';
import { chart, CHART_WIDTH, label, rectangle } from './svg.js';

const { acdTopEdges, acdSideRowEdgesZ } = GEOMETRY;

// In mm, on the unfolded surface.
const FOLD = 870;
const REACH = FOLD + acdSideRowEdgesZ[0] - acdSideRowEdgesZ[4];
const KEY = { left: 1000, right: REACH - 60, bottom: -1480, top: -1420 };
const FACE_NAMES = [
  { name: '−X', x: -REACH + 60, y: 920 },
  { name: '+X', x: REACH - 60, y: 920 },
  { name: '−Y', x: -950, y: -REACH + 60 },
  { name: '+Y', x: 950, y: REACH - 60 },
];
const SCALE = CHART_WIDTH / (2 * REACH);
/** From this shade on, the panel's colour reads better than the ink. */
const FIRST_STRONG_SHADE = 5;

/** The ACD from above with its sides folded out, shaded by how often the trigger saw each tile. */
export function drawAcdMap(figures: readonly TileFigures[], events: number): Markup {
  const counts = TILES.map((tile) => ({
    tile,
    ...(figures.find(({ name }) => name === tile.name) ?? { veto: 0, hitA: 0, hitB: 0 }),
  }));
  const most = Math.max(1, ...counts.map(({ veto }) => veto));
  const cells = counts.map(({ tile, veto, hitA, hitB }) => {
    const box = unfold(tile);
    const shade = Math.min(HEAT_STEPS - 1, Math.floor((HEAT_STEPS * veto) / most));
    const percent = (100 * veto) / events;
    const ink = shade < FIRST_STRONG_SHADE ? 'ink' : 'panel';
    return [
      filled(box, veto === 0 ? 'tint' : `heat-${shade}`, 0.7, [
        `Tile ${tile.name}: ${format.counted(veto, 'event')}`,
        `Phototube A ${format.count(hitA)}, B ${format.count(hitB)}`,
      ]),
      label(
        pixelOf((box.left + box.right) / 2, (box.bottom + box.top) / 2),
        'middle',
        percent.toFixed(veto === 0 || percent >= 9.95 ? 0 : 1),
        markup`fill="var(--${ink})" font-size="11"`,
      ),
    ];
  });
  const step = (KEY.right - KEY.left) / HEAT_STEPS;
  const key = Array.from({ length: HEAT_STEPS }, (_, shade) => {
    const left = KEY.left + shade * step;
    return filled({ ...KEY, left, right: left + step }, `heat-${shade}`, 0);
  });
  const notes = [
    ...FACE_NAMES,
    { name: '0', x: KEY.left, y: KEY.bottom - 80 },
    { name: format.share(most, events), x: KEY.right - 80, y: KEY.bottom - 80 },
  ].map(({ name, x, y }) => label(pixelOf(x, y), 'middle', name, markup`fill="var(--muted)"`));
  const description = 'The tiles of the ACD, unfolded, by the share of events that struck each';
  return chart(description, CHART_WIDTH, [cells, key, notes]);
}

function pixelOf(x: number, y: number): [number, number] {
  return [SCALE * (REACH + x), SCALE * (REACH - y)];
}

function filled(box: Box, colour: string, inset: number, tip?: readonly string[]): Markup {
  const [left, top] = pixelOf(box.left, box.top);
  const [right, bottom] = pixelOf(box.right, box.bottom);
  const corners = [left + inset, top + inset, right - inset, bottom - inset] as const;
  return rectangle(corners, markup`fill="var(--${colour})"`, tip);
}

function unfold(tile: Tile): Box {
  const { face, row, column } = tile;
  if (face === 0) {
    const [left, right] = acdTopEdges.x.slice(column) as [number, number];
    const [bottom, top] = acdTopEdges.y.slice(row) as [number, number];
    return { left, right, bottom, top };
  }
  const outward = (edge: number): number => FOLD + acdSideRowEdgesZ[0] - acdSideRowEdgesZ[edge]!;
  const [low, high] =
    face <= 2 ? [-outward(row + 1), -outward(row)] : [outward(row), outward(row + 1)];
  const [first, last] = spanOf(tile);
  return face % 2 === 1
    ? { left: low, right: high, bottom: first, top: last }
    : { left: first, right: last, bottom: low, top: high };
}
