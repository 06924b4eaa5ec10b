import { type Markup, markup } from '../markup.js';
import { CHART_WIDTH, label } from './svg.js';

export const FRAME_HEIGHT = 300;
/** Where the data go, in pixels. */
export const FRAME = { left: 50, right: CHART_WIDTH - 30, top: 30, bottom: FRAME_HEIGHT - 42 };

export interface Axis {
  readonly title: string;
  readonly ticks: readonly number[];
  readonly write: (tick: number) => string;
  /** How far along the axis a value is, from 0 to 1. */
  readonly place: (value: number) => number;
}

export function linear(most: number): Axis['place'] {
  return (value) => value / most;
}

export function logarithmic(least: number, most: number): Axis['place'] {
  return (value) => Math.log(Math.max(least, value) / least) / Math.log(most / least);
}

/** 0 and the multiples of a round step, as far as the first that reaches `most`. */
export function roundSteps(most: number, wanted: number): number[] {
  const decade = 10 ** Math.floor(Math.log10(most / wanted));
  const step = decade * [1, 2, 5, 10].find((factor) => most / (factor * decade) <= 1.5 * wanted)!;
  return Array.from({ length: Math.ceil(most / step - 1e-9) + 1 }, (_, at) => at * step);
}

/** 1, 10, 100… as far as the first that reaches `most`. */
export function decadesUpTo(most: number): number[] {
  return Array.from({ length: Math.ceil(Math.log10(most) - 1e-9) + 1 }, (_, power) => 10 ** power);
}

export function columnOf(x: Axis, value: number): number {
  return FRAME.left + x.place(value) * (FRAME.right - FRAME.left);
}

export function rowOf(y: Axis, value: number): number {
  return FRAME.bottom - y.place(value) * (FRAME.bottom - FRAME.top);
}

/** The grid, the ticks and the titles. */
export function drawAxes(x: Axis, y: Axis): Markup {
  const { left, right, bottom } = FRAME;
  const columns = x.ticks.map((tick) => columnOf(x, tick));
  const rows = y.ticks.map((tick) => rowOf(y, tick));
  const ticks = [
    columns.map((column) => markup`M${column} ${bottom}v6`),
    rows.map((row) => markup`M${left} ${row}h-6`),
  ];
  return markup`${[
    markup`<path class="lat-grid" d="${rows.map((row) => markup`M${left} ${row}H${right}`)}"/>`,
    markup`<path class="lat-axis" d="M${left} ${bottom}H${right}${ticks}"/>`,
    x.ticks.map((tick, at) => label([columns[at]!, bottom + 15], 'middle', x.write(tick))),
    y.ticks.map((tick, at) => label([left - 9, rows[at]!], 'end', y.write(tick))),
    label([(left + right) / 2, FRAME_HEIGHT - 8], 'middle', x.title),
    label([3, 9], 'start', y.title),
  ]}`;
}
