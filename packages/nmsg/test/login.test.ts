import { once } from 'node:events';
import { expect, it, onTestFinished, vi } from 'vitest';
import { keepConnected } from '../src/index.js';
import { deferred, dial, dialRaw, frame, hex, PATIENT, serve } from './helpers.js';

// Frozen: a client with a secret expects these very bytes.
const NOTICE = Buffer.concat([
  hex('6e4d7347 0001 0003 00000000 00000000 0000000e 00000024'),
  Buffer.from('the server needs a secret to log in.'),
]);

it('carries a pipeline between ends that share a secret, and closes cleanly', async () => {
  const onError = vi.fn();
  const server = await serve({ secret: 'sesame', onError });
  const client = await dial(server, { secret: Buffer.from('sesame') });
  const sent = Array.from({ length: 100 }, (_, index) => Buffer.alloc(index * 1000, index));
  const replies = await Promise.all(sent.map((data) => client.request({ data })));
  expect(replies.every(({ data }, index) => data.equals(sent[index]))).toBe(true);
  await client.close();
  await server.close();
  expect([server.statistics.disconnects, onError.mock.calls]).toEqual([1, []]);
});

it.each([
  ['sesame', 'barley'],
  ['sesame', undefined],
  [undefined, 'sesame'],
])('tells both ends when the server has secret %s and the client %s', async (own, secret) => {
  const fault = deferred<unknown>();
  const server = await serve({ secret: own, onError: fault.resolve });
  const refusal = { code: 'NMSG_NOACCESS', message: expect.stringContaining('secret') };
  await expect(dial(server, { secret })).rejects.toMatchObject(refusal);
  expect(await fault.promise).toMatchObject(refusal);
});

it('gives a request in the clear the notice, and no answer', async () => {
  const { socket, received } = await dialRaw(await serve({ secret: 'sesame' }));
  socket.write(frame(0, 'hi'));
  expect(await received).toEqual(NOTICE);
});

it('names an absent server, and heals, with a secret too', async () => {
  const first = await serve({ secret: 'sesame' });
  await first.close();
  await expect(dial(first, { secret: 'sesame' })).rejects.toMatchObject({ code: 'NMSG_CONNREF' });
  await using client = keepConnected({ port: first.port, secret: 'sesame', retryDelay: 1 });
  await serve({ port: first.port, secret: 'sesame' });
  expect((await client.request({ parameter: 3 }, { timeout: 60_000 })).parameter).toBe(3);
});

it('does not wait for a client that is logging in, to close', async () => {
  const onError = vi.fn();
  const server = await serve({ secret: 'sesame', onError });
  await once((await dialRaw(server)).socket, 'data');
  await server.close();
  expect(onError).not.toHaveBeenCalled();
});

it('refuses an empty secret, and one beside certificates', async () => {
  for (const options of [{ secret: '' }, { secret: 'sesame', tls: {} }]) {
    await expect(serve(options)).rejects.toMatchObject({ code: 'NMSG_INVDARG' });
    await expect(dial({ port: 1 }, options)).rejects.toMatchObject({ code: 'NMSG_INVDARG' });
  }
});

it('counts a client against its limit only once it has asked something', async () => {
  const server = await serve({ maxConnections: 1, greetingTimeout: 60_000 });
  const [first, second] = [await dial(server), await dial(server)];
  await second.request({});
  await expect(first.request({})).rejects.toThrow(/limit of 1 connections/);
  await expect(dial(server)).rejects.toMatchObject({ code: 'NMSG_TRYAGAIN' });
  expect(server.statistics.messagesReceived).toBe(1);
});

it('drops a client that has not begun a request in time, and no other', async () => {
  const faults: string[] = [];
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const server = await serve({ greetingTimeout: 700, onError: ({ code }) => faults.push(code) });
  const [mumbling, slow] = [await dialRaw(server), await dialRaw(server)];
  mumbling.socket.write(frame(0).subarray(0, 23));
  slow.socket.write(frame(0, 'a', 2));
  const prompt = await dial(server);
  for (let turn = 0; turn < 3; turn++) await prompt.request({});
  vi.advanceTimersByTime(700).useRealTimers();
  expect(String(await mumbling.received)).toMatch(/after 0.7 s of silence/);
  slow.socket.write('b');
  await vi.waitUntil(() => server.statistics.messagesSent === 4, PATIENT);
  expect([faults, prompt.isConnected]).toEqual([['NMSG_TIMEDOUT'], true]);
});

it('gives the place of a client that has fallen silent to a new one, but not of a busy one', async () => {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  onTestFinished(() => clock.mockRestore());
  const gate = deferred();
  const server = await serve({
    maxConnections: 2,
    greetingTimeout: 60_000,
    onMessage: ({ parameter }) => (parameter ? gate.promise : undefined),
  });
  const [busy, silent] = [await dial(server), await dial(server)];
  const answered = busy.request({ parameter: 1 });
  await vi.waitUntil(() => server.statistics.messagesReceived === 1, PATIENT);
  await silent.request({});
  clock.mockReturnValue(60_001);
  await (await dial(server)).request({});
  await expect(silent.wait()).rejects.toThrow(/to make room/);
  await expect(dial(server)).rejects.toMatchObject({ code: 'NMSG_TRYAGAIN' });
  gate.resolve();
  await answered;
});
