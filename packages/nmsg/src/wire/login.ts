import { Login, type LoginError, type Secret } from '@glast/login';
import { NmsgError } from '../error.js';
import { STATUSES } from '../status.js';
import { HEADER_BYTES, Kind, writeHeader } from './header.js';

/** Part of the protocol: a client with a secret expects these very words. */
const NOTICE_TEXT = 'the server needs a secret to log in.';

/** The login that the options of a client or a server ask for. */
export function loginFor({ secret, tls }: { secret?: Secret; tls?: object }): Login | undefined {
  if (secret === undefined) return undefined;
  if (tls !== undefined) throw new NmsgError('NMSG_INVDARG', 'Give secret or tls, not both.');
  if (!(secret.length > 0)) throw new NmsgError('NMSG_INVDARG', 'secret must not be empty.');
  const data = Buffer.from(NOTICE_TEXT);
  const header = Buffer.alloc(HEADER_BYTES);
  const farewell = { function: 0, parameter: 0, status: STATUSES.indexOf('NMSG_NOACCESS'), data };
  writeHeader(new DataView(header.buffer), 0, Kind.farewell, farewell);
  return new Login(secret, Buffer.concat([header, data]));
}

/** Explains a failed login, after `context` has named the other end. */
export function fromLoginError(context: string, cause: LoginError): NmsgError {
  const code = cause.code === 'LOGIN_BROKEN' ? 'NMSG_DISCONN' : 'NMSG_NOACCESS';
  return new NmsgError(code, `${context}: ${cause.detail}`, cause);
}
