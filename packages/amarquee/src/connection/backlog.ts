import type { MarqueeError } from '../status.js';
import { arm, type WaitOptions } from './deadline.js';
import type { Contents } from './contents.js';

/** With this many bytes unread, the sessions that feed an inbox stop reading their sockets. */
const HIGH_WATER = 2 ** 20;

type Step<Item> = IteratorResult<Item, undefined>;
const DONE = { done: true, value: undefined } as const;

/** Unread messages, with a count of their memory by which their senders are held back. */
export class Backlog<Item extends Contents = Contents> implements AsyncIterable<Item>, Disposable {
  /** The unread messages lie from head to tail. The array is reused, burst after burst. */
  #messages: (Item | undefined)[] = [];
  #head = 0;
  #tail = 0;
  #bytes = 0;
  /** Each is called when there may be something to read, and says whether it is still waiting. */
  #readers: (() => boolean)[] = [];
  readonly #pausedFeeders = new Set<() => void>();
  #closed = false;
  #failure: MarqueeError | undefined;

  /** How many messages are unread. */
  get length(): number {
    return this.#tail - this.#head;
  }

  /** Takes the next message if there is one, without waiting. */
  take(): Item | undefined {
    const message = this.#messages[this.#head];
    if (message === undefined) return undefined;
    this.#messages[this.#head++] = undefined;
    if (this.#head === this.#tail) this.#head = this.#tail = 0;
    else if (this.#head >= 4096 && 2 * this.#head >= this.#tail) {
      this.#messages = this.#messages.slice(this.#head, this.#tail);
      [this.#head, this.#tail] = [0, this.#messages.length];
    }
    this.#bytes -= costOf(message);
    if (this.#bytes < HIGH_WATER / 2) this.#wakeFeeders();
    return message;
  }

  /**
   * Waits for the next message. Gives `undefined` once the inbox is closed and empty.
   *
   * @remarks C: `GetNextQMessage`
   */
  async receive(options?: WaitOptions): Promise<Item | undefined> {
    return (await this.#next(options)).value;
  }

  /** Yields messages until the inbox is closed and empty. A loop may be left, and another begun. */
  [Symbol.asyncIterator](): AsyncIterator<Item, undefined> {
    return { next: () => this.#next() };
  }

  /**
   * Lets its readers finish once they have read what is there. The sessions stay open.
   *
   * @remarks C: `QDeleteSharedMessagePort`
   */
  close(): void {
    this.#closed = true;
    this.#serveReaders();
  }

  /** Closes it at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }

  /** @internal Closes, so that readers get `failure` after the last message. */
  fail(failure: MarqueeError): void {
    if (!this.#closed) this.#failure = failure;
    this.close();
  }

  /** @internal */
  post(message: Item): void {
    this.#messages[this.#tail++] = message;
    this.#bytes += costOf(message);
    if (this.#readers.length > 0) this.#serveReaders();
  }

  /** @internal */
  get bytes(): number {
    return this.#bytes;
  }

  /** @internal */
  get isFull(): boolean {
    return this.#bytes >= HIGH_WATER;
  }

  /** @internal */
  get isAwaited(): boolean {
    return this.#readers.length > 0;
  }

  /** @internal Calls `wake` once, when this inbox has room or a reader waits. */
  onDemand(wake: () => void): void {
    this.#pausedFeeders.add(wake);
  }

  #next(options?: WaitOptions): Promise<Step<Item>> {
    const value = this.take();
    return value ? Promise.resolve({ done: false, value }) : this.#await(options);
  }

  #await(options?: WaitOptions): Promise<Step<Item>> {
    return new Promise((resolve, reject) => {
      const reader = (): boolean => {
        const value = this.take();
        if (!value && !this.#closed) return true;
        disarm?.();
        if (value) resolve({ done: false, value });
        else if (this.#failure) reject(this.#failure);
        else resolve(DONE);
        return false;
      };
      const disarm =
        options &&
        arm('a message', options, (error) => {
          disarm?.();
          this.#readers = this.#readers.filter((other) => other !== reader);
          reject(error);
        });
      if (reader()) this.#readers.push(reader);
      this.#wakeFeeders();
    });
  }

  #serveReaders(): void {
    while (this.#readers[0]?.() === false) this.#readers.shift();
  }

  #wakeFeeders(): void {
    if (this.#pausedFeeders.size === 0) return;
    for (const wake of this.#pausedFeeders) queueMicrotask(wake);
    this.#pausedFeeders.clear();
  }
}

/** Roughly the memory that a waiting message takes. */
export function costOf(message: Contents): number {
  return (
    200 + (message.path?.length ?? 0) + message.dataLength + (message.error?.detail.length ?? 0)
  );
}
