import { wholeNumber } from './fault.js';

/**
 * The size of the primary header.
 *
 * @group Header and limits
 */
export const HEADER_BYTES = 6;
/**
 * The size of the shortest packet: a data field cannot be empty.
 *
 * @group Header and limits
 */
export const MIN_PACKET_BYTES = 7;
/**
 * The size of the longest packet.
 *
 * @group Header and limits
 */
export const MAX_PACKET_BYTES = 65_542;
/**
 * The APID of packets that only fill the link.
 *
 * @group Header and limits
 */
export const IDLE_APID = 2047;

export const APID_COUNT = 2048;
export const COUNT_MASK = 0x3fff;
/** A count that advances by this much or more is taken to have gone backwards. */
export const HALF_CYCLE = 8192;

/**
 * Where a packet stands in a segmented group.
 *
 * @group Header and limits
 */
export const SequenceFlags = { continuation: 0, first: 1, last: 2, unsegmented: 3 } as const;
/**
 * One of the four values of the sequence flags.
 *
 * @group Header and limits
 */
export type SequenceFlags = (typeof SequenceFlags)[keyof typeof SequenceFlags];

/**
 * Which way a packet goes. The two types of one APID count and reassemble apart.
 *
 * @group Header and limits
 */
export type PacketType = 'telemetry' | 'command';

/**
 * The fields of a primary header that a sender chooses (CCSDS 133.0-B-2, 4.1.3).
 *
 * @group Writing
 */
export interface HeaderFields {
  /** The application process identifier, 0 to 2047. */
  readonly apid: number;
  /** Default `'telemetry'`. */
  readonly type?: PacketType;
  /** Whether the data field starts with a secondary header. Default false, as it always is for idle packets. */
  readonly hasSecondaryHeader?: boolean;
  /** Default unsegmented. */
  readonly sequenceFlags?: SequenceFlags;
  /** 0 to 16383. Default 0. */
  readonly sequenceCount?: number;
}

/**
 * Writes the primary header of a packet of `length` bytes in all at `start`.
 *
 * @group Header and limits
 */
export function writeHeader(
  view: DataView,
  start: number,
  fields: HeaderFields,
  length: number,
): void {
  const { sequenceFlags = SequenceFlags.unsegmented, sequenceCount = 0 } = fields;
  const word =
    (fields.type === 'command' ? 1 << 28 : 0) |
    (fields.hasSecondaryHeader && fields.apid !== IDLE_APID ? 1 << 27 : 0) |
    (wholeNumber('the APID', fields.apid, 0, IDLE_APID) << 16) |
    (wholeNumber('the sequence flags', sequenceFlags, 0, 3) << 14) |
    wholeNumber('the sequence count', sequenceCount, 0, COUNT_MASK);
  wholeNumber('the size of a packet', length, MIN_PACKET_BYTES, MAX_PACKET_BYTES);
  view.setUint32(start, word);
  view.setUint16(start + 4, length - MIN_PACKET_BYTES);
}

/** How far a sequence count has advanced: 1 is in order, 0 a repeat. */
export function countStep(previous: number, count: number): number {
  return (count - previous) & COUNT_MASK;
}
