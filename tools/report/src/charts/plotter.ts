import type * as Plot from '@observablehq/plot';
import { Markup } from '../markup.js';

export const CHART_WIDTH = 520;

/** Observable Plot, and a way to turn its options into static SVG. */
export interface Plotter {
  readonly Plot: typeof Plot;
  readonly draw: (description: string, options: Plot.PlotOptions) => Markup;
}

/** Loads the libraries only now, so that a run does not carry them and one event does not need them. */
export async function loadPlotter(): Promise<Plotter> {
  // The worker build of linkedom is one file, and looks for no canvas.
  const [Plot, { parseHTML }] = await Promise.all([
    import('@observablehq/plot'),
    import('linkedom/worker'),
  ]);
  const { document } = parseHTML('<!doctype html><html></html>');
  return {
    Plot,
    draw(description, options) {
      const chart = Plot.plot({ document, className: 'chart', width: CHART_WIDTH, ...options });
      chart.setAttribute('role', 'img');
      chart.setAttribute('aria-label', description);
      chart.querySelector('style')?.remove();
      return new Markup(chart.outerHTML);
    },
  };
}
