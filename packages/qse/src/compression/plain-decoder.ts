import { CALORIMETER_LAYERS, calorimeterLength, LAST_STRIP, LAYER_ENDS } from '@glast/eds';
import { type EntropyDecoder, unzigzag } from '@glast/ldt';
import {
  LONGEST_RUN,
  lowestBit,
  MAX_STRIPS,
  NEAR_BITS,
  PlainModel,
  refuse,
  SEQUEL,
  type TrackerHits,
} from '@glast/lsf/compression/models';

/** Rebuilds calorimeter and tracker blocks from their plain codes. */
export class PlainDecoder {
  readonly model: PlainModel = new PlainModel();

  /** Gives the index after the block. */
  decodeCalorimeter(
    input: EntropyDecoder,
    words: Uint32Array,
    at: number,
    fourRange: boolean,
  ): number {
    const { model } = this;
    let counts = 0;
    for (let slots = input.bits(CALORIMETER_LAYERS); slots !== 0; slots &= slots - 1) {
      counts |= (input.symbol(model.logCounts, 0) + 1) << (4 * lowestBit(slots));
    }
    const end = at + calorimeterLength(counts, fourRange);
    words[at++] = counts;
    for (; at < end; at++) {
      const width = input.symbol(model.logWidths, 0);
      const head = input.bits(4 + width);
      const negative = (model.floor + unzigzag(head & ((1 << width) - 1))) & 0x3fff;
      const positive = (negative + unzigzag(input.bits(width))) & 0x3fff;
      words[at] = ((head >> width) << 28) | (negative << 14) | positive;
      model.noteReading(negative);
    }
    return end;
  }

  decodeTracker(input: EntropyDecoder, hits: TrackerHits): void {
    const { model } = this;
    for (let end = 0, gap; (gap = input.symbol(model.endGaps, 0)) !== LAYER_ENDS; end++) {
      if ((end += gap) >= LAYER_ENDS) refuse('a tracker block has too many layer ends');
      const first = hits.stripCount;
      hits.add(end, this.#decodeStrips(input, hits.strips, first));
      hits.times[end] = input.number(model.times, hits.stripCount - first > 1 ? 1 : 0);
    }
  }

  /** Gives the index after the strips. */
  #decodeStrips(input: EntropyDecoder, strips: Uint16Array, at: number): number {
    for (let strip = input.bits(11), context = 0; ; context = 1) {
      if (at + LONGEST_RUN > MAX_STRIPS) refuse('a tracker block has too many strips');
      const run = input.symbol(this.model.runs, context);
      for (let more = (run / 3) | 0; more >= 0; more--) strips[at++] = strip++;
      if (strip > LAST_STRIP) refuse('a strip number is too great');
      const sequel = run % 3;
      if (sequel === SEQUEL.none) return at;
      strip = sequel === SEQUEL.near ? strip + input.bits(NEAR_BITS) : input.bits(11);
    }
  }
}
