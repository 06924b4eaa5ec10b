import type { Packet } from '@glast/ccsds';
import type { Frame } from '../layout/frame.js';
import type { Slot } from '../layout/slot.js';
import type { Target } from '../layout/target.js';
import type { Window } from '../layout/window.js';
import type { Value } from '../model.js';
import type { ColumnInfo, ValueType } from '../values/column-type.js';
import type { NumberColumn, Table } from './table.js';

type TypedColumn = NumberColumn | BigInt64Array | BigUint64Array;
type Lanes = Uint8Array | Uint16Array | Int32Array;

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

/** Packets decoded together: few enough to stay in the processor's first cache. */
const BLOCK = 256;
const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** Cuts one window out of each packet of a block, into every `stride`th lane from `at`. */
function gather(
  view: DataView,
  starts: Uint32Array,
  count: number,
  { byte, isLittle, left, right, mask }: Window,
  lanes: Lanes,
  at: number,
  stride: number,
): void {
  for (let index = 0; index < count; index++, at += stride) {
    lanes[at] = ((view.getInt32(starts[index]! + byte, isLittle) << left) >> right) & mask;
  }
}

class ColumnStore {
  readonly slot: Slot;
  /** In the order of memory. None if the column has to be filled packet by packet. */
  readonly windows: readonly Window[];
  values: TypedColumn | Value[] = [];
  /** The bits of `values`, whatever they stand for. */
  lanes: Lanes = new Uint8Array(0);
  readonly #Array: (new (length: number) => TypedColumn) | undefined;

  constructor({ type, field }: ColumnInfo, slot: Slot, raw: boolean) {
    this.slot = slot;
    this.#Array = (field.shape ?? field.when) ? undefined : ARRAYS[type];
    const windows = raw || !slot.isConverted ? slot.windows : [];
    this.windows = IS_LITTLE_ENDIAN ? windows.toReversed() : windows;
  }

  /** Makes room for `capacity` values, keeping the first `length`. */
  resize(capacity: number, length: number): void {
    if (!this.#Array) {
      if (length === 0) this.values = [];
      return;
    }
    const values = resized(this.values as TypedColumn, new this.#Array(capacity), length);
    const size = values.BYTES_PER_ELEMENT;
    const View = size === 1 ? Uint8Array : size === 2 ? Uint16Array : Int32Array;
    this.values = values;
    this.lanes = new View(values.buffer as ArrayBuffer);
  }
}

function resized<Values extends TypedColumn>(old: Values, fresh: Values, length: number): Values {
  if (length > 0) (fresh as Uint8Array).set((old as Uint8Array).subarray(0, length));
  return fresh;
}

/**
 * Collects the columns of one container. Numbers at fixed places wait for a block of packets and
 * are then read a column at a time, which keeps each loop as tight as one written for the layout.
 */
export class ColumnBuilder {
  readonly target: Target;
  length = 0;
  capacity = 0;
  readonly #raw: boolean;
  readonly #stores: readonly ColumnStore[];
  readonly #blockwise: readonly ColumnStore[];
  readonly #packetwise: readonly ColumnStore[];
  readonly #starts = new Uint32Array(BLOCK);
  #waiting = 0;
  #view: DataView | undefined;
  #index = new Float64Array(0);
  #apid = new Uint16Array(0);

  constructor(target: Target, raw: boolean) {
    this.target = target;
    this.#raw = raw;
    this.#stores = target.layout.columns.map(
      (column, index) => new ColumnStore(column, target.slots[index]!, raw),
    );
    this.#blockwise = this.#stores.filter(({ windows }) => windows.length > 0);
    this.#packetwise = this.#stores.filter(({ windows }) => windows.length === 0);
  }

  /** Adds a packet, for which there must be room. Its bytes must stay until the next `flush`. */
  add(packet: Packet, frame: Frame): void {
    if (packet.view !== this.#view || this.#waiting === BLOCK) {
      this.flush();
      this.#view = packet.view;
    }
    const row = this.length++;
    this.#index[row] = packet.index;
    this.#apid[row] = packet.apid;
    this.#starts[this.#waiting++] = packet.start;
    if (this.#packetwise.length === 0) return;
    frame.load(packet);
    for (const { values, slot } of this.#packetwise) {
      (values as Value[])[row] = slot.value(frame, this.#raw);
    }
  }

  flush(): void {
    const count = this.#waiting;
    if (count === 0) return;
    const row = this.length - count;
    for (const { windows, lanes } of this.#blockwise) {
      const stride = windows.length;
      for (let lane = 0; lane < stride; lane++) {
        gather(
          this.#view!,
          this.#starts,
          count,
          windows[lane]!,
          lanes,
          row * stride + lane,
          stride,
        );
      }
    }
    this.#waiting = 0;
  }

  resize(capacity: number): void {
    this.flush();
    this.capacity = capacity;
    this.#index = resized(this.#index, new Float64Array(capacity), this.length);
    this.#apid = resized(this.#apid, new Uint16Array(capacity), this.length);
    for (const store of this.#stores) store.resize(capacity, this.length);
  }

  /** Hands over the columns and starts afresh. */
  take(): Table {
    this.flush();
    const {
      length,
      target: { layout },
    } = this;
    if (this.capacity > 2 * length) this.resize(length);
    const columns = this.#stores.map(({ slot, values }) => {
      return [
        slot.field.name,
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
