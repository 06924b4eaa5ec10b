import { CALORIMETER_COLUMNS, slotLogCount } from '@glast/eds';
import { type EntropyEncoder, zigzag } from '@glast/ldt';
import {
  ABSENT,
  CalorimeterModel,
  END_CELL,
  leastOfSize,
  lowestBit,
  passLength,
  SIZE_WIDTHS,
  sizeOf,
} from '@glast/lsf/compression/models';

/** Sends a calorimeter block whose logs are in order. */
export class CalorimeterEncoder {
  readonly model: CalorimeterModel = new CalorimeterModel();
  /** The cell of each log and then `END_CELL`, and the index of each log's first pass. */
  readonly #cells = new Uint8Array(END_CELL);
  readonly #places = new Int32Array(END_CELL);

  /**
   * Finds the logs of the block at `at`, for {@link CalorimeterEncoder.encode}.
   *
   * @returns Whether the columns of each slot ascend, and are the same in every pass.
   */
  locate(words: Uint32Array, at: number, fourRange: boolean): boolean {
    const cells = this.#cells;
    const counts = words[at++]! | 0;
    let count = 0;
    let before = -1;
    for (let rest = counts; rest !== 0;) {
      const slot = lowestBit(rest) >> 2;
      rest &= ~(15 << (4 * slot));
      for (const stop = at + slotLogCount(counts, slot); at < stop; at++) {
        const column = words[at]! >>> 28;
        if (16 * slot + column <= before || column >= CALORIMETER_COLUMNS) return false;
        cells[count] = before = 16 * slot + column;
        this.#places[count++] = at;
      }
      if (!fourRange || (rest !== 0 && lowestBit(rest) >> 3 === slot >> 1)) continue;
      const stride = passLength(counts, slot);
      for (const stop = at + 3 * stride; at < stop; at++) {
        if ((words[at]! ^ words[at - stride]!) >>> 28 !== 0) return false;
      }
    }
    cells[count] = END_CELL;
    return true;
  }

  encode(
    output: EntropyEncoder,
    words: Uint32Array,
    at: number,
    fourRange: boolean,
    calorimeterBits: number,
  ): void {
    const { model } = this;
    model.beginTower(calorimeterBits);
    while (model.cell < END_CELL) {
      const next = this.#cells[model.count]!;
      if ((model.busy & 1) === 0) this.#encodeLeap(output, next);
      if (model.cell === END_CELL) break;
      if (model.cell === next) this.#encodeLog(output, words[this.#places[model.count]!]! | 0);
      else output.symbol(model.sizes, model.sizeContext(), ABSENT);
      model.advance();
    }
    if (fourRange) this.#encodePasses(output, words, words[at]! | 0);
  }

  /** Moves over quiet cells to the next log, the next busy cell or the end, whichever is first. */
  #encodeLeap(output: EntropyEncoder, next: number): void {
    const { model } = this;
    const { cell, busy } = model;
    if (busy !== 0) {
      const quiet = lowestBit(busy);
      const skip = next - cell;
      output.symbol(model.skips, quiet, skip < quiet ? skip + 1 : 0);
      return model.moveTo(skip < quiet ? next : cell + quiet);
    }
    output.symbol(model.slots, model.slotContext(), next >> 4);
    if (next < END_CELL)
      output.symbol(model.columns, next >> 4 === cell >> 4 ? cell & 15 : 0, next & 15);
    model.moveTo(next);
  }

  #encodeLog(output: EntropyEncoder, word: number): void {
    const { model } = this;
    const negative = (word >> 14) & 0x3fff;
    const positive = word & 0x3fff;
    const difference = negative - positive;
    const greater = negative - (difference & (difference >> 31));
    const size = sizeOf(greater, model.origin);
    output.symbol(model.sizes, model.sizeContext(), size);
    output.bits(greater - leastOfSize(size, model.origin), SIZE_WIDTHS[size]!);

    const sameRange = (negative ^ positive) < 0x1000;
    const code = sameRange ? zigzag(difference - model.expectedDifference(greater)) + 1 : 0;
    output.number(model.differences, model.differenceContext(size), code);
    if (!sameRange) this.#encodeAcrossRanges(output, greater, difference);
    model.noteLog(size, greater, negative, positive);
  }

  #encodeAcrossRanges(output: EntropyEncoder, greater: number, difference: number): void {
    const { lesserRanges, lesserErrors, lesserFit } = this.model;
    const lesser = greater - Math.abs(difference);
    output.symbol(lesserRanges, greater >> 12, 2 * (lesser >> 12) + (difference >>> 31));
    output.signed(lesserErrors, 0, (lesser & 0xfff) - lesserFit.predict(greater, lesser >> 12));
    lesserFit.note(greater, lesser);
  }

  /** Sends the later three passes of a four-range readout, log by log. */
  #encodePasses(output: EntropyEncoder, words: Uint32Array, counts: number): void {
    const { model } = this;
    for (let log = 0; log < model.count; log++) {
      const first = this.#places[log]!;
      const stride = passLength(counts, model.cells[log]! >> 4);
      for (let at = first + stride; at < first + 4 * stride; at += stride) {
        for (let shift = 14; shift >= 0; shift -= 14) {
          const original = (words[first]! >> shift) & 0x3fff;
          const reading = (words[at]! >> shift) & 0x3fff;
          const range = reading >> 12;
          output.symbol(model.rangeSteps, 0, (range - (words[at - stride]! >> (shift + 12))) & 3);
          output.signed(
            model.passErrors,
            4 * (original >> 12) + range,
            (reading & 0xfff) - model.passFit.predict(original, range),
          );
          model.passFit.note(original, reading);
        }
      }
    }
  }
}
