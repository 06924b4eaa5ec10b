import { HEADER_BYTES } from '../wire/header.js';
import type { Message } from '../wire/message.js';
import { Queue } from '../waiting/queue.js';
import { type Waiter, WaitingRoom, type WaitOptions } from '../waiting/waiter.js';

/** Roughly what a kept reply costs beyond its data. */
const OVERHEAD_BYTES = HEADER_BYTES + 200;
const CAPACITY_BYTES = 64 * 2 ** 20;

/** Holds the outcome of each `send` until a `wait` collects it. */
export class Mailbox implements Waiter<Message> {
  readonly #outcomes = new Queue<Message | Error>();
  readonly #collectors = new WaitingRoom<Message>();
  #bytes = 0;

  get isEmpty(): boolean {
    return this.#outcomes.length === 0;
  }

  get isFull(): boolean {
    return this.#bytes >= CAPACITY_BYTES;
  }

  resolve(reply: Message): void {
    const collector = this.#collectors.next();
    if (collector) collector.resolve(reply);
    else this.#keep(reply);
  }

  reject(error: Error): void {
    const collector = this.#collectors.next();
    if (collector) collector.reject(error);
    else this.#keep(error);
  }

  /** Fails those who wait for a reply to a request that was never sent. */
  dismiss(error: Error): void {
    this.#collectors.rejectAll(error);
  }

  async collect(options?: WaitOptions): Promise<Message> {
    options?.signal?.throwIfAborted();
    const outcome = this.#outcomes.shift();
    if (outcome === undefined) return this.#collectors.wait('a reply', options);
    this.#bytes -= costOf(outcome);
    if (outcome instanceof Error) throw outcome;
    return outcome;
  }

  #keep(outcome: Message | Error): void {
    this.#bytes += costOf(outcome);
    this.#outcomes.push(outcome);
  }
}

function costOf(outcome: Message | Error): number {
  return OVERHEAD_BYTES + (outcome instanceof Error ? 0 : outcome.data.length);
}
