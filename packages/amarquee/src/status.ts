import { GlastError, messageOf } from '@glast/status';

/**
 * The number of each status. Those from -20 down arise only when a session or a hub is opened.
 *
 * @remarks C: `QERROR_NO_ERROR`, `QERROR_UNKNOWN`, `QERROR_MALFORMED_KEY`, `QERROR_NO_SERVER_MEM`,
 * `QERROR_NO_CONNECTION`, `QERROR_UNPRIVILEGED`, `QERROR_UNIMPLEMENTED`, `QERROR_NO_CLIENT_MEM`,
 * `QERROR_SYS_MESSAGE`, `QERROR_SEND_DONE`, `QERROR_NO_TCP_STACK`, `QERROR_HOSTNAME_LOOKUP`,
 * `QERROR_ABORTED`, `QERROR_NO_SERVER`, `QERROR_NO_INETD`, `QERROR_ACCESS_DENIED`,
 * `QERROR_NO_MEMORY`, `QERROR_NO_TCPSERVER`
 * @group Errors and constants
 */
export const Status = {
  /** Success. */
  NO_ERROR: 0,
  /** A fault that no other status covers, such as a broken protocol or a hook that threw. */
  UNKNOWN: -1,
  /** A bad path, pattern or argument, or a missing parent. */
  MALFORMED_KEY: -2,
  /** The client has used up what the hub allows it. */
  NO_SERVER_MEM: -3,
  /** The link is not up yet, or is down for good. */
  NO_CONNECTION: -4,
  /** The operation is forbidden, or nobody would take a message. */
  UNPRIVILEGED: -5,
  /** The operation has no meaning on this kind of session. */
  UNIMPLEMENTED: -6,
  /** Too much is waiting in this process, to be sent or to be read. */
  NO_CLIENT_MEM: -7,
  /** Not a fault: text from an administrator. */
  SYS_MESSAGE: -8,
  /** Not a fault: a batch has been handed to TCP. */
  SEND_DONE: -9,
  /** This machine's network is down. */
  NO_TCP_STACK: -20,
  /** The host name is unknown. */
  HOSTNAME_LOOKUP: -21,
  /** The caller gave up. */
  ABORTED: -22,
  /** Nothing answers at that address. */
  NO_SERVER: -23,
  /** Something answers, but not in this protocol. */
  NO_INETD: -24,
  /** The hub or the host refused the client. */
  ACCESS_DENIED: -25,
  /** This machine is out of memory or file descriptors. */
  NO_MEMORY: -26,
  /** The port cannot be listened on. */
  NO_TCPSERVER: -27,
} as const;

/**
 * The C name of a status.
 *
 * @group Errors and constants
 */
export type StatusName = `QERROR_${keyof typeof Status}`;

type ShortName = keyof typeof Status;

const NAMES = new Map<number, ShortName>(
  Object.entries(Status).map(([name, number]) => [number, name as ShortName]),
);

/**
 * The C name of a status number, or `QERROR_UNKNOWN` if it has none.
 *
 * @remarks C: `QErrorName`
 * @group Errors and constants
 */
export function statusName(status: number): StatusName {
  return `QERROR_${NAMES.get(status) ?? 'UNKNOWN'}`;
}

/**
 * A refused operation or a failed link. `code` is the name of its status and `number` the number.
 *
 * @remarks C: `QSESSION_ERRORCODEPTR`
 * @group Errors and constants
 */
export class MarqueeError extends GlastError<StatusName> {
  /** The name of the class, as stack traces show it. */
  override readonly name = 'MarqueeError';
  /** The number of the status. */
  declare readonly number: number;

  /** `status` is one of {@link Status}. */
  constructor(status: number, detail: string, cause?: unknown) {
    super(statusName(status), detail, { number: status, ...(cause !== undefined && { cause }) });
  }
}

export function asMarqueeError(error: unknown): MarqueeError {
  if (error instanceof MarqueeError) return error;
  return new MarqueeError(Status.UNKNOWN, messageOf(error), error);
}

/** The source line on which an error was made, or 0 if its stack does not say. */
export function lineOf({ stack = '', message }: Error): number {
  const frames = stack.slice(stack.indexOf(message) + message.length);
  return Number(/:(\d+):\d+\)?$/m.exec(frames)?.[1] ?? 0);
}

/** Checks a whole-number argument or setting. */
export function inRange(name: string, value: number, least: number, most = 2 ** 31 - 1): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const detail = `${name} is ${value}. Give a whole number from ${least} to ${most}.`;
  throw new MarqueeError(Status.MALFORMED_KEY, detail);
}

/** Quotes a peer's text for a message, cut short and with control characters escaped. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 120 ? `${text.slice(0, 120)}…` : text);
}

/** Runs a callback whose failure, now or later, has nobody to go to and must not stop the work. */
export function callSafely(name: string, callback: () => unknown): void {
  new Promise((resolve) => resolve(callback())).catch((error: unknown) => {
    process.emitWarning(`An amarquee ${name} failed: ${messageOf(error)}`);
  });
}
