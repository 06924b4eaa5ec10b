import type { Markup } from '../markup.js';
import type { Plotter } from './plotter.js';

export interface Bar {
  readonly name: string;
  /** Its length, as a share of the full one. */
  readonly length: number;
  /** What is written at its end. */
  readonly figure: string;
}

/** Labelled bars, in the order given, each in a trough of the full length. */
export function drawBars(
  { Plot, draw }: Plotter,
  description: string,
  bars: Bar[],
  rowHeight = 32,
): Markup {
  const longestName = Math.max(...bars.map(({ name }) => name.length));
  const longestFigure = Math.max(...bars.map(({ figure }) => figure.length));
  return draw(description, {
    height: rowHeight * bars.length,
    margin: 0,
    marginLeft: 14 + 7 * longestName,
    marginRight: 14 + 7 * longestFigure,
    x: { domain: [0, 1], axis: null },
    y: { domain: bars.map(({ name }) => name), label: null, tickSize: 0, padding: 0.4 },
    marks: [
      Plot.barX(bars, { y: 'name', x: () => 1, fill: 'var(--tint)' }),
      Plot.barX(bars, { y: 'name', x: 'length', fill: 'var(--kept)' }),
      Plot.text(bars, { y: 'name', x: 1, text: 'figure', textAnchor: 'start', dx: 10 }),
    ],
  });
}
