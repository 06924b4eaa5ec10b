import type { Socket } from 'node:net';
import type { LoginError } from '@glast/login';
import { DEFAULT_PORT, LOOPBACK, spell } from '../network.js';
import { checkName } from '../path.js';
import { Standing } from '../standing/standing.js';
import { inRange, MarqueeError, Status } from '../status.js';
import { encode, Operation, PREFACE } from '../wire/frame.js';
import { loginFor } from '../wire/login.js';
import { Conversation, readFrames } from './conversation.js';
import { type DialOptions, linkFor } from './options.js';
import { Reconnector, type ReconnectOptions } from './reconnector.js';
import { Session } from './session.js';

/**
 * How to join a hub, or a host session.
 *
 * @group Join a hub
 */
export interface SessionOptions extends DialOptions, ReconnectOptions {
  /** The program's name, which makes its home `/host/name`. One host cannot use a name twice. */
  readonly name: string;
  /** Default 2957. */
  readonly port?: number;
  /** Logs in to a hub that has the same secret, and encrypts the connection. */
  readonly secret?: string | Uint8Array;
  /** Makes the missing parents of a node that is set, with no data. Default false. */
  readonly makeParents?: boolean;
}

/**
 * Connects to a hub, or to a host session.
 *
 * @remarks C: `QNewSession`
 * @throws {@link MarqueeError} `QERROR_NO_SERVER`, `QERROR_HOSTNAME_LOOKUP`, `QERROR_ACCESS_DENIED`
 * and the other statuses from -20 down.
 * @group Join a hub
 */
export async function openSession(options: SessionOptions): Promise<Session> {
  const session = dial(options, false);
  await session.connected();
  return session;
}

/**
 * As {@link openSession}, but gives the session at once. What it sends waits for the connection,
 * and its first message is an `arrival` or an error. With `reconnect`, it waits for a hub that is
 * not there yet.
 *
 * @remarks C: `QNewSessionAsync`
 * @group Join a hub
 */
export function startSession(options: SessionOptions): Session {
  return dial(options, true);
}

function dial(options: SessionOptions, isInBackground: boolean): Session {
  const { reconnect = false, makeParents = false } = options;
  const hello = encode(Operation.hello, { path: checkName(options.name) });
  const port = inRange('port', options.port ?? DEFAULT_PORT, 1, 65_535);
  const login = loginFor(options.secret);
  const link = linkFor(options);
  const conversation = new Conversation(link);
  conversation.announcesWelcome = isInBackground;
  if (reconnect || makeParents) conversation.standing = new Standing(makeParents);
  if (reconnect) new Reconnector(conversation, connect, options, isInBackground);

  function greet(socket: Socket): void {
    socket.write(Buffer.concat([PREFACE, hello]));
    readFrames(socket, conversation.receive, (error) => link.lose(error));
  }

  function connect(): void {
    const socket = link.dial(options, port, login === undefined);
    if (!login) return greet(socket);
    const isCurrent = (): boolean => link.socket === socket && !link.isOver;
    login.enter(socket).then(
      (secured) => {
        if (!isCurrent()) return void secured.destroy();
        link.attach(secured);
        greet(secured);
      },
      (cause: LoginError) => {
        const status = cause.code === 'LOGIN_BROKEN' ? Status.NO_INETD : Status.ACCESS_DENIED;
        const detail = `Cannot connect to ${spell(options.host ?? LOOPBACK, port)}: ${cause.detail}`;
        if (isCurrent()) link.lose(new MarqueeError(status, detail, cause));
      },
    );
  }

  const session = new Session(conversation, options.onWarning);
  connect();
  return session;
}
