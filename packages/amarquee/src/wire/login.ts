import { Login } from '@glast/login';
import { MarqueeError, Status } from '../status.js';
import { PREFACE, Report } from './frame.js';
import { encodeFault } from './payloads.js';

/** Part of the protocol: a client with a secret expects these very words. */
const NOTICE_TEXT = 'The server needs a secret to log in.';

export function loginFor(secret: string | Uint8Array | undefined): Login | undefined {
  if (secret === undefined) return undefined;
  if (!(secret.length > 0)) throw new MarqueeError(Status.MALFORMED_KEY, 'The secret is empty.');
  const refusal = new MarqueeError(Status.ACCESS_DENIED, NOTICE_TEXT);
  return new Login(secret, Buffer.concat([PREFACE, encodeFault(Report.farewell, -1, refusal, 0)]));
}
