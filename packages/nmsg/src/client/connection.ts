import { connect, isIP, type Socket } from 'node:net';
import { connect as connectTls } from 'node:tls';
import type { Login, LoginError } from '@glast/login';
import { messageOf } from '@glast/status';
import type { ClientSettings } from './options.js';
import { fromNodeError, NmsgError } from '../error.js';
import { HEADER_BYTES, Kind } from '../wire/header.js';
import { fromLoginError } from '../wire/login.js';
import { FrameReader } from '../wire/reader.js';
import { FrameWriter } from '../wire/writer.js';
import type { CompleteMessage, Message } from '../wire/message.js';
import { Queue } from '../waiting/queue.js';
import { type Landing, sharedRead } from '../sockets/shared-read.js';
import { hangUp, remoteAddressOf, tune } from '../sockets/lifetime.js';
import type { Counters } from '../counters.js';
import { type NmsgStatus, STATUSES } from '../status.js';
import { type Waiter, WaitingRoom, type WaitOptions } from '../waiting/waiter.js';

/** Whoever gets a reply, and the area that they offer for its data. */
export interface Recipient extends Waiter<Message> {
  into?: Uint8Array;
}

export interface ConnectionEvents {
  /** The server has accepted the connection. */
  opened(): void;
  /** Called once, whether or not the connection ever opened. */
  ended(error: NmsgError, wasOpen: boolean): void;
}

/** One attempt to connect and, if it succeeds, that connection until it ends. */
export class ClientConnection {
  isOpen = false;
  /** The server's limit on a request, which it states in its welcome. */
  maxData = 0;
  remoteAddress = '';

  readonly #settings: ClientSettings;
  readonly #counters: Counters;
  readonly #events: ConnectionEvents;
  readonly #reader: FrameReader;
  /** A login replaces these two. */
  #socket!: Socket;
  #writer!: FrameWriter;
  /** Who gets each reply that is due, in order. */
  readonly #due = new Queue<Recipient>();
  readonly #congested = new WaitingRoom<void>();
  #timer: NodeJS.Timeout | undefined;
  #finishing = false;
  #ended = false;

  constructor(settings: ClientSettings, counters: Counters, events: ConnectionEvents) {
    this.#settings = settings;
    this.#counters = counters;
    this.#events = events;
    this.#reader = new FrameReader(settings.maxReplyData, this.#dispatch, this.#offer);
    const { host, port, lookup, login } = settings;
    if (login) void this.#logIn(login, connect({ host, port, lookup }));
    else this.#use(dial(settings, this.#receive, this.#reader.landing));
    this.#watch(settings.connectTimeout);
  }

  get pending(): number {
    return this.#due.length;
  }

