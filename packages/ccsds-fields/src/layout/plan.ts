import { attempt, errorOf, FieldsError, type Place } from '../error.js';
import type { Constant, Container } from '../model/definition.js';
import { entriesOf, isGroup, seenFromOutside } from '../model/entries.js';
import type { Entry, Field, Group } from '../model/fields.js';
import { haveOneOrigin, Series } from './column.js';
import { Frame } from './frame.js';
import {
  type Anchor,
  FieldPlacer,
  GroupPlacer,
  type Placer,
  Sequence,
  tooShort,
  type Visitor,
} from './placer.js';
import { constantOperand, type Operand, type Scope } from './scope.js';
import { Slot } from './slot.js';

const PACKET_START: Anchor = { start: 0 };

/** Which fields to give, and in which form. */
export interface Selection {
  readonly raw: boolean;
  readonly fields: ReadonlySet<string> | undefined;
}

/** What all the plans of a definition share. */
export interface Settings extends Selection {
  readonly startBit: number;
  readonly file: string | undefined;
  readonly constants: ReadonlyMap<string, Constant>;
}

/** How to find the fields of one container. */
export class Plan {
  /** The container's own fields. */
  readonly slots: Slot[] = [];
  /** Why its packets cannot be decoded. The plan then covers the entries before the cause. */
  readonly problem: FieldsError | undefined;
  /** Whether every field up to the end of this container is fixed. */
  readonly isFixed: boolean;
  /** How things stand after the fixed fields, inherited ones included. */
  readonly fixed = new Frame();
  readonly #container: Container;
  readonly #parent: Plan | undefined;
  readonly #settings: Settings;
  readonly #latest = new Map<string, Slot>();
  readonly #sequence: Sequence;

