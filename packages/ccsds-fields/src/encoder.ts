import {
  HEADER_BYTES,
  type HeaderFields,
  MAX_PACKET_BYTES,
  MIN_PACKET_BYTES,
  writeHeader,
} from '@glast/ccsds';
import { BitReader, BitWriter } from '@glast/ldt';
import { isGlastError } from '@glast/status';
import { checkDefinition } from './check.js';
import type { Decoded } from './decoder.js';
import { HEADER_BITS } from './define.js';
import { FieldsError, listNames } from './error.js';
import { constantOf } from './layout/conditions.js';
import { Frame } from './layout/frame.js';
import { ContainerNode } from './layout/node.js';
import type { Placer } from './layout/placer.js';
import type { Comparison, Condition, Content, Definition, Value } from './model.js';
import { badValue, writeScalar } from './values/write.js';

const APID_MASK = 0x7ff;

/** Options of a {@link PacketEncoder}. */
export interface EncoderOptions<Raw extends boolean = boolean> {
  /** Take values as stored. Otherwise labels and straight-line calibrations are undone. */
  readonly raw?: Raw;
}

/**
 * A packet to encode; a decoded row is one. Values that can be worked out may be left out: those of
 * the primary header, and those that a condition of the container fixes.
 */
export type PacketDraft<C extends Content = Content> = C extends Content
  ? Partial<HeaderFields> & {
      /** The container to lay it out by. It can be left out if only one is not abstract. */
      readonly container?: C['container'];
      /** The values by field name. */
      readonly fields: Partial<C['fields']>;
    }
  : never;

interface Given {
  readonly value: Value | undefined;
  readonly raw: boolean;
}

/** Lays values out as packets. The length in the header is always worked out. */
export class PacketEncoder<D extends Definition = Definition, Raw extends boolean = false> {
  readonly #apid: number;
  readonly #startBit: number;
  readonly #raw: boolean;
  readonly #concrete: ReadonlyMap<string | null, ContainerNode>;
  readonly #buffer = new Uint8Array(MAX_PACKET_BYTES);
  readonly #view = new DataView(this.#buffer.buffer);
  readonly #frame = new Frame();
  readonly #writer = new BitWriter();
  readonly #reader = new BitReader();

  /** @throws {@link FieldsError} if the definition is unsound. */
  constructor(definition: D, options: EncoderOptions<Raw> = {}) {
    checkDefinition(definition);
    const nodes = ContainerNode.treeOf(definition).filter(({ container }) => !container.abstract);
    this.#concrete = new Map(nodes.map((node) => [node.container.name, node]));
    this.#apid = definition.apid ?? 0;
    this.#startBit = definition.startBit;
    this.#raw = options.raw ?? false;
  }

