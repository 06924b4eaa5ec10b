const STAGE_BYTES = 4 << 20;

/** Gathers bytes in blobs, which the browser may keep on disk. */
export class BlobBuilder {
  readonly #parts: Blob[] = [];
  readonly #stage = new Uint8Array(STAGE_BYTES);
  #staged = 0;

  /** The piece is copied, so its buffer can be reused. */
  add(piece: Uint8Array | string): void {
    let bytes = typeof piece === 'string' ? new TextEncoder().encode(piece) : piece;
    while (bytes.length >= STAGE_BYTES - this.#staged) {
      const room = STAGE_BYTES - this.#staged;
      this.#stage.set(bytes.subarray(0, room), this.#staged);
      this.#parts.push(new Blob([this.#stage]));
      this.#staged = 0;
      bytes = bytes.subarray(room);
    }
    this.#stage.set(bytes, this.#staged);
    this.#staged += bytes.length;
  }

  finish(): Blob {
    return new Blob([...this.#parts, this.#stage.subarray(0, this.#staged)]);
  }
}

export async function blobOf(
  pieces: Iterable<Uint8Array | string> | AsyncIterable<Uint8Array | string>,
): Promise<Blob> {
  const builder = new BlobBuilder();
  for await (const piece of pieces) builder.add(piece);
  return builder.finish();
}
