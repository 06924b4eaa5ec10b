import {
  appendFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { connect, listen } from '@glast/nmsg';
import { scratchFolder } from '@glast/testing';
import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Patience } from '../src/link/patience.js';
import { wholeDatagrams } from '../src/link/protocol.js';
import { fly, land, synthetic } from './helpers.js';
import { ground } from './link-helpers.js';

const events = synthetic(1500);
const RAW = { keepAll: true, level: 0 } as const;
/** A datagram of one bare LAT packet. */
const PACKET = Buffer.from('0bbcc0000009' + '00'.repeat(10), 'hex');

const RUN_ID = '0123456789abcdef'.repeat(2);
const MARK = `0000000000000010${crc32(PACKET).toString(16).padStart(8, '0')}`;

/** Gives a function that asks a ground to store the first packet of a run. */
async function dial(port: number) {
  const client = await connect({ port });
  onTestFinished(() => client.close());
  return (parameter, packets = PACKET) =>
    client.request({
      function: 0x474c0001,
      parameter,
      data: Buffer.concat([Buffer.from(RUN_ID + MARK, 'hex'), packets]),
    });
}

/** Runs with a ground that is stopped once in mid-run, tampered with, and started again. */
async function flyAcrossRestart(tamper: (file: string) => void) {
  const first = await ground();
  const restart = async () => {
    await first.station.close();
    tamper(join(first.folder, 'downlink.ccsds'));
    return ground(first.folder, first.port);
  };
  let second;
  const onStored = () => void (second ??= restart());
  // Over a message's worth, so that the first acknowledgement cannot be the last.
  const { bytes, linkError } = await fly(events, { ...RAW, link: { port: first.port, onStored } });
  expect(linkError).toBeUndefined();
  return { bytes, ...(await second) };
}

it('stores each run whole, and never over an earlier one', async () => {
  const { port, stored, folder, station } = await ground();
  writeFileSync(join(folder, 'downlink-2.ccsds'), 'not ours');
  const first = await fly(events, { ...RAW, link: { port } });
  const second = await fly(events, { link: { port } });
  expect(stored().equals(first.bytes)).toBe(true);
  expect(stored('downlink-2.ccsds').toString()).toBe('not ours');
  expect(stored('downlink-3.ccsds').equals(second.bytes)).toBe(true);
  const sum = (key) => first.summary[key] + second.summary[key];
  expect(station.totals).toEqual({
    bytes: sum('downlinkBytes'),
    packets: sum('packets'),
    datagrams: sum('datagrams'),
    runs: 2,
  });
});

it('keeps two runs apart that arrive at once', async () => {
  const { port, stored } = await ground();
  const runs = await Promise.all([
    fly(events, { ...RAW, link: { port } }),
    fly(synthetic(900, 2), { ...RAW, link: { port } }),
  ]);
  const checksums = (files) => files.map((bytes) => crc32(bytes)).sort();
  expect(checksums([stored(), stored('downlink-2.ccsds')])).toEqual(
    checksums(runs.map(({ bytes }) => bytes)),
  );
});

it.each([
  ['half a packet', (file) => appendFileSync(file, PACKET.subarray(0, 9))],
  ['zeros', (file) => appendFileSync(file, Buffer.alloc(5000))],
  ['the loss of acknowledged bytes', (file) => truncateSync(file, 30_001)],
])('repairs %s at a restart, and resumes', async (_, tamper) => {
  const { bytes, stored, seen } = await flyAcrossRestart(tamper);
  expect(seen[0].kind).toBe('repaired');
  expect(stored().equals(bytes)).toBe(true);
});

it('sends the run again, to a new file, if the stored part was changed', async () => {
  let changed;
  const { bytes, stored } = await flyAcrossRestart((file) => {
    changed = readFileSync(file);
    changed[100] ^= 1;
    writeFileSync(file, changed);
  });
  expect(stored().equals(changed)).toBe(true);
  expect(stored('downlink-2.ccsds').equals(bytes)).toBe(true);
});

it.each([
  ['deleted', (file) => rmSync(file)],
  ['deleted with its folder', (file) => rmSync(join(file, '..'), { recursive: true })],
  ['moved', (file) => renameSync(file, `${file}.old`)],
  ['cut short', (file) => truncateSync(file, 30_001)],
])('gets the whole run again if its file is %s while it is open', async (_, tamper) => {
  const { port, folder, stored } = await ground();
  const onStored = vi.fn().mockImplementationOnce(() => tamper(join(folder, 'downlink.ccsds')));
  const { bytes, linkError } = await fly(events, { ...RAW, link: { port, onStored } });
  expect(linkError).toBeUndefined();
  expect(stored().equals(bytes)).toBe(true);
});

it('does not repair another kind of file that has taken the name of a run', async () => {
  const { bytes, stored, seen } = await flyAcrossRestart((file) => writeFileSync(file, 'my notes'));
  expect(stored().toString()).toBe('my notes');
  expect(seen.map(({ kind }) => kind)).not.toContain('repaired');
  expect(stored('downlink-2.ccsds').equals(bytes)).toBe(true);
});

