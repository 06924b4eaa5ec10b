import { type Markup, markup } from '../markup.js';
import { chart, CHART_WIDTH, label, rectangle } from './svg.js';

export interface Bar {
  readonly name: string;
  /** Its length, as a share of the full one. */
  readonly length: number;
  /** What is written at its end. */
  readonly figure: string;
}

const LETTER_WIDTH = 7;

/** Labelled bars, in the order given, each in a trough of the full length. */
export function drawBars(description: string, bars: readonly Bar[], rowHeight = 32): Markup {
  const margin = (texts: string[]): number =>
    14 + LETTER_WIDTH * Math.max(...texts.map(({ length }) => length));
  const left = margin(bars.map(({ name }) => name));
  const right = Math.max(left, CHART_WIDTH - margin(bars.map(({ figure }) => figure)));
  const middleOf = (row: number): number => (row + 0.5) * rowHeight;
  const bar = (row: number, length: number, colour: string): Markup => {
    const [top, bottom] = [middleOf(row - 0.29), middleOf(row + 0.29)];
    const end = left + length * (right - left);
    return rectangle([left, top, end, bottom], markup`fill="var(--${colour})"`);
  };
  return chart(description, rowHeight * bars.length, [
    bars.map(({ length }, row) => [bar(row, 1, 'tint'), bar(row, length, 'kept')]),
    bars.map(({ name }, row) => label([left - 6, middleOf(row)], 'end', name)),
    bars.map(({ figure }, row) => label([right + 10, middleOf(row)], 'start', figure)),
  ]);
}
