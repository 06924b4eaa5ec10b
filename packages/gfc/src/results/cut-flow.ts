import { lowestBit } from '@glast/pbs';
import { highestBit } from '../bits.js';
import { type Decision, FILTER_STATES, type FilterState } from './decision.js';
import { MASKS, STATUS, VETO_BITS } from './status.js';
import { isNonPhysics, VETOES, type VetoName } from './vetoes.js';

// Nearly all events are in one of these, which spares a search.
const PASSED = FILTER_STATES.indexOf('passed');
const VETOED = FILTER_STATES.indexOf('vetoed');

/**
 * The counts of a {@link CutFlow}, as plain data. Every one of them adds up across runs.
 *
 * @group Results
 */
export interface CutFlowTotals {
  /** The events seen. */
  readonly events: number;
  /** The events kept: those passed and those leaked. */
  readonly kept: number;
  /** The events in each state. */
  readonly states: Readonly<Record<FilterState, number>>;
  /**
   * The events that each cut lost, in the order of the cuts. They sum to `states.vetoed`.
   * `NON_PHYSICS` is there only if it lost any.
   */
  readonly vetoes: Readonly<Record<VetoName, number> & Partial<Record<'NON_PHYSICS', number>>>;
  /** The events that have each veto's bit set, whether or not it rejected them. */
  readonly flagged: Readonly<Record<VetoName, number>>;
  /** The events with `HI_ENERGY` set. */
  readonly highEnergy: number;
  /** The events whose energy was computed and is above zero. */
  readonly positiveEnergies: number;
  /** The events whose energy was computed and is below zero. */
  readonly negativeEnergies: number;
}

/**
 * What a {@link CutFlow} needs to know of an event. A {@link FilterResult} will do.
 *
 * @group Results
 */
export interface CountedEvent extends Pick<Decision, 'state'> {
  /** The status word. */
  readonly status: number;
  /** The mask that it was analysed under. Default: every veto. */
  readonly mask?: number;
  /** The energy in LEU, if it was computed. */
  readonly energy: number | undefined;
}

/**
 * Tallies where events were lost.
 *
 * @group Results
 */
export class CutFlow {
  readonly #states = new Float64Array(FILTER_STATES.length);
  // Both are indexed by status bit.
  readonly #rejected = new Float64Array(32);
  readonly #flagged = new Float64Array(32);
  #nonPhysics = 0;
  #highEnergy = 0;
  #positiveEnergies = 0;
  #negativeEnergies = 0;

  /** Counts one event. Allocates nothing, and keeps no reference to `event`. */
  add(event: CountedEvent): void {
    this.addMany(event, 1);
  }

  /** Counts so many events that are all like this one. */
  addMany(event: CountedEvent, times: number): void {
    const { state, energy = 0, mask = MASKS.default } = event;
    const status = event.status | 0;
    if (state === 'passed') this.#states[PASSED]! += times;
    else if (state !== 'vetoed') this.#states[FILTER_STATES.indexOf(state)]! += times;
    else {
      this.#states[VETOED]! += times;
      if (isNonPhysics(status)) this.#nonPhysics += times;
      else this.#rejected[highestBit(status & mask & VETO_BITS)]! += times;
    }
    for (let bits = status & VETO_BITS; bits !== 0; bits &= bits - 1) {
      this.#flagged[lowestBit(bits)]! += times;
    }
    this.#highEnergy += times * Number((status & STATUS.HI_ENERGY) !== 0);
    this.#positiveEnergies += times * Number(energy > 0);
    this.#negativeEnergies += times * Number(energy < 0);
  }

  /** Adds the counts of another thread, file or run. */
  merge(totals: CutFlowTotals): this {
    FILTER_STATES.forEach((state, index) => (this.#states[index]! += totals.states[state]));
    for (const { name, bit } of VETOES) {
      this.#rejected[bit]! += totals.vetoes[name];
      this.#flagged[bit]! += totals.flagged[name];
    }
    this.#nonPhysics += totals.vetoes.NON_PHYSICS ?? 0;
    this.#highEnergy += totals.highEnergy;
    this.#positiveEnergies += totals.positiveEnergies;
    this.#negativeEnergies += totals.negativeEnergies;
    return this;
  }

  /** The counts so far. */
  totals(): CutFlowTotals {
    const states = Object.fromEntries(
      FILTER_STATES.map((state, index) => [state, this.#states[index]]),
    ) as Record<FilterState, number>;
    return {
      events: this.#states.reduce((sum, count) => sum + count),
      kept: states.passed + states.leaked,
      states,
      vetoes: {
        ...(this.#nonPhysics > 0 && { NON_PHYSICS: this.#nonPhysics }),
        ...byVeto(this.#rejected),
      },
      flagged: byVeto(this.#flagged),
      highEnergy: this.#highEnergy,
      positiveEnergies: this.#positiveEnergies,
      negativeEnergies: this.#negativeEnergies,
    };
  }
}

/**
 * Noise makes a few energies negative. When over a third are, the calibration's pedestals are too high
 * for these events, and the cuts are unreliable.
 *
 * @group Results
 */
export function pedestalsLookWrong({ negativeEnergies, positiveEnergies }: CutFlowTotals): boolean {
  return 2 * negativeEnergies > positiveEnergies;
}

function byVeto(counts: Float64Array): Record<VetoName, number> {
  const entries = VETOES.map(({ name, bit }) => [name, counts[bit]]);
  return Object.fromEntries(entries) as Record<VetoName, number>;
}
