import type { DatagramBuffers } from '@glast/lsew';

/** Memory for the datagrams of one order each. The main thread hands a tray out again once they are written. */
export class Trays {
  readonly #spares: ArrayBufferLike[] = [];
  readonly #shared: boolean;

  constructor(shared: boolean) {
    this.#shared = shared;
  }

  /** One that events of this size will seldom outgrow, even raw. Compressed, they leave most of it untouched. */
  take(eventBytes: number): ArrayBufferLike {
    const spare = this.#spares.pop();
    if (spare && spare.byteLength >= eventBytes) return spare;
    return newTray(this.#shared, 2 * eventBytes);
  }

  giveBack(tray: ArrayBufferLike): void {
    this.#spares.push(tray);
  }
}

function newTray(shared: boolean, bytes: number): ArrayBufferLike {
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
