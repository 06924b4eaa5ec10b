import { EventAnalyser } from '@glast/gfc';
import { FRAME_HEIGHT } from '../charts/axes.js';
import { drawSpectrum, type SpectrumOptions } from '../charts/histograms.js';
import { CHART_STYLE } from '../charts/style.js';
import { CHART_WIDTH } from '../charts/svg.js';
import type { Spectrum } from '../collect/observations.js';
import { drawKeys, drawView, VIEWS } from '../display/views.js';
import type { DrawOptions } from '../display/draw-event.js';
import { drawInstrument } from '../display/instrument.js';
import { sceneOf } from '../display/scene.js';
import { DISPLAY_STYLE } from '../display/style.js';
import { Markup, markup } from '../markup.js';
import { COLOUR_VARIABLES } from '../theme.js';

const MARGIN = 16;

/**
 * The style sheet of the pictures, light and dark. It also names its colours for the page around
 * them: `--page`, `--panel`, `--ink`, `--muted`, `--line`, `--tint`, `--kept` and `--vetoed`.
 *
 * @group Draw parts of a page
 */
export const DRAWING_STYLE: string = COLOUR_VARIABLES + DISPLAY_STYLE + CHART_STYLE;

/**
 * An event in parts, for a page to lay out.
 *
 * @group Draw parts of a page
 */
export interface EventPicture {
  /** What the gamma filter did with it. */
  readonly fate: 'Kept' | 'Vetoed' | 'Dropped';
  /** Why, as plain text. */
  readonly reason: string;
  /** Its energy, hits and trigger, as plain text. */
  readonly facts: readonly string[];
  /** The two side views. */
  readonly views: readonly string[];
  /** The two halves of their legend. */
  readonly keys: readonly string[];
}

/**
 * Analyses and draws an event.
 *
 * @throws `FilterError` if the configuration or the calibration is not valid.
 * @group Draw parts of a page
 */
export function eventPicture(words: Uint32Array, options: DrawOptions = {}): EventPicture {
  const scene = sceneOf(words, new EventAnalyser(options), options);
  const { fate, reason, facts } = scene;
  const views = VIEWS.map((view) => drawView(scene, view, drawInstrument(view)).source);
  return { fate, reason, facts, views, keys: drawKeys().map(({ source }) => source) };
}

/**
 * Draws a spectrum. Each bin has a rectangle whose `data-bin` is its place in `bins`.
 *
 * @group Draw parts of a page
 */
export function spectrumPicture(spectrum: Spectrum, options?: SpectrumOptions): string {
  return drawSpectrum(spectrum, options).source;
}

/**
 * Draws a spectrum as an SVG document of its own, with a legend.
 *
 * @group Draw parts of a page
 */
export function spectrumDocument(spectrum: Spectrum, options: SpectrumOptions = {}): string {
  const [width, height] = [CHART_WIDTH + 2 * MARGIN, FRAME_HEIGHT + 2 * MARGIN];
  const series = ['All', 'Kept', ...(options.before ? ['Before'] : [])];
  const legend = series.map((name, at) => {
    const x = CHART_WIDTH - 76 * (series.length - at);
    return markup`<path class="lat-series-${name.toLowerCase()}" d="M${x} 9h16"/><text class="lat-note" x="${x + 22}" y="13">${name}</text>`;
  });
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
    <style>${new Markup(DISPLAY_STYLE + CHART_STYLE)}</style>
    <rect class="lat-panel" x=".5" y=".5" width="${width - 1}" height="${height - 1}" rx="10"/>
    <svg x="${MARGIN}" y="${MARGIN}" width="${CHART_WIDTH}" height="${FRAME_HEIGHT}">${drawSpectrum(spectrum, options)}${legend}</svg>
  </svg>\n`.source;
}
