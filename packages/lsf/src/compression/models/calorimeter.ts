import { CALORIMETER_COLUMNS, CALORIMETER_LAYERS, slotLogCount } from '@glast/eds';
import type { NumberModel, SymbolModel } from '@glast/ldt';
import { ABSENT, ODD_SIZE, SIZE_LEVELS, SIZE_SCALES } from './log-sizes.js';
import { atMost, ModelSet } from './model-set.js';

/** Logs are sent in the order of their cells: `16 * slot + column`. This one follows the last. */
export const END_CELL: number = 16 * CALORIMETER_LAYERS;

/** A log of this level is no noise, and makes its neighbours likely. */
const STRONG = 8;
/** Neighbours' levels are told apart in steps of four. */
const GRADES = 11;
const BUSY_CONTEXTS = GRADES * GRADES;
const FIRST_SURVEY = 8;

/** By cell: the next cell that is a log's. */
const FOLLOWING = Uint8Array.from({ length: END_CELL }, (_, cell) =>
  (cell & 15) < CALORIMETER_COLUMNS - 1 ? cell + 1 : (cell | 15) + 1,
);

/** By cell: the log beside it and the three below it in its view, as bits counted from the cell. */
const NEIGHBOURS = Int32Array.from({ length: END_CELL }, (_, cell) => {
  const columns = ((0b111 << (cell & 15)) >> 1) & 0xfff;
  const below = (cell & 0x30) === 0x30 ? 0 : columns << 16;
  return ((below | columns) >> (cell & 15)) & ~1;
});

/** By cell: its place among the levels, where each view has a blank row on top. */
function placeOf(cell: number): number {
  return cell + 17 + ((cell >> 2) & 16);
}

/** At first, a log in a busy cell is expected to be about as large as its neighbours. */
function sizePrior(size: number, context: number): number {
  if (context >= BUSY_CONTEXTS) return size === ABSENT ? 0 : 2;
  if (size === ABSENT) return 32;
  const left = Math.floor(context / GRADES);
  const above = context % GRADES;
  const centre = left === 0 || above === 0 ? 4 * (left + above) - 2 : 2 * (left + above) + 1;
  return Math.max(1, 12 - Math.abs(SIZE_LEVELS[size]! - centre));
}

/** In four-range readout, the words in a pass over the pair of slots that holds this one. */
export function passLength(counts: number, slot: number): number {
  return slotLogCount(counts, slot) + slotLogCount(counts, slot ^ 1);
}

