import { BitReader } from '@glast/ldt';
import { attempt } from '../error.js';
import type { StringField } from '../model/fields.js';
import type { LengthUnit } from '../values/text.js';

/** A range of a buffer that holds one packet. */
export interface PacketRange {
  readonly buffer: Uint8Array;
  readonly view: DataView;
  readonly start: number;
  readonly end: number;
}

let packetsLoaded = 0;

/** The packet whose fields are being read. */
export class Frame {
  view: DataView = new DataView(new ArrayBuffer(0));
  start = 0;
  bits = 0;
  /** Changes with each packet, so that a value can be remembered for one. */
  serial = 0;
  /** The bit after the field that was placed last. */
  cursor = 0;
  /** The bit after the furthest field so far. */
  reach = 0;
  /** Roughly the memory that the fields so far decode to. */
  weight = 0;
  /** The bits at the packet's end that trailers have taken. */
  trailer = 0;
  /** What a length that may count either is being taken to count. Undefined until one is met. */
  guess: LengthUnit | undefined;
  #buffer: Uint8Array = new Uint8Array(0);
  #readerSerial = 0;
  readonly #reader = new BitReader();

  load({ buffer, view, start, end }: PacketRange): void {
    this.#buffer = buffer;
    this.view = view;
    this.start = start;
    this.bits = (end - start) * 8;
    this.serial = ++packetsLoaded;
  }

  /** Starts the placing of fields. */
  begin(startBit: number): void {
    this.cursor = this.reach = startBit;
    this.weight = this.trailer = 0;
  }

  resume({ cursor, reach, weight }: Pick<Frame, 'cursor' | 'reach' | 'weight'>): void {
    this.cursor = cursor;
    this.reach = reach;
    this.weight = weight;
  }

  /** The bits between the furthest field and any trailer. Negative if they overlap. */
  get unusedBits(): number {
    return this.bits - this.trailer - this.reach;
  }

  lengthUnitOf({ lengthUnit = 'bytes', lengthBits }: StringField): LengthUnit {
    if (lengthUnit !== 'either') return lengthUnit;
    return lengthBits === undefined ? 'bytes' : (this.guess ??= 'bytes');
  }

  /** Places a packet, and if it does not fit with lengths guessed to be bytes, again with bits. */
  fit(place: () => void): void {
    this.guess = undefined;
    const error = attempt(place);
    if (!error) return;
    if (this.guess === undefined) throw error;
    this.guess = 'bits';
    this.serial = ++packetsLoaded;
    if (attempt(place)) throw error;
  }

  readerAt(bit: number): BitReader {
    if (this.#readerSerial !== this.serial) {
      this.#reader.reset(this.#buffer, this.start, this.start + this.bits / 8);
      this.#readerSerial = this.serial;
    }
    this.#reader.seek(bit);
    return this.#reader;
  }
}
