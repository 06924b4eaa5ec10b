import { counted, printable } from '@glast/io';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Source } from '../../worker/files/byte-file.js';
import type { FieldsView, TableFormat } from '../../worker/packets/fields.js';
import { Choice, FileButton } from '../parts/controls.js';
import { Card, DamageNotice, Notices } from '../parts/layout.js';
import { save, stemOf } from '../parts/save.js';
import { perform, problems, workbench } from '../work.js';
import { FieldPlot, ZoomButtons } from './plot.js';
import {
  abscissa,
  axisOf,
  chosenFields,
  definitionFiles,
  fields,
  isBeside,
  pointing,
  removeDefinitions,
  surveyFields,
  toggleField,
} from './state.js';

const MOST_LISTED = 200;
const MOST_FILES_LISTED = 5;
const MOST_PLOTS = 8;

export function FieldsCard({ file }: { file: string }): JSX.Element {
  const files = definitionFiles.value;
  const view = fields.value;
  const chip = (name: string, sources: readonly Source[]): JSX.Element => (
    <button
      class="chip"
      aria-label={`Remove ${name}`}
      onClick={() => {
        problems.value = [];
        removeDefinitions(sources);
        void surveyFields();
      }}
    >
      {printable(name)} ×
    </button>
  );
  const tools = (
    <>
      {files.length > MOST_FILES_LISTED
        ? chip(counted(files.length, 'file'), files)
        : files.map((source) => chip(source.name, [source]))}
      <FileButton>Add a definition…</FileButton>
    </>
  );
  return (
    <Card id="fields" title="Fields" tools={tools}>
      {files.length === 0 && (
        <p class="muted">
          Drop a CSV or XTCE definition, in one file or many, to see the fields of these packets in
          tables and plots.
        </p>
      )}
      {view && <Notices lines={view.notes} />}
      {view && (
        <DamageNotice
          damage={view.misfits}
          heading={`Left out: ${counted(view.misfits.count, 'packet')}.`}
        />
      )}
      {view && view.fields.length > 0 && (
        <div class="explorer">
          <FieldList view={view} />
          <Plots file={file} view={view} />
        </div>
      )}
    </Card>
  );
}

function FieldList({ view }: { view: FieldsView }): JSX.Element {
  const [search, setSearch] = useState('');
  const words = search.toLowerCase().split(/\s+/);
  const matches = view.fields.filter(({ name, unit, description, container, apid }) => {
    const text = [name, unit, description, container, apid].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  });
  const listed = matches.slice(0, MOST_LISTED);
  return (
    <div class="field-list">
      <input
        type="search"
        aria-label="Search the fields"
        placeholder={`Search ${counted(view.fields.length, 'field')}`}
        onInput={({ currentTarget }) => setSearch(currentTarget.value)}
      />
      <div class="rows">
        {listed.map((field, at) => (
          <div key={field.id}>
            {!isBeside(field, listed[at - 1]) && (
              <h4>
                {printable(field.container ?? 'Fields')}{' '}
                <span class="muted">APID {field.apid}</span>
              </h4>
            )}
            <label title={field.description} {...pointing(field.name)}>
              <input
                type="checkbox"
                checked={chosenFields.value.includes(field)}
                onChange={() => toggleField(field)}
              />
              <span class="name">{printable(field.name)}</span>
              <span class="muted">{printable(field.unit ?? '')}</span>
            </label>
          </div>
        ))}
        {matches.length === 0 && <p class="note">No field matches.</p>}
        {matches.length > listed.length && (
          <p class="note">
            Search to reach the other {counted(matches.length - listed.length, 'field')}.
          </p>
        )}
      </div>
    </div>
  );
}

function Plots({ file, view }: { file: string; view: FieldsView }): JSX.Element {
  const chosen = chosenFields.value;
  if (chosen.length === 0) return <p class="nothing">Tick fields to plot, list and export them.</p>;
  const axes = view.fields
    .filter((field) => field.isNumber && chosen.some((other) => isBeside(field, other)))
    .sort((a, b) => Number(b.isTime) - Number(a.isTime));
  const axis = axes.find(({ name }) => name === abscissa.value);
  const exportAs = async (format: TableFormat): Promise<void> => {
    const table = await perform('export', `Writing the ${format} file`, (ticket) =>
      workbench.packets.export(ticket, axis ? [axis, ...chosen] : chosen, format),
    );
    if (table) save(`${stemOf(file)}-fields.${format}`, table);
  };
  return (
    <div class="plots">
      <div class="tools">
        <Choice
          label="Against"
          value={axis?.name ?? ''}
          options={[['', 'packet order'], ...new Set(axes.map(({ name }) => name))]}
          onChoose={(name) => (abscissa.value = name)}
        />
        <ZoomButtons />
        <span class="spring" />
        <button onClick={() => void exportAs('csv')}>Export CSV</button>
        <button onClick={() => void exportAs('parquet')}>Export Parquet</button>
      </div>
      {chosen.slice(0, MOST_PLOTS).map((field, place) => {
        const own = axisOf(field);
        const why = !field.isPlottable
          ? 'is not one number or word, so it is only in the table and the export'
          : axis && !own && `is in packets that have no ${axis.name}`;
        return why ? (
          <p key={field.id} class="note">
            {printable(`${field.name} ${why}.`)}
          </p>
        ) : (
          <FieldPlot key={field.id} field={field} axis={own} colour={place} />
        );
      })}
      <p class="note">
        {chosen.length > MOST_PLOTS && `The first ${MOST_PLOTS} fields are plotted. `}
        Drag over a plot to zoom, and click it to go to a packet.
      </p>
    </div>
  );
}
