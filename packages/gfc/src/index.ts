/**
 * The onboard gamma-ray filter of the Fermi LAT. Start with {@link GammaFilter}.
 *
 * An event is a range `(words, start, end)` of a `Uint32Array`, as `@glast/eds` reads it.
 *
 * @packageDocumentation
 */
export { encodeEvent, type EventDraft, loadEvents } from '@glast/eds';
export { EventAnalyser, type FilterOptions } from './cuts/analyser.js';
export * from './settings/calibration.js';
export * from './settings/overrides.js';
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
export * from './results/cut-flow.js';
export { type Decision, FILTER_STATES, type FilterState, type PrescalerName } from './results/decision.js';
export { logEnergies, type LogEnergy } from './cuts/energy.js';
export * from './error.js';
export * from './filter.js';
export * from './results/layouts.js';
export * from './prescalers.js';
export type { Projection, ProjectionPoint } from './tracks/projections.js';
export type * from './results/result.js';
export * from './results/status.js';
export * from './settings/units.js';
export * from './results/vetoes.js';
