import { listen, type Server } from '@glast/nmsg';
import { Archive } from './archive.js';
import type { GroundOptions } from './options.js';
import { MAX_PACKETS_BYTES, REQUEST_HEADER_BYTES, runIdIn, STORE } from './protocol.js';
import { MAX_SENDERS, Receiver } from './receiver.js';

const GREETING_MILLISECONDS = 5000;

/**
 * What a ground station has stored since it started.
 *
 * @group Live link
 */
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

/**
 * A listening ground station.
 *
 * @group Live link
 */
export interface GroundStation extends AsyncDisposable {
  /** The address that it listens on. */
  readonly host: string;
  /** The port that it listens on. */
  readonly port: number;
  /** The paths of unfinished files that killed commands left in the folder. */
  readonly leftovers: readonly string[];
  /** The senders that are connected now. */
  readonly senders: number;
  /** What it has stored since it started. */
  readonly totals: GroundTotals;
  /** Finishes the write under way, hangs up, and closes the files and unlocks the folder. */
  close(): Promise<void>;
  /** Closes it at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void>;
}

/**
 * Receives live downlinks into a folder. It acknowledges only what is on disk, repairs what a crash
 * left half written, and never overwrites an earlier run.
 *
 * @throws `IoError` `IO_BUSY` if another station or a run holds the folder; `NmsgError` if the port is taken.
 * @group Live link
 */
export async function startGround(options: GroundOptions): Promise<GroundStation> {
  const { port, host, secret, folder, onEvent, onError } = options;
  // The port comes first: a station of an older release holds no lock, and its files are in use.
  const server: Server<string | undefined> = await listen<string | undefined>({
    port,
    host,
    secret,
    greetingTimeout: GREETING_MILLISECONDS,
    maxConnections: MAX_SENDERS,
    maxData: REQUEST_HEADER_BYTES + MAX_PACKETS_BYTES,
    async onMessage(request, connection) {
      if (request.function === STORE) connection.state = runIdIn(request.data);
      return (await opening).receive(request);
    },
    async onDisconnect({ state: runId }) {
      // A sender may be back on a new connection before its old one is seen to be dead.
      if (runId === undefined || hasSender(runId)) return;
      (await opening).senderLeft(runId);
    },
    onError,
  });
  const hasSender = (runId: string): boolean =>
    server.connections.some(({ state }) => state === runId);
  const opening: Promise<Receiver> = Archive.open(
    folder,
    ({ path, repairedBytes }) => onEvent?.({ kind: 'repaired', file: path, bytes: repairedBytes }),
    (error) => onError?.(error),
  ).then((archive) => new Receiver(archive, options, hasSender));
  const receiver = await opening.catch(async (error: unknown) => {
    await server.close({ force: true });
    throw error;
  });
  async function close(): Promise<void> {
    await server.close({ force: true });
    await receiver.close();
  }
  return {
    host: server.host,
    port: server.port,
    leftovers: receiver.archive.leftovers,
    get senders() {
      return server.connections.filter(({ statistics }) => statistics.messagesReceived > 0).length;
    },
    get totals() {
      return { ...receiver.totals };
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}
