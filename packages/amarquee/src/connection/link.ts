import type { LookupFunction, Socket } from 'node:net';
import { connectFault, connectTo, LOOPBACK, part, spell } from '../network.js';
import { inRange, MarqueeError, Status } from '../status.js';
import type { Backlog } from './backlog.js';
import { arm } from './deadline.js';

/**
 * The life of a session. One that listens is `dormant` until its peer arrives. One that reconnects
 * is `connecting` again after a loss. One that has `ended` stays so.
 *
 * @group Common to all sessions
 */
export type SessionState = 'connecting' | 'dormant' | 'open' | 'ended' | 'closed';

export interface LinkSettings {
  readonly inbox: Backlog;
  /** Whether the inbox outlives the link. */
  readonly isShared: boolean;
  readonly timeout?: number;
  readonly maxBuffered?: number;
  readonly signal?: AbortSignal;
}

export interface Destination {
  readonly host?: string;
  readonly lookup?: LookupFunction;
}

/** The life of a session's connection, whatever is spoken over it, and the pace of its reading. */
export class Link {
  /** Set by the session: puts an error in the inbox. */
  postError!: (id: number, error: MarqueeError, line?: number) => void;
  /** Offered each loss of the connection. If it takes one, the link does not end. */
  heal: ((error: MarqueeError) => boolean) | undefined;
  state: SessionState = 'dormant';
  socket: Socket | undefined;
  localPort = 0;
  /** Why the link ended, unless it was simply closed. */
  fault: MarqueeError | undefined;
  readonly inbox: Backlog;
  /** Every inbox that this link feeds: the session's, and one for each watch. */
  readonly inboxes = new Set<Backlog>();
  readonly timeout: number;
  readonly maxBuffered: number;
  /** Resolves when the link has opened or ended. */
  settled: Promise<void>;

  readonly #ownsInbox: boolean;
  readonly #endings: ((error: MarqueeError) => void)[] = [];
  #settle = (): void => {};
  #peer = 'the peer';
  #stopClock = (): void => {};
  #awaitedCalls = 0;
  #parted: Promise<void> | undefined;
  #lostOutput = false;

