import { listenOn } from '../network.js';
import { callSafely, MarqueeError, Status } from '../status.js';
import { loginFor } from '../wire/login.js';
import { Door } from './door.js';
import { Packer } from './packer.js';
import { type HubEvent, type HubOptions, Settings } from './settings.js';
import { Tree } from './tree.js';

/**
 * A running hub. Make one with {@link startHub}.
 *
 * @group Run a hub
 */
export interface Hub extends AsyncDisposable {
  /** The address that it listens on. */
  readonly host: string;
  /** The port that it listens on. */
  readonly port: number;
  /** The home of each connected client. */
  readonly clients: readonly string[];
  /** Tells every client, disconnects them, and stops listening. */
  close(): Promise<void>;
  /** Closes it at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void>;
}

/**
 * Starts a hub, on loopback unless `host` says otherwise.
 *
 * @remarks C: `AMarqueed`
 * @throws {@link MarqueeError} `QERROR_NO_TCPSERVER` if the port cannot be had.
 * @group Run a hub
 */
export async function startHub(options: HubOptions = {}): Promise<Hub> {
  const settings = new Settings(options);
  const tree = new Tree();
  const report = (event: HubEvent): void => callSafely('onEvent', () => options.onEvent?.(event));
  const door = new Door({ tree, settings, packer: new Packer(), report }, loginFor(options.secret));
  const { listener, address } = await listenOn(settings.host, settings.port, door.accept);
  const stopped = new Promise<void>((resolve) => listener.on('close', resolve));

  function close(): Promise<void> {
    listener.close();
    // Nobody should take the hub's stopping for the departure of the clients they watch.
    for (const { subscriptions } of tree.members) subscriptions.clear();
    door.close(new MarqueeError(Status.NO_CONNECTION, 'The hub has stopped.'));
    return stopped;
  }

  return {
    host: address.address,
    port: address.port,
    get clients() {
      return Array.from(tree.members, ({ path }) => path);
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}
