import type { Socket } from 'node:net';
import { messageOf } from '@glast/status';
import { listenOn } from '../network.js';
import { MarqueeError, Status } from '../status.js';
import { Connection, denied } from './connection.js';
import type { HubContext } from './operations.js';
import { Packer } from './packer.js';
import { type HubEvent, type HubOptions, Settings } from './settings.js';
import { Tree } from './tree.js';

/** Sockets beyond the limit that are told why they are refused. Any more are just closed. */
const REFUSALS_AT_ONCE = 64;

/** A running hub. Make one with {@link startHub}. */
export interface Hub {
  /** The address that it listens on. */
  readonly host: string;
  /** The port that it listens on. */
  readonly port: number;
  /** The home of each connected client. */
  readonly clients: readonly string[];
  /** Tells every client, disconnects them, and stops listening. */
  close(): Promise<void>;
}

/**
 * Starts a hub, on loopback unless `host` says otherwise.
 *
 * @remarks C: `AMarqueed`
 * @throws {@link MarqueeError} `QERROR_NO_TCPSERVER` if the port cannot be had.
 */
export async function startHub(options: HubOptions = {}): Promise<Hub> {
  const settings = new Settings(options);
  const tree = new Tree();
  const context: HubContext = { tree, settings, packer: new Packer(), report };
  const connections = new Set<Connection>();
  let refusals = 0;

  function report(event: HubEvent): void {
    try {
      options.onEvent?.(event);
    } catch (error) {
      process.emitWarning(`A hub's onEvent failed: ${messageOf(error)}`);
    }
  }

  function limitReachedBy({ address }: Connection): string | undefined {
    const { maxConnections, maxConnectionsPerHost } = settings.limits;
    if (connections.size >= maxConnections) return `${maxConnections} connections`;
    const neighbours = [...connections].filter((other) => other.address === address);
    if (neighbours.length < maxConnectionsPerHost) return undefined;
    return `${maxConnectionsPerHost} connections from one host`;
  }

  function accept(socket: Socket): void {
    const connection = new Connection(socket, context);
    const limit = limitReachedBy(connection);
    if (limit === undefined) {
      connections.add(connection);
      socket.on('close', () => connections.delete(connection));
      return;
    }
    connection.close(denied(`The hub is at its limit of ${limit}.`));
    if (++refusals > REFUSALS_AT_ONCE) socket.destroy();
    socket.on('close', () => refusals--);
  }

  const { listener, address } = await listenOn(settings.host, settings.port, accept);
  const stopped = new Promise<void>((resolve) => listener.on('close', resolve));
  return {
    host: address.address,
    port: address.port,
    get clients() {
      return Array.from(tree.members, ({ path }) => path);
    },
    close() {
      listener.close();
      // Nobody should take the hub's stopping for the departure of the clients they watch.
      for (const { subscriptions } of tree.members) subscriptions.clear();
      const reason = new MarqueeError(Status.NO_CONNECTION, 'The hub has stopped.');
      for (const connection of connections) connection.close(reason);
      return stopped;
    },
  };
}
