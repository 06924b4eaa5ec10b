import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { type HubEvent, MarqueeError, openSession, Status, statusName } from '../src/index.js';
import { Decoder } from '../src/wire/decoder.js';
import { encode, type Frame, PREFACE } from '../src/wire/frame.js';
import {
  bytes,
  closedAfter,
  failsWith,
  PATIENT,
  plainClient,
  plainServer,
  testHub,
} from './helpers.js';

// Version 1, frozen: later releases must go on speaking these bytes.
const HELLO = bytes('{AMRQ} 00000001  01 00 0003 00000000 00000000 00000000 {acd}');
const ASKED = bytes(`
  03 01 0004 00000001 00000000 00000003 {rate} {412}
  05 00 0002 00000002 00000002 00000000 {#?}
  02 00 0000 00000002 00000000 00000000`);
const WELCOME = bytes('{AMRQ} 00000001  80 00 000e 00000000 00100000 00000000 {/localhost/acd}');
const ANSWERED = bytes(`
  84 01 0013 00000002 00000003 00000002 {/localhost/acd/rate} {41}
  82 00 0000 00000002 00000000 00000000`);

it('has a hub that answers in the specified bytes', async () => {
  const { socket, received } = await plainClient((await testHub()).hub.port);
  socket.end(Buffer.concat([HELLO, ASKED]));
  expect(await received).toEqual(Buffer.concat([WELCOME, ANSWERED]));
});

it('has a client that asks in the specified bytes', async () => {
  let heard = Buffer.alloc(0);
  const port = await plainServer((socket) => {
    socket.write(WELCOME);
    socket.on('data', (chunk) => {
      heard = Buffer.concat([heard, chunk]);
      if (heard.length >= HELLO.length + ASKED.length) socket.write(ANSWERED);
    });
  });
  const session = closedAfter(await openSession({ port, name: 'acd' }));
  session.queue.set('rate', '412');
  expect(await session.get('#?', { maxBytes: 2 })).toMatchObject([
    { path: '/localhost/acd/rate', text: '41', actualLength: 3 },
  ]);
  expect(heard).toEqual(Buffer.concat([HELLO, ASKED]));
});

it('numbers the statuses as published', () => {
  expect(Object.values(Status)).toEqual([
    0, -1, -2, -3, -4, -5, -6, -7, -8, -9, -20, -21, -22, -23, -24, -25, -26, -27,
  ]);
  expect([-5, -24, 99].map(statusName)).toEqual([
    'QERROR_UNPRIVILEGED',
    'QERROR_NO_INETD',
    'QERROR_UNKNOWN',
  ]);
});

const frames = fc.array(
  fc.record(
    {
      kind: fc.nat(255),
      id: fc.integer(),
      value: fc.integer(),
      path: fc.oneof(
        fc.constantFrom('', 'aaaaaa', 'baaaaa', 'aabaaa', 'aaaaab'),
        fc.string({ unit: 'grapheme' }),
      ),
      data: fc.option(fc.uint8Array({ maxLength: 40 }).map((data) => Buffer.from(data))),
    },
    { noNullPrototype: true },
  ),
);
const streamOf = (all: Frame[]) =>
  Buffer.concat([PREFACE, ...all.map((frame) => encode(frame.kind, frame))]);

function decode(stream: Buffer, sizes: number[], maxData = 100) {
  const decoder = new Decoder(maxData);
  const found: (Frame | string)[] = [];
  try {
    for (let at = 0, turn = 0; at < stream.length; turn++) {
      decoder.push(stream.subarray(at, (at += sizes[turn % sizes.length])));
      for (let frame; (frame = decoder.next());) found.push(frame);
    }
  } catch (error) {
    expect(error).toBeInstanceOf(MarqueeError);
    found.push(String(error));
  }
  return found;
}
const sizes = fc.array(fc.integer({ min: 1, max: 70 }), { minLength: 1 });

it('decodes the same frames wherever the stream is cut', () => {
  fc.assert(
    fc.property(
      frames,
      sizes,
      (all, cuts) => void expect(decode(streamOf(all), cuts)).toEqual(all),
    ),
  );
});

