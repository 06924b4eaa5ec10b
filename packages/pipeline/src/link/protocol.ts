import { crc32 } from 'node:zlib';
import { HEADER_BYTES, LAT_HEADER_BYTES, LAT_MAX_PACKET_BYTES, SequenceFlags } from '@glast/ccsds';

// Specified in docs/formats/live-link.md.
/** The nmsg function of each request: `GL`, a number, and the version. */
export const STORE = 0x474c_0001;
export const FIND = 0x474c_0101;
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

/** Asks which stored runs begin as a downlink does. */
export interface Query {
  /** The mark of its first datagram. */
  readonly start: Mark;
  /** Its length, or 0 if it is still growing. */
  readonly totalBytes: number;
}

export function encodeQuery({ start, totalBytes }: Query): Buffer {
  const data = Buffer.concat([encodeMark(start), Buffer.alloc(8)]);
  data.writeBigUInt64BE(BigInt(totalBytes), MARK_BYTES);
  return data;
}

export function decodeQuery(data: Buffer): Query | undefined {
  const start = decodeMark(data.subarray(0, -8));
  if (!start || start.bytes > MAX_PACKETS_BYTES) return undefined;
  return { start, totalBytes: Number(data.readBigUInt64BE(MARK_BYTES)) };
}

/** A run, and how far the ground's file of it has got. */
export interface Holding {
  readonly runId: string;
  readonly mark: Mark;
}

/** The most runs in the reply to a query. */
export const MAX_HOLDINGS = 16;

export function encodeHolding({ runId, mark }: Holding): Buffer {
  return Buffer.concat([Buffer.from(runId, 'hex'), encodeMark(mark)]);
}

export function decodeHoldings(data: Buffer): Holding[] {
  const count = Math.min(MAX_HOLDINGS, Math.floor(data.length / REQUEST_HEADER_BYTES));
  return Array.from({ length: count }, (_, index) => {
    const entry = data.subarray(index * REQUEST_HEADER_BYTES, (index + 1) * REQUEST_HEADER_BYTES);
    return { runId: runIdIn(entry), mark: decodeMark(entry.subarray(RUN_ID_BYTES))! };
  });
}

/** Whether a byte starts version 0 telemetry with a secondary header, as every LAT packet is. */
export function opensPacket(byte: number): boolean {
  return byte >> 3 === 1;
}

export function isLatPacket(firstByte: number, length: number): boolean {
  return opensPacket(firstByte) && length >= LAT_HEADER_BYTES && length <= LAT_MAX_PACKET_BYTES;
}

export function endsDatagram(sequenceFlags: number): boolean {
  return sequenceFlags === SequenceFlags.last || sequenceFlags === SequenceFlags.unsegmented;
}

/** The longest start of some LAT packets that holds whole datagrams alone. */
export interface WholeDatagrams {
  readonly bytes: Buffer;
  readonly packets: number;
  readonly datagrams: number;
}

export function wholeDatagrams(bytes: Buffer, most = Infinity): WholeDatagrams {
  let whole = { end: 0, packets: 0, datagrams: 0 };
  for (let at = 0, packets = 1; at + HEADER_BYTES <= bytes.length; packets++) {
    const length = HEADER_BYTES + 1 + bytes.readUInt16BE(at + 4);
    if (!isLatPacket(bytes[at]!, length) || at + length > bytes.length) break;
    const flags = bytes[at + 2]! >> 6;
    at += length;
    if (endsDatagram(flags)) {
      whole = { end: at, packets, datagrams: whole.datagrams + 1 };
      if (whole.datagrams === most) break;
    }
  }
  return {
    bytes: bytes.subarray(0, whole.end),
    packets: whole.packets,
    datagrams: whole.datagrams,
  };
}
