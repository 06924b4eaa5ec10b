import { once } from 'node:events';
import { type AddressInfo, createServer, type Server as Listener, type Socket } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { BufferPool } from './buffer-pool.js';
import { fromNodeError, type NmsgError } from './error.js';
import { FrameWriter } from './frame-writer.js';
import { ServerConnection, type ServerContext } from './server-connection.js';
import {
  type Connection,
  type ServerLimits,
  serverLimits,
  type ServerOptions,
} from './server-options.js';
import { describeAddress, LOOPBACK, wholeNumber } from './settings.js';
import { withSharedRead } from './shared-read.js';
import { hangUp, tune } from './socket.js';
import { addCounters, newCounters, type Statistics } from './statistics.js';

/** Sockets allowed beyond `maxConnections`, for clients in a handshake or being turned away. */
const SPARE_SOCKETS = 256;

/** How to close a client or a server. */
export interface CloseOptions {
  /** Cuts the connections at once, where the default lets the work in hand finish. */
  readonly force?: boolean;
}

/**
 * A listening server. Make one with {@link listen}.
 *
 * @typeParam State - What the server keeps for each connection.
 */
export interface Server<State = undefined> {
  /** The address that it listens on. */
  readonly host: string;
  /** The port that it listens on. */
  readonly port: number;
  /**
   * False once `close` has been called.
   *
   * @remarks C: `nmsgCheck`
   */
  readonly isOpen: boolean;
  /** The clients connected now. */
  readonly connections: readonly Connection<State>[];
  /**
   * The counts of all connections, past and present.
   *
   * @remarks C: `nmsgStats`
   */
  readonly statistics: Statistics;
  /**
   * Stops listening and starts no more handlers. Resolves when the running ones have finished and
   * every `onDisconnect` has too.
   *
   * @remarks C: `nmsgClose`
   */
  close(options?: CloseOptions): Promise<void>;
}

/**
 * Starts a server, on loopback unless `host` says otherwise.
 *
 * @remarks C: `nmsgListen`
 * @throws {@link NmsgError} `NMSG_ADDRUSED` if the port is taken, among others.
 */
export async function listen<State = undefined>(
  options: ServerOptions<State>,
): Promise<Server<State>> {
  const { host = LOOPBACK } = options;
  const port = wholeNumber('port', options.port, 0, 65_535);
  const limits = serverLimits(options);
  try {
    return await new ListeningServer(options, limits).listen(host, port);
  } catch (cause) {
    throw fromNodeError(`Cannot listen on ${describeAddress(host, port)}`, cause);
  }
}

class ListeningServer<State> implements Server<State> {
  host = '';
  port = 0;
  readonly #context: ServerContext<State>;
  readonly #listener: Listener;
  readonly #sockets = new Set<Socket>();
  /** Each connection, with the promise of its end. */
  readonly #serving = new Map<ServerConnection<State>, Promise<void>>();
  readonly #past = newCounters();
  #closed: Promise<void> | undefined;

  constructor(options: ServerOptions<State>, limits: ServerLimits) {
    const pool = options.reuseData ? new BufferPool() : undefined;
    this.#context = { handlers: options, limits, pool, report: this.#report };
    const handshakeTimeout = limits.stallTimeout ?? 2 ** 31 - 1;
    this.#listener = options.tls
      ? createTlsServer({ handshakeTimeout, ...options.tls }, this.#accept).on(
          'connection',
          this.#track,
        )
      : createServer({ pauseOnConnect: true }, (accepted) => {
          this.#accept(this.#track(withSharedRead(accepted)));
        });
    this.#listener.maxConnections = limits.maxConnections + SPARE_SOCKETS;
    this.#listener.on('tlsClientError', (cause: Error, socket: Socket) => {
      socket.destroy();
      if (this.isOpen) this.#report(fromNodeError('A TLS handshake failed', cause));
    });
  }

  get isOpen(): boolean {
    return this.#closed === undefined;
  }

  get connections(): Connection<State>[] {
    return [...this.#serving.keys()].filter((connection) => connection.isOpen);
  }

  get statistics(): Statistics {
    const total = { ...this.#past };
    for (const connection of this.#serving.keys()) addCounters(total, connection.statistics);
    return total;
  }

  async listen(host: string, port: number): Promise<this> {
    await once(this.#listener.listen(port, host), 'listening');
    ({ address: this.host, port: this.port } = this.#listener.address() as AddressInfo);
    this.#listener.on('error', (cause) => this.#report(fromNodeError('Cannot accept', cause)));
    return this;
  }

  close({ force = false }: CloseOptions = {}): Promise<void> {
    if (force) for (const socket of this.#sockets) socket.destroy();
    return (this.#closed ??= this.#shutDown());
  }

  async #shutDown(): Promise<void> {
    const stopped = new Promise((resolve) => this.#listener.close(resolve));
    for (const connection of this.#serving.keys()) connection.close('the server is stopping.');
    await Promise.all([stopped, ...this.#serving.values()]);
  }

  readonly #track = (socket: Socket): Socket => {
    this.#sockets.add(socket);
    return socket.on('close', () => this.#sockets.delete(socket));
  };

  readonly #accept = (socket: Socket): void => {
    const { maxConnections, keepAlive, stallTimeout } = this.#context.limits;
    // A client may end its half of the stream and still be owed replies.
    socket.allowHalfOpen = true;
    tune(socket, keepAlive);
    socket.setTimeout(stallTimeout ?? 0);
    if (!this.isOpen) return turnAway(socket, 'the server is stopping.');
    if (this.#serving.size >= maxConnections) {
      return turnAway(socket, `the server is at its limit of ${maxConnections} connections.`);
    }
    const connection = new ServerConnection(socket, this.#context);
    const served = connection.serve().then(() => {
      this.#serving.delete(connection);
      addCounters(this.#past, connection.statistics);
    });
    this.#serving.set(connection, served);
  };

  readonly #report = (error: NmsgError): void => {
    try {
      this.#context.handlers.onError?.(error);
    } catch (thrown) {
      process.emitWarning(thrown as Error);
    }
  };
}

function turnAway(socket: Socket, reason: string): void {
  socket.on('error', () => socket.destroy());
  new FrameWriter(socket).farewell('NMSG_TRYAGAIN', reason);
  hangUp(socket);
}
