/**
 * The framework that the onboard filters of the Fermi LAT plug into. Write a {@link Handler}, put it
 * in a {@link Plan}, and show a {@link PlanRun} your events.
 *
 * @groupDescription Handlers
 * Something that says whether to keep an event, and what it can know of that event.
 *
 * @groupDescription Plans
 * Which handlers run in each mode, when the mode changes, and the keys that tell the ground.
 *
 * @groupDescription Running a plan
 * Events in; verdicts and counts out.
 *
 * @groupDescription Results
 * What the handlers made of one event, and of a run.
 *
 * @groupDescription Trigger engines
 * The kinds of trigger, and how each is read out.
 *
 * @groupDescription Prescalers
 * Keeping or dropping one event in so many.
 *
 * @groupDescription Running on several threads
 * The part of the filters that needs no order.
 *
 * @groupDescription Writing a filter
 * A handler that plans can name and configure, and that workers can run.
 *
 * @groupDescription Loading plans
 * What a loader of plan files works with.
 *
 * @groupDescription Errors
 * Refused settings, and handlers that fail.
 *
 * @groupDescription Verdict words
 * Results as they are packed for the ground.
 *
 * @packageDocumentation
 */
export { CONDITION, encodeEvent, type EventDraft, loadEvents } from '@glast/eds';
export {
  type Engine,
  engineOf,
  type EngineRegisters,
  ENGINES,
  type EngineTable,
  FLIGHT_ENGINES,
  unpackEngines,
} from './engines.js';
export { FilterError, type FilterErrorCode, HandlerError, type SettingPath } from './error.js';
export type { HandledEvent } from './handlers/event.js';
export type { Projection, ProjectionPoint, SharedFindings } from './handlers/findings.js';
export {
  type AnyHandler,
  type EventHandler,
  type Filter,
  type Handler,
  PASS_THROUGH,
} from './handlers/handler.js';
export {
  HANDLER_IDS,
  type HandlerInfo,
  type HandlerResult,
  MAX_HANDLERS,
  MAX_SUMMARY_WORDS,
  resultWords,
  unpackResults,
} from './handlers/results.js';
export { type Analyses, HandlerSet } from './handlers/set.js';
export {
  accepts,
  HANDLER_STATES,
  type HandlerState,
  hasSummary,
  isVerdict,
  PASSED,
  type Prescaler,
  verdict,
  type VerdictDetails,
  VETOED,
} from './handlers/verdict.js';
export { type Mode, MODES } from './modes.js';
export { MAX_MODE_CHANGES } from './plans/changes.js';
export type { HandlerNote, KeyNote } from './plans/keys.js';
export type { FilterKind, FilterLibrary, Statistics } from './plans/library.js';
export type {
  ConfigurationKeys,
  FilterEntry,
  HandlerEntry,
  Lineup,
  ModeChange,
  ModuleOrigin,
  Part,
  PlanParts,
} from './plans/parts.js';
export {
  compilePlan,
  type FilterSettings,
  type ModeSetup,
  Plan,
  type PlanSettings,
} from './plans/plan.js';
export { loadParts, type PlanFiles } from './plans/read.js';
export type {
  FileReference,
  FilterSource,
  HandlerSource,
  ModeChangeSource,
  ModuleSource,
  PlanSource,
} from './plans/source.js';
export {
  type Admission,
  Countdown,
  type Cut,
  type Decision,
  type Prescale,
  Prescalers,
  type Ruling,
  type Sampling,
} from './prescalers.js';
export type { FindingRows } from './running/likeness.js';
export { type FilterShare, PlanAnalyser } from './running/analyser.js';
export { type Judgement, PlanRun, type PlanRunOptions } from './running/run.js';
export type {
  Counts,
  EngineTotals,
  HandlerTotals,
  ModeChangeRecord,
  ModeTotals,
  PlanTotals,
} from './running/tally.js';
export { contentKey } from './settings/content-key.js';
export { readPrescale } from './settings/sampling.js';
export { Setting } from './settings/setting.js';
