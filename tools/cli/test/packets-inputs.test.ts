import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { encodePacket } from '@glast/ccsds';
import { GLAST_LINK, LinkWriter } from '@glast/ccsds-frames';
import { scratchFolder } from '@glast/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { glast, startGlast } from './glast.js';

const packets = Array.from({ length: 400 }, (_, sequenceCount) =>
  encodePacket({ apid: 300, sequenceCount, data: new Uint8Array(14).fill(0xa5) }),
);
const some = (from: number, to: number) => Buffer.concat(packets.slice(from, to));

function folderOf(files: Record<string, Uint8Array | string>) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  return cwd;
}

describe('several files', () => {
  it('are counted as one sequence, past one that holds no packets', () => {
    const cwd = folderOf({ a: some(0, 10), empty: '', b: some(13, 20) });
    const result = glast(['packets', 'info', 'a', 'empty', 'b', '--json'], { cwd });
    expect(result).toMatchObject({ status: 3, stderr: 'damaged: empty: it is empty.\n' });
    expect(JSON.parse(result.stdout)).toMatchObject({
      packets: 17,
      apids: { 300: { missing: 3 } },
    });
  });

  it('are split into one file, without what they share', () => {
    const cwd = folderOf({ a: some(0, 12), b: some(8, 20) });
    expect(
      glast(['packets', 'split', 'a', 'b', '-o', 'out', '--drop-duplicates'], { cwd }).status,
    ).toBe(0);
    expect(readFileSync(join(cwd, 'out/apid00300.ccsds'))).toEqual(some(0, 20));
  });

  it('are never replaced by their parts', () => {
    const cwd = folderOf({ 'apid00300.ccsds': some(0, 9).subarray(0, -1) });
    expect(glast(['packets', 'split', 'apid00300.ccsds', '-o', '.'], { cwd }).status).toBe(2);
    expect(readFileSync(join(cwd, 'apid00300.ccsds'))).toHaveLength(179);
  });
});

describe('other kinds of input', () => {
  it('names frames extract for frames', () => {
    const writer = new LinkWriter(GLAST_LINK);
    const input = Buffer.concat([writer.write(some(0, 400)), writer.flush()]);
    const result = glast(['packets', 'info', '-'], { input });
    expect(result).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/transfer frames.*frames extract/),
    });
  });

  it('reads another version with --any-version', () => {
    const input = Buffer.concat(packets.map((packet) => packet.with(0, 0x21)));
    expect(glast(['packets', 'info', '-'], { input }).stderr).toMatch(/try --any-version/);
    const result = glast(['packets', 'info', '-', '--any-version'], { input });
    expect(result).toMatchObject({ status: 0, stdout: expect.stringMatching(/Packets: 400/) });
  });
});

describe('live inputs', () => {
  it('writes each UDP packet as it comes, and ends cleanly at Ctrl-C', async () => {
    const file = join(scratchFolder(), 'apid00300.ccsds');
    const split = startGlast(['packets', 'split', 'udp://:0', '-o', join(file, '..')]);
    const [, port] = await split.printed(/udp:\/\/127\.0\.0\.1:(\d+)/);
    const socket = createSocket('udp4');
    onTestFinished(() => void socket.close());
    for (const count of [1, 2]) {
      socket.send(packets[count - 1], Number(port), '127.0.0.1');
      await vi.waitUntil(
        () => existsSync(file) && readFileSync(file).equals(some(0, count)),
        60_000,
      );
    }
    split.child.kill('SIGINT');
    expect(await split.exited).toBe(0);
    expect(split.output.stdout).toMatch(/300 +2 +40 /);
  });

  it('reads a TCP server until it closes', async () => {
    const server = createServer((socket) => socket.end(some(0, 30))).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const info = startGlast(['packets', 'info', `tcp://127.0.0.1:${server.address().port}`]);
    expect(await info.exited).toBe(0);
    expect(info.output.stdout).toMatch(/Packets: 30 /);
  });
});
