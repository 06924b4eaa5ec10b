import type { Socket } from 'node:net';
import type { PeerCertificate } from 'node:tls';
import { isPromiseLike, messageOf } from '@glast/status';
import type { BufferPool } from './buffer-pool.js';
import { fromNodeError, NmsgError } from '../error.js';
import { HEADER_BYTES, Kind } from '../wire/header.js';
import { FrameReader } from '../wire/reader.js';
import { FrameWriter } from '../wire/writer.js';
import { complete, type CompleteMessage, detached, type Message } from '../wire/message.js';
import { Queue } from '../waiting/queue.js';
import type { Connection, Reply, ServerLimits, ServerOptions } from './options.js';
import type { Seats } from './seats.js';
import { describeAddress } from '../checks.js';
import { steerReads } from '../sockets/shared-read.js';
import { certificateOf, hangUp, remoteAddressOf } from '../sockets/lifetime.js';
import { newCounters, type Statistics } from '../counters.js';
import type { NmsgStatus } from '../status.js';

/** A request whose handler has started. `reply` stays undefined if the handler fails. */
interface Running {
  done: boolean;
  reply?: CompleteMessage;
}

/** What the connections of one server share. */
export interface ServerContext<State> {
  readonly handlers: ServerOptions<State>;
  readonly limits: ServerLimits;
  readonly pool: BufferPool | undefined;
  readonly seats: Seats;
  readonly report: (error: NmsgError) => void;
}

/** Serves one client: reads its requests, runs the handlers, and writes the replies in order. */
export class ServerConnection<State> implements Connection<State> {
  state!: State;
  readonly remoteAddress: string;
  readonly remotePort: number;
  readonly certificate: PeerCertificate | undefined;

  readonly #socket: Socket;
  readonly #handlers: ServerOptions<State>;
  readonly #limits: ServerLimits;
  readonly #pool: BufferPool | undefined;
  readonly #seats: Seats;
  readonly #report: (error: NmsgError) => void;
  readonly #reader: FrameReader;
  readonly #writer: FrameWriter;
  readonly #counters = newCounters();
  readonly #backlog = new Queue<Message>();
  readonly #running = new Queue<Running>();
  #idleTimer: NodeJS.Timeout | undefined;
  #accepted = false;
  /** Why the connection is ending, in words for the client. */
  #farewell: [NmsgStatus, string] | undefined;
  #error: NmsgError | undefined;
  /** Set once no further handler may start. */
  #stopped = false;
  /** Set once a reply is missing, since the client would mistake the next one for it. */
  #muted = false;
  #onFinished = (): void => {};

