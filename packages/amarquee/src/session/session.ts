import { join } from '../path.js';
import type { RunInfo } from '../privileges.js';
import { MarqueeError, Status } from '../status.js';
import { encode, Operation } from '../wire/frame.js';
import { BaseSession, type Message } from './base-session.js';
import { Calls, type Watch } from './calls.js';
import type { Conversation } from './conversation.js';
import type { WaitOptions } from '../connection/deadline.js';
import type { Data } from '../connection/contents.js';
import { OperationQueue } from './operation-queue.js';
import { Warnings } from './warnings.js';

/**
 * The options of a call that brings data.
 *
 * @group Join a hub
 */
export interface ReadOptions extends WaitOptions {
  /** Cuts the data to this length; `actualLength` still tells the whole. Default no limit. */
  readonly maxBytes?: number;
}

/**
 * The options of a watch. Its `signal` also closes it later on.
 *
 * @group Join a hub
 */
export interface WatchOptions extends ReadOptions {
  /** Whether to begin with the nodes that match now. Default true. */
  readonly initial?: boolean;
}

/**
 * A node of the tree, as it was read.
 *
 * @group Join a hub
 */
export interface NodeValue {
  /** Its absolute path. */
  readonly path: string;
  /** Its bytes. */
  readonly data: Buffer;
  /** Its bytes as UTF-8 text. */
  readonly text: string;
  /** The length of its bytes before `maxBytes` cut them. */
  readonly actualLength: number;
}

/**
 * A client of a hub, or one end of a direct link. Make one with {@link openSession}.
 *
 * Each call does what its namesake in {@link OperationQueue} does, and resolves when the peer has
 * run it or fails with its {@link MarqueeError}. Calls run in the order in which they are made,
 * after anything in `queue`, so they need not be awaited one by one.
 *
 * @group Join a hub
 */
export class Session extends BaseSession {
  /** The same operations, for a batch whose results arrive as messages. */
  readonly queue: OperationQueue;
  readonly #conversation: Conversation;
  readonly #calls: Calls;
  readonly #warnings: Warnings;
  /** For the calls that see their results, and so warn only of a pattern that finds nothing. */
  readonly #reads: OperationQueue;

  /** @internal */
  constructor(conversation: Conversation, onWarning?: (message: string) => void) {
    super(conversation.link);
    const { standing } = conversation;
    if (standing) this.batch.onLeaving = (bytes) => standing.leaving(bytes, conversation.home!);
    conversation.session = this;
    this.#warnings = new Warnings(onWarning);
    this.#conversation = conversation;
    this.#calls = new Calls(conversation, this.batch);
    this.queue = new OperationQueue(this.batch, conversation, this.#warnings.checkStar);
    this.#reads = new OperationQueue(this.batch, conversation);
  }

  /**
   * This client's `/host/program`, once it has connected.
   *
   * @remarks C: `QGetHostName`, `QGetProgName`
   */
  get home(): string | undefined {
    const { home } = this.#conversation;
    return home && join(home);
  }

  /** Gives the readable nodes that match, siblings in the order of their creation. */
  async get(pattern: string, options: ReadOptions = {}): Promise<NodeValue[]> {
    const found = await this.#calls.run(() => this.#reads.get(pattern, options.maxBytes), options);
    if (found.length === 0) this.#warnings.checkStar(pattern);
    return found.filter((message): message is Message & NodeValue => message.data !== null);
  }

  /**
   * Subscribes, and gives the changes apart from the session's other messages. If the link ends,
   * the watch throws the reason after its last change.
   */
  watch(pattern: string, options: WatchOptions = {}): Promise<Watch> {
    const operation = (options.initial ?? true) ? 'getAndSubscribe' : 'subscribe';
    return this.#calls.watch(
      () => this.#reads[operation](pattern, options.maxBytes),
      (id) => this.queue.unsubscribe(id),
      options,
      () => this.#warnings.checkStar(pattern),
    );
  }

