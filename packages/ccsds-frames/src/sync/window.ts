/** Input is taken in pieces of at most this, so that memory stays flat however large a chunk is. */
export const PIECE_BYTES: number = 1 << 16;

/** The part of a stream that is still needed. Positions are in bytes from the start of the stream. */
export class Window {
  readonly bytes: Uint8Array;
  /** The position of `bytes[0]`. */
  start = 0;
  /** The position just past the last byte held. */
  end = 0;

  /** @param keptBytes - The most that is ever still needed when a piece is added. */
  constructor(keptBytes: number) {
    this.bytes = new Uint8Array(PIECE_BYTES + keptBytes);
  }

  /** Adds a piece, and forgets what lies before `neededFrom` if that makes room. */
  add(piece: Uint8Array, neededFrom: number): void {
    if (this.end - this.start + piece.length > this.bytes.length) {
      const from = Math.min(neededFrom, this.end);
      this.bytes.copyWithin(0, from - this.start, this.end - this.start);
      this.start = from;
    }
    this.bytes.set(piece, this.end - this.start);
    this.end += piece.length;
  }

  /** A view of the bytes from a position on, of which there may be fewer than asked for. */
  view(position: number, length: number): Uint8Array {
    const end = Math.min(position + length, this.end);
    return this.bytes.subarray(position - this.start, end - this.start);
  }
}
