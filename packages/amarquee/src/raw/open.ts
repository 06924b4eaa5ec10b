import { hostNameOf, plainAddress } from '../network.js';
import type { Link } from '../connection/link.js';
import { listenFor } from '../connection/listen.js';
import { Message } from '../session/base-session.js';
import { type DialOptions, linkFor, type ListenOptions } from '../session/options.js';
import { asMarqueeError, inRange } from '../status.js';
import { Framer, type FramingOptions } from './framer.js';
import { SocketSession } from './socket-session.js';

/**
 * Where a raw session connects, and how it cuts its input.
 *
 * @typeParam UserData - What the framing hook keeps from call to call.
 * @group Raw sockets
 */
export interface SocketOptions<UserData = number> extends DialOptions, FramingOptions<UserData> {
  /** The peer's port. */
  readonly port: number;
}

/**
 * Connects to any TCP server.
 *
 * @remarks C: `QNewSocketSession`, `QNewSocketSessionTags`
 * @throws {@link MarqueeError} `QERROR_NO_SERVER`, `QERROR_HOSTNAME_LOOKUP` and others from -20 down.
 * @group Raw sockets
 */
export async function openSocketSession<UserData = number>(
  options: SocketOptions<UserData>,
): Promise<SocketSession> {
  const session = dial(options, false);
  await session.connected();
  return session;
}

/**
 * As {@link openSocketSession}, but gives the session at once. What it sends waits for the
 * connection, and its first message is an `arrival` or an error.
 *
 * @remarks C: `QNewSocketSessionAsync`
 * @group Raw sockets
 */
export function startSocketSession<UserData = number>(
  options: SocketOptions<UserData>,
): SocketSession {
  return dial(options, true);
}

/**
 * Listens for one TCP client. The session is dormant until an `arrival` message, which has the
 * client's host as its path and its IP address as its text. The port is then free for another.
 *
 * @remarks C: `QNewSocketServerSession`, `QNewSocketServerSessionTags`
 * @throws {@link MarqueeError} `QERROR_NO_TCPSERVER` if the port cannot be had.
 * @group Raw sockets
 */
export async function openSocketServerSession<UserData = number>(
  options: ListenOptions & FramingOptions<UserData> = {},
): Promise<SocketSession> {
  const framer = new Framer(options);
  const link = linkFor(options);
  const session = (framer.session = new SocketSession(link, framer));
  await listenFor(link, options, (socket) => {
    const host = hostNameOf(plainAddress(socket.remoteAddress));
    link.attach(socket, host);
    begin(link, framer, options, host, true);
  });
  return session;
}

function dial<UserData>(options: SocketOptions<UserData>, announce: boolean): SocketSession {
  const port = inRange('port', options.port, 1, 65_535);
  const framer = new Framer(options);
  const link = linkFor(options);
  link.dial(options, port).on('connect', () => {
    begin(link, framer, options, options.host ?? 'localhost', announce);
  });
  return (framer.session = new SocketSession(link, framer));
}

/** Opens the link, and from then on turns its input into messages. */
function begin<UserData>(
  link: Link,
  framer: Framer<UserData>,
  { deliverLeftover = true }: FramingOptions<UserData>,
  host: string,
  announce: boolean,
): void {
  const { session } = framer;
  const { inbox } = link;
  const socket = link.socket!;
  link.open();
  const path = `${host}:${link.localPort}`;
  const address = Buffer.from(plainAddress(socket.remoteAddress));
  if (announce) inbox.post(new Message(session, 'arrival', 0, host, address));

  socket.on('data', (chunk: Buffer) => {
    try {
      for (const { id, data } of framer.cut(chunk)) {
        inbox.post(new Message(session, 'raw', id, path, data));
      }
      link.regulate();
    } catch (error) {
      link.fail(asMarqueeError(error));
    }
  });
  link.onEnd(() => {
    const { rest } = framer;
    if (deliverLeftover && rest.length > 0)
      inbox.post(new Message(session, 'leftover', 0, path, rest));
  });
}
