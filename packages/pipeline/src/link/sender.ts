import { randomBytes } from 'node:crypto';
import type { FileHandle } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Client, keepConnected, type Message, NmsgError } from '@glast/nmsg';
import { messageOf } from '@glast/status';
import { PipelineError } from '../error.js';
import { Patience } from './patience.js';
import {
  advance,
  decodeMark,
  encodeMark,
  LAST,
  type Mark,
  MAX_PACKETS_BYTES,
  NOTHING,
  REPLY_STATUS,
  RUN_ID_BYTES,
  sameMark,
  STORE,
  wholeDatagrams,
} from './protocol.js';

/** How long a sender waits for the ground unless told otherwise, in seconds. */
export const DEFAULT_GIVE_UP_SECONDS = 30;

const RETRY_MILLISECONDS = 50;
/** A ground that is connected but says nothing is reported after this long. */
const SILENCE_SECONDS = 5;
const SILENT = 'it does not answer.';
/** What is left of the sender's patience once the user has asked it to stop. */
const PARTING_MILLISECONDS = 2000;

/** Where to send a downlink, and how patiently. */
export interface LinkOptions {
  /** The ground station's host. Default `127.0.0.1`. */
  readonly host?: string;
  /** Its port. */
  readonly port: number;
  /**
   * How long the ground may take nothing before the run stops. Time in which the sender itself is
   * suspended does not count. Default {@link DEFAULT_GIVE_UP_SECONDS}.
   */
  readonly giveUpSeconds?: number;
  /** Told once of each spell in which the ground takes nothing, and why. */
  readonly onTrouble?: (reason: string) => void;
  /** Told each time that more of the downlink is safely on the ground's disk. */
  readonly onStored?: (bytes: number) => void;
}

/**
 * Sends a growing downlink file to the ground. The file is the only backlog, as the spacecraft's
 * recorder was, so an absent ground costs no memory and does not hold up the run.
 */
export class LinkSender {
  readonly #file: FileHandle;
  readonly #options: LinkOptions;
  readonly #client: Client;
  readonly #buffer = Buffer.alloc(MAX_PACKETS_BYTES);
  readonly #outcome: Promise<PipelineError | undefined>;
  readonly #patience = new Patience((seconds) => this.#waited(seconds));
  #runId = randomBytes(RUN_ID_BYTES);
  #stored = NOTHING;
  #written = 0;
  #ended = false;
  #trouble: string | undefined;
  /** What the failure will say if the client is closed early. */
  #whyStopped = 'the run was stopped before the ground had all of it.';
  #wake = (): void => undefined;

