import {
  HEADER_BYTES,
  type HeaderFields,
  MAX_PACKET_BYTES,
  MIN_PACKET_BYTES,
  writeHeader,
} from '@glast/ccsds';
import { isGlastError } from '@glast/status';
import type { Decoded } from '../decoder.js';
import { FieldsError, listNames } from '../error.js';
import { Frame } from '../layout/frame.js';
import type { ContainerNode } from '../layout/node.js';
import { Target } from '../layout/target.js';
import { Tree } from '../layout/tree.js';
import type { Content, Definition } from '../model/definition.js';
import { type Given, PacketWriter } from './packet-writer.js';
import { badValue } from './scalars.js';
import { verify } from './verify.js';

/** A packet is checked by decoding it, for which no conversion is needed. */
const ALL_RAW = { raw: true, fields: undefined };
const APID_MASK = 0x7ff;

/**
 * Options of a {@link PacketEncoder}.
 *
 * @group Encoding
 */
export interface EncoderOptions<Raw extends boolean = boolean> {
  /** Take values as stored. Otherwise labels and straight-line calibrations are undone. */
  readonly raw?: Raw;
}

/**
 * A packet to encode; a decoded row is one. Values that can be worked out may be left out: those of
 * the primary header, and those that a condition of the container fixes.
 *
 * @group Encoding
 */
export type PacketDraft<C extends Content = Content> = C extends Content
  ? Partial<HeaderFields> & {
      /** The container to lay it out by. It can be left out if only one is not abstract. */
      readonly container?: C['container'];
      /** The values by field name. */
      readonly fields: Partial<C['fields']>;
    }
  : never;

/**
 * Lays values out as packets. The length in the header is always worked out.
 *
 * @group Encoding
 */
export class PacketEncoder<D extends Definition = Definition, Raw extends boolean = false> {
  readonly #apid: number;
  readonly #raw: boolean;
  readonly #concrete: ReadonlyMap<string | null, ContainerNode>;
  readonly #targets = new Map<ContainerNode, Target>();
  readonly #buffer = new Uint8Array(MAX_PACKET_BYTES);
  readonly #view = new DataView(this.#buffer.buffer);
  readonly #frame = new Frame();

  /** @throws {@link FieldsError} if the definition is unsound. */
  constructor(definition: D, options: EncoderOptions<Raw> = {}) {
    const nodes = new Tree(definition, ALL_RAW).nodes.filter(
      ({ container }) => !container.abstract,
    );
    this.#concrete = new Map(nodes.map((node) => [node.container.name, node]));
    this.#apid = definition.apid ?? 0;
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
    const target = this.#targetOf(container);
    const implied = impliedValues(target.node);
    const given = (name: string): Given => {
      const value = Object.hasOwn(fields, name) ? fields[name] : undefined;
      return (value === undefined && implied.get(name)) || { value, raw: this.#raw };
    };
    this.#buffer.fill(0);
    writeHeader(this.#view, 0, { ...draft, apid }, MIN_PACKET_BYTES);
    const writer = new PacketWriter(this.#buffer, target, given);
    let length: number;
    try {
      this.#load(MAX_PACKET_BYTES);
      this.#frame.guess = undefined;
      target.node.plan.placeAll(this.#frame, writer);
      length = this.#close(writer);
      this.#frame.fit(() => verify(this.#frame, target, writer));
    } catch (error) {
      if (!isGlastError(error, 'FIELDS_PACKET')) throw error;
      throw badValue({ name: target.layout.container ?? 'the packet' }, error.detail);
    }
    const bytes = this.#buffer.slice(0, length);
    const stated = this.#view.getUint16(0) & APID_MASK;
    if (stated === (draft.apid ?? stated)) return bytes;
    throw badValue({ name: 'the APID' }, `it is ${apid}, but the fields make it ${stated}`);
  }

  #targetOf(name: string | null | undefined): Target {
    const nodes = this.#concrete;
    const node = nodes.get(name ?? (nodes.size === 1 ? [...nodes.keys()][0]! : null));
    if (!node) {
      const detail = `choose a container to encode: ${listNames([...nodes.keys()])}.`;
      throw new FieldsError('FIELDS_CHOICE', detail);
    }
    const target = this.#targets.get(node) ?? new Target(node, ALL_RAW);
    if (target.problem) throw target.problem;
    this.#targets.set(node, target);
    return target;
  }

  #load(end: number): void {
    this.#frame.load({ buffer: this.#buffer, view: this.#view, start: 0, end });
  }

  /** Brings any trailer up from the end of the buffer, and states the length, which it gives. */
  #close({ leastBits }: PacketWriter): number {
    const buffer = this.#buffer;
    const { reach, trailer } = this.#frame;
    const length = Math.max(MIN_PACKET_BYTES, Math.ceil(Math.max(reach + trailer, leastBits) / 8));
    if (length > MAX_PACKET_BYTES)
      throw badValue({ name: 'the trailer' }, `it ends past ${MAX_PACKET_BYTES} bytes`);
    const tail = buffer.slice(MAX_PACKET_BYTES - Math.ceil(trailer / 8));
    tail.forEach((byte, index) => (buffer[length - tail.length + index]! |= byte));
    this.#view.setUint16(HEADER_BYTES - 2, length - MIN_PACKET_BYTES);
    this.#load(length);
    return length;
  }
}

function bytesOfHex(hex: string): Uint8Array {
  return Uint8Array.from(hex.match(/../g) ?? [], (byte) => parseInt(byte, 16));
}

/** The values that a packet needs to reach a container. */
function impliedValues({ path }: ContainerNode): Map<string, Given> {
  const implied = new Map<string, Given>();
  for (const { parent, criteria } of path.slice(1)) {
    for (const { field, raw, constant } of criteria.equalities) {
      const isHex = raw && parent!.plan.slotOf(field)?.field.type === 'binary';
      implied.set(field, { value: isHex ? bytesOfHex(String(constant)) : constant, raw });
    }
  }
  return implied;
}
