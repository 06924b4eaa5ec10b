import { LAT_HEADER_BYTES, LAT_MAX_PACKET_BYTES } from '@glast/ccsds';
import { CONTRIBUTION_TYPES, DATAGRAM_TYPES, HEADER_BYTES, MAX_DATAGRAM_BYTES } from '@glast/lsf';

/** The mission's APIDs for physics events and for ACD counters. */
export const SCIENCE_APIDS: readonly number[] = [955, 956, 957, 958, 985, 986, 987, 988, 989];

export const COUNT_BITS = 14;
export const COUNT_MASK: number = (1 << COUNT_BITS) - 1;
export const PAD_UNIT = 16;
/** Microseconds need 20 bits, so a whole time stamp fits one number. */
export const TIME_BITS = 52;

const SECONDARY_HEADER = 0x800;
const FIRST_FLAG = 0x4000;
const LAST_FLAG = 0x8000;

/** Where something was read. */
export interface Place {
  readonly file: string | undefined;
  readonly offset: number;
}

/** What a packet says of itself. No checksum covers it, so any of it may be wrong. */
export interface PacketLabel extends Place {
  readonly apid: number;
  readonly count: number;
  readonly time: number;
  readonly isLast: boolean;
  /** The bytes after its header, padding included. */
  readonly size: number;
  /** The length of the datagram that it seems to start, or 0. */
  readonly starts: number;
}

/** Tells LAT science packets by their headers, in which chance would have to get 45 bits right. */
export class HeaderJudge {
  /** By a header's first 16 bits: 0 for a science packet's, 1 if one bit is off, or else 2. */
  readonly #distances = new Uint8Array(1 << 16).fill(2);

  constructor(apids: readonly number[]) {
    for (const apid of apids) {
      for (let bit = 0; bit < 16; bit++)
        this.#distances[(SECONDARY_HEADER | apid) ^ (1 << bit)] = 1;
    }
    for (const apid of apids) this.#distances[SECONDARY_HEADER | apid] = 0;
  }

  hasScienceId(view: DataView, at: number): boolean {
    return this.#distances[view.getUint16(at)] === 0;
  }

  /** How many of a header's fields are not a science packet's. Two stand for any more. */
  flaws(view: DataView, at: number): number {
    const distance = this.#distances[view.getUint16(at)]!;
    if (distance > 1) return distance;
    return (
      distance +
      Number(!isUsualLength(statedLength(view, at))) +
      Number(view.getUint32(at + 10) >= 1_000_000) +
      Number(view.getUint16(at + 14) >= PAD_UNIT)
    );
  }
}

export function statedLength(view: DataView, at: number): number {
  return view.getUint16(at + 4) + 7;
}

export function isUsualLength(length: number): boolean {
  return length % PAD_UNIT === 0 && length <= LAT_MAX_PACKET_BYTES;
}

export function apidAt(view: DataView, at: number): number {
  return view.getUint16(at) & 0x7ff;
}

export function timeAt(view: DataView, at: number): number {
  return view.getUint32(at + 6) * 2 ** 20 + (view.getUint32(at + 10) & 0xf_ffff);
}

export function isOneBit(difference: number): boolean {
  return difference !== 0 && (difference & (difference - 1)) === 0;
}

/** Whether the packet's payload starts as a physics or counter datagram does. */
export function startsStandardDatagram(view: DataView, at: number, length: number): boolean {
  const payload = at + LAT_HEADER_BYTES;
  if (length < LAT_HEADER_BYTES + HEADER_BYTES + 4) return false;
  const type = view.getUint32(payload);
  return (
    (type === DATAGRAM_TYPES.physics || type === DATAGRAM_TYPES.counters) &&
    view.getUint32(payload + HEADER_BYTES) === CONTRIBUTION_TYPES.context
  );
}

export function readLabel(
  view: DataView,
  at: number,
  length: number,
  apid: number,
  { file, offset }: Place,
): PacketLabel {
  const sequence = view.getUint16(at + 2);
  const size = length - LAT_HEADER_BYTES;
  const isFirst = (sequence & FIRST_FLAG) !== 0 || startsStandardDatagram(view, at, length);
  const claimed = isFirst && size >= HEADER_BYTES ? view.getUint32(at + LAT_HEADER_BYTES + 4) : 0;
  const isPossible = claimed % 4 === 0 && claimed > HEADER_BYTES && claimed <= MAX_DATAGRAM_BYTES;
  return {
    file,
    offset,
    apid,
    count: sequence & COUNT_MASK,
    time: timeAt(view, at),
    isLast: (sequence & LAST_FLAG) !== 0,
    size,
    starts: isPossible ? claimed : 0,
  };
}
