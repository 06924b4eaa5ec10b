import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { join } from 'node:path';
import { scratchFolder } from '@glast/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { warnIfOpen } from '../src/options/exposure.js';
import { readSecret, secretIn } from '../src/options/secret.js';
import { withoutRepeats } from '../src/terminal/repeats.js';
import { glast, startGlast } from './glast.js';
import { simulated } from './run-helpers.js';

const SECRET = '5f2b8c0e7d914a63b1c4';

async function server(...words: string[]) {
  const started = startGlast(words);
  const [address] = await started.printed(/127\.0\.0\.1:\d+/);
  return { ...started, address };
}

function withSecrets(events: number) {
  const folder = simulated(events);
  writeFileSync(folder.at('secret'), `${SECRET}\n`);
  writeFileSync(folder.at('windows'), Buffer.from(`\ufeff${SECRET}\r\n`, 'utf16le'));
  writeFileSync(folder.at('wrong'), `${SECRET}0\n`);
  return folder;
}

function standardError() {
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => stderr.mockRestore());
  return () => stderr.mock.calls.join('');
}

it('sends a downlink to a ground only with its secret, and both ends say why not', async () => {
  const { at, here, read } = withSecrets(300);
  const secret = ['--secret', at('secret')];
  const hub = await server('marquee', 'serve', '--listen', '0', ...secret);
  const ground = await server(
    'ground',
    '--listen',
    '0',
    '-o',
    at('ground'),
    '--marquee',
    hub.address,
    ...secret,
  );
  here('run run.ebf -o out --keep-all');
  const send = (flags: string) => here(`send out/downlink.ccsds --to ${ground.address}${flags}`);

  expect(send('')).toMatchObject({ status: 1, stderr: expect.stringMatching(/needs a secret/) });
  await ground.printed(/warning: Client .* gave no secret/);
  expect(send(' --secret wrong')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/different secret/),
  });
  await ground.printed(/warning: Client .* different secret/);
  expect(ground.output.stderr).not.toMatch(/Receiving/);

  const { length: bytes } = read('out/downlink.ccsds');
  const outcomes = [0, 1].map(() => JSON.parse(send(' --secret windows --json').stdout));
  expect(outcomes).toEqual(
    [0, bytes].map((resumedBytes) => ({ bytes, resumedBytes, complete: true })),
  );
  expect(read('ground/downlink.ccsds').equals(read('out/downlink.ccsds'))).toBe(true);

  const watcher = startGlast(['marquee', 'watch', 'bytes', '--hub', hub.address, ...secret]);
  await watcher.printed(new RegExp(`/ground/bytes = ${bytes}`));
  expect(here(`marquee get --hub ${hub.address} --secret wrong`)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/different secret/),
  });
  await hub.printed(/refused 127\.0\.0\.1: It has a different secret/);
});

it('sends the whole datagrams of a cut downlink from a pipe, and exits with 3', async () => {
  const { at, here, read } = simulated(600);
  here('run run.ebf -o out --keep-all --level 0');
  const { address } = await server('ground', '--listen', '0', '-o', at('ground'));
  const input = read('out/downlink.ccsds').subarray(0, 200_000);
  expect(glast(['send', '-', '--to', address], { input })).toMatchObject({
    status: 3,
    stderr: expect.stringMatching(/damaged: standard input, offset \d+/),
  });
  const stored = read('ground/downlink.ccsds');
  expect(stored.length).toBeGreaterThan(130_000);
  expect(stored.equals(input.subarray(0, stored.length))).toBe(true);
  expect(here('ground --listen 0 -o ground')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/is writing to this folder/),
  });
});

