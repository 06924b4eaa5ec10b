import { crc32 } from 'node:zlib';
import { HEADER_BYTES, LAT_HEADER_BYTES, LAT_MAX_PACKET_BYTES, SequenceFlags } from '@glast/ccsds';

// Specified in docs/formats/live-link.md.
/** The nmsg function of every request: `GL`, then the version. */
export const STORE = 0x474c_0001;
/** In a request's parameter: its packets are the last of the run. */
export const LAST = 1;
export const REPLY_STATUS = { done: 0, refused: 1, diskFailed: 2 } as const;

export const RUN_ID_BYTES = 16;
const MARK_BYTES = 12;
export const REQUEST_HEADER_BYTES: number = RUN_ID_BYTES + MARK_BYTES;
/** Room for several datagrams of the largest size. */
export const MAX_PACKETS_BYTES: number = 1 << 20;

/** The run that a request's data belong to. */
export function runIdIn(data: Buffer): string {
  return data.toString('hex', 0, RUN_ID_BYTES);
}

/** How far a downlink has got: its length, and the CRC-32 of all of it. */
export interface Mark {
  readonly bytes: number;
  readonly checksum: number;
}

export const NOTHING: Mark = { bytes: 0, checksum: 0 };

export function advance({ bytes, checksum }: Mark, more: Uint8Array): Mark {
  return { bytes: bytes + more.length, checksum: more.length ? crc32(more, checksum) : checksum };
}

export function sameMark(one: Mark, other: Mark): boolean {
  return one.bytes === other.bytes && one.checksum === other.checksum;
}

export function encodeMark({ bytes, checksum }: Mark): Buffer {
  const data = Buffer.alloc(MARK_BYTES);
  data.writeBigUInt64BE(BigInt(bytes));
  data.writeUInt32BE(checksum, 8);
  return data;
}

export function decodeMark(data: Buffer): Mark | undefined {
  if (data.length !== MARK_BYTES) return undefined;
  return { bytes: Number(data.readBigUInt64BE()), checksum: data.readUInt32BE(8) };
}

/** Whether a byte starts version 0 telemetry with a secondary header, as every LAT packet is. */
export function opensPacket(byte: number): boolean {
  return byte >> 3 === 1;
}

/** The longest start of some LAT packets that holds whole datagrams alone. */
export interface WholeDatagrams {
  readonly bytes: Buffer;
  readonly packets: number;
  readonly datagrams: number;
}

export function wholeDatagrams(bytes: Buffer): WholeDatagrams {
  let whole = { end: 0, packets: 0, datagrams: 0 };
  for (let at = 0, packets = 1; at + HEADER_BYTES <= bytes.length; packets++) {
    const length = HEADER_BYTES + 1 + bytes.readUInt16BE(at + 4);
    const isLat =
      opensPacket(bytes[at]!) && length >= LAT_HEADER_BYTES && length <= LAT_MAX_PACKET_BYTES;
    if (!isLat || at + length > bytes.length) break;
    const flags = bytes[at + 2]! >> 6;
    at += length;
    if (flags === SequenceFlags.last || flags === SequenceFlags.unsegmented) {
      whole = { end: at, packets, datagrams: whole.datagrams + 1 };
    }
  }
  return {
    bytes: bytes.subarray(0, whole.end),
    packets: whole.packets,
    datagrams: whole.datagrams,
  };
}
