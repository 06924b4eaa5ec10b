import type { LookupFunction } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import type { Login } from '@glast/login';
import { loginFor } from '../wire/login.js';
import type { Client } from './client.js';
import type { NmsgError } from '../error.js';
import { describeAddress, duration, LOOPBACK, wholeNumber } from '../checks.js';

/**
 * Where and how to connect. Times are in milliseconds, and `Infinity` turns one off.
 *
 * @group Ask
 */
export interface ClientOptions {
  /** The server's port. */
  readonly port: number;
  /** The server's name or address. Default `127.0.0.1`. */
  readonly host?: string;
  /** How long an attempt to connect may take, until the server accepts. Default 10 s. */
  readonly connectTimeout?: number;
  /** How long the server may be silent while it owes a reply, before it is cut. Default 30 s. */
  readonly replyTimeout?: number;
  /** The silence after which TCP probes whether the server is still there. Default 15 s. */
  readonly keepAlive?: number;
  /** The most bytes of data in a reply. Default 256 MiB. */
  readonly maxReplyData?: number;
  /** Logs in to a server that has the same secret, and encrypts the connection. */
  readonly secret?: string | Uint8Array;
  /** Connects over TLS. Give `ca` for a private authority, `key` and `cert` to prove who you are. */
  readonly tls?: ConnectionOptions;
  /** Resolves the host name, in place of `dns.lookup`. */
  readonly lookup?: LookupFunction;
  /** Closes the client by force, whether or not it has connected yet. */
  readonly signal?: AbortSignal;
  /** Called each time the server accepts the client. Throwing ends that connection. */
  readonly onConnect?: (client: Client) => void | Promise<void>;
  /** Called each time a connection ends, with the reason unless the client closed it. */
  readonly onDisconnect?: (client: Client, error: NmsgError | undefined) => void | Promise<void>;
}

/**
 * The options of a client that heals itself.
 *
 * @group Ask
 */
export interface ReconnectOptions extends ClientOptions {
  /** The pause before trying again, which doubles with each failure. Default 100 ms. */
  readonly retryDelay?: number;
  /** The longest such pause. Default 5 s. */
  readonly maxRetryDelay?: number;
  /** Called each time an attempt to connect fails. */
  readonly onRetry?: (client: Client, error: NmsgError) => void | Promise<void>;
}

export interface ClientSettings extends Pick<ClientOptions, 'tls' | 'lookup'> {
  readonly host: string;
  readonly port: number;
  readonly login: Login | undefined;
  /** The host and port, for messages. */
  readonly address: string;
  readonly connectTimeout: number | undefined;
  readonly replyTimeout: number | undefined;
  readonly keepAlive: number | undefined;
  readonly maxReplyData: number;
  readonly retryDelay: number;
  readonly maxRetryDelay: number;
}

export function clientSettings(options: ReconnectOptions): ClientSettings {
  const { host = LOOPBACK, port, tls, lookup, retryDelay = 100 } = options;
  return {
    host,
    port: wholeNumber('port', port, 1, 65_535),
    address: describeAddress(host, port),
    connectTimeout: duration('connectTimeout', options.connectTimeout ?? 10_000),
    replyTimeout: duration('replyTimeout', options.replyTimeout ?? 30_000),
    keepAlive: duration('keepAlive', options.keepAlive ?? 15_000),
    maxReplyData: wholeNumber('maxReplyData', options.maxReplyData ?? 2 ** 28, 0),
    retryDelay: wholeNumber('retryDelay', retryDelay, 1),
    maxRetryDelay: wholeNumber(
      'maxRetryDelay',
      options.maxRetryDelay ?? Math.max(5000, retryDelay),
      1,
    ),
    login: loginFor(options),
    tls,
    lookup,
  };
}
