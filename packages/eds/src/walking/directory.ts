import { lowestBit } from '@glast/pbs';
import { countBits } from '../format/bits.js';
import { GEM_WORDS } from '../format/gem.js';
import {
  ACD_ID,
  ALL_TOWERS,
  CONTRIBUTORS,
  GEM_ID,
  SUMMARY,
  TOWERS,
  contributorName,
  contributorOf,
  errorCodeOf,
  isBuilderWord,
  isLast,
  lengthOf,
  sequenceOf,
} from '../format/layout.js';
import { contentOf, emptyBuilderOf, isEmptyTower } from '../format/tower.js';
import { checkAcd, findBodyFault, measureTower } from './body-faults.js';
import { openOutline, outlineEntry } from './outline.js';

/**
 * Where each contribution of an event lies, so that all who read the event need walk it only once.
 * Make one and reuse it: it allocates nothing. In its masks, bit n is contributor n.
 *
 * @group Walking an event
 */
export class EventDirectory {
  /** By contributor id, the index of the builder word. Stale unless the contributor is present. */
  readonly starts: Int32Array = new Int32Array(CONTRIBUTORS);
  /** By contributor id, the index after the contribution. Stale unless it is present. */
  readonly ends: Int32Array = new Int32Array(CONTRIBUTORS);
  /** By contributor id, the count of a tower's strips, once {@link EventDirectory.check} has found no fault. */
  readonly strips: Int32Array = new Int32Array(CONTRIBUTORS);
  /** The contributors found. */
  present = 0;
  /** Those of them with an error code, whose bodies are not to be read. */
  failed = 0;
  /** The towers for which {@link isEmptyTower} holds. */
  empty = 0;
  /** The index after the last sound contribution. */
  end = 0;
  /** Whether the chain of contributions reached its last, with no contributor twice. */
  complete = false;

  /** The bits in which any summary word differs from the first. */
  #differences = 0;
  /** The contributors found, in their order. */
  readonly #order = new Uint8Array(CONTRIBUTORS);
  #hasStrangers = false;

  /**
   * Indexes an event without looking into its blocks. Contributors that are not the instrument's
   * are passed over.
   *
   * @returns False if the chain breaks or a contributor comes twice. Those before are indexed.
   */
  locate(words: Uint32Array, start = 0, end = words.length): boolean {
    let at = start | 0;
    this.present = this.failed = this.empty = this.#differences = 0;
    this.complete = this.#hasStrangers = false;
    while (at < end && !this.complete) {
      const builder = words[at]! | 0;
      const next = (at + lengthOf(builder)) | 0;
      if (!isBuilderWord(builder) || next > end) break;
      const contributor = contributorOf(builder);
      if (contributor < CONTRIBUTORS) {
        const bit = 1 << contributor;
        if ((this.present & bit) !== 0) break;
        this.#order[countBits(this.present)] = contributor;
        this.present |= bit;
        if (errorCodeOf(builder) !== 0) this.failed |= bit;
        if (contributor < TOWERS && isEmptyTower(words, at, end)) this.empty |= bit;
        this.#differences |= words[at + 1]! ^ words[start + 1]!;
        this.starts[contributor] = at;
        this.ends[contributor] = next;
      } else this.#hasStrangers = true;
      this.complete = isLast(builder);
      const towersMayFollow = !this.complete && this.present === 1 << GEM_ID;
      at = towersMayFollow ? this.#locateTowers(words, next, end, words[start + 1]! | 0) : next;
    }
    this.end = at;
    return this.complete;
  }

  /**
   * Indexes an event and checks it, as {@link findFault} does, in one walk.
   *
   * @returns The first fault as a phrase for a message, or `undefined` if there is none.
   */
  check(words: Uint32Array, start = 0, end = words.length): string | undefined {
    const isClear = this.screen(words, start, Math.min(end, words.length));
    return isClear ? undefined : this.#findFirstFault(words, start);
  }

