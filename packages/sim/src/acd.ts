import {
  ACD_ELEMENTS,
  type AcdChannel,
  type AcdElement,
  type EventBuilder,
  GEM_WORD,
  GEOMETRY,
} from '@glast/eds';
import type { Line, Path } from './path.js';
import type { Random } from './random.js';

const { acdTopZ, acdTopEdges, acdSideDistance, acdSideRowEdgesZ, acdSideColumnWidth } = GEOMETRY;
const FACE = { top: 0, minusX: 1, minusY: 2, plusX: 3, plusY: 4 } as const;
const LONG_ROW = 3;

// Signals are in units of a fast proton's.
const READOUT_THRESHOLD = 0.05;
const VETO_THRESHOLD = 0.35;
const HEAVY_ION_THRESHOLD = 25;
const COUNTS_PER_UNIT = 400;
const NOISE_COUNTS = 8;
const HIGH_RANGE_DIVISOR = 100;
/** The share of particles that find a gap between tiles. */
const LEAKAGE = 0.003;

const TILES = ACD_ELEMENTS.filter(({ kind }) => kind === 'tile');
/** A tile's place in `TILES`, by the number that its name spells. */
const PLACES = new Map(TILES.map(({ name }, place) => [Number(name), place]));
const SHADOWS = TILES.map(shadowOf);

/** Collects light in tiles, and reads them out. */
export class Acd {
  /** The mask of towers that a struck tile shadows. */
  shadowedTowers = 0;
  /** The mask of cables with a signal over the heavy-ion threshold. */
  heavyIonCables = 0;

  readonly #builder: EventBuilder;
  readonly #random: Random;
  readonly #signals = new Float64Array(TILES.length);

  constructor(builder: EventBuilder, random: Random) {
    this.#builder = builder;
    this.#random = random;
  }

  clear(): void {
    this.#signals.fill(0);
    this.shadowedTowers = this.heavyIonCables = 0;
  }

  /** Lights the tile through which a line comes in, and moves `path` to that point. */
  enter(line: Line, path: Path, ionisation: number): void {
    path.follow(line);
    const side = this.#moveToSide(path, -1);
    if (side !== undefined && path.z < acdTopZ) return this.#light(side, path, ionisation);
    path.follow(line).moveTo(acdTopZ);
    this.#light(FACE.top, path, ionisation);
  }

  /** Lights the side tile, if any, through which a line that starts inside goes out. */
  leave(line: Line, path: Path, ionisation: number): void {
    const side = this.#moveToSide(path.follow(line), 1);
    if (side !== undefined && path.z > GEOMETRY.skirtZ) this.#light(side, path, ionisation);
  }

  /** Gives any tile a small signal, as backsplash and noise do. */
  addStray(typicalSignal: number): void {
    this.#signals[this.#random.below(TILES.length)]! += typicalSignal * this.#random.exponential();
  }

  /** Gives every channel a pulse of noise, for an event with no zero suppression. Signals replace it. */
  readNoise(): void {
    for (const { A, B } of ACD_ELEMENTS) {
      this.#builder.addPulse(A.cable, A.channel, 0, this.#random.below(NOISE_COUNTS));
      this.#builder.addPulse(B.cable, B.channel, 0, this.#random.below(NOISE_COUNTS));
    }
  }

  /** Gives the builder the channels and the GEM's tile list, and fills in the masks. */
  readOut(): void {
    for (let place = 0; place < TILES.length; place++) {
      const signal = this.#signals[place]!;
      if (signal === 0) continue;
      const { A, B, gemGroup, gemBit } = TILES[place]!;
      const vetoA = this.#readPhototube(A, signal);
      const vetoB = this.#readPhototube(B, signal);
      if (!vetoA && !vetoB) continue;
      this.#builder.gem[GEM_WORD.tilesXZ + gemGroup]! |= 1 << gemBit;
      this.shadowedTowers |= SHADOWS[place]!;
    }
  }

  #readPhototube({ cable, channel }: AcdChannel, light: number): boolean {
    const signal = light * (1 + 0.12 * this.#random.bell());
    if (signal < READOUT_THRESHOLD) return false;
    const counts = signal * COUNTS_PER_UNIT;
    const range = counts < 4096 ? 0 : 1;
    const height = Math.min(4095, range ? counts / HIGH_RANGE_DIVISOR : counts) | 0;
    this.#builder.addPulse(cable, channel, range, height);
    if (signal > HEAVY_ION_THRESHOLD) this.heavyIonCables |= 1 << cable;
    if (signal > VETO_THRESHOLD) this.#builder.addVeto(cable, channel);
    return signal > VETO_THRESHOLD;
  }

  /** Moves down (1) or up (-1) to the plane of the nearest side face. A vertical path has none. */
  #moveToSide(path: Path, direction: number): number | undefined {
    const speedX = direction * path.slopeX;
    const speedY = direction * path.slopeY;
    if (speedX === 0 && speedY === 0) return undefined;
    const toX = (acdSideDistance - Math.sign(speedX) * path.x) / Math.abs(speedX);
    const toY = (acdSideDistance - Math.sign(speedY) * path.y) / Math.abs(speedY);
    path.moveTo(path.z - direction * Math.min(toX, toY));
    if (toX < toY) return speedX < 0 ? FACE.minusX : FACE.plusX;
    return speedY < 0 ? FACE.minusY : FACE.plusY;
  }

  #light(face: number, { x, y, z }: Path, ionisation: number): void {
    if (this.#random.chance(LEAKAGE)) return;
    let row = 0;
    let column = 0;
    if (face === FACE.top) {
      while (row < 4 && y >= acdTopEdges.y[row + 1]!) row++;
      while (column < 4 && x >= acdTopEdges.x[column + 1]!) column++;
    } else {
      const along = (face === FACE.minusX || face === FACE.plusX ? y : x) / acdSideColumnWidth;
      while (row < LONG_ROW && z < acdSideRowEdgesZ[row + 1]!) row++;
      if (row < LONG_ROW) column = Math.max(0, Math.min(4, Math.floor(along + 2.5)));
    }
    const place = PLACES.get(100 * face + 10 * row + column)!;
    this.#signals[place]! += ionisation * (0.9 + 0.3 * this.#random.exponential());
  }
}

/** The towers under a top tile, or beside a side tile of the two upper rows. */
function shadowOf({ name }: AcdElement): number {
  const [face, row, column] = [...name].map(Number) as [number, number, number];
  // Five tiles span four towers, so tile n straddles towers n - 1 and n.
  const straddled = (tile: number): number[] => [tile - 1, tile].filter((n) => n >= 0 && n < 4);
  const mask = (rows: number[], columns: number[]): number =>
    rows.flatMap((r) => columns.map((c) => 1 << (4 * r + c))).reduce((all, bit) => all | bit);
  if (face === FACE.top) return mask(straddled(row), straddled(column));
  if (row > 1) return 0;
  const edge = face === FACE.minusX || face === FACE.minusY ? [0] : [3];
  const facesX = face === FACE.minusX || face === FACE.plusX;
  return facesX ? mask(straddled(column), edge) : mask(edge, straddled(column));
}
