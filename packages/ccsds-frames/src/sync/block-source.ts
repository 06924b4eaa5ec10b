/**
 * Where a block was found.
 *
 * @group Reading
 */
export interface BlockPlace {
  /** The position in the input of its marker, or else of its first bit. */
  readonly bitOffset: number;
  /** Whether its bits came inverted. */
  readonly inverted: boolean;
  /** The wrong bits in its marker. */
  readonly markerErrors: number;
  /** Whether it took a search to find it, because no marker was where one was due. */
  readonly searched: boolean;
}

/** What a {@link BlockSource} hands its blocks to. */
export interface BlockSink {
  /** Where each block is put. Its length is theirs. */
  readonly block: Uint8Array;
  /** Whether `examine` can tell a sound block from noise. */
  readonly hasCheck: boolean;
  /** How many bytes at the end of a block can be wrong, and the block still pass. */
  readonly mendableBytes: number;
  /** Looks at the block, which may yet turn out to be none, and tells whether it is sound. */
  examine(): boolean;
  /** The block that was last examined is one, sound or not. */
  take(place: BlockPlace): void;
  /** Bits that are in no block. They are a loss if they could have held a frame. */
  skip(bitOffset: number, bits: number, isLoss: boolean): void;
}

/** Cuts a stream into blocks. */
export interface BlockSource {
  push(chunk: Uint8Array): void;
  end(): void;
}