  /**
   * The quick part of {@link EventDirectory.check}.
   *
   * @returns True if the event has no fault. False means that it may have one.
   */
  screen(words: Uint32Array, start = 0, end = words.length): boolean {
    const complete = this.locate(words, start, end);
    return this.#measureBodies(words) && complete && sequenceOf(this.#differences) === 0;
  }

  /** Whether the contributor is present and free of an error code. */
  has(contributor: number): boolean {
    return (((this.present & ~this.failed) >>> contributor) & 1) === 1;
  }

  /**
   * Writes what was found of an event that has no fault into at most {@link OUTLINE_WORDS} words, for an
   * {@link EventOutline}. One with a contributor that is not the instrument's gets an outline of nothing.
   */
  saveOutline(target: Uint32Array, at: number): void {
    const count = this.#hasStrangers ? 0 : countBits(this.present);
    const measured = this.present & ~this.failed & ~this.empty & ALL_TOWERS;
    const first = openOutline(target, at, count, measured, this.empty);
    const start = this.starts[this.#order[0]!]!;
    for (let place = 0; place < count; place++) {
      const contributor = this.#order[place]!;
      const wordsToEnd = (this.ends[contributor]! - start) | 0;
      target[first + place] = outlineEntry(contributor, this.strips[contributor]!, wordsToEnd);
    }
  }

  /**
   * Takes towers for as long as they come in order with their usual builder words, which makes for
   * half the work. Which of them are empty is too random for a branch.
   *
   * @returns The index after them.
   */
  #locateTowers(words: Uint32Array, at: number, end: number, summary: number): number {
    let tower = 0;
    let empty = 0;
    let differences = 0;
    for (; tower < TOWERS; tower = (tower + 1) | 0) {
      const builder = words[at]! | 0;
      const next = (at + lengthOf(builder)) | 0;
      const unlikeEmpty = builder ^ emptyBuilderOf(tower);
      if (unlikeEmpty >>> 8 !== 0 || next === at || next >= end) break;
      empty |= (Math.clz32(unlikeEmpty | contentOf(words, at)) >> 5) << tower;
      differences |= words[at + 1]! ^ summary;
      this.starts[tower] = at;
      this.ends[tower] = at = next;
      this.#order[tower + 1] = tower;
    }
    this.present |= (1 << tower) - 1;
    this.empty = empty;
    this.#differences |= differences;
    return at;
  }

  /** Measures the towers, and tells whether every body is sound. */
  #measureBodies(words: Uint32Array): boolean {
    const { starts, ends, strips } = this;
    const readable = this.present & ~this.failed & ~this.empty;
    for (let left = readable & ALL_TOWERS; left !== 0; left &= left - 1) {
      const tower = lowestBit(left);
      if ((strips[tower] = measureTower(words, starts[tower]!, ends[tower]!)) < 0) return false;
    }
    if (readable & (1 << GEM_ID) && ends[GEM_ID]! - starts[GEM_ID]! < GEM_WORDS) return false;
    return (
      (readable & (1 << ACD_ID)) === 0 || checkAcd(words, starts[ACD_ID]!, ends[ACD_ID]!) === 0
    );
  }

  /** The slow way, in the order of the contributions, for the rare event that is in doubt. */
  #findFirstFault(words: Uint32Array, start: number): string | undefined {
    const { starts, ends } = this;
    const readable = [...starts.keys()].filter((contributor) => this.has(contributor));
    let sequence: number | undefined;
    for (const contributor of readable.sort((one, other) => starts[one]! - starts[other]!)) {
      const summary = words[starts[contributor]! + 1]!;
      if ((summary & SUMMARY.triggerParityError) === 0) {
        const own = sequenceOf(summary);
        sequence ??= own;
        if (own !== sequence)
          return `its contributions have sequence numbers ${own} and ${sequence}`;
      }
      const fault = findBodyFault(contributor, words, starts[contributor]!, ends[contributor]!);
      if (fault !== undefined) return `${contributorName(contributor)} ${fault}`;
    }
    if (this.complete) return undefined;
    return `its chain of contributions breaks or repeats after ${4 * (this.end - start)} bytes`;
  }
}
