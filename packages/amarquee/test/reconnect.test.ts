import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import {
  type HubOptions,
  openSession,
  Privilege,
  type Session,
  type SessionOptions,
  startHub,
  startSession,
} from '../src/index.js';
import {
  bytes,
  closedAfter,
  failsWith,
  news,
  PATIENT,
  plainServer,
  spell,
  testHub,
} from './helpers.js';

/** A session that reconnects, and a way to replace its hub with a new one. */
async function healing(hubOptions: HubOptions = {}, options: Partial<SessionOptions> = {}) {
  const first = await testHub(hubOptions);
  const log: string[] = [];
  const session = await first.join('a', {
    reconnect: true,
    maxRetryDelay: 2,
    onDisconnect: ({ code }) => log.push(code),
    onReconnect: () => log.push('back'),
    ...options,
  });
  async function restart(meanwhile = () => {}) {
    await first.hub.close();
    await vi.waitUntil(() => session.state === 'connecting', PATIENT);
    meanwhile();
    const second = await testHub({ ...hubOptions, port: first.hub.port });
    await session.ping();
    return second;
  }
  return { ...first, session, log, restart };
}

const treeOf = async (session: Session) =>
  (await Promise.all(['#?', '#?/#?', '#?/#?/#?'].map((all) => session.get(all)))).flat().map(spell);

it.each([undefined, 'sesame'])(
  'subscribes again, and tells what went meanwhile (%s)',
  async (secret) => {
    const { session, join, log, restart } = await healing({ secret }, { secret });
    await (await join('b', { secret })).set('n', 'old');
    using watch = await session.watch('/#?/b/n');
    (await session.watch('/#?/b/#?', { initial: false })).close();
    const id = session.queue.subscribe('/#?/b/m');
    await session.ping();

    const writer = await (await restart()).join('b', { secret });
    await Promise.all([writer.set('n', 'new'), writer.set('m', 'too')]);
    const changes = [await watch.receive(), await watch.receive(), await watch.receive()];
    expect(changes.map((change) => spell(change!))).toEqual(['b/n=old', 'b/n=null', 'b/n=new']);
    expect(await session.receive()).toMatchObject({ id, text: 'too' });
    expect([await news(session), log]).toEqual([[], ['QERROR_NO_CONNECTION', 'back']]);
  },
);

it('restores its access rules and privileges, and then runs the calls that waited', async () => {
  const { session, restart } = await healing({ grants: [{ clients: '/#?/a', privileges: 3 }] });
  await Promise.all([
    session.set('open', '1'),
    session.set('shut', '2'),
    session.setKeyAccess('shut', '/#?/a'),
    session.setAccess('/#?/(a|friend)'),
    session.setMessageAccess('/#?/friend'),
    session.requestPrivileges(3),
    session.releasePrivileges(Privilege.KILL_CLIENTS),
  ]);
  let waiting;
  const { join } = await restart(() => void (waiting = session.rename('open', 'ajar')));
  await waiting;
  const [friend, stranger] = [await join('friend'), await join('stranger')];
  expect((await friend.get('/#?/a/#?')).map(spell)).toEqual(['a/ajar=1']);
  expect(await stranger.get('/#?/a/#?')).toEqual([]);
  await friend.message('/#?/a', 'hi');
  expect((await session.info()).privileges).toBe(Privilege.ADMIN);
});

it('gives a new hub the very nodes that the old one had', async () => {
  const name = fc.constantFrom('x', 'y', 'z');
  const pathOf = (level: fc.Arbitrary<string>) =>
    fc.array(level, { minLength: 1, maxLength: 3 }).map((levels) => levels.join('/'));
  const path = fc.oneof(
    pathOf(name),
    pathOf(name).map((own) => `/localhost/a/${own}`),
  );
  const operation = fc.oneof(
    {
      weight: 5,
      arbitrary: fc.tuple(fc.constantFrom('set', 'stream'), path, fc.option(fc.string())),
    },
    fc.tuple(fc.constant('set'), path, fc.constant('too large'.repeat(5000))),
    fc.tuple(fc.constant('delete'), pathOf(fc.constantFrom('x', 'y', '~x', '(', '/#?'))),
    fc.tuple(fc.constant('rename'), path, fc.constantFrom('x', 'y', '?')),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(operation, { size: 'medium' }),
      fc.boolean(),
      async (steps, makeParents) => {
        const { session, restart } = await healing({ maxMemory: 40_000 }, { makeParents });
        for (const [call, ...values] of steps) await session[call](...values).catch(() => {});
        const before = await treeOf(session);
        const { hub } = await restart();
        expect([await treeOf(session), await news(session)]).toEqual([before, []]);
        await session.close();
        await hub.close();
      },
    ),
    { numRuns: 30 },
  );
});

