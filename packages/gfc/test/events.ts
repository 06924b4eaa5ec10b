import { CONDITION, encodeEvent, type EventDraft, type LayerEnd, type Log } from '@glast/eds';
import {
  compileCalibration,
  EventAnalyser,
  type FilterOptions,
  statusNames,
  VETO_BITS,
} from '../src/index.js';

/** Makes a log's energy in LEU equal to its ADC value times 1, 8, 64 or 255, by range. */
export const PLAIN = { pedestalByRange: [0, 0, 0, 0], gainByRange: [1024, 8192, 65_536, 261_120] };

const COMPILED = compileCalibration(PLAIN);

export const ALL_TRIGGERS = CONDITION.tkr | CONDITION.calLo | CONDITION.calHi;

export function log(adc: number, { tower = 5, layer = 0, column = 0, range = 0 } = {}): Log {
  return { tower, layer, column, readouts: [[range, adc, range, adc]] };
}

/** Logs that hold `energy` LEU under {@link PLAIN}. Below 4,096, half of it is in the top layer. */
export function shower(energy: number): Log[] {
  const coarse = energy < 4096 ? 0 : Math.trunc(energy / 64);
  const fine = energy - 64 * coarse;
  return [
    log(fine >> 1),
    log(fine - (fine >> 1), { layer: 1 }),
    log(coarse, { layer: 2, range: 2 }),
  ];
}

export function plane(
  tower: number,
  view: 'x' | 'y',
  layer: number,
  ...strips: number[]
): LayerEnd {
  return { tower, view, layer, end: 'lo', strips, tot: 0 };
}

/** A track in both views, which moves `slope` strips in x with each layer down. */
export function track({ tower = 5, top = 5, bottom = 0, x = 300, slope = 0, y = 300 } = {}) {
  return Array.from({ length: top - bottom + 1 }, (_, depth) => [
    plane(tower, 'x', top - depth, x + slope * depth),
    plane(tower, 'y', top - depth, y),
  ]).flat();
}

export interface Sketch extends EventDraft {
  energy?: number;
  tiles?: string[];
  conditions?: number;
}

/** A 200 MeV photon that passes every cut, but for what `sketch` changes. */
export function event({
  energy = 800,
  tiles = [],
  conditions = ALL_TRIGGERS,
  ...rest
}: Sketch = {}) {
  return encodeEvent({ gem: { conditions, tiles }, cal: shower(energy), tkr: track(), ...rest });
}

export function analyse(sketch: Sketch | Uint32Array, options: FilterOptions = {}) {
  const words = sketch instanceof Uint32Array ? sketch : event(sketch);
  return new EventAnalyser({ calibration: COMPILED, ...options }).analyse(words);
}

/** Every veto bit that the event sets when nothing is rejected. */
export function failedCuts(sketch: Sketch | Uint32Array, config: object = {}) {
  return statusNames(analyse(sketch, { config: { ...config, mask: 0 } }).status & VETO_BITS);
}