  constructor(container: Container, parent: Plan | undefined, settings: Settings) {
    this.#container = container;
    this.#parent = parent;
    this.#settings = settings;
    const placers: Placer[] = [];
    const entries = parent?.problem ? [] : entriesOf(container);
    const unreadable = container.problem && errorOf(container.problem);
    const unsound = attempt(() => {
      for (const at of entries.keys()) placers.push(this.#compile(entries, at, []));
    });
    this.#sequence = new Sequence(placers);
    // A value is converted once all is placed, so its calibration may use a later field.
    for (const slot of this.slots.toReversed()) {
      const { field, problem, series } = slot;
      if (problem && !series) slot.compileConversion(this.scope(`field ${field.name}`, field));
    }

    this.fixed.begin(settings.startBit);
    if (parent) this.fixed.resume(parent.fixed);
    this.fixed.bits = Infinity;
    let isFixed = parent?.isFixed ?? true;
    const impossible = attempt(() => (isFixed &&= this.#sequence.fix(this.fixed)));
    this.isFixed = isFixed && !impossible;
    this.problem =
      parent?.problem ??
      (impossible && this.#error(`${impossible.detail}.`, container)) ??
      unsound ??
      unreadable;
  }

  /** The latest field of a name, up to the end of this container. */
  slotOf(name: string): Slot | undefined {
    return this.#latest.get(name) ?? this.#parent?.slotOf(name);
  }

  /** The names that can be used up to here, by the conditions and sizes of `owner`. */
  scope(owner: string, place: Place = {}): Scope {
    const refuse = (detail: string): never => {
      throw this.#error(`${owner}: ${detail}.`, place);
    };
    const find = (name: string): Operand => {
      const slot = this.slotOf(name);
      const constant = this.#settings.constants.get(name);
      if (constant && !slot) return constantOperand(constant, refuse);
      return slot ?? refuse(`it depends on ${name}, which does not come before it`);
    };
    return { refuse, find };
  }

  /** Places the container's own fields, after those of its parent. */
  place(frame: Frame, visitor?: Visitor): void {
    if (!this.#parent) frame.begin(this.#settings.startBit);
    if (!visitor && (this.#parent?.isFixed ?? true)) {
      frame.resume(this.fixed);
      if (frame.reach > frame.bits) throw this.#tooShort(frame);
    }
    this.#sequence.place(frame, visitor);
  }

  /** Places inherited fields too. */
  placeAll(frame: Frame, visitor?: Visitor): void {
    const parent = this.#parent;
    if (!visitor && parent?.isFixed && parent.fixed.reach <= frame.bits) frame.trailer = 0;
    else parent?.placeAll(frame, visitor);
    this.place(frame, visitor);
  }

  /** Places those of its own fields that the packet has room for. */
  placeSome(frame: Frame): void {
    this.#sequence.leaveOut();
    if (this.fixed.reach <= frame.bits) attempt(() => this.place(frame));
  }

  #tooShort(frame: Frame): Error {
    const passesEnd = ({ isFixed, start, bits, count }: Slot): boolean =>
      isFixed && start + bits * count > frame.bits;
    const slot = this.slots.find(passesEnd);
    if (slot) return tooShort(slot, frame);
    const detail = `it needs ${frame.reach} bits, but the packet has only ${frame.bits}`;
    return new FieldsError('FIELDS_PACKET', detail);
  }

  #error(detail: string, { file, line }: Place): FieldsError {
    file ??= this.#container.file ?? this.#settings.file;
    return new FieldsError('FIELDS_DEFINITION', detail, { file, line });
  }

  /** Compiles one of a list of entries, which lies in the groups `around`, outermost first. */
  #compile(entries: readonly Entry[], at: number, around: readonly GroupPlacer[]): Placer {
    const entry = entries[at]!;
    const repeated = around.filter(({ count }) => count);
    const owner = `${isGroup(entry) ? 'entry' : 'field'} ${entry.name}`;
    const scope = notingUses(this.scope(owner, entry), repeated);
    const anchor = this.#anchorOf(entry, around, scope);
    for (const group of around) group.weight += 8;
    if (isGroup(entry)) {
      const placer = new GroupPlacer(entry, scope, anchor);
      const inside = [...around, placer];
      const placers = entry.entries.map((_, index) => this.#compile(entry.entries, index, inside));
      placer.sequence = new Sequence(placers);
      return placer;
    }
    const groups: Group[] = around.map(({ group }) => group);
    const slot = new Slot(entry, seenFromOutside(entry, groups), this.slotOf(entry.name), scope);
    const placer = new FieldPlacer(slot, scope, anchor, () => entries.slice(at + 1));
    if (repeated.length > 0 && entry.type !== 'fill') this.#gather(placer, repeated, scope);
    this.slots.push(slot);
    this.#latest.set(entry.name, slot);
    return placer;
  }

  #anchorOf({ offsetFrom }: Entry, around: readonly GroupPlacer[], scope: Scope): Anchor {
    if (typeof offsetFrom === 'object') {
      const { field } = offsetFrom;
      return this.slotOf(field) ?? scope.refuse(`it starts from ${field}, which is not before it`);
    }
    const container = around.findLast(({ group }) => group.isContainer);
    return offsetFrom === 'container' && container ? container : PACKET_START;
  }

  /** Has the values of a field in repeated groups gathered, since each repeat moves its slot. */
  #gather(placer: FieldPlacer, repeated: readonly GroupPlacer[], scope: Scope): void {
    const { slot } = placer;
    const { name, shape }: Field = slot.field;
    const { raw, fields } = this.#settings;
    for (const { names } of repeated) {
      if (names.get(name) === 'used') {
        scope.refuse('a repeat uses it before it comes, which is not supported');
      }
      names.set(name, 'held');
    }
    const all = repeated[0]!.series;
    const series = all.get(name) ?? new Series(slot.column);
    if (!haveOneOrigin(series.column, slot.column)) {
      scope.refuse('an array in pieces is not supported inside a repeated entry');
    }
    all.set(name, (slot.series = series));
    series.members++;
    series.problem ??= slot.problem;
    if (fields?.has(name) === false || (slot.problem && !raw)) return;
    placer.gathers = raw ? 'raw' : 'converted';
    if (!shape && slot.column.when) repeated.at(-1)!.padded.add(series);
  }
}

/** A name that a repeat uses and then has anew would keep its value from before the first repeat. */
function notingUses(scope: Scope, repeated: readonly GroupPlacer[]): Scope {
  if (repeated.length === 0) return scope;
  const find = (name: string): Operand => {
    const operand = scope.find(name);
    for (const { names } of repeated) if (!names.has(name)) names.set(name, 'used');
    return operand;
  };
  return { ...scope, find };
}
