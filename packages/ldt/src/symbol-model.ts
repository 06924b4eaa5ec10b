import { checkRange } from '@glast/status';

/** The symbols of a context share 2 ** SLOT_BITS slots, in proportion to their counts. */
export const SLOT_BITS = 15;
export const SLOTS: number = 1 << SLOT_BITS;

/** The decoder starts its search from an index of the top bits of a slot. */
export const INDEX_BITS = 5;

const STRETCH = 1 << (SLOT_BITS - INDEX_BITS);

/** What one occurrence adds to a symbol's count. */
const OCCURRENCE = 16;
const LONGEST_WAIT = 512;
/** Past this total the counts are halved, so that they fit 16 bits and old data fade. */
const MOST_COUNTED = 0xc000;

/**
 * The shape of a {@link SymbolModel}.
 *
 * @group Entropy coding
 */
export interface SymbolModelOptions {
  /** How many symbols there are, from 1 to 1,024. They are numbered from 0. */
  readonly symbols: number;
  /** How many separate distributions to learn, up to 65,536. Default 1. */
  readonly contexts?: number;
  /**
   * A symbol's count before any data, where one occurrence counts 16. A context's counts must add
   * up to between 1 and 49,152. Default 2 each.
   */
  readonly prior?: (symbol: number, context: number) => number;
}

/**
 * Learns how often each symbol occurs in each context. The encoder and the decoder each keep one,
 * made with the same options, and stay in step by seeing the same symbols.
 *
 * Coding a symbol only counts it. The shares are worked out again after a wait that grows with the
 * counts, so a new context learns at once and a settled one costs next to nothing.
 *
 * @group Entropy coding
 */
export class SymbolModel {
  /** How many symbols there are. */
  readonly symbols: number;
  /** How many contexts there are. */
  readonly contexts: number;
  /**
   * A row for each context: the wait, each symbol's first slot and count in turn, `SLOTS`, and the
   * decoder's index. One array keeps all that a symbol touches close together.
   *
   * @internal
   */
  readonly rows: Uint16Array;
  /** @internal */
  readonly rowLength: number;
  readonly #initial: Uint16Array;

  /** Makes a model that has seen nothing. */
  constructor({ symbols, contexts = 1, prior = () => 2 }: SymbolModelOptions) {
    checkRange('symbols', symbols, 1, 1024);
    checkRange('contexts', contexts, 1, 0x1_0000);
    this.symbols = symbols;
    this.contexts = contexts;
    this.rowLength = 2 + 2 * symbols + (1 << INDEX_BITS);
    this.rows = new Uint16Array(contexts * this.rowLength);
    for (let context = 0; context < contexts; context++) {
      const row = context * this.rowLength;
      let total = 0;
      for (let symbol = 0; symbol < symbols; symbol++) {
        const count = prior(symbol, context);
        checkRange('A prior count', count, 0, MOST_COUNTED);
        total += this.rows[row + 2 + 2 * symbol] = count;
      }
      checkRange('The sum of the prior counts', total, 1, MOST_COUNTED);
      this.#share(row);
      this.reindex(row);
    }
    this.#initial = this.rows.slice();
  }

  /** Forgets all that was learnt. */
  reset(): void {
    this.rows.set(this.#initial);
  }

  /**
   * Counts the symbol whose first slot is at `entry`, and tells whether the row's shares changed.
   *
   * @internal
   */
  count(row: number, entry: number): boolean {
    const rows = this.rows;
    rows[entry + 1]! += OCCURRENCE;
    if (--rows[row]! !== 0) return false;
    this.#share(row);
    return true;
  }

  /**
   * Notes, for each stretch of slots, the place in the row of the symbol that owns its first.
   *
   * @internal
   */
  reindex(row: number): void {
    const rows = this.rows;
    const index = row + 2 + 2 * this.symbols;
    const end = index + (1 << INDEX_BITS);
    // Each symbol claims the first stretch that starts in or after it. Then gaps take the latest
    // claim. A plain search would be shorter, but mispredicts most of its branches.
    for (let at = index; at < end; at++) rows[at] = 0;
    for (let entry = row + 1; entry < index - 1; entry += 2) {
      const at = index + ((rows[entry]! + STRETCH - 1) >> (SLOT_BITS - INDEX_BITS));
      if (at < end) rows[at] = entry - row;
    }
    for (let at = index, latest = 0; at < end; at++) {
      const claim = rows[at]!;
      rows[at] = latest = claim | (latest & ((claim - 1) >> 31));
    }
  }

  /** @internal */
  refuse(context: number, symbol: number): never {
    checkRange('context', context, 0, this.contexts - 1);
    throw new RangeError(`The model has symbols 0 to ${this.symbols - 1}, not ${symbol}`);
  }

  #share(row: number): void {
    const { rows, symbols } = this;
    const end = row + 1 + 2 * symbols;
    let total = 0;
    for (let entry = row + 1; entry < end; entry += 2) total += rows[entry + 1]!;
    if (total > MOST_COUNTED) {
      total = 0;
      for (let entry = row + 1; entry < end; entry += 2) total += rows[entry + 1]! >>= 1;
    }
    // Every symbol keeps one slot, however rare it has been.
    const scale = (((SLOTS - symbols) << 16) / total) | 0;
    let below = 0;
    for (let symbol = 0, entry = row + 1; entry < end; symbol++, entry += 2) {
      rows[entry] = symbol + (below >> 16);
      below = (below + Math.imul(rows[entry + 1]!, scale)) | 0;
    }
    rows[end] = SLOTS;
    rows[row] = Math.min(1 + (total >> 4), LONGEST_WAIT);
  }
}
