import { compileConfig, type FilterConfig, STATUS } from '@glast/gfc';
import { formatCount } from '@glast/io';
import { type CutStep, cutSteps, formatShare } from '@glast/report/drawing';
import { isGlastError } from '@glast/status';
import type { JSX } from 'preact';
import type { Comparison } from '../../worker/events/desk.js';
import { showing } from '../parts/controls.js';
import { Card, Table } from '../parts/layout.js';
import { type Limit, LIMITS, sliderOf, textOf, withSlider, withText } from './limits.js';
import { edit, select, selection, settings } from './state.js';

type Switchable = keyof typeof LIMITS;

export function CutFlowCard({ now, before }: Comparison): JSX.Element {
  const { events, kept, highEnergy } = now.cutFlow;
  const earlier = cutSteps(before.cutFlow, before.settings.config.mask);
  const headings = [
    <th colSpan={2}>Cut, in the order tried</th>,
    <th class="limits">Limit</th>,
    'Vetoed',
    'Before',
    'Left',
  ];
  return (
    <Card id="cut-flow" title="Cut flow of the gamma filter">
      <Table label="The cuts" headings={headings}>
        <tbody>
          {cutSteps(now.cutFlow, now.settings.config.mask).map((step) => (
            <CutRow
              key={step.name}
              step={step}
              events={events}
              before={earlier.find(({ name }) => name === step.name)?.lost ?? 0}
            />
          ))}
          <tr class="total" data-cut="kept">
            <td />
            <th scope="row" colSpan={3}>
              Kept <span class="muted">{formatShare(kept, events)}</span>
            </th>
            <Before now={kept} before={before.cutFlow.kept} />
            <Left left={kept} lost={0} events={events} />
          </tr>
        </tbody>
        <tfoot>
          <tr data-cut="HI_ENERGY">
            <td>
              <Switch name="HI_ENERGY" />
            </td>
            <th scope="row">
              <code>HI_ENERGY</code>
              <small>Accepts an event after SPLASH_0</small>
            </th>
            <Limits name="HI_ENERGY" />
            <td colSpan={3} class="left muted">
              {formatCount(highEnergy)} are above
            </td>
          </tr>
        </tfoot>
      </Table>
      <p class="note">
        An event counts against the first cut that it fails. Click a cut to page through its events.
      </p>
    </Card>
  );
}

function CutRow(props: { step: CutStep; before: number; events: number }): JSX.Element {
  const { name, isVeto, words, off, lost, left } = props.step;
  const isChosen = selection.value.fate === name;
  return (
    <tr data-cut={name} class={isChosen ? 'chosen' : ''}>
      <td>{name in STATUS && <Switch name={name as Switchable} />}</td>
      <th scope="row">
        <button
          class="link"
          aria-pressed={isChosen}
          onClick={() => select({ fate: isChosen ? 'all' : name })}
        >
          <code>{isVeto ? name : 'prescaler'}</code>
          <small>{words}</small>
        </button>
      </th>
      <Limits name={name as Switchable} />
      <td class={lost === 0 ? 'count muted' : 'count'}>{off ? 'off' : formatCount(lost)}</td>
      <Before now={lost} before={props.before} />
      <Left left={left} lost={lost} events={props.events} />
    </tr>
  );
}

function Before({ now, before }: { now: number; before: number }): JSX.Element {
  return (
    <td class="before muted">
      <span>{formatCount(before)}</span>
      {now !== before && <small class="change">{signed(now - before)}</small>}
    </td>
  );
}

export function signed(change: number): string {
  return `${change < 0 ? '−' : '+'}${formatCount(Math.abs(change))}`;
}

function Left({ left, lost, events }: { left: number; lost: number; events: number }): JSX.Element {
  const width = (part: number): { width: string } => ({
    width: `${(100 * part) / (events || 1)}%`,
  });
  return (
    <td class="remaining">
      {formatCount(left)}
      <div class="bar">
        <i style={width(left)} />
        {lost > 0 && <i class="lost" style={width(lost)} />}
      </div>
    </td>
  );
}

function Switch({ name }: { name: Switchable }): JSX.Element {
  const { config } = settings.value!;
  return (
    <input
      type="checkbox"
      aria-label={`Apply ${name}`}
      checked={(config.mask & STATUS[name]) !== 0}
      onChange={() => edit(compileConfig({ ...config, mask: config.mask ^ STATUS[name] }))}
    />
  );
}

function Limits({ name }: { name: Switchable }): JSX.Element {
  const { config } = settings.value!;
  return (
    <td class="limits">
      {LIMITS[name]?.map((limit) => (
        <LimitControl config={config} limit={limit} />
      ))}
      {name === 'SIDE' && <small>as for TOP</small>}
    </td>
  );
}

function LimitControl({ config, limit }: { config: FilterConfig; limit: Limit }): JSX.Element {
  const path = `${limit.group}.${limit.key}`;
  const text = textOf(config, limit);
  const type = (input: HTMLInputElement): void => {
    try {
      edit(withText(config, limit, input.value));
    } catch (error) {
      if (!isGlastError(error)) throw error;
      input.setCustomValidity(error.detail);
      input.reportValidity();
    }
  };
  return (
    <div class="limit" title={path}>
      <span>{limit.words}</span>
      <input
        aria-label={path}
        ref={showing(text)}
        onInput={({ currentTarget }) => currentTarget.setCustomValidity('')}
        onChange={({ currentTarget }) => type(currentTarget)}
      />
      <input
        type="range"
        aria-label={`Move ${path}`}
        aria-valuetext={text}
        {...sliderOf(config, limit)}
        onInput={({ currentTarget }) =>
          edit(withSlider(config, limit, currentTarget.valueAsNumber))
        }
      />
    </div>
  );
}