  constructor(socket: Socket, { handlers, limits, pool, seats, report }: ServerContext<State>) {
    this.#socket = socket;
    this.#handlers = handlers;
    this.#limits = limits;
    this.#pool = pool;
    this.#seats = seats;
    this.#report = report;
    this.remoteAddress = remoteAddressOf(socket);
    this.remotePort = socket.remotePort ?? 0;
    this.certificate = certificateOf(socket);
    this.#writer = new FrameWriter(socket);
    this.#reader = new FrameReader(limits.maxData, this.#enqueue, pool?.take.bind(pool));
    steerReads(socket, this.#reader.landing);
  }

  get isOpen(): boolean {
    return this.#farewell === undefined;
  }

  get statistics(): Statistics {
    return { ...this.#counters };
  }

  get isBusy(): boolean {
    return this.#running.length > 0 || this.#backlog.length > 0 || this.#reader.midData;
  }

  get #name(): string {
    return `Client ${describeAddress(this.remoteAddress, this.remotePort)}`;
  }

  close(reason = 'no reason was given.'): void {
    this.#stopped = true;
    this.#farewell ??= [this.#accepted ? 'NMSG_SHUTDOWN' : 'NMSG_CONNREF', reason];
    // A handler may be the caller, and its reply goes first.
    process.nextTick(this.#advance);
  }

  /** Cuts a silent client. Waiting for it to hang up would let such clients use up the sockets. */
  drop(reason: string): void {
    this.#peerFault('NMSG_TIMEDOUT', reason);
    this.#writer.farewell('NMSG_TIMEDOUT', reason);
    this.#socket.destroySoon();
  }

  /** Runs the connection's whole life. Never rejects. */
  async serve(): Promise<void> {
    const finished = new Promise<void>((resolve) => (this.#onFinished = resolve));
    this.#socket.on('error', (cause) => this.#fault(fromNodeError(this.#name, cause)));
    this.#socket.on('close', () => this.close());
    if (await this.#admit()) this.#welcome();
    await finished;
    clearTimeout(this.#idleTimer);
    this.#writer.farewell(...this.#farewell!);
    hangUp(this.#socket);
    if (!this.#accepted) return;
    this.#counters.disconnects++;
    try {
      await this.#handlers.onDisconnect?.(this, this.#error);
    } catch (cause) {
      this.#report(this.#handlerError('onDisconnect', cause));
    }
  }

  async #admit(): Promise<boolean> {
    try {
      this.state = this.#handlers.state?.() as State;
      const verdict = await this.#handlers.onConnect?.(this);
      if (verdict === false) this.close('this client is not accepted.');
      // A client that left while onConnect ran is still owed its onDisconnect.
      else this.#accepted = this.isOpen || this.#socket.destroyed;
    } catch (cause) {
      this.#handlerFailed('onConnect', cause);
    }
    return this.#accepted;
  }

  #welcome(): void {
    const { maxData, stallTimeout, idleTimeout } = this.#limits;
    this.#counters.connects++;
    this.#writer.write(Kind.welcome, complete({ parameter: maxData }));
    this.#socket.on('data', this.#receive).on('drain', this.#advance).resume();
    this.#socket.on('end', () => this.#inputEnded());
    if (this.#socket.readableEnded) this.#inputEnded();
    if (stallTimeout !== undefined) this.#socket.on('timeout', () => this.#checkStall());
    if (idleTimeout !== undefined)
      this.#idleTimer = setTimeout(() => this.#checkIdle(), idleTimeout);
  }

  readonly #receive = (chunk: Buffer): void => {
    if (!this.isOpen) return;
    try {
      this.#reader.push(chunk);
    } catch (error) {
      const { code = 'NMSG_NOMEMORY', detail = messageOf(error) } =
        error instanceof NmsgError ? error : {};
      this.#peerFault(code, detail);
    }
    this.#advance();
    // The replies leave before the memory for the next read is found, which the client need not await.
    this.#writer.flush();
  };

  readonly #enqueue = (kind: Kind, request: Message): void => {
    if (kind !== Kind.request) throw new NmsgError('NMSG_PROTOERR', 'expected a request.');
    const refusal = this.#seats.claim(this);
    if (refusal) throw new NmsgError('NMSG_TRYAGAIN', refusal);
    this.#counters.messagesReceived++;
    this.#counters.bytesReceived += HEADER_BYTES + request.data.length;
    this.#backlog.push(request);
  };

  #inputEnded(): void {
    if (this.#reader.midMessage)
      this.#peerFault('NMSG_DISCONN', 'the stream ended in mid-message.');
    this.#farewell ??= ['NMSG_SUCCESS', 'the client hung up.'];
    this.#advance();
  }

  /** Does whatever can be done now: sends finished replies, starts handlers, reads or ends. */
  readonly #advance = (): void => {
    while (this.#running.peek()?.done) this.#send(this.#running.shift()!.reply);
    while (this.#backlog.length > 0 && this.#canStart()) this.#start(this.#backlog.shift()!);
    this.#idleTimer?.refresh();

    const waiting = this.#backlog.length > 0 && !this.#stopped;
    // Not reading is what holds back a client that asks faster than it is answered.
    if (waiting) this.#socket.pause();
    else if (this.#accepted && this.#socket.isPaused()) this.#socket.resume();
    if (!this.isOpen && !waiting && this.#running.length === 0) this.#onFinished();
  };

  #canStart(): boolean {
    return (
      !this.#stopped && this.#running.length < this.#limits.concurrency && !this.#writer.congested
    );
  }

  #start(request: Message): void {
    try {
      const result = this.#handlers.onMessage(request, this);
      if (isPromiseLike(result)) return void this.#await(result, request);
      const reply = complete(result ?? {}, request);
      if (this.#running.length === 0) this.#send(reply);
      else this.#running.push({ done: true, reply: detached(reply) });
      this.#pool?.giveBack(request.data);
    } catch (cause) {
      this.#running.push({ done: true });
      this.#handlerFailed('onMessage', cause);
    }
  }

  async #await(result: PromiseLike<Reply>, request: Message): Promise<void> {
    const running: Running = { done: false };
    this.#running.push(running);
    try {
      const reply = complete((await result) ?? {}, request);
      running.reply = this.#running.peek() === running ? reply : detached(reply);
    } catch (cause) {
      this.#handlerFailed('onMessage', cause);
    }
    running.done = true;
    this.#advance();
    this.#pool?.giveBack(request.data);
  }

  #send(reply: CompleteMessage | undefined): void {
    if (reply === undefined) this.#muted = true;
    else if (!this.#muted) {
      this.#counters.messagesSent++;
      this.#counters.bytesSent += HEADER_BYTES + reply.data.length;
      this.#writer.write(Kind.reply, reply);
    }
  }

  #checkStall(): void {
    const after = `for ${this.#limits.stallTimeout} ms.`;
    if (this.#socket.writableLength > 0) {
      this.#peerFault('NMSG_TIMEDOUT', `no reply was read ${after}`);
      this.#socket.destroy();
    } else if (this.#reader.midMessage && !this.#socket.isPaused()) {
      this.#peerFault('NMSG_TIMEDOUT', `a request stalled in mid-message ${after}`);
      this.#advance();
    }
  }

  #checkIdle(): void {
    if (this.#running.length > 0 || this.#backlog.length > 0 || this.#reader.midMessage) return;
    this.close(`nothing was asked for ${this.#limits.idleTimeout} ms.`);
  }

  /** Stops reading. The good requests that came before the fault are still answered. */
  #peerFault(code: NmsgStatus, detail: string): void {
    this.#fault(new NmsgError(code, `${this.#name}: ${detail}`));
    this.#farewell ??= [code, detail];
  }

  /** The cause stays on the server: it may hold what a client should not learn. */
  #handlerFailed(handler: string, cause: unknown): void {
    const error = this.#handlerError(handler, cause);
    this.#error ??= error;
    this.#report(error);
    this.#farewell ??= ['NMSG_UNKNERR', "the server's handler failed."];
    this.close();
  }

  #handlerError(handler: string, cause: unknown): NmsgError {
    const detail = `${this.#name}: ${handler} failed: ${messageOf(cause)}`;
    return new NmsgError('NMSG_UNKNERR', detail, cause);
  }

  #fault(error: NmsgError): void {
    if (!this.isOpen) return;
    this.#error = error;
    this.#report(error);
  }
}
