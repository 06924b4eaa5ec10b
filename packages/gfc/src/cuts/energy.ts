import {
  CALORIMETER_LAYERS,
  CalorimeterCursor,
  EventDirectory,
  layerOfSlot,
  logCount,
  logWord,
  slotLogCount,
  slotOfLayer,
  TowerBlocks,
  TOWERS,
} from '@glast/eds';
import {
  type Calibration,
  type CalibrationSource,
  compileCalibration,
  type LogEndConstants,
} from '../settings/calibration.js';
import { LEU_PER_MEV } from '../settings/units.js';

/**
 * The calibrated energy of one calorimeter log.
 *
 * @group Energy
 */
export interface LogEnergy {
  /** The tower, 0 to 15. */
  readonly tower: number;
  /** The layer, 0 to 7, with 0 next to the tracker. */
  readonly layer: number;
  /** The column, 0 to 11. */
  readonly column: number;
  /** The energy in LEU. A reading under the pedestal makes it negative. */
  readonly energy: number;
  /** The same in MeV. */
  readonly energyMeV: number;
}

// A log's constants: the positive end's four pedestals and gains by turns, then the negative end's.
const PER_END = 8;
const PER_LOG = 2 * PER_END;
/** All that a log word can name, so that a column beyond the twelve still has constants. */
const COLUMNS = 16;
const LOGS = TOWERS * CALORIMETER_LAYERS * COLUMNS;

const READING = 0x3fff;

const scales = new WeakMap<Calibration, EnergyScale>();

/** A calibration laid out for speed. A calorimeter block is named by the index of its counts. */
export class EnergyScale {
  readonly constants: Int32Array = new Int32Array(LOGS * PER_LOG);
  /** 0 when all logs share one set of constants. */
  readonly stride: number;
  /** When all do: what a log end adds to its log's sum, by its 14 bits of range and ADC. */
  readonly byReading: Int32Array = new Int32Array(READING + 1);

  /** Without a calibration, every energy is 0. */
  constructor(calibration?: Calibration) {
    this.stride = calibration?.ends.length ? PER_LOG : 0;
    if (!calibration) return;
    for (const entry of [calibration, ...calibration.ends]) this.#apply(entry);
    const { pedestalByRange, gainByRange } = calibration;
    for (let reading = 0; reading <= READING; reading++) {
      const range = reading >> 12;
      this.byReading[reading] = ((reading & 0xfff) - pedestalByRange[range]!) * gainByRange[range]!;
    }
  }

  static of(calibration: Calibration): EnergyScale {
    const scale = scales.get(calibration) ?? new EnergyScale(calibration);
    scales.set(calibration, scale);
    return scale;
  }

  /** The energy of a whole block. Of four readings of a log, only the first counts. */
  ofTower(words: Uint32Array, at: number, tower: number, fourRange: boolean): number {
    if (this.stride !== 0 || fourRange) return this.bySlots(words, at, tower, fourRange);
    const { byReading } = this;
    let energy = 0;
    for (let log = (at + logCount(words[at]! | 0)) | 0; log > at; log = (log - 1) | 0) {
      const word = words[log]! | 0;
      const sum = (byReading[word & READING]! + byReading[(word >> 14) & READING]!) | 0;
      energy = (energy + ((sum / 2048) | 0)) | 0;
    }
    return energy;
  }

  /** The same, and it adds each layer's energy to `layers` if that is given. */
  bySlots(
    words: Uint32Array,
    at: number,
    tower: number,
    fourRange: boolean,
    layers?: Int32Array,
  ): number {
    const counts = words[at]! | 0;
    let energy = 0;
    let next = at + 1;
    for (let slot = 0; slot < CALORIMETER_LAYERS; slot++) {
      const logs = slotLogCount(counts, slot);
      const ofSlot = this.#ofRun(words, next, logs, firstLogOf(tower, slot));
      if (layers) layers[layerOfSlot(slot)]! += ofSlot;
      energy += ofSlot;
      next += logs;
      // The three later passes follow each pair of slots.
      if (fourRange && slot % 2 === 1) next += 3 * (logs + slotLogCount(counts, slot - 1));
    }
    return energy;
  }

