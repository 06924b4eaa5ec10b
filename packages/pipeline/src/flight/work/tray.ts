import type { DatagramBuffers } from '@glast/lsew';

/** Room for a turn of raw events, so that few trays are outgrown. What is not touched takes no memory. */
const FIRST_BYTES = 3 << 20;

/** Memory for the datagrams of one order. The main thread hands it out again once they are written. */
export function newTray(shared: boolean, bytes = FIRST_BYTES): ArrayBufferLike {
  return new (shared ? SharedArrayBuffer : ArrayBuffer)(bytes);
}

/** Lays datagrams end to end on a tray, and changes that for a larger one rather than run dry. */
export class TrayFiller implements DatagramBuffers {
  bytes: Uint8Array = new Uint8Array(0);
  #length = 0;

  start(tray: ArrayBufferLike): void {
    this.bytes = new Uint8Array(tray);
    this.#length = 0;
  }

  tryAllocate(size: number): number {
    const { bytes } = this;
    const offset = this.#length;
    this.#length += size;
    if (this.#length > bytes.length) {
      const shared = !(bytes.buffer instanceof ArrayBuffer);
      this.bytes = new Uint8Array(newTray(shared, 2 * this.#length));
      this.bytes.set(bytes.subarray(0, offset));
    }
    return offset;
  }
}
