import { counted, formatCount } from '@glast/io';
import { formatMeV, spectrumDocument, spectrumPicture } from '@glast/report/drawing';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Comparison } from '../../worker/events/desk.js';
import { Choice } from '../parts/controls.js';
import { Card, Picture } from '../parts/layout.js';
import { save, stemOf } from '../parts/save.js';
import { select, selection } from './state.js';

export function SpectrumCard({
  file,
  now,
  before,
  isChanged,
}: Comparison & { file: string }): JSX.Element {
  const { spectrum } = now;
  const { bins, under } = spectrum;
  const chosen = selection.value.bins;
  const options = { before: isChanged ? before.spectrum : undefined, chosen };
  const anchor = useRef<number | undefined>(undefined);

  const choose = (one: number, other: number): void =>
    select({ bins: [Math.min(one, other), Math.max(one, other)] });
  const drag = (event: PointerEvent): void => {
    const area = event.currentTarget as Element;
    const columns = [...area.querySelectorAll('[data-bin]')];
    const reached = columns.findLastIndex(
      (column) => column.getBoundingClientRect().left <= event.clientX,
    );
    const bin = Math.max(0, reached);
    if (anchor.current === undefined) area.setPointerCapture(event.pointerId);
    choose((anchor.current ??= bin), bin);
  };
  const edge = (label: string, side: 'from' | 'to', end: 0 | 1): JSX.Element => (
    <Choice
      label={label}
      value={String(chosen?.[end] ?? '')}
      options={[['', 'any'], ...bins.map((bin, at) => [String(at), formatMeV(bin[side])] as const)]}
      onChoose={(value) => {
        if (value === '') select({ bins: undefined });
        else choose(Number(value), chosen?.[1 - end] ?? (end === 0 ? bins.length - 1 : 0));
      }}
    />
  );

  const saveSvg = (): void =>
    save(`${stemOf(file)}-spectrum.svg`, spectrumDocument(spectrum, options));
  const tools = (
    <button aria-label="Save the spectra as SVG" onClick={saveSvg}>
      Save SVG
    </button>
  );
  return (
    <Card id="spectrum" title="Energy spectra" tools={tools}>
      <div class="spectrum">
        <div
          class="drag-area"
          onPointerDown={(event) => event.button === 0 && bins.length > 0 && drag(event)}
          onPointerMove={(event) => anchor.current !== undefined && drag(event)}
          onLostPointerCapture={() => (anchor.current = undefined)}
        >
          <Picture svg={spectrumPicture(spectrum, options)} />
        </div>
        <div class="aside">
          <ul class="key">
            <li>All events</li>
            <li class="kept">Kept</li>
            {isChanged && <li class="earlier">Kept before</li>}
          </ul>
          <p class="note">Drag over a range to page through its events.</p>
          {edge('From', 'from', 0)}
          {edge('To', 'to', 1)}
          <p class="note">
            Under 1 MeV: {counted(under.all, 'event')}, {formatCount(under.kept)} kept.
          </p>
        </div>
      </div>
    </Card>
  );
}