  /** Creates, replaces or, given null, deletes a node. */
  async set(path: string, data: Data | null, options?: WaitOptions): Promise<void> {
    await this.#calls.run(() => this.queue.set(path, data), options);
  }

  /** As `set`, but no watcher misses the value. */
  async stream(path: string, data: Data | null, options?: WaitOptions): Promise<void> {
    await this.#calls.run(() => this.queue.stream(path, data), options);
  }

  /** Deletes this client's nodes that match. */
  async delete(pattern: string, options?: WaitOptions): Promise<void> {
    await this.#calls.run(() => this.queue.delete(pattern), options);
  }

  /** Gives a node another name. */
  async rename(path: string, name: string, options?: WaitOptions): Promise<void> {
    await this.#calls.run(() => this.queue.rename(path, name), options);
  }

  /** Resolves when the peer has run all earlier operations. */
  async ping(options?: WaitOptions): Promise<void> {
    await this.#calls.run(() => this.queue.ping(), options);
  }

  /** Gives this client's memory and privileges. */
  async info(options?: WaitOptions): Promise<RunInfo> {
    const [answer] = await this.#calls.run(() => this.queue.info(), options);
    return answer?.info ?? unanswered();
  }

  /** Says who may read this client's nodes. */
  async setAccess(clients: string, options?: WaitOptions): Promise<void> {
    await this.#calls.run(() => this.queue.setAccess(clients), options);
  }

  /** Narrows who may read one node and those below it. */
  async setKeyAccess(path: string, clients: string | null, options?: WaitOptions): Promise<void> {
    await this.#calls.run(() => this.queue.setKeyAccess(path, clients), options);
  }

  /** Says who may message this client. Their messages arrive in its inbox. */
  async setMessageAccess(clients: string | null, options: ReadOptions = {}): Promise<void> {
    await this.#calls.run(() => this.queue.setMessageAccess(clients, options.maxBytes), options);
  }

  /** Sends data to the other clients that match and allow it. */
  async message(clients: string, data: Data | null, options?: WaitOptions): Promise<void> {
    await this.#calls.run(() => this.queue.message(clients, data), options);
  }

  /** Asks for privileges, and gives all the bits that the client then holds. */
  async requestPrivileges(bits: number, options?: WaitOptions): Promise<number> {
    await this.#calls.run(() => this.queue.requestPrivileges(bits), options);
    return (await this.info(options)).privileges;
  }

  /** Gives privileges back. */
  async releasePrivileges(bits: number, options?: WaitOptions): Promise<void> {
    await this.#calls.run(() => this.queue.releasePrivileges(bits), options);
  }

  /** Disconnects the other clients that match. */
  async kill(clients: string, options?: WaitOptions): Promise<void> {
    await this.#calls.run(() => this.queue.kill(clients), options);
  }

  /** Sends text to the other clients that match and hear system messages. */
  async systemMessage(clients: string, text: string, options?: WaitOptions): Promise<void> {
    await this.#calls.run(() => this.queue.systemMessage(clients, text), options);
  }

  /** Changes a parameter of the hub. */
  async setParameter(name: string, value: string | number, options?: WaitOptions): Promise<void> {
    await this.#calls.run(() => this.queue.setParameter(name, value), options);
  }

  /** Gives a parameter of the hub. */
  async getParameter(name: string, options?: WaitOptions): Promise<string> {
    const [answer] = await this.#calls.run(() => this.queue.getParameter(name), options);
    return answer?.text ?? unanswered();
  }

  /** Hands text to the hub's operator. */
  async debug(text: string, options?: WaitOptions): Promise<void> {
    await this.#calls.run(() => this.queue.debug(text), options);
  }

  /** @internal */
  protected syncRequest(id: number): Uint8Array {
    return encode(Operation.ping, { id });
  }
}

function unanswered(): never {
  throw new MarqueeError(Status.UNKNOWN, 'The peer confirmed a question without answering it.');
}