  /** Takes over `file`. `onFailure` is called when the sender gives up. */
  constructor(file: FileHandle, options: LinkOptions, onFailure: () => void) {
    this.#file = file;
    this.#options = options;
    this.#client = keepConnected({
      host: options.host,
      port: options.port,
      retryDelay: RETRY_MILLISECONDS,
      maxRetryDelay: 5 * RETRY_MILLISECONDS,
      maxReplyData: 1 << 16,
      onRetry: (_, error) => this.#complain(error.message),
    });
    this.#outcome = this.#sendAll()
      .finally(() => this.#patience.end())
      .then(
        () => undefined,
        (cause: unknown) => {
          onFailure();
          return cause instanceof PipelineError
            ? cause
            : this.#failure('LINK_LOST', messageOf(cause));
        },
      );
  }

  /** Says that the file has grown by whole datagrams. */
  extend(bytes: number): void {
    this.#written += bytes;
    this.#wake();
  }

  /** Waits until the ground has everything, or gives why it has not. */
  async finish(signal?: AbortSignal): Promise<PipelineError | undefined> {
    let timer: NodeJS.Timeout | undefined;
    const part = (): void => {
      timer = setTimeout(() => void this.#client.close({ force: true }), PARTING_MILLISECONDS);
    };
    if (signal?.aborted) part();
    signal?.addEventListener('abort', part);
    this.#ended = true;
    this.#wake();
    const outcome = await this.#outcome;
    signal?.removeEventListener('abort', part);
    clearTimeout(timer);
    return outcome;
  }

  async close(): Promise<void> {
    await this.#client.close({ force: true });
    this.#wake();
    await this.#outcome;
    await this.#file.close();
  }

  async #sendAll(): Promise<void> {
    while (this.#client.isOpen) {
      if (this.#stored.bytes === this.#written && !this.#ended) {
        this.#patience.end();
        await new Promise<void>((resolve) => (this.#wake = resolve));
        continue;
      }
      this.#patience.begin();
      const outcome = await this.#sendNext();
      if (outcome === 'failed') {
        await sleep(RETRY_MILLISECONDS);
        continue;
      }
      this.#patience.end();
      this.#trouble = undefined;
      this.#options.onStored?.(this.#stored.bytes);
      if (outcome === 'finished') return;
    }
    throw this.#failure('LINK_LOST', this.#whyStopped);
  }

  #waited(seconds: number): void {
    const { giveUpSeconds = DEFAULT_GIVE_UP_SECONDS } = this.#options;
    if (seconds >= giveUpSeconds) {
      const waited = `gave up after ${giveUpSeconds} s in which the ground took nothing`;
      this.#whyStopped = `${waited}: ${this.#trouble ?? SILENT}`;
      void this.#client.close({ force: true });
    } else if (seconds >= SILENCE_SECONDS && this.#trouble === undefined) this.#complain(SILENT);
  }

  async #sendNext(): Promise<'failed' | 'stored' | 'finished'> {
    const from = this.#stored;
    const { bytes: packets } = wholeDatagrams(await this.#read(from.bytes, this.#written));
    const wanted = advance(from, packets);
    const isLast = this.#ended && wanted.bytes === this.#written;
    const data = Buffer.concat([this.#runId, encodeMark(wanted), packets]);
    let reply: Message;
    try {
      await this.#client.connected();
      reply = await this.#client.request({ function: STORE, parameter: isLast ? LAST : 0, data });
    } catch (error) {
      if (!(error instanceof NmsgError)) throw error;
      if (this.#client.isOpen) this.#complain(error.message);
      return 'failed';
    }
    const held = this.#markIn(reply);
    if (!held) return 'failed';
    if (sameMark(held, wanted)) {
      this.#stored = held;
      return isLast ? 'finished' : 'stored';
    }
    await this.#resumeFrom(held);
    return this.#stored.bytes > from.bytes ? 'stored' : 'failed';
  }

  #markIn({ status, data }: Message): Mark | undefined {
    if (status === REPLY_STATUS.diskFailed) return void this.#complain(data.toString());
    const mark = status === REPLY_STATUS.done ? decodeMark(data) : undefined;
    if (mark) return mark;
    const reason =
      status === REPLY_STATUS.refused ? data.toString() : 'it is no glast ground station.';
    throw this.#failure('LINK_REFUSED', `the other end refused the downlink: ${reason}`);
  }

  /** Goes on from what the ground holds if that is a start of this downlink, or else starts anew. */
  async #resumeFrom(held: Mark): Promise<void> {
    let mark = held.bytes >= this.#stored.bytes ? this.#stored : NOTHING;
    while (held.bytes <= this.#written && mark.bytes < held.bytes) {
      mark = advance(mark, await this.#read(mark.bytes, held.bytes));
    }
    if (sameMark(mark, held)) {
      this.#stored = held;
      return;
    }
    this.#complain('its copy of this run was changed, so all of it is sent again, to a new file.');
    this.#runId = randomBytes(RUN_ID_BYTES);
    this.#stored = NOTHING;
  }

  async #read(from: number, to: number): Promise<Buffer> {
    const length = Math.min(to - from, this.#buffer.length);
    const { bytesRead } = await this.#file.read(this.#buffer, 0, length, from);
    if (bytesRead === 0 && length > 0) throw new Error('the downlink file was cut short.');
    return this.#buffer.subarray(0, bytesRead);
  }

  #complain(reason: string): void {
    if (this.#trouble === undefined) this.#options.onTrouble?.(reason);
    this.#trouble = reason;
  }

  #failure(code: 'LINK_LOST' | 'LINK_REFUSED', reason: string): PipelineError {
    const { host = '127.0.0.1', port } = this.#options;
    const held = `It has acknowledged ${this.#stored.bytes} bytes.`;
    const address = host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
    return new PipelineError(code, `link to ${address}: ${reason} ${held}`);
  }
}
