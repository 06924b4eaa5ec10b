import { Backlog } from '../connection/backlog.js';
import { Batch, type GoOptions } from '../connection/batch.js';
import { Contents, type MessageKind } from '../connection/contents.js';
import { type WaitOptions, within } from '../connection/deadline.js';
import type { Link, SessionState } from '../connection/link.js';
import { plainAddress } from '../network.js';
import type { RunInfo } from '../privileges.js';
import type { MarqueeError } from '../status.js';

// A session has an inbox of messages, each of which names the session. So the three share a file.

/**
 * Anything that a session receives. It is yours to keep, but its `data` are a view of up to 256 KiB of
 * input, so copy those that you keep for long.
 *
 * @remarks C: `QMessage`
 * @group Batches and messages
 */
export class Message extends Contents {
  /** Private, so that a message can be logged or made JSON without its whole session. */
  readonly #session: BaseSession;

  /** @internal */
  constructor(
    session: BaseSession,
    kind: MessageKind,
    id: number,
    path: string | null = null,
    data: Buffer | null = null,
    actualLength: number = data?.length ?? 0,
  ) {
    super(kind, id, path, data, actualLength);
    this.#session = session;
  }

  /** @internal */
  static ofError(session: BaseSession, id: number, error: MarqueeError, line?: number): Message {
    return new Message(session, 'error', id).withError(error, line);
  }

  /** @internal */
  static ofInfo(session: BaseSession, id: number, info: RunInfo): Message {
    return Object.assign(new Message(session, 'info', id), { info });
  }

  /**
   * The session that received it.
   *
   * @remarks C: `qm_Session`
   */
  get session(): BaseSession {
    return this.#session;
  }
}

/**
 * Where messages wait to be read. Each session has its own, unless several are given one to share.
 *
 * @remarks C: `QCreateSharedMessagePort`
 * @group Batches and messages
 */
export class Inbox extends Backlog<Message> {}

/**
 * What hub, direct and raw sessions have in common. Iterate over one for its messages; the last of
 * a link that ends has id -1 and status `NO_CONNECTION`.
 *
 * @remarks C: `QSession`
 * @group Common to all sessions
 */
export abstract class BaseSession implements AsyncIterable<Message>, AsyncDisposable {
  readonly #link: Link;
  /** @internal */
  protected readonly batch: Batch;

  /** @internal */
  constructor(link: Link) {
    this.#link = link;
    this.batch = new Batch(link);
    link.postError = (id, error, line) => this.inbox.post(Message.ofError(this, id, error, line));
  }

  /** Where it is in its life. */
  get state(): SessionState {
    return this.#link.state;
  }

  /**
   * Where its messages go.
   *
   * @remarks C: `qMsgPort`
   */
  get inbox(): Inbox {
    return this.#link.inbox as Inbox;
  }

  /** The port that it listens on, or has connected from. */
  get localPort(): number {
    return this.#link.localPort;
  }

  /**
   * This end's IP address, while connected.
   *
   * @remarks C: `QGetLocalIP`
   */
  get localAddress(): string | undefined {
    return this.state === 'open' ? plainAddress(this.#link.socket?.localAddress) : undefined;
  }

  /**
   * How many operations are queued and not yet sent.
   *
   * @remarks C: `QNumQueuedPackets`
   */
  get queuedOperations(): number {
    return this.batch.length;
  }

  /**
   * How many bytes have not yet been handed to TCP.
   *
   * @remarks C: `QNumQueuedBytes`
   */
  get queuedBytes(): number {
    return this.batch.bytes + (this.#link.socket?.writableLength ?? 0);
  }

  /** Why the latest operation that gave the id 0 was not queued. */
  get lastError(): MarqueeError | undefined {
    return this.batch.lastError;
  }

  /**
   * Sends the queued operations, and gives the id of this batch, or 0 if the session is closed.
   *
   * @remarks C: `QGo`
   */
  go({ sync = false, notify = false }: GoOptions = {}): number {
    if (this.state === 'closed') return 0;
    const id = this.batch.nextId();
    const report = (error?: MarqueeError): void => {
      if (error) this.inbox.post(Message.ofError(this, id, error));
      else if (notify) this.inbox.post(new Message(this, 'sent', id));
    };
    this.batch.send(sync ? this.syncRequest(id) : undefined, sync || notify ? report : undefined);
    return id;
  }

  /** Resolves when the peer is connected, and fails if the link has ended or never comes up. */
  async connected(options: WaitOptions = {}): Promise<void> {
    await within('a connection', options, async () => {
      do await this.#link.settled;
      while (this.state === 'connecting');
    });
    if (this.state !== 'open') throw this.#link.fault ?? this.#link.unavailable;
  }

  /** Waits for the next message in its inbox. Gives `undefined` once there will be no more. */
  receive(options?: WaitOptions): Promise<Message | undefined> {
    return this.inbox.receive(options);
  }

  /** Yields the messages of its inbox. */
  [Symbol.asyncIterator](): AsyncIterator<Message, undefined> {
    return this.inbox[Symbol.asyncIterator]();
  }

  /**
   * Hangs up, after what has been sent has left. What is still queued is dropped. Never fails, and
   * waits at most 30 s, or 5 s for a peer that does nothing.
   *
   * @remarks C: `QFreeSession`
   * @returns The status of the fault that ended the link earlier or lost its output, or 0.
   */
  close(): Promise<number> {
    return this.#link.close();
  }

  /** Closes it at the end of an `await using` block. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.close();
  }

  /** @internal The bytes that ask the peer to answer with `id` once it has run a batch. */
  protected abstract syncRequest(id: number): Uint8Array | undefined;
}
