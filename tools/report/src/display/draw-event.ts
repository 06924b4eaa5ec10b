import { EventAnalyser, type FilterOptions, type FilterState } from '@glast/gfc';
import { shortened } from '../format.js';
import { Markup, markup } from '../markup.js';
import { VIEW_HEIGHT, VIEW_WIDTH } from './canvas.js';
import { drawInstrument } from './instrument.js';
import { drawEnergyKey, drawSymbolKey, LEGEND_HEIGHT } from './legend.js';
import { sceneOf } from './scene.js';
import { drawSignals } from './signals.js';
import { DISPLAY_STYLE } from './style.js';

/**
 * How to analyse and label an event for {@link drawEvent}.
 *
 * @group Draw an event
 */
export interface DrawOptions extends FilterOptions {
  /** The heading. Default `Event`. */
  readonly title?: string;
  /** The true kind of a synthetic event, such as `photon`. The picture then says that it is one. */
  readonly kind?: string | undefined;
  /** The fate that the event met in a run with prescalers. Default: what the cuts decide. */
  readonly state?: FilterState;
  /** The mask that it was analysed under there. Default: the configuration's. */
  readonly mask?: number;
}

const MARGIN = 20;
const WIDTH = 2 * (VIEW_WIDTH + MARGIN);
const LINE_HEIGHT = 21;
// SVG does not wrap text, so lines are kept to what fits in a wide font.
const TITLE_LETTERS = 70;
const LINE_LETTERS = 140;

/**
 * Draws an event as an SVG document: two side views to scale, and why it was kept or vetoed. It has
 * its own background, light or dark as the viewer prefers. Any words at all give a picture.
 *
 * @throws `FilterError` if the configuration or the calibration is not valid.
 * @group Draw an event
 */
export function drawEvent(words: Uint32Array, options: DrawOptions = {}): string {
  const scene = sceneOf(words, new EventAnalyser(options), options);
  const title = shortened(options.title ?? 'Event', TITLE_LETTERS);
  const truth = options.kind !== undefined && ` · synthetic ${options.kind}`;
  const lines = wrap(scene.reason).map(
    (line, at) =>
      markup`<text class="lat-reason" x="${MARGIN + 6}" y="${62 + at * LINE_HEIGHT}">${line}</text>`,
  );
  const factsY = 62 + lines.length * LINE_HEIGHT;
  const viewsY = factsY + 14;
  const height = viewsY + VIEW_HEIGHT + LEGEND_HEIGHT + 10;
  const halves = (['x', 'y'] as const).map(
    (view, half) => markup`<g transform="translate(${MARGIN + half * VIEW_WIDTH} ${viewsY})">
      ${drawInstrument(view)}
      ${drawSignals(scene, view)}
      <g transform="translate(0 ${VIEW_HEIGHT})">${half ? drawEnergyKey() : drawSymbolKey()}</g>
    </g>`,
  );
  return markup`<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}">
    <title>${title}${truth}</title>
    <desc>${scene.reason}</desc>
    <style>${new Markup(DISPLAY_STYLE)}</style>
    <rect class="lat-panel" x=".5" y=".5" width="${WIDTH - 1}" height="${height - 1}" rx="10"/>
    <text class="lat-title" x="${MARGIN + 6}" y="36">${title}${truth}</text>
    <text class="lat-title lat-${scene.kept ? 'kept' : 'vetoed'}" x="${WIDTH - MARGIN - 6}" y="36" text-anchor="end">${scene.fate}</text>
    ${lines}
    <text class="lat-note" x="${MARGIN + 6}" y="${factsY}">${scene.facts.join(' · ')}</text>
    ${halves}
  </svg>\n`.source;
}

function wrap(text: string): string[] {
  const lines = text.match(new RegExp(`\\S.{0,${LINE_LETTERS - 1}}(?= |$)`, 'g'));
  return lines ?? [];
}
