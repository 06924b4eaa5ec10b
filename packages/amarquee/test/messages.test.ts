import { expect, it } from 'vitest';
import { Inbox, startSession, Status } from '../src/index.js';
import { closedAfter, collect, failsWith, news, settle, spell, testHub } from './helpers.js';

it('numbers operations from 1, holds them until go, and fills every field', async () => {
  const { join } = await testHub();
  const [session, other] = [await join('a'), await join('b')];
  const { queue } = session;
  expect([
    queue.set('n', 'abcdef'),
    queue.get('n', 4),
    queue.set('x/y', ''),
    queue.ping(),
    queue.info(),
  ]).toEqual([1, 2, 3, 4, 5]);
  expect(session).toMatchObject({
    queuedOperations: 5,
    queuedBytes: 91,
    home: '/localhost/a',
    localAddress: '127.0.0.1',
  });
  expect(await other.get('/#?/a/n')).toEqual([]);

  expect(session.go({ sync: true, notify: true })).toBe(6);
  const [sent, node, error, ping, info, sync] = await settle(session);
  expect(sent).toMatchObject({ id: 6, kind: 'sent', status: -9 });
  expect(node).toMatchObject({
    id: 2,
    status: 0,
    path: '/localhost/a/n',
    text: 'abcd',
    dataLength: 4,
    actualLength: 6,
    errorLine: 0,
  });
  expect(node.session).toBe(session);
  expect(error).toMatchObject({ id: 3, status: -2, path: null, data: null, dataLength: 0 });
  expect(error.errorLine).toBeGreaterThan(0);
  expect(ping).toMatchObject({ id: 4, kind: 'ping', status: 0, path: null, data: null });
  expect(info).toMatchObject({ id: 5, info: { allowed: 2 ** 24, privileges: 0, obtainable: 4 } });
  expect(sync).toMatchObject({ id: 6, kind: 'ping' });
  expect(session).toMatchObject({ queuedOperations: 0, queuedBytes: 0 });
});

it('gives 0 for what it cannot queue, and says why', async () => {
  const session = await (await testHub({ maxData: 1024 })).join('a', { maxBuffered: 2000 });
  const { queue } = session;
  const refusal = (id: number) => (id === 0 ? session.lastError?.number : id);
  expect(refusal(queue.setAccess('everybody'))).toBe(Status.MALFORMED_KEY);
  expect(refusal(queue.kill('/a/b/c'))).toBe(Status.MALFORMED_KEY);
  expect(refusal(queue.get('x'.repeat(70_000)))).toBe(Status.MALFORMED_KEY);
  expect(refusal(queue.set('n', 5 as never))).toBe(Status.MALFORMED_KEY);
  expect(refusal(queue.set('n', Buffer.alloc(1025)))).toBe(Status.NO_SERVER_MEM);
  expect(refusal(queue.set('n', Buffer.alloc(1024)))).toBe(1);
  expect(refusal(queue.set('n', Buffer.alloc(1024)))).toBe(Status.NO_CLIENT_MEM);
  expect(await session.close()).toBe(0);
  expect([refusal(queue.ping()), session.go()]).toEqual([Status.NO_CONNECTION, 0]);
});

it('ends with id -1 when the link is lost, and fails all that follows', async () => {
  const { hub, join } = await testHub();
  const session = await join('a');
  const watch = await session.watch('/#?/#?');
  await hub.close();
  expect(await collect(session)).toMatchObject([{ id: -1, status: -4 }]);
  expect(spell((await watch.receive())!)).toBe('a=127.0.0.1');
  await expect(watch.receive()).rejects.toThrow('The hub has stopped');
  const id = session.queue.ping();
  session.go();
  expect(await collect(session)).toMatchObject([{ id, status: -4 }]);
  await failsWith(session.get('#?'), 'NO_CONNECTION');
  expect(await session.close()).toBe(Status.NO_CONNECTION);
});

it('lets sessions share an inbox, which outlives them', async () => {
  const { join } = await testHub();
  const inbox = new Inbox();
  const sessions = [await join('a', { inbox }), await join('b', { inbox })];
  const all = collect(inbox);
  for (const session of sessions) {
    session.go({ sync: true });
    await session.ping();
    await session.close();
  }
  inbox.close();
  expect((await all).map(({ session }) => sessions.indexOf(session as never))).toEqual([0, 1]);
});

it('starts a session without waiting, and holds what it sends', async () => {
  const { hub } = await testHub({ clients: '/#?/a' });
  const [session, refused] = ['a', 'b'].map((name) =>
    closedAfter(startSession({ port: hub.port, name })),
  );
  expect(session.state).toBe('connecting');
  const early = refused.queue.ping();
  refused.go();
  const [, nodes] = await Promise.all([session.set('n', '1'), session.get('n')]);
  expect(nodes.map(spell)).toEqual(['a/n=1']);
  expect(await session.receive()).toMatchObject({ id: 0, kind: 'arrival', path: '/localhost/a' });
  await failsWith(refused.connected(), 'ACCESS_DENIED');
  expect(await collect(refused)).toMatchObject([
    { id: -1, status: -25 },
    { id: -1, status: -4 },
    { id: early, status: -4 },
  ]);
});

it('loses no message to a wait that was given up', async () => {
  const session = await (await testHub()).join('a');
  await failsWith(session.receive({ timeout: 1 }), 'ABORTED');
  const controller = new AbortController();
  const abandoned = session.get('/#?', { signal: controller.signal });
  controller.abort();
  await failsWith(abandoned, 'ABORTED');
  const id = session.go({ sync: true });
  expect(await session.receive({ timeout: 60_000 })).toMatchObject({ id });
});

it('ends a watch when its loop is left or its signal fires', async () => {
  const session = await (await testHub()).join('a');
  await session.set('n', '0');
  const before = (await session.info()).allocated;
  const controller = new AbortController();
  const changes = await session.watch('n', { initial: false, signal: controller.signal });
  for await (const { text } of await session.watch('n')) {
    if (text !== '0') break;
    await session.set('n', '1');
  }
  controller.abort();
  await session.set('n', '2');
  expect((await collect(changes)).map(spell)).toEqual(['a/n=1']);
  await failsWith(session.watch('('), 'MALFORMED_KEY');
  expect(await news(session)).toEqual([]);
  expect((await session.info()).allocated).toBe(before);
});

it('carries out what was sent just before closing', async () => {
  const { join } = await testHub();
  const [writer, reader] = [await join('w'), await join('r')];
  reader.queue.subscribe('/#?/w/n');
  await reader.ping();
  for (let value = 0; value < 5000; value++) writer.queue.stream('n', String(value));
  writer.go();
  expect(await writer.close()).toBe(0);
  expect((await news(reader)).slice(4999)).toEqual(['w/n=4999', 'w/n=null']);
});
