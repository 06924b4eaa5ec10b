import { randomBytes } from 'node:crypto';
import { getEventListeners } from 'node:events';
import type { Socket } from 'node:net';
import { expect, it, onTestFinished, vi } from 'vitest';
import { connect, keepConnected } from '../src/index.js';
import { deferred, dial, frame, PATIENT, serve, serveRaw, WELCOME } from './helpers.js';

const failsWith = (promise: Promise<unknown>, code: string) =>
  expect(promise).rejects.toMatchObject({ code });

it('mixes send and wait with request, and counts them', async () => {
  const client = await dial(await serve());
  const early = client.wait();
  for (const data of ['a', 'b', 'c']) await client.send({ data });
  expect(String((await client.request({ data: 'd' })).data)).toBe('d');
  const replies = [await early, await client.wait(), await client.wait()];
  expect(replies.map(({ data }) => String(data))).toEqual(['a', 'b', 'c']);
  expect(client.remoteAddress).toBe('127.0.0.1');
  expect(client.statistics).toEqual({
    connects: 1,
    disconnects: 0,
    messagesSent: 4,
    messagesReceived: 4,
    bytesSent: 100,
    bytesReceived: 100,
  });
});

it('copies a request at once, so that one buffer serves a whole pipeline', async () => {
  const client = await dial(await serve());
  const data = Buffer.alloc(100_000);
  const replies = await Promise.all(
    Array.from({ length: 200 }, (_, index) => client.request({ data: data.fill(index) })),
  );
  expect(replies.every((reply, index) => reply.data.equals(data.fill(index)))).toBe(true);
});

it('lets both ends keep the data of large messages that come one at a time', async () => {
  const requests: Buffer[] = [];
  const client = await dial(
    await serve({ onMessage: (request) => (requests.push(request.data), request) }),
  );
  const sent = [65_536, 65_536, 65_536, 40_000, 5, 65_536, 70_000].map((size) => randomBytes(size));
  const replies: Buffer[] = [];
  for (const data of sent) replies.push((await client.request({ data })).data);
  for (const kept of [requests, replies]) {
    expect(Buffer.concat(kept).equals(Buffer.concat(sent))).toBe(true);
  }
});

it('refuses a malformed request and stays connected', async () => {
  const client = await dial(await serve());
  for (const bad of [
    { function: -1 },
    { parameter: 2 ** 32 },
    { data: [1] },
    Buffer.from('x'),
    new ArrayBuffer(1),
    [1],
    null,
    'x',
  ]) {
    await failsWith(client.request(bad as never), 'NMSG_INVDARG');
  }
  expect((await client.request({ status: -5 })).status).toBe(-5);
});

it('puts a reply in the offered area if it fits', async () => {
  const client = await dial(await serve());
  const memory = Buffer.from('.....');
  const into = memory.subarray(1, 4);
  expect(String((await client.request({ data: 'ab' }, { into })).data)).toBe('ab');
  expect(String((await client.request({ data: 'wxyz' }, { into })).data)).toBe('wxyz');
  expect(String(memory)).toBe('.ab..');
});

it('leaves the area alone once a request is given up', async () => {
  const far = deferred<Socket>();
  const client = await dial(
    await serveRaw((socket) => (socket.write(WELCOME), far.resolve(socket))),
  );
  const [into, controller] = [Buffer.from('....'), new AbortController()];
  const request = client.request({}, { into, signal: controller.signal });
  (await far.promise).write(frame(1, 'ab', 4));
  await vi.waitUntil(() => String(into) === 'ab..', PATIENT);
  controller.abort(new Error('enough'));
  await expect(request).rejects.toThrow('enough');
  (await far.promise).write('cd');
  await vi.waitUntil(() => client.pending === 0, PATIENT);
  expect(String(into)).toBe('ab..');
});

