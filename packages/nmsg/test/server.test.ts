import { randomBytes } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { listen, type NmsgError } from '../src/index.js';
import { deferred, dial, dialRaw, frame, PATIENT, serve, WELCOME } from './helpers.js';

it('keeps state for each connection, from connect to disconnect', async () => {
  const gone = deferred<unknown>();
  const server = await serve({
    state: () => ({ total: 0 }),
    onConnect: async ({ state }) => void (state.total = 100),
    onMessage: ({ parameter }, { state }) => ({ parameter: (state.total += parameter) }),
    onDisconnect: ({ state, remoteAddress }, error) => gone.resolve([state, remoteAddress, error]),
  });
  const [first, second] = [await dial(server), await dial(server)];
  await first.request({ parameter: 1, data: 'abc' });
  expect((await second.request({ parameter: 5 })).parameter).toBe(105);
  await first.close();
  expect(await gone.promise).toEqual([{ total: 101 }, '127.0.0.1', undefined]);
  expect(server.host).toBe('127.0.0.1');
  expect(server.connections).toHaveLength(1);
  expect(server.statistics).toEqual({
    connects: 2,
    disconnects: 1,
    messagesSent: 2,
    messagesReceived: 2,
    bytesSent: 48,
    bytesReceived: 51,
  });
});

it('rejects a client, with or without a reason, and does not call onDisconnect', async () => {
  const onDisconnect = vi.fn();
  const silent = await serve({ onConnect: () => false, onDisconnect });
  const frank = await serve({
    onConnect: (client) => client.close('not\x1b[2J today.'),
    onDisconnect,
  });
  await expect(dial(silent)).rejects.toMatchObject({ code: 'NMSG_CONNREF' });
  await expect(dial(frank)).rejects.toThrow('not\ufffd[2J today.');
  await Promise.all([silent.close(), frank.close()]);
  expect(onDisconnect).not.toHaveBeenCalled();
});

it('turns clients away at its limit, until one leaves', async () => {
  const server = await serve({ maxConnections: 1 });
  const first = await dial(server);
  await expect(dial(server)).rejects.toMatchObject({ code: 'NMSG_TRYAGAIN' });
  await first.close();
  await vi.waitUntil(() => server.statistics.disconnects === 1, PATIENT);
  expect((await dial(server)).isConnected).toBe(true);
});

it('sends replies larger than the request limit', async () => {
  const data = randomBytes(5_000_000);
  const client = await dial(await serve({ maxData: 4, onMessage: () => ({ data }) }));
  await expect(client.request({ data: '12345' })).rejects.toMatchObject({ code: 'NMSG_MSGLONG' });
  expect((await client.request({ data: '1234' })).data.equals(data)).toBe(true);
});

it('says when the port is taken or a setting is wrong', async () => {
  const { port } = await serve();
  await expect(serve({ port })).rejects.toMatchObject({ code: 'NMSG_ADDRUSED', number: 41 });
  await expect(serve({ maxData: -1 })).rejects.toThrow('maxData must be a whole number');
});

it('answers in order, within its concurrency, whenever the handlers finish', async () => {
  const requests = fc.array(
    fc.record({ turns: fc.nat(3), size: fc.constantFrom(0, 9, 9000, 70_000) }),
    { maxLength: 30, size: 'max' },
  );
  await fc.assert(
    fc.asyncProperty(
      requests,
      fc.integer({ min: 1, max: 5 }),
      fc.boolean(),
      async (plan, concurrency, reuseData) => {
        const started: number[] = [];
        let running = 0;
        let most = 0;
        const later = async (request) => {
          most = Math.max(most, ++running);
          for (let turn = 0; turn < request.parameter; turn++) await nextTurn();
          running--;
          return request;
        };
        const server = await serve({
          concurrency,
          reuseData,
          onMessage: (request) => (
            started.push(request.function),
            request.parameter ? later(request) : request
          ),
        });
        const client = await dial(server);
        const sent = plan.map(({ size }, index) => Buffer.alloc(size, index + 1));
        const replies = await Promise.all(
          plan.map(({ turns }, index) =>
            client.request({ function: index, parameter: turns, data: sent[index] }),
          ),
        );
        await server.close();
        expect(started).toEqual([...plan.keys()]);
        expect(most).toBeLessThanOrEqual(concurrency);
        expect(replies.every(({ data }, index) => data.equals(sent[index]))).toBe(true);
      },
    ),
    { numRuns: 40 },
  );
});

it('stops reading while a handler is busy, which holds the sender back', async () => {
  const gate = deferred();
  const server = await serve({ onMessage: () => gate.promise });
  const client = await dial(server);
  const data = Buffer.alloc(2 ** 20);
  const replies = Array.from({ length: 64 }, () => client.request({ data }));
  await expect(client.drained({ timeout: 200 })).rejects.toMatchObject({ code: 'NMSG_TIMEDOUT' });
  expect(server.statistics.messagesReceived).toBeLessThan(4);
  gate.resolve();
  await client.drained();
  expect(await Promise.all(replies)).toHaveLength(64);
});

