/**
 * Where a {@link Downlink} sets aside what it cannot deliver yet, because a later pass may fill a gap
 * before it. A sound downlink puts nothing there.
 *
 * @group Downlinks
 */
export interface HoldingStore {
  /** Keeps a copy of the bytes, and gives a number to get them back by. */
  put(bytes: Uint8Array): number;
  /** The bytes that were put. Later calls leave them as they are. */
  get(handle: number): Uint8Array;
}

export class MemoryStore implements HoldingStore {
  readonly #held: Uint8Array[] = [];

  put(bytes: Uint8Array): number {
    return this.#held.push(new Uint8Array(bytes)) - 1;
  }

  get(handle: number): Uint8Array {
    return this.#held[handle]!;
  }
}
