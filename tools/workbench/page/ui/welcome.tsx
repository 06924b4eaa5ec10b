import { printable } from '@glast/io';
import type { JSX } from 'preact';
import { takeSample } from './files.js';
import { definitionFiles } from './packets/state.js';
import { FileButton } from './parts/controls.js';
import { settingsFiles } from './events/state.js';

export const SAMPLES = [
  {
    kind: 'packets',
    name: 'Packets',
    takes: 'CCSDS space packets of any mission, with a CSV or XTCE definition.',
    gives: 'APIDs, gaps and damage; fields in tables, plots and a hex dump.',
  },
  {
    kind: 'frames',
    name: 'Frames',
    takes: 'TM or AOS transfer frames, straight from a demodulator.',
    gives: 'The link’s settings, guessed; its corrections; the packets inside.',
  },
  {
    kind: 'events',
    name: 'Events',
    takes: 'Fermi LAT events in EBF, LDF, LPA or EVT files.',
    gives: 'The gamma filter, live: move a cut and see which events change fate.',
  },
  {
    kind: 'downlink',
    name: 'Downlink',
    takes: 'What glast run sends to the ground.',
    gives: 'Its events, decompressed, and the packets that carried them.',
  },
] as const;

export function Welcome(): JSX.Element {
  const waiting = [...definitionFiles.value.map(({ name }) => name), ...settingsFiles.value];
  return (
    <div class="welcome">
      <section class="drop-zone">
        <h2>Drop a file anywhere on this page</h2>
        <p>It is read here, in your browser, and never uploaded. Gzip is fine.</p>
        <FileButton primary>Choose files…</FileButton>
        {waiting.length > 0 && <p>Now give the data for {printable(waiting.join(', '))}.</p>}
      </section>
      <div class="kinds">
        {SAMPLES.map(({ kind, name, takes, gives }) => (
          <section>
            <h3>{name}</h3>
            <p>{takes}</p>
            <p class="muted">{gives}</p>
            <button onClick={() => void takeSample(kind)}>Sample {kind}</button>
          </section>
        ))}
      </div>
    </div>
  );
}
