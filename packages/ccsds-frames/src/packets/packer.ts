import { encodePacket, HEADER_BYTES, IDLE_APID, MIN_PACKET_BYTES } from '@glast/ccsds';

/** Lays one channel's packets end to end across the packet zones of its frames. */
export class Packer {
  readonly #zone: Uint8Array;
  readonly #send: (zone: Uint8Array, pointer: number | undefined) => void;
  #filled = 0;
  #pointer: number | undefined;

  /** @param send - Takes each full zone, and where the first packet begins in it, if one does. */
  constructor(room: number, send: (zone: Uint8Array, pointer: number | undefined) => void) {
    this.#zone = new Uint8Array(room);
    this.#send = send;
  }

  add(packet: Uint8Array): void {
    const zone = this.#zone;
    this.#pointer ??= this.#filled;
    for (let at = 0; at < packet.length;) {
      const part = packet.subarray(at, at + zone.length - this.#filled);
      zone.set(part, this.#filled);
      at += part.length;
      this.#filled += part.length;
      if (this.#filled < zone.length) return;
      this.#send(zone, this.#pointer);
      this.#filled = 0;
      this.#pointer = undefined;
    }
  }

  /** Completes a part-filled zone with an idle packet, which runs on if it has too little room. */
  flush(): void {
    if (this.#filled === 0) return;
    let length = this.#zone.length - this.#filled;
    while (length < MIN_PACKET_BYTES) length += this.#zone.length;
    const data = new Uint8Array(length - HEADER_BYTES).fill(0x55);
    this.add(encodePacket({ apid: IDLE_APID, data }));
  }
}
