import type { Socket } from 'node:net';
import { Lobby, type Login, type LoginError } from '@glast/login';
import { plainAddress } from '../network.js';
import type { MarqueeError } from '../status.js';
import { Connection, denied } from './connection.js';
import type { HubContext } from './operations.js';

/** Room for all the clients of a restarted hub to return at once. */
const LOBBY_CAPACITY = 1024;

/** Takes a hub's new sockets through their login and hello, and counts them only after that. */
export class Door {
  readonly #hub: HubContext;
  readonly #login: Login | undefined;
  readonly #lobby = new Lobby({ capacity: LOBBY_CAPACITY });
  readonly #loggingIn = new Set<Socket>();
  readonly #connections = new Set<Connection>();
  readonly #seated = new Set<Connection>();

  constructor(hub: HubContext, login: Login | undefined) {
    this.#hub = hub;
    this.#login = login;
  }

  readonly accept = (socket: Socket): void => {
    if (this.#login) void this.#logIn(this.#login, socket);
    else this.#greet(socket);
  };

  close(reason: MarqueeError): void {
    for (const socket of this.#loggingIn) socket.destroy();
    this.#loggingIn.clear();
    for (const connection of this.#connections) connection.close(reason);
  }

  async #logIn(login: Login, socket: Socket): Promise<void> {
    const client = plainAddress(socket.remoteAddress);
    let dropped: string | undefined;
    const leave = this.#lobby.enter((reason) => {
      dropped = reason;
      socket.destroy();
    });
    this.#loggingIn.add(socket);
    const secured = await login.accept(socket).catch(({ detail }: LoginError) => {
      if (!this.#loggingIn.has(socket)) return;
      this.#hub.report({ type: 'refused', client, detail: capitalized(dropped ?? detail) });
    });
    leave();
    if (this.#loggingIn.delete(socket) && secured) this.#greet(secured);
  }

  #greet(socket: Socket): void {
    // One that is refused stays in the lobby, which limits how many may linger over their farewell.
    const leave = this.#lobby.enter((reason) => {
      connection.close(denied(capitalized(reason)));
      socket.destroySoon();
    });
    const connection: Connection = new Connection(socket, this.#hub, () => {
      this.#seat(connection);
      leave();
    });
    this.#connections.add(connection);
    socket.on('close', () => {
      leave();
      this.#connections.delete(connection);
      this.#seated.delete(connection);
    });
  }

  #seat(connection: Connection): void {
    const { maxConnections, maxConnectionsPerHost } = this.#hub.settings.limits;
    if (this.#seated.size >= maxConnections) {
      throw denied(`The hub is at its limit of ${maxConnections} connections.`);
    }
    const neighbours = [...this.#seated].filter(({ address }) => address === connection.address);
    if (neighbours.length >= maxConnectionsPerHost) {
      throw denied(
        `The hub is at its limit of ${maxConnectionsPerHost} connections from one host.`,
      );
    }
    this.#seated.add(connection);
  }
}

function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