it('fails what was under way, and warns if nobody listens for the loss', async () => {
  const WELCOME = bytes('{AMRQ} 00000001  80 00 0004 00000000 00100000 00000000 {/h/a}');
  const port = await plainServer((socket) => {
    socket.once('data', () => socket.once('data', () => socket.end()).write(WELCOME));
  });
  const onWarning = vi.fn();
  await using session = await openSession({ port, name: 'a', reconnect: true, onWarning });
  const batch = session.go({ sync: true });
  await failsWith(session.get('n'), 'NO_CONNECTION');
  expect(await session.receive()).toMatchObject({ id: batch, kind: 'error' });
  expect(onWarning.mock.calls).toEqual([[expect.stringContaining('Reconnecting')]]);
});

it('stays away once it is killed', async () => {
  const { session, join } = await healing({ grants: [{ clients: '/#?/boss', privileges: 1 }] });
  const boss = await join('boss');
  await boss.requestPrivileges(Privilege.KILL_CLIENTS);
  await boss.kill('/#?/a');
  expect(await session.receive()).toMatchObject({ id: -1 });
  expect(session.state).toBe('ended');
});

it('waits for its first hub only if it was started, with pauses that double and start again', async () => {
  const absent = await startHub({ port: 0 });
  await absent.close();
  const options = { port: absent.port, name: 'a', reconnect: true, maxRetryDelay: 250 };
  await failsWith(openSession(options), 'NO_SERVER');

  const timers = vi.spyOn(globalThis, 'setTimeout');
  const random = vi.spyOn(Math, 'random').mockReturnValue(1);
  onTestFinished(() => (timers.mockRestore(), random.mockRestore()));
  const pauses: unknown[] = [];
  const notePause = () => pauses.push(timers.mock.lastCall![1]);
  const session = closedAfter(
    startSession({ ...options, onRetry: notePause, onDisconnect: notePause }),
  );
  const early = session.set('n', '1');
  await vi.waitUntil(() => pauses.length >= 3, PATIENT);
  const { hub } = await testHub({ port: absent.port });
  await early;
  expect(pauses.splice(0).slice(0, 3)).toEqual([100, 200, 250]);
  await hub.close();
  await vi.waitUntil(() => pauses.length > 0, PATIENT);
  expect(pauses[0]).toBe(100);
});

it('makes missing parents, and spares those that exist', async () => {
  const session = await (await testHub()).join('a', { makeParents: true });
  await Promise.all([session.set('x', 'kept'), session.stream('/localhost/a/x/y/z', '1')]);
  expect(await treeOf(session)).toEqual(['a/x=kept', 'a/x/y=', 'a/x/y/z=1']);
  await Promise.all([session.delete('?'), session.set('x/z', '2'), session.set('no/node', null)]);
  expect(await treeOf(session)).toEqual(['a/x=', 'a/x/z=2']);
  await failsWith(session.set('/localhost/b/x/y', '1'), 'UNPRIVILEGED');
});

it('makes a parent again that the hub had no room for', async () => {
  const session = await (await testHub({ maxMemory: 2000 })).join('a', { makeParents: true });
  await session.set('big', Buffer.alloc(1000));
  await failsWith(session.set('x/y', '1'), 'NO_SERVER_MEM');
  await session.delete('big');
  await session.set('x/y', '2');
  expect(await treeOf(session)).toEqual(['a/x=', 'a/x/y=2']);
});

it.each([
  ['get', '/*/*/rate', 1],
  ['watch', 'r*', 1],
  ['delete', 'r*', 1],
  ['setAccess', '/*/*', 1],
  ['get', 'x*', 0],
  ['watch', 'x*', 0],
  ['delete', 'r[*]', 0],
  ['get', 'absent', 0],
])('on %s of %s gives %i warnings of a star', async (call, pattern, count) => {
  const onWarning = vi.fn();
  const session = await (await testHub()).join('a', { onWarning });
  await session.set('x*', '');
  for (let turn = 0; turn < 2; turn++) await session[call](pattern);
  const advice = expect.stringContaining(`as in "${pattern.replaceAll('*', '#?')}"`);
  expect(onWarning.mock.calls).toEqual(Array(count).fill([advice]));
});

it('closes a hub, a session and a watch at the end of their block', async () => {
  const [session, port] = await (async () => {
    await using hub = await startHub({ port: 0 });
    await using session = await openSession({ port: hub.port, name: 'a' });
    const watch = await session.watch('n');
    watch[Symbol.dispose]();
    expect(await watch.receive()).toBeUndefined();
    return [session, hub.port] as const;
  })();
  expect(session.state).toBe('closed');
  await failsWith(openSession({ port, name: 'a' }), 'NO_SERVER');
});
