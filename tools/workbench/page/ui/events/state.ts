import type { FilterConfig } from '@glast/gfc';
import { batch, signal } from '@preact/signals';
import type { Comparison, Selection } from '../../worker/events/desk.js';
import type { Choices, Settings, SettingsChoice } from '../../worker/events/settings.js';
import type { Source } from '../../worker/files/byte-file.js';
import { complain, perform, workbench } from '../work.js';

/** What the controls show. The comparison follows it as fast as the events can be judged. */
export const settings = signal<Settings | undefined>(undefined);
export const choices = signal<Choices | undefined>(undefined);
export const comparison = signal<Comparison | undefined>(undefined);
export const selection = signal<Selection>({ fate: 'kept' });
/** The event to show is the first chosen one from here on. */
export const cursor = signal(0);
export const settingsFiles = signal<readonly string[]>([]);

let hasEvents = false;
let judging: Promise<void> | undefined;

export async function startEvents(areThereAny: boolean): Promise<void> {
  hasEvents = areThereAny;
  comparison.value = undefined;
  selection.value = { fate: 'kept' };
  cursor.value = 0;
  await judging;
  if (hasEvents) await choose({});
  if (comparison.peek()?.now.kept === 0) selection.value = { fate: 'all' };
}

/** Picks a plan, a calibration or a set of cuts by name. */
export async function choose(choice: SettingsChoice): Promise<void> {
  try {
    choices.value = await workbench.events.choices();
    let base, wanted;
    // Another change may come in while the worker answers, and must not be undone.
    do wanted = await workbench.events.settingsFor((base = settings.value), choice);
    while (base !== settings.value);
    await apply(wanted);
  } catch (error) {
    complain(error);
  }
}

export async function takeSettings(files: readonly Source[]): Promise<void> {
  const { choice, problems } = await workbench.events.load(files);
  problems.forEach(complain);
  const names = Object.values(choice);
  if (names.length === 0) return;
  settingsFiles.value = names;
  await choose(choice);
}

export function edit(config: FilterConfig): void {
  void apply({ ...settings.value!, config, cuts: undefined });
}

export async function apply(wanted: Settings): Promise<void> {
  settings.value = wanted;
  if (hasEvents) await (judging ??= catchUp().finally(() => (judging = undefined)));
}

export async function compareWithThese(): Promise<void> {
  await judging;
  comparison.value = await workbench.events.pin();
}

export function select(change: Partial<Selection>): void {
  batch(() => {
    selection.value = { ...selection.value, ...change };
    cursor.value = 0;
  });
}

/** Judges the latest settings, passing over those that a moving slider has left behind. */
async function catchUp(): Promise<void> {
  for (let judged: Settings | undefined; judged !== settings.value && hasEvents;) {
    const wanted = (judged = settings.value!);
    const result = await perform('judge', 'Filtering the events', (ticket) =>
      workbench.events.judge(ticket, wanted),
    );
    if (result) comparison.value = result;
    else {
      settings.value = comparison.value?.now.settings ?? wanted;
      return;
    }
  }
}
