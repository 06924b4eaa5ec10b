import type { Message, OutgoingMessage } from '@glast/nmsg';
import { isGlastError } from '@glast/status';
import type { Archive } from './archive.js';
import type { GroundEvent, GroundOptions } from './options.js';
import {
  advance,
  decodeMark,
  decodeQuery,
  encodeHolding,
  encodeMark,
  FIND,
  LAST,
  REPLY_STATUS,
  REQUEST_HEADER_BYTES,
  RUN_ID_BYTES,
  runIdIn,
  sameMark,
  STORE,
  wholeDatagrams,
} from './protocol.js';
import type { Recording } from './recording.js';

/** The most senders at once, and the most files that are kept open. */
export const MAX_SENDERS = 16;

const REFUSAL: OutgoingMessage = {
  status: REPLY_STATUS.refused,
  data: 'this station takes whole datagrams over version 1 of the link. Use one release at both ends.',
};

/** The ground's end of the link: answers each request once its packets are on disk. */
export class Receiver {
  readonly totals = { bytes: 0, packets: 0, datagrams: 0, runs: 0 };
  readonly archive: Archive;
  readonly #options: GroundOptions;
  /** By run id, the longest unused first. */
  readonly #recordings = new Map<string, Recording>();
  /** The open runs whose senders have left. */
  readonly #interrupted = new Set<string>();
  readonly #hasSender: (runId: string) => boolean;
  #busy: Promise<unknown> = Promise.resolve();
  /** The failures told of since the last good write. A sender tries again many times a second. */
  readonly #failures = new Set<string>();

  constructor(archive: Archive, options: GroundOptions, hasSender: (runId: string) => boolean) {
    this.#hasSender = hasSender;
    this.archive = archive;
    this.#options = options;
  }

  /** One request at a time: a sender's old connection may still be writing when its new one asks. */
  receive(request: Message): Promise<OutgoingMessage> {
    const reply = this.#busy.then(() =>
      request.function === FIND ? this.#find(request) : this.#store(request),
    );
    this.#busy = reply.catch(() => undefined);
    return reply.catch((error: unknown) => {
      if (!isGlastError(error)) throw error;
      if (!this.#failures.has(error.message)) this.#options.onError?.(error);
      this.#failures.add(error.message);
      // The system's own messages end without a full stop, and the sender writes on after this.
      return { status: REPLY_STATUS.diskFailed, data: `it ${error.detail.replace(/\.?$/, '.')}` };
    });
  }

  /** Tells of a run that has lost its sender, unless it is finished. */
  senderLeft(runId: string): void {
    const recording = this.#recordings.get(runId);
    if (!recording) return;
    this.#interrupted.add(runId);
    this.#tell('interrupted', recording);
  }

  async close(): Promise<void> {
    await this.#busy;
    for (const runId of this.#recordings.keys()) await this.#release(runId);
    await this.archive.close();
  }

  async #find({ data }: Message): Promise<OutgoingMessage> {
    const query = decodeQuery(data);
    if (!query) return REFUSAL;
    // Two runs that are under way may begin alike and then part, so each needs a file of its own.
    const isSpared = (runId: string): boolean => query.totalBytes === 0 && this.#hasSender(runId);
    const holdings = await this.archive.find(query, isSpared);
    return { status: REPLY_STATUS.done, data: Buffer.concat(holdings.map(encodeHolding)) };
  }

  async #store({ function: asked, parameter, data }: Message): Promise<OutgoingMessage> {
    const wanted = decodeMark(data.subarray(RUN_ID_BYTES, REQUEST_HEADER_BYTES));
    const whole = wholeDatagrams(data.subarray(REQUEST_HEADER_BYTES));
    if (asked !== STORE || !wanted || REQUEST_HEADER_BYTES + whole.bytes.length !== data.length) {
      return REFUSAL;
    }
    const runId = runIdIn(data);
    const recording = await this.#recordingOf(runId);
    if (sameMark(advance(recording.mark, whole.bytes), wanted)) {
      await recording.append(whole.bytes, wanted);
      this.#failures.clear();
      this.totals.bytes += whole.bytes.length;
      this.totals.packets += whole.packets;
      this.totals.datagrams += whole.datagrams;
    }
    if (parameter & LAST && sameMark(recording.mark, wanted)) await this.#finish(runId, recording);
    return { status: REPLY_STATUS.done, data: encodeMark(recording.mark) };
  }

  async #finish(runId: string, recording: Recording): Promise<void> {
    // The last request comes again if its reply was lost.
    const isRepeat = this.archive.isFinished(runId);
    await this.archive.finish(runId, recording.mark.bytes);
    await this.#release(runId);
    if (isRepeat) return;
    this.totals.runs++;
    this.#tell('finished', recording);
  }

  async #recordingOf(runId: string): Promise<Recording> {
    let recording = this.#recordings.get(runId);
    // Writing on into a deleted or shortened file would acknowledge what is not there.
    if (!(recording && (await recording.isInPlace()))) {
      await this.#release(runId);
      const [oldest] = this.#recordings.keys();
      if (this.#recordings.size >= MAX_SENDERS) await this.#release(oldest!);
      recording = await this.archive.recordingOf(runId);
      const kind = recording.mark.bytes === 0 ? 'started' : 'resumed';
      if (!this.archive.isFinished(runId)) this.#tell(kind, recording);
    } else if (this.#interrupted.delete(runId)) this.#tell('resumed', recording);
    this.#recordings.delete(runId);
    this.#recordings.set(runId, recording);
    return recording;
  }

  async #release(runId: string): Promise<void> {
    await this.#recordings.get(runId)?.close();
    this.#interrupted.delete(runId);
    this.#recordings.delete(runId);
  }

  #tell(kind: GroundEvent['kind'], { path, mark }: Recording): void {
    this.#options.onEvent?.({ kind, file: path, bytes: mark.bytes });
  }
}
