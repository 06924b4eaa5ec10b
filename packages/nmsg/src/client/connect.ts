import { messageOf } from '@glast/status';
import { onAbort } from '../waiting/abort.js';
import type { Client, RequestOptions } from './client.js';
import { ClientConnection, type Recipient } from './connection.js';
import {
  type ClientOptions,
  type ClientSettings,
  clientSettings,
  type ReconnectOptions,
} from './options.js';
import { fromNodeError, NmsgError, notify } from '../error.js';
import { Mailbox } from './mailbox.js';
import { complete, detached, type Message, type OutgoingMessage } from '../wire/message.js';
import { newCounters, type Statistics } from '../counters.js';
import { type CloseOptions, waitFor, WaitingRoom, type WaitOptions } from '../waiting/waiter.js';

/**
 * Connects once, and resolves when the server has accepted.
 *
 * @remarks C: `nmsgConnect`
 * @throws {@link NmsgError} `NMSG_CONNREF` if nothing listens or the server rejects the client;
 * `NMSG_TRYAGAIN` if it is full; `NMSG_NOACCESS` for a wrong or missing secret;
 * `NMSG_UNKNHOST`, `NMSG_TIMEDOUT` and other socket statuses.
 * @group Ask
 */
export async function connect(options: ClientOptions): Promise<Client> {
  options.signal?.throwIfAborted();
  const client = new DialingClient(options, false);
  await client.connected();
  return client;
}

/**
 * Gives a client at once. It connects in the background, and again after every failure until closed.
 *
 * @remarks C: `nmsgConnectAsy`
 * @group Ask
 */
export function keepConnected(options: ReconnectOptions): Client {
  options.signal?.throwIfAborted();
  return new DialingClient(options, true);
}

type TimedOptions = WaitOptions & { readonly timeout: number };

class DialingClient implements Client {
  isOpen = true;
  readonly #options: ReconnectOptions;
  readonly #settings: ClientSettings;
  readonly #heals: boolean;
  readonly #counters = newCounters();
  readonly #mailbox = new Mailbox();
  readonly #connecting = new WaitingRoom<void>();
  readonly #closing = new WaitingRoom<void>();
  readonly #stopListening: (() => void) | undefined;
  #connection: ClientConnection | undefined;
  #lastError: NmsgError | undefined;
  #failures = 0;
  #retryTimer: NodeJS.Timeout | undefined;

  constructor(options: ReconnectOptions, heals: boolean) {
    this.#options = options;
    this.#settings = clientSettings(options);
    this.#heals = heals;
    this.#dial();
    this.#stopListening = options.signal && onAbort(options.signal, this.#abort);
  }

  get isConnected(): boolean {
    return this.isOpen && this.#connection?.isOpen === true;
  }

  get remoteAddress(): string | undefined {
    return this.isConnected ? this.#connection?.remoteAddress : undefined;
  }

  get maxData(): number | undefined {
    return this.isConnected ? this.#connection?.maxData : undefined;
  }

  get pending(): number {
    return this.#connection?.pending ?? 0;
  }

