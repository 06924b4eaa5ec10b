import { fixedBits } from '../check.js';
import { LIMITS, misfit } from '../error.js';
import type { Field, StringField } from '../model.js';
import { lengthInBytes, unitBytes } from '../values/text.js';
import {
  compileCondition,
  compileSize,
  type Measure,
  type Scope,
  type Test,
} from './conditions.js';
import type { Frame } from './frame.js';
import type { Slot } from './slot.js';

/** Works out where a slot lies in a packet. */
export class Placer {
  readonly slot: Slot;
  /** Whether its size and presence are the same in every packet. */
  readonly isStatic: boolean;
  readonly #test: Test | undefined;
  readonly #bits: Measure | undefined;
  readonly #dimensions: readonly Measure[];
  readonly #anchor: Slot | undefined;
  /** For an expanding array, the bits of the fields after it. */
  readonly #laterBits: number = 0;

  /** `later` gives the fields that follow in the same container. */
  constructor(slot: Slot, scope: Scope, later: () => readonly Field[]) {
    const { name, when, bits, shape = [], offsetFrom } = slot.field;
    this.slot = slot;
    this.#test = when && compileCondition(when, scope);
    this.#bits = bits === undefined ? undefined : compileSize(bits, name, scope);
    this.#dimensions =
      shape === 'expand' ? [] : shape.map((size) => compileSize(size, name, scope));
    this.#anchor = typeof offsetFrom === 'object' ? scope.find(offsetFrom.field) : undefined;
    if (shape === 'expand') {
      this.#laterBits = later().reduce((sum, field) => sum + fixedBits(field)!, 0);
    }
    this.isStatic = fixedBits({ ...slot.field, offset: undefined }) !== undefined;
  }

  /** Decides whether the slot is present and where it starts, and tells the first. */
  begin(frame: Frame): boolean {
    const { slot } = this;
    const { name, offset, offsetFrom } = slot.field;
    slot.isPresent = this.#test?.(frame) ?? true;
    slot.start = frame.cursor;
    if (!slot.isPresent || offset === undefined) return slot.isPresent;
    slot.start = offset + (offsetFrom === 'previous' ? frame.cursor : (this.#anchor?.start ?? 0));
    if (slot.start < 0) throw misfit(name, 'starts before the packet does');
    return true;
  }

  /** The size of one element as the earlier fields give it. */
  elementBits(frame: Frame): number {
    const { field, start } = this.slot;
    return this.#bits ? this.#bits(frame) : delimitedBits(field as StringField, frame, start);
  }

  /** The number of elements as the earlier fields give it. */
  count(frame: Frame): number {
    if (this.slot.field.shape === 'expand') return this.#expandedCount(frame);
    let count = 1;
    for (const dimension of this.#dimensions) count *= dimension(frame);
    return count;
  }

  /** Places the slot after those before it. */
  place(frame: Frame): void {
    if (!this.begin(frame)) return;
    const { slot } = this;
    slot.bits = this.elementBits(frame);
    slot.count = this.count(frame);
    frame.cursor = slot.start + slot.bits * slot.count;
    frame.reach = Math.max(frame.reach, frame.cursor);
    frame.weight += slot.weight;
    if (!(frame.reach <= frame.bits)) throw tooShort(slot, frame);
    if (!(frame.weight <= LIMITS.decodedBytes)) {
      throw misfit(slot.field.name, `takes the packet's values past ${LIMITS.decodedBytes} bytes`);
    }
  }

  #expandedCount(frame: Frame): number {
    const { field, start, bits } = this.slot;
    const room = Math.max(0, frame.bits - start - this.#laterBits);
    // Spare bits would put the later fields in doubt.
    if (room % bits === 0 || this.#laterBits === 0) return Math.floor(room / bits);
    throw misfit(
      field.name,
      `has ${room} bits, which is not a whole number of ${bits}-bit elements`,
    );
  }
}

export function tooShort({ field, start, bits, count }: Slot, frame: Frame): Error {
  const needs = `needs ${bits * count} bits at bit ${start}`;
  return misfit(field.name, `${needs}, but the packet has only ${frame.bits} bits`);
}

/** The size of a string that tells its own end. */
function delimitedBits(field: StringField, frame: Frame, start: number): number {
  const { lengthBits, terminator = [] } = field;
  if (start + (lengthBits ?? 0) > frame.bits) return lengthBits ?? 0;
  const reader = frame.readerAt(start);
  if (lengthBits) return lengthBits + 8 * lengthInBytes(reader.read(lengthBits), field);
  const terminatorBits = 8 * terminator.length;
  for (let at = start; at + terminatorBits <= frame.bits; at += 8 * unitBytes(field)) {
    reader.seek(at);
    if (terminator.every((byte) => reader.read(8) === byte)) return at + terminatorBits - start;
  }
  throw misfit(field.name, 'has no terminator before the packet ends');
}
