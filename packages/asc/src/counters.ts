import { ACD_BOARDS, ACD_ELEMENTS } from '@glast/eds';
import {
  COUNTERS,
  HEAVY_ION_BINS,
  HEAVY_ION_PAIRS,
  HEAVY_ION_START,
  INDEXES,
  PART_STATES,
  type PartState,
  PATTERN_START,
  PATTERNS,
  SIGNAL,
  SUMMARY_START,
} from './layout.js';

/**
 * How many events had each signal of one tile, ribbon or unconnected input.
 *
 * @group Counting
 */
export interface TileCounts {
  /** Face, row and column for a tile; 500-503 and 600-603 for ribbons; NA0-NA10 for the rest. */
  readonly name: string;
  /** What is behind the input. */
  readonly kind: 'tile' | 'ribbon' | 'unconnected';
  /** The index of its histogram. */
  readonly index: number;
  /** Any signal at all. */
  readonly singles: number;
  /** The trigger saw it. */
  readonly veto: number;
  /** Phototube A over the veto threshold. */
  readonly hitA: number;
  /** Phototube B over the veto threshold. */
  readonly hitB: number;
  /** Both at once. */
  readonly hitBoth: number;
  /** Phototube A over the readout threshold. */
  readonly acceptA: number;
  /** Phototube B over the readout threshold. */
  readonly acceptB: number;
  /** Both at once. */
  readonly acceptBoth: number;
}

/**
 * How many events had a heavy-ion signal from a pair of boards. Only events with a good GEM count.
 *
 * @group Counting
 */
export interface HeavyIonCounts {
  /** The names of boards A and B. */
  readonly boards: readonly [string, string];
  /** Neither signalled. */
  readonly neither: number;
  /** A did, and B did not. */
  readonly onlyA: number;
  /** B did, and A did not. */
  readonly onlyB: number;
  /** Both did. */
  readonly both: number;
}

/**
 * How many events had their GEM's part, and their ACD's, in each state.
 *
 * @group Counting
 */
export interface Health {
  /** The trigger's part. */
  readonly gem: Readonly<Record<PartState, number>>;
  /** The ACD's part. */
  readonly acd: Readonly<Record<PartState, number>>;
}

/**
 * The counters as plain data.
 *
 * @group Counting
 */
export interface CounterReport {
  /** The events counted. */
  readonly events: number;
  /** The state of their parts. */
  readonly health: Health;
  /** The six pairs of boards. */
  readonly heavyIons: readonly HeavyIonCounts[];
  /** The 108 inputs. */
  readonly tiles: readonly TileCounts[];
}

const STATES = PART_STATES.length;

/**
 * The ACD's counters over some events. Sets from other files or threads add up, and do not overflow.
 *
 * @remarks C: `ASC_counters`
 * @group Counting
 */
export class AcdCounters {
  /** The summary, heavy-ion and tile blocks, one after another. Send this between threads. */
  readonly values: Float64Array;

  /** Starts from zero, or from the {@link AcdCounters.values} of another set. */
  constructor(values: Float64Array = new Float64Array(COUNTERS)) {
    if (values.length !== COUNTERS) {
      throw new RangeError(`expected ${COUNTERS} counters, got ${values.length}`);
    }
    this.values = values;
  }

  /** Adds another set to this one. */
  add(other: AcdCounters): this {
    for (let at = 0; at < COUNTERS; at++) this.values[at]! += other.values[at]!;
    return this;
  }

  /** The events counted. */
  get events(): number {
    return this.values.subarray(SUMMARY_START, HEAVY_ION_START).reduce((sum, count) => sum + count);
  }

  /** The events whose ACD's part and GEM's part were in these states. */
  eventsWith(acd: PartState, gem: PartState): number {
    return this.values[
      SUMMARY_START + STATES * PART_STATES.indexOf(acd) + PART_STATES.indexOf(gem)
    ]!;
  }

  /** The histogram of one tile: bin n counts the events in which its {@link SIGNAL} bits were n. */
  histogram(index: number): Float64Array {
    if (!(Number.isInteger(index) && index >= 0 && index < INDEXES)) {
      throw new RangeError(`expected an index from 0 to ${INDEXES - 1}, got ${index}`);
    }
    const start = PATTERN_START + index * PATTERNS;
    return this.values.subarray(start, start + PATTERNS);
  }

  /** The events in which a tile had all of these {@link SIGNAL} bits, whatever else it had. */
  coincidences(index: number, signals: number): number {
    const histogram = this.histogram(index);
    let sum = 0;
    for (let pattern = 0; pattern < PATTERNS; pattern++) {
      if ((pattern & signals) === signals) sum += histogram[pattern]!;
    }
    return sum;
  }

  /** Singles and coincidences of the 89 tiles, 8 ribbons and 11 unconnected inputs, in register order. */
  tiles(): TileCounts[] {
    return ACD_ELEMENTS.map(({ name, kind, gemIndex: index }) => {
      const count = (signals: number): number => this.coincidences(index, signals);
      return {
        name,
        kind,
        index,
        singles: count(0) - this.histogram(index)[0]!,
        veto: count(SIGNAL.veto),
        hitA: count(SIGNAL.hitA),
        hitB: count(SIGNAL.hitB),
        hitBoth: count(SIGNAL.hitA | SIGNAL.hitB),
        acceptA: count(SIGNAL.acceptA),
        acceptB: count(SIGNAL.acceptB),
        acceptBoth: count(SIGNAL.acceptA | SIGNAL.acceptB),
      };
    });
  }

  /** The heavy-ion (CNO) signals of each pair of boards. */
  heavyIons(): HeavyIonCounts[] {
    return Array.from({ length: HEAVY_ION_PAIRS }, (_, pair) => {
      const bin = (signals: number): number =>
        this.values[HEAVY_ION_START + pair * HEAVY_ION_BINS + signals]!;
      const boards = [ACD_BOARDS[2 * pair]!, ACD_BOARDS[2 * pair + 1]!] as const;
      return { boards, neither: bin(0), onlyA: bin(1), onlyB: bin(2), both: bin(3) };
    });
  }

  /** How many events had each part good, in error or missing. */
  health(): Health {
    const gem = { good: 0, error: 0, missing: 0 };
    const acd = { ...gem };
    for (const acdState of PART_STATES) {
      for (const gemState of PART_STATES) {
        acd[acdState] += this.eventsWith(acdState, gemState);
        gem[gemState] += this.eventsWith(acdState, gemState);
      }
    }
    return { gem, acd };
  }

  /** All of the above as plain data. */
  toJSON(): CounterReport {
    const { events } = this;
    return { events, health: this.health(), heavyIons: this.heavyIons(), tiles: this.tiles() };
  }
}
