import { CALORIMETER_COLUMNS, CALORIMETER_LAYERS } from '@glast/eds';
import { type EntropyDecoder, unzigzag } from '@glast/ldt';
import {
  ABSENT,
  CalorimeterModel,
  ODD_SIZE,
  refuse,
  SIZE_STARTS,
  SIZE_WIDTHS,
} from '@glast/lsf/compression/models';

/** Rebuilds a calorimeter block whose logs were in order. */
export class CalorimeterDecoder {
  readonly model: CalorimeterModel = new CalorimeterModel();

  /** Gives the index after the block. */
  decode(
    input: EntropyDecoder,
    words: Uint32Array,
    start: number,
    fourRange: boolean,
    calorimeterBits: number,
  ): number {
    let at = start + 1;
    let counts = 0;
    this.model.beginTower(calorimeterBits);
    for (let slot = 0, pair = at; slot < CALORIMETER_LAYERS; slot++) {
      this.model.beginSlot(slot);
      const stop = this.#decodeSlot(input, words, at);
      counts |= (stop - at) << (4 * slot);
      at = stop;
      if (fourRange && slot & 1) pair = at = this.#decodePasses(input, words, pair, at - pair);
    }
    words[start] = counts;
    return at;
  }

  #decodeSlot(input: EntropyDecoder, words: Uint32Array, at: number): number {
    const { model } = this;
    for (let column = 0; column < CALORIMETER_COLUMNS; column++) {
      const quiet = model.quietColumns(column);
      if (quiet > 0) {
        const skip = input.symbol(model.skips, model.skipContext(quiet));
        if (skip > quiet) refuse('a log lies beyond its columns');
        column += (skip === 0 ? quiet : skip) - 1;
        if (skip === 0) continue;
      }
      const size = input.symbol(
        quiet > 0 ? model.quietSizes : model.busySizes,
        quiet > 0 ? model.quietContext() : model.busyContext(column),
      );
      if (size !== ABSENT) words[at++] = this.#decodeLog(input, column, size);
    }
    return at;
  }

  #decodeLog(input: EntropyDecoder, column: number, size: number): number {
    const { model } = this;
    const greater =
      (size === ODD_SIZE ? 0 : model.origin + SIZE_STARTS[size]!) + input.bits(SIZE_WIDTHS[size]!);
    const code = input.number(model.differences, model.differenceContext(size));
    const difference =
      code === 0
        ? this.#decodeAcrossRanges(input, greater)
        : unzigzag(code - 1) + model.expectedDifference(model.signalOf(greater));
    const negative = greater + (difference & (difference >> 31));
    const positive = negative - difference;
    if ((negative | positive) >>> 14 !== 0) refuse('a log is beyond its ranges');
    model.noteLog(column, size, negative, positive);
    return (column << 28) | (negative << 14) | positive;
  }

  /** Gives the negative reading less the positive one, when their ranges differ. */
  #decodeAcrossRanges(input: EntropyDecoder, greater: number): number {
    const { model } = this;
    const symbol = input.symbol(model.lesserRanges, (greater >> 12) & 3);
    const range = symbol >> 1;
    const lesser =
      (range << 12) + model.convert(greater, range) + input.signed(model.lesserErrors, 0);
    return symbol & 1 ? lesser - greater : greater - lesser;
  }

  /** Adds the later three passes over the `logs` logs at `first`, and gives the index after them. */
  #decodePasses(input: EntropyDecoder, words: Uint32Array, first: number, logs: number): number {
    const { model } = this;
    for (let index = logs; index < 4 * logs; index++) {
      const before = words[first + index - logs]! | 0;
      let word = before & 0xf000_0000;
      for (let shift = 14; shift >= 0; shift -= 14) {
        const original = (words[first + (index % logs)]! >> shift) & 0x3fff;
        const range = ((before >> (shift + 12)) + input.symbol(model.rangeSteps, 0)) & 3;
        const value =
          model.convert(original, range) +
          input.signed(model.passErrors, 4 * (original >> 12) + range);
        word |= ((range << 12) | (value & 0xfff)) << shift;
      }
      words[first + index] = word;
    }
    return first + 4 * logs;
  }
}
