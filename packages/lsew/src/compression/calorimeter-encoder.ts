import { CALORIMETER_COLUMNS, CALORIMETER_LAYERS, slotLogCount } from '@glast/eds';
import { type EntropyEncoder, zigzag } from '@glast/ldt';
import {
  ABSENT,
  CalorimeterModel,
  ODD_SIZE,
  SIZE_STARTS,
  SIZE_WIDTHS,
} from '@glast/lsf/compression/models';

/** Whether the columns of each slot ascend, and every pass of a four-range readout repeats them. */
export function hasOrderedLogs(words: Uint32Array, at: number, fourRange: boolean): boolean {
  const counts = words[at++]! | 0;
  for (let slot = 0, pair = at; slot < CALORIMETER_LAYERS; slot++) {
    let least = 0;
    for (const stop = at + slotLogCount(counts, slot); at < stop; at++) {
      if (words[at]! >>> 28 < least) return false;
      least = (words[at]! >>> 28) + 1;
    }
    if (least > CALORIMETER_COLUMNS) return false;
    if (!fourRange || (slot & 1) === 0) continue;
    for (const logs = at - pair; at < pair + 4 * logs; at++) {
      if ((words[at]! ^ words[at - logs]!) >>> 28 !== 0) return false;
    }
    pair = at;
  }
  return true;
}

/** Sends a calorimeter block whose logs are in order, as {@link hasOrderedLogs} tells. */
export class CalorimeterEncoder {
  readonly model: CalorimeterModel = new CalorimeterModel();

  encode(
    output: EntropyEncoder,
    words: Uint32Array,
    at: number,
    fourRange: boolean,
    calorimeterBits: number,
  ): void {
    const counts = words[at++]! | 0;
    this.model.beginTower(calorimeterBits);
    for (let slot = 0, pair = at; slot < CALORIMETER_LAYERS; slot++) {
      const stop = at + slotLogCount(counts, slot);
      this.model.beginSlot(slot);
      this.#encodeSlot(output, words, at, stop);
      at = stop;
      if (fourRange && slot & 1) pair = at = this.#encodePasses(output, words, pair, at - pair);
    }
  }

  /** Busy columns are sent one by one, and each stretch of quiet ones is skipped at once. */
  #encodeSlot(output: EntropyEncoder, words: Uint32Array, at: number, stop: number): void {
    const { model } = this;
    for (let column = 0; column < CALORIMETER_COLUMNS;) {
      const word = at < stop ? words[at]! | 0 : -1;
      const skip = (word >>> 28) - column;
      const quiet = model.quietColumns(column);
      if (quiet > 0) {
        output.symbol(model.skips, model.skipContext(quiet), skip < quiet ? skip + 1 : 0);
        column += Math.min(skip, quiet);
        if (skip >= quiet) continue;
      } else if (skip > 0) {
        output.symbol(model.busySizes, model.busyContext(column++), ABSENT);
        continue;
      }
      this.#encodeLog(output, column++, quiet > 0, (word >> 14) & 0x3fff, word & 0x3fff);
      at++;
    }
  }

  #encodeLog(
    output: EntropyEncoder,
    column: number,
    quiet: boolean,
    negative: number,
    positive: number,
  ): void {
    const { model } = this;
    const greater = Math.max(negative, positive);
    const size = model.sizeOf(greater);
    output.symbol(
      quiet ? model.quietSizes : model.busySizes,
      quiet ? model.quietContext() : model.busyContext(column),
      size,
    );
    output.bits(
      size === ODD_SIZE ? greater : greater - model.origin - SIZE_STARTS[size]!,
      SIZE_WIDTHS[size]!,
    );

    const sameRange = (negative ^ positive) < 0x1000;
    const error = negative - positive - model.expectedDifference(model.signalOf(greater));
    output.number(
      model.differences,
      model.differenceContext(size),
      sameRange ? zigzag(error) + 1 : 0,
    );
    if (!sameRange) {
      const lesser = Math.min(negative, positive);
      output.symbol(
        model.lesserRanges,
        greater >> 12,
        2 * (lesser >> 12) + (lesser === negative ? 1 : 0),
      );
      output.signed(model.lesserErrors, 0, (lesser & 0xfff) - model.convert(greater, lesser >> 12));
    }
    model.noteLog(column, size, negative, positive);
  }

  /** Sends the later three passes over the `logs` logs at `first`, and gives the index after them. */
  #encodePasses(output: EntropyEncoder, words: Uint32Array, first: number, logs: number): number {
    const { model } = this;
    for (let index = logs; index < 4 * logs; index++) {
      for (let shift = 14; shift >= 0; shift -= 14) {
        const original = (words[first + (index % logs)]! >> shift) & 0x3fff;
        const reading = (words[first + index]! >> shift) & 0x3fff;
        const range = reading >> 12;
        output.symbol(
          model.rangeSteps,
          0,
          (range - (words[first + index - logs]! >> (shift + 12))) & 3,
        );
        output.signed(
          model.passErrors,
          4 * (original >> 12) + range,
          (reading & 0xfff) - model.convert(original, range),
        );
      }
    }
    return first + 4 * logs;
  }
}
