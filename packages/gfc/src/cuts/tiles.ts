import { GEM_WORD } from '@glast/eds';

/**
 * The struck tiles of the anticoincidence detector, as the trigger lists them. On each face tile n
 * is in row n ÷ 5 and column n mod 5; side row 0 is the highest.
 */
export interface Tiles {
  top: number;
  /** The −x face in the low half, the +x face in the high half. */
  xSides: number;
  /** The −y face in the low half, the +y face in the high half. */
  ySides: number;
}

export const TOP_TILES = 0x01ff_ffff;
/** Five tiles: a row of any face, shifted down to bit 0. */
export const ROW = 0x1f;
/** Row 0 of both faces in a side word. */
export const SIDE_ROW_0 = 0x001f_001f;
/** Rows 0 and 1 of both faces in a side word. With the top, these are the filter tiles. */
export const SIDE_ROWS_01 = 0x03ff_03ff;
/** Where the plus face starts in a side word. */
export const PLUS_FACE = 16;

/** Reads the tiles from the GEM whose builder word is at `gem`. */
export function readTiles(words: Uint32Array, gem: number, tiles: Tiles): Tiles {
  tiles.top = words[gem + GEM_WORD.tilesXY]! & TOP_TILES;
  tiles.xSides = words[gem + GEM_WORD.tilesYZ]! | 0;
  tiles.ySides = words[gem + GEM_WORD.tilesXZ]! | 0;
  return tiles;
}
