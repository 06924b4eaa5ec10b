/**
 * The onboard gamma-ray filter of the Fermi LAT. Start with {@link GammaFilter}.
 *
 * An event is a range `(words, start, end)` of a `Uint32Array`, as `@glast/eds` reads it.
 *
 * @groupDescription Filtering
 * Events in, verdicts out.
 *
 * @groupDescription Results
 * What the filter found in one event, and where it lost the events of a run.
 *
 * @groupDescription Configuration
 * The cuts' limits, the mask and the prescalers.
 *
 * @groupDescription Energy
 * The calorimeter's constants, and the energy of each log.
 *
 * @groupDescription In a plan
 * The filter as one handler of `@glast/efc` among others.
 *
 * @groupDescription Status word
 * Its bits, masks and layouts.
 *
 * @packageDocumentation
 */
export { encodeEvent, type EventDraft, loadEvents } from '@glast/eds';
export {
  type Admission,
  FilterError,
  type FilterErrorCode,
  type Projection,
  type ProjectionPoint,
  type SettingPath,
} from '@glast/efc';
export { GammaCore } from './core.js';
export { EventAnalyser, type FilterOptions } from './cuts/analyser.js';
export { logEnergies, type LogEnergy } from './cuts/energy.js';
export { LayerEnergies } from './cuts/layer-energies.js';
export { shadowedTowers } from './cuts/shadow.js';
export { GammaFilter, type GammaFilterOptions } from './filter.js';
export { cutFlowOf, GAMMA, gammaResultOf } from './kind.js';
export { Prescalers } from './prescalers.js';
export {
  type CountedEvent,
  CutFlow,
  type CutFlowTotals,
  pedestalsLookWrong,
} from './results/cut-flow.js';
export {
  type Decision,
  FILTER_STATES,
  type FilterState,
  type PrescalerName,
} from './results/decision.js';
export { convertStatus, STATUS_LAYOUTS, type StatusLayout } from './results/layouts.js';
export type { FilterResult, GammaJudgement, ResultSnapshot } from './results/result.js';
export {
  formatStatus,
  type MaskName,
  MASKS,
  STAGE,
  type StageName,
  STATUS,
  type StatusName,
  statusNames,
  VETO_BITS,
} from './results/status.js';
export { GAMMA_HANDLER, type GammaSummary, gammaSummary } from './results/summary.js';
export {
  decidingVeto,
  type Rejection,
  type RejectionName,
  REJECTIONS,
  type Veto,
  VETOES,
  type VetoName,
} from './results/vetoes.js';
export {
  type Calibration,
  type CalibrationName,
  type CalibrationOverrides,
  CALIBRATIONS,
  type CalibrationSource,
  compileCalibration,
  type LogEndConstants,
  readCalibration,
} from './settings/calibration.js';
export {
  type AcdLimits,
  type AtfLimits,
  type CalLimits,
  type ConfigName,
  CONFIGS,
  type FilterConfig,
  type Prescale,
  type TkrLimits,
  type ZbottomLimits,
} from './settings/config.js';
export {
  compileConfig,
  type ConfigOverrides,
  type ConfigSource,
  type LimitOverrides,
} from './settings/overrides.js';
export { formatEnergy, LEU_PER_MEV } from './settings/units.js';
