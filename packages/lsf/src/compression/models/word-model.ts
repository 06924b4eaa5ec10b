import {
  classStart,
  classWidth,
  type EntropyDecoder,
  type EntropyEncoder,
  numberClass,
  type SymbolModel,
} from '@glast/ldt';
import { ModelSet } from './model-set.js';

const PLACES = 32;

/**
 * Codes words that tend to recur, such as status words and the steps of counters: as a place in a
 * table of earlier ones, or else as place 0 and a number.
 */
export class WordModel extends ModelSet {
  readonly #places: SymbolModel;
  readonly #literals: SymbolModel;
  readonly #words: Int32Array;
  /** A word that has been used survives the next attempt to replace it. */
  readonly #used: Uint8Array;
  readonly #lastTried: Uint8Array;

  constructor(contexts: number) {
    super();
    this.#places = this.symbols({
      symbols: PLACES,
      contexts,
      prior: (place) => (place < 2 ? 8 : 1),
    });
    this.#literals = this.symbols({ symbols: 64, contexts });
    this.#words = new Int32Array(contexts * PLACES);
    this.#used = new Uint8Array(contexts * PLACES);
    this.#lastTried = new Uint8Array(contexts);
  }

  override reset(): void {
    super.reset();
    this.#words.fill(0);
    this.#used.fill(0);
    this.#lastTried.fill(0);
  }

  encode(output: EntropyEncoder, context: number, word: number): void {
    const words = this.#words;
    const table = context * PLACES;
    let place = 1;
    while (place < PLACES && words[table + place] !== (word | 0)) place++;
    output.symbol(this.#places, context, place % PLACES);
    if (place < PLACES) {
      this.#used[table + place] = 1;
      return;
    }
    // `output.number` would do, but numbers past 31 bits would slow it down for every caller.
    const symbol = numberClass(word, 1);
    output.symbol(this.#literals, context, symbol);
    output.bits(word, classWidth(symbol, 1));
    this.#offer(context, word);
  }

  /** Gives the word as a signed number. */
  decode(input: EntropyDecoder, context: number): number {
    const place = input.symbol(this.#places, context);
    if (place > 0) {
      this.#used[context * PLACES + place] = 1;
      return this.#words[context * PLACES + place]!;
    }
    const symbol = input.symbol(this.#literals, context);
    const word = classStart(symbol, 1) | input.bits(classWidth(symbol, 1));
    this.#offer(context, word);
    return word;
  }

  /** Tries places 2 and up in turn. Place 1 always holds zero. */
  #offer(context: number, word: number): void {
    const turn = this.#lastTried[context]!;
    this.#lastTried[context] = (turn + 1) % (PLACES - 2);
    const entry = context * PLACES + 2 + turn;
    if (this.#used[entry]) this.#used[entry] = 0;
    else this.#words[entry] = word;
  }
}
