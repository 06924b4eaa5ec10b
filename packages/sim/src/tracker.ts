import {
  acceptBit,
  CALORIMETER_LAYERS,
  DIAGNOSTIC_WORDS,
  type EventBuilder,
  GEOMETRY,
  LAYER_ENDS,
  stripAtPosition,
  STRIPS_PER_LAYER,
  TOWERS,
  TRACKER_LAYERS,
} from '@glast/eds';
import { type Path, towerAt } from './path.js';
import type { Random } from './random.js';

/** The 36 planes from the top down. */
const PLANES = [GEOMETRY.layerZ.x, GEOMETRY.layerZ.y]
  .flatMap((heights, view) => heights.map((z, layer) => ({ z, view, layer })))
  .sort((a, b) => b.z - a.z);

const SILICON_THICKNESS = 0.4;
const EFFICIENCY = 0.99;
const TYPICAL_TOT = 30;
/** The scattering angle at each plane, in radians, of a particle of 1 MeV. */
const SCATTERING = 1.8;
/** A cable serves nine layer ends. */
const CABLE_ENDS = 9;

/** Turns paths into strips, and works out the three-in-a-row trigger. */
export class Tracker {
  readonly #builder: EventBuilder;
  readonly #random: Random;
  /** By tower and view, the layers with hits. */
  readonly #layers = new Int32Array(2 * TOWERS);
  /** By tower and cable, the readout controllers with hits. */
  readonly #requests = new Uint16Array((TOWERS * LAYER_ENDS) / CABLE_ENDS);

  constructor(builder: EventBuilder, random: Random) {
    this.#builder = builder;
    this.#random = random;
  }

  clear(): void {
    this.#layers.fill(0);
    this.#requests.fill(0);
  }

  /**
   * Takes a charged particle down through the planes below it, scattering as it goes.
   *
   * @param ionisation - In units of a fast proton's.
   * @param planes - How many planes it crosses before it stops.
   */
  cross(path: Path, energy: number, ionisation: number, planes = PLANES.length): void {
    const random = this.#random;
    const kick = Math.min(0.3, SCATTERING / energy);
    const typicalTot = TYPICAL_TOT * ionisation * path.stretch;
    // A heavy ion's charge spreads to the strips on either side.
    const spread = (Math.min(ionisation, 100) - 1) / 200;
    for (let index = 0, left = planes; index < PLANES.length && left > 0; index++) {
      const { z, view, layer } = PLANES[index]!;
      if (z >= path.z) continue;
      left--;
      path.moveTo(z);
      const tower = towerAt(path.x, path.y);
      if (tower >= 0 && random.chance(EFFICIENCY)) {
        const position = view === 0 ? path.x : path.y;
        const slope = Math.abs(view === 0 ? path.slopeX : path.slopeY);
        const reach = (slope * SILICON_THICKNESS) / 2 + spread;
        const first = stripAtPosition(tower, view, position - reach);
        const last = stripAtPosition(tower, view, position + reach);
        const tot = Math.min(250, typicalTot * (1 + 0.2 * random.bell())) | 0;
        // Either edge of the cluster may lie in a gap.
        const highest = Math.max(first, last);
        for (let strip = first < 0 ? Math.max(last, 0) : first; strip <= highest; strip++) {
          this.#strike(tower, view, layer, strip, tot);
        }
      }
      path.slopeX += kick * random.bell();
      path.slopeY += kick * random.bell();
    }
  }

  /** Fires one strip anywhere. */
  addNoise(): void {
    const random = this.#random;
    const tower = random.below(TOWERS);
    const layer = random.below(TRACKER_LAYERS);
    this.#strike(tower, random.below(2), layer, random.below(STRIPS_PER_LAYER), random.below(8));
  }

  /** The mask of towers with hits in both views of three adjacent layers. */
  triggeredTowers(): number {
    let towers = 0;
    for (let tower = 0; tower < TOWERS; tower++) {
      const both = this.#layers[2 * tower]! & this.#layers[2 * tower + 1]!;
      if (both & (both >> 1) & (both >> 2)) towers |= 1 << tower;
    }
    return towers;
  }

  /** Fills in the tracker's words of every tower's diagnostic block: two cables to a word. */
  writeDiagnostics(): void {
    const requests = this.#requests;
    for (let pair = 0; pair < requests.length / 2; pair++) {
      const at = (pair >> 2) * DIAGNOSTIC_WORDS + CALORIMETER_LAYERS + (pair & 3);
      this.#builder.diagnostics[at] = (requests[2 * pair]! << 16) | requests[2 * pair + 1]!;
    }
  }

  #strike(tower: number, view: number, layer: number, strip: number, tot: number): void {
    const end = strip < STRIPS_PER_LAYER / 2 ? 0 : 1;
    this.#builder.addStrip(tower, view, layer, end, strip, tot);
    this.#layers[2 * tower + view]! |= 1 << layer;
    const bit = tower * LAYER_ENDS + acceptBit(view, layer, end);
    this.#requests[(bit / CABLE_ENDS) | 0]! |= 1 << (bit % CABLE_ENDS);
  }
}
