import { once } from 'node:events';
import { expect, it, vi } from 'vitest';
import { type HubEvent, openHostSession, openSession } from '../src/index.js';
import { bytes, closedAfter, failsWith, PATIENT, plainClient, spell, testHub } from './helpers.js';

// Frozen: a client with a secret expects these very bytes.
const NOTICE = bytes(
  '{AMRQ} 00000001  81 01 0000 ffffffff ffffffe7 00000028 00000000 {The server needs a secret to log in.}',
);

async function loggedHub(options = {}) {
  const events: HubEvent[] = [];
  return { events, ...(await testHub({ ...options, onEvent: (event) => events.push(event) })) };
}

it('shares values between clients that have the secret', async () => {
  const { join } = await testHub({ secret: 'sesame' });
  const [writer, reader] = [
    await join('a', { secret: 'sesame' }),
    await join('b', { secret: 'sesame' }),
  ];
  const watch = await reader.watch('/#?/a/n');
  const values = Array.from({ length: 200 }, (_, index) => String(index).repeat(5000));
  await Promise.all(values.map((value) => writer.stream('n', value)));
  for (const value of values) expect(spell((await watch.receive())!)).toBe(`a/n=${value}`);
  expect(await writer.close()).toBe(0);
});

it.each([
  ['sesame', 'barley', /different secret/, /different secret/],
  ['sesame', undefined, /gave no secret/, /needs a secret/],
  [undefined, 'sesame', /this server has none/, /asks for no secret/],
])('with secret %s refuses %s, and both say why', async (own, secret, logged, told) => {
  const { join, events } = await loggedHub({ secret: own });
  await expect(join('a', { secret })).rejects.toMatchObject({
    code: 'QERROR_ACCESS_DENIED',
    message: expect.stringMatching(told),
  });
  await vi.waitUntil(() => events.length > 0, PATIENT);
  expect(events).toEqual([
    { type: 'refused', client: '127.0.0.1', detail: expect.stringMatching(logged) },
  ]);
});

it('gives a hello in the clear the notice, and nothing else', async () => {
  const { hub } = await testHub({ secret: 'sesame' });
  const { socket, received } = await plainClient(hub.port);
  socket.write(bytes('{AMRQ} 00000001  01 00 0001 00000000 00000000 00000000 {a}'));
  expect(await received).toEqual(NOTICE);
  await hub.close();
  await failsWith(openSession({ port: hub.port, name: 'a', secret: 'sesame' }), 'NO_SERVER');
});

it.each([undefined, 'sesame'])('lets no silent client keep another out (%s)', async (secret) => {
  const { hub, join, events } = await loggedHub({ secret, maxConnections: 1 });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const silent = await plainClient(hub.port);
  await once(silent.socket, 'data');
  const session = await join('a', { secret });
  vi.advanceTimersByTime(5000).useRealTimers();
  await silent.received;
  await session.ping();
  expect(events[1]).toMatchObject({ type: 'refused', detail: 'Dropped after 5 s of silence.' });
});

it('lets no silent clients keep the peer of a host session out', async () => {
  const host = closedAfter(await openHostSession());
  for (let count = 0; count < 20; count++) await plainClient(host.localPort);
  closedAfter(await openSession({ port: host.localPort, name: 'a' }));
  expect(await host.receive()).toMatchObject({ kind: 'arrival', path: '/localhost/a' });
});
