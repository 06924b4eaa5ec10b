import { viewOf } from '@glast/io';
import { CcsdsError, wholeNumber } from '../fault.js';
import { COUNT_MASK, IDLE_APID, writeHeader } from '../header.js';
import { segmentFlags } from '../write.js';
import {
  LAT_FIELD,
  LAT_HEADER_BYTES,
  LAT_MAX_PACKET_BYTES,
  LAT_PAD_UNIT,
  type LatTime,
} from './layout.js';

/**
 * Options of a {@link LatOutputStream}.
 *
 * @group Fermi LAT datagrams
 */
export interface LatOutputOptions {
  /** The APID of every packet. */
  readonly apid: number;
  /**
   * Takes each packet of {@link LatOutputStream.write}. The bytes are valid only during the call, unless
   * that returns a promise.
   *
   * @remarks C: `CCSDS_ostreamPoster`
   */
  readonly post?: (packet: Uint8Array) => unknown;
  /** The count of the first packet. Default 0. */
  readonly sequenceCount?: number;
  /** At least 32. It is rounded up to a multiple of 16, then capped at the default, 4064. */
  readonly maxPacketBytes?: number;
}

/**
 * Cuts datagrams into LAT packets. The bridge word counts the zeros that pad a packet to a multiple
 * of 16 bytes. The length field covers them, so any CCSDS reader can walk the output.
 *
 * @remarks C: `CCSDS_ostream`, `CCSDS_ostreamNew`, `CCSDS_ostreamConstruct`
 * @group Fermi LAT datagrams
 */
export class LatOutputStream {
  /** The APID of every packet. */
  readonly apid: number;
  readonly #post: LatOutputOptions['post'];
  #packet: Uint8Array;
  #view: DataView;
  #sequenceCount: number;
  #packets = 0;
  #bytes = 0;

  /** @throws {@link CcsdsError} `CCSDS_ARGUMENT` for an option out of range. */
  constructor(options: LatOutputOptions) {
    const { sequenceCount = 0, maxPacketBytes = LAT_MAX_PACKET_BYTES } = options;
    this.apid = wholeNumber('the APID', options.apid, 0, IDLE_APID - 1);
    this.#sequenceCount = wholeNumber('the sequence count', sequenceCount, 0, COUNT_MASK);
    const size = padded(wholeNumber('maxPacketBytes', maxPacketBytes, 32, 2 ** 31));
    this.#packet = new Uint8Array(Math.min(size, LAT_MAX_PACKET_BYTES));
    this.#view = viewOf(this.#packet);
    this.#post = options.post;
  }

  /** The count that the next packet will carry. */
  get sequenceCount(): number {
    return this.#sequenceCount;
  }

  /** How many packets have been posted. */
  get packets(): number {
    return this.#packets;
  }

  /** Their size, with headers and padding. */
  get bytes(): number {
    return this.#bytes;
  }

  /** Gives the packets of one datagram, all stamped with `time`. They are yours to keep. */
  cut(datagram: Uint8Array | Uint32Array, time: LatTime): Uint8Array[] {
    const packets: Uint8Array[] = [];
    this.#cut(datagram, time, (packet) => packets.push(packet.slice()));
    return packets;
  }

  /**
   * Posts one datagram as one or more packets, all stamped with `time`. Words go out big-endian.
   *
   * @remarks C: `CCSDS_ostreamPost`
   */
  write(datagram: Uint8Array | Uint32Array, time: LatTime): void {
    if (!this.#post) throw new CcsdsError('CCSDS_ARGUMENT', 'give a post callback, or call cut');
    this.#cut(datagram, time, this.#post);
  }

  #cut(
    datagram: Uint8Array | Uint32Array,
    time: LatTime,
    post: (packet: Uint8Array) => unknown,
  ): void {
    this.#view.setUint32(LAT_FIELD.seconds, wholeNumber('seconds', time.seconds, 0, 0xffff_ffff));
    this.#view.setUint32(
      LAT_FIELD.microseconds,
      wholeNumber('microseconds', time.microseconds, 0, 999_999),
    );
    const room = this.#packet.length - LAT_HEADER_BYTES;
    let from = 0;
    do {
      const to = Math.min(from + room, datagram.byteLength);
      const used = LAT_HEADER_BYTES + to - from;
      const length = padded(used);
      const header = {
        apid: this.apid,
        hasSecondaryHeader: true,
        sequenceFlags: segmentFlags(from === 0, to === datagram.byteLength),
        sequenceCount: this.#sequenceCount,
      };
      writeHeader(this.#view, 0, header, length);
      this.#view.setUint16(LAT_FIELD.bridge, length - used);
      this.#fill(datagram, from, to);
      if (post(this.#packet.fill(0, used, length).subarray(0, length)) instanceof Promise) {
        // The callback may read the packet later, so the next goes elsewhere.
        this.#packet = this.#packet.slice();
        this.#view = viewOf(this.#packet);
      }
      this.#sequenceCount = (this.#sequenceCount + 1) & COUNT_MASK;
      this.#packets++;
      this.#bytes += length;
      from = to;
    } while (from < datagram.byteLength);
  }

  #fill(datagram: Uint8Array | Uint32Array, from: number, to: number): void {
    if (datagram.BYTES_PER_ELEMENT === 1) {
      this.#packet.set(datagram.subarray(from, to), LAT_HEADER_BYTES);
      return;
    }
    for (let at = from; at < to; at += 4) {
      this.#view.setUint32(LAT_HEADER_BYTES + at - from, datagram[at / 4]!);
    }
  }
}

function padded(length: number): number {
  return Math.ceil(length / LAT_PAD_UNIT) * LAT_PAD_UNIT;
}
