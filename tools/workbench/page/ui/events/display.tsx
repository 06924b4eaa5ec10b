import { formatCount, printable } from '@glast/io';
import { formatMeV } from '@glast/report/drawing';
import type { JSX } from 'preact';
import type { Comparison, Selection, ShownEvent } from '../../worker/events/desk.js';
import { Pager, WholeNumber } from '../parts/controls.js';
import { Card, Picture } from '../parts/layout.js';
import { save, stemOf } from '../parts/save.js';
import { complain, useAnswer, workbench } from '../work.js';
import { cursor, select, selection } from './state.js';

const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

export function DisplayCard({
  file,
  comparison,
}: {
  file: string;
  comparison: Comparison;
}): JSX.Element {
  const chosen = selection.value;
  const from = cursor.value;
  const shown = useAnswer(() => workbench.events.show(chosen, from), [comparison, chosen, from]);
  const step = (by: number): void => {
    if (shown) cursor.value = by < 0 ? shown.previous : shown.next;
  };
  const saveSvg = (index: number): void => {
    const name = `${stemOf(file)}-event-${index}.svg`;
    workbench.events.document(index).then((svg) => save(name, svg), complain);
  };
  const tools = shown && (
    <>
      <WholeNumber
        label="Event"
        value={shown.index}
        most={comparison.now.events - 1}
        onEnter={(index) => {
          selection.value = { fate: 'all' };
          cursor.value = index;
        }}
      />
      <Pager noun="event" first={shown.place} shown={1} count={shown.count} onStep={step} />
      <button aria-label="Save the event as SVG" onClick={() => saveSvg(shown.index)}>
        Save SVG
      </button>
    </>
  );
  return (
    <Card
      id="display"
      title="Event display"
      tools={tools}
      onKeyDown={({ key, target }) => {
        if (Object.hasOwn(STEPS, key) && !(target instanceof HTMLInputElement)) step(STEPS[key]!);
      }}
    >
      <Filters comparison={comparison} />
      {shown ? <Shown {...shown} /> : <p class="nothing">No event is of this kind.</p>}
    </Card>
  );
}

function Filters({ comparison }: { comparison: Comparison }): JSX.Element {
  const { now, gained, lost } = comparison;
  const { fate, bins } = selection.value;
  const groups: [Selection['fate'], string, number][] = [
    ['all', 'All', now.events],
    ['kept', 'Kept', now.kept],
    ['gained', 'Newly kept', gained],
    ['lost', 'Newly lost', lost],
  ];
  const [low, high] = (bins ?? []).map((bin) => now.spectrum.bins[bin]);
  return (
    <div class="chips" role="group" aria-label="Events to page through">
      {groups.map(([name, label, count]) => (
        <button class="chip" aria-pressed={fate === name} onClick={() => select({ fate: name })}>
          {label} <b>{formatCount(count)}</b>
        </button>
      ))}
      {groups.every(([name]) => name !== fate) && (
        <button class="chip" aria-pressed="true" onClick={() => select({ fate: 'all' })}>
          {fate} ×
        </button>
      )}
      {bins && (
        <button class="chip" aria-pressed="true" onClick={() => select({ bins: undefined })}>
          {low && high ? `${formatMeV(low.from)} to ${formatMeV(high.to)}` : 'Energy range'} ×
        </button>
      )}
    </div>
  );
}

function Shown({ index, kept, fate, fateBefore, picture }: ShownEvent): JSX.Element {
  const pair = (halves: readonly string[]): JSX.Element => (
    <div class="views">
      {halves.map((svg) => (
        <Picture svg={svg} />
      ))}
    </div>
  );
  return (
    <article data-event={index}>
      <h4 aria-live="polite">
        <span class={kept ? 'verdict kept' : 'verdict vetoed'}>{printable(fate)}</span>
        {fateBefore !== fate && <span class="muted"> Before: {printable(fateBefore)}</span>}
      </h4>
      {pair(picture.views)}
      <p class="reason">{picture.reason}</p>
      <p class="note">{picture.facts.join(' · ')}</p>
      {pair(picture.keys)}
    </article>
  );
}
