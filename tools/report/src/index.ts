/**
 * The run report and event display of glast. {@link RunCollector} watches a run,
 * {@link renderReport} makes its page, and {@link drawEvent} draws one event.
 *
 * @packageDocumentation
 */
export * from './collect/collector.js';
export type * from './collect/observations.js';
export type { Verdict } from './collect/verdict.js';
export * from './page/render.js';
export type * from './page/run.js';
export * from './display/draw-event.js';
export { CutFlow, encodeEvent, GammaFilter, loadEvents } from '@glast/gfc';
