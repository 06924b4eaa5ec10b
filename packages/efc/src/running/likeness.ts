const SLOT_BITS = 11;
/** The golden ratio in 32 bits, which spreads a word's bits over the top ones of a product. */
const SPREAD = 0x9e37_79b1;

/**
 * The findings of consecutive events, at even steps in one array.
 *
 * @group Running on several threads
 */
export interface FindingRows {
  /** Holds them. */
  readonly findings: Uint32Array;
  /** Where the first event's begin. */
  readonly at: number;
  /** The words from there to the next event's. */
  readonly step: number;
  /** How many events there are. */
  readonly count: number;
}

/** Counts events whose findings agree in certain words. A few hundred kinds make up most of a run. */
export class Likeness {
  readonly #places: Int32Array;
  /** By slot, where the findings of one event begin, and how many have been like it. */
  readonly #examples = new Int32Array(1 << SLOT_BITS);
  readonly #counts = new Int32Array(1 << SLOT_BITS);

  /** @param places - The words that must agree, counted from the start of an event's findings. */
  constructor(places: readonly number[]) {
    this.#places = Int32Array.from(places);
  }

  /** Shows one event of each group, in no order. Two groups may be alike. */
  group(rows: FindingRows, show: (at: number, times: number) => void): void {
    const { findings, step, count } = rows;
    const [examples, counts] = [this.#examples, this.#counts];
    for (let at = rows.at, left = count; left > 0; left--, at += step) {
      const slot = this.#slotOf(findings, at);
      if (counts[slot] === 0 || !this.#agree(findings, at, examples[slot]!)) {
        if (counts[slot] !== 0) show(examples[slot]!, counts[slot]!);
        examples[slot] = at;
        counts[slot] = 0;
      }
      counts[slot]!++;
    }
    for (let slot = 0; slot < counts.length; slot++) {
      if (counts[slot] !== 0) show(examples[slot]!, counts[slot]!);
      counts[slot] = 0;
    }
  }

  #slotOf(findings: Uint32Array, at: number): number {
    const places = this.#places;
    let hash = 0;
    for (let index = 0; index < places.length; index++) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ findings[at + places[index]!]!, SPREAD);
    }
    return hash >>> (32 - SLOT_BITS);
  }

  #agree(findings: Uint32Array, one: number, other: number): boolean {
    const places = this.#places;
    let differences = 0;
    for (let index = 0; index < places.length; index++) {
      differences |= findings[one + places[index]!]! ^ findings[other + places[index]!]!;
    }
    return differences === 0;
  }
}
