import type { Socket } from 'node:net';
import { Lobby } from '@glast/login';
import { hostNameOf, part, plainAddress } from '../network.js';
import { checkName, clientPattern, EVERYBODY, join, type PathPattern } from '../path.js';
import { MarqueeError, Status } from '../status.js';
import { encode, type Frame, MAX_DATA_BYTES, Operation, PREFACE, Report } from '../wire/frame.js';
import { encodeFault } from '../wire/payloads.js';
import { Conversation, readFrames } from './conversation.js';
import type { Link } from '../connection/link.js';
import { listenFor } from '../connection/listen.js';
import { type CommonOptions, linkFor, type ListenOptions } from './options.js';
import { Session } from './session.js';

/**
 * Who the answering end of a direct link is, and whom it takes.
 *
 * @group Direct links
 */
export interface HostOptions extends CommonOptions {
  /** The program name under which the peer sees this end's nodes. Default `host`. */
  readonly name?: string;
  /** Who may connect, shaped `/host/program`. Default everybody. */
  readonly clients?: string;
}

/**
 * Listens for one client, which dials with {@link openSession} as if this were a hub. The session
 * is dormant until an `arrival` message. Then set, stream, delete, message, ping and info go
 * straight to the other end, and any other operation gives that end `UNIMPLEMENTED`.
 *
 * @remarks C: `QNewHostSession`
 * @group Direct links
 */
export async function openHostSession(options: HostOptions & ListenOptions = {}): Promise<Session> {
  const host = new Host(options);
  await listenFor(host.link, options, (socket) => host.consider(socket));
  return host.session;
}

/**
 * As {@link openHostSession}, on a socket that a server of your own has accepted.
 *
 * @remarks C: `QNewServerSession`
 * @group Direct links
 */
export function acceptSession(socket: Socket, options: HostOptions = {}): Session {
  const host = new Host(options);
  host.link.attach(socket, plainAddress(socket.remoteAddress));
  host.consider(socket);
  return host.session;
}

class Host {
  readonly link: Link;
  readonly session: Session;
  readonly #conversation: Conversation;
  readonly #lobby = new Lobby();
  readonly #name: string;
  readonly #clients: PathPattern;

  constructor(options: HostOptions) {
    this.#name = checkName(options.name ?? 'host');
    this.#clients = clientPattern(options.clients ?? EVERYBODY);
    this.link = linkFor(options);
    this.#conversation = new Conversation(this.link);
    this.session = new Session(this.#conversation, options.onWarning);
  }

  /** Makes a socket the peer if its hello is acceptable. If not, the session stays dormant. */
  consider(socket: Socket): void {
    let isPeer = false;
    const leave = this.#lobby.enter(() => socket.destroy());
    socket.on('close', leave).on('error', () => socket.destroy());
    socket.write(PREFACE);
    readFrames(
      socket,
      (frame) => {
        if (isPeer) return this.#conversation.receive(frame);
        this.#welcome(socket, frame);
        leave();
        isPeer = true;
      },
      (error) => {
        if (isPeer) return this.link.fail(error);
        socket.write(encodeFault(Report.farewell, -1, error));
        void part(socket);
      },
    );
  }

  #welcome(socket: Socket, hello: Frame): void {
    const { link } = this;
    const home = [hostNameOf(plainAddress(socket.localAddress)), this.#name];
    const peer = [hostNameOf(plainAddress(socket.remoteAddress)), checkName(hello.path)];
    if (
      hello.kind !== Operation.hello ||
      link.state !== 'dormant' ||
      !this.#clients.matches(peer)
    ) {
      throw new MarqueeError(Status.ACCESS_DENIED, `The host does not admit ${join(peer)}.`);
    }
    if (link.socket !== socket) link.attach(socket, join(peer));
    const data = Buffer.from(join(home));
    socket.write(encode(Report.welcome, { path: join(peer), value: MAX_DATA_BYTES, data }));
    this.#conversation.begin(home, peer);
    this.#conversation.announce(join(peer));
  }
}
