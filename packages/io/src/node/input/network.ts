import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { connect, isIPv6 } from 'node:net';
import { plainBytes } from '../../bytes.js';
import { IoError } from '../../error.js';
import type { ReadOptions } from './input.js';
import { streamChunks } from './stream.js';

const ADDRESS = /^(udp|tcp):\/\/(?:(?:\[([^\]]+)\]|([^:/[\]]*)):)?(\d{1,5})\/?$/i;
const LOOPBACK = '127.0.0.1';
/** UDP cannot slow its sender, so this much waits for a reader that has fallen behind. */
const MAX_WAITING_BYTES = 64 << 20;
/** What a waiting datagram takes beside its bytes. */
const DATAGRAM_OVERHEAD = 256;
/** Asked of the system, which may grant less. It holds a burst while this thread is busy. */
const RECEIVE_BUFFER_BYTES = 8 << 20;

export function networkChunks(url: string, options: ReadOptions): AsyncIterable<Uint8Array> {
  const [, scheme = '', bracketed, plain, digits] = ADDRESS.exec(url) ?? [];
  const listens = scheme.toLowerCase() === 'udp';
  const host = bracketed || plain || LOOPBACK;
  const port = Number(digits);
  if (!(port >= (listens ? 0 : 1) && port <= 65_535)) {
    const detail =
      'this is no address. Give udp://HOST:PORT to listen, or tcp://HOST:PORT to connect.';
    throw new IoError('IO_READ', detail, { file: url });
  }
  if (listens) return datagrams(url, host, port, options);
  // Keep-alive finds a peer that vanished without closing.
  const socket = connect({ host, port, keepAlive: true, keepAliveInitialDelay: 30_000 });
  return streamChunks(socket, options.signal);
}

async function* datagrams(
  url: string,
  host: string,
  port: number,
  { signal, onListening }: ReadOptions,
): AsyncGenerator<Uint8Array, void> {
  const socket = createSocket(isIPv6(host) ? 'udp6' : 'udp4');
  const waiting: Uint8Array[] = [];
  let waitingBytes = 0;
  let failure: Error | undefined;
  let wake = (): void => undefined;
  const onAbort = (): void => wake();
  socket.on('error', (error) => {
    failure ??= error;
    wake();
  });
  socket.on('message', (message) => {
    if (failure || signal?.aborted || message.length === 0) return;
    waiting.push(plainBytes(message));
    waitingBytes += message.length + DATAGRAM_OVERHEAD;
    if (waitingBytes > MAX_WAITING_BYTES) {
      const detail = `datagrams came faster than they were taken, and ${MAX_WAITING_BYTES >> 20} MiB were waiting. Record them to a file first, or slow the sender.`;
      failure = new IoError('IO_READ', detail, { file: url });
    }
    wake();
  });
  signal?.addEventListener('abort', onAbort);
  try {
    await once(socket.bind(port, host), 'listening');
    try {
      socket.setRecvBufferSize(RECEIVE_BUFFER_BYTES);
    } catch {
      // Some systems refuse rather than grant less; their default then serves.
    }
    const bound = socket.address();
    onListening?.(`udp://${isIPv6(host) ? `[${bound.address}]` : bound.address}:${bound.port}`);
    for (;;) {
      if (waiting.length > 0) {
        for (const message of waiting.splice(0)) {
          waitingBytes -= message.length + DATAGRAM_OVERHEAD;
          yield message;
        }
      } else if (failure) throw failure;
      else if (signal?.aborted) return;
      else await new Promise<void>((resolve) => (wake = resolve));
    }
  } finally {
    signal?.removeEventListener('abort', onAbort);
    socket.close();
  }
}
