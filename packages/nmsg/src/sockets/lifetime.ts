import type { Socket } from 'node:net';
import { type PeerCertificate, TLSSocket } from 'node:tls';

/** How long a peer gets to read our last words and hang up. */
const LINGER_MS = 2000;

export function tune(socket: Socket, keepAlive: number | undefined): void {
  socket.setNoDelay(true);
  // The kernel counts in whole seconds, and takes 0 to mean its default of hours.
  if (keepAlive !== undefined) socket.setKeepAlive(true, Math.max(keepAlive, 1000));
}

/**
 * Ends a connection politely. Input is still read and dropped, because closing with unread input
 * sends a reset, which can overtake what we wrote last.
 */
export function hangUp(socket: Socket): void {
  if (socket.destroyed) return;
  socket.resume().end(() => {
    if (socket.destroyed) return;
    const timer = setTimeout(() => socket.destroy(), LINGER_MS);
    socket.once('close', () => clearTimeout(timer));
  });
}

/** The peer's IP address, without the prefix that a dual-stack socket gives to IPv4. */
export function remoteAddressOf(socket: Socket): string {
  return socket.remoteAddress?.replace(/^::ffff:(?=\d+\.)/, '') ?? '';
}

/** The peer's certificate, if it gave one and that was verified. */
export function certificateOf(socket: Socket): PeerCertificate | undefined {
  return socket instanceof TLSSocket && socket.authorized ? socket.getPeerCertificate() : undefined;
}
