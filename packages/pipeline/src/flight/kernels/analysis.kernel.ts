import { AcdAccumulator, AcdCounters } from '@glast/asc';
import { conditionsOf, EventDirectory, findGem, swapWords } from '@glast/eds';
import { GammaCore } from '@glast/gfc';
import { readTrigger } from '@glast/lsf';
import { PHASE, ROW } from '../rows.js';

/** Learns all that can be learnt of each event alone, in one walk and while it is in the cache. */
export class AnalysisKernel {
  /** Places in a row, with 0 for work that is not wanted. The ACD is counted if an outline is wanted. */
  readonly layout = { length: 0, trigger: 0, outline: 0, gamma: 0 };
  readonly gamma: object;
  /** The values that {@link takeCounters} took. */
  readonly counters: Float64Array = new AcdCounters().values;

  readonly #words: Uint32Array;
  readonly #directory = new EventDirectory();
  readonly #gamma = new GammaCore();
  readonly #counters = new AcdAccumulator();

  constructor(words: Uint32Array) {
    this.#words = words;
    this.gamma = this.#gamma.settings;
  }

  /**
   * @param firstWord - That of each event's findings, but for its conditions.
   * @returns Whether any event is doubtful.
   */
  analyse(first: number, count: number, firstWord: number): boolean {
    const { length } = this.layout;
    let isDoubtful = false;
    for (let row = first; count > 0; count--, row += length) {
      if (!this.#analyseEvent(row | 0, firstWord)) isDoubtful = true;
    }
    return isDoubtful;
  }

  takeCounters(): void {
    this.#counters.takeInto(this.counters);
  }

  #analyseEvent(row: number, firstWord: number): boolean {
    const { layout } = this;
    const words = this.#words;
    const directory = this.#directory;
    const start = words[row + ROW.start]! | 0;
    const end = words[row + ROW.end]! | 0;
    if (words[row + ROW.phase] === PHASE.unswapped) swapWords(words, start, end);
    const isSound = directory.screen(words, start, end);
    words[row + ROW.phase] = isSound ? PHASE.sound : PHASE.doubtful;

    const gem = findGem(words, start, end);
    words[row + ROW.findings] = firstWord | (gem < 0 ? 0 : conditionsOf(words, gem));
    if (layout.gamma > 0)
      this.#gamma.analyse(words, start, end, directory, isSound, words, row + layout.gamma);
    if (layout.trigger > 0) readTrigger(words, start, end, words, row + layout.trigger, gem);
    if (layout.outline > 0) {
      this.#counters.add(words, start, end, directory);
      if (isSound) directory.saveOutline(words, row + layout.outline);
    }
    return isSound;
  }
}
