import { CALORIMETER_COLUMNS, calorimeterLength } from '@glast/eds';
import { type EntropyDecoder, unzigzag } from '@glast/ldt';
import {
  ABSENT,
  CalorimeterModel,
  END_CELL,
  leastOfSize,
  lowestBit,
  passLength,
  refuse,
  SIZE_WIDTHS,
} from '@glast/lsf/compression/models';

function readingOf(range: number, value: number): number {
  if (value >>> 12 !== 0) refuse('a log is beyond its range');
  return (range << 12) | value;
}

/** Rebuilds a calorimeter block whose logs were in order. */
export class CalorimeterDecoder {
  readonly model: CalorimeterModel = new CalorimeterModel();

  /** Gives the index after the block. */
  decode(
    input: EntropyDecoder,
    words: Uint32Array,
    at: number,
    fourRange: boolean,
    calorimeterBits: number,
  ): number {
    const { model } = this;
    model.beginTower(calorimeterBits);
    while (model.cell < END_CELL) {
      if ((model.busy & 1) === 0) this.#decodeLeap(input);
      if (model.cell === END_CELL) break;
      const size = input.symbol(model.sizes, model.sizeContext());
      if (size !== ABSENT) this.#decodeLog(input, size);
      model.advance();
    }
    const { count, cells, logs } = model;
    let counts = 0;
    for (let log = 0; log < count; log++) {
      counts = (counts + (1 << (4 * (cells[log]! >> 4)))) | 0;
      words[at + 1 + log] = logs[log]!;
    }
    words[at] = counts;
    if (fourRange) this.#decodePasses(input, words, at + 1, counts);
    return at + calorimeterLength(counts, fourRange);
  }

  /** Moves over quiet cells to the next log, the next busy cell or the end, whichever is first. */
  #decodeLeap(input: EntropyDecoder): void {
    const { model } = this;
    const { cell, busy } = model;
    let next: number;
    if (busy !== 0) {
      const quiet = lowestBit(busy);
      const skip = input.symbol(model.skips, quiet);
      next = skip > quiet ? -1 : cell + (skip === 0 ? quiet : skip - 1);
    } else {
      const slot = input.symbol(model.slots, model.slotContext());
      next = 16 * slot;
      if (next < END_CELL) next += input.symbol(model.columns, slot === cell >> 4 ? cell & 15 : 0);
    }
    if (next < cell || (next & 15) >= CALORIMETER_COLUMNS) refuse('a log is out of order');
    model.moveTo(next);
  }

  #decodeLog(input: EntropyDecoder, size: number): void {
    const { model } = this;
    const greater = leastOfSize(size, model.origin) + input.bits(SIZE_WIDTHS[size]!);
    const code = input.number(model.differences, model.differenceContext(size));
    const difference =
      code === 0
        ? this.#decodeAcrossRanges(input, greater)
        : unzigzag(code - 1) + model.expectedDifference(greater);
    const negative = greater + (difference & (difference >> 31));
    const positive = negative - difference;
    if ((negative | positive) >>> 14 !== 0) refuse('a log is beyond its range');
    model.noteLog(size, greater, negative, positive);
  }

  /** Gives the negative reading less the positive one, when their ranges differ. */
  #decodeAcrossRanges(input: EntropyDecoder, greater: number): number {
    const { model } = this;
    const symbol = input.symbol(model.lesserRanges, greater >> 12);
    const range = symbol >> 1;
    const value = model.lesserFit.predict(greater, range) + input.signed(model.lesserErrors, 0);
    const lesser = readingOf(range, value);
    model.lesserFit.note(greater, lesser);
    return symbol & 1 ? lesser - greater : greater - lesser;
  }

  /** Lays out all four passes from `start`, each pair of slots in turn, decoding the later three. */
  #decodePasses(input: EntropyDecoder, words: Uint32Array, start: number, counts: number): void {
    const { count, cells, logs } = this.model;
    for (let log = 0, pair = 0; log < count; log++) {
      if (cells[log]! >> 5 !== cells[pair]! >> 5) pair = log;
      const first = start + 3 * pair + log;
      const stride = passLength(counts, cells[log]! >> 4);
      let word = (words[first] = logs[log]!);
      for (let at = first + stride; at < first + 4 * stride; at += stride) {
        words[at] = word = this.#decodePass(input, logs[log]!, word);
      }
    }
  }

  #decodePass(input: EntropyDecoder, first: number, before: number): number {
    const { model } = this;
    let word = first & 0xf000_0000;
    for (let shift = 14; shift >= 0; shift -= 14) {
      const original = (first >> shift) & 0x3fff;
      const range = ((before >> (shift + 12)) + input.symbol(model.rangeSteps, 0)) & 3;
      const value =
        model.passFit.predict(original, range) +
        input.signed(model.passErrors, 4 * (original >> 12) + range);
      const reading = readingOf(range, value);
      model.passFit.note(original, reading);
      word |= reading << shift;
    }
    return word;
  }
}
