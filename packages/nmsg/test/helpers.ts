import { once } from 'node:events';
import { connect as connectSocket, createServer, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';
import { type ClientOptions, connect, listen, type ServerOptions } from '../src/index.js';

export async function serve<State>(options: Partial<ServerOptions<State>> = {}) {
  const server = await listen<State>({ port: 0, onMessage: (request) => request, ...options });
  onTestFinished(() => server.close({ force: true }));
  return server;
}

export async function dial({ port }: { port: number }, options: Partial<ClientOptions> = {}) {
  const client = await connect({ port, ...options });
  onTestFinished(() => client.close({ force: true }));
  return client;
}

/** A plain socket, with the promise of all that it receives. */
export async function dialRaw({ port }: { port: number }) {
  const socket = connectSocket(port, '127.0.0.1').on('error', () => {});
  onTestFinished(() => void socket.destroy());
  const chunks: Buffer[] = [];
  socket.on('data', (chunk) => chunks.push(chunk));
  const received = new Promise<Buffer>((resolve) => {
    socket.on('close', () => resolve(Buffer.concat(chunks)));
  });
  await once(socket, 'connect');
  return { socket, received };
}

/** A plain server that plays the far end. */
export async function serveRaw(onSocket: (socket: Socket) => void) {
  const sockets: Socket[] = [];
  const server = createServer((socket) => {
    sockets.push(socket.on('error', () => {}));
    onSocket(socket);
  });
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address() as { port: number };
}

export function deferred<Value = void>() {
  let resolve!: (value: Value) => void;
  const promise = new Promise<Value>((settle) => (resolve = settle));
  return { promise, resolve };
}

export const hex = (text: string) => Buffer.from(text.replaceAll(' ', ''), 'hex');

/** Builds a message without the package's help. */
export function frame(kind: number, data: Buffer | string = '', length = data.length) {
  const header = hex(`6e4d7347 0001 000${kind} 00000000 00000000 00000000 00000000`);
  header.writeUInt32BE(length, 20);
  return Buffer.concat([header, Buffer.from(data)]);
}

export const WELCOME = hex('6e4d7347 0001 0002 00000000 00100000 00000000 00000000');
export const PATIENT = { timeout: 60_000, interval: 5 };
