import type { Frame, Place } from './frame.js';
import { FIELD_BYTES } from './image.js';
import {
  asScalar,
  type Code,
  FRACTIONAL,
  INT32,
  isScalar,
  known,
  type Reference,
  Refusal,
  roomFor,
  type Scalar,
  typeOf,
  unsigned,
  type Value,
  widened,
} from './values.js';

export type TypedArray = ArrayBufferView & { length: number; BYTES_PER_ELEMENT: number };

/** By kind of array: the bits of an element, and the instructions that move one. */
const ELEMENTS: Readonly<Record<string, readonly [bits: number, load: string, store: string]>> = {
  Uint8Array: [8, 'i32.load8_u', 'i32.store8'],
  Int16Array: [15, 'i32.load16_s', 'i32.store16'],
  Uint16Array: [16, 'i32.load16_u', 'i32.store16'],
  Int32Array: [INT32, 'i32.load', 'i32.store'],
  Uint32Array: [32, 'i32.load', 'i32.store'],
  Float64Array: [FRACTIONAL, 'f64.load', 'f64.store'],
};

export function constant(value: Value): Place {
  return {
    read: () => value,
    write() {
      throw new Refusal('only a variable that starts as a number or a boolean can change');
    },
  };
}

/** @param slot - Tells it from the function's other variables. */
export function variable(frame: Frame, slot: string, initial: Scalar): Place {
  const widen = (bits: number): number =>
    frame.context.facts.widen(`${frame.name} ${slot}`, roomFor(bits));
  const bits = widen(initial.bits);
  const local = frame.addLocal(typeOf(bits));
  const place: Place = {
    read: () => frame.holdScalar(bits, `(local.get ${local})`),
    write(value) {
      widen(asScalar(value).bits);
      frame.emit(`(local.set ${local} ${widened(asScalar(value), typeOf(bits))})`);
    },
  };
  place.write(initial);
  return place;
}

/** A field that no code assigns is a constant, so most objects leave no trace in the image. */
export function field(frame: Frame, owner: Reference, key: string): Place {
  const { facts, image } = frame.context;
  const thing = owner.thing as object;
  const slot = image.slotOf(thing, key);
  const inImage = (): Place => {
    const index = Object.keys(thing).indexOf(key);
    if (index < 0) throw new Refusal(`the object has no field ${key}`);
    return cell(frame, thing, key, access(frame, owner, '(i32.const 0)', FIELD_BYTES * index));
  };
  return {
    read: () =>
      owner.pointer || facts.varies(slot) ? inImage().read() : known(Reflect.get(thing, key)),
    write: (value) => inImage().write(value),
  };
}

export function element(frame: Frame, owner: Reference, index: Scalar): Place {
  const array = owner.thing;
  if (Array.isArray(array)) {
    if (index.constant !== undefined) return field(frame, owner, String(index.constant));
    return cell(frame, array, '0', accessElement(frame, owner, index, FIELD_BYTES));
  }
  const kind = ArrayBuffer.isView(array) && ELEMENTS[array.constructor.name];
  if (!kind) throw new Refusal('this kind of array is not known');
  const [bits, load, store] = kind;
  const at = accessElement(frame, owner, index, (array as TypedArray).BYTES_PER_ELEMENT);
  return {
    read() {
      const code = `(${load} ${at})`;
      return bits === 32 ? unsigned(frame.hold('i32', code)) : frame.holdScalar(bits, code);
    },
    write(value) {
      const number = asScalar(value);
      frame.emit(`(${store} ${at} ${bits === FRACTIONAL ? widened(number, 'f64') : number.low})`);
    },
  };
}

/** Where something starts in the image. */
export function pointerTo(frame: Frame, { thing, pointer }: Reference): Code {
  if (frame.context.program.isMemory(thing) || typeof thing !== 'object' || thing === null) {
    throw new Refusal('only objects of the kernel can be chosen at run time');
  }
  return pointer ?? `(i32.const ${frame.context.image.addressOf(thing)})`;
}

/** Where a byte of an array lies in the memory. */
export function addressIn(frame: Frame, owner: Reference, byte: Code): Code {
  if (frame.context.program.isMemory(owner.thing)) return byte;
  return `(i32.add (i32.add (global.get $base) ${pointerTo(frame, owner)}) ${byte})`;
}

/** In a checked build, traps unless an index into an array of the image is from 0 to `last`. */
export function checkIndex(frame: Frame, array: Reference, index: Scalar, last: number): void {
  if (!frame.context.checked || frame.context.program.isMemory(array.thing)) return;
  frame.emit(`(if (i32.gt_u ${index.low} (i32.const ${last})) (then (unreachable)))`);
}

/** The operands with which a load or a store reaches a byte of an object. */
function access(frame: Frame, owner: Reference, byte: Code, offset: number): Code {
  const { program, image } = frame.context;
  if (owner.pointer || program.isMemory(owner.thing)) {
    return `offset=${offset} ${addressIn(frame, owner, byte)}`;
  }
  offset += image.addressOf(owner.thing as object);
  return `offset=${offset} (i32.add (global.get $base) ${byte})`;
}

/** The same for an element of so many bytes. */
export function accessElement(frame: Frame, owner: Reference, index: Scalar, size: number): Code {
  if (index.bits === FRACTIONAL) throw new Refusal('an index must be a whole number');
  const { length, byteLength } = owner.thing as Partial<TypedArray>;
  checkIndex(frame, owner, index, (length ?? byteLength!) - 1);
  const [low, constant] = index.sum ?? [index.low, 0];
  return access(frame, owner, `(i32.shl ${low} (i32.const ${Math.log2(size)}))`, size * constant);
}

/** A field as it lies in the image: a number, or a pointer to something like what it starts with. */
function cell(frame: Frame, owner: object, key: string, at: Code): Place {
  const { facts, image } = frame.context;
  const initial = known(Reflect.get(owner, key));
  const slot = image.slotOf(owner, key);
  facts.vary(slot);
  facts.keepKind(slot, Reflect.get(owner, key));
  return {
    read() {
      if (!isScalar(initial)) return { ...initial, pointer: frame.hold('i32', `(i32.load ${at})`) };
      const bits = image.bitsOf(owner, key);
      return frame.holdScalar(bits, `(${typeOf(bits)}.load ${at})`);
    },
    write(value) {
      facts.keepKind(slot, isScalar(value) ? 0 : value.thing);
      if (!isScalar(value)) return frame.emit(`(i32.store ${at} ${pointerTo(frame, value)})`);
      const type = typeOf(image.bitsOf(owner, key, value.bits));
      frame.emit(`(${type}.store ${at} ${widened(value, type)})`);
    },
  };
}
