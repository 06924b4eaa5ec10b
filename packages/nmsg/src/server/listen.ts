import { once } from 'node:events';
import { type AddressInfo, createServer, type Server as Listener, type Socket } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { Lobby, type Login, type LoginError } from '@glast/login';
import type { CloseOptions } from '../waiting/waiter.js';
import { fromLoginError, loginFor } from '../wire/login.js';
import { Seats } from './seats.js';
import { BufferPool } from './buffer-pool.js';
import { fromNodeError, NmsgError, notify } from '../error.js';
import { FrameWriter } from '../wire/writer.js';
import { ServerConnection, type ServerContext } from './connection.js';
import { type Connection, type ServerLimits, serverLimits, type ServerOptions } from './options.js';
import { describeAddress, LOOPBACK, wholeNumber } from '../checks.js';
import { withSharedRead } from '../sockets/shared-read.js';
import { hangUp, remoteAddressOf, tune } from '../sockets/lifetime.js';
import { addCounters, newCounters, type Statistics } from '../counters.js';

/** Sockets allowed beyond `maxConnections`, for two full lobbies and clients being turned away. */
const SPARE_SOCKETS = 768;

/**
 * A listening server. Make one with {@link listen}.
 *
 * @typeParam State - What the server keeps for each connection.
 * @group Serve
 */
export interface Server<State = undefined> extends AsyncDisposable {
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
  /** Closes it at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void>;
}

/**
 * Starts a server, on loopback unless `host` says otherwise.
 *
 * @remarks C: `nmsgListen`
 * @throws {@link NmsgError} `NMSG_ADDRUSED` if the port is taken, among others.
 * @group Serve
 */
export async function listen<State = undefined>(
  options: ServerOptions<State>,
): Promise<Server<State>> {
  const { host = LOOPBACK } = options;
  const port = wholeNumber('port', options.port, 0, 65_535);
  const limits = serverLimits(options);
  const login = loginFor(options);
  try {
    return await new ListeningServer(options, limits, login).listen(host, port);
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
  readonly #loggingIn = new Set<Socket>();
  readonly #loginLobby = new Lobby();
  readonly #past = newCounters();
  #closed: Promise<void> | undefined;

  constructor(options: ServerOptions<State>, limits: ServerLimits, login: Login | undefined) {
    const pool = options.reuseData ? new BufferPool() : undefined;
    this.#context = {
      handlers: options,
      limits,
      pool,
      seats: new Seats(limits),
      report: this.#report,
    };
    const handshakeTimeout = limits.stallTimeout ?? 2 ** 31 - 1;
    this.#listener = options.tls
      ? createTlsServer({ handshakeTimeout, ...options.tls }, this.#accept).on(
          'connection',
          this.#track,
        )
      : createServer({ pauseOnConnect: true }, (accepted) => {
          if (login) void this.#logIn(login, this.#track(accepted));
          else this.#accept(this.#track(withSharedRead(accepted)));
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

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #shutDown(): Promise<void> {
    const stopped = new Promise((resolve) => this.#listener.close(resolve));
    for (const socket of this.#loggingIn) socket.destroy();
    for (const connection of this.#serving.keys()) connection.close('the server is stopping.');
    await Promise.all([stopped, ...this.#serving.values()]);
  }

  readonly #track = (socket: Socket): Socket => {
    this.#sockets.add(socket);
    return socket.on('close', () => this.#sockets.delete(socket));
  };

  async #logIn(login: Login, socket: Socket): Promise<void> {
    const name = `Client ${describeAddress(remoteAddressOf(socket), socket.remotePort ?? 0)}`;
    let dropped: NmsgError | undefined;
    const leave = this.#loginLobby.enter((reason) => {
      dropped = new NmsgError('NMSG_TIMEDOUT', `${name}: ${reason}`);
      socket.destroy();
    });
    this.#loggingIn.add(socket);
    const secured = await login.accept(socket).catch((cause: LoginError) => {
      if (this.isOpen) this.#report(dropped ?? fromLoginError(name, cause));
    });
    leave();
    this.#loggingIn.delete(socket);
    if (secured) this.#accept(secured);
  }

  readonly #accept = (socket: Socket): void => {
    const { limits, seats } = this.#context;
    // A client may end its half of the stream and still be owed replies.
    socket.allowHalfOpen = true;
    tune(socket, limits.keepAlive);
    socket.setTimeout(limits.stallTimeout ?? 0);
    if (!this.isOpen) return turnAway(socket, 'the server is stopping.');
    if (seats.refusal) return turnAway(socket, seats.refusal);
    const connection = new ServerConnection(socket, this.#context);
    seats.arrive(connection);
    const served = connection.serve().then(() => {
      seats.leave(connection);
      this.#serving.delete(connection);
      addCounters(this.#past, connection.statistics);
    });
    this.#serving.set(connection, served);
  };

  readonly #report = (error: NmsgError): void => {
    void notify(() => this.#context.handlers.onError?.(error));
  };
}

function turnAway(socket: Socket, reason: string): void {
  socket.on('error', () => socket.destroy());
  new FrameWriter(socket).farewell('NMSG_TRYAGAIN', reason);
  hangUp(socket);
}
