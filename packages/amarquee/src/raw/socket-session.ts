import { BaseSession, Message } from '../session/base-session.js';
import { bytesOf } from '../connection/batch.js';
import { type WaitOptions, within } from '../connection/deadline.js';
import type { Link } from '../connection/link.js';
import type { Data } from '../connection/contents.js';
import { inRange, MarqueeError, Status } from '../status.js';

/**
 * A plain TCP connection to any program. Input arrives as messages of kind `raw`. Make one with
 * {@link openSocketSession} or {@link openSocketServerSession}.
 *
 * @group Raw sockets
 */
export class SocketSession extends BaseSession {
  readonly #link: Link;
  readonly #framer: { maxBufferSize: number };

  /** @internal */
  constructor(link: Link, framer: { maxBufferSize: number }) {
    super(link);
    this.#link = link;
    this.#framer = framer;
  }

  /**
   * The most bytes in a message, from the next input on. A framing hook may raise it.
   *
   * @remarks C: `QSetMaxRawBufSize`
   */
  get maxBufferSize(): number {
    return this.#framer.maxBufferSize;
  }

  /** Takes effect with the next input. */
  set maxBufferSize(size: number) {
    this.#framer.maxBufferSize = inRange('maxBufferSize', size, 1);
  }

  /**
   * Queues bytes until `go`. Gives the operation's id, or 0, and then `lastError` says why.
   *
   * @remarks C: `QSendRawOp`
   */
  queueRaw(data: Data): number {
    return this.batch.add(() => Buffer.from(bytesOf(data)));
  }

  /** Sends bytes, after any that are queued, and resolves when they have been handed to TCP. */
  send(data: Data, { timeout = this.#link.timeout, signal }: WaitOptions = {}): Promise<void> {
    const start = (): Promise<void> =>
      new Promise((resolve, reject) => {
        const id = this.queueRaw(data);
        if (id === 0) return reject(this.lastError!);
        this.batch.send(undefined, (error) => (error ? reject(error) : resolve()), id);
      });
    return this.#link.awaiting(within('room to send', { timeout, signal }, start));
  }

  /** @internal */
  protected syncRequest(id: number): undefined {
    const error = new MarqueeError(Status.UNIMPLEMENTED, 'A raw peer cannot sync. Use notify.');
    this.inbox.post(Message.ofError(this, id, error));
    return undefined;
  }
}
