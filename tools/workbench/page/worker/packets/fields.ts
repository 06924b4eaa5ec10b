import {
  type ColumnInfo,
  type DecoderOptions,
  type Definition,
  describeDefinition,
  LIMITS,
  PacketDecoder,
  parseDefinitionFiles,
} from '@glast/ccsds-fields';
import { arrowBatches, arrowSchema } from '@glast/ccsds-fields/arrow';
import { counted } from '@glast/io';
import { describePlace } from '@glast/status';
import { encodeBatches } from '@glast/tables/arrow';
import { addDamage, type Damage, noDamage } from '../damage.js';
import { blobOf } from '../files/blob-builder.js';
import type { Source } from '../files/byte-file.js';
import { wholeOf } from '../files/unpack.js';
import type { Job } from '../job.js';
import { headerLast } from './inspect.js';
import { type PacketFile, packetsOf } from './scan.js';
import { type Series, SeriesBuilder } from './series.js';

/** A field of one container, in the packets of one APID. */
export interface FieldInfo {
  readonly id: string;
  readonly apid: number;
  readonly container: string | null;
  readonly name: string;
  readonly unit: string | undefined;
  readonly description: string | undefined;
  /** Whether it is one number, truth value or word. */
  readonly isPlottable: boolean;
  readonly isNumber: boolean;
  /** Whether it counts from an epoch, and whether it does so in Unix seconds. */
  readonly isTime: boolean;
  readonly isDate: boolean;
}

export interface FieldsView {
  readonly fields: readonly FieldInfo[];
  /** The packets that do not fit their definition. */
  readonly misfits: Damage;
  readonly notes: readonly string[];
}

export type TableFormat = 'csv' | 'parquet';

const MOST_LISTED = 8;

export async function readDefinition(
  sources: readonly Source[],
  notes: Set<string>,
): Promise<Definition> {
  const files = [];
  for (const source of sources) {
    files.push({ name: source.name, content: await wholeOf(source, LIMITS.definitionBytes) });
  }
  return parseDefinitionFiles(files, { onWarning: (warning) => notes.add(warning) });
}

export function decoderOf(
  definition: Definition,
  options: DecoderOptions<false> = {},
): PacketDecoder {
  return new PacketDecoder(definition, {
    mixedApids: true,
    onFault() {},
    onWarning() {},
    ...options,
  });
}

/** Finds the containers that the packets of each APID end in, and lists their fields. */
export async function findFields(
  file: PacketFile,
  definition: Definition,
  notes: Set<string>,
  job: Job,
): Promise<FieldsView> {
  const misfits = noDamage();
  const census = decoderOf(definition, {
    fields: [],
    onWarning: (warning) => notes.add(warning),
    onFault({ offset, message }) {
      const place = describePlace({ file: file.source.name, offset });
      addDamage(misfits, `${place}: ${message.replace(/\.?$/, '.')}`);
    },
  });
  const found = new Map<string | null, Set<number>>();
  for await (const { container, apid } of census.batches(packetsOf(file, job))) {
    const apids = found.get(container) ?? new Set();
    found.set(container, apids);
    for (const one of apid) apids.add(one);
  }

  const described = describeDefinition(definition);
  const fields = [...found].flatMap(([container, apids]) => {
    const [layout] = decoderOf(
      definition,
      choosing([...apids].map((apid) => ({ apid, container }))),
    ).layouts();
    const places = described.containers.find(({ name }) => name === container)?.fields ?? [];
    const columns = headerLast(layout!.columns, places);
    return [...apids].flatMap((apid) => columns.map((column) => infoOf(apid, container, column)));
  });
  const { notDefined, apids } = census.tally();
  const missing = [...notDefined].map(
    ([apid, count]) => `APID ${apid} (${counted(count, 'packet')})`,
  );
  const unusable = described.unusable.map(({ name, cause }) => `${name} (${cause})`);
  if (missing.length > 0) notes.add(`Not in the definition: ${listed(missing)}.`);
  if (unusable.length > 0) notes.add(`Unusable containers: ${listed(unusable)}.`);
  if (definition.root === null && apids.length > 1) {
    notes.add(
      'A CSV definition describes one kind of packet. It was tried on every APID, so take its fields from the right one.',
    );
  }
  return { fields: fields.sort((a, b) => a.apid - b.apid), misfits, notes: [...notes] };
}

/** @param axis - A field of the same packets to run along, in place of their order. */
export async function readSeries(
  file: PacketFile,
  definition: Definition,
  field: FieldInfo,
  axis: FieldInfo | undefined,
  job: Job,
): Promise<Series> {
  const fields = [field.name, axis?.name ?? field.name];
  const decoder = decoderOf(definition, { ...choosing([field]), fields });
  const builder = new SeriesBuilder();
  for await (const { length, index, columns } of decoder.batches(packetsOf(file, job))) {
    const [along, values] = [axis ? columns[axis.name]! : index, columns[field.name]!];
    for (let row = 0; row < length; row++)
      builder.add(Number(along[row] ?? NaN), values[row], index[row]!);
  }
  return builder.finish();
}

/** The table that `glast packets decode` writes for these APIDs, containers and fields. */
export function exportFields(
  file: PacketFile,
  definition: Definition,
  chosen: readonly FieldInfo[],
  format: TableFormat,
  job: Job,
): Promise<Blob> {
  const decoder = decoderOf(definition, {
    ...choosing(chosen),
    fields: chosen.map(({ name }) => name),
  });
  const packets = packetsOf(file, job);
  if (format === 'csv') return blobOf(decoder.csv(packets));
  return blobOf(encodeBatches(format, arrowBatches(decoder, packets), arrowSchema(decoder)));
}

function choosing(kinds: readonly Pick<FieldInfo, 'apid' | 'container'>[]): DecoderOptions<false> {
  const containers = kinds.flatMap(({ container }) => container ?? []);
  return { apids: kinds.map(({ apid }) => apid), ...(containers.length > 0 && { containers }) };
}

function infoOf(apid: number, container: string | null, column: ColumnInfo): FieldInfo {
  const { name, type, unit, field } = column;
  const isPlottable = field.shape === undefined && type !== 'bytes';
  const isNumber = isPlottable && /int|float/.test(type);
  const isTime = isNumber && field.epoch !== undefined;
  // Other epochs come with leap seconds that a definition does not state, so they stay numbers.
  const isDate = isTime && /^unix$/i.test(field.epoch) && /^(s|seconds?)$/i.test(unit ?? 's');
  const id = JSON.stringify([apid, container, name]);
  const { description } = field;
  return { id, apid, container, name, unit, description, isPlottable, isNumber, isTime, isDate };
}

function listed(items: readonly string[]): string {
  const more = items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : '';
  return items.slice(0, MOST_LISTED).join(', ') + more;
}