it('starts although an old run cannot be repaired', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'downlink.ccsds'));
  writeFileSync(join(folder, '.downlink.ccsds.run'), `glast-run 1 ${'f'.repeat(32)}\n`);
  const { port, errors, stored } = await ground(folder);
  expect(errors).toMatchObject([{ code: 'IO_WRITE' }]);
  await (
    await dial(port)
  )(1);
  expect(stored('downlink-2.ccsds')).toEqual(PACKET);
});

it('tells once of a spell of failed writes, and stores again after it', async () => {
  const { port, folder, errors, stored } = await ground();
  const store = await dial(port);
  rmSync(folder, { recursive: true });
  writeFileSync(folder, 'in the way');
  for (let tries = 0; tries < 3; tries++) expect((await store(0)).status).toBe(2);
  expect(errors).toHaveLength(1);
  rmSync(folder);
  expect((await store(0)).status).toBe(0);
  expect(stored()).toEqual(PACKET);
});

it('counts a run once although its last request is repeated', async () => {
  const { port, station, seen } = await ground();
  const store = await dial(port);
  for (let tries = 0; tries < 2; tries++) expect((await store(1)).data.toString('hex')).toBe(MARK);
  expect(station.totals).toEqual({ bytes: 16, packets: 1, datagrams: 1, runs: 1 });
  expect(seen.map(({ kind }) => kind)).toEqual(['started', 'finished']);
});

it('tells of a run whose sender leaves before its end, and of no other', async () => {
  const { port, station, seen } = await ground();
  const leaving = await connect({ port });
  const data = Buffer.concat([Buffer.from('e'.repeat(32) + MARK, 'hex'), PACKET]);
  await leaving.request({ function: 0x474c0001, data });
  await leaving.close();
  await vi.waitUntil(() => seen.length === 2, { timeout: 60_000 });
  expect(seen[1]).toEqual({ ...seen[0], kind: 'interrupted', bytes: 16 });
  await (
    await dial(port)
  )(1);
  await station.close();
  expect(seen.slice(2).map(({ kind }) => kind)).toEqual(['started', 'finished']);
});

it('tells of a ground that is silent, before giving up on it', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const troubles = [];
  const server = await listen({
    port: 0,
    onMessage(request) {
      if (request.function !== 0x474c0001) return;
      vi.advanceTimersByTime(4900);
      troubles.push('still quiet');
      vi.advanceTimersByTime(26_000);
    },
  });
  onTestFinished(() => server.close());
  const link = { port: server.port, onTrouble: (reason) => troubles.push(reason) };
  const { linkError } = await fly(events.slice(0, 10), { link });
  expect(troubles).toEqual(['still quiet', expect.stringContaining('does not answer')]);
  expect(linkError.message).toMatch(/after 30 s .* does not answer/);
});

it('does not hold it against the ground that the sender was suspended', () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  onTestFinished(() => (clock.mockRestore(), void vi.useRealTimers()));
  const waits = [];
  new Patience((seconds) => waits.push(seconds)).begin();
  for (const now of [50, 3_600_000, 3_600_200]) {
    clock.mockReturnValue(now);
    vi.advanceTimersToNextTimer();
  }
  expect(waits).toEqual([0.05, 1.05, 1.25]);
});

it('gives up on an absent ground, stops the run, and leaves a sound file', async () => {
  const { station, port } = await ground();
  await station.close();
  const troubles = [];
  const link = { port, giveUpSeconds: 0.3, onTrouble: (reason) => troubles.push(reason) };
  const { linkError, complete, bytes, summary } = await fly(synthetic(6000), {
    ...RAW,
    rate: 200,
    link,
  });
  expect(linkError).toMatchObject({
    code: 'LINK_LOST',
    message: expect.stringContaining('after 0.3 s'),
  });
  expect([complete, troubles.length]).toEqual([false, 1]);
  expect((await land(bytes)).summary).toMatchObject({
    events: summary.kept,
    damaged: 0,
    complete: true,
  });
});

it('tells a server of another kind from a ground', async () => {
  const server = await listen({ port: 0, onMessage: () => ({ data: 'hello' }) });
  onTestFinished(() => server.close());
  const { linkError } = await fly(events.slice(0, 10), { link: { port: server.port } });
  expect(linkError.code).toBe('LINK_REFUSED');
});

it('speaks version 1 of the link, byte for byte', async () => {
  const { port, stored, folder } = await ground();
  const store = await dial(port);
  expect((await store(0, PACKET.subarray(0, 15))).status).toBe(1);
  expect(readdirSync(folder).filter((name) => !name.endsWith('.lock'))).toEqual([]);
  // The second is a repeat, as after a lost reply.
  for (const parameter of [0, 1])
    expect((await store(parameter, PACKET)).data.toString('hex')).toBe(MARK);
  expect(stored()).toEqual(PACKET);
  expect(stored('.downlink.ccsds.run').toString()).toBe(`glast-run 1 ${RUN_ID} 16\n`);
});

it('finds the same whole datagrams whatever half-written tail follows', () => {
  const tail = fc.uint8Array({ maxLength: 15 });
  fc.assert(
    fc.property(fc.nat(5), tail, (count, rest) => {
      const found = wholeDatagrams(Buffer.concat([...Array(count).fill(PACKET), rest]));
      expect([found.bytes.length, found.datagrams]).toEqual([16 * count, count]);
    }),
  );
});
