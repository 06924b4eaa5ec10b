import {
  CALORIMETER_EDGE,
  LAYER_Z,
  LAYERS,
  RATIO_SCALE,
  SIDE_FACE,
  SIDE_ROW_EDGES,
  SKIRT_LEVER,
  TOP_EDGES,
  TOP_LEVER,
  TOWER_OFFSET,
  TOWER_WIDTH,
  TWO_LAYERS_HEIGHT,
  X,
  Y,
} from './geometry.js';
import { HIT_COUNT, HITS, RECORD, TOP_LAYER, TOWER, VIEW } from './records.js';
import { STATUS } from '../results/status.js';
import { PLUS_FACE, ROW, SIDE_ROWS_01, type Tiles } from '../cuts/tiles.js';

/** A track that starts lower than this is too far from the top to point at one of its tiles. */
const LOWEST_LAYER_FOR_TOP = 8;
/** How far a track from an inner tower must run sideways in two layers to reach a side. */
const LEAST_INNER_RUN = 1024;
const TOP_COLUMN = 0b00001_00001_00001_00001_00001;

/**
 * Whether one tower's projections point back at a struck tile: `TKR_TOP`, `TKR_ROW01`, `TKR_ROW2`
 * or 0. They are the records from offset `start` up to `end`.
 */
export function matchTiles(records: Int16Array, start: number, end: number, tiles: Tiles): number {
  if (tiles.top !== 0 && (topTilesInLine(records, start, end) & tiles.top) !== 0)
    return STATUS.TKR_TOP;

  let x = 0;
  let y = 0;
  for (let record = start; record < end; record += RECORD) {
    if (records[record + VIEW] === X) x |= sideTilesInLine(records, record) & tiles.xSides;
    else y |= sideTilesInLine(records, record) & tiles.ySides;
  }
  // The face that a tower stands against is tried before one that is a tower away.
  const tower = records[start + TOWER]!;
  const yFirst = isOuter(tower >> 2) && !isOuter(tower & 3);
  const struck = yFirst ? y || x : x || y;
  if (struck === 0) return 0;
  return (struck & SIDE_ROWS_01) !== 0 ? STATUS.TKR_ROW01 : STATUS.TKR_ROW2;
}

/** Whether one tower's projections head between the calorimeter and the side tiles. */
export function pointsIntoSkirt(records: Int16Array, start: number, end: number): boolean {
  let viewsInside = 0;
  let outer = false;
  for (let record = start; record < end; record += RECORD) {
    const view = records[record + VIEW]!;
    const hits = records[record + HIT_COUNT]!;
    const lever = SKIRT_LEVER[view * LAYERS + records[record + TOP_LAYER]! - hits + 1]!;
    const last = record + HITS + hits - 1;
    const landing =
      originOf(records, record) + extrapolate(records[last - 1]!, records[last]!, lever);
    if (Math.abs(landing) >= SIDE_FACE) continue;
    viewsInside |= 1 << view;
    outer ||= Math.abs(landing) >= CALORIMETER_EDGE;
  }
  return outer && viewsInside === ((1 << X) | (1 << Y));
}

/** The top tiles where a column that any x projection selects meets a row that any y one does. */
function topTilesInLine(records: Int16Array, start: number, end: number): number {
  let columns = 0;
  let rows = 0;
  for (let record = start; record < end; record += RECORD) {
    const layer = records[record + TOP_LAYER]!;
    if (layer < LOWEST_LAYER_FOR_TOP) continue;
    const view = records[record + VIEW]!;
    const lever = TOP_LEVER[view * LAYERS + layer]!;
    const landing =
      originOf(records, record) +
      extrapolate(records[record + HITS + 1]!, records[record + HITS]!, lever);
    const edges = view * 6;
    if (landing < TOP_EDGES[edges]! || landing > TOP_EDGES[edges + 5]!) continue;
    let band = 0;
    while (band < 4 && landing >= TOP_EDGES[edges + band + 1]!) band++;
    if (view === X) columns |= TOP_COLUMN << band;
    else rows |= ROW << (5 * band);
  }
  return columns & rows;
}

/** The row that a projection crosses on the face nearer its tower, as bits of a side word. */
function sideTilesInLine(records: Int16Array, record: number): number {
  const place = placeOf(records, record);
  const minus = place < 2;
  const first = records[record + HITS]!;
  const second = records[record + HITS + 1]!;
  const run = first - records[record + HITS + 2]!;
  const leavesOuter = minus
    ? first < second && first + run < 0
    : first > second && first + run > TOWER_WIDTH;
  const leaves = isOuter(place) ? leavesOuter : (minus ? -run : run) > LEAST_INNER_RUN;
  // A strip number beyond the layer can leave the tower without a slope.
  if (!leaves || run === 0) return 0;

  const reach = (minus ? -SIDE_FACE : SIDE_FACE) - TOWER_OFFSET[place]! - first;
  const plane = records[record + VIEW]! * LAYERS + records[record + TOP_LAYER]!;
  const z = LAYER_Z[plane]! + (((reach * TWO_LAYERS_HEIGHT) / run) | 0);
  if (z >= SIDE_ROW_EDGES[0]! || z < SIDE_ROW_EDGES[4]!) return 0;
  let row = 0;
  while (z < SIDE_ROW_EDGES[row + 1]!) row++;
  // Row 3 is one long tile, the last bit of its face.
  const tiles = (ROW << (5 * row)) & 0xffff;
  return minus ? tiles : tiles << PLUS_FACE;
}

/** The column of an x projection's tower, or the row of a y projection's. */
function placeOf(records: Int16Array, record: number): number {
  return (records[record + TOWER]! >> (2 * records[record + VIEW]!)) & 3;
}

function originOf(records: Int16Array, record: number): number {
  return TOWER_OFFSET[placeOf(records, record)]!;
}

function isOuter(place: number): boolean {
  return place === 0 || place === 3;
}

function extrapolate(from: number, through: number, lever: number): number {
  return through + (((lever * (through - from)) / RATIO_SCALE) | 0);
}
