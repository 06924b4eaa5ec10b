import { BitReader } from '@glast/ldt';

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

  readerAt(bit: number): BitReader {
    if (this.#readerSerial !== this.serial) {
      this.#reader.reset(this.#buffer, this.start, this.start + this.bits / 8);
      this.#readerSerial = this.serial;
    }
    this.#reader.seek(bit);
    return this.#reader;
  }
}