  /**
   * Encodes one packet. Padding and gaps are zeros.
   *
   * @throws {@link FieldsError} `FIELDS_VALUE` if a value is missing or does not fit, or if the
   * packet would be decoded with other sizes or another container.
   */
  encode(draft: PacketDraft<Decoded<D, Raw>>): Uint8Array {
    const { container, fields, apid = this.#apid }: PacketDraft = draft;
    const node = this.#nodeOf(container);
    const implied = impliedValues(node);
    this.#buffer.fill(0);
    writeHeader(this.#view, 0, { ...draft, apid }, MIN_PACKET_BYTES);
    this.#load(MAX_PACKET_BYTES);
    const frame = this.#frame;
    frame.cursor = frame.reach = this.#startBit;

    const placers = node.path.flatMap(({ plan }) => plan.placers);
    const sizes = placers.map((placer) => {
      const { name } = placer.slot.field;
      const value = Object.hasOwn(fields, name) ? fields[name] : undefined;
      const given = value === undefined ? implied.get(name) : undefined;
      return this.#write(placer, given ?? { value, raw: this.#raw });
    });
    const length = Math.max(MIN_PACKET_BYTES, Math.ceil(frame.reach / 8));
    this.#view.setUint16(HEADER_BYTES - 2, length - MIN_PACKET_BYTES);
    this.#load(length);
    this.#verify(node, placers, sizes);
    const bytes = this.#buffer.slice(0, length);
    const stated = this.#view.getUint16(0) & APID_MASK;
    if (stated === (draft.apid ?? stated)) return bytes;
    throw badValue({ name: 'the APID' }, `it is ${apid}, but the fields make it ${stated}`);
  }

  #nodeOf(name: string | null | undefined): ContainerNode {
    const names = [...this.#concrete.keys()];
    const node = this.#concrete.get(name ?? (names.length === 1 ? names[0]! : null));
    if (node) return node;
    throw new FieldsError('FIELDS_CHOICE', `choose a container to encode: ${listNames(names)}.`);
  }

  #load(end: number): void {
    this.#frame.load({ buffer: this.#buffer, view: this.#view, start: 0, end });
  }

  /** Writes a field at the size of its value, and tells that size. */
  #write(placer: Placer, { value, raw }: Given): number {
    const frame = this.#frame;
    const writer = this.#writer;
    const { slot } = placer;
    const { field } = slot;
    if (!placer.begin(frame)) return 0;
    const room = field.bits === undefined ? undefined : attempt(() => placer.elementBits(frame));
    const isKept = value === undefined && slot.isFixed && slot.start + slot.bits <= HEADER_BITS;
    let size: number;
    writer.rewind();
    if (field.type === 'fill' || isKept) {
      size = field.shape === 'expand' ? 0 : (room ?? 0) * placer.count(frame);
    } else {
      if (value === undefined || value === null) throw badValue(field, 'it has no value');
      if (Array.isArray(value) !== (field.shape !== undefined)) {
        throw badValue(field, field.shape ? 'it must be an array' : 'it must not be an array');
      }
      for (const element of [value].flat()) {
        const start = writer.position;
        writeScalar(writer, field, element, { raw, room });
        const bits = writer.position - start;
        if (typeof field.bits === 'number' && bits !== field.bits)
          throw badValue(field, `a value has ${bits} bits, not ${field.bits}`);
      }
      size = writer.position;
      if (!slot.isFixed && !field.shape) slot.bits = size;
    }
    frame.cursor = slot.start + size;
    frame.reach = Math.max(frame.reach, frame.cursor);
    if (frame.reach > frame.bits) throw badValue(field, `it ends past ${MAX_PACKET_BYTES} bytes`);
    this.#copyBits(slot.start);
    return size;
  }

  /** Puts what the writer holds at a bit of the packet, leaving the bits around it. */
  #copyBits(start: number): void {
    const end = start + this.#writer.position;
    this.#reader.reset(this.#writer.bytes());
    for (let at = start; at < end;) {
      const width = Math.min(8 - (at & 7), end - at);
      const shift = 8 - (at & 7) - width;
      const others = this.#buffer[at >> 3]! & ~(((1 << width) - 1) << shift);
      this.#buffer[at >> 3] = others | (this.#reader.read(width) << shift);
      at += width;
    }
  }

  /** Sizes and conditions may depend on the length, so they are checked on the finished packet. */
  #verify(node: ContainerNode, placers: readonly Placer[], sizes: readonly number[]): void {
    const frame = this.#frame;
    const name = node.container.name ?? 'the packet';
    const { path } = node;
    try {
      path.forEach(({ plan }, depth) => {
        plan.place(frame);
        const chosen = plan.choose(frame);
        if (chosen === path[depth + 1]) return;
        const reached = (chosen ?? path[depth]!).container.name;
        throw badValue({ name }, `with these values the packet would be decoded as ${reached}`);
      });
    } catch (error) {
      throw isGlastError(error, 'FIELDS_PACKET') ? badValue({ name }, error.detail) : error;
    }
    placers.forEach(({ slot: { field, isPresent, bits, count } }, index) => {
      const size = isPresent ? bits * count : 0;
      if (size === sizes[index]) return;
      throw badValue(field, `its value has ${sizes[index]} bits, but the packet calls for ${size}`);
    });
  }
}

/** A size that rests on the packet's length may make no sense until that is known. */
function attempt(measure: () => number): number | undefined {
  try {
    return measure();
  } catch (error) {
    if (isGlastError(error, 'FIELDS_PACKET')) return undefined;
    throw error;
  }
}

/** The values that a packet needs to reach a container. */
function impliedValues(node: ContainerNode): Map<string, Given> {
  const equalities = (condition: Condition | undefined): Comparison[] => {
    if (!condition || 'any' in condition) return [];
    if ('all' in condition) return condition.all.flatMap(equalities);
    const { operator = '==', value } = condition;
    return operator === '==' && typeof value !== 'object' ? [condition] : [];
  };
  return new Map(
    node.path.flatMap(({ parent, container }) =>
      equalities(parent && container.when).map((comparison): [string, Given] => {
        const { constant, raw } = constantOf(comparison, parent!.plan.scope(comparison.field));
        return [comparison.field, { value: constant, raw }];
      }),
    ),
  );
}
