import { ACD_CABLES, ACD_CHANNELS } from '../detector/acd-elements.js';
import { AcdHits } from './acd-hits.js';
import { CalorimeterHits } from './calorimeter-hits.js';
import { fit, unwritable } from './fit.js';
import { TrackerHits } from './tracker-hits.js';
import { CALORIMETER_COLUMNS, CALORIMETER_LAYERS } from '../format/calorimeter.js';
import { DIAGNOSTIC_WORDS } from '../format/diagnostic.js';
import { GEM_WORDS } from '../format/gem.js';
import {
  ACD_ID,
  builderWord,
  CONTRIBUTORS,
  GEM_ID,
  HEADER_WORDS,
  MAX_CONTRIBUTION_WORDS,
  padToCell,
  SUMMARY,
  summaryWord,
  TOWERS,
} from '../format/layout.js';
import { acceptBit, STRIPS_PER_LAYER, TRACKER_LAYERS } from '../format/tracker.js';

const ORDER = [GEM_ID, ...Array(TOWERS).keys(), ACD_ID];
/** The longest event, and room to spare for a tower that turns out to be too long. */
const ROOM_WORDS = (CONTRIBUTORS + 2) * MAX_CONTRIBUTION_WORDS;
const ALL_CONTRIBUTORS = (1 << CONTRIBUTORS) - 1;

/**
 * The {@link SUMMARY} flags of an event in normal running.
 *
 * @group Writing
 */
export const USUAL_FLAGS: number = SUMMARY.acknowledge | SUMMARY.zeroSuppression;

/**
 * Builds events from hits given in any order, allocating nothing. Call `begin`, add hits, then
 * `finish`. A value that does not fit its field throws {@link EbfError} `EBF_UNWRITABLE`.
 *
 * @group Writing
 */
export class EventBuilder {
  /** Holds the finished event, from index 0, until the next `finish`. */
  readonly words: Uint32Array = new Uint32Array(ROOM_WORDS);
  /** The GEM's words, by {@link GEM_WORD}. Fill them in: nothing is derived from the hits. */
  readonly gem: Uint32Array = new Uint32Array(GEM_WORDS);
  /** Each tower's {@link DIAGNOSTIC_WORDS} in turn. Only those of `diagnosticTowers` are written. */
  readonly diagnostics: Uint32Array = new Uint32Array(TOWERS * DIAGNOSTIC_WORDS);
  /** A mask of the towers that get a diagnostic block. */
  diagnosticTowers = 0;

  readonly #calorimeter = new CalorimeterHits();
  readonly #tracker = new TrackerHits();
  readonly #acd = new AcdHits();
  readonly #errorBlocks = new Map<number, ArrayLike<number>>();
  readonly #errorCodes = new Uint8Array(CONTRIBUTORS);
  #present = 0;
  #sequence = 0;
  #summary = 0;
  #used = 0;

  /** Starts on an event with sequence number 0. */
  constructor() {
    this.begin(0);
  }

  /**
   * Starts an event that has all 18 contributors and no hits.
   *
   * @param sequence - Its sequence number, which wraps at 17 bits.
   * @param flags - {@link SUMMARY} flags. Those of the two optional blocks are set for you.
   */
  begin(sequence: number, flags: number = USUAL_FLAGS): void {
    this.#sequence = sequence;
    this.setFlags(flags);
    this.#present = ALL_CONTRIBUTORS;
    this.#calorimeter.clear();
    this.#tracker.clear();
    this.#acd.clear();
    this.#errorCodes.fill(0);
    this.gem.fill(0);
    if (this.#errorBlocks.size > 0) this.#errorBlocks.clear();
    if (this.diagnosticTowers !== 0) this.diagnostics.fill(0);
    this.diagnosticTowers = 0;
  }

  /** Replaces the flags that {@link EventBuilder.begin} was given. The hits added so far stay. */
  setFlags(flags: number): void {
    const blocks = SUMMARY.diagnosticBlock | SUMMARY.errorBlock;
    this.#summary = summaryWord(this.#sequence, flags & ~blocks);
  }

  /** Sets one readout of a log, packed by {@link logWord}. A four-range event has passes 0-3. */
  addLog(tower: number, layer: number, word: number, pass = 0): void {
    fit('a column', word >>> 28, CALORIMETER_COLUMNS);
    this.#calorimeter.set(
      fit('a tower', tower, TOWERS),
      fit('a calorimeter layer', layer, CALORIMETER_LAYERS),
      fit('a pass', pass, this.#summary & SUMMARY.fourRange ? 4 : 1),
      word,
    );
  }

  /**
   * Adds a strip to a layer end; see {@link acceptBit} for `view` and `end`. Strips are written in
   * ascending order, once each, and a layer end gets the largest `tot` given for it.
   */
  addStrip(
    tower: number,
    view: number,
    layer: number,
    end: number,
    strip: number,
    tot: number,
  ): void {
    fit('a tracker layer', layer, TRACKER_LAYERS);
    this.#tracker.add(
      fit('a tower', tower, TOWERS),
      acceptBit(fit('a view', view, 2), layer, fit('an end', end, 2)),
      fit('a strip', strip, STRIPS_PER_LAYER),
      fit('a time over threshold', tot, 256),
    );
  }

