import { formatCount } from '@glast/io';
import uPlot from 'uplot';
import type { FieldInfo } from '../../worker/packets/fields.js';
import type { Series } from '../../worker/packets/series.js';

export type Span = readonly [from: number, to: number];

export const PLOT_HEIGHT = 150;
const COLOURS = ['--kept', '--orange', '--teal', '--violet'];
const LABEL_LETTERS = 10;

interface Wiring {
  readonly axis: FieldInfo | undefined;
  readonly colour: number;
  readonly onZoom: (span: Span) => void;
  /** Told what is under the pointer. */
  readonly onPoint: (text: string) => void;
}

/** How one field's plot looks and answers the pointer. */
export function plotOptions(
  holder: HTMLElement,
  { x, y, index, labels }: Series,
  { axis, colour, onZoom, onPoint }: Wiring,
): uPlot.Options {
  const themed = (name: string) => () => getComputedStyle(holder).getPropertyValue(name);
  const rule = { stroke: themed('--tint'), width: 1 };
  const look = { stroke: themed('--muted'), grid: rule, ticks: { ...rule, size: 4 }, gap: 2 };
  const hasLabels = labels.length > 0;
  const isTime = axis?.isDate ?? false;
  const describe = (point: number): string => {
    const along = axis ? `${isTime ? dateOf(x[point]!) : x[point]}, ` : '';
    return `${labels[y[point]!] ?? y[point]} at ${along}packet ${index[point]}`;
  };
  const line: uPlot.Series = { stroke: themed(COLOURS[colour % COLOURS.length]!), width: 1.25 };
  return {
    width: holder.clientWidth,
    height: PLOT_HEIGHT,
    padding: [6, 34, 0, 0],
    legend: { show: false },
    scales: { x: { time: isTime }, y: hasLabels ? { range: [-0.5, labels.length - 0.5] } : {} },
    tzDate: (seconds) => uPlot.tzDate(new Date(1000 * seconds), 'Etc/UTC'),
    axes: [
      {
        ...look,
        size: isTime ? 38 : 24,
        space: 90,
        values: (_, ticks) => (isTime ? timeLabels(ticks) : ticks.map(numberLabel)),
      },
      {
        ...look,
        size: 84,
        space: 22,
        ...(hasLabels && { incrs: [1, 2, 5, 10, 50, 100] }),
        values: (_, ticks) =>
          ticks.map((tick) =>
            hasLabels ? (labels[tick] ?? '').slice(0, LABEL_LETTERS) : numberLabel(tick),
          ),
      },
    ],
    series: [{}, hasLabels ? { ...line, paths: uPlot.paths.stepped!({ align: 1 }) } : line],
    cursor: {
      y: false,
      sync: { key: 'fields' },
      drag: { x: true, setScale: false },
      bind: { dblclick: () => null },
    },
    hooks: {
      setSelect: [
        (plot) => {
          const { left, width } = plot.select;
          if (width > 2) onZoom([plot.posToVal(left, 'x'), plot.posToVal(left + width, 'x')]);
          plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
        },
      ],
      setCursor: [({ cursor: { idx } }) => onPoint(typeof idx === 'number' ? describe(idx) : '')],
    },
  };
}

function dateOf(seconds: number): string {
  const date = new Date(1000 * seconds);
  return Number.isNaN(date.getTime()) ? '' : date.toISOString();
}

function numberLabel(value: number): string {
  const near = Number(value.toPrecision(12));
  const size = Math.abs(near);
  const [plain, short] = [String(near), near.toExponential().replace('+', '')];
  if (Number.isInteger(near) && (size < 1e8 || plain.length < short.length))
    return formatCount(near);
  return size < 1e-4 || size >= 1e8 ? short : plain;
}

/** Times of day in UTC, each with its date if that is new. */
function timeLabels(ticks: readonly number[]): string[] {
  const step = ticks[1]! - ticks[0]!;
  const end = step < 1 ? 23 : step < 60 ? 19 : 16;
  return ticks.map(dateOf).map((date, at, dates) => {
    const day = date.slice(0, 10);
    return dates[at - 1]?.startsWith(day) ? date.slice(11, end) : `${date.slice(11, end)}\n${day}`;
  });
}
