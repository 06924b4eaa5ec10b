import { GEM_WORD, GEM_WORDS, HEADER_WORDS } from '@glast/eds';
import { type EntropyEncoder, zigzag } from '@glast/ldt';
import {
  GEM_FIELD,
  GemModel,
  impliedConditions,
  INTERVALS,
  movePulse,
  TICK_BITS,
  TOWER_MASK,
} from '@glast/lsf/compression/models';

/** Sends the GEM: its masks by their set bits, and its counters by their steps. */
export class GemEncoder {
  readonly model: GemModel = new GemModel();
  readonly #gem = new Int32Array(GEM_WORDS);

  /** `step` is how far the sequence number moved on. */
  encode(output: EntropyEncoder, words: Uint32Array, start: number, step: number): void {
    const gem = this.#gem;
    for (let word = HEADER_WORDS; word < GEM_WORDS; word++) gem[word] = words[start + word]!;
    this.#encodeMasks(output, gem);
    const elapsed = this.#encodeTimes(output, gem);
    this.#encodeCounters(output, gem, step);
    this.#encodeIntervals(output, gem, elapsed);
    this.model.latest.set(gem);
  }

  #encodeMasks(output: EntropyEncoder, gem: Int32Array): void {
    const { towers, tiles, words } = this.model;
    const tracker = gem[GEM_WORD.tracker]!;
    const calorimeter = gem[GEM_WORD.calorimeter]!;
    towers.encode(output, TOWER_MASK.tracker, tracker & 0xffff);
    towers.encode(output, TOWER_MASK.shadowed, tracker >>> 16, tracker & 0xffff);
    towers.encode(output, TOWER_MASK.low, calorimeter & 0xffff, tracker & 0xffff);
    towers.encode(output, TOWER_MASK.high, calorimeter >>> 16, calorimeter & 0xffff);
    const conditions = gem[GEM_WORD.conditions]!;
    const cno = conditions & 0xffff;
    words.encode(output, GEM_FIELD.cno, cno);
    words.encode(
      output,
      GEM_FIELD.conditions,
      (conditions >>> 16) ^ impliedConditions(tracker, calorimeter, cno),
    );
    for (let group = 0, struck = 0; group < 4; group++) {
      const mask = gem[GEM_WORD.tilesXZ + group]!;
      tiles.encode(output, 2 * group + struck, mask);
      if (mask !== 0) struck = 1;
    }
  }

  /** Gives the ticks since the GEM before. */
  #encodeTimes(output: EntropyEncoder, gem: Int32Array): number {
    const { latest, words } = this.model;
    const time = gem[GEM_WORD.triggerTime]!;
    const elapsed = (time - latest[GEM_WORD.triggerTime]!) & TICK_BITS;
    output.number(this.model.elapsed, 0, elapsed);
    words.encode(output, GEM_FIELD.spareTime, time >>> 25);
    // Simulators keep 24 bits of live time. The hardware may keep more.
    const livetime = gem[GEM_WORD.livetime]!;
    const before = latest[GEM_WORD.livetime]!;
    const deadTime = (before + elapsed - livetime) & 0xff_ffff;
    words.encode(output, GEM_FIELD.deadTime, deadTime);
    words.encode(output, GEM_FIELD.spareLivetime, ((livetime >> 24) - (before >> 24)) & 0xff);
    words.encode(
      output,
      GEM_FIELD.pulse,
      movePulse(gem[GEM_WORD.pulse]!, latest[GEM_WORD.pulse]!, -1),
    );
    return elapsed;
  }

  #encodeCounters(output: EntropyEncoder, gem: Int32Array, step: number): void {
    const { latest, words } = this.model;
    words.encode(
      output,
      GEM_FIELD.prescaled,
      (gem[GEM_WORD.prescaled]! - latest[GEM_WORD.prescaled]!) | 0,
    );
    words.encode(
      output,
      GEM_FIELD.discarded,
      (gem[GEM_WORD.discarded]! - latest[GEM_WORD.discarded]!) | 0,
    );
    const arrivals = gem[GEM_WORD.arrivals]!;
    const counting = arrivals === ((latest[GEM_WORD.arrivals]! + step) | 0);
    output.symbol(this.model.counting, 0, counting ? 1 : 0);
    if (!counting) words.encode(output, GEM_FIELD.arrivals, arrivals);
  }

  #encodeIntervals(output: EntropyEncoder, gem: Int32Array, elapsed: number): void {
    const { model } = this;
    const word = gem[GEM_WORD.intervals]!;
    const low = word & 0xffff;
    const excess = ((word >>> 16) - low) | 0;
    if (word === ((gem[GEM_WORD.triggerTime]! - model.latest[GEM_WORD.triggerTime]!) | 0)) {
      output.symbol(model.intervalForms, 0, INTERVALS.difference);
    } else if (word === model.saturated(elapsed)) {
      output.symbol(model.intervalForms, 0, INTERVALS.saturated);
    } else if (Math.abs(excess) <= Math.abs(word >> 16)) {
      output.symbol(model.intervalForms, 0, INTERVALS.halves);
      output.number(model.intervals, 0, low);
      model.words.encode(output, GEM_FIELD.window, zigzag(excess));
    } else {
      output.symbol(model.intervalForms, 0, INTERVALS.signed);
      output.signed(model.intervals, 1, word);
    }
  }
}
