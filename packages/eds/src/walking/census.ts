import { AcdCursor } from '../format/acd.js';
import { countBits } from '../format/bits.js';
import { EventDirectory } from './directory.js';
import { CONDITION, conditionsOf } from '../format/gem.js';
import {
  ACD_ID,
  CONTRIBUTORS,
  eventSummary,
  GEM_ID,
  sequenceOf,
  SUMMARY,
  TOWERS,
} from '../format/layout.js';
import { isEmptyTower, TowerBlocks } from '../format/tower.js';

/**
 * What a set of events holds.
 *
 * @group Decoding
 */
export interface EventTotals {
  /** Events counted. */
  events: number;
  /** The bytes of their contributions. */
  eventBytes: number;
  /** The sequence number of the first, or `null` if there is none. */
  firstSequence: number | null;
  /** That of the last. */
  lastSequence: number | null;
  /** Events with four-range readout. */
  fourRange: number;
  /** Calorimeter logs. */
  logs: number;
  /** Tracker layer ends. */
  layerEnds: number;
  /** Tracker strips. */
  strips: number;
  /** ACD pulse heights. */
  pulseHeights: number;
  /** Diagnostic blocks. */
  diagnosticBlocks: number;
  /** Error blocks. */
  errorBlocks: number;
  /** Contributions that are absent. */
  absent: number;
  /** Contributions with an error code. */
  failed: number;
  /** Events with each trigger condition. */
  conditions: Record<keyof typeof CONDITION, number>;
}

/**
 * Counts what events hold without unpacking them, allocating nothing.
 *
 * @group Decoding
 */
export class EventCensus {
  readonly #directory = new EventDirectory();
  readonly #blocks = new TowerBlocks();
  readonly #cables = new AcdCursor();
  readonly #byConditions = new Float64Array(256);
  readonly #totals: Omit<EventTotals, 'conditions'> = {
    events: 0,
    eventBytes: 0,
    firstSequence: null,
    lastSequence: null,
    fourRange: 0,
    logs: 0,
    layerEnds: 0,
    strips: 0,
    pulseHeights: 0,
    diagnosticBlocks: 0,
    errorBlocks: 0,
    absent: 0,
    failed: 0,
  };

  /** Counts an event. Parts of it that are malformed add nothing. */
  add(words: Uint32Array, start = 0, end = words.length): void {
    const directory = this.#directory;
    const totals = this.#totals;
    const { starts, ends } = directory;
    directory.locate(words, start, end);
    const summary = eventSummary(words, start, end);
    totals.events++;
    totals.eventBytes += 4 * (directory.end - start);
    totals.lastSequence = sequenceOf(summary);
    totals.firstSequence ??= totals.lastSequence;
    if (summary & SUMMARY.fourRange) totals.fourRange++;
    totals.absent += CONTRIBUTORS - countBits(directory.present);
    totals.failed += countBits(directory.failed);
    if (directory.has(GEM_ID)) this.#byConditions[conditionsOf(words, starts[GEM_ID]!)]!++;

    const blocks = this.#blocks;
    for (let tower = 0; tower < TOWERS; tower++) {
      if (!directory.has(tower) || isEmptyTower(words, starts[tower]!, end)) continue;
      if (!blocks.locate(words, starts[tower]!, ends[tower]!)) continue;
      totals.logs += blocks.logs;
      totals.layerEnds += blocks.layerEnds;
      totals.strips += blocks.strips;
      if (blocks.diagnostic >= 0) totals.diagnosticBlocks++;
      if (blocks.error >= 0) totals.errorBlocks++;
    }
    if (!directory.has(ACD_ID)) return;
    this.#cables.reset(words, starts[ACD_ID]!, ends[ACD_ID]!);
    while (this.#cables.next()) totals.pulseHeights += this.#cables.pulseCount;
  }

  /** The totals so far, as a new object. */
  totals(): EventTotals {
    const eventsWith = (bit: number): number =>
      this.#byConditions.reduce((sum, events, bits) => (bits & bit ? sum + events : sum), 0);
    const entries = Object.entries(CONDITION).map(([name, bit]) => [name, eventsWith(bit)]);
    return {
      ...this.#totals,
      conditions: Object.fromEntries(entries) as EventTotals['conditions'],
    };
  }
}
