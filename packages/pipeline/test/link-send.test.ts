import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect as connectSocket } from 'node:net';
import { join } from 'node:path';
import { crc32, gzipSync } from 'node:zlib';
import { connect, listen } from '@glast/nmsg';
import { scratchFolder } from '@glast/testing';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { isGroundFolder, sendDownlink, startGround } from '../src/index.js';
import { fileOf, fly, synthetic } from './helpers.js';
import { ground } from './link-helpers.js';

const PATIENT = { timeout: 60_000, interval: 5 };
const RAW = { keepAll: true, level: 0 } as const;
const RUN_ID = '0123456789abcdef'.repeat(2);

/** A 16-byte LAT packet, by default a whole datagram. */
function packet(count: number, flags = 3, fill = count + 1) {
  const bytes = Buffer.from('0bbc00000009' + '00'.repeat(10), 'hex').fill(fill, 14);
  bytes.writeUInt16BE((flags << 14) | count, 2);
  return bytes;
}
const packets = (length: number) => Buffer.concat(Array.from({ length }, (_, at) => packet(at)));
const markOf = (bytes: Buffer) =>
  bytes.length.toString(16).padStart(16, '0') + crc32(bytes).toString(16).padStart(8, '0');

/** A folder in version 1 of its format, frozen: an unfinished run for each of `files`. */
function folderWith(...files: Uint8Array[]) {
  const folder = scratchFolder();
  files.forEach((bytes, at) => {
    const name = at === 0 ? 'downlink.ccsds' : `downlink-${at + 1}.ccsds`;
    writeFileSync(join(folder, name), bytes);
    writeFileSync(join(folder, `.${name}.run`), `glast-run 1 ${at}${RUN_ID.slice(1)}\n`);
  });
  return folder;
}

describe('a stored downlink', () => {
  it('is stored once, however often it is sent', async () => {
    const { port, stored, passes, station } = await ground();
    const file = fileOf(packets(5));
    expect([await sendDownlink(file, { port }), await sendDownlink(file, { port })]).toEqual([
      { bytes: 80, resumedBytes: 0, complete: true },
      { bytes: 80, resumedBytes: 80, complete: true },
    ]);
    expect([passes(), stored(), station.totals.runs]).toEqual([['downlink.ccsds'], packets(5), 1]);
  });

  it('goes on from where a stopped attempt got', async () => {
    const { port, stored, passes, seen } = await ground();
    const bytes = Buffer.concat(Array(10).fill(packets(16_384)));
    const [file, stop] = [fileOf(bytes), new AbortController()];
    const first = await sendDownlink(file, {
      port,
      signal: stop.signal,
      onStored: () => stop.abort(),
    });
    expect(first).toEqual({ bytes: 2 ** 20, resumedBytes: 0, complete: false });
    await vi.waitUntil(() => seen.length === 2, PATIENT);
    expect(await sendDownlink(file, { port })).toMatchObject({ resumedBytes: 2 ** 20 });
    expect([passes().length, stored().equals(bytes)]).toEqual([1, true]);
    expect(seen.map(({ kind }) => kind)).toEqual(['started', 'interrupted', 'resumed', 'finished']);
  });

  it('extends the longest unfinished file that is a start of it, and changes no other', async () => {
    const held = fc.record({ length: fc.integer({ min: 1, max: 8 }), changed: fc.nat(16) });
    await fc.assert(
      fc.asyncProperty(fc.array(held, { maxLength: 4 }), async (files) => {
        const before = files.map(({ length, changed }) => {
          const bytes = packets(length);
          if (changed < length) bytes[16 * changed + 15] ^= 1;
          return bytes;
        });
        const sent = packets(6);
        const starts = before.filter((bytes) => sent.subarray(0, bytes.length).equals(bytes));
        const longest = Math.max(0, ...starts.map(({ length }) => length));
        const { port, stored, passes, station } = await ground(folderWith(...before));
        expect((await sendDownlink(fileOf(sent), { port })).resumedBytes).toBe(longest);
        await station.close();
        const kept = before.filter((bytes) => bytes !== starts.find((s) => s.length === longest));
        expect(passes().map(stored).sort(Buffer.compare)).toEqual(
          [...kept, sent].sort(Buffer.compare),
        );
      }),
      { numRuns: 25 },
    );
  });

  it('is not added to a finished pass that it begins with', async () => {
    const { port, stored } = await ground();
    for (const length of [3, 5]) await sendDownlink(fileOf(packets(length)), { port });
    expect([stored(), stored('downlink-2.ccsds')]).toEqual([packets(3), packets(5)]);
  });

  const FOREIGN = Buffer.from('1005c000000012', 'hex');
  it.each([
    ['gzip', gzipSync(packets(9)), []],
    ['a cut packet', packets(10).subarray(0, -3), [144]],
    ['a datagram with no end', Buffer.concat([packets(9), packet(9, 1)]), [144]],
    ['a foreign packet', Buffer.concat([packets(9), FOREIGN]), [144]],
    ['cut gzip', gzipSync(packets(9)).subarray(0, -4), [expect.anything()]],
  ])('arrives as its whole datagrams, given %s', async (_, bytes, offsets) => {
    const { port, stored } = await ground();
    const damage = [];
    await sendDownlink(fileOf(bytes), { port, onDamage: ({ offset }) => damage.push(offset) });
    expect([stored(), damage]).toEqual([packets(9), offsets]);
  });

  it.each([
    ['', 'DOWNLINK_EMPTY'],
    ['time,rate\n1,2\n', 'DOWNLINK_FOREIGN'],
  ])('is refused if it is %j', async (text, code) => {
    const { port, passes } = await ground();
    await expect(sendDownlink(fileOf(text), { port })).rejects.toMatchObject({ code });
    expect(passes()).toEqual([]);
  });

  it('reaches a ground that knows only the request to store', async () => {
    const asked: string[] = [];
    await using server = await listen({
      port: 0,
      onMessage({ function: number, parameter, data }) {
        asked.push(`${number.toString(16)} ${parameter} ${data.toString('hex')}`);
        return number === 0x474c0001 ? { data: data.subarray(16, 28) } : { status: 1, data: 'no' };
      },
    });
    await sendDownlink(fileOf(packets(2)), { port: server.port });
    expect(asked).toEqual([
      `474c0101 0 ${'00'.repeat(20)}`,
      `474c0101 0 ${markOf(packets(1))}0000000000000020`,
      expect.stringMatching(`^474c0001 1 .{32}${markOf(packets(2))}${packets(2).toString('hex')}$`),
    ]);
  });
});

