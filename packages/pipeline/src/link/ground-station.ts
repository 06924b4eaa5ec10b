import { listen, type Message, type OutgoingMessage } from '@glast/nmsg';
import { isGlastError } from '@glast/status';
import { Archive } from './archive.js';
import {
  advance,
  decodeMark,
  encodeMark,
  LAST,
  MAX_PACKETS_BYTES,
  REPLY_STATUS,
  REQUEST_HEADER_BYTES,
  RUN_ID_BYTES,
  sameMark,
  STORE,
  wholeDatagrams,
} from './protocol.js';
import type { Recording } from './recording.js';

/** The most senders at once, and the most files that are kept open. */
const MAX_SENDERS = 16;

/** Something that happened at a ground station. */
export interface GroundEvent {
  /** A run's file was `started`, `resumed` or `finished`, or its half-written tail was `repaired`. */
  readonly kind: 'started' | 'resumed' | 'finished' | 'repaired';
  /** The run's file. */
  readonly file: string;
  /** The bytes in the file; or, for a repair, those cut off. */
  readonly bytes: number;
}

/** How to set up a ground station. */
export interface GroundOptions {
  /** The port to listen on; 0 picks a free one. */
  readonly port: number;
  /** The address to listen on. Default `127.0.0.1`. Whoever can connect can store files. */
  readonly host?: string;
  /** Where to store runs: the first as `downlink.ccsds`, later ones as `downlink-2.ccsds` and so on. */
  readonly folder: string;
  /** Told of the runs as they come and go. */
  readonly onEvent?: (event: GroundEvent) => void;
  /** Told of a bad peer or a failed write. The station goes on. */
  readonly onError?: (error: Error) => void;
}

/** What a ground station has stored since it started. */
export interface GroundTotals {
  /** The bytes. */
  readonly bytes: number;
  /** The packets. */
  readonly packets: number;
  /** The datagrams. */
  readonly datagrams: number;
  /** The runs that were received to their end. */
  readonly runs: number;
}

/** A listening ground station. */
export interface GroundStation {
  /** The address that it listens on. */
  readonly host: string;
  /** The port that it listens on. */
  readonly port: number;
  /** The senders that are connected now. */
  readonly senders: number;
  /** What it has stored since it started. */
  readonly totals: GroundTotals;
  /** Finishes the write under way, hangs up, and closes the files. */
  close(): Promise<void>;
}

/**
 * Receives live downlinks into a folder. It acknowledges only what is on disk, repairs what a crash
 * left half written, and never overwrites an earlier run.
 */
export async function startGround(options: GroundOptions): Promise<GroundStation> {
  const { port, host, folder, onEvent, onError } = options;
  // The port comes first: a second station, started by mistake, must not repair files in use.
  const server = await listen({
    port,
    host,
    maxConnections: MAX_SENDERS,
    maxData: REQUEST_HEADER_BYTES + MAX_PACKETS_BYTES,
    onMessage: async (request) => (await opening).receive(request),
    onError,
  });
  const opening: Promise<Receiver> = Archive.open(folder, ({ path, repairedBytes }) =>
    onEvent?.({ kind: 'repaired', file: path, bytes: repairedBytes }),
  ).then((archive) => new Receiver(archive, options));
  const receiver = await opening.catch(async (error: unknown) => {
    await server.close({ force: true });
    throw error;
  });
  return {
    host: server.host,
    port: server.port,
    get senders() {
      return server.connections.length;
    },
    get totals() {
      return { ...receiver.totals };
    },
    async close() {
      await server.close({ force: true });
      await receiver.close();
    },
  };
}

class Receiver {
  readonly totals = { bytes: 0, packets: 0, datagrams: 0, runs: 0 };
  readonly #archive: Archive;
  readonly #options: GroundOptions;
  /** By run id, the longest unused first. */
  readonly #recordings = new Map<string, Recording>();
  #busy: Promise<unknown> = Promise.resolve();

  constructor(archive: Archive, options: GroundOptions) {
    this.#archive = archive;
    this.#options = options;
  }

  /** One request at a time: a sender's old connection may still be writing when its new one asks. */
  receive(request: Message): Promise<OutgoingMessage> {
    const reply = this.#busy.then(() => this.#store(request));
    this.#busy = reply.catch(() => undefined);
    return reply.catch((error: unknown) => {
      if (!isGlastError(error)) throw error;
      this.#options.onError?.(error);
      return { status: REPLY_STATUS.diskFailed, data: `it ${error.detail}` };
    });
  }

  async close(): Promise<void> {
    await this.#busy;
    for (const runId of this.#recordings.keys()) await this.#release(runId);
  }

  async #store({ function: asked, parameter, data }: Message): Promise<OutgoingMessage> {
    const wanted = decodeMark(data.subarray(RUN_ID_BYTES, REQUEST_HEADER_BYTES));
    const whole = wholeDatagrams(data.subarray(REQUEST_HEADER_BYTES));
    if (asked !== STORE || !wanted || REQUEST_HEADER_BYTES + whole.bytes.length !== data.length) {
      const reason =
        'this station takes whole datagrams over version 1 of the link. Use one release at both ends.';
      return { status: REPLY_STATUS.refused, data: reason };
    }
    const runId = data.toString('hex', 0, RUN_ID_BYTES);
    const recording = await this.#recordingOf(runId);
    if (sameMark(advance(recording.mark, whole.bytes), wanted)) {
      await recording.append(whole.bytes, wanted);
      this.totals.bytes += whole.bytes.length;
      this.totals.packets += whole.packets;
      this.totals.datagrams += whole.datagrams;
    }
    if (parameter & LAST && sameMark(recording.mark, wanted)) {
      await this.#archive.finish(runId, wanted.bytes);
      await this.#release(runId);
      this.totals.runs++;
      this.#tell('finished', recording);
    }
    return { status: REPLY_STATUS.done, data: encodeMark(recording.mark) };
  }

  async #recordingOf(runId: string): Promise<Recording> {
    let recording = this.#recordings.get(runId);
    if (!recording) {
      const [oldest] = this.#recordings.keys();
      if (this.#recordings.size >= MAX_SENDERS) await this.#release(oldest!);
      recording = await this.#archive.recordingOf(runId);
      this.#tell(recording.mark.bytes === 0 ? 'started' : 'resumed', recording);
    }
    this.#recordings.delete(runId);
    this.#recordings.set(runId, recording);
    return recording;
  }

  async #release(runId: string): Promise<void> {
    await this.#recordings.get(runId)?.close();
    this.#recordings.delete(runId);
  }

  #tell(kind: GroundEvent['kind'], { path, mark }: Recording): void {
    this.#options.onEvent?.({ kind, file: path, bytes: mark.bytes });
  }
}
