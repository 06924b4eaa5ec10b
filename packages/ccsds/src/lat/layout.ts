/**
 * The size of a LAT packet's headers: primary, time stamp and bridge word.
 *
 * @group Fermi LAT datagrams
 */
export const LAT_HEADER_BYTES = 16;

/**
 * The size of the longest LAT packet.
 *
 * @remarks C: `MAX_WRITE`
 * @group Fermi LAT datagrams
 */
export const LAT_MAX_PACKET_BYTES = 4064;

/**
 * The first APID of each kind of LAT science data.
 *
 * @group Fermi LAT datagrams
 */
export const LatApid = {
  /** Physics datagrams from the first event processor. */
  events: 956,
  /** ACD software counters from the control processor. */
  counters: 985,
} as const;

/** Where the fields after the primary header lie in a packet. */
export const LAT_FIELD = { seconds: 6, microseconds: 10, bridge: 14 } as const;

/** Packets are padded to a multiple of this many bytes. */
export const LAT_PAD_UNIT = 16;

/**
 * The time stamp of a LAT packet.
 *
 * @group Fermi LAT datagrams
 */
export interface LatTime {
  /** Whole seconds since 2001-01-01. */
  readonly seconds: number;
  /** Microseconds within that second. */
  readonly microseconds: number;
}
