import type { Projection } from '@glast/efc';
import type { Decision } from './decision.js';
import type { RejectionName, Veto } from './vetoes.js';

/**
 * What the filter found in one event, as plain values.
 *
 * @group Results
 */
export interface ResultSnapshot extends Decision {
  /** The status word, unsigned: see {@link STATUS}. A prescaler never changes it. */
  readonly status: number;
  /** The mask that the event was analysed under. */
  readonly mask: number;
  /** The cut that rejected the event, also when a prescaler then leaked it. */
  readonly veto: Veto | undefined;
  /** That cut's name, or `NON_PHYSICS`, which is no veto and has no status bit. */
  readonly rejectedBy: RejectionName | undefined;
  /** The calorimeter's energy in LEU, or `undefined` if the analysis ended before it was needed. */
  readonly energy: number | undefined;
  /** The same in MeV. */
  readonly energyMeV: number | undefined;
  /** The stages that the event got through: see {@link STAGE}. */
  readonly stages: number;
  /**
   * The towers that were candidates for a track, a bit each: in the high half those with three
   * adjacent layers hit in both views, in the low half those with only two. 0 before stage `TKR`.
   *
   * @remarks C: `nominateTowers`
   */
  readonly nominatedTowers: number;
  /** How many projections were found before the analysis ended. */
  readonly projectionCount: number;
  /** A sentence on why the event was kept or lost. */
  readonly reason: string;
}

/**
 * All that the filter found in one event, as plain values that are yours to keep.
 *
 * @group Results
 */
export interface GammaJudgement extends ResultSnapshot {
  /** The projections, in the order found. */
  readonly projections: readonly Projection[];
}

/**
 * What the filter found in the latest event. The object is reused, so take what you keep before the
 * next. Only `reason`, `projections()` and `toJSON()` allocate.
 *
 * @remarks C: `GFC_result`
 * @group Results
 */
export interface FilterResult extends ResultSnapshot {
  /** A copy that outlasts the next event. */
  toJSON(): ResultSnapshot;

  /**
   * The projections in the order found, as new objects.
   *
   * @remarks C: `TFC_prjs`
   */
  projections(): Projection[];

  /**
   * The second result word: the energy clamped to 24 signed bits, the stages above it, and on top
   * whether the event came in several packets, which only its reader knows.
   *
   * @remarks C: `constrainEnergy`
   */
  energyWord(severalPackets?: boolean): number;
}
