import { GlastError, messageOf } from '@glast/status';
import { type NmsgStatus, STATUSES, statusOf, statusText } from './status.js';

/**
 * A failure of a connection or a call. `code` is the name of its status and `number` the number.
 *
 * @group Errors
 */
export class NmsgError extends GlastError<NmsgStatus> {
  /** The name of the class, as stack traces show it. */
  override readonly name = 'NmsgError';

  /** Without a `detail`, the message is the text of the status. */
  constructor(code: NmsgStatus, detail: string = statusText(code), cause?: unknown) {
    super(code, detail, { number: STATUSES.indexOf(code), ...(cause !== undefined && { cause }) });
  }
}

const ADVICE: Partial<Record<NmsgStatus, string>> = {
  NMSG_UNKNHOST: 'Check its spelling.',
  NMSG_CONNREF: 'Check that a server listens there.',
  NMSG_ADDRUSED: 'Stop the other server, or choose another port.',
  NMSG_ADDRUNAV: 'Give an address of this machine.',
};

/** Explains an error of Node's, after `context` has said what was being done. */
export function fromNodeError(context: string, cause: unknown, code = statusOf(cause)): NmsgError {
  const status = statusOf(cause);
  // OpenSSL's messages are dumps of its error stack; the reason is the readable part.
  const { reason = messageOf(cause), errno } = Object(cause) as { reason?: string; errno?: number };
  const isRoutine = status !== 'NMSG_UNKNERR' && (errno !== undefined || status in ADVICE);
  const text = isRoutine || reason === '' ? statusText(status).toLowerCase() : reason;
  return new NmsgError(code, `${context}: ${text}. ${ADVICE[status] ?? ''}`.trimEnd(), cause);
}

/**
 * Writes a status or an error to standard error, after the name of what failed.
 *
 * @remarks C: `nmsgErrorReport`
 * @group Errors
 */
export function reportStatus(status: NmsgStatus | number | Error, operation: string): void {
  console.error(`${operation}: ${status instanceof Error ? status.message : statusText(status)}`);
}

/** Runs a callback whose failure has nobody to go to, and must not stop the work. */
export async function notify(callback: () => void | Promise<void>): Promise<void> {
  try {
    await callback();
  } catch (error) {
    process.emitWarning(`An nmsg callback failed: ${messageOf(error)}`);
  }
}
