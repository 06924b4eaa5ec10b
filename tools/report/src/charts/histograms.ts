import type { Markish } from '@observablehq/plot';
import type { Bin, Spectrum, Timeline } from '../collect/observations.js';
import * as format from '../format.js';
import type { Markup } from '../markup.js';
import type { Plotter } from './plotter.js';

const FRAME = { height: 300, marginTop: 30, marginRight: 26, marginBottom: 42, marginLeft: 50 };
const SERIES = [
  ['all', 'var(--muted)'],
  ['kept', 'var(--kept)'],
] as const;
/** Under one, so that a bin with a single event shows on a logarithmic axis. */
const FLOOR = 0.5;
const MOST_DECADES_LABELLED = 7;
const COMPACT = new Intl.NumberFormat('en-US', { notation: 'compact', maximumFractionDigits: 2 });

export function drawSpectrum(plotter: Plotter, { bins }: Spectrum): Markup {
  const energies = decadesUpTo(Math.max(1000, bins.at(-1)!.to));
  const counts = decadesUpTo(Math.max(10, ...bins.map(({ all }) => all)));
  const stride = Math.ceil(energies.length / MOST_DECADES_LABELLED);
  return plotter.draw('Energy spectra of all events and of those kept', {
    ...FRAME,
    x: {
      type: 'log',
      domain: [1, energies.at(-1)],
      ticks: energies.filter((_, decade) => decade % stride === 0),
      tickFormat: format.energy,
      label: 'Energy in the calorimeter',
      labelAnchor: 'center',
      labelArrow: false,
    },
    y: {
      type: 'log',
      domain: [FLOOR, counts.at(-1)],
      ticks: counts,
      tickFormat: compact,
      grid: true,
      label: 'Events per bin',
      labelArrow: false,
    },
    marks: steps(plotter, bins, FLOOR),
  });
}

export function drawRates(plotter: Plotter, { bins, seconds }: Timeline): Markup {
  const [unit, scale] = seconds < 1 ? ['ms', 1000] : seconds < 7200 ? ['s', 1] : ['h', 1 / 3600];
  const rates = bins.map(({ from, to, all, kept }) => ({
    from: from * scale,
    to: to * scale,
    all: all / (to - from),
    kept: kept / (to - from),
  }));
  return plotter.draw('Rates of all events and of those kept, over time', {
    ...FRAME,
    x: {
      ticks: 6,
      label: `Time since the first event (${unit})`,
      labelAnchor: 'center',
      labelArrow: false,
    },
    y: {
      domain: [0, 1.05 * Math.max(...rates.map(({ all }) => all))],
      nice: 5,
      ticks: 5,
      tickFormat: compact,
      grid: true,
      label: 'Rate (Hz)',
      labelArrow: false,
    },
    marks: steps(plotter, rates, 0),
  });
}

/** Both series as outlined histograms that stand on `floor`. */
function steps({ Plot }: Plotter, bins: readonly Bin[], floor: number): Markish[] {
  const { to } = bins.at(-1)!;
  const corners = [...bins, { from: to, to, all: 0, kept: 0 }];
  const marks = SERIES.flatMap(([series, colour]) => {
    const y = (bin: Bin): number => Math.max(floor, bin[series]);
    const shape = { x: 'from', curve: 'step-after' } as const;
    return [
      Plot.areaY(corners, { ...shape, y1: floor, y2: y, fill: colour, fillOpacity: 0.16 }),
      Plot.lineY(corners, { ...shape, y, stroke: colour, strokeWidth: 1.6 }),
    ];
  });
  return [...marks, Plot.ruleY([floor], { stroke: 'var(--muted)' })];
}

/** 1, 10, 100… as far as the first that reaches `most`. */
function decadesUpTo(most: number): number[] {
  return Array.from({ length: Math.ceil(Math.log10(most) - 1e-9) + 1 }, (_, power) => 10 ** power);
}

function compact(value: number): string {
  return COMPACT.format(value).replace('K', 'k').replace('B', 'G');
}
