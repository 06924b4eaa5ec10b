import { calorimeterLength, logCount } from './calorimeter.js';
import { DIAGNOSTIC_WORDS } from './diagnostic.js';
import { builderWord, contributorOf, HEADER_WORDS, SUMMARY, TOWERS } from './layout.js';
import { countLayerEnds, countStrips, trackerBytes } from './tracker.js';

/**
 * The length in words of a tower's contribution that has no hits.
 *
 * @group Bits and words
 */
export const EMPTY_TOWER_WORDS: number = 8;

const UNUSUAL = SUMMARY.diagnosticBlock | SUMMARY.errorBlock | SUMMARY.triggerParityError;
/** By contributor id, the usual builder word of an empty tower. No word matches the other entries. */
const EMPTY_BUILDERS = new Int32Array(64).map((_, contributor) =>
  contributor < TOWERS ? builderWord(contributor, EMPTY_TOWER_WORDS, false) : 0,
);

/**
 * A shortcut for the commonest contribution: whether the one at `at` is a tower with no hits, no
 * optional block and no error, and another follows it before `end`. False proves nothing.
 *
 * @group Walking an event
 */
export function isEmptyTower(words: Uint32Array, at: number, end: number): boolean {
  const isUsual = words[at] === emptyBuilderOf(contributorOf(words[at]!)) >>> 0;
  return isUsual && at + EMPTY_TOWER_WORDS < end && contentOf(words, at) === 0;
}

export function emptyBuilderOf(contributor: number): number {
  return EMPTY_BUILDERS[contributor]!;
}

/** 0 if the tower at `at` has no hits, no optional block and no parity error. */
export function contentOf(words: Uint32Array, at: number): number {
  const accepts = words[at + 3]! | words[at + 4]! | words[at + 5]!;
  return (words[at + 1]! & UNUSUAL) | words[at + 2]! | accepts;
}

/**
 * Where the blocks of a tower's contribution lie. None has a length, so each is found by measuring
 * the one before. Make one and reuse it: it allocates nothing.
 *
 * @group Walking an event
 */
export class TowerBlocks {
  /** Whether each log is read four times. */
  fourRange = false;
  /** The index of the calorimeter block. */
  calorimeter = 0;
  /** The index of the tracker block. */
  tracker = 0;
  /** The index of the diagnostic block, or -1. */
  diagnostic = -1;
  /** The index of the error block, or -1. It is opaque, and runs to the end of the contribution. */
  error = -1;
  /** The index of the padding after the last block. */
  padding = 0;
  /** Logs with hits. */
  logs = 0;
  /** Layer ends with hits. */
  layerEnds = 0;
  /** Strips with hits. */
  strips = 0;

  /**
   * Measures the contribution from its builder word at `start` to `end`.
   *
   * @param strips - The count of its strips, if an {@link EventOutline} has it; or else a negative number.
   * @returns False if its blocks do not fit in it. The other members then mean nothing.
   */
  locate(words: Uint32Array, start: number, end: number, strips = -1): boolean {
    const summary = words[start + 1]! | 0;
    const counts = words[start + HEADER_WORDS]! | 0;
    this.fourRange = (summary & SUMMARY.fourRange) !== 0;
    this.calorimeter = start + HEADER_WORDS;
    this.logs = logCount(counts);
    const tracker = (this.tracker = this.calorimeter + calorimeterLength(counts, this.fourRange));
    if (tracker + 3 > end) return false;
    this.layerEnds = countLayerEnds(words, tracker);
    this.strips = strips >= 0 ? strips : countStrips(words, tracker, this.layerEnds, end);
    if (this.strips < 0) return false;

    let at = tracker + ((trackerBytes(this.layerEnds, this.strips) + 3) >> 2);
    this.diagnostic = summary & SUMMARY.diagnosticBlock ? at : -1;
    if (this.diagnostic >= 0) at += DIAGNOSTIC_WORDS;
    this.error = summary & SUMMARY.errorBlock ? at : -1;
    this.padding = this.error < 0 ? at : end;
    return this.error < 0 ? at <= end : at < end;
  }
}
