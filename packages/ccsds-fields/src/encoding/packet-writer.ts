import { MAX_PACKET_BYTES } from '@glast/ccsds';
import { BitReader, BitWriter } from '@glast/ldt';
import { isGlastError } from '@glast/status';
import { Pieces, type Source } from '../layout/column.js';
import type { Frame } from '../layout/frame.js';
import { FieldPlacer, type GroupPlacer, type Visitor } from '../layout/placer.js';
import type { Slot } from '../layout/slot.js';
import type { Target } from '../layout/target.js';
import { HEADER_BITS } from '../model/define.js';
import type { Scalar, Value } from '../model/definition.js';
import { sizesItself } from '../model/entries.js';
import type { Field } from '../model/fields.js';
import { isLowBitFirst } from '../values/numbers.js';
import { badValue, reversed, writeScalar } from './scalars.js';

/** The most that a CUC time takes. */
const TIME_CODE_BYTES = 19;

/** A value for a field, and whether it is as stored. */
export interface Given {
  readonly value: Value | undefined;
  readonly raw: boolean;
}

/** Writes each field of one packet as it is placed, at the size of its value. */
export class PacketWriter implements Visitor {
  /** The fields in the order written, and the bits of each. */
  readonly written: { readonly slot: Slot; readonly bits: number }[] = [];
  /** The size that a field which stops short of the packet's end calls for. */
  leastBits = 0;
  readonly given: (name: string) => Given;
  readonly #buffer: Uint8Array;
  readonly #columns: ReadonlyMap<string, Source>;
  /** How far each repeated field or piece has got in its array. */
  readonly #taken = new Map<Source, number>();
  readonly #writer = new BitWriter();

  constructor(buffer: Uint8Array, target: Target, given: (name: string) => Given) {
    this.#buffer = buffer;
    this.given = given;
    this.#columns = new Map(target.sources.map((source) => [source.column.name, source]));
  }

  /** A count may rest on the packet's length, which is not known yet, so the values come first. */
  repeats(placer: GroupPlacer, frame: Frame): number {
    const tells = (slot: Slot): boolean => {
      const { name, when, shape } = slot.field;
      const isWhole = this.#columns.get(name) === placer.series.get(name);
      return isWhole && !when && !shape && slot.series?.members === 1;
    };
    const members = placer.sequence.placers.filter((member) => member instanceof FieldPlacer);
    const teller = members.find(({ slot }) => tells(slot));
    const value = teller && this.given(teller.slot.field.name).value;
    return Array.isArray(value) ? value.length : placer.count!(frame);
  }

  field(placer: FieldPlacer, frame: Frame): number {
    const { slot } = placer;
    const { field } = slot;
    const writer = this.#writer;
    const room = sizesItself(field) ? undefined : tryMeasure(() => placer.elementBits(frame));
    const { value, raw } = this.given(field.name);
    const isKept = value === undefined && slot.isFixed && slot.start + slot.bits <= HEADER_BITS;
    let bits: number;
    writer.rewind();
    if (field.type === 'fill' || isKept) {
      bits = field.shape === 'expand' ? 0 : (room ?? 0) * placer.count(frame);
    } else {
      const present = (): Uint8Array => this.#bytesAt(slot.start, frame);
      for (const element of this.#elements(placer, value, frame)) {
        const start = writer.position;
        writeScalar(writer, field, element, { raw, room, present });
        const size = writer.position - start;
        if (typeof field.bits === 'number' && !sizesItself(field) && size !== field.bits) {
          throw badValue(field, `a value has ${size} bits, not ${field.bits}`);
        }
      }
      bits = writer.position;
      if (!slot.isFixed && !field.shape) slot.bits = bits;
    }
    if (slot.start + bits > frame.bits)
      throw badValue(field, `it ends past ${MAX_PACKET_BYTES} bytes`);
    if ('untilEnd' in field && field.untilEnd) this.leastBits = slot.start + bits + field.untilEnd;
    this.#copyBits(slot.start, field);
    this.written.push({ slot, bits });
    return bits;
  }

  /** The values that this entry stores, out of all those of its name. */
  #elements(placer: FieldPlacer, value: Value | undefined, frame: Frame): Scalar[] {
    const { slot } = placer;
    const { field } = slot;
    const column = this.#columns.get(field.name)!;
    const source = slot.series ?? slot;
    if (value === undefined || value === null) throw badValue(field, 'it has no value');
    const isOneOfList = !source.column.shape && column.column.shape !== undefined;
    if (isOneOfList && Array.isArray(value) && value.length === 1) return value;
    if (Array.isArray(value) !== (source.column.shape !== undefined)) {
      throw badValue(
        field,
        source.column.shape ? 'it must be an array' : 'it must not be an array',
      );
    }
    if (!Array.isArray(value)) return [value];
    if (!slot.series && !(column instanceof Pieces)) return value;
    let index = this.#taken.get(source) ?? 0;
    const at = (): Scalar | null | undefined =>
      value[column instanceof Pieces ? column.positionOf(source, index) : index];
    const elements: Scalar[] = [];
    for (let left = placer.count(frame); left > 0; left--, index++) {
      while (slot.series && at() === null) index++;
      elements.push(at() ?? fail(field, 'it has too few values for the sizes in the packet'));
    }
    this.#taken.set(source, index);
    return elements;
  }

  #bytesAt(start: number, frame: Frame): Uint8Array {
    const count = Math.min(TIME_CODE_BYTES, Math.floor((frame.bits - start) / 8));
    return count > 0 ? frame.readerAt(start).readBytes(count) : new Uint8Array(0);
  }

  /** Puts what the writer holds at a bit of the packet, leaving the bits around it. */
  #copyBits(start: number, field: Field): void {
    const isLowFirst = isLowBitFirst(field);
    const end = start + this.#writer.position;
    const reader = new BitReader(this.#writer.bytes());
    for (let at = start; at < end;) {
      const width = Math.min(8 - (at & 7), end - at);
      const shift = isLowFirst ? at & 7 : 8 - (at & 7) - width;
      const bits = isLowFirst ? reversed(reader.read(width), width) : reader.read(width);
      const others = this.#buffer[at >> 3]! & ~(((1 << width) - 1) << shift);
      this.#buffer[at >> 3] = others | (bits << shift);
      at += width;
    }
  }
}

function fail(field: Field, problem: string): never {
  throw badValue(field, problem);
}

/** A size that rests on the packet's length may make no sense until that is known. */
function tryMeasure(measure: () => number): number | undefined {
  try {
    return measure();
  } catch (error) {
    if (isGlastError(error, 'FIELDS_PACKET')) return undefined;
    throw error;
  }
}
