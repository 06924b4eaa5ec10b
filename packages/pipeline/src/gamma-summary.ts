import { type Decision, STATUS } from '@glast/gfc';
import { HANDLER_IDS, type HandlerInfo, type HandlerResult, verdict } from '@glast/lsf';

/** The gamma filter as a handler. Its summary is the status word and the energy word. */
export const GAMMA_HANDLER: HandlerInfo = {
  id: HANDLER_IDS.gamma,
  configuration: 0,
  summaryWords: 2,
};

/** What the gamma filter found in an event, as the ground gets it. */
export interface GammaSummary {
  /** The status word. */
  readonly status: number;
  /** The stages that the event got through. */
  readonly stages: number;
  /** The energy in LEU, clamped to 24 signed bits; `undefined` if it was not computed. */
  readonly energy: number | undefined;
}

const STAGE_BITS = 0x7f00_0000;
const verdicts = new Map<Decision, number>();

/** The verdict that stands for one of the filter's decisions. */
export function verdictOf(decision: Decision): number {
  let word = verdicts.get(decision);
  if (word === undefined) {
    const { state, prescaler: name } = decision;
    const isOwn =
      name === undefined || name === 'input' || name === 'output' || name === 'passThrough';
    // The prescaler of a veto goes by the veto's bit.
    const prescaler = isOwn ? name : Math.log2(STATUS[name]);
    word = verdict(state, { prescaler, hasSummary: state !== 'ignored' });
    verdicts.set(decision, word);
  }
  return word;
}

/** Unpacks the gamma filter's summary from an event's results, if it gave one. */
export function gammaSummary(results: readonly HandlerResult[]): GammaSummary | undefined {
  const [status, energyWord] = results.find(({ id }) => id === GAMMA_HANDLER.id)?.summary ?? [];
  if (status === undefined || energyWord === undefined) return undefined;
  const stages = energyWord & STAGE_BITS;
  return { status, stages, energy: stages === 0 ? undefined : (energyWord << 8) >> 8 };
}
