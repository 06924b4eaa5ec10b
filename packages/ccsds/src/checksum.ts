import { refuseAsync, wholeNumber } from './fault.js';
import { APID_COUNT, IDLE_APID } from './header.js';

/**
 * Tells whether the packet from `start` to `end` of `buffer` is intact.
 *
 * @group Checksums
 */
export type PacketCheck = (buffer: Uint8Array, start: number, end: number) => boolean;

/**
 * One check for all but idle packets, or a check for each APID that has one.
 *
 * @group Checksums
 */
export type PacketChecks = PacketCheck | Readonly<Record<number, PacketCheck>>;

const POLYNOMIAL = 0x1021;

// Row n holds the remainder of each byte followed by n zero bytes, to take four bytes a step.
const REMAINDERS = Uint16Array.from({ length: 4 * 256 }, (_, index) => {
  let remainder = (index & 0xff) << 8;
  for (let bits = 8 + 8 * (index >> 8); bits > 0; bits--) {
    remainder = (remainder << 1) ^ (remainder & 0x8000 ? POLYNOMIAL : 0);
  }
  return remainder;
});

/**
 * The CRC-16 that missions put at the end of a packet (CRC-16/CCITT-FALSE).
 *
 * @group Checksums
 */
export function crc16(bytes: Uint8Array, start = 0, end: number = bytes.length): number {
  let crc = 0xffff;
  let at = start;
  for (; at + 4 <= end; at += 4) {
    crc =
      REMAINDERS[768 + ((crc >> 8) ^ bytes[at]!)]! ^
      REMAINDERS[512 + ((crc & 0xff) ^ bytes[at + 1]!)]! ^
      REMAINDERS[256 + bytes[at + 2]!]! ^
      REMAINDERS[bytes[at + 3]!]!;
  }
  for (; at < end; at++) crc = ((crc & 0xff) << 8) ^ REMAINDERS[(crc >> 8) ^ bytes[at]!]!;
  return crc;
}

/**
 * The {@link PacketCheck} for a packet that ends in the CRC-16 of all its other bytes.
 *
 * @group Checksums
 */
export function checkCrc16(buffer: Uint8Array, start: number, end: number): boolean {
  return crc16(buffer, start, end) === 0;
}

export function checksByApid(checks: PacketChecks): (PacketCheck | undefined)[] {
  const all = typeof checks === 'function' ? [checks] : Object.values(checks);
  for (const check of all) refuseAsync('a check', check);
  const table = new Array<PacketCheck | undefined>(APID_COUNT).fill(undefined);
  if (typeof checks === 'function') return table.fill(checks, 0, IDLE_APID);
  for (const [apid, check] of Object.entries(checks)) {
    table[wholeNumber('the APID of a check', Number(apid), 0, IDLE_APID)] = check;
  }
  return table;
}
