import type { PacketParser } from '@glast/ccsds';
import type { Matcher } from '../layout/matcher.js';
import type { Target } from '../layout/target.js';
import { ColumnBuilder } from './column-builder.js';
import type { Table } from './table.js';

const FIRST_CAPACITY = 16;
/** The index and the APID of a row. */
const ROW_WEIGHT = 10;

/** Sorts a parser's packets into a column builder for each container. */
export class TableCollector {
  readonly #matcher: Matcher;
  readonly #batchBytes: number;
  readonly #builders = new Map<Target, ColumnBuilder>();
  #weight = 0;

  constructor(matcher: Matcher, batchBytes: number) {
    this.#matcher = matcher;
    this.#batchBytes = batchBytes;
  }

  /** Takes in packets until the parser has no more or a batch is full, and tells the second. */
  collect(parser: PacketParser): boolean {
    try {
      return this.#collect(parser);
    } finally {
      for (const builder of this.#builders.values()) builder.flush();
    }
  }

  take(): Table[] {
    const builders = [...this.#builders.values()].filter(({ length }) => length > 0);
    this.#weight = 0;
    return builders.map((builder) => builder.take());
  }

  #collect(parser: PacketParser): boolean {
    const matcher = this.#matcher;
    const { frame } = matcher;
    let builder: ColumnBuilder | undefined;
    for (let packet = parser.next(); packet; packet = parser.next()) {
      const target = matcher.match(packet);
      if (target === undefined) continue;
      if (builder?.target !== target) builder = this.#builderOf(target);
      const weight = frame.weight + ROW_WEIGHT;
      this.#weight += weight;
      if (builder.length === builder.capacity) {
        this.#grow(builder, (packet.offset + packet.length) / parser.inputBytes);
      }
      builder.add(packet, frame);
      if (!parser.isInPlace) builder.flush();
      else if (builder.isBlockwise && matcher.shortcutFor(packet)) {
        this.#weight += weight * builder.addAlike(packet, parser);
      }
      if (this.#weight >= this.#batchBytes) return true;
    }
    return false;
  }

  #builderOf(target: Target): ColumnBuilder {
    let builder = this.#builders.get(target);
    builder ??= new ColumnBuilder(target, this.#matcher.selection.raw);
    this.#builders.set(target, builder);
    return builder;
  }

  /** Grows to what the share of the batch or the input seen so far foretells, to spare copies. */
  #grow(builder: ColumnBuilder, shareOfInput: number): void {
    const { length } = builder;
    const isWhole = this.#batchBytes === Infinity;
    const share = isWhole ? shareOfInput : this.#weight / this.#batchBytes;
    const foretold = Math.ceil((1.02 * (length + 1)) / share);
    builder.resize(length === 0 ? FIRST_CAPACITY : Math.max(Math.ceil(1.5 * length), foretold));
  }
}
