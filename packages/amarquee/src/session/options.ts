import type { LookupFunction } from 'node:net';
import { Link } from '../connection/link.js';
import { Inbox } from './base-session.js';

/**
 * What every kind of session can be told.
 *
 * @group Common to all sessions
 */
export interface CommonOptions {
  /**
   * An inbox to share with other sessions.
   *
   * @remarks C: `QSESSION_SHAREDMSGPORT`
   */
  readonly inbox?: Inbox;
  /** The milliseconds allowed for connecting, and for each awaited call. Default 30 s. */
  readonly timeout?: number;
  /** The most bytes that may wait in this process, unread or unsent. Default 64 MiB. */
  readonly maxBuffered?: number;
  /** Ends the session with `QERROR_ABORTED`, whether or not it has connected yet. */
  readonly signal?: AbortSignal;
  /** Hears of a likely slip, such as `*` for `#?`. Default `process.emitWarning`. */
  readonly onWarning?: (message: string) => void;
}

/**
 * How a session that dials finds its peer.
 *
 * @group Common to all sessions
 */
export interface DialOptions extends CommonOptions {
  /** The peer's name or address. Default `127.0.0.1`. */
  readonly host?: string;
  /** Resolves the host name, in place of `dns.lookup`. */
  readonly lookup?: LookupFunction;
}

/**
 * Where a session that listens waits for its peer.
 *
 * @group Common to all sessions
 */
export interface ListenOptions extends CommonOptions {
  /** The port to listen on. Default 0, which picks a free one: see `localPort`. */
  readonly port?: number;
  /** The address to listen on. Default `127.0.0.1`; `::` is every interface. */
  readonly host?: string;
}

export function linkFor(options: CommonOptions): Link {
  const { inbox } = options;
  return new Link({ ...options, inbox: inbox ?? new Inbox(), isShared: inbox !== undefined });
}
