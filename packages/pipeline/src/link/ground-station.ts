import { listen, type Server } from '@glast/nmsg';
import { Archive } from './archive.js';
import { MAX_PACKETS_BYTES, REQUEST_HEADER_BYTES, runIdIn } from './protocol.js';
import { MAX_SENDERS, Receiver } from './receiver.js';

/** Something that happened at a ground station. */
export interface GroundEvent {
  /**
   * A run was `started`, `interrupted` by the loss of its connection, `resumed` by a restarted
   * station, or `finished`; or its half-written tail was `repaired`.
   */
  readonly kind: 'started' | 'interrupted' | 'resumed' | 'finished' | 'repaired';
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
  /** Told of a bad peer, and once of each spell of failed writes. The station goes on. */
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
  const server: Server<string | undefined> = await listen<string | undefined>({
    port,
    host,
    maxConnections: MAX_SENDERS,
    maxData: REQUEST_HEADER_BYTES + MAX_PACKETS_BYTES,
    async onMessage(request, connection) {
      connection.state = runIdIn(request.data);
      return (await opening).receive(request);
    },
    async onDisconnect({ state: runId }) {
      // A sender may be back on a new connection before its old one is seen to be dead.
      if (runId === undefined || server.connections.some(({ state }) => state === runId)) return;
      (await opening).senderLeft(runId);
    },
    onError,
  });
  const opening: Promise<Receiver> = Archive.open(
    folder,
    ({ path, repairedBytes }) => onEvent?.({ kind: 'repaired', file: path, bytes: repairedBytes }),
    (error) => onError?.(error),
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
