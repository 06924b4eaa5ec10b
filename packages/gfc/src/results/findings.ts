import type { Projection } from '@glast/efc';
import { CONFIGS, type FilterConfig } from '../settings/config.js';
import { type Decision, type FilterState, IGNORED, type PrescalerName } from './decision.js';
import { explain } from './explain.js';
import { ProjectionList } from '../tracks/records.js';
import { describeProjections } from '../tracks/projections.js';
import type { FilterResult, ResultSnapshot } from './result.js';
import { LEU_PER_MEV } from '../settings/units.js';
import { decidingVeto, isNonPhysics, type RejectionName, type Veto } from './vetoes.js';

const ENERGY_FIELD_LIMIT = 2 ** 23;

/** The writable side of a result. */
export class Findings implements FilterResult {
  readonly #list = new ProjectionList();
  #config: FilterConfig = CONFIGS.default;
  decision: Decision = IGNORED;
  /** Kept signed, because an engine boxes an integer that does not fit 32 signed bits. */
  signedStatus = 0;
  mask = 0;
  energy: number | undefined = undefined;
  stages = 0;
  signedNominations = 0;

  get config(): FilterConfig {
    return this.#config;
  }

  reset(config: FilterConfig, mask: number): this {
    this.#config = config;
    this.mask = mask;
    this.decision = IGNORED;
    this.energy = undefined;
    this.signedStatus = this.stages = this.signedNominations = this.#list.count = 0;
    return this;
  }

  get list(): ProjectionList {
    return this.#list;
  }

  get status(): number {
    return this.signedStatus >>> 0;
  }

  get nominatedTowers(): number {
    return this.signedNominations >>> 0;
  }

  get kept(): boolean {
    return this.decision.kept;
  }

  get state(): FilterState {
    return this.decision.state;
  }

  get prescaler(): PrescalerName | undefined {
    return this.decision.prescaler;
  }

  get veto(): Veto | undefined {
    return decidingVeto(this.signedStatus, this.mask);
  }

  get rejectedBy(): RejectionName | undefined {
    return isNonPhysics(this.signedStatus) ? 'NON_PHYSICS' : this.veto?.name;
  }

  get energyMeV(): number | undefined {
    return this.energy === undefined ? undefined : this.energy / LEU_PER_MEV;
  }

  get projectionCount(): number {
    return this.#list.count;
  }

  get reason(): string {
    return explain(this, this.#config);
  }

  projections(): Projection[] {
    return describeProjections(this.#list);
  }

  toJSON(): ResultSnapshot {
    const { kept, state, prescaler, status, mask, veto, rejectedBy, energy, energyMeV } = this;
    const { stages, nominatedTowers, projectionCount, reason } = this;
    const decided = { kept, state, prescaler, reason, status, mask, veto, rejectedBy, stages };
    return { ...decided, energy, energyMeV, nominatedTowers, projectionCount };
  }

  energyWord(severalPackets = false): number {
    const clamped = Math.max(
      -ENERGY_FIELD_LIMIT,
      Math.min(this.energy ?? 0, ENERGY_FIELD_LIMIT - 1),
    );
    return ((Number(severalPackets) << 31) | this.stages | (clamped & 0xff_ffff)) >>> 0;
  }
}
