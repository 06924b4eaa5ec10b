import type { Socket } from 'node:net';
import { listenOn, LOOPBACK } from '../network.js';
import type { Link } from './link.js';

/** Offers sockets to a dormant link. The port is given up as soon as the link opens or ends. */
export async function listenFor(
  link: Link,
  { host = LOOPBACK, port = 0 }: { readonly host?: string; readonly port?: number },
  offer: (socket: Socket) => void,
): Promise<void> {
  const candidates = new Set<Socket>();
  const { listener, address } = await listenOn(host, port, (socket) => {
    if (link.state !== 'dormant') return void socket.destroy();
    candidates.add(socket.on('close', () => candidates.delete(socket)));
    offer(socket);
  }).catch(async (error: unknown) => {
    await link.close();
    throw error;
  });
  link.localPort = address.port;
  void link.settled.then(() => {
    listener.close();
    for (const socket of candidates) if (socket !== link.socket) socket.destroy();
  });
}
