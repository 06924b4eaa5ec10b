import { LIMITS, misfit } from '../error.js';
import { bitsInARow, fixedBits, sizesItself } from '../model/entries.js';
import type { BinaryField, Entry, Group, StringField } from '../model/fields.js';
import type { Series } from './column.js';
import {
  compileCondition,
  compileCount,
  compileSize,
  type Measure,
  type Test,
} from './conditions.js';
import { ownBits } from './extent.js';
import type { Frame } from './frame.js';
import type { Scope } from './scope.js';
import type { Slot } from './slot.js';

/** Takes over the sizing of entries, and is shown the fixed ones too. */
export interface Visitor {
  /** Gives the bits of a field, whose slot knows its start. */
  field(placer: FieldPlacer, frame: Frame): number;
  /** Gives the number of times that a repeated group comes. */
  repeats(placer: GroupPlacer, frame: Frame): number;
}

/** What an offset can count from. */
export interface Anchor {
  readonly start: number;
}

/** Works out where an entry lies in a packet. */
export abstract class Placer {
  /** The bit after it, or 0 if it does not count towards the end of its group. */
  end = 0;
  /** Whether it is present, and starts at the same bit, after whatever fixed entries. */
  protected readonly isSteady: boolean;
  protected readonly name: string;
  readonly #test: Test | undefined;
  readonly #offset: number | undefined;
  readonly #from: Anchor | 'previous' | 'end';

  constructor({ name, when, offset, offsetFrom }: Entry, scope: Scope, anchor: Anchor) {
    const from = offset === undefined ? 'previous' : offsetFrom;
    this.name = name;
    this.#test = when && compileCondition(when, scope);
    this.#offset = offset;
    this.#from = from === 'previous' || from === 'end' ? from : anchor;
    this.isSteady = !when && from !== 'end';
  }

