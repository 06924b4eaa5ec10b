import {
  calorimeterLength,
  type EventDirectory,
  GEM_ID,
  GEM_WORDS,
  HEADER_WORDS,
  SUMMARY,
  TOWERS,
} from '@glast/eds';
import { xLayersOf, yLayersOf } from '../tracks/accepts.js';
import { lowestBit } from '@glast/pbs';
import { unlessZero } from '../bits.js';
import type { EnergyScale } from './energy.js';

const ACCEPT_WORDS = 3;
const ERROR_FLAGS = SUMMARY.errorBlock | SUMMARY.triggerParityError;

/**
 * What a look at an event's contributions learns without reading a strip. In its masks, bit n
 * is tower n; an entry of a list is stale unless its tower is in the mask named.
 */
export class Survey {
  /** The calorimeter's energy in LEU. */
  energy = 0;
  /** Whether a contribution is malformed or flagged as in error. */
  flawed = false;
  withLogs = 0;
  withStrips = 0;
  /** The index of the calorimeter block, for towers with logs. */
  readonly calorimeters = new Int32Array(TOWERS);
  /** The index of the tracker block, for towers with strips. Likewise the next three. */
  readonly trackers = new Int32Array(TOWERS);
  readonly ends = new Int32Array(TOWERS);
  readonly xLayers = new Int32Array(TOWERS);
  readonly yLayers = new Int32Array(TOWERS);

  take(words: Uint32Array, directory: EventDirectory, scale: EnergyScale): void {
    const { starts, ends, present, failed } = directory;
    this.energy = this.withLogs = this.withStrips = 0;
    this.flawed = failed !== 0 || !directory.complete;
    for (let left = present & ~failed & ~directory.empty; left !== 0; left &= left - 1) {
      const contributor = lowestBit(left);
      const start = starts[contributor]!;
      const end = ends[contributor]!;
      const summary = words[start + 1]! | 0;
      if ((summary & ERROR_FLAGS) !== 0) this.flawed = true;
      if (contributor < TOWERS) this.#takeTower(words, start, end, contributor, summary, scale);
      else if (contributor === GEM_ID && end - start < GEM_WORDS) this.flawed = true;
    }
  }

  topLayerEnergy(words: Uint32Array, scale: EnergyScale): number {
    let energy = 0;
    for (let towers = this.withLogs; towers !== 0; towers &= towers - 1) {
      const tower = lowestBit(towers);
      energy += scale.ofTopLayer(words, this.calorimeters[tower]!, tower);
    }
    return energy;
  }

  #takeTower(
    words: Uint32Array,
    start: number,
    end: number,
    tower: number,
    summary: number,
    scale: EnergyScale,
  ): void {
    const calorimeter = start + HEADER_WORDS;
    const counts = words[calorimeter]! | 0;
    const fourRange = (summary & SUMMARY.fourRange) !== 0;
    const tracker = calorimeter + calorimeterLength(counts, fourRange);
    if (tracker + ACCEPT_WORDS > end) {
      this.flawed = true;
      return;
    }
    if (counts !== 0) {
      this.withLogs |= 1 << tower;
      this.calorimeters[tower] = calorimeter;
      this.energy += scale.ofTower(words, calorimeter, tower, fourRange);
    }
    const second = words[tracker + 1]! | 0;
    const x = (this.xLayers[tower] = xLayersOf(words[tracker]! | 0, second));
    const y = (this.yLayers[tower] = yLayersOf(second, words[tracker + 2]! | 0));
    this.withStrips |= unlessZero(x | y, 1 << tower);
    this.trackers[tower] = tracker;
    this.ends[tower] = end;
  }
}
