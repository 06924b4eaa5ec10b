import {
  ACD_CABLES,
  ACD_CHANNELS,
  ACD_ID,
  CABLE_FLAG,
  contributorOf,
  errorCodeOf,
  type EventDirectory,
  GEM_ID,
  GEM_WORD,
  GEM_WORDS,
  HEADER_WORDS,
  isLast,
  lengthOf,
  MORE_PULSES,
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

const GOOD = 0;
const ERROR = 1;
const MISSING = 2;
const GROUPS = 4;

const START_BIT = 1 << 31;
const MAP_BITS = (1 << ACD_CHANNELS) - 1;
// In the last 16 bits of a cable's header. Most cables are quiet, and have none of the unusual bits.
const UNUSUAL = 0xf800 | CABLE_FLAG.pulses | CABLE_FLAG.parityError;
const LAST_CABLE = CABLE_FLAG.last;
const CABLE_BITS = 0xf0;
const FIRST_BAD_CABLE = ACD_CABLES << 4;

/** The histogram for each bit of each cable's maps, in which channel 0 is the top bit. */
const INDEX_OF_BIT = Uint8Array.from({ length: ACD_CABLES * ACD_CHANNELS }, (_, at) =>
  indexOfAemChannel(Math.floor(at / ACD_CHANNELS), ACD_CHANNELS - 1 - (at % ACD_CHANNELS)),
);

/**
 * Counts the ACD's signals over events. It allocates nothing, and touches only the tiles that fired:
 * the bins for silence are filled in by subtraction when the counters are asked for.
 *
 * @remarks C: `acc_acd_stats`
 * @group Counting
 */
export class AcdAccumulator {
  readonly #counts = new Float64Array(COUNTERS);
  /** By index, the signals of the event in hand. All zero between events. */
  readonly #signals = new Uint8Array(INDEXES);
  /** By group, the channels that have any. */
  readonly #fired = new Int32Array(GROUPS);
  #events = 0;

  /** The events counted since the last {@link AcdAccumulator.take}. */
  get events(): number {
    return this.#events;
  }

  /**
   * Counts an event. One with a part missing or in error still adds what the rest of it has.
   *
   * @param directory - One that has just indexed the event, which spares walking it again.
   */
  add(words: Uint32Array, start = 0, end: number = words.length, directory?: EventDirectory): void {
    if (directory?.complete) {
      const { present, starts } = directory;
      const gem = present & (1 << GEM_ID) ? starts[GEM_ID]! : -1;
      return this.#count(words, gem, present & (1 << ACD_ID) ? starts[ACD_ID]! : -1);
    }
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
    this.#count(words, gem, acd);
  }

  #count(words: Uint32Array, gem: number, acd: number): void {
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
    const counters = new AcdCounters();
    this.#copyTo(counters.values);
    return counters;
  }

  /** Gives the counters so far, and starts again from zero. */
  take(): AcdCounters {
    const counters = new AcdCounters();
    this.takeInto(counters.values);
    return counters;
  }

  /** The same without allocating: it overwrites the {@link AcdCounters.values} of a set of yours. */
  takeInto(values: Float64Array): void {
    this.#copyTo(values);
    this.#counts.fill(0);
    this.#events = 0;
  }

  #copyTo(values: Float64Array): void {
    values.set(this.#counts);
    for (let index = 0; index < INDEXES; index++) {
      fillSilence(values, PATTERN_START + index * PATTERNS, PATTERNS, this.#events);
    }
    let withGem = 0;
    for (let acdState = 0; acdState < PART_STATES.length; acdState++) {
      withGem += values[SUMMARY_START + PART_STATES.length * acdState + GOOD]!;
    }
    for (let pair = 0; pair < HEAVY_ION_PAIRS; pair++) {
      fillSilence(values, HEAVY_ION_START + pair * HEAVY_ION_BINS, HEAVY_ION_BINS, withGem);
    }
  }

  /** Reads the cable headers alone, which is several times faster than an `AcdCursor`. */
  #readAcd(words: Uint32Array, start: number): number {
    const builder = words[start]! | 0;
    if (errorCodeOf(builder) !== 0) return ERROR;
    const limit = 2 * (start + lengthOf(builder));
    let state = GOOD;
    for (let at = 2 * (start + HEADER_WORDS); at + 3 <= limit;) {
      // The 48-bit header, as its first 32 bits and its last 16. `at` counts half words.
      const one = words[at >> 1]! | 0;
      const two = words[(at >> 1) + 1]! | 0;
      const maps = at & 1 ? (one << 16) | (two >>> 16) : one;
      const tail = at & 1 ? two & 0xffff : two >>> 16;
      at += 3;
      if (maps !== START_BIT || (tail & UNUSUAL) !== 0 || (tail & CABLE_BITS) >= FIRST_BAD_CABLE) {
        const cable = (tail & CABLE_BITS) >> 4;
        const pulses = tail & CABLE_FLAG.pulses ? countPulses(words, at, limit) : 0;
        if (cable >= ACD_CABLES || pulses > ACD_CHANNELS) return ERROR;
        at += pulses;
        if (maps >= 0 || tail & CABLE_FLAG.parityError) state = ERROR;
        else
          this.#noteCable(cable, (maps >>> 13) & MAP_BITS, ((maps << 5) | (tail >> 11)) & MAP_BITS);
      }
      if (tail & LAST_CABLE) return state;
    }
    return ERROR;
  }

  #noteCable(cable: number, hits: number, accepts: number): void {
    const hitSignal = cable & 1 ? SIGNAL.hitB : SIGNAL.hitA;
    for (let left = hits | accepts; left !== 0; left &= left - 1) {
      const bit = 31 - Math.clz32(left & -left);
      const index = INDEX_OF_BIT[cable * ACD_CHANNELS + bit]!;
      // A phototube's accept signal is the bit above its hit signal.
      this.#signals[index]! |= hitSignal * (((hits >> bit) & 1) | (((accepts >> bit) & 1) << 1));
      this.#fired[index >> 5]! |= 1 << index;
    }
  }
}

/** The pulse heights from half word `start` on, or more than a cable can have if they do not end. */
function countPulses(words: Uint32Array, start: number, limit: number): number {
  for (let at = start; at < limit; at++) {
    if (((words[at >> 1]! >>> (at & 1 ? 0 : 16)) & MORE_PULSES) === 0) return at + 1 - start;
  }
  return ACD_CHANNELS + 1;
}

function isSoundGem(builder: number): boolean {
  return errorCodeOf(builder) === 0 && lengthOf(builder) >= GEM_WORDS;
}

/** Gives the first bin of a histogram the events that its others lack. */
function fillSilence(values: Float64Array, start: number, bins: number, events: number): void {
  let silent = events;
  for (let bin = 1; bin < bins; bin++) silent -= values[start + bin]!;
  values[start] = silent;
}
