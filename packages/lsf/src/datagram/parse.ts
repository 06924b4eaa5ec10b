import { viewOf } from '@glast/io';
import { verifyChecksum } from './checksum.js';
import { DatagramError } from '../error.js';
import {
  CHECKSUM_BYTES,
  CONTRIBUTION_TYPES,
  DATAGRAM_TYPES,
  FORMAT_VERSION,
  HEADER_BYTES,
  MAX_DATAGRAM_BYTES,
  MAX_TYPE,
  RECORD_HEADER_BYTES,
} from './layout.js';

/**
 * A datagram whose lengths and checksum hold.
 *
 * @remarks C: `LSF_datagram`
 * @group Reading
 */
export interface Datagram {
  /** One of {@link DATAGRAM_TYPES}, or an application's own. */
  readonly type: number;
  /** Its contributions, in order. They are views of the bytes that were parsed. */
  readonly contributions: readonly Contribution[];
}

/**
 * A part of a datagram.
 *
 * @remarks C: `LSF_contribution`
 * @group Reading
 */
export interface Contribution {
  /** One of {@link CONTRIBUTION_TYPES}, or an application's own. */
  readonly type: number;
  /** The version of its layout. */
  readonly version: number;
  /** 16 bits whose meaning belongs to the type. */
  readonly bridge: number;
  /** Where its header starts in the datagram, in bytes. */
  readonly offset: number;
  /** What follows the header: a whole number of words. */
  readonly body: Uint8Array;
}

/**
 * A part of a contribution.
 *
 * @remarks C: `LSF_record`
 * @group Reading
 */
export interface DatagramRecord {
  /** 8 bits whose meaning belongs to the contribution. */
  readonly type: number;
  /** 8 bits whose meaning belongs to the type. */
  readonly bridge: number;
  /** What follows the header: a whole number of words. */
  readonly body: Uint8Array;
}

/**
 * The length that the datagram at the start of `bytes` claims, for splitting a run of them.
 *
 * @throws {@link DatagramError} `LSF_LENGTH` if no datagram can be that long.
 * @group Reading
 */
export function datagramLength(bytes: Uint8Array): number {
  if (bytes.length < HEADER_BYTES) {
    throw badLength(`the datagram is cut off after ${bytes.length} bytes, inside its header`, 0);
  }
  const length = viewOf(bytes).getUint32(4);
  if (length % 4 !== 0 || length < HEADER_BYTES + CHECKSUM_BYTES || length > MAX_DATAGRAM_BYTES) {
    throw badLength(`this is no datagram, or it is damaged: it claims ${length} bytes`, 4);
  }
  return length;
}

/**
 * Searches bytes, such as the start of a file, for the header of a physics or counter datagram.
 *
 * @returns Its offset, or -1. Nothing is checked but the type and that the standard context follows.
 * @group Reading
 */
export function findDatagram(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  for (let at = 0; at + HEADER_BYTES + 4 <= bytes.length; at++) {
    const type = view.getUint32(at) & MAX_TYPE;
    if (type !== DATAGRAM_TYPES.physics && type !== DATAGRAM_TYPES.counters) continue;
    if (view.getUint32(at + HEADER_BYTES) === CONTRIBUTION_TYPES.context) return at;
  }
  return -1;
}

/**
 * Checks a datagram of any type and splits it into its contributions.
 *
 * @throws {@link DatagramError} `LSF_LENGTH`, `LSF_CHECKSUM` or `LSF_VERSION`.
 * @group Reading
 */
export function parseDatagram(bytes: Uint8Array): Datagram {
  const length = datagramLength(bytes);
  if (length !== bytes.length) {
    throw badLength(`the datagram has ${bytes.length} bytes, but its header says ${length}`, 4);
  }
  const view = viewOf(bytes);
  const end = length - CHECKSUM_BYTES;
  verifyChecksum(bytes);
  checkVersion('the datagram', view.getUint32(0) >>> 20, 0);

  const contributions: Contribution[] = [];
  for (let offset = HEADER_BYTES; offset < end;) {
    const size = 4 * view.getUint16(offset + 6);
    if (size < HEADER_BYTES || offset + size > end) {
      throw badLength(`a contribution claims ${size} bytes where ${end - offset} are left`, offset);
    }
    contributions.push({
      type: view.getUint32(offset) & MAX_TYPE,
      version: view.getUint32(offset) >>> 20,
      bridge: view.getUint16(offset + 4),
      offset,
      body: bytes.subarray(offset + HEADER_BYTES, offset + size),
    });
    offset += size;
  }
  return { type: view.getUint32(0) & MAX_TYPE, contributions };
}

/**
 * Splits the body of a contribution into records.
 *
 * @throws {@link DatagramError} `LSF_LENGTH` unless they fill it exactly.
 * @group Reading
 */
export function parseRecords(body: Uint8Array): DatagramRecord[] {
  const records: DatagramRecord[] = [];
  for (let at = 0; at < body.length;) {
    const size = 4 * (((body[at + 2] ?? 0) << 8) | (body[at + 3] ?? 0));
    if (size < RECORD_HEADER_BYTES || at + size > body.length) {
      throw badLength(`a record claims ${size} bytes where ${body.length - at} are left`);
    }
    const content = body.subarray(at + RECORD_HEADER_BYTES, at + size);
    records.push({ type: body[at]!, bridge: body[at + 1]!, body: content });
    at += size;
  }
  return records;
}

/**
 * Finds the one contribution of a type that a datagram must have.
 *
 * @param name - What to call it in a message.
 * @throws {@link DatagramError} `LSF_CONTENT` unless there is exactly one; `LSF_VERSION`.
 * @group Reading
 */
export function requireContribution(datagram: Datagram, type: number, name: string): Contribution {
  const found = datagram.contributions.filter((contribution) => contribution.type === type);
  const [contribution] = found;
  if (!contribution || found.length > 1) {
    const detail = `the datagram must hold ${name} once, not ${found.length} times`;
    throw new DatagramError('LSF_CONTENT', detail);
  }
  checkVersion(name, contribution.version, contribution.offset);
  return contribution;
}

function checkVersion(name: string, version: number, offset: number): void {
  if (version === FORMAT_VERSION) return;
  const detail = `${name} is of version ${version}, and this release reads ${FORMAT_VERSION}; upgrade to read it`;
  throw new DatagramError('LSF_VERSION', detail, { offset });
}

function badLength(detail: string, offset?: number): DatagramError {
  return new DatagramError('LSF_LENGTH', detail, { offset });
}