it('keeps replies matched after calls that time out', async () => {
  const gate = deferred();
  const client = await dial(await serve({ onMessage: () => gate.promise }));
  await failsWith(client.request({ parameter: 1 }, { timeout: 5 }), 'NMSG_TIMEDOUT');
  await client.send({ parameter: 2 });
  await failsWith(client.wait({ timeout: 5 }), 'NMSG_TIMEDOUT');
  gate.resolve();
  expect((await client.request({ parameter: 3 })).parameter).toBe(3);
  expect((await client.wait()).parameter).toBe(2);
});

it('lets any number of requests and clients share a signal, and leaves no listener', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const gate = deferred();
  const server = await serve({ onMessage: () => gate.promise });
  const client = await dial(server);
  const others = await Promise.all([dial(server, { signal }), dial(server, { signal })]);
  const requests = Array.from({ length: 20 }, () => client.request({}, { signal }));
  const listeners = getEventListeners(signal, 'abort').length;
  controller.abort('enough');
  gate.resolve();
  expect(listeners).toBe(1);
  expect(await Promise.allSettled(requests)).toMatchObject(Array(20).fill({ reason: 'enough' }));
  expect(others.map(({ isOpen }) => isOpen)).toEqual([false, false]);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

it('refuses to send while uncollected replies pile up', async () => {
  const data = Buffer.alloc(2 ** 25);
  const client = await dial(
    await serve({ onMessage: (request) => (request.function ? {} : { data }) }),
  );
  await Promise.all([client.send({}), client.send({}), client.request({ function: 1 })]);
  await failsWith(client.send({}), 'NMSG_NOBUFSPC');
  await client.wait();
  await client.send({ function: 1 });
});

it('closes after its replies have come, or at once by force', async () => {
  const gate = deferred();
  const server = await serve({ onMessage: () => gate.promise });
  const [gentle, forced] = [await dial(server), await dial(server)];
  const answered = gentle.request({ parameter: 4 });
  const closed = gentle.close();
  await Promise.all([failsWith(forced.request({}), 'NMSG_DISCONN'), forced.close({ force: true })]);
  await failsWith(gentle.request({}), 'NMSG_INVHNDL');
  gate.resolve();
  await closed;
  expect((await answered).parameter).toBe(4);
  expect(gentle.isOpen).toBe(false);
});

it.each([
  ['never answers', undefined, 'NMSG_TIMEDOUT'],
  ['stalls in mid-reply', frame(1, 'a', 2), 'NMSG_TIMEDOUT'],
  ['sends too much', frame(1, '', 1001), 'NMSG_MSGLONG'],
  ['sends something else', 'HTTP/1.1 400', 'NMSG_PROTOERR'],
  ['welcomes twice', WELCOME, 'NMSG_PROTOERR'],
])('cuts a server that %s', async (_, answer, code) => {
  const server = await serveRaw((socket) => {
    socket.write(WELCOME);
    if (answer) socket.once('data', () => socket.write(answer));
  });
  const replyTimeout = code === 'NMSG_TIMEDOUT' ? 20 : Infinity;
  const client = await dial(server, { replyTimeout, maxReplyData: 1000 });
  await client.send({});
  await failsWith(client.wait(), code);
  await failsWith(client.wait(), 'NMSG_NOTCONN');
  await failsWith(client.connected(), 'NMSG_NOTCONN');
});

it('gives up on a server that never greets, by timeout or by signal', async () => {
  const { port } = await serveRaw(() => {});
  await failsWith(connect({ port, connectTimeout: 20 }), 'NMSG_TIMEDOUT');
  await expect(connect({ port, signal: AbortSignal.timeout(5) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
});

it('heals across a restart of the server, and says why it waits', async () => {
  const first = await serve({ onMessage: () => void first.close({ force: true }) });
  const { port } = first;
  const log: string[] = [];
  const refused = deferred();
  const client = keepConnected({
    port,
    retryDelay: 2,
    maxRetryDelay: 10,
    onConnect: () => void log.push('up'),
    onDisconnect: (_, error) => void log.push(error?.code ?? 'closed'),
    onRetry: (_, { code }) => void (code === 'NMSG_CONNREF' && refused.resolve()),
  });
  onTestFinished(() => client.close({ force: true }));
  await failsWith(client.request({}), 'NMSG_NOTCONN');
  await client.connected();
  await failsWith(client.request({}), 'NMSG_DISCONN');
  await refused.promise;
  await expect(client.connected({ timeout: 5 })).rejects.toThrow(/after 5 ms.*was refused/);

  await serve({ port });
  await client.connected();
  expect((await client.request({ parameter: 8 })).parameter).toBe(8);
  await client.close();
  expect(log).toEqual(['up', 'NMSG_DISCONN', 'up', 'closed']);
  expect(client.statistics).toMatchObject({ connects: 2, disconnects: 2 });
});

it('connects again when onConnect throws', async () => {
  const onConnect = vi.fn().mockRejectedValueOnce(new Error('not yet'));
  const client = keepConnected({ port: (await serve()).port, retryDelay: 1, onConnect });
  await vi.waitUntil(() => onConnect.mock.calls.length === 2, PATIENT);
  expect(client.statistics).toMatchObject({ connects: 2, disconnects: 1 });
  await client.close();
});

it('puts the reply that wait collects in the offered area, if it fits', async () => {
  const client = await dial(await serve());
  const memory = Buffer.from('.....');
  const into = memory.subarray(1, 4);
  for (const data of ['abc', 'wxyz']) await client.send({ data });
  const [fitting, larger] = [await client.wait({ into }), await client.wait({ into })];
  expect([String(memory), String(larger.data)]).toEqual(['.abc.', 'wxyz']);
  memory.write('B', 2);
  expect(String(fitting.data)).toBe('aBc');
});

it('holds calls that have a timeout until it is connected, copied and in order', async () => {
  const absent = await serve();
  await absent.close();
  const refused = deferred();
  const { port } = absent;
  await using client = keepConnected({ port, maxRetryDelay: 5, onRetry: () => refused.resolve() });
  await refused.promise;
  await expect(client.request({ data: 'late' }, { timeout: 5 })).rejects.toThrow(/5 ms.*refused/);
  const [data, patient] = [Buffer.from('a'), { timeout: 60_000 }];
  const calls = [client.send({ data }, patient), client.request({ data: data.fill('b') }, patient)];
  data.fill('c');
  const asked: string[] = [];
  await serve({ port, onMessage: (request) => void asked.push(String(request.data)) });
  await Promise.all(calls);
  expect(asked).toEqual(['a', 'b']);
});

it('fails a call that waits for the connection when it is closed', async () => {
  const client = keepConnected({ port: (await serveRaw(() => {})).port });
  await Promise.all([
    failsWith(client.request({}, { timeout: Infinity }), 'NMSG_DISCONN'),
    client.close(),
  ]);
});

it('doubles its pause up to the limit, and starts again after a success', async () => {
  const timers = vi.spyOn(globalThis, 'setTimeout');
  const random = vi.spyOn(Math, 'random').mockReturnValue(1);
  onTestFinished(() => (timers.mockRestore(), random.mockRestore()));
  const sixth = deferred();
  let attempts = 0;
  const { port } = await serveRaw((socket) => {
    if (++attempts === 6) return sixth.resolve();
    if (attempts === 4) socket.write(WELCOME);
    socket.end();
  });
  const never = { connectTimeout: Infinity, replyTimeout: Infinity };
  await using client = keepConnected({ port, retryDelay: 3, maxRetryDelay: 10, ...never });
  await sixth.promise;
  expect(timers.mock.calls.map(([, pause]) => pause)).toEqual([3, 6, 10, 3, 6]);
  expect(client.statistics.connects).toBe(1);
});

it('closes a client and a server at the end of their block', async () => {
  const ends = await (async () => {
    await using server = await serve();
    await using client = await dial(server);
    return [server, client];
  })();
  expect(ends.map(({ isOpen }) => isOpen)).toEqual([false, false]);
});
