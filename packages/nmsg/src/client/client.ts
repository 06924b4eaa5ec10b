import type { Statistics } from '../counters.js';
import type { CloseOptions, WaitOptions } from '../waiting/waiter.js';
import type { Message, OutgoingMessage } from '../wire/message.js';

/**
 * The options of a call that gives a reply.
 *
 * @group Ask
 */
export interface RequestOptions extends WaitOptions {
  /** Takes the reply's data if they fit, which saves `request` an allocation. Leave it alone meanwhile. */
  readonly into?: Uint8Array;
}

/**
 * The asking end. Make one with {@link connect} or {@link keepConnected}.
 *
 * When a connection ends, each request still unanswered fails, with `NMSG_DISCONN` as a rule. The
 * server may or may not have handled it, and it is never sent again for you.
 *
 * @group Ask
 */
export interface Client extends AsyncDisposable {
  /**
   * False once `close` has been called.
   *
   * @remarks C: `nmsgCheck`
   */
  readonly isOpen: boolean;
  /** Whether requests can be sent now. */
  readonly isConnected: boolean;
  /**
   * The server's IP address, while connected.
   *
   * @remarks C: `nmsgRemoteIP`
   */
  readonly remoteAddress: string | undefined;
  /** The most bytes of data that the server takes in a request, while connected. */
  readonly maxData: number | undefined;
  /** How many requests are unanswered. */
  readonly pending: number;
  /**
   * The counts of all its connections.
   *
   * @remarks C: `nmsgStats`
   */
  readonly statistics: Statistics;
  /**
   * Sends a request and gives its reply. To pipeline, call it again without waiting. Given a
   * `timeout`, a client from {@link keepConnected} spends it on waiting for the connection too.
   *
   * @remarks C: `nmsgSendW`
   * @throws {@link NmsgError} `NMSG_NOTCONN` between connections, if there is no `timeout`;
   * `NMSG_MSGLONG` over `maxData`.
   */
  request(message: OutgoingMessage, options?: RequestOptions): Promise<Message>;
  /**
   * Sends a request and leaves its reply for `wait`. Resolves when there is room to send more. It
   * waits for the connection as `request` does.
   *
   * @remarks C: `nmsgSend`
   * @throws {@link NmsgError} `NMSG_NOBUFSPC` while 64 MiB of replies lie uncollected.
   */
  send(message: OutgoingMessage, options?: WaitOptions): Promise<void>;
  /**
   * Gives the oldest uncollected reply to a `send`. One that times out leaves it for the next.
   *
   * @remarks C: `nmsgWait`
   */
  wait(options?: RequestOptions): Promise<Message>;
  /** Resolves when less than 1 MiB is waiting to leave. Use it to pace pipelined requests. */
  drained(options?: WaitOptions): Promise<void>;
  /** Resolves when the client is connected. A timeout names why the last attempt failed. */
  connected(options?: WaitOptions): Promise<void>;
  /**
   * Takes no more requests, and hangs up once those in flight are answered.
   *
   * @remarks C: `nmsgClose`
   */
  close(options?: CloseOptions): Promise<void>;
  /** Closes it at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void>;
}
