import {
  ACD_CABLES,
  ACD_CHANNELS,
  ACD_ID,
  AcdCursor,
  contributorOf,
  errorCodeOf,
  GEM_ID,
  GEM_WORD,
  GEM_WORDS,
  isLast,
  lengthOf,
} from '@glast/eds';
import { AcdCounters } from './counters.js';
import {
  COUNTERS,
  HEAVY_ION_BINS,
  HEAVY_ION_PAIRS,
  HEAVY_ION_START,
  INDEXES,
  indexOfAemChannel,
  PART_STATES,
  PATTERN_START,
  PATTERNS,
  SIGNAL,
  SUMMARY_START,
} from './layout.js';

const [GOOD, ERROR, MISSING] = [0, 1, 2];
const GROUPS = 4;

/** The histogram for each bit of each cable's maps, in which channel 0 is the top bit. */
const INDEX_OF_BIT = Uint8Array.from({ length: ACD_CABLES * ACD_CHANNELS }, (_, at) =>
  indexOfAemChannel(Math.floor(at / ACD_CHANNELS), ACD_CHANNELS - 1 - (at % ACD_CHANNELS)),
);

/**
 * Counts the ACD's signals over events. It allocates nothing, and touches only the tiles that fired:
 * the bins for silence are filled in by subtraction when the counters are asked for.
 *
 * @remarks C: `acc_acd_stats`
 */
export class AcdAccumulator {
  readonly #counts = new Float64Array(COUNTERS);
  readonly #cursor = new AcdCursor();
  /** By index, the signals of the event in hand. All zero between events. */
  readonly #signals = new Uint8Array(INDEXES);
  /** By group, the channels that have any. */
  readonly #fired = new Int32Array(GROUPS);
  #events = 0;

  /** The events counted since the last {@link AcdAccumulator.take}. */
  get events(): number {
    return this.#events;
  }

  /** Counts an event. One with a part missing or in error still adds what the rest of it has. */
  add(words: Uint32Array, start = 0, end: number = words.length): void {
    let gem = -1;
    let acd = -1;
    for (let at = start; at < end;) {
      const builder = words[at]! | 0;
      const length = lengthOf(builder);
      if (length === 0 || at + length > end) break;
      const contributor = contributorOf(builder);
      if (contributor === GEM_ID) gem = at;
      else if (contributor === ACD_ID) acd = at;
      if (isLast(builder)) break;
      at += length;
    }

    const acdState = acd < 0 ? MISSING : this.#readAcd(words, acd);
    const gemState = gem < 0 ? MISSING : isSoundGem(words[gem]!) ? GOOD : ERROR;
    const counts = this.#counts;
    const signals = this.#signals;
    for (let group = 0; group < GROUPS; group++) {
      const vetoes = gemState === GOOD ? words[gem + GEM_WORD.tilesXZ + group]! | 0 : 0;
      for (let left = vetoes | this.#fired[group]!; left !== 0; left &= left - 1) {
        const bit = 31 - Math.clz32(left & -left);
        const index = 32 * group + bit;
        counts[PATTERN_START + index * PATTERNS + (signals[index]! | ((vetoes >>> bit) & 1))]!++;
        signals[index] = 0;
      }
      this.#fired[group] = 0;
    }
    if (gemState === GOOD) {
      let heavy = words[gem + GEM_WORD.conditions]! & 0xfff;
      for (let at = HEAVY_ION_START; heavy !== 0; heavy >>= 2, at += HEAVY_ION_BINS) {
        counts[at + (heavy & 3)]!++;
      }
    }
    counts[SUMMARY_START + PART_STATES.length * acdState + gemState]!++;
    this.#events++;
  }

  /**
   * The counters so far.
   *
   * @remarks C: `finalize`
   */
  counters(): AcdCounters {
    const counters = new AcdCounters(this.#counts.slice());
    for (let index = 0; index < INDEXES; index++)
      fillSilence(counters.histogram(index), this.#events);
    const withGem = counters.health().gem.good;
    for (let pair = 0; pair < HEAVY_ION_PAIRS; pair++) {
      const start = HEAVY_ION_START + pair * HEAVY_ION_BINS;
      fillSilence(counters.values.subarray(start, start + HEAVY_ION_BINS), withGem);
    }
    return counters;
  }

  /** Gives the counters so far, and starts again from zero. */
  take(): AcdCounters {
    const counters = this.counters();
    this.#counts.fill(0);
    this.#events = 0;
    return counters;
  }

  #readAcd(words: Uint32Array, start: number): number {
    const builder = words[start]! | 0;
    if (errorCodeOf(builder) !== 0) return ERROR;
    const cursor = this.#cursor;
    let state = GOOD;
    cursor.reset(words, start, start + lengthOf(builder));
    while (cursor.next()) {
      const { cable, hits, accepts } = cursor;
      if (cursor.timedOut || cursor.parityError) {
        state = ERROR;
        continue;
      }
      const hitSignal = cable & 1 ? SIGNAL.hitB : SIGNAL.hitA;
      for (let left = hits | accepts; left !== 0; left &= left - 1) {
        const bit = 31 - Math.clz32(left & -left);
        const index = INDEX_OF_BIT[cable * ACD_CHANNELS + bit]!;
        // A phototube's accept signal is the bit above its hit signal.
        this.#signals[index]! |= hitSignal * (((hits >> bit) & 1) | (((accepts >> bit) & 1) << 1));
        this.#fired[index >> 5]! |= 1 << index;
      }
    }
    return cursor.malformed ? ERROR : state;
  }
}

function isSoundGem(builder: number): boolean {
  return errorCodeOf(builder) === 0 && lengthOf(builder) >= GEM_WORDS;
}

function fillSilence(histogram: Float64Array, events: number): void {
  let silent = events;
  for (let bin = 1; bin < histogram.length; bin++) silent -= histogram[bin]!;
  histogram[0] = silent;
}
