import {
  CALORIMETER_COLUMNS,
  CALORIMETER_LAYERS,
  DIAGNOSTIC_WORDS,
  type EventBuilder,
  GEOMETRY,
  logWord,
  slotOfLayer,
  towerCentre,
  TOWERS,
} from '@glast/eds';
import { type Path, towerAt } from './path.js';
import type { Random } from './random.js';

const { logPitch: LOG_PITCH, calorimeterLayerPitch: LAYER_PITCH } = GEOMETRY;
const HALF_MODULE = (CALORIMETER_COLUMNS * LOG_PITCH) / 2;

// Energies in MeV.
const CROSSING_ENERGY = 11.2;
const CRITICAL_ENERGY = 11;
const READOUT_THRESHOLD = 2;
const LOW_THRESHOLD = 100;
const HIGH_THRESHOLD = 1000;

/** By range, the nominal pedestal and the MeV that 4096 counts span: the filter's defaults. */
const PEDESTALS = [510, 210, 510, 210];
const SPANS = [143, 1033, 10_087, 81_235];
const FULL_SCALE = 4095;

/** The share of a shower's energy in a layer that falls 0, 1, 2… logs from its axis. */
const LATERAL_SHARES = [0.7, 0.11, 0.028, 0.009, 0.003];
const LOGS = TOWERS * CALORIMETER_LAYERS * CALORIMETER_COLUMNS;

/** Collects energy in logs, and reads them out. */
export class Calorimeter {
  /** Masks of the towers with a log over each trigger threshold. */
  lowTowers = 0;
  highTowers = 0;

  readonly #builder: EventBuilder;
  readonly #random: Random;
  readonly #energies = new Float64Array(LOGS);
  /** By log, how much more light its positive end sees than the mean of both. */
  readonly #imbalances = new Float64Array(LOGS);
  readonly #struck = new Uint16Array(LOGS);
  #count = 0;

  constructor(builder: EventBuilder, random: Random) {
    this.#builder = builder;
    this.#random = random;
  }

