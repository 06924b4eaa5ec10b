import type { LookupFunction } from 'node:net';
import type { Inbox } from './inbox.js';

/** What every kind of session can be told. */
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
}

/** How a session that dials finds its peer. */
export interface DialOptions extends CommonOptions {
  /** The peer's name or address. Default `127.0.0.1`. */
  readonly host?: string;
  /** Resolves the host name, in place of `dns.lookup`. */
  readonly lookup?: LookupFunction;
}

/** Where a session that listens waits for its peer. */
export interface ListenOptions extends CommonOptions {
  /** The port to listen on. Default 0, which picks a free one: see `localPort`. */
  readonly port?: number;
  /** The address to listen on. Default `127.0.0.1`; `::` is every interface. */
  readonly host?: string;
}

/** What to report about a batch, in messages that carry its id. */
export interface GoOptions {
  /**
   * A `ping`, once the hub has run the batch and queued its updates for all watchers.
   *
   * @remarks C: `QGOF_SYNC`
   */
  readonly sync?: boolean;
  /**
   * A `sent`, once the batch has been handed to TCP.
   *
   * @remarks C: `QGOF_NOTIFY`
   */
  readonly notify?: boolean;
}
