import type { Observations } from '../collect/observations.js';
import { type Content, type Markup, markup } from '../markup.js';
import type { RunDescription } from './run.js';

/** All that a section can tell of. */
export interface Report extends Observations, RunDescription {}

/** The gamma filter sees only the events of the modes that run it. */
export function eventsOf({ cutFlow, engines }: RunDescription): number {
  return engines?.reduce((sum, { events }) => sum + events, 0) ?? cutFlow.events;
}

/** A card of the page, with its heading and the small print under it. */
export function section(id: string, heading: Content, body: Content, note?: Content): Markup {
  return markup`<section id="${id}" aria-labelledby="${id}-heading">
    <h2 id="${id}-heading">${heading}</h2>
    ${body}
    ${note !== undefined && markup`<p class="note">${note}</p>`}
  </section>\n`;
}

/** Stands in for a chart that would have nothing in it. */
export function nothing(why: string): Markup {
  return markup`<p class="nothing">${why}</p>`;
}

/** A table cell with a bar in up to three colours, whose full length is `whole`. */
export function barCell(
  whole: number,
  parts: Partial<Record<'kept' | 'rest' | 'lost', number>>,
): Markup {
  const pieces = Object.entries(parts)
    .filter(([, part]) => part > 0)
    .map(
      ([style, part]) => markup`<i class="${style}" style="width:${(100 * part) / whole}%"></i>`,
    );
  return markup`<td class="bar"><div>${pieces}</div></td>`;
}

/** The filter's verdicts are only advice in a run that sends everything. */
export function keptLabel({ keepAll }: RunDescription): string {
  return keepAll ? 'Filter would keep' : 'Kept';
}

export const SYNTHETIC: Markup = markup`<span class="tag">Synthetic</span>`;
