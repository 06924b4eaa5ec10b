import { CALORIMETER_LAYERS, LAYER_ENDS, slotLogCount } from '@glast/eds';
import { type EntropyEncoder, zigzag } from '@glast/ldt';
import {
  bitWidth,
  LONGEST_RUN,
  NEAR_BITS,
  PlainModel,
  SEQUEL,
  type TrackerHits,
} from '@glast/lsf/compression/models';

/** The zigzag of the difference between two readings, which wraps at their 14 bits. */
function distance(reading: number, from: number): number {
  return zigzag(((reading - from) << 18) >> 18);
}

/** Sends any calorimeter or tracker block, in stored order, with few symbols. */
export class PlainEncoder {
  readonly model: PlainModel = new PlainModel();

  encodeCalorimeter(output: EntropyEncoder, words: Uint32Array, at: number, end: number): void {
    const { model } = this;
    const counts = words[at++]! | 0;
    let slots = 0;
    for (let slot = 0; slot < CALORIMETER_LAYERS; slot++)
      slots |= ((slotLogCount(counts, slot) + 15) >> 4) << slot;
    output.bits(slots, CALORIMETER_LAYERS);
    for (; slots !== 0; slots &= slots - 1) {
      output.symbol(model.logCounts, 0, slotLogCount(counts, 31 - Math.clz32(slots & -slots)) - 1);
    }
    for (; at < end; at++) {
      const word = words[at]! | 0;
      const negative = (word >> 14) & 0x3fff;
      const first = distance(negative, model.floor);
      const second = distance(word & 0x3fff, negative);
      const width = bitWidth(first | second);
      output.symbol(model.logWidths, 0, width);
      output.bits(((word >>> 28) << width) | first, 4 + width);
      output.bits(second, width);
      model.noteReading(negative);
    }
  }

  encodeTracker(output: EntropyEncoder, hits: TrackerHits): void {
    const { model } = this;
    for (let index = 0, next = 0; index < hits.endCount; index++) {
      const end = hits.ends[index]!;
      const first = hits.firsts[end]!;
      const stop = hits.stops[end]!;
      output.symbol(model.endGaps, 0, end - next);
      this.#encodeStrips(output, hits.strips, first, stop);
      output.number(model.times, stop - first > 1 ? 1 : 0, hits.times[end]!);
      next = end + 1;
    }
    output.symbol(model.endGaps, 0, LAYER_ENDS);
  }

  #encodeStrips(output: EntropyEncoder, strips: Uint16Array, at: number, stop: number): void {
    const { runs } = this.model;
    output.bits(strips[at]!, 11);
    for (let context = 0; ; context = 1) {
      const start = strips[at++]!;
      let length = 1;
      for (; at < stop && length < LONGEST_RUN && strips[at] === start + length; at++) length++;
      if (at === stop) return output.symbol(runs, context, 3 * (length - 1) + SEQUEL.none);
      const gap = strips[at]! - start - length;
      const near = gap >> NEAR_BITS === 0;
      output.symbol(runs, context, 3 * (length - 1) + (near ? SEQUEL.near : SEQUEL.far));
      output.bits(near ? gap : strips[at]!, near ? NEAR_BITS : 11);
    }
  }
}
