import { type Content, type Markup, markup } from '../markup.js';

export const CHART_WIDTH = 520;

/** A chart as wide as its card. */
export function chart(description: string, height: number, body: Content): Markup {
  return markup`<svg class="lat-chart" role="img" aria-label="${description}" viewBox="0 0 ${CHART_WIDTH} ${height}">${body}</svg>`;
}

/** Text whose middle is at height `y`. */
export function label(
  [x, y]: readonly [number, number],
  anchor: 'start' | 'middle' | 'end',
  text: string,
  attributes?: Markup,
): Markup {
  return markup`<text x="${x}" y="${y}" dy=".34em" text-anchor="${anchor}" ${attributes}>${text}</text>`;
}

/** A rectangle between two corners, with a tip for the pointer. */
export function rectangle(
  [left, top, right, bottom]: readonly [number, number, number, number],
  attributes: Markup,
  tip: readonly string[] = [],
): Markup {
  const title = tip.length > 0 && markup`<title>${tip.map((line) => markup`${line}\n`)}</title>`;
  return markup`<rect x="${left}" y="${top}" width="${right - left}" height="${bottom - top}" ${attributes}>${title}</rect>`;
}
