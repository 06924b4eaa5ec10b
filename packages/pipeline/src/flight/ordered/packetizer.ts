import { LAT_MAX_PACKET_BYTES, LatOutputStream } from '@glast/ccsds';
import type { PostedDatagram } from '@glast/lsf';

/** A finished datagram, which may lie in shared memory. */
export interface Outgoing extends Pick<PostedDatagram, 'apid' | 'timestamp'> {
  readonly bytes: Uint8Array;
}

/** Cuts the datagrams of any APID into packets, and collects those for writing. */
export class Packetizer {
  datagrams = 0;
  packets = 0;
  bytes = 0;
  readonly #streams = new Map<number, LatOutputStream>();
  #buffer = new Uint8Array(32 * LAT_MAX_PACKET_BYTES);
  #length = 0;

  add({ apid, bytes, timestamp }: Outgoing): void {
    const stream =
      this.#streams.get(apid) ??
      new LatOutputStream({ apid, post: (packet) => this.#collect(packet) });
    this.#streams.set(apid, stream);
    stream.write(bytes, timestamp);
    this.datagrams++;
  }

  /** The packets since the last call. They are valid until the next datagram is added. */
  take(): Uint8Array {
    const packets = this.#buffer.subarray(0, this.#length);
    this.#length = 0;
    return packets;
  }

  #collect(packet: Uint8Array): void {
    if (this.#length + packet.length > this.#buffer.length) {
      const larger = new Uint8Array(2 * this.#buffer.length);
      larger.set(this.#buffer);
      this.#buffer = larger;
    }
    this.#buffer.set(packet, this.#length);
    this.#length += packet.length;
    this.packets++;
    this.bytes += packet.length;
  }
}