describe('a run that is started again', () => {
  const events = synthetic(900);
  async function firstDatagrams(count: number) {
    const { bytes } = await fly(events, RAW);
    let end = 0;
    for (let left = count; left > 0; end += 7 + bytes.readUInt16BE(end + 4))
      left -= bytes[end + 2] >> 7;
    return Buffer.from(bytes.subarray(0, end));
  }

  it('goes on with the file that it left unfinished', async () => {
    const start = await firstDatagrams(5);
    const { port, stored, passes, station } = await ground(folderWith(start));
    const onResume = vi.fn();
    const { bytes } = await fly(events, { ...RAW, link: { port, onResume } });
    expect([passes().length, stored().equals(bytes)]).toEqual([1, true]);
    expect(onResume.mock.calls).toEqual([[start.length]]);
    expect(station.totals.bytes).toBe(bytes.length - start.length);
  });

  it('leaves that file alone if it now turns out otherwise', async () => {
    const start = await firstDatagrams(5);
    const { port, stored } = await ground(folderWith(start));
    const { bytes } = await fly(events.slice(0, 150), { ...RAW, link: { port } });
    expect([stored().equals(start), stored('downlink-2.ccsds').equals(bytes)]).toEqual([
      true,
      true,
    ]);
  });

  it('is offered no file that another sender is writing', async () => {
    const { port } = await ground();
    await using other = await connect({ port });
    await using asker = await connect({ port });
    const held = Buffer.from(RUN_ID + markOf(packets(2)), 'hex');
    await other.request({ function: 0x474c0001, data: Buffer.concat([held, packets(2)]) });
    const query = Buffer.from(markOf(packets(1)) + '00'.repeat(8), 'hex');
    const offered = async () => (await asker.request({ function: 0x474c0101, data: query })).data;
    expect(await offered()).toHaveLength(0);
    await other.close();
    await vi.waitUntil(async () => (await offered()).equals(held), PATIENT);
  });
});

describe('a ground', () => {
  it('takes a sender past any number of silent connections, and drops those', async () => {
    const { port, stored, errors, station } = await ground();
    const silent = Array.from({ length: 300 }, () => connectSocket(port, '127.0.0.1').resume());
    onTestFinished(() => silent.forEach((socket) => socket.destroy()));
    const closed = Promise.all(silent.map((socket) => once(socket, 'close')));
    await Promise.all(silent.map((socket) => once(socket, 'data')));
    expect(station.senders).toBe(0);
    await sendDownlink(fileOf(packets(2)), { port, onTrouble: expect.unreachable });
    expect(stored()).toEqual(packets(2));
    await closed;
    expect(errors).toHaveLength(300);
    expect(errors[299].message).toMatch(/127\.0\.0\.1:\d+: dropped after 5 s of silence/);
  });

  it('takes a sender that has its secret', async () => {
    const { port, stored } = await ground(undefined, 0, 'open sesame');
    const link = { port, secret: 'open sesame' };
    const { bytes, linkError } = await fly(synthetic(1500), { ...RAW, link });
    expect([linkError, stored().equals(bytes)]).toEqual([undefined, true]);
  });

  it.each([
    ['sesame', 'barley', /different secret/, /different secret/],
    ['sesame', undefined, /gave no secret/, /needs a secret/],
    [undefined, 'sesame', /this server has none/, /asks for no secret/],
  ])('with secret %s stores nothing for %s, and both say why', async (own, secret, log, told) => {
    const { port, passes, errors } = await ground(undefined, 0, own);
    await expect(sendDownlink(fileOf(packets(2)), { port, secret })).rejects.toMatchObject({
      code: 'LINK_REFUSED',
      message: expect.stringMatching(told),
    });
    await vi.waitUntil(() => errors.length > 0, PATIENT);
    expect([passes(), errors.map(({ message }) => message)]).toEqual([
      [],
      [expect.stringMatching(log)],
    ]);
  });

  it('holds its folder until it is closed', async () => {
    const folder = scratchFolder();
    {
      await using first = await startGround({ port: 0, folder });
      await expect(startGround({ port: 0, folder })).rejects.toMatchObject({ code: 'IO_BUSY' });
      await sendDownlink(fileOf(packets(1)), { port: first.port });
    }
    await ground(folder);
    expect(readFileSync(join(folder, 'downlink.ccsds'))).toEqual(packets(1));
  });

  it("leaves a folder that can be told from a run's", async () => {
    const run = join(fileOf(packets(1), 'downlink.ccsds'), '..');
    const folders = [folderWith(packets(1)), run, join(run, 'absent')];
    expect(await Promise.all(folders.map(isGroundFolder))).toEqual([true, false, false]);
  });
});
