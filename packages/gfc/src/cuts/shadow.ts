import { TOWERS } from '@glast/eds';
import { highestBit } from '../bits.js';
import { STATUS } from '../results/status.js';
import { PLUS_FACE, readTiles, SIDE_ROW_0, type Tiles } from './tiles.js';

/** Two neighbouring tiles in each of two neighbouring rows. */
const PATCH = 0b00011_00011;
const LOWEST_START_UNDER_TOP = 15;
const LOWEST_START_BESIDE_ROW_0_ONLY = 13;

const struck: Tiles = { top: 0, xSides: 0, ySides: 0 };

/**
 * Whether a tower's track starts right behind a struck tile: `TOP`, `SIDE` or 0.
 *
 * @param xLayers - The hit layers of the x view, with the bottom one in bit 0.
 */
export function shadowVeto(tower: number, xLayers: number, yLayers: number, tiles: Tiles): number {
  const start = startLayer(xLayers, yLayers);
  if (start < 0) return 0;
  if (start >= LOWEST_START_UNDER_TOP && tilesAbove(tower, tiles) !== 0) return STATUS.TOP;
  const beside = tilesBeside(tower, tiles);
  const counted = start >= LOWEST_START_BESIDE_ROW_0_ONLY ? beside & SIDE_ROW_0 : beside;
  return counted === 0 ? 0 : STATUS.SIDE;
}

/**
 * The towers that a struck tile shadows, a bit each: those under one of the four top tiles over their
 * corners, and outer ones beside one of the four nearest tiles in side rows 0 and 1.
 *
 * @param gem - The index of the GEM's builder word.
 * @remarks C: `ATF_ShadowedTowers2x2`
 * @group In a plan
 */
export function shadowedTowers(words: Uint32Array, gem: number): number {
  readTiles(words, gem, struck);
  let towers = 0;
  for (let tower = 0; tower < TOWERS; tower++) {
    if ((tilesAbove(tower, struck) | tilesBeside(tower, struck)) !== 0) towers |= 1 << tower;
  }
  return towers;
}

function tilesAbove(tower: number, { top }: Tiles): number {
  return top & (PATCH << (5 * (tower >> 2) + (tower & 3)));
}

function tilesBeside(tower: number, { xSides, ySides }: Tiles): number {
  const column = tower & 3;
  const row = tower >> 2;
  return (xSides & sidePatch(column, row)) | (ySides & sidePatch(row, column));
}

/** The top of the highest run of hit layers that could have triggered, or −1. */
function startLayer(xLayers: number, yLayers: number): number {
  const full = xLayers & yLayers;
  const hit = xLayers | yLayers;
  // In each of these, a bit stands for its layer and those just below.
  const twoFull = full & (full << 1);
  const oneOfTwoFull = (full & (hit << 1)) | (hit & (full << 1));
  const sevenOfEightPlanes = (twoFull & (oneOfTwoFull << 2)) | (oneOfTwoFull & (twoFull << 2));
  return highestBit(sevenOfEightPlanes || twoFull & (full << 2));
}

/** The tiles of a side word that stand beside a tower, given its place across and along the face. */
function sidePatch(across: number, along: number): number {
  if (across === 0) return PATCH << along;
  return across === 3 ? PATCH << (PLUS_FACE + along) : 0;
}
