import { GEM_WORD, GEM_WORDS, HEADER_WORDS } from '@glast/eds';
import { type EntropyDecoder, unzigzag } from '@glast/ldt';
import {
  GEM_FIELD,
  GemModel,
  impliedConditions,
  INTERVALS,
  movePulse,
  TICK_BITS,
  TOWER_MASK,
} from '@glast/lsf/compression/models';

/** Rebuilds the GEM by moving the model's latest one on. */
export class GemDecoder {
  readonly model: GemModel = new GemModel();

  /** `step` is how far the sequence number moved on. */
  decode(input: EntropyDecoder, words: Uint32Array, start: number, step: number): void {
    const gem = this.model.latest;
    const timeBefore = gem[GEM_WORD.triggerTime]!;
    this.#decodeMasks(input, gem);
    const elapsed = this.#decodeTimes(input, gem);
    this.#decodeCounters(input, gem, step);
    gem[GEM_WORD.intervals] = this.#decodeIntervals(
      input,
      (gem[GEM_WORD.triggerTime]! - timeBefore) | 0,
      elapsed,
    );
    for (let word = HEADER_WORDS; word < GEM_WORDS; word++) words[start + word] = gem[word]!;
  }

  #decodeMasks(input: EntropyDecoder, gem: Int32Array): void {
    const { towers, tiles, words } = this.model;
    const triggered = towers.decode(input, TOWER_MASK.tracker);
    const tracker = (towers.decode(input, TOWER_MASK.shadowed, triggered) << 16) | triggered;
    const low = towers.decode(input, TOWER_MASK.low, triggered);
    const calorimeter = (towers.decode(input, TOWER_MASK.high, low) << 16) | low;
    const cno = words.decode(input, GEM_FIELD.cno);
    const conditions =
      words.decode(input, GEM_FIELD.conditions) ^ impliedConditions(tracker, calorimeter, cno);
    gem[GEM_WORD.tracker] = tracker;
    gem[GEM_WORD.calorimeter] = calorimeter;
    gem[GEM_WORD.conditions] = (conditions << 16) | cno;
    for (let group = 0, struck = 0; group < 4; group++) {
      const mask = (gem[GEM_WORD.tilesXZ + group] = tiles.decode(input, 2 * group + struck));
      if (mask !== 0) struck = 1;
    }
  }

  /** Gives the ticks since the GEM before. */
  #decodeTimes(input: EntropyDecoder, gem: Int32Array): number {
    const { words } = this.model;
    const elapsed = input.number(this.model.elapsed, 0);
    const ticks = (gem[GEM_WORD.triggerTime]! + elapsed) & TICK_BITS;
    gem[GEM_WORD.triggerTime] = (words.decode(input, GEM_FIELD.spareTime) << 25) | ticks;
    const before = gem[GEM_WORD.livetime]!;
    const livetime = (before + elapsed - words.decode(input, GEM_FIELD.deadTime)) & 0xff_ffff;
    gem[GEM_WORD.livetime] =
      (((before >> 24) + words.decode(input, GEM_FIELD.spareLivetime)) << 24) | livetime;
    gem[GEM_WORD.pulse] = movePulse(gem[GEM_WORD.pulse]!, words.decode(input, GEM_FIELD.pulse), 1);
    return elapsed;
  }

  #decodeCounters(input: EntropyDecoder, gem: Int32Array, step: number): void {
    const { words, counting } = this.model;
    gem[GEM_WORD.prescaled]! += words.decode(input, GEM_FIELD.prescaled);
    gem[GEM_WORD.discarded]! += words.decode(input, GEM_FIELD.discarded);
    if (input.symbol(counting, 0) === 1) gem[GEM_WORD.arrivals]! += step;
    else gem[GEM_WORD.arrivals] = words.decode(input, GEM_FIELD.arrivals);
  }

  #decodeIntervals(input: EntropyDecoder, difference: number, elapsed: number): number {
    const { model } = this;
    const form = input.symbol(model.intervalForms, 0);
    if (form === INTERVALS.difference) return difference;
    if (form === INTERVALS.saturated) return model.saturated(elapsed);
    if (form === INTERVALS.signed) return input.signed(model.intervals, 1);
    const low = input.number(model.intervals, 0);
    return ((low + unzigzag(model.words.decode(input, GEM_FIELD.window))) << 16) | low;
  }
}
