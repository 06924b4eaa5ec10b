import { batch, signal } from '@preact/signals';
import type { Source } from '../../worker/files/byte-file.js';
import type { FieldInfo, FieldsView } from '../../worker/packets/fields.js';
import type { PacketsView, Reading } from '../../worker/packets/scan.js';
import { complain, perform, workbench } from '../work.js';

export const packets = signal<PacketsView | undefined>(undefined);
/** The APID whose packets are listed, or undefined for all, and the place of the one in hand. */
export const listing = signal<{ apid: number | undefined; place: number }>({
  apid: undefined,
  place: 0,
});
/** The offset of the packet in hand, once it has been read. */
export const cursorOffset = signal<number | undefined>(undefined);

export const definitionFiles = signal<readonly Source[]>([]);
export const fields = signal<FieldsView | undefined>(undefined);
export const chosenFields = signal<readonly FieldInfo[]>([]);
/** The name of the field that plots run along, or '' for packet order. */
export const abscissa = signal('');
/** The field that the pointer or the focus is on. */
export const pointed = signal<string | undefined>(undefined);

export function startPackets(found: PacketsView | undefined): Promise<void> {
  return batch(() => {
    packets.value = found;
    listing.value = { apid: undefined, place: 0 };
    cursorOffset.value = undefined;
    return surveyFields();
  });
}

export async function reread(change: Partial<Reading>): Promise<void> {
  const reading = { ...packets.value!.reading, ...change };
  const found = await perform('open', 'Reading the packets again', (ticket) =>
    workbench.packets.reread(ticket, reading),
  );
  if (found) await startPackets(found);
  // Draws the controls again, as they were.
  else packets.value = { ...packets.value! };
}

/** XTCE files add up. A CSV describes packets alone, so it neither joins others nor is joined. */
export function addDefinitions(files: readonly Source[]): void {
  if (files.length === 0) return;
  const isXml = ({ name }: Source): boolean => !/\.(csv|tsv|txt)(\.gz)?$/i.test(name);
  const kept = definitionFiles.value.filter(
    (file) => isXml(file) && files.every((other) => isXml(other) && other.name !== file.name),
  );
  definitionFiles.value = [...kept, ...files];
}

export function removeDefinitions(files: readonly Source[]): void {
  definitionFiles.value = definitionFiles.value.filter((file) => !files.includes(file));
}

/** Finds which fields of the definition occur in the packets. The choice of fields stays if it can. */
export async function surveyFields(): Promise<void> {
  const files = definitionFiles.value;
  const earlier = chosenFields.value.map(({ id }) => id);
  batch(() => {
    fields.value = undefined;
    chosenFields.value = [];
  });
  const found = await perform('fields', 'Matching the packets to the definition', (ticket) =>
    workbench.packets.define(ticket, files),
  );
  if (!found) return;
  const again = found.fields.filter(({ id }) => earlier.includes(id));
  batch(() => {
    fields.value = found;
    chosenFields.value = again;
    if (again.length === 0) abscissa.value = found.fields.find(({ isTime }) => isTime)?.name ?? '';
  });
}

/** Whether two fields are in the same packets. */
export function isBeside(one: FieldInfo, other: FieldInfo | undefined): boolean {
  return one.apid === other?.apid && one.container === other.container;
}

/** The field of the same packets that a field is plotted against. */
export function axisOf(field: FieldInfo): FieldInfo | undefined {
  return fields.value?.fields.find(
    (other) => other.name === abscissa.value && other.isNumber && isBeside(field, other),
  );
}

export function toggleField(field: FieldInfo): void {
  const others = chosenFields.value.filter((other) => other !== field);
  const isNew = others.length === chosenFields.value.length;
  chosenFields.value = isNew ? [...others, field] : others;
  if (isNew && listing.value.apid !== field.apid) listing.value = { apid: field.apid, place: 0 };
}

/** Goes to the packet with this index or at this offset, or to the next of the APID. */
export function goTo(apid: number | undefined, key: 'index' | 'offset', value: number): void {
  workbench.packets
    .placeOf(apid, key, value)
    .then((place) => (listing.value = { apid, place }), complain);
}

type Pointing = Record<
  'onPointerEnter' | 'onPointerLeave' | 'onFocusIn' | 'onFocusOut',
  () => void
>;

/** The handlers that make an element light a field's bits in the dump. */
export function pointing(name: string): Pointing {
  const light = (): void => void (pointed.value = name);
  const dim = (): void => {
    if (pointed.value === name) pointed.value = undefined;
  };
  return { onPointerEnter: light, onPointerLeave: dim, onFocusIn: light, onFocusOut: dim };
}
