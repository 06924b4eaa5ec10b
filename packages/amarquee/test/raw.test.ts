import { once } from 'node:events';
import { createServer } from 'node:http';
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import {
  type FramingHook,
  openSocketServerSession,
  openSocketSession,
  startSocketSession,
  Status,
} from '../src/index.js';
import { Framer } from '../src/raw/framer.js';
import { closedAfter, collect, failsWith, plainClient, plainServer } from './helpers.js';

const line: FramingHook = (bytes, context) => {
  const length = bytes.indexOf('\n') + 1;
  if (length > 0) context.id = ++context.userData;
  return length;
};
const allLines: FramingHook = (bytes) => bytes.lastIndexOf('\n') + 1;

async function receive(text: string, options = {}) {
  const port = await plainServer((socket) => socket.end(text));
  return collect(closedAfter(await openSocketSession({ port, ...options })));
}

it('fetches a page from a web server, in pieces under the cap', async () => {
  const page = `<h1>${'γ'.repeat(50_000)}</h1>`;
  const server = createServer((_, response) => response.end(page));
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as { port: number };

  const session = closedAfter(await openSocketSession({ port, maxBufferSize: 9000 }));
  session.maxBufferSize = 1000;
  expect([session.queueRaw('GET / HTTP/1.0\r\n'), session.queueRaw('\r\n'), session.go()]).toEqual([
    1, 2, 3,
  ]);
  const messages = await collect(session);
  expect(messages.pop()).toMatchObject({ id: -1, status: Status.NO_CONNECTION });
  expect(new Set(messages.map(({ id, path }) => `${id} ${path}`))).toEqual(
    new Set([`0 localhost:${session.localPort}`]),
  );
  expect(Math.max(...messages.map(({ dataLength }) => dataLength))).toBe(1000);
  const response = String(Buffer.concat(messages.map(({ data }) => data!)));
  expect(response).toMatch(/^HTTP\/1.1 200 OK/);
  expect(response.split('\r\n\r\n')[1]).toBe(page);
});

it('serves one plain client, and leaves the port for the next session', async () => {
  let port = 0;
  for (const word of ['first', 'second']) {
    const session = closedAfter(await openSocketServerSession({ port, hook: line }));
    port = session.localPort;
    const id = session.queueRaw('too early');
    session.go();
    expect(await session.receive()).toMatchObject({ id, status: Status.NO_CONNECTION });

    const { socket, received } = await plainClient(port);
    socket.write(`${word}\n`);
    expect(await session.receive()).toMatchObject({ id: 0, path: 'localhost', text: '127.0.0.1' });
    await failsWith(openSocketSession({ port }), 'NO_SERVER');
    const request = await session.receive();
    expect(request).toMatchObject({ id: 1, path: `localhost:${port}` });
    await session.send(request!.text!.toUpperCase());
    socket.end();
    expect(String(await received)).toBe(`${word.toUpperCase()}\n`);
    expect(await collect(session)).toMatchObject([{ id: -1 }]);
    await failsWith(session.send('too late'), 'NO_CONNECTION');
  }
});

it('tells one hook which of its sessions the input is for', async () => {
  const port = await plainServer((socket) => socket.end('a'));
  const asked = new Set();
  const hook: FramingHook = (bytes, { session }) => (asked.add(session), bytes.length);
  const listening = closedAfter(await openSocketServerSession({ hook }));
  (await plainClient(listening.localPort)).socket.end('b');
  const sessions = [listening, closedAfter(startSocketSession({ port, hook }))];
  await Promise.all(sessions.map(collect));
  expect(sessions.map((session) => asked.has(session))).toEqual([true, true]);
});

it('frees the port of a dormant session that is closed', async () => {
  const first = await openSocketServerSession();
  await failsWith(openSocketServerSession({ port: first.localPort }), 'NO_TCPSERVER');
  expect(await first.close()).toBe(0);
  expect(closedAfter(await openSocketServerSession({ port: first.localPort })).state).toBe(
    'dormant',
  );
});

it('sends while still connecting, and can notify but not sync', async () => {
  const session = closedAfter(
    startSocketSession({ port: await plainServer((socket) => socket.pipe(socket)), hook: line }),
  );
  session.queueRaw('echo\n');
  const id = session.go({ notify: true, sync: true });
  const messages = [
    await session.receive(),
    await session.receive(),
    await session.receive(),
    await session.receive(),
  ];
  expect(messages).toMatchObject([
    { id, status: -6 },
    { kind: 'arrival' },
    { id, status: -9 },
    { text: 'echo\n' },
  ]);
});

it('passes user data and ids, grows its buffer, and delivers leftovers unless told not to', async () => {
  const options = { hook: line, userData: 40, maxBufferSize: 2 };
  const frames = [
    { id: 41, text: 'a\n' },
    { id: 42, text: 'much longer\n' },
  ];
  const leftover = { id: 0, kind: 'leftover', text: 'rest' };
  const input = 'a\nmuch longer\nrest';
  expect(await receive(input, options)).toMatchObject([...frames, leftover, { id: -1 }]);
  expect(await receive(input, { ...options, deliverLeftover: false })).toMatchObject([
    ...frames,
    { id: -1 },
  ]);
});

it.each([
  ['throws', { hook: () => JSON.parse('{') }, Status.UNKNOWN],
  ['claims too much', { hook: () => 99 }, Status.UNKNOWN],
  ['sets a negative id', { hook: (_, context) => ((context.id = -1), 1) }, Status.UNKNOWN],
  ['never finds a frame', { hook: line, maxBufferSize: 1, maxFrameSize: 3 }, Status.NO_CLIENT_MEM],
])('fails, losing no input, when the hook %s', async (_, options, status) => {
  expect(await receive('input', options)).toMatchObject([
    { text: 'input' },
    { status },
    { status: -4 },
  ]);
});

function frame(pieces: string[], hook: FramingHook, maxBufferSize: number) {
  const framer = new Framer({ hook, maxBufferSize });
  const messages = pieces.flatMap((piece) => [...framer.cut(Buffer.from(piece))]);
  return {
    messages: messages.map(({ id, data }) => [id, String(data)] as const),
    rest: String(framer.rest),
  };
}

it('gives the same objects wherever the stream is cut, in both styles of hook', () => {
  const pieces = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', 'c', '\n') }), {
    maxLength: 30,
  });
  fc.assert(
    fc.property(pieces, fc.integer({ min: 1, max: 20 }), (cut, cap) => {
      const lines = cut.join('').split('\n');
      const rest = lines.pop();
      const expected = lines.map((text, index) => [index + 1, `${text}\n`]);
      expect(frame(cut, line, cap)).toEqual({ messages: expected, rest });

      const grouped = frame(cut, allLines, cap);
      expect(grouped.messages.every(([id, text]) => id === 0 && text.endsWith('\n'))).toBe(true);
      expect(grouped.messages.flatMap(([, text]) => text.split('\n').slice(0, -1))).toEqual(lines);
      expect(grouped.rest).toBe(rest);
    }),
    { numRuns: 500 },
  );
});