it('finishes a running handler before it closes, and starts no other', async () => {
  const [entered, gate] = [deferred(), deferred()];
  const log: string[] = [];
  const server = await listen({
    port: 0,
    onMessage: async () => (entered.resolve(), await gate.promise, void log.push('handled')),
    onDisconnect: async () => (await nextTurn(), void log.push('disconnected')),
  });
  const client = await dial(server);
  const outcomes = Promise.allSettled([client.request({}), client.request({})]);
  await entered.promise;
  const closed = server.close();
  gate.resolve();
  await closed;
  expect(log).toEqual(['handled', 'disconnected']);
  expect(server.isOpen).toBe(false);
  expect(await outcomes).toMatchObject([
    { status: 'fulfilled' },
    { reason: { code: 'NMSG_DISCONN', message: expect.stringContaining('server is stopping') } },
  ]);
});

it('drops a client that stays idle', async () => {
  const { received } = await dialRaw(await serve({ idleTimeout: 20 }));
  expect((await received).toString()).toContain('nothing was asked for 20 ms');
});

describe('a fault costs one connection', () => {
  async function bystander(options = {}) {
    const fault = deferred<NmsgError>();
    const server = await serve({ onError: fault.resolve, ...options });
    const other = await dial(server);
    const expectFault = async (code: string, words: string) => {
      expect(await fault.promise).toMatchObject({ code, message: expect.stringContaining(words) });
      expect((await other.request({ parameter: 9 })).parameter).toBe(9);
    };
    return { server, expectFault };
  }

  it.each([
    ['a wrong magic word', Buffer.from('GET / HTTP/1.1\r\n'), 'NMSG_PROTOERR', 'magic word'],
    ['an oversized length', frame(0, '', 0xffffffff), 'NMSG_MSGLONG', '4294967295 bytes'],
    ['a reply', frame(1), 'NMSG_PROTOERR', 'expected a request'],
    ['a stall in mid-message', frame(0, 'ab', 9), 'NMSG_TIMEDOUT', 'stalled'],
  ])('%s, after the good request is answered', async (_, bad, code, words) => {
    const { server, expectFault } = await bystander({ stallTimeout: 100 });
    const { socket, received } = await dialRaw(server);
    socket.write(Buffer.concat([frame(0, 'good'), bad]));
    expect((await received).subarray(0, 52)).toEqual(Buffer.concat([WELCOME, frame(1, 'good')]));
    expect((await received).toString()).toContain(words);
    await expectFault(code, words);
  });

  it('a cut in mid-message', async () => {
    const { server, expectFault } = await bystander();
    (await dialRaw(server)).socket.end(frame(0, 'ab', 9));
    await expectFault('NMSG_DISCONN', 'mid-message');
  });

  it('a client that never reads, without piling up its replies', async () => {
    const data = Buffer.alloc(2 ** 20);
    const { server, expectFault } = await bystander({
      stallTimeout: 100,
      onMessage: ({ parameter }) => (parameter ? {} : { data }),
    });
    const { socket } = await dialRaw(server);
    socket.pause().write(Buffer.concat(Array(1000).fill(frame(0))));
    await expectFault('NMSG_TIMEDOUT', 'no reply was read');
    expect(server.statistics.messagesSent).toBeLessThan(100);
  });

  const fail = () => {
    throw new Error('secret');
  };
  it.each([
    ['a handler that throws', fail, 'secret'],
    ['a handler that rejects', async () => fail(), 'secret'],
    ['a reply out of range', () => ({ status: 0.5 }), 'status must be'],
  ])('%s', async (_, handler, words) => {
    const { server, expectFault } = await bystander({
      concurrency: 3,
      onMessage: (request) => (request.function === 1 ? handler() : nextTurn(request)),
    });
    const client = await dial(server);
    const lost = {
      reason: { code: 'NMSG_DISCONN', message: expect.stringMatching(/handler failed\.$/) },
    };
    expect(
      await Promise.allSettled([0, 1, 2].map((index) => client.request({ function: index }))),
    ).toMatchObject([{ value: { function: 0 } }, lost, lost]);
    await expectFault('NMSG_UNKNERR', words);
  });

  it.each(['onConnect', 'onDisconnect'])('an %s that throws', async (name) => {
    let calls = name === 'onConnect' ? -1 : 0;
    const { server, expectFault } = await bystander({
      [name]: () => (calls++ === 0 ? fail() : undefined),
    });
    (await dialRaw(server)).socket.end();
    await expectFault('NMSG_UNKNERR', `${name} failed: secret`);
  });
});
