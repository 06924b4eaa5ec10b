import { CALORIMETER_COLUMNS, CALORIMETER_LAYERS, GEOMETRY } from '@glast/eds';
import type { LogEnergy, Projection, ProjectionPoint } from '@glast/gfc';
import { type Markup, markup } from '../markup.js';
import { HEAT_STEPS } from '../theme.js';
import { across, type Box, outline, path, up } from './canvas.js';
import type { Scene, View } from './scene.js';
import { isEdgeOn, logBox, showsLogEnds, type Tile, tileBox, TILES } from './shapes.js';

const { acdTopZ, acdSideDistance, skirtZ, layerZ } = GEOMETRY;

/** Shades go by half decades from 1 MeV. */
export const SHADES_PER_DECADE = 2;
/** Strips closer than this many pixels are drawn as one stroke, as they would look anyway. */
const HIT_SIZE = 3;
/** Beyond these counts in a view, more lines would only hide the hits. */
const MOST_BOLD = 3;
const MOST_CONTINUED = 40;
const MOST_PROJECTIONS = 200;

/** What an event left in the instrument, in one view. */
export function drawSignals(scene: Scene, view: View): Markup {
  return markup`${[
    drawTiles(scene, view),
    drawLogs(scene, view),
    drawProjections(scene, view),
    drawStrips(scene, view),
  ]}`;
}

/** Gathers the tiles that fall on the same place of a view, to the millimetre. */
function byBox(tiles: readonly Tile[], view: View): [Box, Tile[]][] {
  const groups = new Map<string, [Box, Tile[]]>();
  for (const tile of tiles) {
    const box = tileBox(tile, view);
    const key = [box.left, box.right, box.bottom, box.top].map(Math.round).join();
    if (!groups.has(key)) groups.set(key, [box, []]);
    groups.get(key)![1].push(tile);
  }
  return [...groups.values()];
}

function drawTiles(scene: Scene, view: View): Markup[] {
  const struck = TILES.filter(({ name }) => scene.tiles.includes(name));
  return byBox(struck, view).map(([box, tiles]) => {
    const edgeOn = isEdgeOn(tiles[0]!, view);
    const names = tiles.map(({ name }) => name);
    const text = names.length > 3 ? `${names.length} tiles` : names.join(', ');
    const shape = path(edgeOn ? 'lat-tile' : 'lat-tile-face', [outline(box, 0.6)]);
    const place = placeName(box, edgeOn);
    return markup`${shape}<text class="lat-tile-name" ${place}>${text}</text>`;
  });
}

function placeName({ left, right, bottom, top }: Box, edgeOn: boolean): Markup {
  if (!edgeOn) return markup`x="${across(left) + 5}" y="${up(bottom) - 5}"`;
  if (right - left > top - bottom) {
    return markup`x="${across((left + right) / 2)}" y="${up(top) - 5}" text-anchor="middle"`;
  }
  const x = left < 0 ? across(left) - 4 : across(right) + 12;
  return markup`transform="translate(${x} ${up((bottom + top) / 2)}) rotate(-90)" text-anchor="middle"`;
}

interface Cell {
  readonly place: number;
  readonly layer: number;
  /** Missing for a layer that is seen from the side. */
  readonly column: number | undefined;
  energy: number;
}

/** Adds up the MeV of the logs that lie behind one another in a view. */
function cellsOf(logs: readonly LogEnergy[], view: View): Iterable<Cell> {
  const cells = new Map<number, Cell>();
  for (const { tower, layer, column: own, energyMeV } of logs) {
    const place = view === 'x' ? tower & 3 : tower >> 2;
    const column = showsLogEnds(layer, view) ? own : undefined;
    const key = (place * CALORIMETER_LAYERS + layer) * CALORIMETER_COLUMNS + (column ?? 0);
    const cell = cells.get(key);
    if (cell) cell.energy += energyMeV;
    else cells.set(key, { place, layer, column, energy: energyMeV });
  }
  return cells.values();
}

function drawLogs(scene: Scene, view: View): (Markup | undefined)[] {
  const shades = Array.from({ length: HEAT_STEPS }, (): Markup[] => []);
  for (const { place, layer, column, energy } of cellsOf(scene.logs, view)) {
    const box = logBox(place, layer, column);
    const shade = Math.floor(SHADES_PER_DECADE * Math.log10(Math.max(1, energy)));
    // A layer seen from the side says little of where the shower is, so it is drawn slim.
    const trim = column === undefined ? 0.3 * (box.top - box.bottom) : 0;
    const shape = { ...box, bottom: box.bottom + trim, top: box.top - trim };
    shades[Math.min(shade, HEAT_STEPS - 1)]!.push(outline(shape, 0.2));
  }
  return shades.map((boxes, shade) => path(`lat-heat-${shade}`, boxes));
}

function drawProjections(scene: Scene, view: View): (Markup | undefined)[] {
  const found = scene.projections.filter((projection) => projection.view === view);
  const stride = Math.ceil(found.length / MOST_PROJECTIONS);
  const tracks = found.filter((_, at) => at % stride === 0).map(({ points }) => through(points));
  const continued = found.length > MOST_CONTINUED ? [] : found.flatMap(continuations);
  const weight = found.length > MOST_BOLD ? ' lat-faint' : '';
  return [path(`lat-track-continued${weight}`, continued), path('lat-track', tracks)];
}

/** Where the filter takes a projection to come from and go to, by the hits that it uses for each. */
function continuations({ points }: Projection): Markup[] {
  const [first, second, third] = points as [ProjectionPoint, ProjectionPoint, ProjectionPoint];
  const toTop = extend(second, first, acdTopZ);
  const origin = Math.abs(toTop.position) < acdSideDistance ? toTop : extend(third, first, acdTopZ);
  const last = points.at(-1)!;
  return [through([first, origin]), through([last, extend(points.at(-2)!, last, skirtZ)])];
}

/** Follows the line from one point past another, to a height or else to a side of the ACD. */
function extend(from: ProjectionPoint, past: ProjectionPoint, z: number): ProjectionPoint {
  const slope = (past.position - from.position) / (past.z - from.z);
  const position = past.position + slope * (z - past.z);
  if (Math.abs(position) < acdSideDistance) return { position, z };
  const side = Math.sign(position) * acdSideDistance;
  return { position: side, z: past.z + (side - past.position) / slope };
}

function through(points: readonly ProjectionPoint[]): Markup {
  const steps = points.map(
    ({ position, z }, at) => markup`${at === 0 ? 'M' : 'L'}${across(position)} ${up(z)}`,
  );
  return markup`${steps}`;
}

function drawStrips(scene: Scene, view: View): Markup | undefined {
  const planes = layerZ[view].map((): number[] => []);
  for (const strip of scene.strips) {
    if (strip.view === view) planes[strip.layer]!.push(across(strip.position));
  }
  const strokes: Markup[] = [];
  planes.forEach((columns, layer) => {
    let first = 0;
    columns.sort((a, b) => a - b);
    columns.forEach((column, at) => {
      if ((columns[at + 1] ?? Infinity) - column < HIT_SIZE) return;
      // Some viewers draw nothing for a stroke of no length.
      const length = Math.max(0.01, column - columns[first]!);
      strokes.push(markup`M${columns[first]} ${up(layerZ[view][layer]!)}h${length}`);
      first = at + 1;
    });
  });
  return path('lat-hit', strokes);
}
