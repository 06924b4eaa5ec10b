import type { BitReader } from '@glast/ldt';
import { LIMITS } from '../error.js';
import type { Field, Scalar, Value } from '../model.js';
import { numberReader } from '../values/numbers.js';
import type { Scope } from './conditions.js';
import { compileConverter, type Converter } from './converter.js';
import type { Frame } from './frame.js';
import { type Window, windowReader, type WindowReader, windowsOf } from './window.js';

type ElementReader = (reader: BitReader, bits: number) => Scalar;

/**
 * A field and where it lies in the packet at hand. A fixed slot is placed once; any other is
 * placed again for each packet.
 */
export class Slot {
  readonly field: Field;
  start = 0;
  /** The size of one element. */
  bits = 0;
  count = 1;
  isPresent = true;
  isFixed = false;
  windows: readonly Window[] = [];
  /** Whether converting a value can show that the packet is wrong. */
  readonly canFail: boolean;
  readonly #readElement: ElementReader;
  readonly #convert: Converter | undefined;
  #readWindow: WindowReader | undefined;
  /** The length of the longest chain of calibrations that test one another, ending here. */
  #depth = 0;
  #converted: Scalar = 0;
  #convertedSerial = -1;

  constructor(field: Field, scope: Scope) {
    this.field = field;
    this.#readElement = elementReader(field);
    this.canFail =
      field.type === 'string'
        ? field.lengthBits !== undefined
        : field.type === 'uint' && (field.encoding ?? 'binary') !== 'binary';
    this.#convert = compileConverter(field, {
      refuse: (detail) => scope.refuse(detail),
      find: (name) => {
        if (name === field.name) return this;
        const other = scope.find(name);
        this.#depth = Math.max(this.#depth, other.#depth + 1);
        if (this.#depth > LIMITS.depth)
          scope.refuse(`over ${LIMITS.depth} calibrations are chained`);
        return other;
      },
    });
  }

  /** Roughly the memory that its values take. */
  get weight(): number {
    const { type } = this.field;
    if (type === 'fill' || !this.isPresent) return 0;
    const isObject = type === 'string' || type === 'binary' || this.bits > 64;
    return this.count * (isObject ? 64 + this.bits / 8 : 8);
  }

  get isConverted(): boolean {
    return this.#convert !== undefined;
  }

  /** Whether its value depends on its own bits alone. */
  get isSelfContained(): boolean {
    return this.#depth === 0;
  }

  /** Settles the slot where it now lies. */
  fix(): void {
    this.isFixed = true;
    this.windows = windowsOf(this.field, this.start);
    this.#readWindow = windowReader(this.field, this.windows);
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
    if (this.field.shape) return this.#array(frame, raw);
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
