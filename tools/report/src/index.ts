/**
 * The run report and event display of glast. It runs in Node and in a browser.
 *
 * @groupDescription Draw an event
 * One event as an SVG document.
 *
 * @groupDescription Report a run
 * {@link RunCollector} watches a run, and {@link renderReport} makes its page.
 *
 * @groupDescription Tally on several threads
 * Counts that workers make and a collector adds up.
 *
 * @groupDescription What a report shows
 * The plain data between the collector and the page.
 *
 * @packageDocumentation
 */
export { CutFlow, encodeEvent, GammaFilter, loadEvents } from '@glast/gfc';
export {
  type Bin,
  type CollectorOptions,
  EventTally,
  type KindTally,
  type Observations,
  RunCollector,
  type SampledEvent,
  type Spectrum,
  type TallyPart,
  type Timeline,
  type Verdict,
} from './collect/index.js';
export { drawEvent, type DrawOptions } from './display/draw-event.js';
export { renderReport } from './page/render.js';
export type {
  DownlinkFigures,
  EngineFigures,
  HandlerFigures,
  RunDescription,
  TileFigures,
} from './page/run.js';
