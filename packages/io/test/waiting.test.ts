import { execFileSync } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { open } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { scratchFolder } from '@glast/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { readChunks, readWhole, writeFileAtomically } from '../src/node/index.js';

function fifo() {
  const path = join(scratchFolder(), 'fifo');
  execFileSync('mkfifo', [path]);
  return path;
}

describe.skipIf(process.platform === 'win32')('a named pipe', () => {
  it('joins a writer and a reader, whichever comes first', async () => {
    const path = fifo();
    const text = 'x'.repeat(300_000);
    const late = () => new Promise((resolve) => setTimeout(resolve, 60));
    const read = async () => Buffer.from(await readWhole(path, 1e6)).toString();
    const write = () => writeFileAtomically(path, text);
    expect(await Promise.all([read(), late().then(write)])).toEqual([text, undefined]);
    expect(await Promise.all([write(), late().then(read)])).toEqual([undefined, text]);
  });

  it('stops at a signal while no one has opened it', async () => {
    const chunks = readChunks(fifo(), { signal: AbortSignal.timeout(30) });
    expect(await chunks.next()).toEqual({ done: true, value: undefined });
  });

  it('stops at a signal while its writer is idle', async () => {
    const path = fifo();
    const stop = new AbortController();
    const chunks = readChunks(path, { signal: stop.signal });
    const first = chunks.next();
    const writer = await open(path, 'w');
    onTestFinished(() => writer.close());
    await writer.write('abcd');
    expect((await first).value).toEqual(Uint8Array.of(97, 98, 99, 100));
    const second = chunks.next();
    stop.abort();
    expect((await second).done).toBe(true);
  });

  it('drops the rest when its reader leaves', async () => {
    const path = fifo();
    const chunks = readChunks(path);
    const reading = chunks.next().then(() => chunks.return());
    await expect(
      writeFileAtomically(path, Array(9).fill('x'.repeat(1e5))),
    ).resolves.toBeUndefined();
    await reading;
  });
});

describe('a network input', () => {
  it('listens on loopback, and gives a chunk a datagram', async () => {
    const stop = new AbortController();
    const sender = createSocket('udp4');
    onTestFinished(() => void sender.close());
    const received: string[] = [];
    const onListening = (address: string) => {
      const { hostname, port } = new URL(address);
      expect(hostname).toBe('127.0.0.1');
      for (const text of ['a', 'bc']) sender.send(text, Number(port), '127.0.0.1');
    };
    const options = { network: true, signal: stop.signal, onListening };
    for await (const chunk of readChunks('udp://:0', options)) {
      if (received.push(Buffer.from(chunk).toString()) === 2) stop.abort();
    }
    expect(received).toEqual(['a', 'bc']);
  });

  it('reads a connection to its end, and explains a refused one', async () => {
    const server = createServer((socket) => socket.end('packets')).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const url = `tcp://127.0.0.1:${(server.address() as AddressInfo).port}`;
    expect(Buffer.from(await readWhole(url, 99, { network: true })).toString()).toBe('packets');
    await expect(readWhole(url, 99)).rejects.toThrow(/no such file/);
    await once(server.close(), 'close');
    await expect(readWhole(url, 99, { network: true })).rejects.toThrow(/nothing listens there/);
  });

  it.each(['udp://localhost', 'tcp://:0', 'udp://:70000'])('refuses %s', async (url) => {
    await expect(readWhole(url, 9, { network: true })).rejects.toThrow(/this is no address/);
  });
});
