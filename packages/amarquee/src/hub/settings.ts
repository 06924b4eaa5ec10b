import { DEFAULT_PORT, hostNameOf, LOOPBACK } from '../network.js';
import { clientPattern, EVERYBODY, type Names, type PathPattern } from '../path.js';
import { Privilege } from '../privileges.js';
import { inRange, MarqueeError, quote, Status } from '../status.js';
import { MAX_DATA_BYTES } from '../wire/frame.js';

/**
 * Privileges that some clients may ask for.
 *
 * @group Run a hub
 */
export interface Grant {
  /** A pattern shaped `/host/program`. A client picks its own program name, so trust the host. */
  readonly clients: string;
  /** {@link Privilege} bits. */
  readonly privileges: number;
}

/**
 * Something that a hub's operator may want to know.
 *
 * @group Run a hub
 */
export interface HubEvent {
  /** What happened. */
  readonly type: 'joined' | 'left' | 'refused' | 'debug';
  /** The client's home, or its address if it has none. */
  readonly client: string;
  /** Why it left or was refused, or its debug text. Empty if it simply joined or closed. */
  readonly detail: string;
}

/**
 * How to run a hub. Sizes are in bytes.
 *
 * @group Run a hub
 */
export interface HubOptions {
  /** Default 2957; 0 picks a free one. */
  readonly port?: number;
  /** The address to listen on. Default `127.0.0.1`; `::` is every interface. */
  readonly host?: string;
  /** Admits only clients that have the same secret, and encrypts their connections. */
  readonly secret?: string | Uint8Array;
  /** Who may connect, shaped `/host/program`. Default everybody. */
  readonly clients?: string;
  /** Who may obtain which privileges. Default nobody. */
  readonly grants?: readonly Grant[];
  /** Names the host at an IP address. Default `localhost` for loopback, otherwise the address. */
  readonly hostName?: (address: string) => string;
  /** Hears of clients that come and go, and of their debug text. */
  readonly onEvent?: (event: HubEvent) => void;
  /** The most data in one node or message, from 1 KiB to 16 MiB. Default 1 MiB. */
  readonly maxData?: number;
  /** How far a client may fall behind before it is told so and disconnected. Default 16 MiB. */
  readonly maxBacklog?: number;
  /**
   * What one client's nodes and subscriptions may take. Default 16 MiB.
   *
   * @remarks C: `AMARQUEED_MAXMEM`
   */
  readonly maxMemory?: number;
  /**
   * The free memory of the machine below which no client may take more. Default 0.
   *
   * @remarks C: `AMARQUEED_MINFREE`
   */
  readonly minFreeMemory?: number;
  /**
   * The most connections from one host. Default 256.
   *
   * @remarks C: `AMARQUEED_MAXCONN`
   */
  readonly maxConnectionsPerHost?: number;
  /**
   * The most connections in all. Those that have not said hello do not count. Default 1024.
   *
   * @remarks C: `AMARQUEED_TOTALMAXCONN`
   */
  readonly maxConnections?: number;
}

/** Each limit's default and range. */
const LIMITS = {
  maxData: [2 ** 20, 1024, MAX_DATA_BYTES],
  maxBacklog: [16 * 2 ** 20, 1024, Number.MAX_SAFE_INTEGER],
  maxMemory: [16 * 2 ** 20, 0, 2 ** 32 - 1],
  minFreeMemory: [0, 0, Number.MAX_SAFE_INTEGER],
  maxConnectionsPerHost: [256, 1, 2 ** 31 - 1],
  maxConnections: [1024, 1, 2 ** 31 - 1],
} as const;
type Limit = keyof typeof LIMITS;

/** The limits that an administrator can change in a running hub, with the size of their unit. */
const PARAMETERS = new Map<string, [Limit, unit: number]>([
  ['MAXMEM', ['maxMemory', 1024]],
  ['MINFREE', ['minFreeMemory', 1024]],
  ['MAXCONN', ['maxConnectionsPerHost', 1]],
  ['TOTALMAXCONN', ['maxConnections', 1]],
]);

/** A hub's options, checked and with their defaults. */
export class Settings {
  readonly host: string;
  readonly port: number;
  readonly clients: PathPattern;
  readonly hostName: (address: string) => string;
  readonly limits = {} as Record<Limit, number>;
  readonly #grants: readonly [PathPattern, privileges: number][];

  constructor(options: HubOptions) {
    this.host = options.host ?? LOOPBACK;
    this.port = options.port ?? DEFAULT_PORT;
    this.clients = clientPattern(options.clients ?? EVERYBODY);
    this.hostName = options.hostName ?? hostNameOf;
    this.#grants = (options.grants ?? []).map(({ clients, privileges }) => [
      clientPattern(clients),
      inRange('privileges', privileges, 0, Privilege.ALL),
    ]);
    for (const name of Object.keys(LIMITS) as Limit[]) {
      const [standard, least, most] = LIMITS[name];
      this.limits[name] = inRange(name, options[name] ?? standard, least, most);
    }
  }

  obtainableBy(home: Names): number {
    let bits: number = Privilege.GET_SYSTEM_MESSAGES;
    for (const [clients, privileges] of this.#grants) if (clients.matches(home)) bits |= privileges;
    return bits;
  }

  getParameter(name: string): string {
    const [limit, unit] = parameter(name);
    return String(Math.floor(this.limits[limit] / unit));
  }

  setParameter(name: string, text: string): void {
    const [limit, unit] = parameter(name);
    const [, least, most] = LIMITS[limit];
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    this.limits[limit] = unit * inRange(name, value, least, Math.floor(most / unit));
  }
}

function parameter(name: string): [Limit, unit: number] {
  const known = PARAMETERS.get(name.replace(/^AMARQUEED_/, ''));
  if (known) return known;
  const detail = `There is no parameter ${quote(name)}. Choose from ${[...PARAMETERS.keys()].join(', ')}.`;
  throw new MarqueeError(Status.MALFORMED_KEY, detail);
}
