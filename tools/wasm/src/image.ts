import type { Facts } from './facts.js';
import { isScalar, known, roomFor, typeOf } from './values.js';

/** Room for a field of any type. */
export const FIELD_BYTES = 8;
const ALIGNMENT = 16;

/** Bytes that the image starts with. The rest of it is zeros. */
export interface Segment {
  readonly address: number;
  readonly bytes: Uint8Array;
}

/**
 * Lays out the objects and arrays that the code touches. Each instance of the kernel has its own copy
 * of this image, so an address counts from wherever that copy is put.
 */
export class Image {
  byteLength = 0;

  readonly #facts: Facts;
  readonly #addresses = new Map<object, number>();

  constructor(facts: Facts) {
    this.#facts = facts;
  }

  addressOf(thing: object): number {
    if (ArrayBuffer.isView(thing)) return this.addressOf(thing.buffer) + thing.byteOffset;
    if (!this.#addresses.has(thing)) {
      const bytes =
        thing instanceof ArrayBuffer ? thing.byteLength : FIELD_BYTES * Object.keys(thing).length;
      this.#addresses.set(thing, this.byteLength);
      this.byteLength += Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
    }
    return this.#addresses.get(thing)!;
  }

  /** The name under which the facts know a field. An array's elements count as one. */
  slotOf(owner: object, key: string): string {
    return `${this.#facts.shapeOf(owner)}.${Array.isArray(owner) ? '' : key}`;
  }

  /** The bits that a field needs. A pointer needs no more than the narrowest number. */
  bitsOf(owner: object, key: string, stored = 0): number {
    const initial = known(Reflect.get(owner, key));
    const bits = Math.max(stored, isScalar(initial) ? initial.bits : 0);
    return this.#facts.widen(this.slotOf(owner, key), roomFor(bits));
  }

  /** Call it last. It also lays out whatever is reached only through pointers. */
  segments(): Segment[] {
    const segments: Segment[] = [];
    for (const [thing, address] of this.#addresses) {
      const bytes = new Uint8Array(thing instanceof ArrayBuffer ? thing : this.#fieldsOf(thing));
      const length = bytes.findLastIndex((byte) => byte !== 0) + 1;
      if (length > 0) segments.push({ address, bytes: bytes.subarray(0, length) });
    }
    return segments;
  }

  #fieldsOf(owner: object): ArrayBuffer {
    const fields = Object.entries(owner) as [string, unknown][];
    const view = new DataView(new ArrayBuffer(FIELD_BYTES * fields.length));
    fields.forEach(([key, value], index) => {
      if (!this.#facts.varies(this.slotOf(owner, key))) return;
      this.#facts.keepKind(this.slotOf(owner, key), value);
      const number = typeof value === 'object' ? this.addressOf(value!) : Number(value);
      const at = FIELD_BYTES * index;
      if (typeOf(this.bitsOf(owner, key)) === 'f64') view.setFloat64(at, number, true);
      else view.setBigInt64(at, BigInt(number), true);
    });
    return view.buffer;
  }
}
