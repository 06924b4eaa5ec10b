import { CALORIMETER_COLUMNS } from '@glast/eds';
import {
  classStart,
  classWidth,
  numberClass,
  type NumberModel,
  type SymbolModel,
} from '@glast/ldt';
import { ModelSet } from './model-set.js';
const X = (globalThis as unknown as { X: Record<string, number> }).X ?? {};

/*
 * A reading is one end of a log: its range in two bits, then its ADC value. A log is sent as the
 * size of its greater reading, that reading's low bits, and the difference between the two.
 *
 * A size is a class of the signal, the ADC value less the origin, with two classes to a doubling:
 * 1 to 24 in range 0, then eight for each higher range, whose signals start at 256.
 */

/** The size of a log that was not read out. */
export const ABSENT = 0;
/** The size of a reading that fits no class. It is sent whole. */
export const ODD_SIZE = 49;

const FIRST_HIGH_CLASS = 16;
const sizes = Array.from({ length: ODD_SIZE + 1 }, (_, size) => {
  const range = size <= 24 ? 0 : (size - 17) >> 3;
  return { range, signalClass: size - 1 - 8 * range, real: size !== ABSENT && size !== ODD_SIZE };
});

/** By size: the least reading, less the origin, and how many low bits follow. */
export const SIZE_STARTS: Uint16Array = Uint16Array.from(sizes, ({ range, signalClass, real }) =>
  real ? (range << 12) + classStart(signalClass, 1) : 0,
);
export const SIZE_WIDTHS: Uint8Array = Uint8Array.from(sizes, ({ signalClass, real }) =>
  real ? classWidth(signalClass, 1) : 14,
);

/** By size: the energy, from 0 for none to 42, rising by two for each doubling. */
const LEVELS = Uint8Array.from(sizes, ({ range, signalClass, real }, size) =>
  real ? 1 + signalClass + 6 * range : Math.min(size, 1),
);

/** A log of this level is no noise, and makes its neighbours likely. */
const STRONG = X.strong ?? 9;
const GRADES = 11;
const FIRST_SURVEY = 8;
const SCALES = 24;

/** The calorimeter: a log follows its neighbours, and its two ends follow each other. */
export class CalorimeterModel extends ModelSet {
  /** One more than the quiet columns passed over before the next log, or 0 if they have none. */
  readonly skips: SymbolModel = this.symbols({
    symbols: CALORIMETER_COLUMNS + 1,
    contexts: 4 * CALORIMETER_COLUMNS,
    prior: (skip, context) =>
      skip === 0 ? 64 : skip <= (context % CALORIMETER_COLUMNS) + 1 ? 12 : 0,
  });
  readonly quietSizes: SymbolModel = this.symbols({ symbols: ODD_SIZE + 1, contexts: 8 });
  readonly busySizes: SymbolModel = this.symbols({
    symbols: ODD_SIZE + 1,
    contexts: GRADES * GRADES,
    prior: (size, context) => {
      const left = (context / GRADES) | 0,
        above = context % GRADES;
      const centre =
        left === 0 ? 4 * above - 2 : above === 0 ? 4 * left - 2 : 2 * (left + above) + 1;
      return size === ABSENT
        ? 32
        : Math.max(0, (X.pk ?? 16) - (X.sl ?? 1) * Math.abs(LEVELS[size]! - centre));
    },
  });
  /** One more than the zigzag of the error in the difference, or 0 if the ranges differ. */
  readonly differences: NumberModel = this.numbers({
    bits: 15,
    precision: X.dp ?? 1,
    contexts: 2 * SCALES + 2,
    prior: (symbol, context) =>
      symbol === 0 ? 8 : symbol < (X.dw ?? 12) + (context >> 2) ? (X.dq ?? 6) : 0,
  });
  /** Twice the lesser range, plus 1 if that end is the negative one. By the greater range. */
  readonly lesserRanges: SymbolModel = this.symbols({ symbols: 6, contexts: 4 });
  readonly lesserErrors: NumberModel = this.numbers({ bits: 13 });
  /** In four-range readout, the step from the range of the pass before. */
  readonly rangeSteps: SymbolModel = this.symbols({ symbols: 4 });
  /** In four-range readout, by `4 * range of the first pass + range`. */
  readonly passErrors: NumberModel = this.numbers({ bits: 13, contexts: 16 });

  /** Where signals are measured from: just under nearly all greater readings so far. */
  origin = 0;
  readonly #histogram = new Uint32Array(0x1000);
  #surveyed = 0;
  #nextSurvey = FIRST_SURVEY;

