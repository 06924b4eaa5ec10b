import { ReusedBytes, viewOf } from '@glast/io';
import portable from 'crc-32';
import { DatagramError } from '../error.js';
import { CHECKSUM_BYTES } from './layout.js';

type Crc = (bytes: Uint8Array, before: number) => number;

interface Runtime {
  readonly process?: { getBuiltinModule?(name: string): { crc32?: Crc } | undefined };
}

let compute: Crc | undefined;

/**
 * The CRC-32 of zlib. It is the runtime's own where there is one, as in Node.
 *
 * @param before - The CRC of the bytes that come before these.
 * @group Layout
 */
export function crc32(bytes: Uint8Array, before = 0): number {
  // Asked for, not imported, so that a bundler for browsers has nothing to resolve.
  compute ??=
    (globalThis as Runtime).process?.getBuiltinModule?.('node:zlib')?.crc32 ??
    ((data, seed) => portable.buf(data, seed) >>> 0);
  // Given no bytes, some versions of Node forget the seed.
  return bytes.length === 0 ? before : compute(bytes, before);
}

export function checksumOf(draft: ReusedBytes): number {
  const length = draft.length - CHECKSUM_BYTES;
  return crc32(draft.tail(length), crc32(draft.bulk(length)));
}

export function sealDraft(draft: ReusedBytes): void {
  draft.view.setUint32(draft.length - CHECKSUM_BYTES, checksumOf(draft));
}

/**
 * Writes the checksum into the last word of a datagram, after a change to its bytes.
 *
 * @group Building
 */
export function sealDatagram(datagram: Uint8Array): void {
  sealDraft(new ReusedBytes(datagram));
}

export function verifyChecksum(datagram: Uint8Array): void {
  const offset = datagram.length - CHECKSUM_BYTES;
  if (viewOf(datagram).getUint32(offset) === crc32(datagram.subarray(0, offset))) return;
  const detail = 'the datagram fails its checksum: it was damaged after it was written';
  throw new DatagramError('LSF_CHECKSUM', detail, { offset });
}
