import { randomBytes } from 'node:crypto';
import type { FileHandle } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type Client,
  keepConnected,
  type Message,
  NmsgError,
  type OutgoingMessage,
} from '@glast/nmsg';
import { messageOf } from '@glast/status';
import { PipelineError } from '../error.js';
import { DEFAULT_GIVE_UP_SECONDS, type LinkOptions } from './options.js';
import { PacketFile } from './packet-file.js';
import { Patience } from './patience.js';
import {
  advance,
  decodeHoldings,
  decodeMark,
  encodeHolding,
  encodeQuery,
  FIND,
  type Holding,
  LAST,
  type Mark,
  NOTHING,
  REPLY_STATUS,
  RUN_ID_BYTES,
  sameMark,
  STORE,
} from './protocol.js';

const RETRY_MILLISECONDS = 50;
/** A ground that is connected but says nothing is reported after this long. */
const SILENCE_SECONDS = 5;
const SILENT = 'it does not answer.';
/** What is left of the sender's patience once the user has asked it to stop. */
const PARTING_MILLISECONDS = 2000;

type Outcome = 'failed' | 'prepared' | 'stored' | 'finished';

/** A request that asks nothing, so that the ground does not drop a sender that has no packets yet. */
const GREETING = { function: FIND, data: encodeQuery({ start: NOTHING, totalBytes: 0 }) };

/**
 * Sends a growing downlink file to the ground. The file is the only backlog, as the spacecraft's
 * recorder was, so an absent ground costs no memory and does not hold up the run.
 */
export class LinkSender {
  readonly #file: PacketFile;
  readonly #options: LinkOptions;
  readonly #client: Client;
  readonly #totalBytes: number;
  readonly #outcome: Promise<PipelineError | undefined>;
  readonly #patience = new Patience((seconds) => this.#waited(seconds));
  /** The ground's runs that may be earlier attempts at this one, shortest first, once it has said. */
  #attempts: Holding[] | undefined;
  /** How far this downlink has been compared with them. */
  #compared = NOTHING;
  #runId = newRunId();
  #stored = NOTHING;
  #written = 0;
  #ended = false;
  #trouble: string | undefined;
  /** What the failure will say if the client is closed early. */
  #whyStopped = 'the run was stopped before the ground had all of it.';
  #wasRefused = false;
  #wake = (): void => undefined;

