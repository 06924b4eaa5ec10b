import { counted, formatCount, printable } from '@glast/io';
import { effect, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import uPlot from 'uplot';
import type { FieldInfo } from '../../worker/packets/fields.js';
import type { Series } from '../../worker/packets/series.js';
import { cancel, perform, workbench } from '../work.js';
import { PLOT_HEIGHT, plotOptions, type Span } from './plot-options.js';
import { goTo } from './state.js';

/** What each plot's data span. All show the same stretch: the zoom, or else all of them. */
const extents = signal<ReadonlyMap<Series, Span>>(new Map());
const zoom = signal<Span | undefined>(undefined);

function wholeSpan(): Span {
  const ends = [...extents.value.values()].flat();
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  return from < to ? [from, to] : [from - 1, to + 1];
}

export function ZoomButtons(): JSX.Element {
  /** Moves each end of the view by a share of its width. */
  const button = (label: string, sign: string, left: number, right: number): JSX.Element => {
    const move = (): void => {
      const [least, most] = wholeSpan();
      const [from, to] = zoom.value ?? [least, most];
      const width = (to - from) * (1 + right - left);
      const start = Math.max(least, Math.min(most - width, from + left * (to - from)));
      if (width >= most - least) zoom.value = undefined;
      else zoomTo([start, start + width]);
    };
    return (
      <button aria-label={label} title={label} onClick={move}>
        {sign}
      </button>
    );
  };
  return (
    <div class="switch" role="group" aria-label="Zoom">
      {button('Move left', '←', -0.5, -0.5)}
      {button('Zoom out', '−', -0.5, 0.5)}
      {button('Zoom in', '+', 0.25, -0.25)}
      {button('Move right', '→', 0.5, 0.5)}
      <button onClick={() => (zoom.value = undefined)}>Whole</button>
    </div>
  );
}

/** Stops short of where a number's digits run out. */
function zoomTo([from, to]: Span): void {
  if (to - from > 1e-12 * Math.max(1, Math.abs(from))) zoom.value = [from, to];
}

interface PlotProps {
  readonly field: FieldInfo;
  /** What it runs along, if not packet order. */
  readonly axis: FieldInfo | undefined;
  readonly colour: number;
}

export function FieldPlot({ field, axis, colour }: PlotProps): JSX.Element {
  const [series, setSeries] = useState<Series | 'reading' | undefined>('reading');
  const [attempts, setAttempts] = useState(0);
  const holder = useRef<HTMLDivElement>(null);
  const readout = useRef<HTMLOutputElement>(null);
  const found = typeof series === 'object' ? series : undefined;

  useEffect(() => {
    let isWanted = true;
    setSeries('reading');
    void perform(field.id, `Reading ${field.name}`, (ticket) =>
      workbench.packets.series(ticket, field, axis),
    ).then((read) => isWanted && setSeries(read));
    return () => {
      isWanted = false;
      cancel(field.id);
    };
  }, [field, axis, attempts]);

  useEffect(() => {
    if (!found?.x.length) return undefined;
    return draw(holder.current!, readout.current!, found, { field, axis, colour });
  }, [found, colour]);

  return (
    <figure class="plot" data-field={field.name}>
      <figcaption>
        <b>{printable(field.name)}</b> {printable(field.unit ?? '')}
        {found && <span class="muted">{describe(found)}</span>}
        {!series && <button onClick={() => setAttempts(attempts + 1)}>Read again</button>}
        <output ref={readout} aria-live="off" />
      </figcaption>
      <div
        ref={holder}
        style={{ height: `${PLOT_HEIGHT}px` }}
        role="img"
        aria-label={`A plot of ${field.name}`}
      />
    </figure>
  );
}

function describe({ x, values, skipped }: Series): string {
  return [
    counted(values, 'value'),
    x.length < values && 'thinned to the lowest and highest of each stretch',
    skipped > 0 && `${formatCount(skipped)} with nothing to plot`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** Draws a plot that follows the zoom, the width and the theme. Returns what takes it away. */
function draw(
  holder: HTMLElement,
  readout: HTMLOutputElement,
  series: Series,
  props: PlotProps,
): () => void {
  const options = plotOptions(holder, series, {
    ...props,
    onZoom: zoomTo,
    onPoint: (text) => (readout.value = printable(text)),
  });
  const plot = new uPlot(options, [series.x, series.y], holder);
  let pressedAt = 0;
  plot.over.addEventListener('mousedown', ({ clientX }) => (pressedAt = clientX));
  plot.over.addEventListener('click', ({ clientX }) => {
    const point = plot.cursor.idx ?? undefined;
    if (point !== undefined && clientX === pressedAt)
      goTo(props.field.apid, 'index', series.index[point]!);
  });
  plot.over.addEventListener('dblclick', () => (zoom.value = undefined));

  extents.value = new Map(extents.peek()).set(series, [series.x[0]!, series.x.at(-1)!]);
  const unfollow = effect(() => {
    const [min, max] = zoom.value ?? wholeSpan();
    const span = `${min} ${max}`;
    if (holder.dataset.span !== span) plot.setScale('x', { min, max });
    holder.dataset.span = span;
  });
  const sizes = new ResizeObserver(() => {
    const width = holder.clientWidth;
    if (width !== plot.width) plot.setSize({ width, height: PLOT_HEIGHT });
  });
  sizes.observe(holder);
  const scheme = matchMedia('(prefers-color-scheme: dark)');
  scheme.onchange = () => plot.redraw(false);
  return () => {
    unfollow();
    sizes.disconnect();
    scheme.onchange = null;
    plot.destroy();
    delete holder.dataset.span;
    extents.value = new Map([...extents.peek()].filter(([other]) => other !== series));
    if (extents.peek().size === 0) zoom.value = undefined;
  };
}
