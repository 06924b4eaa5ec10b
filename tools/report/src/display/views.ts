import { type Markup, markup } from '../markup.js';
import { VIEW_HEIGHT, VIEW_WIDTH } from './canvas.js';
import { drawEnergyKey, drawSymbolKey, LEGEND_HEIGHT } from './legend.js';
import type { Scene, View } from './scene.js';
import { drawSignals } from './signals.js';

export const VIEWS = ['x', 'y'] as const;

/** One side view for a page, over the empty instrument or a reference to it. */
export function drawView(scene: Scene, view: View, instrument: Markup): Markup {
  return markup`<svg viewBox="0 0 ${VIEW_WIDTH} ${VIEW_HEIGHT}" role="img" aria-label="The ${view}–z view">
    ${instrument}${drawSignals(scene, view)}</svg>`;
}

/** The legend for a page, in two halves that are each as wide as a view. */
export function drawKeys(): Markup[] {
  return [drawSymbolKey(), drawEnergyKey()].map(
    (key) => markup`<svg viewBox="0 0 ${VIEW_WIDTH} ${LEGEND_HEIGHT}">${key}</svg>`,
  );
}