  /**
   * Takes over `file`. `onFailure` is called when the sender gives up. `totalBytes` is for a file
   * that is complete, which the ground need not store twice.
   */
  constructor(file: FileHandle, options: LinkOptions, onFailure: () => void, totalBytes = 0) {
    this.#file = new PacketFile(file);
    this.#written = this.#totalBytes = totalBytes;
    this.#options = options;
    this.#client = keepConnected({
      host: options.host,
      port: options.port,
      secret: options.secret,
      retryDelay: RETRY_MILLISECONDS,
      maxRetryDelay: 5 * RETRY_MILLISECONDS,
      maxReplyData: 1 << 16,
      onConnect: (client) => void client.request(GREETING).catch(() => undefined),
      onRetry: (_, error) => this.#notConnected(error),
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
      timer = setTimeout(() => this.stop(), PARTING_MILLISECONDS);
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

  /** Hangs up at once. */
  stop(): void {
    void this.#client.close({ force: true });
    this.#wake();
  }

  async close(): Promise<void> {
    this.stop();
    await this.#outcome;
    await this.#file.close();
  }

  async #sendAll(): Promise<void> {
    while (this.#client.isOpen) {
      if (this.#needsMore) {
        this.#patience.end();
        await new Promise<void>((resolve) => (this.#wake = resolve));
        continue;
      }
      this.#patience.begin();
      const outcome = await this.#step();
      if (outcome === 'failed') {
        await sleep(RETRY_MILLISECONDS);
        continue;
      }
      this.#patience.end();
      this.#trouble = undefined;
      if (outcome !== 'prepared') this.#options.onStored?.(this.#stored.bytes);
      if (outcome === 'finished') return;
    }
    throw this.#failure(this.#wasRefused ? 'LINK_REFUSED' : 'LINK_LOST', this.#whyStopped);
  }

  /** Whether nothing can be sent or compared until the file has grown. */
  get #needsMore(): boolean {
    const needed = this.#attempts?.[0]?.mark.bytes ?? this.#stored.bytes + 1;
    return this.#written < needed && !this.#ended;
  }

  #step(): Promise<Outcome> {
    if (!this.#attempts) return this.#findAttempts();
    return this.#attempts.length > 0 ? this.#compareAttempt(this.#attempts) : this.#sendNext();
  }

  #notConnected({ code, message }: NmsgError): void {
    // A ground that has taken this secret before may have been restarted without it by mistake.
    if (code !== 'NMSG_NOACCESS' || this.#stored.bytes > 0) return this.#complain(message);
    this.#wasRefused = true;
    const advice = this.#options.secret === undefined ? ' Give the sender the same one.' : '';
    this.#whyStopped = message.replace(/^Cannot connect to \S+: /, 'the login failed: ') + advice;
    this.stop();
  }

  #waited(seconds: number): void {
    const { giveUpSeconds = DEFAULT_GIVE_UP_SECONDS } = this.#options;
    if (seconds >= giveUpSeconds) {
      const waited = `gave up after ${giveUpSeconds} s in which the ground took nothing`;
      this.#whyStopped = `${waited}: ${this.#trouble ?? SILENT}`;
      this.stop();
    } else if (seconds >= SILENCE_SECONDS && this.#trouble === undefined) this.#complain(SILENT);
  }

  async #findAttempts(): Promise<Outcome> {
    const start = advance(NOTHING, await this.#file.datagrams(0, this.#written, 1));
    const data = encodeQuery({ start, totalBytes: this.#totalBytes });
    const reply = await this.#ask({ function: FIND, data });
    if (!reply) return 'failed';
    // A ground that does not know the request refuses it, and gets the whole downlink.
    const found = reply.status === REPLY_STATUS.done ? decodeHoldings(reply.data) : [];
    this.#attempts = found.sort((one, other) => one.mark.bytes - other.mark.bytes);
    return 'prepared';
  }

  /** Adopts the next attempt if it is a start of this downlink. So the longest such one wins. */
  async #compareAttempt(attempts: Holding[]): Promise<Outcome> {
    const { runId, mark } = attempts.shift()!;
    // The time that this takes is not the ground's.
    this.#patience.end();
    if (mark.bytes <= this.#written) {
      this.#compared = await this.#file.markAt(mark.bytes, this.#compared);
      if (sameMark(this.#compared, mark)) [this.#runId, this.#stored] = [runId, mark];
    }
    const { bytes } = this.#stored;
    if (attempts.length === 0 && bytes > 0) this.#options.onResume?.(bytes);
    return 'prepared';
  }

  async #sendNext(): Promise<Outcome> {
    const from = this.#stored;
    const end = this.#written;
    const packets = await this.#file.datagrams(from.bytes, end);
    if (packets.length === 0 && from.bytes < end) throw new Error('the downlink file was changed.');
    const wanted = advance(from, packets);
    const isLast = this.#ended && wanted.bytes === this.#written;
    const data = Buffer.concat([encodeHolding({ runId: this.#runId, mark: wanted }), packets]);
    const reply = await this.#ask({ function: STORE, parameter: isLast ? LAST : 0, data });
    const held = reply && this.#markIn(reply);
    if (!held) return 'failed';
    if (sameMark(held, wanted)) {
      this.#stored = held;
      return isLast ? 'finished' : 'stored';
    }
    await this.#resumeFrom(held);
    return this.#stored.bytes > from.bytes ? 'stored' : 'failed';
  }

  async #ask(request: OutgoingMessage): Promise<Message | undefined> {
    try {
      return await this.#client.request(request, { timeout: Infinity });
    } catch (error) {
      if (!(error instanceof NmsgError)) throw error;
      if (this.#client.isOpen) this.#complain(error.message);
      return undefined;
    }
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
    const isWritten = held.bytes <= this.#written;
    if (isWritten && sameMark(await this.#file.markAt(held.bytes, this.#stored), held)) {
      this.#stored = held;
      return;
    }
    this.#complain('its copy of this run was changed, so all of it is sent again, to a new file.');
    this.#runId = newRunId();
    this.#stored = NOTHING;
  }

  #complain(reason: string): void {
    if (this.#trouble === undefined) this.#options.onTrouble?.(reason);
    this.#trouble = reason;
  }

  #failure(code: 'LINK_LOST' | 'LINK_REFUSED', reason: string): PipelineError {
    const { host = '127.0.0.1', port } = this.#options;
    const held = this.#wasRefused ? '' : ` It has acknowledged ${this.#stored.bytes} bytes.`;
    const address = host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
    return new PipelineError(code, `link to ${address}: ${reason}${held}`);
  }
}

function newRunId(): string {
  return randomBytes(RUN_ID_BYTES).toString('hex');
}
