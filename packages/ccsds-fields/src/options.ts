import type { ParserOptions } from '@glast/ccsds';

/**
 * What to decode, and how packets lie in the input. A packet that does not fit its definition is a
 * fault of the kind `malformed`: it goes to `onFault`, and without that handler it is thrown.
 *
 * @typeParam Raw - The value of `raw`, which decides the type of the rows.
 * @group Decoding
 */
export interface DecoderOptions<Raw extends boolean = boolean> extends ParserOptions {
  /** Give values as stored: no labels or calibration, and strings as bytes. */
  readonly raw?: Raw;
  /** Decode only these APIDs. */
  readonly apids?: Iterable<number>;
  /** Decode only the packets that end in these containers. */
  readonly containers?: Iterable<string>;
  /** Decode only these fields. They keep the definition's order. */
  readonly fields?: Iterable<string>;
  /**
   * Apply a definition that names no APID to several. Otherwise a second APID is an error, since
   * it would most likely be misread.
   */
  readonly mixedApids?: boolean;
  /** About how much memory a batch of columns takes. Default 1 MiB. */
  readonly batchBytes?: number;
  /** Give each batch as soon as a chunk of the source is used up, as live input needs. */
  readonly live?: boolean;
  /** Told once of each thing that had to be guessed. */
  readonly onWarning?: (message: string) => void;
  /** The input to name in an error. */
  readonly file?: string;
}

/**
 * What a decoder has seen of one container.
 *
 * @group Decoding
 */
export interface ContainerTally {
  /** The container's name. */
  readonly container: string | null;
  /** The packets decoded. */
  readonly packets: number;
  /** Those of them that had bits left after the last field. */
  readonly longPackets: number;
  /** The most bits that one had left. */
  readonly mostUnusedBits: number;
}

/**
 * What a decoder has seen so far. Idle packets are in none of the counts.
 *
 * @group Decoding
 */
export interface Tally {
  /** The packets decoded. */
  readonly decoded: number;
  /** The packets that the options left out. */
  readonly filtered: number;
  /** The packets that did not fit their definition, or whose container is unusable. */
  readonly malformed: number;
  /** The APIDs that the definition was tried on. */
  readonly apids: readonly number[];
  /** The packets that no container describes, by APID. */
  readonly notDefined: ReadonlyMap<number, number>;
  /** The containers that packets were decoded with. */
  readonly containers: readonly ContainerTally[];
}