  get statistics(): Statistics {
    return { ...this.#counters };
  }

  request(message: OutgoingMessage, options?: RequestOptions): Promise<Message> {
    if (this.#mustWait(options)) return this.#later(message, options, this.request.bind(this));
    return waitFor('a reply', options, (recipient: Recipient) => {
      const connection = this.#live();
      connection.send(complete(message), recipient);
      if (options?.into === undefined) return undefined;
      recipient.into = options.into;
      return () => connection.abandon(recipient);
    });
  }

  async send(message: OutgoingMessage, options?: WaitOptions): Promise<void> {
    options?.signal?.throwIfAborted();
    if (this.#mustWait(options)) return this.#later(message, options, this.send.bind(this));
    const connection = this.#live();
    if (this.#mailbox.isFull) {
      throw new NmsgError('NMSG_NOBUFSPC', 'Too many replies lie uncollected. Call wait().');
    }
    connection.send(complete(message), this.#mailbox);
    await connection.drained(options);
  }

  async wait(options?: RequestOptions): Promise<Message> {
    if (this.#mailbox.isEmpty && this.pending === 0) this.#live();
    const reply = await this.#mailbox.collect(options);
    const { length } = reply.data;
    const area = options?.into;
    if (area === undefined || area.length < length) return reply;
    area.set(reply.data);
    return { ...reply, data: Buffer.from(area.buffer, area.byteOffset, length) };
  }

  async drained(options?: WaitOptions): Promise<void> {
    await this.#live().drained(options);
  }

  async connected(options?: WaitOptions): Promise<void> {
    if (this.isConnected) return;
    if (!this.isOpen || (!this.#heals && this.#connection === undefined)) this.#live();
    try {
      await this.#connecting.wait(`connecting to ${this.#settings.address}`, options);
    } catch (error) {
      const last = this.#lastError;
      const timedOut = error instanceof NmsgError && error.code === 'NMSG_TIMEDOUT';
      if (!timedOut || last === undefined || last === error) throw error;
      throw new NmsgError('NMSG_TIMEDOUT', `${error.message} ${last.message}`, last);
    }
  }

  async close({ force = false }: CloseOptions = {}): Promise<void> {
    const error = new NmsgError('NMSG_DISCONN', 'The client was closed.');
    this.isOpen = false;
    clearTimeout(this.#retryTimer);
    this.#connecting.rejectAll(error);
    if (this.#connection === undefined) return this.#retire();
    const ended = this.#closing.wait('closing');
    if (force || !this.#connection.isOpen) this.#connection.cut(error);
    else this.#connection.finish();
    await ended;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #mustWait(options: WaitOptions | undefined): options is TimedOptions {
    return options?.timeout !== undefined && this.#heals && this.isOpen && !this.isConnected;
  }

  /** Makes a call once the client is connected, with what is then left of its time. */
  async #later<Result>(
    message: OutgoingMessage,
    options: TimedOptions,
    call: (message: OutgoingMessage, options: WaitOptions) => Promise<Result>,
  ): Promise<Result> {
    const copy = detached(complete(message));
    const deadline = performance.now() + options.timeout;
    await this.connected(options);
    const timeout = Math.max(0, Math.floor(deadline - performance.now()));
    return call(copy, { ...options, timeout });
  }

  readonly #abort = (): void => {
    this.#connecting.rejectAll(this.#options.signal?.reason);
    void this.close({ force: true });
  };

  #retire(): void {
    this.#stopListening?.();
    this.#closing.resolveAll();
  }

  /** The open connection, or the error that says why there is none. */
  #live(): ClientConnection {
    if (!this.isOpen) throw new NmsgError('NMSG_INVHNDL', 'The client is closed.');
    if (this.#connection?.isOpen) return this.#connection;
    const detail = this.#lastError?.message ?? `Not connected to ${this.#settings.address} yet.`;
    throw new NmsgError('NMSG_NOTCONN', detail, this.#lastError);
  }

  #dial(): void {
    try {
      this.#connection = new ClientConnection(this.#settings, this.#counters, {
        opened: () => void this.#opened(),
        ended: (error, wasOpen) => this.#ended(error, wasOpen),
      });
    } catch (cause) {
      const error = fromNodeError(`Cannot connect to ${this.#settings.address}`, cause);
      // Bad options, such as a malformed key, show at the first attempt and would never heal.
      if (this.#lastError === undefined) throw error;
      this.#ended(error, false);
    }
  }

  async #opened(): Promise<void> {
    const connection = this.#connection;
    this.#counters.connects++;
    this.#connecting.resolveAll();
    try {
      await this.#options.onConnect?.(this);
      this.#failures = 0;
    } catch (cause) {
      connection?.cut(
        new NmsgError('NMSG_DISCONN', `onConnect failed: ${messageOf(cause)}`, cause),
      );
    }
  }

  #ended(error: NmsgError, wasOpen: boolean): void {
    const { onDisconnect, onRetry } = this.#options;
    const wanted = !this.isOpen;
    this.#connection = undefined;
    this.#lastError = error;
    this.#mailbox.dismiss(error);
    if (this.#heals && !wanted) this.#retryLater();
    else {
      this.#connecting.rejectAll(error);
      this.#retire();
    }
    if (wasOpen) {
      this.#counters.disconnects++;
      void notify(() => onDisconnect?.(this, wanted ? undefined : error));
    } else if (this.#heals && !wanted) void notify(() => onRetry?.(this, error));
  }

  #retryLater(): void {
    const { retryDelay, maxRetryDelay } = this.#settings;
    const pause = Math.min(retryDelay * 2 ** this.#failures++, maxRetryDelay);
    // Jitter keeps the clients of a restarted server from returning all at once.
    this.#retryTimer = setTimeout(() => this.#dial(), pause * (0.75 + Math.random() / 4));
  }
}
