import type { Packet, PacketParser } from '@glast/ccsds';
import type { Source } from '../layout/column.js';
import type { Frame } from '../layout/frame.js';
import { Slot } from '../layout/slot.js';
import type { Target } from '../layout/target.js';
import type { Window } from '../layout/window.js';
import type { Value } from '../model/definition.js';
import type { ColumnInfo, ValueType } from '../values/column-type.js';
import { Block, type Channel } from './block.js';
import type { NumberColumn, Table } from './table.js';

type TypedColumn = NumberColumn | BigInt64Array | BigUint64Array;

const ARRAYS: Partial<Record<ValueType, new (length: number) => TypedColumn>> = {
  uint8: Uint8Array,
  uint16: Uint16Array,
  uint32: Uint32Array,
  uint53: Float64Array,
  uint64: BigUint64Array,
  int8: Int8Array,
  int16: Int16Array,
  int32: Int32Array,
  int53: Float64Array,
  int64: BigInt64Array,
  float32: Float32Array,
  float64: Float64Array,
};

const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

class ColumnStore {
  readonly source: Source;
  /** In the order of memory. None if the column has to be filled packet by packet. */
  readonly windows: readonly Window[];
  values: TypedColumn | Value[] = [];

  readonly #Array: (new (length: number) => TypedColumn) | undefined;

  constructor({ type, field }: ColumnInfo, source: Source, raw: boolean) {
    this.source = source;
    this.#Array = (field.shape ?? field.when) ? undefined : ARRAYS[type];
    const windows = source instanceof Slot && (raw || !source.isConverted) ? source.windows : [];
    this.windows = IS_LITTLE_ENDIAN ? windows.toReversed() : windows;
  }

  /** Makes room for `capacity` values, keeping the first `length`. */
  resize(capacity: number, length: number): void {
    if (!this.#Array) {
      if (length === 0) this.values = [];
      return;
    }
    this.values = resized(this.values as TypedColumn, new this.#Array(capacity), length);
  }

  channels(): Channel[] {
    const values = this.values as TypedColumn;
    const size = values.BYTES_PER_ELEMENT;
    const View = size === 1 ? Uint8Array : size === 2 ? Uint16Array : Int32Array;
    return this.windows.map((window, first) => {
      return {
        window,
        lanes: new View(values.buffer as ArrayBuffer),
        first,
        stride: size === 8 ? 2 : 1,
      };
    });
  }
}

function resized<Values extends TypedColumn>(old: Values, fresh: Values, length: number): Values {
  if (length > 0) (fresh as Uint8Array).set((old as Uint8Array).subarray(0, length));
  return fresh;
}

/** Collects the columns of one container: numbers at fixed places by the block, others at once. */
export class ColumnBuilder {
  readonly target: Target;
  length = 0;
  capacity = 0;
  readonly #raw: boolean;
  readonly #stores: readonly ColumnStore[];

  readonly #packetwise: readonly ColumnStore[];
  readonly #block = new Block();
  #channels: readonly Channel[] = [];
  #index = new Float64Array(0);
  #apid = new Uint16Array(0);

  constructor(target: Target, raw: boolean) {
    this.target = target;
    this.#raw = raw;
    this.#stores = target.layout.columns.map(
      (column, index) => new ColumnStore(column, target.sources[index]!, raw),
    );

    this.#packetwise = this.#stores.filter(({ windows }) => windows.length === 0);
  }

  /** Whether every column is read by the block. */
  get isBlockwise(): boolean {
    return this.#packetwise.length === 0;
  }

  /** Adds a packet, for which there must be room. Its bytes must stay until the next `flush`. */
  add(packet: Packet, frame: Frame): void {
    while (!this.#block.tryAdd(packet.view, packet.start)) this.flush();
    const row = this.length++;
    this.#index[row] = packet.index;
    this.#apid[row] = packet.apid;

    if (this.isBlockwise) return;
    frame.load(packet);
    for (const { values, source } of this.#packetwise) {
      (values as Value[])[row] = source.value(frame, this.#raw);
    }
  }

  /** Adds the run of packets that are like the last, without matching each. Tells how many. */
  addAlike(last: Packet, parser: PacketParser): number {
    const { apid, index, start } = last;
    const count = parser.skipAlike(Math.min(this.#block.room, this.capacity - this.length));
    if (count === 0) return 0;
    this.#block.addEvenly(count, (last.start - start) / count);
    this.#number(count, index + 1, apid);
    return count;
  }

  #number(count: number, firstIndex: number, apid: number): void {
    const indices = this.#index;
    const row = this.length;
    for (let step = 0; step < count; step++) indices[row + step] = firstIndex + step;
    this.#apid.fill(apid, row, row + count);
    this.length += count;
    this.target.packets += count;
  }

  flush(): void {
    const { count } = this.#block;
    if (count > 0) this.#block.read(this.#channels, this.length - count);
  }

  resize(capacity: number): void {
    this.flush();
    this.capacity = capacity;
    this.#index = resized(this.#index, new Float64Array(capacity), this.length);
    this.#apid = resized(this.#apid, new Uint16Array(capacity), this.length);
    for (const store of this.#stores) store.resize(capacity, this.length);
    this.#channels = this.#stores.flatMap((store) => store.channels());
  }

  /** Hands over the columns and starts afresh. */
  take(): Table {
    this.flush();
    const {
      length,
      target: { layout },
    } = this;
    if (this.capacity > 2 * length) this.resize(length);
    const columns = this.#stores.map(({ source, values }) => {
      return [
        source.column.name,
        Array.isArray(values) ? values : values.subarray(0, length),
      ] as const;
    });
    const index = this.#index.subarray(0, length);
    const apid = this.#apid.subarray(0, length);
    this.length = this.capacity = 0;
    return {
      container: layout.container,
      length,
      index,
      apid,
      columns: Object.fromEntries(columns),
      layout,
    };
  }
}
