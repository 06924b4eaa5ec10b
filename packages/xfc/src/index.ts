/**
 * The diagnostic and MIP filters of the Fermi LAT, and plans that run them beside the gamma filter.
 * Start with {@link flightPlan}.
 *
 * @groupDescription Plans
 * The instrument's filters as one plan, with your own handlers if you like.
 *
 * @groupDescription Filters
 * Each as a handler.
 *
 * @groupDescription Diagnostic filter
 * Its configuration and classes.
 *
 * @groupDescription MIP filter
 * Its configuration and status word.
 *
 * @packageDocumentation
 */
export { CONDITION, encodeEvent, type Handler, loadEvents, PlanRun } from '@glast/efc';
export {
  DGN_GEM,
  DIAGNOSTIC,
  type DiagnosticConfig,
  DiagnosticFilter,
  type DiagnosticOptions,
  type DiagnosticOverrides,
  TRIGGER_CLASSES,
  type TriggerClass,
} from './filters/diagnostic.js';
export {
  MIP,
  MIP_OFF_AXIS,
  MIP_STATUS,
  MIP_VETOES,
  type MipConfig,
  MipFilter,
  type MipLimits,
  type MipOptions,
  type MipOverrides,
  type MipVeto,
} from './filters/mip.js';
export { SampledFilter } from './filters/sampled.js';
export { flightPlan, type FlightPlanOptions, type PlanAdjustments } from './flight-plan.js';
export { FLIGHT_FILTERS, type PlanName, PLANS } from './library.js';
