import { countBits } from '@glast/eds';
import { highestBit } from '../bits.js';
import { PLUS_FACE, SIDE_ROWS_01, type Tiles } from './tiles.js';

// The 65 filter tiles are ranked, and the test takes them from the highest rank down. Ten a side
// face come first (−x, +x, −y, +y), but the top's 25 cut in after the first two of +y.
const FILTER_TILES = 65;
const MINUS_Y = 20;
const PLUS_Y = 30;
const TOP = 32;
const PLUS_Y_REST = 57;

/** Extents along x, y and downward, in tile widths. */
type Extent = readonly [from: number, to: number];

function extentsOf(rank: number): Extent[] {
  const onTop = rank >= TOP && rank < PLUS_Y_REST;
  const side = rank >= PLUS_Y_REST ? rank - (PLUS_Y_REST - TOP) : rank;
  const tile = onTop ? rank - TOP : side % 10;
  const column: Extent = [tile % 5, (tile % 5) + 1];
  const row: Extent = [Math.trunc(tile / 5), Math.trunc(tile / 5) + 1];
  if (onTop) return [column, row, [0, 0]];
  const wall: Extent = side % 20 < 10 ? [0, 0] : [5, 5];
  return side < MINUS_Y ? [wall, column, row] : [column, wall, row];
}

const EXTENTS = Array.from({ length: FILTER_TILES }, (_, rank) => extentsOf(rank));

/** 1 where two tiles do not touch, by the ranks of the earlier and the later one. */
const FAR = new Uint8Array(FILTER_TILES ** 2);
for (let later = 0; later < FILTER_TILES; later++) {
  // The original table has row 1 of the −y face three places off. Results depend on that slip.
  const one = EXTENTS[later >= MINUS_Y + 5 && later < PLUS_Y ? later - 3 : later]!;
  for (let earlier = 0; earlier < FILTER_TILES; earlier++) {
    const other = EXTENTS[earlier]!;
    const isFar = areApart(one, other, 0) || areApart(one, other, 1) || areApart(one, other, 2);
    if (isFar) FAR[earlier * FILTER_TILES + later] = 1;
  }
}

function areApart(one: Extent[], other: Extent[], axis: number): boolean {
  return one[axis]![1] < other[axis]![0] || one[axis]![0] > other[axis]![1];
}

const ranks = new Uint8Array(FILTER_TILES);

/** Whether the struck tiles are too many, or too scattered, for one particle. */
export function isSplash({ top, xSides, ySides }: Tiles, splashCount: number): boolean {
  const count = countBits(top) + countBits(xSides) + countBits(ySides);
  if (count >= splashCount) return true;
  if (count < 3) return false;

  const x = xSides & SIDE_ROWS_01;
  const y = ySides & SIDE_ROWS_01;
  let listed = listRanks(y >>> (PLUS_FACE + 2), PLUS_Y_REST, 0);
  listed = listRanks(top, TOP, listed);
  listed = listRanks((y >>> PLUS_FACE) & 0b11, PLUS_Y, listed);
  listed = listRanks(y & 0xffff, MINUS_Y, listed);
  listed = listRanks(x >>> PLUS_FACE, 10, listed);
  listed = listRanks(x & 0xffff, 0, listed);

  for (let a = 0; a < listed; a++) {
    for (let b = a + 1; b < listed; b++) {
      for (let c = b + 1; c < listed; c++) {
        if (isScattered(ranks[a]!, ranks[b]!, ranks[c]!)) return true;
      }
    }
  }
  return false;
}

function listRanks(tiles: number, firstRank: number, listed: number): number {
  for (; tiles !== 0; tiles ^= 1 << highestBit(tiles))
    ranks[listed++] = firstRank + highestBit(tiles);
  return listed;
}

function isScattered(a: number, b: number, c: number): boolean {
  if (FAR[a * FILTER_TILES + b] === 1 || FAR[a * FILTER_TILES + c] === 1) return true;
  // The original never compares the other two when the first is the very first tile.
  return a !== FILTER_TILES - 1 && FAR[b * FILTER_TILES + c] === 1;
}
