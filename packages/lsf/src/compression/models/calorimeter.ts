import { CALORIMETER_COLUMNS, CALORIMETER_LAYERS, slotLogCount } from '@glast/eds';
import type { NumberModel, SymbolModel } from '@glast/ldt';
import { ABSENT, ODD_SIZE, SIZE_LEVELS, SIZE_SCALES, signalOf } from './log-sizes.js';
import { atMost, ModelSet } from './model-set.js';
import { RangeFit } from './range-fit.js';

/** Logs are sent in the order of their cells: `16 * slot + column`. This one follows the last. */
export const END_CELL: number = 16 * CALORIMETER_LAYERS;

/** A log of this level is no noise, and makes its neighbours likely. */
const STRONG = 12;
/** With a log of this level, a tower holds a shower or an ion rather than a track. */
const HOT = 14;
/** Added to a neighbour's signal, so that a faint one says little about how the ends differ. */
const DAMPING = 64;
/** Neighbours' levels are told apart in steps of four. */
const GRADES = 11;
const BUSY_CONTEXTS = GRADES * GRADES;
/** The origin is found after this many readings, and again each time that they double. */
const FIRST_SURVEY = 4;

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
  if (size === ABSENT) return 64;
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
    prior: (slot, context) => (slot < (context & 15) >> 1 ? 0 : 2),
  });
  readonly columns: SymbolModel = this.symbols({
    symbols: CALORIMETER_COLUMNS,
    contexts: CALORIMETER_COLUMNS,
    prior: (column, least) => (column < least ? 0 : 2),
  });
  /** With one ahead: one more than the cells before the next log, or 0 if the busy cell is first. */
  readonly skips: SymbolModel = this.symbols({
    symbols: 16,
    contexts: 16,
    prior: (skip, quiet) => (skip === 0 ? 128 : skip <= quiet ? 2 : 0),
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
    prior: (symbol, context) => (symbol < 8 + (context >> 2) ? 8 : 1),
  });
  /** Twice the lesser range, plus 1 if that end is the negative one. By the greater range. */
  readonly lesserRanges: SymbolModel = this.symbols({ symbols: 6, contexts: 4 });
  readonly lesserErrors: NumberModel = this.numbers({ bits: 13 });
  readonly lesserFit: RangeFit = this.add(new RangeFit());
  /** In four-range readout, the step from the range of the pass before. */
  readonly rangeSteps: SymbolModel = this.symbols({ symbols: 4 });
  /** In four-range readout, by `4 * range of the first pass + range`. */
  readonly passErrors: NumberModel = this.numbers({ bits: 13, contexts: 16 });
  readonly passFit: RangeFit = this.add(new RangeFit());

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
  /** For each view, of its latest strong log: the signal, and negative less positive. */
  readonly #latest = new Int32Array(4);

  override reset(): void {
    super.reset();
    this.#histogram.fill(0);
    this.origin = this.#surveyed = 0;
    this.#nextSurvey = FIRST_SURVEY;
  }

  beginTower(calorimeterBits: number): void {
    const latest = this.#latest;
    for (let log = 0; log < this.count; log++) this.#levels[placeOf(this.cells[log]!)] = 0;
    latest[0] = latest[1] = latest[2] = latest[3] = 0;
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
    const heat = this.#peak === 0 ? this.#triggered : this.#peak < HOT ? 2 : 3;
    return 16 * heat + ((this.cell + 2) >> 3);
  }

  sizeContext(): number {
    if ((this.busy & 1) === 0)
      return BUSY_CONTEXTS + (this.#peak === 0 ? this.#triggered : atMost(this.#peak >> 2, 7));
    const place = placeOf(this.cell);
    return (this.#levels[place - 1]! >> 2) * GRADES + (this.#levels[place - 16]! >> 2);
  }

  /** By the size, and whether the view has had a strong log to predict the difference from. */
  differenceContext(size: number): number {
    return 2 * SIZE_SCALES[size]! + atMost(this.#latest[(this.cell >> 5) & 2]!, 1);
  }

  /** Light fades along a log, so the ends differ by the share that they did in its neighbour. */
  expectedDifference(greater: number): number {
    const view = (this.cell >> 5) & 2;
    if (this.#latest[view + 1] === 0) return 0;
    const signal = Math.max(signalOf(greater, this.origin), 0);
    const expected =
      (Math.imul(signal, this.#latest[view + 1]!) / (this.#latest[view]! + DAMPING)) | 0;
    return atMost(0 - atMost(0 - expected, signal), signal);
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
        const view = (cell >> 5) & 2;
        this.#latest[view] = signalOf(greater, this.origin);
        this.#latest[view + 1] = negative - positive;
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
