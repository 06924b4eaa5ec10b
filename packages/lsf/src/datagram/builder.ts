import { ReusedBytes } from '@glast/io';
import { checkRange } from '@glast/status';
import { sealDatagram } from './checksum.js';
import {
  CHECKSUM_BYTES,
  DEFAULT_DATAGRAM_BYTES,
  FORMAT_VERSION,
  HEADER_BYTES,
  MAX_DATAGRAM_BYTES,
  MAX_TYPE,
  RECORD_HEADER_BYTES,
} from './layout.js';

const NO_BYTES = new Uint8Array(0);

/**
 * Lays contributions and records out in one reused buffer. What does not fit is left out whole.
 *
 * @remarks C: `LSEW_dgm`
 * @group Building
 */
export class DatagramBuilder {
  /** The buffer, for filling in what {@link DatagramBuilder.tryReserve} has made room for. */
  readonly bytes: Uint8Array = new Uint8Array(MAX_DATAGRAM_BYTES);

  readonly #draft = new ReusedBytes(this.bytes);
  readonly #view = this.#draft.view;
  #capacity = DEFAULT_DATAGRAM_BYTES;
  #length = HEADER_BYTES;
  /** Where the contribution that takes records starts, or 0. */
  #latest = 0;

  /** Starts a datagram of the given type. */
  constructor(type: number, capacity: number = DEFAULT_DATAGRAM_BYTES) {
    this.#view.setUint32(0, identity(type, FORMAT_VERSION));
    this.reset(capacity);
  }

  /** Starts another datagram, of at most `capacity` bytes. */
  reset(capacity: number = this.#capacity): void {
    this.capacity = capacity;
    this.#length = HEADER_BYTES;
    this.#latest = 0;
  }

  /** The most bytes that the finished datagram may take. */
  get capacity(): number {
    return this.#capacity;
  }

  set capacity(bytes: number) {
    const least = HEADER_BYTES + CHECKSUM_BYTES;
    this.#capacity = checkRange('the size of a datagram', bytes, least, MAX_DATAGRAM_BYTES) & ~3;
  }

  /** The bytes that can still be added, headers included. A multiple of 4. */
  get bytesLeft(): number {
    return Math.max(0, this.#capacity - CHECKSUM_BYTES - this.#length);
  }

  /**
   * Adds a contribution, its body padded to a word with zeros.
   *
   * @param bridge - 16 bits whose meaning belongs to the type.
   * @returns Whether it fitted.
   */
  tryAddContribution(
    type: number,
    body: Uint8Array = NO_BYTES,
    bridge = 0,
    version: number = FORMAT_VERSION,
  ): boolean {
    const at = this.tryReserve(type, body.length, bridge, version);
    if (at >= 0) this.bytes.set(body, at);
    return at >= 0;
  }

  /**
   * Adds a contribution whose body of `length` bytes is yours to write.
   *
   * @returns Where that starts in {@link DatagramBuilder.bytes}, or -1 if it does not fit.
   */
  tryReserve(type: number, length: number, bridge = 0, version: number = FORMAT_VERSION): number {
    const start = this.#length;
    const firstWord = identity(type, version);
    checkRange('length', length, 0, Infinity);
    checkRange('bridge', bridge, 0, 0xffff);
    if (!this.#tryExtend(HEADER_BYTES + length)) return -1;
    this.#view.setUint32(start, firstWord);
    this.#view.setUint16(start + 4, bridge);
    this.#latest = start;
    this.#setLength(start + 6, start);
    return start + HEADER_BYTES;
  }

  /**
   * Adds a record to the latest contribution, its body padded to a word with zeros.
   *
   * @param type - 0 to 255, as is `bridge`.
   * @returns Whether it fitted.
   */
  tryAddRecord(type: number, body: Uint8Array, bridge = 0): boolean {
    const start = this.#length;
    if (this.#latest === 0) throw new RangeError('add a contribution before its records');
    checkRange('record type', type, 0, 0xff);
    checkRange('bridge', bridge, 0, 0xff);
    if (!this.#tryExtend(RECORD_HEADER_BYTES + body.length)) return false;
    this.bytes.set(body, start + RECORD_HEADER_BYTES);
    this.#view.setUint16(start, (type << 8) | bridge);
    this.#setLength(start + 2, start);
    this.#setLength(this.#latest + 6, this.#latest);
    return true;
  }

  /** Gives a copy of the datagram, with its length and checksum filled in. */
  finish(): Uint8Array<ArrayBuffer> {
    const datagram = this.bytes.slice(0, this.draft().length);
    sealDatagram(datagram);
    return datagram;
  }

  /** The datagram so far, whose checksum is still to be written. It changes with the builder. */
  draft(): ReusedBytes {
    this.#draft.length = this.#length + CHECKSUM_BYTES;
    this.#view.setUint32(4, this.#draft.length);
    return this.#draft;
  }

  #tryExtend(bytes: number): boolean {
    if (!(bytes <= this.bytesLeft)) return false;
    const end = this.#length + bytes;
    this.#length = (end + 3) & ~3;
    this.bytes.fill(0, end, this.#length);
    return true;
  }

  #setLength(field: number, start: number): void {
    this.#view.setUint16(field, (this.#length - start) >> 2);
  }
}

function identity(type: number, version: number): number {
  return (checkRange('version', version, 0, 0xfff) << 20) | checkRange('type', type, 0, MAX_TYPE);
}
