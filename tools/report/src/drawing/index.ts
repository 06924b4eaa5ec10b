/**
 * The parts that the report is drawn from, for a live page such as the workbench.
 *
 * @groupDescription Draw parts of a page
 * Each picture is SVG text that is safe to put in a page that has {@link DRAWING_STYLE}.
 *
 * @groupDescription Draw an event
 * The options, which are those of `drawEvent`.
 *
 * @groupDescription What a report shows
 * The plain data that is drawn.
 *
 * @packageDocumentation
 */
export { type CutStep, cutSteps } from '../charts/cut-steps.js';
export type { SpectrumOptions } from '../charts/histograms.js';
export { ENERGY_BINS, EnergyMeter, spectrumOf } from '../collect/energy-bins.js';
export type { Bin, Spectrum } from '../collect/observations.js';
export type { DrawOptions } from '../display/draw-event.js';
export { bytes as formatBytes, energy as formatMeV, share as formatShare } from '../format.js';
export {
  DRAWING_STYLE,
  type EventPicture,
  eventPicture,
  spectrumDocument,
  spectrumPicture,
} from './pictures.js';
