import { expect, it } from 'vitest';
import { type HubEvent, type Session, Status } from '../src/index.js';
import { collect, failsWith, settle, testHub } from './helpers.js';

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
