import type { Definition, PacketDecoder, Value } from '@glast/ccsds-fields';
import { counted } from '@glast/io';
import { transfer } from 'comlink';
import { noDamage } from '../damage.js';
import type { Source } from '../files/byte-file.js';
import { startJob, type Ticket } from '../job.js';
import {
  decoderOf,
  exportFields,
  type FieldInfo,
  type FieldsView,
  findFields,
  readDefinition,
  readSeries,
  type TableFormat,
} from './fields.js';
import { headerLast, headerOf, type ShownField, textOf } from './inspect.js';
import { type PacketFile, type PacketsView, type Reading, scanPackets } from './scan.js';
import type { Series } from './series.js';

export interface PacketRow {
  readonly index: number;
  readonly offset: number;
  readonly apid: number;
  readonly sequenceCount: number;
  readonly length: number;
  readonly breaksSequence: boolean;
  /** Those of the chosen fields. */
  readonly values: readonly string[];
}

export interface ShownPacket {
  readonly index: number;
  readonly offset: number;
  readonly bytes: Uint8Array;
  readonly header: readonly ShownField[];
  readonly container: string | null;
  readonly fields: readonly ShownField[];
  readonly notes: readonly string[];
}

/** Answers the page's questions about the open file's packets. An APID of undefined means all. */
export class PacketDesk {
  #file: PacketFile | undefined;
  #definition: Definition | undefined;
  #decoder: PacketDecoder | undefined;
  /** Why the decoder last refused a packet. */
  #misfit: string | undefined;

  use(file: PacketFile | undefined): void {
    this.#file = file;
  }

  async reread(ticket: Ticket, reading: Reading): Promise<PacketsView> {
    this.#file = await scanPackets(this.#file!.source, reading, startJob(ticket));
    return this.#file.view;
  }

  /** Takes these files as the definition. With no packets open, it only checks them. */
  async define(ticket: Ticket, sources: readonly Source[]): Promise<FieldsView> {
    const job = startJob(ticket);
    this.#definition = this.#decoder = undefined;
    const notes = new Set<string>();
    const definition = sources.length > 0 ? await readDefinition(sources, notes) : undefined;
    if (!definition || !this.#file) return { fields: [], misfits: noDamage(), notes: [] };
    const view = await findFields(this.#file, definition, notes, job);
    await job(1);
    this.#definition = definition;
    this.#decoder = decoderOf(definition, { onFault: ({ message }) => (this.#misfit = message) });
    return view;
  }

  async placeOf(apid: number | undefined, key: 'index' | 'offset', value: number): Promise<number> {
    const { catalogue } = this.#file!;
    return Math.max(
      0,
      Math.min(catalogue.count(apid) - 1, await catalogue.placeOf(apid, key, value)),
    );
  }

  async list(
    apid: number | undefined,
    first: number,
    most: number,
    columns: readonly FieldInfo[],
  ): Promise<{ count: number; rows: PacketRow[] }> {
    const catalogue = this.#file?.catalogue;
    const listed = (await catalogue?.list(apid, first, most)) ?? [];
    const rows = listed.map(({ packet, ...place }) => {
      const { apid, sequenceCount, length } = packet;
      const row = columns.length > 0 ? this.#decoder?.decode(packet) : undefined;
      const values = columns.map((field) =>
        field.apid === apid && field.container === row?.container
          ? cellOf(field, row.fields[field.name])
          : '',
      );
      return { ...place, apid, sequenceCount, length, values };
    });
    return { count: catalogue?.count(apid) ?? 0, rows };
  }

  async show(apid: number | undefined, place: number): Promise<ShownPacket | undefined> {
    const [listed] = (await this.#file?.catalogue.list(apid, place, 1)) ?? [];
    if (!listed) return undefined;
    const { index, offset, packet } = listed;
    this.#misfit = undefined;
    const found = this.#decoder?.inspect(packet);
    const notes = [
      this.#decoder &&
        !found &&
        !packet.isIdle &&
        (this.#misfit ?? 'The definition does not describe it.'),
      found && found.unusedBits > 0 && `${counted(found.unusedBits, 'bit')} after the last field.`,
    ];
    return {
      index,
      offset,
      bytes: packet.bytes.slice(),
      header: headerOf(packet),
      container: found?.container ?? null,
      fields: headerLast(found?.fields ?? [], found?.fields ?? []).map((field) => ({
        ...field,
        value: textOf(field.value),
        raw: textOf(field.raw),
      })),
      notes: notes.filter((note) => typeof note === 'string'),
    };
  }

  async series(ticket: Ticket, field: FieldInfo, axis: FieldInfo | undefined): Promise<Series> {
    const series = await readSeries(this.#file!, this.#definition!, field, axis, startJob(ticket));
    return transfer(series, [
      series.x.buffer,
      series.y.buffer,
      series.index.buffer,
    ] as ArrayBuffer[]);
  }

  export(ticket: Ticket, chosen: readonly FieldInfo[], format: TableFormat): Promise<Blob> {
    return exportFields(this.#file!, this.#definition!, chosen, format, startJob(ticket));
  }
}

function cellOf({ isDate }: FieldInfo, value: Value | undefined): string {
  const date = new Date(isDate && typeof value === 'number' ? 1000 * value : NaN);
  return Number.isNaN(date.getTime()) ? textOf(value) : date.toISOString().replace('.000', '');
}
