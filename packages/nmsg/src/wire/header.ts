import { KNOCK } from '@glast/login';
import { NmsgError } from '../error.js';
import type { CompleteMessage } from './message.js';

/**
 * The first word of every message: `nMsG` in ASCII.
 *
 * @remarks C: `NMSG_MAGIC`
 * @group Wire format
 */
export const MAGIC = 0x6e4d7347;
/**
 * The size of a message's header.
 *
 * @group Wire format
 */
export const HEADER_BYTES = 24;
export const VERSION = 1;

/** The byte offset of each header field. All are big-endian. */
export const FIELD = {
  magic: 0,
  version: 4,
  kind: 6,
  function: 8,
  parameter: 12,
  status: 16,
  length: 20,
} as const;

/** A server opens with a welcome or a farewell, and says farewell before it hangs up. */
export const Kind = { request: 0, reply: 1, welcome: 2, farewell: 3 } as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

/** The most data in a welcome or a farewell. */
export const MAX_NOTICE_BYTES = 1024;

export function writeHeader(
  view: DataView,
  at: number,
  kind: Kind,
  message: CompleteMessage,
): void {
  view.setUint32(at + FIELD.magic, MAGIC);
  view.setUint16(at + FIELD.version, VERSION);
  view.setUint16(at + FIELD.kind, kind);
  view.setUint32(at + FIELD.function, message.function);
  view.setUint32(at + FIELD.parameter, message.parameter);
  view.setInt32(at + FIELD.status, message.status);
  view.setUint32(at + FIELD.length, message.data.length);
}

export function wordAt(bytes: Uint8Array, at: number): number {
  return (
    ((bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!) >>> 0
  );
}

/** Refuses a stream that is not nmsg. `offset` is the header's place in the stream. */
export function checkMagic(bytes: Uint8Array, at: number, offset: number): void {
  const found = wordAt(bytes, at + FIELD.magic);
  if (found === MAGIC) return;
  if (found === KNOCK && offset === 0) {
    const detail = 'it has a secret and this server has none. Give both ends the same one.';
    throw new NmsgError('NMSG_NOACCESS', detail);
  }
  throw new NmsgError(
    'NMSG_PROTOERR',
    `expected the magic word 0x6e4d7347 at offset ${offset}, found ` +
      `0x${found.toString(16).padStart(8, '0')}. Check the port, and that both ends or neither use TLS.`,
  );
}

/** Checks a whole header, and gives its kind. */
export function checkHeader(bytes: Uint8Array, at: number, offset: number, maxData: number): Kind {
  checkMagic(bytes, at, offset);
  const version = wordAt(bytes, at + FIELD.version) >>> 16;
  const kind = wordAt(bytes, at + FIELD.version) & 0xffff;
  if (version !== VERSION) {
    throw new NmsgError(
      'NMSG_UNSUPPRO',
      `the message at offset ${offset} has version ${version}, not ${VERSION}. Upgrade the older end.`,
    );
  }
  if (kind > Kind.farewell) {
    throw new NmsgError(
      'NMSG_PROTOERR',
      `the message at offset ${offset} has unknown kind ${kind}.`,
    );
  }
  const length = wordAt(bytes, at + FIELD.length);
  const limit = kind >= Kind.welcome ? MAX_NOTICE_BYTES : maxData;
  if (length > limit) {
    throw new NmsgError(
      'NMSG_MSGLONG',
      `the message at offset ${offset} has ${length} bytes of data, over the limit of ${limit}. ` +
        'Send less, or raise the limit.',
    );
  }
  return kind as Kind;
}