  /** Marks an ACD channel as over the veto threshold. */
  addVeto(cable: number, channel: number): void {
    this.#acd.veto(fit('a cable', cable, ACD_CABLES), fit('a channel', channel, ACD_CHANNELS));
  }

  /** Marks an ACD channel as accepted, and gives its pulse height. */
  addPulse(cable: number, channel: number, range: number, height: number): void {
    this.#acd.accept(
      fit('a cable', cable, ACD_CABLES),
      fit('a channel', channel, ACD_CHANNELS),
      fit('a pulse range', range, 2),
      fit('a pulse height', height, 4096),
    );
  }

  /** Ends a tower's contribution in an error block of these words. */
  addErrorBlock(tower: number, words: ArrayLike<number>): void {
    if (words.length === 0) throw unwritable('an error block has at least one word');
    this.#errorBlocks.set(fit('a tower', tower, TOWERS), words);
  }

  /** Gives a contribution an error code, 1-7, in place of a body. */
  fail(contributor: number, code: number): void {
    this.#errorCodes[fit('a contributor', contributor, CONTRIBUTORS)] = fit(
      'an error code',
      code,
      8,
    );
  }

  /** Leaves a contributor out. */
  omit(contributor: number): void {
    this.#present &= ~(1 << fit('a contributor', contributor, CONTRIBUTORS));
  }

  /** Writes the event into {@link EventBuilder.words}, and returns its length in words. */
  finish(): number {
    const { words } = this;
    let left = this.#present;
    if (left === 0) throw unwritable('it needs at least one contributor');
    words.fill(0, 0, this.#used);
    // Until the event is whole, assume that any word may have been written.
    this.#used = words.length;
    let at = 0;
    for (const contributor of ORDER) {
      if (!(left & (1 << contributor))) continue;
      left ^= 1 << contributor;
      const errorCode = this.#errorCodes[contributor]!;
      words[at + 1] = this.#summary;
      const end = errorCode ? at + HEADER_WORDS : this.#writeBody(contributor, at);
      const length = padToCell(end - at);
      if (length > MAX_CONTRIBUTION_WORDS) {
        throw unwritable(
          `tower ${contributor} needs ${length} words, over ${MAX_CONTRIBUTION_WORDS}`,
        );
      }
      words[at] = builderWord(contributor, length, left === 0, errorCode);
      at += length;
    }
    return (this.#used = at);
  }

  #writeBody(contributor: number, start: number): number {
    if (contributor < TOWERS) return this.#writeTower(contributor, start);
    const { words, gem } = this;
    if (contributor === ACD_ID) return this.#acd.write(words, start + HEADER_WORDS);
    for (let index = HEADER_WORDS; index < GEM_WORDS; index++) words[start + index] = gem[index]!;
    return start + GEM_WORDS;
  }

  #writeTower(tower: number, start: number): number {
    const { words } = this;
    const fourRange = (this.#summary & SUMMARY.fourRange) !== 0;
    let at = this.#calorimeter.write(tower, fourRange, words, start + HEADER_WORDS);
    at = this.#tracker.write(tower, words, at);
    if (this.diagnosticTowers & (1 << tower)) {
      words[start + 1]! |= SUMMARY.diagnosticBlock;
      for (let index = 0; index < DIAGNOSTIC_WORDS; index++) {
        words[at++] = this.diagnostics[tower * DIAGNOSTIC_WORDS + index]!;
      }
    }
    const errorBlock = this.#errorBlocks.size > 0 && this.#errorBlocks.get(tower);
    if (!errorBlock) return at;
    words[start + 1]! |= SUMMARY.errorBlock;
    if (at + errorBlock.length <= words.length) words.set(errorBlock, at);
    return at + errorBlock.length;
  }
}
