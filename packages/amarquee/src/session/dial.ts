import { DEFAULT_PORT } from '../network.js';
import { checkName } from '../path.js';
import { inRange } from '../status.js';
import { encode, Operation, PREFACE } from '../wire/frame.js';
import { Conversation, readFrames } from './conversation.js';
import { Link } from './link.js';
import type { DialOptions } from './options.js';
import { Session } from './session.js';

/** How to join a hub, or a host session. */
export interface SessionOptions extends DialOptions {
  /** The program's name, which makes its home `/host/name`. One host cannot use a name twice. */
  readonly name: string;
  /** Default 2957. */
  readonly port?: number;
}

/**
 * Connects to a hub, or to a host session.
 *
 * @remarks C: `QNewSession`
 * @throws {@link MarqueeError} `QERROR_NO_SERVER`, `QERROR_HOSTNAME_LOOKUP`, `QERROR_ACCESS_DENIED`
 * and the other statuses from -20 down.
 */
export async function openSession(options: SessionOptions): Promise<Session> {
  const session = new Session(dial(options));
  await session.connected();
  return session;
}

/**
 * As {@link openSession}, but gives the session at once. What it sends waits for the connection,
 * and its first message is an `arrival` or an error.
 *
 * @remarks C: `QNewSessionAsync`
 */
export function startSession(options: SessionOptions): Session {
  const conversation = dial(options);
  conversation.announcesWelcome = true;
  return new Session(conversation);
}

function dial(options: SessionOptions): Conversation {
  const hello = encode(Operation.hello, { path: checkName(options.name) });
  const port = inRange('port', options.port ?? DEFAULT_PORT, 1, 65_535);
  const link = new Link(options);
  const conversation = new Conversation(link);
  const socket = link.dial(options, port);
  socket.write(Buffer.concat([PREFACE, hello]));
  readFrames(socket, conversation.receive, (error) => link.fail(error));
  return conversation;
}
