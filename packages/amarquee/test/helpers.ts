import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import {
  type BaseSession,
  type HubOptions,
  openSession,
  type Session,
  type SessionOptions,
  startHub,
} from '../src/index.js';

export function closedAfter<Kind extends BaseSession>(session: Kind) {
  onTestFinished(async () => void (await session.close()));
  return session;
}

/** A hub on a free port, and a way to join it. */
export async function testHub(options: HubOptions = {}) {
  const hub = await startHub({ port: 0, ...options });
  onTestFinished(() => hub.close());
  const join = async (name: string, more: Partial<SessionOptions> = {}) =>
    closedAfter(await openSession({ port: hub.port, name, ...more }));
  return { hub, join };
}

/** Sends the queue, and gives every message that the hub had for the session by then. */
export async function settle(session: Session) {
  await session.ping();
  return Array.from({ length: session.inbox.length }, () => session.inbox.take()!);
}

/** The same, spelled `path=value`, with the leading `/localhost/` left out. */
export async function news(session: Session) {
  return (await settle(session)).map(spell);
}

export function spell({ path, text }: { path: string | null; text: string | null }) {
  return `${path?.replace('/localhost/', '')}=${text}`;
}

export async function collect<Item>(items: AsyncIterable<Item>) {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}

export const failsWith = (promise: Promise<unknown>, name: string) =>
  expect(promise).rejects.toMatchObject({ code: `QERROR_${name}` });

export async function plainClient(port: number) {
  const socket = connect(port, '127.0.0.1').on('error', () => {});
  onTestFinished(() => void socket.destroy());
  const chunks: Buffer[] = [];
  socket.on('data', (chunk) => chunks.push(chunk));
  const received = new Promise<Buffer>((done) =>
    socket.on('close', () => done(Buffer.concat(chunks))),
  );
  await once(socket, 'connect');
  return { socket, received };
}

export async function plainServer(onSocket: (socket: Socket) => void) {
  const peers = new Set<Socket>();
  const server = createServer(onSocket).on('connection', (peer) =>
    peers.add(peer.on('error', () => {})),
  );
  onTestFinished(() => void (server.close(), peers.forEach((peer) => peer.destroy())));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as { port: number }).port;
}

/** Joins hex digits and `{text}` into bytes. */
export function bytes(source: string) {
  const digits = source.replace(/\{(.*?)\}/g, (_, text) => Buffer.from(text).toString('hex'));
  return Buffer.from(digits.replace(/\s/g, ''), 'hex');
}

export const PATIENT = { timeout: 60_000, interval: 5 };
