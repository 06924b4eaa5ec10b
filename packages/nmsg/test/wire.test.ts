import { randomBytes } from 'node:crypto';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FrameReader } from '../src/wire/reader.js';
import { NmsgError } from '../src/index.js';
import { deferred, dial, dialRaw, frame, hex, serve, serveRaw, WELCOME } from './helpers.js';

// Version 1, frozen: later releases must go on speaking these bytes.
const REQUEST = hex('6e4d7347 0001 0000 00000007 fedcba98 00000000 00000002 6869');
const REPLY = hex('6e4d7347 0001 0001 00000007 fedcba98 fffffffe 00000002 4849');
const FAREWELL = Buffer.concat([
  hex('6e4d7347 0001 0003 00000000 00000000 00000000 00000013'),
  Buffer.from('the client hung up.'),
]);

it('serves the specified bytes, also to a client that has ended its half', async () => {
  const server = await serve({
    onMessage: async ({ data }) => ({ status: -2, data: data.toString().toUpperCase() }),
  });
  const { socket, received } = await dialRaw(server);
  socket.end(REQUEST);
  expect(await received).toEqual(Buffer.concat([WELCOME, REPLY, FAREWELL]));
});

it('asks in the specified bytes', async () => {
  const asked = deferred<Buffer>();
  const client = await dial(
    await serveRaw((socket) => {
      socket.write(WELCOME);
      socket.once('data', (bytes) => (asked.resolve(bytes), socket.write(REPLY)));
    }),
  );
  const reply = await client.request({ function: 7, parameter: 0xfedcba98, data: 'hi' });
  expect(await asked.promise).toEqual(REQUEST);
  expect(reply).toEqual({ function: 7, parameter: 0xfedcba98, status: -2, data: hex('4849') });
  expect(client.maxData).toBe(2 ** 20);
});

function read(stream: Buffer, cuts: number[]) {
  const messages: Buffer[] = [];
  const reader = new FrameReader(100, (_, { data }) => messages.push(data));
  const edges = [0, ...cuts.map((cut) => cut % (stream.length + 1)), stream.length];
  edges.sort((a, b) => a - b);
  try {
    for (let index = 1; index < edges.length; index++) {
      const chunk = Buffer.from(stream.subarray(edges[index - 1], edges[index]));
      reader.push(chunk);
      chunk.fill(0xee);
    }
    return { messages, midMessage: reader.midMessage };
  } catch (error) {
    expect(error).toBeInstanceOf(NmsgError);
    return { messages, error: (error as Error).message };
  }
}

const payloads = fc.array(fc.uint8Array({ maxLength: 100 }).map((bytes) => Buffer.from(bytes)));

it('reads the same messages wherever the stream is cut', () => {
  fc.assert(
    fc.property(payloads, fc.array(fc.nat(), { maxLength: 60 }), (messages, cuts) => {
      const stream = Buffer.concat(messages.map((data) => frame(0, data)));
      expect(read(stream, cuts)).toEqual({ messages, midMessage: false });
    }),
  );
});

it('reads large messages in place, and never writes over one that it has delivered', () => {
  const lengths = fc.array(fc.constantFrom(0, 9, 9000, 20_000, 20_000, 20_001, 20_002, 30_000));
  const reads = fc.array(fc.constantFrom(1, 23, 24, 5000, 1e6), { minLength: 1, maxLength: 3 });
  let inPlace = 0;
  fc.assert(
    fc.property(lengths, reads, (lengths, sizes) => {
      const sent = lengths.map((length) => randomBytes(length));
      const stream = Buffer.concat(sent.map((data) => frame(0, data)));
      const received: Buffer[] = [];
      const reader = new FrameReader(30_000, (_, { data }) => received.push(data));
      const shared = Buffer.alloc(40_000);
      for (let at = 0, turn = 0; at < stream.length; turn++) {
        const buffer = reader.landing() ?? shared;
        const length = stream.copy(buffer, 0, at, at + (sizes[turn % 4] ?? 20_024));
        reader.push(buffer.subarray(0, length));
        if (received.at(-1)?.buffer === buffer.buffer) inPlace++;
        at += length;
      }
      expect(received.map((data, index) => data.equals(sent[index]))).toEqual(sent.map(() => true));
    }),
    { numRuns: 300 },
  );
  expect(inPlace).toBeGreaterThan(0);
});

it('gives a damaged stream the same verdict wherever it is cut', () => {
  fc.assert(
    fc.property(payloads, fc.nat(), fc.nat(255), fc.array(fc.nat()), (messages, at, byte, cuts) => {
      const stream = Buffer.concat([frame(0), ...messages.map((data) => frame(0, data))]);
      stream[at % stream.length] = byte;
      expect(read(stream, cuts)).toEqual(read(stream, []));
    }),
    { numRuns: 500 },
  );
});

it.each([
  [Buffer.from('GET /'), /magic word 0x6e4d7347 at offset 26, found 0x47455420/],
  [hex(`6e4d7347 0002 0000 ${'00'.repeat(16)}`), /offset 26 has version 2/],
  [frame(4), /offset 26 has unknown kind 4/],
  [frame(0, '', 101), /101 bytes of data, over the limit of 100/],
  [frame(3, '', 1025), /over the limit of 1024/],
])('delivers what came before a bad header, and names the fault (%#)', (bad, message) => {
  expect(read(Buffer.concat([REQUEST, bad]), [])).toEqual({
    messages: [Buffer.from('hi')],
    error: expect.stringMatching(message),
  });
});