it('resumes a send that was killed, in the same file', async () => {
  const cwd = scratchFolder();
  const at = (name: string) => join(cwd, name);
  const bytes = Buffer.alloc(3 << 20, '0bbcc0000009' + '07'.repeat(10), 'hex');
  writeFileSync(at('pass'), bytes);
  const ground = await server('ground', '--listen', '0', '-o', at('ground'));
  // It lets one request through, and a part of the next.
  const relay = createServer((sender) => {
    const onward = connect(Number(ground.address.split(':')[1]), '127.0.0.1');
    let left = 1_200_000;
    sender.on('data', (data) =>
      onward.write(data.subarray(0, Math.max(0, (left -= data.length) + data.length))),
    );
    sender.on('data', () => left < 0 && killed.child.kill('SIGKILL'));
    sender.on('error', () => {}).on('close', () => onward.end());
    onward.on('error', () => {}).pipe(sender);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void relay.close());
  await once(relay, 'listening');
  const killed = startGlast([
    'send',
    at('pass'),
    '--to',
    `127.0.0.1:${(relay.address() as AddressInfo).port}`,
  ]);
  await ground.printed(/unfinished at 1,048,576 bytes/);

  const { stdout } = glast(['send', 'pass', '--to', ground.address, '--json'], { cwd });
  expect(JSON.parse(stdout)).toEqual({ bytes: 3 << 20, resumedBytes: 1 << 20, complete: true });
  expect(readFileSync(at('ground/downlink.ccsds')).equals(bytes)).toBe(true);
});

it('keeps a node and a watch across a restart of the hub, with --reconnect', async () => {
  const first = await server('marquee', 'serve', '--listen', '0');
  const flags = ['--hub', first.address, '--reconnect'];
  const watcher = startGlast(['marquee', 'watch', 'a/n', ...flags]);
  const setter = startGlast(['marquee', 'set', 'a/n', '7', ...flags]);
  await Promise.all([watcher.printed(/n = 7/), setter.printed(/Holding/)]);
  first.child.kill('SIGKILL');
  await watcher.printed(/warning: .* Reconnecting/);
  await server('marquee', 'serve', '--listen', first.address.split(':')[1]);
  await watcher.printed(/n = 7[^]*n = 7/);
});

describe('a secret file', () => {
  it.each([
    ['plain', Buffer.from('é one\ntwo')],
    ['marked', Buffer.from('\ufeff é one\r\ntwo \r\n\r\n')],
    ['UTF-16', Buffer.from('é one\r\ntwo\r\n', 'utf16le')],
    ['UTF-16, big-endian', Buffer.from('\ufeffé one\rtwo\r', 'utf16le').swap16()],
  ])('gives the same secret as text that is %s', (_, bytes) => {
    expect(Buffer.from(secretIn(bytes)).toString('hex')).toBe('c3a9206f6e650a74776f');
  });

  it('is taken byte for byte if it is no text', () => {
    expect(secretIn(Uint8Array.of(0x20, 0xff, 0x0a))).toEqual(Uint8Array.of(0x20, 0xff, 0x0a));
  });

  it('is refused if it is blank, and warned of if it is short', async () => {
    const { at } = simulated(1);
    const warnings = standardError();
    writeFileSync(at('blank'), ' \r\n');
    writeFileSync(at('short'), 'hunter2');
    await expect(readSecret({ secret: at('blank') })).rejects.toThrow(/blank: the secret is empty/);
    await readSecret({ secret: at('short') });
    expect(warnings()).toMatch(/short enough to guess/);
  });
});

it.each([
  ['0.0.0.0', undefined, true],
  ['::', undefined, true],
  ['::', 'secret', false],
  ['127.0.0.2', undefined, false],
  ['::1', undefined, false],
])('warns of a server on %s with secret %s: %s', (address, secret, warns) => {
  const warnings = standardError();
  warnIfOpen(address, { secret }, 'store files');
  expect(/^warning: .*beyond loopback.*--secret/.test(warnings())).toBe(warns);
});

it.each([
  ['ground', '-o'],
  ['marquee', 'serve'],
])('has %s warn when it listens on every interface', async (...words) => {
  const folder = words[1] === '-o' ? [scratchFolder()] : [];
  const started = startGlast([...words, ...folder, '--listen', '0', '--host', '0.0.0.0']);
  await started.printed(/Listening/);
  expect(started.output.stderr).toMatch(/^warning: listening on 0\.0\.0\.0, beyond loopback/);
});

it('logs a fault that repeats once, and then its count', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const lines: string[] = [];
  const log = withoutRepeats((line) => lines.push(line));
  ['a:1: silent', 'a:2: silent', 'b:1: silent', 'a:3: silent'].forEach(log);
  vi.advanceTimersByTime(10_000);
  log('a:4: silent');
  expect(lines).toEqual([
    'a:1: silent',
    'b:1: silent',
    'a:3: silent (the last of 2 more like it)',
    'a:4: silent',
  ]);
});
