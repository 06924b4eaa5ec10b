import { batch, signal } from '@preact/signals';
import type { Source } from '../worker/files/byte-file.js';
import type { Role } from '../worker/files/identify.js';
import type { SampleKind } from '../worker/samples/index.js';
import type { Opened } from '../worker/workbench.js';
import { startEvents, takeSettings } from './events/state.js';
import {
  addDefinitions,
  chosenFields,
  definitionFiles,
  fields,
  removeDefinitions,
  startPackets,
  surveyFields,
  toggleField,
} from './packets/state.js';
import { cancel, complain, perform, problems, tasks, workbench } from './work.js';

export interface Offered extends Source {
  /** Whether the user has said what it is. */
  readonly isDefinition?: boolean;
}

const SAMPLE_PLOTS = ['battery_voltage', 'heater'];

/** The data files that have been given. One is open at a time. */
export const dataFiles = signal<readonly Source[]>([]);
export const opened = signal<(Opened & { readonly source: Source }) | undefined>(undefined);
export const view = signal<'events' | 'packets'>('events');

/** The data file that was last asked for, even if it did not open: a link's settings may mend that. */
let wanted: Source | undefined;
/** The definitions that were given for other data than the open file. */
let inherited: readonly Source[] = [];
const links = new WeakMap<Source, Source>();

/** Sorts files by their content, and opens the first that holds data. */
export async function takeFiles(files: readonly Offered[]): Promise<void> {
  problems.value = [];
  const roles: Record<Role, Source[]> = { data: [], definition: [], settings: [], link: [] };
  for (const file of files) {
    try {
      roles[file.isDefinition ? 'definition' : await workbench.identify(file)].push(file);
    } catch (error) {
      complain(error);
    }
  }
  const { definition, settings, link } = roles;
  const data = roles.data.length === 0 && link[0] && wanted ? [wanted] : roles.data;
  if (link[0] && data.length === 0) complain(`${link[0].name}: give it together with the frames.`);
  if (link[0]) for (const file of data) links.set(file, link[0]);
  // New data keeps the definition until it gets its own. That of a sample describes nothing else.
  if (data.length > 0 && opened.value) inherited = definitionFiles.value;
  removeDefinitions(inherited.filter(({ isSample }) => definition.length > 0 || isSample));
  addDefinitions(definition);
  dataFiles.value = withFiles(dataFiles.value, data);

  await takeSettings(settings);

  // The next file is tried if one does not open.
  let isOpen = false;
  for (const file of data) isOpen ||= (await open(file, definition.length > 0)) !== 'failed';
  if (!isOpen && definition.length > 0) {
    if (opened.value?.packets) view.value = 'packets';
    await surveyFields();
  }
}

export async function open(
  source: Source,
  showPackets = false,
): Promise<'open' | 'failed' | 'cancelled'> {
  wanted = source;
  const known = problems.value.length;
  const found = await perform('open', `Reading ${source.name}`, (ticket) =>
    workbench.open(ticket, source, links.get(source)),
  );
  if (!found) {
    const hasFailed = problems.value.length > known;
    if (hasFailed) dataFiles.value = dataFiles.value.filter((file) => file !== source);
    return hasFailed ? 'failed' : 'cancelled';
  }
  for (const { lane } of tasks.value) cancel(lane);
  await batch(() => {
    opened.value = { ...found, source };
    view.value =
      found.events && !found.frames && !(showPackets && found.packets) ? 'events' : 'packets';
    document.title = `${source.name} · glast workbench`;
    return Promise.all([startEvents(found.events !== undefined), startPackets(found.packets)]);
  });
  return 'open';
}

/** A new file takes the place of one with its name. */
function withFiles(old: readonly Source[], files: readonly Source[]): Source[] {
  return [...old.filter(({ name }) => files.every((file) => file.name !== name)), ...files];
}

export async function takeSample(kind: SampleKind): Promise<void> {
  const files = await perform('open', 'Making a sample', (ticket) =>
    workbench.sample(ticket, kind),
  );
  if (!files) return;
  await takeFiles(files);
  if (chosenFields.value.length > 0) return;
  const shown = fields.value?.fields.filter(({ name }) => SAMPLE_PLOTS.includes(name));
  shown?.forEach(toggleField);
}

/** The files of a drop, with those in any folders. */
export async function droppedFiles(transfer: DataTransfer): Promise<Source[]> {
  // The items are readable only while the event lasts, so nothing is awaited before this.
  const items = [...transfer.items].map((item) => ({
    entry: item.webkitGetAsEntry(),
    file: item.getAsFile(),
  }));
  const found = items.map(async ({ entry, file }) =>
    entry?.isDirectory
      ? filesUnder(entry).catch(() => refuseFolder(entry))
      : file
        ? [named(file)]
        : [],
  );
  return (await Promise.all(found)).flat();
}

function refuseFolder({ name }: FileSystemEntry): never {
  const why = location.protocol === 'file:' ? ' from a page that was opened from disk' : '';
  throw new Error(`${name}: the browser cannot read this folder${why}. Drop the files in it.`);
}

export function named(file: File, name = file.name): Source {
  return { name, size: file.size, content: file };
}

async function filesUnder(entry: FileSystemEntry): Promise<Source[]> {
  if (entry.name.startsWith('.')) return [];
  if (entry.isFile) {
    const file = await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends));
    return [named(file, entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: Source[] = [];
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (some.length === 0) return files;
    for (const inner of some) files.push(...(await filesUnder(inner)));
  }
}
