import { PassThrough } from 'node:stream';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Audiences, MAX_REMEMBERED } from '../src/hub/audiences.js';
import { Connection } from '../src/hub/connection.js';
import { Packer } from '../src/hub/packer.js';
import { Settings } from '../src/hub/settings.js';
import { Tree } from '../src/hub/tree.js';
import { type HubEvent, openSocketSession, type Session, Status } from '../src/index.js';
import { PREFACE } from '../src/wire/frame.js';
import { collect, failsWith, plainServer, settle, testHub } from './helpers.js';

/** Far more than the kernel's socket buffers hold. */
const VALUES = 600;
const value = Buffer.alloc(65_536);
const numbered = (index: number) => (value.writeUInt32BE(index), value);
const numberOf = ({ data }: { data: Buffer | null }) => data?.readUInt32BE();

async function subscribed(session: Session) {
  session.queue.subscribe('/#?/writer/#?');
  await session.ping();
  return session;
}

it('refuses what is over the memory limit, and keeps what was stored', async () => {
  const { join } = await testHub({ maxMemory: 4000 });
  const [session, other] = [await join('a'), await join('b')];
  await session.set('n', Buffer.alloc(3000));
  const before = await session.info();
  await failsWith(session.set('n', Buffer.alloc(4000)), 'NO_SERVER_MEM');
  await failsWith(session.set('m', ''), 'NO_SERVER_MEM');
  await failsWith(session.rename('n', 'n'.repeat(200)), 'NO_SERVER_MEM');
  await failsWith(session.watch('#?'), 'NO_SERVER_MEM');
  expect(await session.info()).toEqual(before);
  expect(before.allocated + before.available).toBe(4000);
  expect(await session.get('#?')).toMatchObject([{ actualLength: 3000 }]);
  await other.set('n', Buffer.alloc(3000));
});

it.each([
  [{ maxConnections: 1 }, 'limit of 1 connections.'],
  [{ maxConnectionsPerHost: 1 }, 'limit of 1 connections from one host'],
])('refuses connections over %o', async (limit, words) => {
  const { join } = await testHub(limit);
  await join('a');
  await expect(join('b')).rejects.toMatchObject({
    number: -25,
    message: expect.stringContaining(words),
  });
});

it('limits the matching that one pattern, and one client, may ask for', async () => {
  const session = await (await testHub()).join('a');
  const heavy = '?'.repeat(2048);
  await expect(session.get(`${heavy}/?`)).rejects.toThrow('weighs 2049');
  await session.set('n', '');
  await session.setKeyAccess('n', `/#?/${heavy}`);
  await session.rename('n', 'm');
  for (let count = 0; count < 7; count++) await session.watch(heavy);
  await expect(session.watch('?')).rejects.toThrow('would weigh 16385');
  await session.watch('#?/plain');
  await session.delete('m');
  (await session.watch(heavy)).close();
  await session.watch(heavy);
});

it('remembers only so many pairs of a node and a subscription', () => {
  const pattern = { matches: () => true };
  const subscriptions = new Map(Array.from({ length: 1024 }, (_, id) => [id, { pattern }]));
  const audiences = new Audiences(new Set([{ subscriptions }]) as never);
  for (let count = 0; count < 1100; count++) {
    expect(audiences.of({ isVisibleTo: () => true } as never)).toHaveLength(1024);
  }
  expect(audiences.size).toBeLessThanOrEqual(MAX_REMEMBERED);
});

it('gives a busy client one turn at a time, however often its socket drains', () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'setImmediate'] });
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  onTestFinished(() => void (vi.useRealTimers(), clock.mockRestore()));
  const socket = new PassThrough().pause();
  const hub = { tree: new Tree(), settings: new Settings({}), packer: new Packer(), report() {} };
  new Connection(socket as never, hub, () => {});
  const before = vi.getTimerCount();
  socket.emit('data', PREFACE);
  for (let count = 0; count < 5; count++) socket.emit('drain');
  expect(vi.getTimerCount()).toBe(before + 1);
});