it('reads a damaged stream alike wherever it is cut', () => {
  fc.assert(
    fc.property(frames, sizes, fc.nat(), fc.nat(255), (all, cuts, at, byte) => {
      const stream = streamOf(all);
      stream[at % stream.length] = byte;
      expect(decode(stream, cuts)).toEqual(decode(stream, [Infinity]));
    }),
    { numRuns: 300 },
  );
});

it.each([
  ['another protocol', bytes('{GET / HTTP/1.1}'), 'starts with "GET "'],
  ['another version', bytes('{AMRQ} 00000002'), 'version 2'],
  ['no hello', Buffer.concat([PREFACE, ASKED]), 'must be a hello'],
  ['a bad name', bytes('{AMRQ} 00000001 01 00 0003 00000000 00000000 00000000 {a/b}'), 'Bad name'],
  [
    'too much data',
    Buffer.concat([HELLO, bytes('03 01 0000 00000001 00000000 ffffffff')]),
    'offset 27 has 4294967295 bytes',
  ],
  [
    'too long a path',
    Buffer.concat([HELLO, bytes('03 00 ffff 00000001 00000000 00000000')]),
    'path of 65535',
  ],
])('drops a client for %s, says why, and serves the rest', async (_, stream, words) => {
  const events: HubEvent[] = [];
  const { hub, join } = await testHub({ onEvent: (event) => events.push(event) });
  const other = await join('other');
  const { socket, received } = await plainClient(hub.port);
  socket.write(stream);
  expect(String(await received)).toContain(words);
  expect(events.at(-1)?.detail).toContain(words);
  expect(await other.get('/#?/#?')).toHaveLength(1);
});

it('survives any run of well-framed operations, and keeps nothing of their sender', async () => {
  const { hub, join } = await testHub();
  const other = await join('other');
  await other.set('mine', 'safe');
  const text = fc.constantFrom(
    '',
    'a',
    'a/b',
    '#?',
    '(',
    '/#?/#?',
    '/#?/#?/#?',
    '/localhost/other/mine',
    '/localhost',
  );
  const operation = fc.record({
    kind: fc.nat(25),
    id: fc.nat(2),
    value: fc.integer({ min: -2, max: 15 }),
    path: text,
    data: fc.option(text.map((data) => Buffer.from(data))),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(operation, { maxLength: 80, size: 'max' }), async (operations) => {
      const { socket, received } = await plainClient(hub.port);
      socket.end(Buffer.concat([HELLO, ...operations.map((frame) => encode(frame.kind, frame))]));
      const reports = decode(await received, [Infinity], 10_000) as Frame[];
      expect(reports[0].path).toBe('/localhost/acd');
      // Kind 129 is a farewell, and UNKNOWN would be a fault in the hub.
      expect(reports.filter(({ kind, value }) => kind === 129 || value === Status.UNKNOWN)).toEqual(
        [],
      );
    }),
    { numRuns: 50 },
  );
  await vi.waitUntil(() => hub.clients.length === 1, PATIENT);
  expect(await other.get('/#?/#?/#?')).toMatchObject([{ text: 'safe' }]);
});

it('names what is wrong with a server', async () => {
  const attempt = (port: number, more = {}) => openSession({ port, name: 'a', ...more });
  const silent = await plainServer(() => {});
  await failsWith(
    attempt(await plainServer((socket) => socket.write('220 ready\r\n'))),
    'NO_INETD',
  );
  await expect(attempt(silent, { timeout: 20 })).rejects.toThrow('no answer within 20 ms');
  await failsWith(attempt(silent, { signal: AbortSignal.timeout(5) }), 'ABORTED');
  await failsWith(attempt(silent, { signal: AbortSignal.abort() }), 'ABORTED');

  const { hub } = await testHub();
  await failsWith(testHub({ port: hub.port }), 'NO_TCPSERVER');
  await hub.close();
  await failsWith(attempt(hub.port), 'NO_SERVER');
  for (const [code, status] of [
    ['ENOTFOUND', 'HOSTNAME_LOOKUP'],
    ['ENETDOWN', 'NO_TCP_STACK'],
    ['EMFILE', 'NO_MEMORY'],
    ['EHOSTUNREACH', 'NO_SERVER'],
  ]) {
    const lookup = (_host, _options, done) =>
      setImmediate(done, Object.assign(new Error(code), { code }));
    await failsWith(attempt(hub.port, { host: 'localhost', lookup }), status);
  }
});
