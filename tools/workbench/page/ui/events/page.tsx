import { formatCount, printable } from '@glast/io';
import { formatShare } from '@glast/report/drawing';
import type { JSX } from 'preact';
import type { Comparison } from '../../worker/events/desk.js';
import type { Outcome } from '../../worker/events/judge.js';
import type { EventsView } from '../../worker/events/read.js';
import { Choice } from '../parts/controls.js';
import { Card, Command, Counts, DamageNotice, Figures, Notices, Table } from '../parts/layout.js';
import { save } from '../parts/save.js';
import { tasks } from '../work.js';
import { CutFlowCard, signed } from './cut-flow.js';
import { DisplayCard } from './display.js';
import { SpectrumCard } from './spectrum.js';
import { apply, choices, choose, compareWithThese, comparison, settings } from './state.js';

const SAVED_NAME = 'cuts.json';

export function EventsPage({ file, events }: { file: string; events: EventsView }): JSX.Element {
  const compared = comparison.value;
  if (!compared) {
    const retry = (): void => void choose({ plan: 'default' });
    return (
      <p class="nothing">
        {tasks.value.length === 0 && <button onClick={retry}>Filter the events</button>}
      </p>
    );
  }
  const { now, before, gained, lost } = compared;
  const change = now.kept - before.kept;
  return (
    <>
      <DamageNotice damage={events.damage} />
      <Notices lines={[...events.notes, ...now.warnings]} />
      <div class="overview">
        <Figures
          figures={[
            ['Events', now.events, events.origin],
            ['Kept', now.kept, `${formatShare(now.kept, now.events)} of events`],
            ['Kept before', before.kept, change === 0 ? 'the same now' : `${signed(change)} since`],
            ['Changed fate', gained + lost, `${formatCount(gained)} in, ${formatCount(lost)} out`],
          ]}
        />
        <SettingsPanel file={events.isDownlink ? 'DECODED.ebf' : file} compared={compared} />
      </div>
      <div class="columns">
        <CutFlowCard {...compared} />
        <div class="stack">
          <SpectrumCard file={file} {...compared} />
          <DisplayCard file={file} comparison={compared} />
          {now.settings.plan !== 'default' && <PlanCard {...now} />}
        </div>
      </div>
    </>
  );
}

function SettingsPanel({ file, compared }: { file: string; compared: Comparison }): JSX.Element {
  const { plan, cuts, calibration, config } = settings.value!;
  const { plans, configs, calibrations } = choices.value!;
  const unlisted = cuts === undefined || !configs.includes(cuts);
  const flags = [
    ...(plan === 'default' ? [] : ['--plan', plan]),
    ...(cuts === plan ? [] : ['--config', cuts ?? SAVED_NAME]),
    ...(calibration === 'default' ? [] : ['--calibration', calibration]),
  ];
  return (
    <section class="settings" aria-label="Settings">
      <div class="tools">
        <Choice
          label="Plan"
          value={plan}
          options={plans}
          onChoose={(name) => void choose({ plan: name })}
        />
        <Choice
          label="Cuts"
          value={unlisted ? '' : cuts}
          options={
            unlisted ? [['', cuts === undefined ? 'edited' : 'the plan’s'], ...configs] : configs
          }
          onChoose={(name) => void choose({ config: name })}
        />
        <Choice
          label="Calibration"
          value={calibration}
          options={calibrations}
          onChoose={(name) => void choose({ calibration: name })}
        />
      </div>
      <div class="tools">
        <button
          class="primary"
          onClick={() => save(SAVED_NAME, `${JSON.stringify(config, null, 2)}\n`)}
        >
          Save settings
        </button>
        <button disabled={!compared.isChanged} onClick={() => void apply(compared.before.settings)}>
          Go back
        </button>
        <button disabled={!compared.isChanged} onClick={() => void compareWithThese()}>
          Compare with these
        </button>
      </div>
      <Command words={['filter', file, ...flags]} />
    </section>
  );
}

function PlanCard({ handlers, engines }: Outcome): JSX.Element {
  return (
    <Card id="plan" title="Handlers and trigger engines">
      <div class="pair">
        <Table
          id="handlers"
          label="What each handler kept"
          headings={['Handler', 'Kept', 'Alone', 'With others']}
        >
          <tbody>
            {handlers.map(({ name, kept, alone, withOthers }) => (
              <tr>
                <th scope="row">{printable(name)}</th>
                <Counts counts={[kept, alone, withOthers]} />
              </tr>
            ))}
          </tbody>
        </Table>
        <Table
          id="engines"
          label="Events by trigger engine"
          headings={['Engine', 'Events', 'Kept']}
        >
          <tbody>
            {engines.map(({ engine, name, events, kept }) => (
              <tr>
                <th scope="row">
                  {engine} <span class="muted">{printable(name)}</span>
                </th>
                <Counts counts={[events, kept]} />
              </tr>
            ))}
          </tbody>
        </Table>
      </div>
    </Card>
  );
}
