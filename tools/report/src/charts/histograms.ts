import type { Bin, Spectrum, Timeline } from '../collect/observations.js';
import * as format from '../format.js';
import { type Content, type Markup, markup } from '../markup.js';
import {
  type Axis,
  columnOf,
  decadesUpTo,
  drawAxes,
  FRAME,
  FRAME_HEIGHT,
  linear,
  logarithmic,
  roundSteps,
  rowOf,
} from './axes.js';
import { chart, rectangle } from './svg.js';

/**
 * What to draw on a spectrum besides its own two series.
 *
 * @group Draw parts of a page
 */
export interface SpectrumOptions {
  /** The spectrum under other settings. Its kept events become a dashed outline. */
  readonly before?: Spectrum | undefined;
  /** The first and the last of the bins to shade. */
  readonly chosen?: readonly [first: number, last: number] | undefined;
}

/** Under one, so that a bin with a single event shows on a logarithmic axis. */
const FLOOR = 0.5;
const MOST_DECADES_LABELLED = 7;

export function drawSpectrum({ bins }: Spectrum, { before, chosen }: SpectrumOptions = {}): Markup {
  const drawn = [...bins, ...(before?.bins ?? [])];
  const energies = decadesUpTo(Math.max(1000, ...drawn.map(({ to }) => to)));
  const counts = decadesUpTo(Math.max(10, ...drawn.map(({ all }) => all)));
  const stride = Math.ceil(energies.length / MOST_DECADES_LABELLED);
  const x: Axis = {
    title: 'Energy in the calorimeter',
    ticks: energies.filter((_, decade) => decade % stride === 0),
    write: format.energy,
    place: logarithmic(1, energies.at(-1)!),
  };
  const y: Axis = {
    title: 'Events per bin',
    ticks: counts,
    write: format.compact,
    place: logarithmic(FLOOR, counts.at(-1)!),
  };
  const columns = bins.map(({ from, to, all, kept }, bin) => {
    const style = chosen && bin >= chosen[0] && bin <= chosen[1] ? 'lat-bin lat-chosen' : 'lat-bin';
    return rectangle(
      [columnOf(x, from), FRAME.top, columnOf(x, to), FRAME.bottom],
      markup`class="${style}" data-bin="${bin}"`,
      [
        `${format.energy(from)} to ${format.energy(to)}`,
        `${format.counted(all, 'event')}, ${format.count(kept)} kept`,
      ],
    );
  });
  return histogram('Energy spectra of all events and of those kept', x, y, bins, [
    before && outline(x, y, before.bins, 'kept', 'lat-series-before'),
    columns,
  ]);
}

export function drawRates({ bins, seconds }: Timeline): Markup {
  const [unit, scale] = seconds < 1 ? ['ms', 1000] : seconds < 7200 ? ['s', 1] : ['h', 1 / 3600];
  const rates = bins.map(({ from, to, all, kept }) => ({
    from: from * scale,
    to: to * scale,
    all: all / (to - from),
    kept: kept / (to - from),
  }));
  const span = seconds * scale;
  const levels = roundSteps(1.05 * Math.max(...rates.map(({ all }) => all)), 5);
  const x: Axis = {
    title: `Time since the first event (${unit})`,
    ticks: roundSteps(span, 6).filter((tick) => tick <= span),
    write: format.rounded,
    place: linear(span),
  };
  const y: Axis = {
    title: 'Rate (Hz)',
    ticks: levels,
    write: format.compact,
    place: linear(levels.at(-1)!),
  };
  return histogram('Rates of all events and of those kept, over time', x, y, rates);
}

function histogram(
  description: string,
  x: Axis,
  y: Axis,
  bins: readonly Bin[],
  overlay?: Content,
): Markup {
  return chart(description, FRAME_HEIGHT, [
    drawAxes(x, y),
    outline(x, y, bins, 'all', 'lat-series-all'),
    outline(x, y, bins, 'kept', 'lat-series-kept'),
    overlay,
  ]);
}

/** One series as steps that start and end on the axis. */
function outline(
  x: Axis,
  y: Axis,
  bins: readonly Bin[],
  series: 'all' | 'kept',
  style: string,
): Content {
  const steps = bins.map((bin) => markup`V${rowOf(y, bin[series])}H${columnOf(x, bin.to)}`);
  return markup`<path class="${style}" d="M${FRAME.left} ${FRAME.bottom}${steps}V${FRAME.bottom}"/>`;
}
