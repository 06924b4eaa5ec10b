/** An input whose start has been looked at. It can be read once, from its first byte. */
export interface PeekedInput {
  /** The path that it was opened by. */
  readonly path: string;
  /** Its first bytes, after any decompression. */
  readonly head: Uint8Array;
  /** All of its bytes, the head included. Read them, or the file stays open. */
  readonly chunks: AsyncIterable<Uint8Array, void>;
}

/** Something to read: a path, `-` for standard input, or what {@link peekInput} gave. */
export type Input = string | PeekedInput;
