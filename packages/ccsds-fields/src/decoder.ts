import { decodePacket, type Packet, PacketParser } from '@glast/ccsds';
import { Matcher } from './layout/matcher.js';
import { perTarget } from './layout/target.js';
import type { Content, Definition, Value } from './model/definition.js';
import type { DecoderOptions, Tally } from './options.js';
import { inspect, type Inspection } from './output/inspection.js';
import type { Table } from './output/table.js';
import { TableCollector } from './output/table-collector.js';
import { csv, jsonLines } from './output/text-formats.js';
import { streamText } from './output/text-stream.js';
import { fedParsers, type PacketSource } from './source.js';
import type { Layout } from './values/column-type.js';

const BATCH_BYTES = 2 ** 20;

/**
 * Where a decoded packet came from.
 *
 * @group Decoding
 */
export interface Origin {
  /** How many packets came before it in the input. */
  readonly index: number;
  /** Its APID. */
  readonly apid: number;
  /** Its sequence count. */
  readonly sequenceCount: number;
  /** The bits that it had left after the last field. */
  readonly unusedBits: number;
}

/**
 * A decoded packet. It owns its values, so it can be kept.
 *
 * @group Decoding
 */
export type Row<C extends Content = Content> = Origin & C;

/**
 * What a definition decodes to, given the `raw` option.
 *
 * @group Decoding
 */
export type Decoded<D extends Definition, Raw extends boolean> = NonNullable<
  D['types']
>[Raw extends true ? 1 : 0];

/**
 * Decodes packets with a definition: to rows, typed columns, CSV or JSON lines. Idle packets and
 * those that the definition does not describe are passed over.
 *
 * Every stream delivers all that was good before it throws.
 *
 * @group Decoding
 */
export class PacketDecoder<D extends Definition = Definition, Raw extends boolean = false> {
  readonly #definition: Definition;
  readonly #matcher: Matcher;
  readonly #options: DecoderOptions;
  #rawTwin: PacketDecoder<Definition, boolean> | undefined;
  // Copying an object that has every key already is fast, and safe for a field named __proto__.
  readonly #blankRow = perTarget(({ layout }) =>
    Object.fromEntries(layout.columns.map(({ name }): [string, Value] => [name, null])),
  );

  /** @throws {@link FieldsError} if the definition lacks what the options name, or none of that is usable. */
  constructor(definition: D, options: DecoderOptions<Raw> = {}) {
    const { apids, containers, fields } = options;
    this.#definition = definition;
    // An iterator can be read only once.
    const lists = {
      apids: apids && [...apids],
      containers: containers && [...containers],
      fields: fields && [...fields],
    };
    this.#options = { ...options, ...lists };
    this.#matcher = new Matcher(definition, this.#options);
  }

  /** The columns of each usable container that the chosen packets could end in. */
  layouts(): Layout[] {
    return this.#matcher.layouts();
  }

  /** What has become of the packets so far. */
  tally(): Tally {
    return this.#matcher.tally();
  }

  /** Decodes one packet: its bytes, or one from a parser. Undefined if it is passed over. */
  decode(input: Packet | Uint8Array): Row<Decoded<D, Raw>> | undefined {
    const packet = input instanceof Uint8Array ? decodePacket(input) : input;
    const target = this.#matcher.match(packet);
    if (!target) return undefined;
    const { frame, selection } = this.#matcher;
    const unusedBits = packet.length === target.exactBytes ? 0 : frame.unusedBits;
    const fields = { ...this.#blankRow(target) };
    frame.load(packet);
    for (const source of target.sources) {
      fields[source.column.name] = source.value(frame, selection.raw);
    }
    const { index, apid, sequenceCount } = packet;
    return { index, apid, sequenceCount, container: target.layout.container, fields, unusedBits };
  }

  /** Decodes one packet, and tells where in it each field lies. Undefined if it is passed over. */
  inspect(input: Packet | Uint8Array): Inspection | undefined {
    const packet = input instanceof Uint8Array ? decodePacket(input) : input;
    const target = this.#matcher.match(packet);
    if (!target) return undefined;
    const quiet = { ...this.#options, raw: true, onWarning: undefined };
    const stored = (this.#rawTwin ??= new PacketDecoder(this.#definition, quiet)).decode(packet);
    return inspect(packet, target, this.#matcher, stored!.fields);
  }

  /** Decodes a stream, packet by packet. */
  async *rows(source: PacketSource): AsyncGenerator<Row<Decoded<D, Raw>>, void> {
    for await (const parser of fedParsers(source, this.#options)) {
      for (const packet of parser) {
        const row = this.decode(packet);
        if (row) yield row;
      }
    }
  }

  /** Decodes a buffer to one table for each container that occurs in it. It looks ahead by default. */
  tables(bytes: Uint8Array): Table<Decoded<D, Raw>>[] {
    const { lookAhead = true } = this.#options;
    const parser = new PacketParser({ ...this.#options, lookAhead });
    const collector = new TableCollector(this.#matcher, Infinity);
    parser.push(bytes);
    parser.end();
    collector.collect(parser);
    return collector.take() as Table<Decoded<D, Raw>>[];
  }

  /** Decodes a stream of any size to a series of tables, each of one container. */
  async *batches(source: PacketSource): AsyncGenerator<Table<Decoded<D, Raw>>, void> {
    const { batchBytes = BATCH_BYTES, live } = this.#options;
    const collector = new TableCollector(this.#matcher, batchBytes);
    const take = (): Table<Decoded<D, Raw>>[] => collector.take() as Table<Decoded<D, Raw>>[];
    try {
      for await (const parser of fedParsers(source, this.#options)) {
        while (collector.collect(parser)) yield* take();
        if (live) yield* take();
      }
    } catch (error) {
      yield* take();
      throw error;
    }
    yield* take();
  }

  /**
   * Decodes a stream to pieces of CSV that is safe to open in a spreadsheet. The columns are
   * `index`, `apid`, `container` and the fields of all the {@link PacketDecoder.layouts}.
   */
  csv(source: PacketSource): AsyncGenerator<string, void> {
    return streamText(fedParsers(source, this.#options), this.#matcher, csv);
  }

  /** Decodes a stream to pieces of text with a line `{index, apid, container, fields}` a packet. */
  jsonLines(source: PacketSource): AsyncGenerator<string, void> {
    return streamText(fedParsers(source, this.#options), this.#matcher, jsonLines);
  }
}
