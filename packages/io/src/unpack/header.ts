import { viewOf } from '../bytes.js';
import { adler32 } from './adler32.js';

/**
 * The fields of a sound header.
 *
 * @group Headed files
 */
export interface FileHeader {
  /**
   * The version of the format.
   *
   * @remarks C: `FILE_Hdr_Version`, `FILE_HDR_VERSION_1`, `FILE_HDR_VERSION_2`, `FILE_getVersion`
   */
  readonly version: number;
  /**
   * The size of the header without its own checksum.
   *
   * @remarks C: `FILE_getSize`
   */
  readonly size: number;
  /**
   * Whether the body is a zlib stream.
   *
   * @remarks C: `FILE_Hdr_Compression_Flag`, `FILE_HDR_COMPRESSED`, `FILE_HDR_UNCOMPRESSED`,
   * `FILE_hdrGetCompression`, `FILE_getCompression`
   */
  readonly compressed: boolean;
  /** Whether the last byte of an uncompressed body is only there to make its length even. */
  readonly padded: boolean;
  /**
   * The code for the kind of content.
   *
   * @remarks C: `FILE_hdrGetType`
   */
  readonly type: number;
  /**
   * The number that identifies the content.
   *
   * @remarks C: `FILE_hdrGetKey`
   */
  readonly key: number;
  /**
   * The Adler-32 of the stored body.
   *
   * @remarks C: `FILE_hdrGetChksum`
   */
  readonly checksum: number;
  /**
   * The size of the stored body.
   *
   * @remarks C: `FILE_hdrGetLength`
   */
  readonly length: number;
  /**
   * Seconds since 1970.
   *
   * @remarks C: `FILE_hdrGetTime`
   */
  readonly time: number;
  /**
   * The name, without the spaces that fill it out.
   *
   * @remarks C: `FILE_hdrGetName`
   */
  readonly name: string;
}

/**
 * The size of a file header, the offsets of its fields, and the parts of its control word.
 *
 * @group Headed files
 */
export const FILE_HEADER = {
  bytes: 32,
  at: { control: 4, type: 6, key: 8, checksum: 12, length: 16, time: 20, name: 24 },
  control: { current: 0x401c, compressed: 0x1000, padded: 0x0001, size: 0x0ffe },
} as const;

const { bytes: HEADER_BYTES, at: AT, control: CONTROL } = FILE_HEADER;

/**
 * The header at the start of `bytes`, or `undefined` if no header's checksum holds there. The body
 * begins after 32 bytes.
 *
 * @remarks C: `FILE_decodePrimary`
 * @group Headed files
 */
export function decodeHeader(bytes: Uint8Array): FileHeader | undefined {
  if (bytes.length < HEADER_BYTES) return undefined;
  const view = viewOf(bytes);
  if (view.getUint32(0) !== adler32(bytes.subarray(AT.control, HEADER_BYTES))) return undefined;
  const control = view.getUint16(AT.control);
  return {
    version: control >> 13,
    size: control & CONTROL.size,
    compressed: (control & CONTROL.compressed) !== 0,
    padded: (control & CONTROL.padded) !== 0,
    type: view.getUint16(AT.type),
    key: view.getUint32(AT.key),
    checksum: view.getUint32(AT.checksum),
    length: view.getUint32(AT.length),
    time: view.getUint32(AT.time),
    name: String.fromCharCode(...bytes.subarray(AT.name, HEADER_BYTES)).replace(/[ \0]+$/, ''),
  };
}

/**
 * Tells whether `bytes` start with a sound header that this release can read.
 *
 * @remarks C: `FILE_hdrVerify`
 * @group Headed files
 */
export function verifyHeader(bytes: Uint8Array): boolean {
  const header = decodeHeader(bytes);
  if (header?.version !== 2 || header.size !== HEADER_BYTES - AT.control) return false;
  return !header.padded || (!header.compressed && header.length > 0);
}

/** Whether the first six bytes could be a header's, so that the rest is worth waiting for. */
export function mayBeHeader(start: Uint8Array): boolean {
  if (start.length < AT.type) return false;
  const control = viewOf(start).getUint16(AT.control);
  return (control & ~(CONTROL.compressed | CONTROL.padded)) === CONTROL.current;
}
