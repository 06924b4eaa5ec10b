import { calorimeterLength, logCount } from './calorimeter.js';
import { DIAGNOSTIC_WORDS } from './diagnostic.js';
import { HEADER_WORDS, SUMMARY } from './layout.js';
import { countLayerEnds, countStrips, trackerBytes } from './tracker.js';

const EMPTY_TOWER_WORDS = 8;

/** Whether a tower's contribution has no hits and no optional block, as most have. */
export function isEmptyTower(words: Uint32Array, start: number, end: number): boolean {
  if (end - start !== EMPTY_TOWER_WORDS) return false;
  const optional = words[start + 1]! & (SUMMARY.diagnosticBlock | SUMMARY.errorBlock);
  const accepts = words[start + 3]! | words[start + 4]! | words[start + 5]!;
  return (optional | words[start + 2]! | accepts) === 0;
}

/**
 * Where the blocks of a tower's contribution lie. None has a length, so each is found by measuring
 * the one before. Make one and reuse it: it allocates nothing.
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
   * @returns False if its blocks do not fit in it. The other members then mean nothing.
   */
  locate(words: Uint32Array, start: number, end: number): boolean {
    const summary = words[start + 1]! | 0;
    const counts = words[start + HEADER_WORDS]! | 0;
    this.fourRange = (summary & SUMMARY.fourRange) !== 0;
    this.calorimeter = start + HEADER_WORDS;
    this.logs = logCount(counts);
    const tracker = (this.tracker = this.calorimeter + calorimeterLength(counts, this.fourRange));
    if (tracker + 3 > end) return false;
    this.layerEnds = countLayerEnds(words, tracker);
    this.strips = countStrips(words, tracker, this.layerEnds, end);
    if (this.strips < 0) return false;

    let at = tracker + ((trackerBytes(this.layerEnds, this.strips) + 3) >> 2);
    this.diagnostic = summary & SUMMARY.diagnosticBlock ? at : -1;
    if (this.diagnostic >= 0) at += DIAGNOSTIC_WORDS;
    this.error = summary & SUMMARY.errorBlock ? at : -1;
    this.padding = this.error < 0 ? at : end;
    return this.error < 0 ? at <= end : at < end;
  }
}