  /** The energy of a block's top layer, which comes first however the logs were read. */
  ofTopLayer(words: Uint32Array, at: number, tower: number): number {
    return this.#ofRun(words, at + 1, slotLogCount(words[at]!, 0), firstLogOf(tower, 0));
  }

  ofLog(word: number, firstLog: number): number {
    const { constants } = this;
    const log = (firstLog + (word >>> 28)) * this.stride;
    const positive = log + ((word >>> 11) & 6);
    const negative = log + PER_END + ((word >>> 25) & 6);
    const sum =
      Math.imul((word & 0xfff) - constants[positive]!, constants[positive + 1]!) +
      Math.imul(((word >>> 14) & 0xfff) - constants[negative]!, constants[negative + 1]!);
    // The mean of two ends, each in 1024ths of an LEU.
    return ((sum | 0) / 2048) | 0;
  }

  #ofRun(words: Uint32Array, start: number, logs: number, firstLog: number): number {
    let energy = 0;
    for (let at = start; at < start + logs; at++)
      energy = (energy + this.ofLog(words[at]! | 0, firstLog)) | 0;
    return energy;
  }

  #apply({ tower, layer, column, end, pedestalByRange, gainByRange }: LogEndConstants): void {
    const { constants } = this;
    const from = tower === undefined ? 0 : firstLogOf(tower, 0);
    const to = this.stride === 0 ? 1 : firstLogOf((tower ?? TOWERS - 1) + 1, 0);
    for (let log = from; log < to; log++) {
      if (column !== undefined && column !== log % COLUMNS) continue;
      if (
        layer !== undefined &&
        layer !== layerOfSlot(Math.trunc(log / COLUMNS) % CALORIMETER_LAYERS)
      )
        continue;
      for (let side = end === 'negative' ? 1 : 0; side < (end === 'positive' ? 1 : 2); side++) {
        const first = log * PER_LOG + side * PER_END;
        pedestalByRange?.forEach((pedestal, range) => (constants[first + 2 * range] = pedestal));
        gainByRange?.forEach((gain, range) => (constants[first + 2 * range + 1] = gain));
      }
    }
  }
}

/**
 * The energy of each log of an event, tower by tower in stored order. They sum to the filter's
 * energy. Towers that failed or are malformed are left out.
 *
 * @param calibration - Compile it first if you call this often.
 * @group Energy
 */
export function logEnergies(
  words: Uint32Array,
  start = 0,
  end = words.length,
  calibration?: CalibrationSource,
): LogEnergy[] {
  const scale = EnergyScale.of(compileCalibration(calibration));
  const directory = new EventDirectory();
  const blocks = new TowerBlocks();
  const cursor = new CalorimeterCursor();
  const logs: LogEnergy[] = [];
  directory.locate(words, start, Math.min(end, words.length));
  for (let tower = 0; tower < TOWERS; tower++) {
    if (!directory.has(tower)) continue;
    blocks.locate(words, directory.starts[tower]!, directory.ends[tower]!);
    if (blocks.tracker + 3 > directory.ends[tower]!) continue;
    for (cursor.reset(words, blocks.calorimeter, blocks.fourRange); cursor.next();) {
      if (cursor.pass > 0) continue;
      const { layer, column, positiveRange, positiveAdc, negativeRange, negativeAdc } = cursor;
      const word = logWord(column, positiveRange, positiveAdc, negativeRange, negativeAdc);
      const energy = scale.ofLog(word, firstLogOf(tower, slotOfLayer(layer)));
      logs.push({ tower, layer, column, energy, energyMeV: energy / LEU_PER_MEV });
    }
  }
  return logs;
}

function firstLogOf(tower: number, slot: number): number {
  return (tower * CALORIMETER_LAYERS + slot) * COLUMNS;
}
