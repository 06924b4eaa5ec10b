import { CALORIMETER_LAYERS, GEOMETRY, TRACKER_LAYERS } from '@glast/eds';
import type { Acd } from './acd.js';
import type { Calorimeter } from './calorimeter.js';
import { Path } from './path.js';
import type { Random } from './random.js';
import type { Tracker } from './tracker.js';
import type { Truth } from './truth.js';

/** The three detectors that a particle leaves its marks in. */
export interface Detectors {
  readonly acd: Acd;
  readonly tracker: Tracker;
  readonly calorimeter: Calorimeter;
}

const { layerZ, calorimeterHalfWidth } = GEOMETRY;
/** The lowest two layers have no foil to convert a photon. */
const LOWEST_FOIL = 2;
/** Carbon, nitrogen, oxygen, neon, magnesium, silicon and iron, the commoner ones repeated. */
const ION_CHARGES = [6, 6, 6, 7, 8, 8, 8, 10, 12, 14, 26];

/** Draws particles and takes them through the detectors. Energies are in MeV. */
export class Particles {
  readonly #random: Random;
  readonly #acd: Acd;
  readonly #tracker: Tracker;
  readonly #calorimeter: Calorimeter;
  readonly #path = new Path();

  constructor(random: Random, { acd, tracker, calorimeter }: Detectors) {
    this.#random = random;
    this.#acd = acd;
    this.#tracker = tracker;
    this.#calorimeter = calorimeter;
  }

  /** Makes an event of the kind that `truth` names, and fills in the rest of `truth`. */
  generate(truth: Truth): void {
    const random = this.#random;
    if (truth.kind === 'photon') this.#photon(truth);
    else if (truth.kind === 'proton') this.#proton(truth);
    else if (truth.kind === 'electron') this.#electron(truth);
    else if (truth.kind === 'ion') this.#ion(truth);
    else truth.energy = truth.x = truth.y = truth.z = truth.slopeX = truth.slopeY = 0;

    for (let left = random.poisson(1.5); left > 0; left--) this.#tracker.addNoise();
    if (random.chance(0.2)) this.#calorimeter.addNoise();
    if (random.chance(0.2)) this.#acd.addStray(0.08);
  }

  /** Converts in a foil into a pair, which showers in the calorimeter. */
  #photon(truth: Truth): void {
    const random = this.#random;
    const layer = LOWEST_FOIL + random.below(TRACKER_LAYERS - LOWEST_FOIL);
    const foil = Math.max(layerZ.x[layer]!, layerZ.y[layer]!) + 0.5;
    this.#aim(truth, random.powerLaw(50, 100_000, 1.5), foil, 0.6);
    const share = random.between(0.1, 0.9);
    const azimuth = random.between(0, 2 * Math.PI);
    this.#pairMember(truth, truth.energy * share, azimuth);
    this.#pairMember(truth, truth.energy * (1 - share), azimuth + Math.PI);
    this.#secondaries(truth);
  }

  #pairMember(truth: Truth, energy: number, azimuth: number): void {
    const path = this.#path.follow(truth);
    const opening = 2 / energy;
    path.slopeX += opening * Math.cos(azimuth);
    path.slopeY += opening * Math.sin(azimuth);
    this.#tracker.cross(path, energy, 1);
    this.#calorimeter.shower(path, 0.85 * energy);
    this.#acd.leave(truth, path, 1);
  }

  /** Ionises all the way, unless it breaks up a nucleus in the calorimeter. */
  #proton(truth: Truth): void {
    const random = this.#random;
    this.#aimCharged(truth, random.powerLaw(500, 200_000, 1.7));
    const path = this.#crossCharged(truth, 1);
    const layer = random.chance(0.35) ? random.below(CALORIMETER_LAYERS) : CALORIMETER_LAYERS;
    this.#calorimeter.cross(path, 1, layer);
    if (layer === CALORIMETER_LAYERS) return;
    const released = truth.energy * random.between(0.1, 0.5);
    this.#calorimeter.shower(path, released, layer);
    this.#backsplash(released);
  }

  #electron(truth: Truth): void {
    this.#aimCharged(truth, this.#random.powerLaw(100, 50_000, 1.6));
    this.#calorimeter.shower(this.#crossCharged(truth, 1), 0.85 * truth.energy);
    this.#secondaries(truth);
  }

  #ion(truth: Truth): void {
    const random = this.#random;
    const charge = ION_CHARGES[random.below(ION_CHARGES.length)]!;
    this.#aimCharged(truth, 2 * charge * random.powerLaw(1000, 50_000, 1.7));
    this.#calorimeter.cross(this.#crossCharged(truth, charge * charge), charge * charge);
    this.#branch(truth, charge / 2);
  }

  /** Takes a charged particle from the ACD to the bottom of the tracker. */
  #crossCharged(truth: Truth, ionisation: number): Path {
    const path = this.#path;
    this.#acd.leave(truth, path, ionisation);
    this.#acd.enter(truth, path, ionisation);
    this.#tracker.cross(path, truth.energy, ionisation);
    return path;
  }

  /** The early part of an electromagnetic shower, and what it throws back. */
  #secondaries(truth: Truth): void {
    this.#branch(truth, Math.max(0, 1.2 * Math.log(truth.energy / 100)));
    this.#backsplash(truth.energy);
  }

  /** Starts short, soft tracks from the path, below the truth's point. */
  #branch(truth: Truth, mean: number): void {
    const random = this.#random;
    for (let left = random.poisson(mean); left > 0; left--) {
      const path = this.#path.follow(truth);
      path.moveTo(random.between(layerZ.y[0], truth.z));
      path.slopeX += 0.15 * random.bell();
      path.slopeY += 0.15 * random.bell();
      this.#tracker.cross(path, 20, 1, 2 + random.below(10));
    }
  }

  #backsplash(energy: number): void {
    const random = this.#random;
    const mean = 0.6 * Math.sqrt(energy / 1000);
    for (let left = random.poisson(mean); left > 0; left--) this.#acd.addStray(0.2);
  }

  #aimCharged(truth: Truth, energy: number): void {
    this.#aim(truth, energy, this.#random.between(layerZ.x[2], layerZ.x[17]), 0.25);
  }

  /** Picks a point at height `z`, and a direction as a level surface sees an even sky. */
  #aim(truth: Truth, energy: number, z: number, leastCosine: number): void {
    const random = this.#random;
    const slope = Math.sqrt(1 / random.between(leastCosine * leastCosine, 1) - 1);
    const azimuth = random.between(0, 2 * Math.PI);
    // Rounded here, so that the truth in a file is exactly the one that was used.
    truth.energy = Math.fround(energy);
    truth.x = Math.fround(random.between(-calorimeterHalfWidth, calorimeterHalfWidth));
    truth.y = Math.fround(random.between(-calorimeterHalfWidth, calorimeterHalfWidth));
    truth.z = Math.fround(z);
    truth.slopeX = Math.fround(slope * Math.cos(azimuth));
    truth.slopeY = Math.fround(slope * Math.sin(azimuth));
  }
}
