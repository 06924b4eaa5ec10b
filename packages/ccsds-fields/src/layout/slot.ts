import type { BitReader } from '@glast/ldt';
import { attempt, type FieldsError, LIMITS } from '../error.js';
import type { Scalar, Value } from '../model/definition.js';
import type { Field } from '../model/fields.js';
import { numberReader } from '../values/numbers.js';
import type { Series, Source } from './column.js';
import { compileConverter, type Converter } from './converter.js';
import type { Frame } from './frame.js';
import type { Operand, Scope } from './scope.js';
import { type Window, windowReader, type WindowReader, windowsOf } from './window.js';

type ElementReader = (reader: BitReader, bits: number) => Scalar;

/**
 * A field and where it lies in the packet at hand. A fixed slot is placed once; any other is
 * placed again for each packet.
 */
export class Slot implements Operand, Source {
  readonly field: Field;
  readonly column: Field;
  problem: FieldsError | undefined;
  /** Where its values go, if it lies in a repeated group. */
  series: Series | undefined;
  start = 0;
  /** The size of one element. */
  bits = 0;
  count = 1;
  isPresent = true;
  isFixed = false;
  windows: readonly Window[] = [];
  /** Whether converting a value can show that the packet is wrong. */
  readonly canFail: boolean;
  depth = 0;
  /** The field of the same name before it, which stands in where the packet lacks this one. */
  readonly #earlier: Slot | undefined;
  // Fields come in too many shapes for the engine to read their members quickly.
  readonly #isArray: boolean;
  readonly #type: Field['type'];
  readonly #readElement: ElementReader;
  #convert: Converter | undefined;
  #readWindow: WindowReader | undefined;
  #converted: Scalar = 0;
  #convertedSerial = -1;

  constructor(field: Field, column: Field, earlier: Slot | undefined, scope: Scope) {
    this.field = field;
    this.column = column;
    this.#isArray = field.shape !== undefined;
    this.#type = field.type;
    this.#earlier = earlier?.field.shape ? undefined : earlier;
    this.#readElement = elementReader(field);
    this.canFail =
      field.type === 'string'
        ? (field.lengthBits ?? field.spells) !== undefined
        : field.type === 'uint' && (field.encoding ?? 'binary') !== 'binary';
    this.compileConversion(scope);
  }

  /** Sets up its conversion, or else its `problem`. */
  compileConversion(scope: Scope): void {
    const { field } = this;
    const find = (name: string): Operand => {
      if (name === field.name) return this;
      const other = scope.find(name);
      this.depth = Math.max(this.depth, other.depth + 1);
      if (this.depth > LIMITS.depth) scope.refuse(`over ${LIMITS.depth} calibrations are chained`);
      return other;
    };
    this.problem = attempt(() => (this.#convert = compileConverter(field, { ...scope, find })));
  }

  /** Roughly the memory that its values take. */
  get weight(): number {
    const type = this.#type;
    if (type === 'fill' || !this.isPresent) return 0;
    const isObject = type === 'string' || type === 'binary' || this.bits > 64;
    return this.count * (isObject ? 64 + this.bits / 8 : 8);
  }

  get isConverted(): boolean {
    return this.#convert !== undefined;
  }

  moveTo(start: number): void {
    this.start = start;
    this.isPresent = true;
    this.#convertedSerial = -1;
  }

  /** Settles the slot where it now lies. */
  fix(): void {
    this.isFixed = true;
    this.windows = windowsOf(this.field, this.start);
    this.#readWindow = windowReader(this.field, this.windows);
  }

  read(frame: Frame, raw: boolean): Scalar | undefined {
    let slot: Slot | undefined = this.isPresent ? this : this.#earlier;
    while (slot && !slot.isPresent) slot = slot.#earlier;
    if (!slot || slot.start + slot.bits > frame.bits) return undefined;
    return raw ? slot.rawScalar(frame) : slot.scalar(frame);
  }

  rawScalar(frame: Frame): Scalar {
    if (this.#readWindow) return this.#readWindow(frame.view, frame.start);
    return this.#readElement(frame.readerAt(this.start), this.bits);
  }

  scalar(frame: Frame): Scalar {
    if (!this.#convert) return this.rawScalar(frame);
    if (this.#convertedSerial !== frame.serial) {
      // A calibration that tests its own field finds the raw value here.
      this.#converted = this.rawScalar(frame);
      this.#convertedSerial = frame.serial;
      this.#converted = this.#convert(this.#converted, frame);
    }
    return this.#converted;
  }

  value(frame: Frame, raw: boolean): Value {
    if (!this.isPresent) return null;
    if (this.#isArray) return this.#array(frame, raw);
    return raw ? this.rawScalar(frame) : this.scalar(frame);
  }

  #array(frame: Frame, raw: boolean): Scalar[] {
    const { bits, count } = this;
    const reader = frame.readerAt(this.start);
    const readElement = this.#readElement;
    const values = new Array<Scalar>(count);
    for (let index = 0; index < count; index++) values[index] = readElement(reader, bits);
    const convert = this.#convert;
    return raw || !convert ? values : values.map((value) => convert(value, frame));
  }
}

function elementReader(field: Field): ElementReader {
  if (field.type === 'binary' && field.lengthBits) {
    const { lengthBits } = field;
    return (reader) => reader.readBytes(reader.read(lengthBits));
  }
  if (field.type === 'binary' || field.type === 'fill') return readPaddedOnTheLeft;
  return field.type === 'string' ? readPaddedOnTheRight : numberReader(field);
}

function readPaddedOnTheLeft(reader: BitReader, bits: number): Uint8Array {
  if (bits % 8 === 0) return reader.readBytes(bits / 8);
  const bytes = new Uint8Array(Math.ceil(bits / 8));
  bytes[0] = reader.read(bits % 8);
  bytes.set(reader.readBytes(bytes.length - 1), 1);
  return bytes;
}

function readPaddedOnTheRight(reader: BitReader, bits: number): Uint8Array {
  if (bits % 8 === 0) return reader.readBytes(bits / 8);
  const bytes = new Uint8Array(Math.ceil(bits / 8));
  bytes.set(reader.readBytes(bytes.length - 1));
  bytes[bytes.length - 1] = reader.read(bits % 8) << (8 - (bits % 8));
  return bytes;
}
