import { HANDLER_IDS, type HandlerInfo, type HandlerResult } from '@glast/efc';

/**
 * The gamma filter as the ground knows it. Its summary is the status word and the energy word.
 *
 * @group In a plan
 */
export const GAMMA_HANDLER: HandlerInfo = {
  id: HANDLER_IDS.gamma,
  configuration: 0,
  summaryWords: 2,
};

/**
 * What the gamma filter found in an event, as the ground gets it.
 *
 * @group In a plan
 */
export interface GammaSummary {
  /** The status word. */
  readonly status: number;
  /** The stages that the event got through. */
  readonly stages: number;
  /** The energy in LEU, clamped to 24 signed bits; `undefined` if it was not computed. */
  readonly energy: number | undefined;
}

const STAGE_BITS = 0x7f00_0000;

/**
 * Unpacks the gamma filter's summary from an event's results, if it gave one.
 *
 * @group In a plan
 */
export function gammaSummary(results: readonly HandlerResult[]): GammaSummary | undefined {
  const [status, energyWord] = results.find(({ id }) => id === GAMMA_HANDLER.id)?.summary ?? [];
  if (status === undefined || energyWord === undefined) return undefined;
  const stages = energyWord & STAGE_BITS;
  return { status, stages, energy: stages === 0 ? undefined : (energyWord << 8) >> 8 };
}
