import { MarqueeError, Status } from '../status.js';
import { encode, Operation } from '../wire/frame.js';
import type { Batch } from '../connection/batch.js';
import type { Conversation } from './conversation.js';
import { type WaitOptions, within } from '../connection/deadline.js';
import { costOf } from '../connection/backlog.js';
import { Inbox, type Message } from './base-session.js';

/**
 * The changes that one subscription sees. Iterate over it; leaving the loop ends it.
 *
 * @group Join a hub
 */
export interface Watch extends AsyncIterable<Message>, Disposable {
  /** Waits for the next change. Gives `undefined` once the watch is closed and all are read. */
  receive(options?: WaitOptions): Promise<Message | undefined>;
  /** Ends the subscription. */
  close(): void;
  /** Ends it at the end of a `using` block. */
  [Symbol.dispose](): void;
}

/** Queues an operation and gives its id, or 0. */
type Enqueue = () => number;

/** Turns queued operations into promises, by asking the peer to confirm each. */
export class Calls {
  readonly #conversation: Conversation;
  readonly #batch: Batch;

  constructor(conversation: Conversation, batch: Batch) {
    this.#conversation = conversation;
    this.#batch = batch;
  }

  /** Gives the messages that an operation causes, or fails with its error. */
  async run(enqueue: Enqueue, options?: WaitOptions): Promise<Message[]> {
    const { link, routes } = this.#conversation;
    const results: Message[] = [];
    let bytes = 0;
    const collect = (message: Message): void => {
      bytes += costOf(message);
      if (bytes <= link.maxBuffered) results.push(message);
    };
    await this.#confirmed(enqueue, options, collect, (id) => routes.delete(id));
    if (bytes <= link.maxBuffered) return results;
    const detail = `The results take over ${link.maxBuffered} bytes. Ask for less, or raise maxBuffered.`;
    throw new MarqueeError(Status.NO_CLIENT_MEM, detail);
  }

  async watch(
    subscribe: Enqueue,
    unsubscribe: (id: number) => number,
    options: WaitOptions,
    onNothing: () => void,
  ): Promise<Watch> {
    const { link, routes } = this.#conversation;
    const inbox = new Inbox();
    let id = 0;
    const close = (): void => {
      if (!link.inboxes.delete(inbox)) return;
      options.signal?.removeEventListener('abort', close);
      inbox.close();
      // Changes that are already on their way must not land in the session's inbox.
      const forget = (): boolean => routes.delete(id);
      if (id !== 0) this.run(() => unsubscribe(id), { timeout: Infinity }).then(forget, forget);
    };
    const post = (message: Message): void => {
      if (link.inboxes.has(inbox)) inbox.post(message);
    };
    const ended = (error: MarqueeError): void => {
      options.signal?.removeEventListener('abort', close);
      if (link.state === 'closed') inbox.close();
      else inbox.fail(error);
    };

    link.inboxes.add(inbox);
    try {
      await this.#confirmed(
        () => (id = subscribe()),
        options,
        post,
        () => routes.set(id, { post, ended, isLasting: true }),
      );
    } catch (error) {
      close();
      throw error;
    }
    if (inbox.length === 0) onNothing();
    if (options.signal?.aborted) close();
    else options.signal?.addEventListener('abort', close);
    return watchOver(inbox, close);
  }

  #confirmed(
    enqueue: Enqueue,
    { timeout, signal }: WaitOptions = {},
    post: (message: Message) => void,
    onConfirmed: (id: number) => void,
  ): Promise<void> {
    const { link, routes } = this.#conversation;
    const start = (): Promise<void> =>
      new Promise((resolve, reject) => {
        if (link.state !== 'open' && link.state !== 'connecting') return reject(link.unavailable);
        const id = enqueue();
        if (id === 0) return reject(this.#batch.lastError!);
        routes.set(id, {
          post: (message) => (message.error ? reject(message.error) : post(message)),
          confirmed: () => resolve(onConfirmed(id)),
          ended: reject,
        });
        this.#batch.send(encode(Operation.confirm, { id }), undefined, id);
      });
    return link.awaiting(within('an answer', { timeout: timeout ?? link.timeout, signal }, start));
  }
}

function watchOver(inbox: Inbox, close: () => void): Watch {
  return {
    close,
    [Symbol.dispose]: close,
    receive: (options) => inbox.receive(options),
    [Symbol.asyncIterator]: () => ({
      ...inbox[Symbol.asyncIterator](),
      return() {
        close();
        return Promise.resolve({ done: true, value: undefined });
      },
    }),
  };
}