  /** Places the entry after those before it. */
  place(frame: Frame, visitor?: Visitor): void {
    if (this.#test && !this.#test(frame)) return this.leaveOut();
    const { cursor, reach } = frame;
    const start = this.locate(frame);
    this.finish(frame, this.cover(frame, start, visitor));
    if (this.#from !== 'end') return;
    frame.cursor = cursor;
    frame.reach = reach;
    frame.trailer = Math.max(frame.trailer, frame.bits - start);
    this.end = 0;
  }

  /** Settles as much of it as is the same in every packet, and tells whether that is all. */
  abstract fix(frame: Frame): boolean;

  /** Notes that the packet lacks it, but for what is fixed. */
  abstract leaveOut(): void;

  /** Places what it holds, and gives the bit after that. */
  protected abstract cover(frame: Frame, start: number, visitor?: Visitor): number;

  protected locate(frame: Frame): number {
    if (this.#offset === undefined) return frame.cursor;
    const from = this.#from;
    const start =
      this.#offset +
      (from === 'previous' ? frame.cursor : from === 'end' ? frame.bits : from.start);
    if (start < 0) throw misfit(this.name, 'starts before the packet does');
    return start;
  }

  protected finish(frame: Frame, end: number): void {
    this.end = frame.cursor = end;
    if (end > frame.reach) frame.reach = end;
  }
}

/** Entries in the order stored. Those that are fixed are not placed again for each packet. */
export class Sequence {
  readonly placers: readonly Placer[];
  #variable: readonly Placer[];

  constructor(placers: readonly Placer[]) {
    this.placers = this.#variable = placers;
  }

  fix(frame: Frame): boolean {
    const first = this.placers.findIndex((placer) => !placer.fix(frame));
    this.#variable = first < 0 ? [] : this.placers.slice(first);
    return first < 0;
  }

  place(frame: Frame, visitor?: Visitor): void {
    for (const placer of visitor ? this.placers : this.#variable) placer.place(frame, visitor);
  }

  leaveOut(): void {
    for (const placer of this.#variable) placer.leaveOut();
  }
}

export class FieldPlacer extends Placer {
  readonly slot: Slot;
  /** Whether to add raw or converted values to the slot's series, if any. */
  gathers: 'raw' | 'converted' | undefined;
  readonly #bits: Measure | undefined;
  readonly #count: Measure;

  /** `later` gives the entries that follow it in its container. */
  constructor(slot: Slot, scope: Scope, anchor: Anchor, later: () => readonly Entry[]) {
    const { field } = slot;
    const { name, shape = [] } = field;
    super(field, scope, anchor);
    this.slot = slot;
    this.#bits = sizesItself(field) ? undefined : compileSize(field.bits!, name, scope);
    this.#count =
      shape === 'expand' ? expansion(slot, bitsInARow(later())!) : compileCount(shape, name, scope);
  }

  /** The size of one element as the packet gives it. */
  elementBits(frame: Frame): number {
    const { field, start } = this.slot;
    return this.#bits?.(frame) ?? ownBits(field as StringField | BinaryField, frame, start);
  }

  /** The number of elements as the packet gives it. */
  count(frame: Frame): number {
    return this.#count(frame);
  }

  /** Sizes the slot as the packet says, and gives its bits. */
  measure(frame: Frame): number {
    const { slot } = this;
    slot.bits = this.elementBits(frame);
    slot.count = this.#count(frame);
    const size = slot.bits * slot.count;
    if (!(slot.start + size <= frame.bits)) throw tooShort(slot, frame);
    addWeight(frame, slot.weight, this.name);
    if (this.gathers) {
      const value = slot.value(frame, this.gathers === 'raw');
      const values = slot.series!.values!;
      if (!Array.isArray(value)) values.push(value);
      else for (const element of value) values.push(element);
    }
    return size;
  }

  fix(frame: Frame): boolean {
    if (!this.isSteady || fixedBits(this.slot.field) === undefined) return false;
    this.place(frame);
    this.slot.fix();
    return true;
  }

  leaveOut(): void {
    this.slot.isPresent = false;
    this.end = 0;
  }

  protected cover(frame: Frame, start: number, visitor?: Visitor): number {
    this.slot.moveTo(start);
    return start + (visitor ? visitor.field(this, frame) : this.measure(frame));
  }
}

export class GroupPlacer extends Placer {
  readonly group: Group;
  /** Where its current repeat starts. */
  start = 0;
  sequence = new Sequence([]);
  /** If it is the outermost repeated group, the series of all the fields in it. */
  readonly series = new Map<string, Series>();
  /** The series that get a null from a repeat that gives them nothing. */
  readonly padded = new Set<Series>();
  /** If it is repeated: the names that it first uses from outside, or first has as fields. */
  readonly names = new Map<string, 'used' | 'held'>();
  /** What one repeat costs, even if it holds nothing. */
  weight = 8;
  readonly count: Measure | undefined;
  readonly #gap: Measure;
  readonly #bits: Measure | undefined;
  /** Whether its start is fixed, and perhaps its first entries too. */
  #isOpen = false;

  constructor(group: Group, scope: Scope, anchor: Anchor) {
    super(group, scope, anchor);
    const { name, shape, gap = 0, bits } = group;
    this.group = group;
    this.count = shape && compileCount(shape, name, scope);
    this.#gap = compileSize(gap, name, scope);
    this.#bits = bits === undefined ? undefined : compileSize(bits, name, scope);
  }

  override place(frame: Frame, visitor?: Visitor): void {
    if (visitor || !this.#isOpen) return super.place(frame, visitor);
    this.sequence.place(frame);
    this.finish(frame, this.#close(frame));
  }

  fix(frame: Frame): boolean {
    if (!this.isSteady || this.count || typeof this.group.bits === 'object') return false;
    this.#isOpen = true;
    this.start = frame.cursor = this.locate(frame);
    if (!this.sequence.fix(frame)) return false;
    this.finish(frame, this.#close(frame));
    return true;
  }

  leaveOut(): void {
    this.sequence.leaveOut();
    for (const series of this.series.values()) series.values = null;
    this.end = 0;
  }

  protected cover(frame: Frame, start: number, visitor?: Visitor): number {
    const count = this.count ? (visitor?.repeats(this, frame) ?? this.count(frame)) : 1;
    if (this.count) addWeight(frame, count * this.weight, this.name);
    if (count === 0) this.sequence.leaveOut();
    for (const series of this.series.values()) series.values = [];
    let end = start;
    for (let repeat = 0; repeat < count; repeat++) {
      this.start = frame.cursor = repeat === 0 ? start : end + this.#gap(frame);
      for (const series of this.padded) series.mark = series.values!.length;
      this.sequence.place(frame, visitor);
      for (const { values, mark } of this.padded) if (values!.length === mark) values!.push(null);
      end = this.#close(frame);
    }
    return end;
  }

  /** The end of the current repeat. */
  #close(frame: Frame): number {
    const { name } = this;
    let end = this.start;
    for (const placer of this.sequence.placers) if (placer.end > end) end = placer.end;
    const room = this.#bits?.(frame) ?? end - this.start;
    if (end > this.start + room) {
      throw misfit(name, `has ${room} bits, but its entries take ${end - this.start}`);
    }
    if (this.start + room <= frame.bits) return this.start + room;
    throw misfit(name, `ends at bit ${this.start + room}, but the packet has ${frame.bits} bits`);
  }
}

function addWeight(frame: Frame, weight: number, name: string): void {
  if ((frame.weight += weight) <= LIMITS.decodedBytes) return;
  throw misfit(name, `takes the packet's values past ${LIMITS.decodedBytes} bytes`);
}

/** Counts the elements of an array that takes all but the last `laterBits`. */
function expansion(slot: Slot, laterBits: number): Measure {
  const bits = slot.field.bits as number;
  return (frame) => {
    const { field, start } = slot;
    const room = Math.max(0, frame.bits - start - laterBits);
    // Spare bits would put the later fields in doubt.
    if (room % bits === 0 || laterBits === 0) return Math.floor(room / bits);
    const problem = `has ${room} bits, which is not a whole number of ${bits}-bit elements`;
    throw misfit(field.name, problem);
  };
}

export function tooShort({ field, start, bits, count }: Slot, frame: Frame): Error {
  const needs = `needs ${bits * count} bits at bit ${start}`;
  return misfit(field.name, `${needs}, but the packet has only ${frame.bits} bits`);
}
