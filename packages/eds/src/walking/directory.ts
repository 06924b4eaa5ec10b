import * as pbs from '@glast/pbs';
import * as gem from '../format/gem.js';
import * as layout from '../format/layout.js';
import * as tower from '../format/tower.js';
import * as bodies from './body-faults.js';

// Bound here for speed: see body-faults.ts.
const { lowestBit } = pbs;
const { GEM_WORDS } = gem;
const { ACD_ID, CONTRIBUTORS, SUMMARY, TOWERS } = layout;
const { contributorName, contributorOf, errorCodeOf, isBuilderWord, isLast } = layout;
const { lengthOf, sequenceOf } = layout;
const { EMPTY_TOWER_WORDS, isEmptyTower } = tower;
const { findAcdFault, measureTower } = bodies;

const ALL_TOWERS = (1 << TOWERS) - 1;

/**
 * The most words that {@link EventDirectory.saveTowers} writes.
 *
 * @group Walking an event
 */
export const TOWER_SURVEY_WORDS: number = 1 + TOWERS;

/**
 * What is slow to find out about the towers of a sound event.
 *
 * @group Walking an event
 */
export interface TowerSurvey {
  /** The towers for which {@link isEmptyTower} holds: bit n is tower n. */
  readonly empty: number;
  /** By tower, the count of its strips. Stale for one that is absent, failed or empty. */
  readonly strips: Int32Array;
}

/**
 * Where each contribution of an event lies, so that all who read the event need walk it only once.
 * Make one and reuse it: it allocates nothing. In its masks, bit n is contributor n.
 *
 * @group Walking an event
 */
export class EventDirectory implements TowerSurvey {
  /** By contributor id, the index of the builder word. Stale unless the contributor is present. */
  readonly starts: Int32Array = new Int32Array(CONTRIBUTORS);
  /** By contributor id, the index after the contribution. Stale unless it is present. */
  readonly ends: Int32Array = new Int32Array(CONTRIBUTORS);
  /** By tower, the count of its strips, once {@link EventDirectory.check} has found no fault. */
  readonly strips: Int32Array = new Int32Array(TOWERS);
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

  #fault: string | undefined;
  /** The sequence number that the contributions so far agree on, or -1. */
  #sequence = -1;

  /**
   * Indexes an event without looking into its blocks. Contributors that are not the instrument's
   * are passed over.
   *
   * @returns False if the chain breaks or a contributor comes twice. Those before are indexed.
   */
  locate(words: Uint32Array, start = 0, end = words.length): boolean {
    this.#walk(words, start, end, false);
    return this.complete;
  }

  /**
   * Indexes an event and checks it, as {@link findFault} does, in one walk.
   *
   * @returns The first fault as a phrase for a message, or `undefined` if there is none.
   */
  check(words: Uint32Array, start = 0, end = words.length): string | undefined {
    this.#fault = undefined;
    this.#sequence = -1;
    this.#walk(words, start, Math.min(end, words.length), true);
    if (this.complete || this.#fault !== undefined) return this.#fault;
    return `its chain of contributions breaks or repeats after ${4 * (this.end - start)} bytes`;
  }

  /** Whether the contributor is present and free of an error code. */
  has(contributor: number): boolean {
    return (((this.present & ~this.failed) >>> contributor) & 1) === 1;
  }

  /** Copies the {@link TowerSurvey} into at most {@link TOWER_SURVEY_WORDS} words, for another thread. */
  saveTowers(target: Uint32Array, at: number): void {
    const busy = this.present & ~this.failed & ~this.empty & ALL_TOWERS;
    target[at] = (busy << TOWERS) | this.empty;
    for (let left = busy; left !== 0; left &= left - 1) {
      target[++at] = this.strips[lowestBit(left)]!;
    }
  }

  /** Takes over what {@link EventDirectory.saveTowers} wrote. The other members stay as they are. */
  restoreTowers(source: Uint32Array, at: number): TowerSurvey {
    const masks = source[at]! | 0;
    this.empty = masks & ALL_TOWERS;
    for (let left = masks >>> TOWERS; left !== 0; left &= left - 1) {
      this.strips[lowestBit(left)] = source[++at]!;
    }
    return this;
  }

  #walk(words: Uint32Array, start: number, end: number, checking: boolean): void {
    const { starts, ends } = this;
    let present = 0;
    let failed = 0;
    let empty = 0;
    let at = start | 0;
    let complete = false;
    while (at < end && !complete) {
      const builder = words[at]! | 0;
      const contributor = contributorOf(builder);
      const bit = contributor < CONTRIBUTORS ? 1 << contributor : 0;
      if ((present & bit) !== 0) break;
      let next = (at + EMPTY_TOWER_WORDS) | 0;
      if (isEmptyTower(words, at, end)) {
        empty |= bit;
        const summary = words[(at + 1) | 0]! | 0;
        if (checking && sequenceOf(summary) !== this.#sequence) this.#checkSequence(summary);
      } else {
        next = at + lengthOf(builder);
        if (!isBuilderWord(builder) || next > end) break;
        if (errorCodeOf(builder) !== 0) failed |= bit;
        else if (checking && bit !== 0) this.#checkContribution(contributor, words, at, next);
        complete = isLast(builder);
      }
      if (bit !== 0) {
        present |= bit;
        starts[contributor] = at;
        ends[contributor] = next;
      }
      at = next;
    }
    this.present = present;
    this.failed = failed;
    this.empty = empty;
    this.end = at;
    this.complete = complete;
  }

  #checkSequence(summary: number): void {
    const own = sequenceOf(summary);
    const agreed = this.#sequence;
    if (own === agreed || (summary & SUMMARY.triggerParityError) !== 0) return;
    if (agreed < 0) this.#sequence = own;
    else this.#fault ??= `its contributions have sequence numbers ${own} and ${agreed}`;
  }

  #checkContribution(contributor: number, words: Uint32Array, start: number, end: number): void {
    this.#checkSequence(words[start + 1]! | 0);
    let fault: string | undefined;
    if (contributor < TOWERS) {
      const strips = measureTower(words, start, end);
      if (typeof strips === 'number') this.strips[contributor] = strips;
      else fault = strips;
    } else if (contributor === ACD_ID) fault = findAcdFault(words, start, end);
    else if (end - start < GEM_WORDS) fault = 'is too short';
    if (fault !== undefined) this.#fault ??= `${contributorName(contributor)} ${fault}`;
  }
}
