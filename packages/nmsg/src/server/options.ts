import type { PeerCertificate, TlsOptions } from 'node:tls';
import type { NmsgError } from '../error.js';
import type { Message, OutgoingMessage } from '../wire/message.js';
import { duration, wholeNumber } from '../checks.js';
import type { Statistics } from '../counters.js';

/**
 * One client, as the server's handlers see it.
 *
 * @typeParam State - What the server keeps for each connection.
 * @group Serve
 */
export interface Connection<State = undefined> {
  /** Made by the `state` option, and yours to change or replace. */
  state: State;
  /**
   * The client's IP address.
   *
   * @remarks C: `nmsgRemoteIP`
   */
  readonly remoteAddress: string;
  /** The client's port. */
  readonly remotePort: number;
  /** The client's TLS certificate, if it gave one and that was verified. */
  readonly certificate: PeerCertificate | undefined;
  /** False once the connection takes no more requests. */
  readonly isOpen: boolean;
  /** The counts for this connection alone. */
  readonly statistics: Statistics;
  /**
   * Takes no more requests, sends the replies of running handlers, and hangs up. The client is told
   * the reason. Called from `onConnect`, this rejects the client.
   */
  close(reason?: string): void;
}

/**
 * What a handler answers. Nothing stands for a reply with status 0 and no data.
 *
 * @group Serve
 */
export type Reply = OutgoingMessage | undefined | void;

/**
 * How to serve. Times are in milliseconds, and `Infinity` turns one off.
 *
 * @typeParam State - What the server keeps for each connection.
 * @group Serve
 */
export interface ServerOptions<State = undefined> {
  /** The port to listen on; 0 picks a free one. */
  readonly port: number;
  /** The address to listen on. Default `127.0.0.1`; `::` is every interface. */
  readonly host?: string;
  /**
   * Answers a request. A reply may be larger than `maxData`. Throwing ends this connection.
   *
   * @remarks C: `nmsgRcveCB_t`
   */
  readonly onMessage: (request: Message, connection: Connection<State>) => Reply | Promise<Reply>;
  /**
   * Sees each new client before any of its requests, and rejects it by returning false.
   *
   * @remarks C: `nmsgConnCB_t`
   */
  readonly onConnect?: (connection: Connection<State>) => boolean | void | Promise<boolean | void>;
  /**
   * Called once for each accepted client, after its last handler has finished. `error` says why it
   * went, unless one end simply closed.
   *
   * @remarks C: `nmsgDiscCB_t`
   */
  readonly onDisconnect?: (
    connection: Connection<State>,
    error: NmsgError | undefined,
  ) => void | Promise<void>;
  /** Hears of every fault: a handler that threw, a bad or stalled peer, a failed login or handshake. */
  readonly onError?: (error: NmsgError) => void;
  /** Makes the state of each connection. */
  readonly state?: () => State;
  /** The most clients at once. Default 1024. */
  readonly maxConnections?: number;
  /** The most bytes of data in a request. Default 1 MiB. */
  readonly maxData?: number;
  /**
   * How many requests of one connection may be in `onMessage` at once. They start, and are answered,
   * in the order of their arrival. Default 1.
   */
  readonly concurrency?: number;
  /**
   * Reuses the memory of a request's data once its handler has finished, as the C library does.
   * Large requests get faster, and a handler must copy what it keeps. Default false.
   */
  readonly reuseData?: boolean;
  /** How long a client may stall in a handshake, in mid-request or over a reply. Default 30 s. */
  readonly stallTimeout?: number;
  /**
   * How long a new client has to begin its first request. With this set, silent clients keep nobody
   * out: one counts against `maxConnections` only from that request on, and gives way to a newcomer
   * once it has been silent for as long again. Default `Infinity`.
   */
  readonly greetingTimeout?: number;
  /** How long a client may stay without asking anything. Default `Infinity`. */
  readonly idleTimeout?: number;
  /** The silence after which TCP probes whether a client is still there. Default 15 s. */
  readonly keepAlive?: number;
  /** Admits only clients that have the same secret, and encrypts their connections. */
  readonly secret?: string | Uint8Array;
  /** Serves TLS. Give `key` and `cert`; add `ca` and `requestCert` to demand client certificates. */
  readonly tls?: TlsOptions;
}

export interface ServerLimits {
  readonly maxConnections: number;
  readonly maxData: number;
  readonly concurrency: number;
  readonly stallTimeout: number | undefined;
  readonly greetingTimeout: number | undefined;
  readonly idleTimeout: number | undefined;
  readonly keepAlive: number | undefined;
}

export function serverLimits<State>(options: ServerOptions<State>): ServerLimits {
  return {
    maxConnections: wholeNumber('maxConnections', options.maxConnections ?? 1024, 1),
    maxData: wholeNumber('maxData', options.maxData ?? 2 ** 20, 0),
    concurrency: wholeNumber('concurrency', options.concurrency ?? 1, 1),
    stallTimeout: duration('stallTimeout', options.stallTimeout ?? 30_000),
    greetingTimeout: duration('greetingTimeout', options.greetingTimeout ?? Infinity),
    idleTimeout: duration('idleTimeout', options.idleTimeout ?? Infinity),
    keepAlive: duration('keepAlive', options.keepAlive ?? 15_000),
  };
}
