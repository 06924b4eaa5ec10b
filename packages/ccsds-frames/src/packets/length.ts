import { HEADER_BYTES, IDLE_APID, MIN_PACKET_BYTES } from '@glast/ccsds';

/**
 * The longest encapsulation packet that is put together. A space packet has at most 65,542 bytes.
 *
 * @group Constants
 */
export const MAX_ENCAPSULATION_BYTES: number = 1 << 20;

/** Too little of the header is there to tell the length. */
export const CUT_HEADER = 0;
export const NOT_A_PACKET = -1;

export function isEncapsulation(first: number): boolean {
  return first >> 5 === 7;
}

export function headerLength(first: number): number {
  return isEncapsulation(first) ? 1 << (first & 3) : HEADER_BYTES;
}

/** The length of the space or encapsulation packet at `start`, `CUT_HEADER` or `NOT_A_PACKET`. */
export function packetLength(bytes: Uint8Array, start: number, end: number): number {
  const first = bytes[start]!;
  if (first >> 5 === 0) {
    if (start + HEADER_BYTES > end) return CUT_HEADER;
    return ((bytes[start + 4]! << 8) | bytes[start + 5]!) + MIN_PACKET_BYTES;
  }
  if (!isEncapsulation(first)) return NOT_A_PACKET;
  const header = headerLength(first);
  if (header === 1) return isIdlePacket(bytes, start) ? 1 : NOT_A_PACKET;
  if (start + header > end) return CUT_HEADER;
  // The length is the second half of the header.
  let length = 0;
  for (let at = header / 2; at < header; at++) length = 256 * length + bytes[start + at]!;
  return length >= header && length <= MAX_ENCAPSULATION_BYTES ? length : NOT_A_PACKET;
}

/** The APID of a space packet. */
export function apidOf(bytes: Uint8Array, start: number): number {
  return ((bytes[start]! & 7) << 8) | bytes[start + 1]!;
}

export function isIdlePacket(bytes: Uint8Array, start: number): boolean {
  const first = bytes[start]!;
  return isEncapsulation(first) ? (first & 0x1c) === 0 : apidOf(bytes, start) === IDLE_APID;
}
