import { countBits } from '../format/bits.js';
import { CALORIMETER_COLUMNS, CALORIMETER_LAYERS, slotOfLayer } from '../format/calorimeter.js';
import { TOWERS } from '../format/layout.js';

const SLOTS = TOWERS * CALORIMETER_LAYERS;
const PASSES = 4;

/** Collects log words in any order, and writes each tower's calorimeter block. */
export class CalorimeterHits {
  /** By tower and slot, the columns with a hit. */
  readonly #columns = new Uint16Array(SLOTS);
  readonly #logs = new Uint32Array(SLOTS * CALORIMETER_COLUMNS * PASSES);
  #towers = 0;

  clear(): void {
    if (this.#towers !== 0) this.#columns.fill(0);
    this.#towers = 0;
  }

  set(tower: number, layer: number, pass: number, word: number): void {
    const slot = tower * CALORIMETER_LAYERS + slotOfLayer(layer);
    const column = word >>> 28;
    const first = (slot * CALORIMETER_COLUMNS + column) * PASSES;
    // Passes that are never set repeat the first one given.
    if (!(this.#columns[slot]! & (1 << column))) {
      for (let other = 0; other < PASSES; other++) this.#logs[first + other] = word;
    }
    this.#logs[first + pass] = word;
    this.#columns[slot]! |= 1 << column;
    this.#towers |= 1 << tower;
  }

  /** Writes a block at `start`, and returns the index after it. */
  write(tower: number, fourRange: boolean, words: Uint32Array, start: number): number {
    let at = start + 1;
    let counts = 0;
    const first = tower * CALORIMETER_LAYERS;
    for (let slot = 0; slot < CALORIMETER_LAYERS && this.#towers & (1 << tower); slot += 2) {
      const even = countBits(this.#columns[first + slot]!);
      const odd = countBits(this.#columns[first + slot + 1]!);
      counts |= (even | (odd << 4)) << (4 * slot);
      for (let pass = 0; pass < (fourRange ? PASSES : 1); pass++) {
        at = this.#writeSlot(first + slot, pass, words, at);
        at = this.#writeSlot(first + slot + 1, pass, words, at);
      }
    }
    words[start] = counts;
    return at;
  }

  #writeSlot(slot: number, pass: number, words: Uint32Array, start: number): number {
    let at = start;
    for (let columns = this.#columns[slot]!; columns !== 0; columns &= columns - 1) {
      const column = 31 - Math.clz32(columns & -columns);
      words[at++] = this.#logs[(slot * CALORIMETER_COLUMNS + column) * PASSES + pass]!;
    }
    return at;
  }
}
