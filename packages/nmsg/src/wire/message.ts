import { NmsgError } from '../error.js';
import { wholeNumber } from '../checks.js';

/**
 * A request or a reply, as it arrived. Its data are yours to keep, unless you chose `reuseData`.
 *
 * @remarks C: `nmsgBuff_t`, `nmsgBuff_s`, `nmsgHead_t`, `nmsgHead_s`. `leng` is `data.length`.
 * @group Messages
 */
export interface Message {
  /** What is asked for: an unsigned 32-bit number of your choosing. */
  readonly function: number;
  /** An unsigned 32-bit number of your choosing. */
  readonly parameter: number;
  /** A signed 32-bit number of your choosing, by custom 0 for success. */
  readonly status: number;
  /** The bytes after the header. */
  readonly data: Buffer;
}

/**
 * A request or a reply to send. It is copied at once, so its data may be reused.
 *
 * @group Messages
 */
export interface OutgoingMessage {
  /** Default 0; in a reply, that of the request. */
  readonly function?: number;
  /** Default 0; in a reply, that of the request. */
  readonly parameter?: number;
  /** Default 0. */
  readonly status?: number;
  /** Text is sent as UTF-8. Default none. */
  readonly data?: Uint8Array | string;
}

/** An outgoing message with every field present and in range. */
export interface CompleteMessage extends Omit<Message, 'data'> {
  readonly data: Uint8Array;
}

export const NO_DATA: Buffer = Buffer.alloc(0);

/** Fills in the defaults, from `request` in the case of a reply, and checks every field. */
export function complete(message: OutgoingMessage, request?: Message): CompleteMessage {
  const isBytes =
    ArrayBuffer.isView(message) || message instanceof ArrayBuffer || Array.isArray(message);
  if (typeof message !== 'object' || message === null || isBytes) {
    throw new NmsgError('NMSG_INVDARG', 'A message is an object: put bytes or text in { data }.');
  }
  const { data = NO_DATA } = message;
  if (typeof data !== 'string' && !(data instanceof Uint8Array)) {
    throw new NmsgError('NMSG_INVDARG', 'data must be a Uint8Array or a string.');
  }
  return {
    function: wholeNumber('function', message.function ?? request?.function ?? 0, 0, 0xffff_ffff),
    parameter: wholeNumber(
      'parameter',
      message.parameter ?? request?.parameter ?? 0,
      0,
      0xffff_ffff,
    ),
    status: wholeNumber('status', message.status ?? 0, -0x8000_0000),
    data: typeof data === 'string' ? Buffer.from(data) : data,
  };
}

/** A message that must wait its turn gets its own data, so that its sender may reuse a buffer. */
export function detached(message: CompleteMessage): CompleteMessage {
  return { ...message, data: Buffer.from(message.data) };
}
