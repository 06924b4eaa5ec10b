import { formatBytes } from '@glast/report/drawing';
import { printable } from '@glast/io';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { EventsPage } from './events/page.js';
import { dataFiles, droppedFiles, open, opened, takeFiles, takeSample, view } from './files.js';
import { PacketsPage } from './packets/page.js';
import { FileButton } from './parts/controls.js';
import { SAMPLES, Welcome } from './welcome.js';
import { cancel, complain, problems, tasks } from './work.js';

export function App(): JSX.Element {
  const file = opened.value;
  return (
    <>
      <header class="top">
        <h1>
          glast <span>workbench</span>
        </h1>
        {file && <FileTabs />}
        {file && (
          <div class="tools" role="group" aria-label="Samples">
            <span class="muted">Samples</span>
            {SAMPLES.map(({ kind, name }) => (
              <button
                class="quiet"
                aria-label={`Sample ${kind}`}
                onClick={() => void takeSample(kind)}
              >
                {name}
              </button>
            ))}
            <FileButton>Open files…</FileButton>
          </div>
        )}
      </header>
      <Problems />
      <main aria-busy={tasks.value.length > 0}>{file ? <Workspace /> : <Welcome />}</main>
      <Progress />
      <DropTarget />
    </>
  );
}

function Workspace(): JSX.Element {
  const { source, kind, events, packets, frames } = opened.value!;
  const tab = (name: typeof view.value, label: string): JSX.Element => (
    <button aria-pressed={view.value === name} onClick={() => (view.value = name)}>
      {label}
    </button>
  );
  return (
    <>
      <div class="title">
        <h2>{printable(source.name)}</h2>
        <span class="tag">{kind}</span>
        {(events?.isSynthetic || source.isSample) && <span class="tag">Synthetic</span>}
        <span class="muted">{formatBytes(source.size)}</span>
        {events && packets && (
          <div class="switch" role="group" aria-label="View">
            {tab('events', 'Events')}
            {tab('packets', frames ? 'Frames and packets' : 'Packets')}
          </div>
        )}
      </div>
      {events && view.value === 'events' ? (
        <EventsPage file={source.name} events={events} />
      ) : (
        <PacketsPage file={source.name} frames={frames} />
      )}
    </>
  );
}

function FileTabs(): JSX.Element {
  const files = dataFiles.value;
  return (
    <nav aria-label="Files">
      {files.length > 1 &&
        files.map((file) => (
          <button
            class="chip"
            aria-pressed={file === opened.value?.source}
            onClick={() => {
              problems.value = [];
              void open(file);
            }}
          >
            {printable(file.name)}
          </button>
        ))}
    </nav>
  );
}

function Problems(): JSX.Element {
  return (
    <div class="problems" role="alert">
      {problems.value.map((problem) => (
        <div class="notice error">
          <div>
            {problem.split('\n').map((line) => (
              <p>{printable(line)}</p>
            ))}
          </div>
          <button
            aria-label="Dismiss"
            onClick={() => (problems.value = problems.value.filter((other) => other !== problem))}
          >
            ×
          </button>
        </div>
      ))}
    </div>
  );
}

function Progress(): JSX.Element {
  return (
    <div class="tasks">
      {tasks.value.map(({ ticket, lane, title, share }) => (
        <div key={ticket} class="task" role="status">
          <span>{printable(title)}</span>
          <progress aria-label="Progress" value={share ?? 0} />
          <button onClick={() => cancel(lane)}>Cancel</button>
        </div>
      ))}
    </div>
  );
}

/** The whole window takes drops. */
function DropTarget(): JSX.Element {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    addEventListener('dragover', (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(true);
    });
    addEventListener('dragleave', ({ relatedTarget }) => relatedTarget ?? setOver(false));
    addEventListener('drop', (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(false);
      droppedFiles(event.dataTransfer).then(takeFiles, complain);
    });
  }, []);
  return (
    <div class="drop-veil" hidden={!isOver}>
      Drop to open
    </div>
  );
}