  /** Levels by column, with a blank on either side: this slot's, and that of the slot above. */
  #row = new Uint8Array(CALORIMETER_COLUMNS + 2);
  #above = new Uint8Array(CALORIMETER_COLUMNS + 2);
  /** The columns that are beside or under a strong log, and the strong logs of this slot. */
  busy = 0;
  #strong = 0;
  #peak = 0;
  #heat = 0;
  #triggered = 0;
  /** Recent sums, over this view's strong logs, of the signal and of negative less positive. */
  #signalSum = 0;
  #differenceSum = 0;

  override reset(): void {
    super.reset();
    this.#histogram.fill(0);
    this.origin = this.#surveyed = 0;
    this.#nextSurvey = FIRST_SURVEY;
  }

  beginTower(calorimeterBits: number): void {
    this.#triggered = calorimeterBits & 1;
    this.#peak = 0;
  }

  beginSlot(slot: number): void {
    const row = this.#above;
    this.#above = this.#row;
    this.#row = row;
    if ((slot & 3) === 0) {
      this.#strong = this.#signalSum = this.#differenceSum = 0;
      for (let at = 1; at <= CALORIMETER_COLUMNS; at++) this.#above[at] = 0;
    }
    for (let at = 1; at <= CALORIMETER_COLUMNS; at++) row[at] = 0;
    const strong = this.#strong;
    this.busy = strong | (strong << 1) | (strong >> 1);
    this.#strong = 0;
    this.#heat = strong !== 0 ? 3 : this.#peak >= STRONG ? 2 : this.#triggered;
  }

  /** How many columns from this one on are quiet. */
  quietColumns(column: number): number {
    const rest = (this.busy | (1 << CALORIMETER_COLUMNS)) >> column;
    return 31 - Math.clz32(rest & -rest);
  }

  skipContext(quietColumns: number): number {
    return this.#heat * CALORIMETER_COLUMNS + quietColumns - 1;
  }

  quietContext(): number {
    return this.#heat < 2
      ? this.#heat
      : this.#heat === 3
        ? 2
        : 3 + Math.min(4, (this.#peak - STRONG) >> 2);
  }

  busyContext(column: number): number {
    const above = this.#above;
    const over = (above[column]! + 2 * above[column + 1]! + above[column + 2]!) >> 2;
    return (this.#row[column]! >> 2) * GRADES + (over >> 2);
  }

  sizeOf(reading: number): number {
    const range = reading >> 12;
    const signal = (reading & 0xfff) - this.origin;
    const signalClass = numberClass(signal, 1);
    if (signal < 0 || (range > 0 && signalClass < FIRST_HIGH_CLASS)) return ODD_SIZE;
    return 1 + signalClass + 8 * range;
  }

  /** The signal of a reading, or 0 if it is under the origin. */
  signalOf(reading: number): number {
    return Math.max((reading & 0xfff) - this.origin, 0);
  }

  differenceContext(size: number): number {
    const scale = size === ODD_SIZE ? 0 : size <= 24 ? size : 17 + ((size - 1) & 7);
    return 2 * scale + (this.#signalSum > (X.conf ?? 8) + (SIZE_STARTS[size]! & 0xfff) / 4 ? 1 : 0);
  }

  /** Light fades along a log, so the ends differ by the share that they did in its neighbours. */
  expectedDifference(signal: number): number {
    return (Math.imul(signal, this.#differenceSum) / (this.#signalSum + (X.damp ?? 64))) | 0;
  }

  /** What a reading would be in another range. */
  convert(reading: number, range: number): number {
    const signal = (this.signalOf(reading) << (3 * (reading >> 12))) >> (3 * range);
    return Math.min(this.origin + signal, 0xfff);
  }

  noteLog(column: number, size: number, negative: number, positive: number): void {
    const level = LEVELS[size]!;
    const greater = Math.max(negative, positive);
    this.#row[column + 1] = level;
    if (level >= STRONG) {
      this.#strong |= 1 << column;
      this.busy |= 2 << column;
      this.#peak = Math.max(this.#peak, level);
      if ((negative ^ positive) < 0x1000) {
        this.#signalSum += (greater & 0xfff) - this.origin - (this.#signalSum >> (X.fade ?? 2));
        this.#differenceSum += negative - positive - (this.#differenceSum >> (X.fade ?? 2));
      }
    }
    if (greater < 0x1000) {
      this.#histogram[greater]!++;
      if (++this.#surveyed === this.#nextSurvey) this.#survey();
    }
  }

  /** Moves the origin to the lowest 1/256 of the readings, which a few strays cannot drag down. */
  #survey(): void {
    let origin = 0;
    for (let left = this.#surveyed >> (X.quant ?? 8); (left -= this.#histogram[origin]!) >= 0;)
      origin++;
    this.origin = origin;
    this.#nextSurvey *= 2;
  }
}
