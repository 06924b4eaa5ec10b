/**
 * The version of every datagram and contribution that this release writes.
 *
 * @group Layout
 */
export const FORMAT_VERSION = 0;

/**
 * The kinds of datagram. An application may use any other 20-bit number for its own.
 *
 * @group Layout
 */
export const DATAGRAM_TYPES = {
  /** Events, with their handlers' results. */
  physics: 0xd0001,
  /** A sample of the ACD counters. */
  counters: 0xd0002,
} as const;

/**
 * The kinds of contribution. An application may use any 20-bit number below `0xc0000`.
 *
 * @group Layout
 */
export const CONTRIBUTION_TYPES = {
  /** The standard context, with which every datagram starts. */
  context: 0xc0001,
  /** The keys and active handlers of a physics datagram. */
  physics: 0xc0002,
  /** A stream of compressed events. */
  events: 0xc0003,
  /** The keys of a counter datagram. */
  counterKeys: 0xc0004,
  /** A counter sample as plain words. */
  rawSample: 0xc0005,
  /** A counter sample in a zlib stream. */
  zlibSample: 0xc0006,
  /** The mark of a datagram's run, and the running count of its events. */
  tally: 0xc0007,
} as const;

/**
 * The size at which a datagram is full, unless another is asked for.
 *
 * @group Layout
 */
export const DEFAULT_DATAGRAM_BYTES: number = 64 << 10;

/**
 * The largest datagram. The largest event that the hardware can build fits twice over.
 *
 * @group Layout
 */
export const MAX_DATAGRAM_BYTES: number = 256 << 10;

/**
 * The size of the header of a datagram, and of a contribution: an identity word and a length word.
 *
 * @group Layout
 */
export const HEADER_BYTES = 8;

export const CHECKSUM_BYTES = 4;
export const RECORD_HEADER_BYTES = 4;
export const MAX_TYPE = 0xf_ffff;