/** The calorimeter: a log follows its neighbours, and its two ends follow each other. */
export class CalorimeterModel extends ModelSet {
  /** With no busy cell ahead: the slot of the next log, or 8, and then its column. */
  readonly slots: SymbolModel = this.symbols({
    symbols: CALORIMETER_LAYERS + 1,
    contexts: 4 * 16,
    prior: (slot, context) => (slot < (context & 15) >> 1 ? 0 : 8),
  });
  readonly columns: SymbolModel = this.symbols({
    symbols: CALORIMETER_COLUMNS,
    contexts: CALORIMETER_COLUMNS,
    prior: (column, least) => (column < least ? 0 : 32),
  });
  /** With one ahead: one more than the cells before the next log, or 0 if the busy cell is first. */
  readonly skips: SymbolModel = this.symbols({
    symbols: 16,
    contexts: 16,
    prior: (skip, quiet) => (skip === 0 ? 64 : skip <= quiet ? 4 : 0),
  });
  /** The size of a log's greater reading. */
  readonly sizes: SymbolModel = this.symbols({
    symbols: ODD_SIZE + 1,
    contexts: BUSY_CONTEXTS + 8,
    prior: sizePrior,
  });
  /** One more than the zigzag of the error in negative less positive, or 0 if their ranges differ. */
  readonly differences: NumberModel = this.numbers({
    bits: 14,
    contexts: 50,
    prior: (symbol, context) => (symbol < 10 + (context >> 2) ? 6 : 1),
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
  /** The cell to be sent next. */
  cell = 0;
  /** The cells that are beside or under a strong log, as bits counted from that cell. */
  busy = 0;
  /** The tower's logs so far: the word of each one's first pass, and its cell. */
  readonly logs: Int32Array = new Int32Array(END_CELL);
  readonly cells: Uint8Array = new Uint8Array(END_CELL);
  count = 0;

  readonly #histogram = new Uint32Array(0x1000);
  #surveyed = 0;
  #nextSurvey = FIRST_SURVEY;
  readonly #levels = new Uint8Array(placeOf(END_CELL - 1) + 1);
  #peak = 0;
  #triggered = 0;
  /** For each view, fading sums over its strong logs: the signal, and negative less positive. */
  readonly #sums = new Int32Array(4);

  override reset(): void {
    super.reset();
    this.#histogram.fill(0);
    this.origin = this.#surveyed = 0;
    this.#nextSurvey = FIRST_SURVEY;
  }

  beginTower(calorimeterBits: number): void {
    const sums = this.#sums;
    for (let log = 0; log < this.count; log++) this.#levels[placeOf(this.cells[log]!)] = 0;
    sums[0] = sums[1] = sums[2] = sums[3] = 0;
    this.#triggered = calorimeterBits & 1;
    this.cell = this.busy = this.count = this.#peak = 0;
  }

  moveTo(cell: number): void {
    this.busy >>= cell - this.cell;
    this.cell = cell;
  }

  /** Moves on from a cell that has been sent. */
  advance(): void {
    this.moveTo(FOLLOWING[this.cell]!);
  }

  slotContext(): number {
    const heat = this.#peak === 0 ? this.#triggered : this.#peak < 14 ? 2 : 3;
    return 16 * heat + ((this.cell + 2) >> 3);
  }

  sizeContext(): number {
    if ((this.busy & 1) === 0)
      return BUSY_CONTEXTS + (this.#peak === 0 ? this.#triggered : atMost(this.#peak >> 2, 7));
    const place = placeOf(this.cell);
    return (this.#levels[place - 1]! >> 2) * GRADES + (this.#levels[place - 16]! >> 2);
  }

  /** The signal of a reading, or 0 if it is under the origin. */
  signalOf(reading: number): number {
    const signal = (reading & 0xfff) - this.origin;
    return signal & ~(signal >> 31);
  }

  /** By the size, and whether the neighbours had signal enough to predict the difference. */
  differenceContext(size: number, signal: number): number {
    return 2 * SIZE_SCALES[size]! + (((signal >> 2) - this.#sums[(this.cell >> 5) & 2]!) >>> 31);
  }

  /** Light fades along a log, so the ends differ by the share that they did in its neighbours. */
  expectedDifference(signal: number): number {
    const view = (this.cell >> 5) & 2;
    const expected = (Math.imul(signal, this.#sums[view + 1]!) / (this.#sums[view]! + 64)) | 0;
    return atMost(0 - atMost(0 - expected, signal), signal);
  }

  /** What a reading would be in another range. */
  convert(reading: number, range: number): number {
    const signal = (this.signalOf(reading) << (3 * (reading >> 12))) >> (3 * range);
    return Math.min(this.origin + signal, 0xfff);
  }

  /** Takes in the log of the current cell. */
  noteLog(size: number, greater: number, negative: number, positive: number): void {
    const { cell } = this;
    const level = SIZE_LEVELS[size]!;
    this.#levels[placeOf(cell)] = level;
    this.logs[this.count] = (cell << 28) | (negative << 14) | positive;
    this.cells[this.count++] = cell;
    if (level >= STRONG) {
      this.busy |= NEIGHBOURS[cell]!;
      if (level > this.#peak) this.#peak = level;
      if ((negative ^ positive) < 0x1000) {
        const sums = this.#sums;
        const view = (cell >> 5) & 2;
        sums[view]! += (greater & 0xfff) - this.origin - (sums[view]! >> 2);
        sums[view + 1]! += negative - positive - (sums[view + 1]! >> 2);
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
    for (let left = this.#surveyed >> 8; (left -= this.#histogram[origin]!) >= 0;) origin++;
    this.origin = origin;
    this.#nextSurvey *= 2;
  }
}