  get #context(): string {
    const { address } = this.#settings;
    return this.isOpen ? `Lost the connection to ${address}` : `Cannot connect to ${address}`;
  }

  /** A server cannot say why it fails a client before the welcome, so name the likely cause. */
  get #hint(): string {
    if (this.isOpen) return '';
    if (this.#settings.tls) return ' Check that it trusts your client certificate.';
    return ' Check that it is an nmsg server, and whether it expects TLS.';
  }

  send(request: CompleteMessage, recipient: Recipient): void {
    const { length } = request.data;
    if (length > this.maxData) {
      throw new NmsgError(
        'NMSG_MSGLONG',
        `A request of ${length} bytes is over the limit of ${this.maxData} that ` +
          `${this.#settings.address} sets. Split it, or raise the server's maxData.`,
      );
    }
    if (this.#due.length === 0) this.#timer?.refresh();
    this.#due.push(recipient);
    this.#counters.messagesSent++;
    this.#counters.bytesSent += HEADER_BYTES + length;
    this.#writer.write(Kind.request, request);
  }

  /** Gives a recipient its area back. Its reply is still read, and dropped. */
  abandon(recipient: Recipient): void {
    recipient.into = undefined;
    if (this.#due.peek() === recipient) this.#reader.relocate();
  }

  drained(options?: WaitOptions): Promise<void> | undefined {
    if (!this.#writer.congested) return undefined;
    return this.#congested.wait(`sending to ${this.#settings.address}`, options);
  }

  /** Hangs up once every reply that is due has come. */
  finish(): void {
    this.#finishing = true;
    if (this.#due.length > 0) return;
    hangUp(this.#socket.unref());
    this.#end(new NmsgError('NMSG_INVHNDL', 'The client is closed.'));
  }

  cut(error: NmsgError): void {
    this.#socket.destroy();
    this.#end(error);
  }

  async #logIn(login: Login, socket: Socket): Promise<void> {
    this.#socket = socket.on('error', this.#onError);
    try {
      this.#use((await login.enter(socket)).on('data', this.#receive));
    } catch (cause) {
      this.cut(fromLoginError(this.#context, cause as LoginError));
    }
  }

  #use(socket: Socket): void {
    this.#writer = new FrameWriter(socket);
    this.#socket = socket
      .on('drain', () => this.#congested.resolveAll())
      .on('error', this.#onError)
      .on('close', () => this.#fail('NMSG_DISCONN', `the server hung up.${this.#hint}`));
  }

  readonly #onError = (cause: Error): void => {
    this.cut(fromNodeError(this.#context, cause, this.isOpen ? 'NMSG_DISCONN' : undefined));
  };

  #end(error: NmsgError): void {
    if (this.#ended) return;
    const wasOpen = this.isOpen;
    this.#ended = true;
    this.isOpen = false;
    clearTimeout(this.#timer);
    while (this.#due.length > 0) this.#due.shift()!.reject(error);
    this.#congested.rejectAll(error);
    this.#events.ended(error, wasOpen);
  }

  #fail(code: NmsgStatus, detail: string): void {
    this.cut(new NmsgError(code, `${this.#context}: ${detail}`));
  }

  readonly #receive = (chunk: Buffer): void => {
    if (this.#ended) return;
    if (this.isOpen) this.#timer?.refresh();
    try {
      this.#reader.push(chunk);
    } catch (error) {
      this.#fail(error instanceof NmsgError ? error.code : 'NMSG_NOMEMORY', messageOf(error));
    }
  };

  readonly #offer = (length: number): Buffer | undefined => {
    const area = this.#due.peek()?.into;
    if (area === undefined || area.length < length) return undefined;
    return Buffer.from(area.buffer, area.byteOffset, length);
  };

  readonly #dispatch = (kind: Kind, message: Message): void => {
    if (this.#ended) return;
    if (kind === Kind.reply && this.#due.length > 0) {
      this.#counters.messagesReceived++;
      this.#counters.bytesReceived += HEADER_BYTES + message.data.length;
      this.#due.shift()!.resolve(message);
      if (this.#finishing) this.finish();
    } else if (kind === Kind.welcome && !this.isOpen) this.#open(message.parameter);
    else if (kind === Kind.farewell) {
      const code = this.isOpen ? 'NMSG_DISCONN' : (STATUSES[message.status] ?? 'NMSG_CONNREF');
      this.#fail(code, message.data.toString().replace(/[\p{Cc}\p{Cf}]/gu, '\ufffd'));
    } else this.#fail('NMSG_PROTOERR', 'the server sent a message that nothing asked for.');
  };

  #open(maxData: number): void {
    this.isOpen = true;
    this.maxData = maxData;
    this.remoteAddress = remoteAddressOf(this.#socket);
    tune(this.#socket, this.#settings.keepAlive);
    this.#watch(this.#settings.replyTimeout);
    this.#events.opened();
  }

  /** One timer serves all requests: a timer for each would cost more than the request. */
  #watch(limit: number | undefined): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (limit === undefined) return;
    this.#timer = setTimeout(() => {
      if (this.isOpen && this.#due.length === 0) return;
      // If this process was the slow one, the answer is there and the next poll reads it.
      const { bytesRead } = this.#socket;
      setImmediate(() => {
        if (this.isOpen && this.#socket.bytesRead > bytesRead) return;
        this.#fail('NMSG_TIMEDOUT', `the server did not answer within ${limit} ms.${this.#hint}`);
      });
    }, limit);
  }
}

function dial(
  { host, port, lookup, tls }: ClientSettings,
  receive: (bytes: Buffer) => void,
  landing: Landing,
): Socket {
  if (tls === undefined)
    return connect({ host, port, lookup, onread: sharedRead(receive, landing) });
  const servername = isIP(host) ? undefined : host;
  return connectTls({ servername, ...tls, host, port, lookup }).on('data', receive);
}