  clear(): void {
    while (this.#count > 0) this.#energies[this.#struck[--this.#count]!] = 0;
    this.lowTowers = this.highTowers = 0;
  }

  /** Takes a particle that only ionises through the layers above `stopLayer`. */
  cross(path: Path, ionisation: number, stopLayer = CALORIMETER_LAYERS): void {
    const energy = CROSSING_ENERGY * ionisation * path.stretch;
    for (let layer = 0; layer < stopLayer; layer++) {
      path.moveTo(layerHeight(layer));
      this.#deposit(layer, path.x, path.y, energy * (0.85 + 0.2 * this.#random.exponential()));
    }
  }

  /** Spreads a shower along a path, from `firstLayer` down. What passes the last layer is lost. */
  shower(path: Path, energy: number, firstLayer = 0): void {
    // The profile is t² exp(-t), with t in units that put its peak at the shower's maximum.
    const peak = Math.max(1.5, Math.log(energy / CRITICAL_ENERGY) - 1);
    const step = (2 * path.stretch) / peak;
    let beyond = 1;
    for (let layer = firstLayer; layer < CALORIMETER_LAYERS; layer++) {
      const depth = 0.6 + step * (layer - firstLayer + 1);
      const next = Math.exp(-depth) * (1 + depth + (depth * depth) / 2);
      const inLayer = energy * (beyond - next);
      beyond = next;
      path.moveTo(layerHeight(layer));
      for (let logs = 0; logs < LATERAL_SHARES.length; logs++) {
        const share = inLayer * LATERAL_SHARES[logs]!;
        if (share < READOUT_THRESHOLD / 2) break;
        this.#depositBeside(layer, path, logs * LOG_PITCH, share);
        if (logs > 0) this.#depositBeside(layer, path, -logs * LOG_PITCH, share);
      }
    }
  }

  /** Puts one log anywhere just over the readout threshold. */
  addNoise(): void {
    this.#add(this.#random.below(LOGS), READOUT_THRESHOLD + this.#random.uniform(), 0);
  }

  /** Fills in the masks. */
  sense(): void {
    for (let index = 0; index < this.#count; index++) {
      const log = this.#struck[index]!;
      const tower = (log / CALORIMETER_COLUMNS) >> 3;
      if (this.#energies[log]! > LOW_THRESHOLD) this.lowTowers |= 1 << tower;
      if (this.#energies[log]! > HIGH_THRESHOLD) this.highTowers |= 1 << tower;
    }
  }

  /** Gives the builder every log, or with zero suppression those over the threshold. */
  readOut(fourRange: boolean, zeroSuppression: boolean, diagnostics: boolean): void {
    const logs = zeroSuppression ? this.#count : LOGS;
    for (let index = 0; index < logs; index++) {
      const log = zeroSuppression ? this.#struck[index]! : index;
      const energy = this.#energies[log]!;
      const isAccepted = energy >= READOUT_THRESHOLD;
      if (zeroSuppression && !isAccepted) continue;
      const column = log % CALORIMETER_COLUMNS;
      const layer = (log / CALORIMETER_COLUMNS) & 7;
      const tower = (log / CALORIMETER_COLUMNS) >> 3;
      const positive = energy * (1 + this.#imbalances[log]!);
      const negative = 2 * energy - positive;
      for (let pass = 0; pass < (fourRange ? 4 : 1); pass++) {
        const positiveRange = (bestRange(positive) + pass) & 3;
        const negativeRange = (bestRange(negative) + pass) & 3;
        const positiveAdc = this.#digitise(positive, positiveRange);
        const negativeAdc = this.#digitise(negative, negativeRange);
        const word = logWord(column, positiveRange, positiveAdc, negativeRange, negativeAdc);
        this.#builder.addLog(tower, layer, word, pass);
      }
      if (!diagnostics || !isAccepted) continue;
      const low = energy > LOW_THRESHOLD ? 1 : 0;
      const high = energy > HIGH_THRESHOLD ? 1 : 0;
      const bits = (1 << column) | (low << 12) | (high << 13);
      this.#builder.diagnostics[tower * DIAGNOSTIC_WORDS + slotOfLayer(layer)]! |=
        (bits << 16) | bits;
    }
  }

  #digitise(energy: number, range: number): number {
    const counts = PEDESTALS[range]! + (energy * 4096) / SPANS[range]! + 2 * this.#random.bell();
    return Math.min(FULL_SCALE, counts + 0.5) | 0;
  }

  #depositBeside(layer: number, { x, y }: Path, distance: number, typical: number): void {
    const energy = typical * (1 + 0.25 * this.#random.bell());
    if (layer & 1) this.#deposit(layer, x + distance, y, energy);
    else this.#deposit(layer, x, y + distance, energy);
  }

  /** The logs of even layers lie along x, and those of odd layers along y. */
  #deposit(layer: number, x: number, y: number, energy: number): void {
    const tower = towerAt(x, y);
    if (tower < 0) return;
    const localX = x - towerCentre(tower, 0);
    const localY = y - towerCentre(tower, 1);
    if (Math.abs(localX) >= HALF_MODULE || Math.abs(localY) >= HALF_MODULE) return;
    const column = (((layer & 1 ? localX : localY) + HALF_MODULE) / LOG_PITCH) | 0;
    const imbalance = (0.2 * (layer & 1 ? localY : localX)) / HALF_MODULE;
    this.#add(
      (tower * CALORIMETER_LAYERS + layer) * CALORIMETER_COLUMNS + column,
      energy,
      imbalance,
    );
  }

  #add(log: number, energy: number, imbalance: number): void {
    if (this.#energies[log] === 0) {
      this.#struck[this.#count++] = log;
      this.#imbalances[log] = imbalance;
    }
    this.#energies[log]! += energy;
  }
}

function layerHeight(layer: number): number {
  return GEOMETRY.skirtZ - (layer + 0.5) * LAYER_PITCH;
}

/** The most sensitive range that has room for an energy. */
function bestRange(energy: number): number {
  let range = 0;
  while (range < 3 && energy > 0.85 * SPANS[range]!) range++;
  return range;
}