it('gives up closing on a peer that keeps talking and never reads', async () => {
  const port = await plainServer((socket) => {
    const chatter = setInterval(() => socket.pause().write('.'), 10);
    onTestFinished(() => clearInterval(chatter));
  });
  const session = await openSocketSession({ port });
  session.queueRaw(Buffer.alloc(VALUES * value.length));
  session.go();
  await session.receive();
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const closed = session.close();
  vi.advanceTimersByTime(30_000);
  vi.useRealTimers();
  expect(await closed).toBe(Status.NO_CONNECTION);
});

it('gives each subscriber its own id and bytes, however far behind it is', async () => {
  const { join } = await testHub({ maxBacklog: 2 ** 26 });
  const writer = await join('writer');
  const readers = await Promise.all(['a', 'b', 'c'].map((name) => join(name)));
  const ids = readers.map((reader, index) => {
    for (let count = 0; count < index; count++) reader.queue.ping();
    return reader.queue.subscribe('/#?/writer/n');
  });
  await Promise.all(readers.map(settle));
  for (let index = 0; index < 300; index++) await writer.stream('n', value.fill(index));
  for (const [at, reader] of readers.entries()) {
    const seen = (await settle(reader)).map(({ id, data }) => [id, data![0], data!.at(-1)]);
    expect(seen).toEqual(Array.from({ length: 300 }, (_, n) => [ids[at], n % 256, n % 256]));
  }
});

it('merges set values for a slow subscriber, but never streamed ones', async () => {
  const { join } = await testHub({ maxBacklog: 2 ** 20 });
  const [writer, slow] = [await join('writer'), await subscribed(await join('slow'))];
  for (let index = 0; index < VALUES; index++) {
    if (index % 100 === 50) await writer.stream('n', numbered(index));
    else await writer.set('n', numbered(index));
  }
  const seen = (await settle(slow)).map(numberOf);
  expect(seen.length).toBeLessThan(VALUES);
  expect(seen).toEqual(seen.toSorted((a, b) => a! - b!));
  expect(seen).toEqual(expect.arrayContaining([50, 150, 250, 350, 450, 550, VALUES - 1]));
});

it('tells and drops a subscriber that falls behind a stream, while another gets it all', async () => {
  const events: HubEvent[] = [];
  const { join } = await testHub({ maxBacklog: 2 ** 20, onEvent: (event) => events.push(event) });
  const [writer, slow] = [await join('writer'), await subscribed(await join('slow'))];
  const fast = await subscribed(await join('fast'));
  let lastWords;
  for (let index = 0; index < VALUES; index++) {
    await writer.stream('n', numbered(index));
    expect(numberOf((await fast.receive())!)).toBe(index);
    if (events.at(-1)?.type === 'left') lastWords ??= collect(slow);
  }
  const messages = await lastWords;
  const values = messages.slice(0, -2).map(numberOf);
  expect(values).toEqual([...values.keys()]);
  expect(messages.slice(-2)).toMatchObject([
    {
      id: -1,
      status: Status.NO_SERVER_MEM,
      error: { message: expect.stringContaining('fell more than') },
    },
    { id: -1, status: Status.NO_CONNECTION },
  ]);
});

it('paces the answers to a client that asks for more than its backlog holds', async () => {
  const session = await (await testHub({ maxBacklog: 1024 })).join('writer');
  await session.set('n', value);
  for (let index = 0; index < VALUES; index++) session.queue.get('n');
  session.go({ sync: true });
  let count = 0;
  for await (const { kind } of session) {
    if (kind !== 'node') break;
    if (++count === 1)
      await expect.poll(() => session.inbox.length, { timeout: 60_000 }).toBeGreaterThan(10);
    expect(session.inbox.length).toBeLessThan(100);
  }
  expect([count, session.state]).toEqual([VALUES, 'open']);
});

it('answers calls past unread messages, up to the limit of the session', async () => {
  const session = await subscribed(
    await (await testHub()).join('writer', { maxBuffered: 2 ** 22 }),
  );
  for (let index = 0; index < 50; index++) await session.stream('n', value);
  const flood = async () => {
    for (let index = 0; index < 50; index++) await session.stream('n', value);
  };
  await expect(flood()).rejects.toThrow('waiting to be read');
  expect(await session.close()).toBe(Status.NO_CLIENT_MEM);
});
