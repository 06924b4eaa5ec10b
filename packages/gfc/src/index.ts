/**
 * The onboard gamma-ray filter of the Fermi LAT. Start with {@link GammaFilter}.
 *
 * An event is a range `(words, start, end)` of a `Uint32Array`, as `@glast/eds` reads it.
 *
 * @packageDocumentation
 */
export { encodeEvent, type EventDraft, loadEvents } from '@glast/eds';
export { EventAnalyser, type FilterOptions } from './analyser.js';
export * from './calibration.js';
export * from './compile-config.js';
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
} from './config.js';
export * from './cut-flow.js';
export { type Decision, FILTER_STATES, type FilterState, type PrescalerName } from './decision.js';
export { logEnergies, type LogEnergy } from './energy.js';
export * from './error.js';
export * from './filter.js';
export * from './layouts.js';
export * from './prescalers.js';
export type { Projection, ProjectionPoint } from './projections.js';
export type * from './result.js';
export * from './status.js';
export * from './units.js';
export * from './vetoes.js';
