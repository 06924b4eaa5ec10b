import { adler32, FILE_HEADER } from '@glast/io';
import { FbsError, inRange } from './error.js';

/**
 * The size of a file header.
 *
 * @remarks C: `FILE_hdrSizeof`
 * @group Headed files
 */
export const HEADER_BYTES = 32;

/**
 * The most characters in the name that a header holds.
 *
 * @remarks C: `FILE_HDR_NAME_SIZE`
 * @group Headed files
 */
export const NAME_BYTES = 8;

/**
 * The size of the longest body, stored or inflated.
 *
 * @group Headed files
 */
export const MAX_BODY_BYTES = 0xffff_fffe;

/**
 * The key of a file that has none.
 *
 * @group Headed files
 */
export const NO_KEY = 0xffff_ffff;

/**
 * The type of a file that has none.
 *
 * @group Headed files
 */
export const NO_TYPE = 0xffff;

/**
 * What the author of a file says about it.
 *
 * @group Write
 */
export interface FileLabel {
  /** A 16-bit code for the kind of content. Default {@link NO_TYPE}. */
  readonly type?: number;
  /** A 32-bit number that identifies the content. Default {@link NO_KEY}. */
  readonly key?: number;
  /** Seconds since 1970. Default 0, so that the same input gives the same bytes. */
  readonly time?: number;
  /** Printable ASCII, cut to 8 characters. */
  readonly name?: string;
}

/**
 * What {@link createHeader} writes.
 *
 * @group Headed files
 */
export interface HeaderContent extends FileLabel {
  /** The size of the stored body, which must be even. */
  readonly length: number;
  /** The Adler-32 of the stored body. */
  readonly checksum: number;
  /** Whether the body is a zlib stream. */
  readonly compressed?: boolean;
  /** Whether the last byte of an uncompressed body is only there to make its length even. */
  readonly padded?: boolean;
}

const { at: AT, control: CONTROL } = FILE_HEADER;
const CONTROLS = [0, CONTROL.compressed, CONTROL.padded].map((flag) => CONTROL.current | flag);
const PRINTABLE = /^[ -~]*$/;

/**
 * Builds a header.
 *
 * @remarks C: `FILE_hdrCreate`
 * @throws {@link FbsError} `FILE_EHDRPARM` for an odd length or a field out of range.
 * @group Headed files
 */
export function createHeader(content: HeaderContent): Uint8Array {
  const { length, compressed, padded, name = '' } = content;
  const refuse = (detail: string): never => {
    throw new FbsError('FILE_EHDRPARM', detail);
  };
  const field = (what: string, value: number, most = 0xffff_ffff): number =>
    inRange('FILE_EHDRPARM', what, value, most);
  if (field('the length', length) % 2 !== 0) {
    refuse(`the length must be even, not ${length}. Add a zero byte and set "padded"`);
  }
  if (padded && (compressed || length === 0)) refuse('only an uncompressed body can be padded');
  if (!PRINTABLE.test(name)) refuse('the name must be printable ASCII');
  const header = Buffer.alloc(HEADER_BYTES);
  const flags = (compressed ? CONTROL.compressed : 0) | (padded ? CONTROL.padded : 0);
  header.writeUInt16BE(CONTROL.current | flags, AT.control);
  header.writeUInt16BE(field('the type', content.type ?? NO_TYPE, 0xffff), AT.type);
  header.writeUInt32BE(field('the key', content.key ?? NO_KEY), AT.key);
  header.writeUInt32BE(field('the checksum', content.checksum), AT.checksum);
  header.writeUInt32BE(length, AT.length);
  header.writeUInt32BE(field('the time', content.time ?? 0), AT.time);
  header.write(name.padEnd(NAME_BYTES), AT.name, NAME_BYTES, 'latin1');
  header.writeUInt32BE(adler32(header.subarray(AT.control)));
  return new Uint8Array(header);
}

/**
 * Whether bytes that fail the header checksum were a header once. The format has no magic number,
 * so this takes two of three signs, of which damage in one place can spoil only one.
 */
export function resemblesHeader(bytes: Uint8Array, fileBytes: number): boolean {
  const header = Buffer.from(bytes.subarray(0, HEADER_BYTES));
  const hasControl = header.length >= AT.type && CONTROLS.includes(header.readUInt16BE(AT.control));
  if (header.length < HEADER_BYTES) return hasControl;
  const hasLength = header.readUInt32BE(AT.length) === fileBytes - HEADER_BYTES;
  const hasName = PRINTABLE.test(header.toString('latin1', AT.name));
  return [hasControl, hasLength, hasName].filter(Boolean).length >= 2;
}
