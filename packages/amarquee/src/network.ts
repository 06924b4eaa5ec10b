import {
  type AddressInfo,
  connect,
  createServer,
  type LookupFunction,
  type Server,
  type Socket,
} from 'node:net';
import { inRange, MarqueeError, Status } from './status.js';

/**
 * The TCP port of a hub, unless it is told otherwise.
 *
 * @group Errors and constants
 */
export const DEFAULT_PORT = 2957;
export const LOOPBACK = '127.0.0.1';
/** Keep-alive probes find a peer that has lost power or its cable, and so sent no goodbye. */
const SOCKET_OPTIONS = { noDelay: true, keepAlive: true, keepAliveInitialDelay: 15_000 };

/** A peer that reads nothing for this long after our last words loses them. */
const PARTING_TIMEOUT = 5000;
/** Input counts as activity, so a peer that talks and never reads is stopped only by this. */
const PARTING_LIMIT = 30_000;
/** How long a peer gets to hang up, once all has been sent. */
const LINGER = 2000;

const CONNECT_FAULTS: readonly [codes: RegExp, status: number, problem: string][] = [
  [/^(ENOTFOUND|EAI_)/, Status.HOSTNAME_LOOKUP, 'the host name is unknown. Check its spelling'],
  [/^ECONNREFUSED$/, Status.NO_SERVER, 'nothing listens there. Check the address'],
  [/^E(NETDOWN|AFNOSUPPORT)$/, Status.NO_TCP_STACK, 'the network is down'],
  [/^E(NOMEM|NOBUFS|MFILE|NFILE)$/, Status.NO_MEMORY, 'memory or file descriptors have run out'],
];

/** Reads are synchronous, so one buffer serves every socket of a thread. */
let readBuffer: Buffer | undefined;

/** Connects a socket. A plain one's chunks pass Node's usual 64 KiB, so that fewer frames straddle two. */
export function connectTo(
  host: string,
  port: number,
  lookup: LookupFunction | undefined,
  isPlain: boolean,
): Socket {
  if (!isPlain) return connect({ ...SOCKET_OPTIONS, host, port, lookup });
  const buffer = (readBuffer ??= Buffer.allocUnsafeSlow(256 * 1024));
  const callback = (length: number): boolean => {
    socket.emit('data', Buffer.from(buffer.subarray(0, length)));
    return true;
  };
  const socket = connect({ ...SOCKET_OPTIONS, host, port, lookup, onread: { buffer, callback } });
  return socket;
}

export function spell(host: string, port: number): string {
  return `${host.includes(':') ? `[${host}]` : host}:${port}`;
}

export function connectFault(address: string, cause: NodeJS.ErrnoException): MarqueeError {
  const known = CONNECT_FAULTS.find(([codes]) => codes.test(cause.code ?? ''));
  const [, status = Status.NO_SERVER, problem = cause.message || cause.code] = known ?? [];
  return new MarqueeError(status, `Cannot connect to ${address}: ${problem}.`, cause);
}

/** Starts a listener, and gives it with the address that it took. */
export function listenOn(
  host: string,
  port: number,
  onSocket: (socket: Socket) => void,
): Promise<{ listener: Server; address: AddressInfo }> {
  return new Promise((resolve, reject) => {
    const listener = createServer(SOCKET_OPTIONS, onSocket);
    // Once it listens, an error is a failed accept, which costs that client alone.
    listener.on('error', (cause: NodeJS.ErrnoException) => {
      const taken = 'the port is in use. Stop the other program, or choose another port';
      const problem = cause.code === 'EADDRINUSE' ? taken : cause.message;
      const detail = `Cannot listen on ${spell(host, port)}: ${problem}.`;
      reject(new MarqueeError(Status.NO_TCPSERVER, detail, cause));
    });
    listener.listen(inRange('port', port, 0, 65_535), host, () => {
      resolve({ listener, address: listener.address() as AddressInfo });
    });
  });
}

/** An IP address without a zone, or the prefix that IPv4 gets on a dual-stack socket. */
export function plainAddress(address = ''): string {
  return address.replace(/^::ffff:(?=.*\.)|%.*/g, '');
}

/** A host is known by its address: a name from reverse DNS is slow, and the peer may control it. */
export function hostNameOf(address: string): string {
  return address === LOOPBACK || address === '::1' ? 'localhost' : address;
}

/**
 * Sends what is written, ends, and waits for the peer to end too, but not for ever. Input is read
 * and dropped meanwhile: closing on unread input sends a reset, which can overtake our last words.
 */
export function part(socket: Socket): Promise<void> {
  if (socket.destroyed) return Promise.resolve();
  return new Promise((resolve) => {
    const destroy = (): void => void socket.destroy();
    const timers = [setTimeout(destroy, PARTING_LIMIT).unref()];
    socket.once('close', () => resolve(timers.forEach(clearTimeout)));
    socket.once('finish', () => timers.push(setTimeout(destroy, LINGER).unref()));
    socket.removeAllListeners('data').setTimeout(PARTING_TIMEOUT, destroy).resume().end();
  });
}