  constructor({
    inbox,
    isShared,
    timeout = 30_000,
    maxBuffered = 64 * 2 ** 20,
    signal,
  }: LinkSettings) {
    this.inbox = inbox;
    this.inboxes.add(this.inbox);
    this.#ownsInbox = !isShared;
    this.timeout = timeout === Infinity ? timeout : inRange('timeout', timeout, 0);
    this.maxBuffered = inRange('maxBuffered', maxBuffered, 1024);
    this.settled = new Promise((resolve) => (this.#settle = resolve));
    this.onEnd(arm('the session', { signal }, (error) => this.fail(error)));
  }

  get isOver(): boolean {
    return this.state === 'ended' || this.state === 'closed';
  }

  /** The error for whatever is attempted while the link is not open. */
  get unavailable(): MarqueeError {
    const idle = this.state === 'closed' ? 'The session is closed.' : 'No peer has connected yet.';
    return new MarqueeError(Status.NO_CONNECTION, this.fault?.detail ?? idle, this.fault);
  }

  get #unsent(): MarqueeError {
    const detail = `The connection to ${this.#peer} ended before all was sent.`;
    return new MarqueeError(Status.NO_CONNECTION, detail, this.fault);
  }

  onEnd(ending: (error: MarqueeError) => void): void {
    if (this.isOver) ending(this.unavailable);
    else this.#endings.push(ending);
  }

  /**
   * Starts to connect. The caller opens the link once the peer has accepted.
   *
   * @param isPlain - False if TLS will take the socket over, and do the reading.
   */
  dial({ host = LOOPBACK, lookup }: Destination, port: number, isPlain = true): Socket {
    const address = spell(host, port);
    const socket = connectTo(host, port, lookup, isPlain);
    this.state = 'connecting';
    this.attach(socket, address);
    this.#stopClock = arm(address, { timeout: this.timeout }, () => {
      const detail = `Cannot connect to ${address}: no answer within ${this.timeout} ms. Check the address.`;
      this.lose(new MarqueeError(socket.connecting ? Status.NO_SERVER : Status.NO_INETD, detail));
    });
    return socket;
  }

  attach(socket: Socket, peer = this.#peer): void {
    this.socket = socket;
    this.#peer = peer;
    const lose = (error: MarqueeError): void => {
      if (this.socket === socket) this.lose(error);
    };
    const hungUp = (): void => {
      const status = this.state === 'connecting' ? Status.NO_INETD : Status.NO_CONNECTION;
      lose(new MarqueeError(status, `${peer} closed the connection.`));
    };
    socket.on('end', hungUp).on('close', hungUp);
    socket.on('error', (cause) => {
      if (this.state === 'connecting') return lose(connectFault(peer, cause));
      const detail = `Lost the connection to ${peer}: ${cause.message}.`;
      lose(new MarqueeError(Status.NO_CONNECTION, detail, cause));
    });
  }

  /** The connection is gone, which ends the link unless it heals. */
  lose(error: MarqueeError, line?: number): void {
    if (!this.isOver && !this.heal?.(error)) this.fail(error, line);
  }

  /** Gives up the socket, until the next `dial`. */
  suspend(): void {
    this.#stopClock();
    this.socket?.destroy();
    this.socket = undefined;
    if (this.state === 'open') this.settled = new Promise((resolve) => (this.#settle = resolve));
    this.state = 'connecting';
  }

  open(): void {
    this.#stopClock();
    this.state = 'open';
    this.localPort = this.socket!.localPort ?? 0;
    this.#settle();
  }

  /** Writes at once, and joins the writes of one tick. */
  write(bytes: Uint8Array, done?: (error?: MarqueeError) => void): void {
    const socket = this.socket!;
    if (socket.writableCorked === 0) {
      socket.cork();
      process.nextTick(() => socket.uncork());
    }
    socket.write(bytes, (error) => {
      // A write that is cut short by the socket's destruction reports no error of its own.
      const isLost = Boolean(error) || socket.destroyed;
      this.#lostOutput ||= isLost;
      done?.(isLost ? this.#unsent : undefined);
    });
  }

  /** Keeps the socket flowing until `promise` settles, even past inboxes that are full. */
  async awaiting<Value>(promise: Promise<Value>): Promise<Value> {
    this.#awaitedCalls++;
    this.regulate();
    try {
      return await promise;
    } finally {
      this.#awaitedCalls--;
    }
  }

  /**
   * Stops reading while an inbox is full, which leaves it to the hub to merge or hold values. That
   * cannot be done while somebody waits for something else on this link: only `maxBuffered` is left.
   */
  readonly regulate = (): void => {
    if (this.state !== 'open') return;
    let isFull = false;
    let isAwaited = this.#awaitedCalls > 0;
    for (const inbox of this.inboxes) {
      if (inbox.bytes > this.maxBuffered) return this.overflow('read');
      isFull ||= inbox.isFull;
      isAwaited ||= inbox.isAwaited;
    }
    if (!isFull || isAwaited) return void this.socket!.resume();
    this.socket!.pause();
    for (const inbox of this.inboxes) inbox.onDemand(this.regulate);
  };

  overflow(verb: 'read' | 'sent'): void {
    const detail =
      `Over ${this.maxBuffered} bytes ${verb === 'read' ? 'from' : 'for'} ${this.#peer} are waiting ` +
      `to be ${verb}. Read every session and watch, or raise maxBuffered.`;
    this.fail(new MarqueeError(Status.NO_CLIENT_MEM, detail));
  }

  /** Ends the link. The last message is always `NO_CONNECTION`, after the cause if that differs. */
  fail(error: MarqueeError, line?: number): void {
    if (this.isOver) return;
    const wasOpen = this.state === 'open';
    this.state = 'ended';
    this.fault = error;
    this.#runEndings(error);
    this.postError(-1, error, line);
    if (error.number !== Status.NO_CONNECTION) this.postError(-1, this.unavailable);
    this.#hangUp(wasOpen && error.number === Status.NO_CONNECTION);
  }

  async close(): Promise<number> {
    const { isOver, state } = this;
    this.state = 'closed';
    if (!isOver) {
      this.#runEndings(this.unavailable);
      this.#hangUp(state === 'open');
    }
    await this.#parted;
    if (this.#lostOutput) this.fault ??= this.#unsent;
    return this.fault?.number ?? Status.NO_ERROR;
  }

  #runEndings(error: MarqueeError): void {
    this.#stopClock();
    for (const ending of this.#endings.splice(0)) ending(error);
    this.#settle();
  }

  #hangUp(politely: boolean): void {
    if (this.#ownsInbox) this.inbox.close();
    if (politely) this.#parted = part(this.socket!);
    else this.socket?.destroy();
  }
}
