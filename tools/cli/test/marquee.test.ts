import { once } from 'node:events';
import { createServer } from 'node:net';
import { openSession, Privilege, startHub } from '@glast/amarquee';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { CounterPublisher } from '../src/ground/counter-publisher.js';
import { glast, startGlast } from './glast.js';

const PATIENT = { timeout: 60_000, interval: 20 };

async function serve(...flags: string[]) {
  const server = startGlast(['marquee', 'serve', '--listen', '0', ...flags]);
  const [, address, port] = await server.printed(/Listening on (127\.0\.0\.1:(\d+))\./);
  return { server, port: Number(port), hub: ['--hub', address] };
}

it('holds a node for get and watch, until Ctrl-C', async () => {
  const { server, hub } = await serve();
  const watcher = startGlast(['marquee', 'watch', '/#?/shift/#?/#?', '--count', '2', ...hub]);
  await watcher.printed(/Watching/);
  const setter = startGlast([
    'marquee',
    'set',
    '--name',
    'shift',
    'log/last',
    'µ\x1b[2J\nx',
    ...hub,
  ]);
  await setter.printed(/Holding \/localhost\/shift\/log\/last/);

  const found = glast(['marquee', 'get', '/#?/shift/l#?/last', '/no/#?', '--json', ...hub]);
  expect(JSON.parse(found.stdout)).toEqual({
    nodes: [{ path: '/localhost/shift/log/last', length: 8, text: 'µ\x1b[2J\nx' }],
  });
  expect(found.stderr).toMatch(/^warning: no node matches \/no\/#\?\. A node lasts only while/);
  const line = '/localhost/shift/log/last = µ\\u001b[2J\\u000ax\n';
  expect(glast(['marquee', 'get', 'log/last', ...hub]).stdout).toBe(line);
  expect(glast(['marquee', 'get', ...hub]).stdout).toBe(`/localhost/shift/log = \n${line}`);

  setter.child.kill('SIGINT');
  expect([await setter.exited, await watcher.exited]).toEqual([0, 0]);
  expect(watcher.output.stdout).toBe(`${line}/localhost/shift/log/last deleted\n`);
  server.child.kill('SIGINT');
  expect(await server.exited).toBe(0);
  expect(server.output.stderr).toContain('left /localhost/shift');
  expect(glast(['marquee', 'get', ...hub]).stderr).toContain(
    'Start a hub with glast marquee serve',
  );
});

it('takes bytes from standard input, and fails a watcher whose hub goes', async () => {
  const { server, hub } = await serve();
  const watcher = startGlast(['marquee', 'watch', '--json', '--max-bytes', '2', ...hub]);
  await watcher.printed(/Watching/);
  const input = Buffer.of(0xff, 0, 1);
  expect(
    glast(['marquee', 'set', 'n', '-', '--once', '--name', 'a', ...hub], { input }),
  ).toMatchObject({ status: 0, stderr: expect.stringContaining('The hub does not keep it') });
  await watcher.printed(/deleted/);
  server.child.kill('SIGTERM');
  expect(await watcher.exited).toBe(1);
  expect(watcher.output.stderr).toContain('error: The hub has stopped.');
  expect(
    watcher.output.stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([
    { path: '/localhost/a/n', length: 3, hex: 'ff00' },
    { path: '/localhost/a/n', deleted: true },
  ]);
});

it('admits and grants as its flags say, and explains each refusal', async () => {
  const { port, hub } = await serve('--allow', '/#?/~(bad)', '--grant', '/#?/boss=kill,admin');
  const boss = await openSession({ port, name: 'boss' });
  expect(await boss.requestPrivileges(Privilege.ALL)).toBe(7);
  await boss.close();
  for (const [words, status, message] of [
    [['get', '--name', 'bad', ...hub], 1, 'does not admit /localhost/bad'],
    [['watch', '/(a', ...hub], 1, 'this ( is never closed'],
    [['set', '/localhost/boss/n', 'x', ...hub], 1, 'writes only below its home'],
    [['get', ...hub], 0, 'the hub shows no node'],
    [['serve', '--listen', String(port)], 1, 'the port is in use'],
    [['serve', '--listen', '0', '--grant', '/a/b=root'], 2, 'Choose from kill'],
  ] as const) {
    expect(glast(['marquee', ...words])).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    });
  }
});

describe('the counter publisher', () => {
  function publishTo(port: number) {
    const publisher = new CounterPublisher({ host: '127.0.0.1', port });
    onTestFinished(() => publisher.close());
    return publisher;
  }

  async function hubOn(port: number) {
    const hub = await startHub({ port });
    onTestFinished(() => hub.close());
    const session = await openSession({ port: hub.port, name: 'console' });
    const read = async () =>
      (await session.get('/#?/#?/#?')).map(({ path, text }) => `${path}=${text}`);
    return { hub, read };
  }

  it('warns once while the hub is away, and brings it up to date when it returns', async () => {
    const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    onTestFinished(() => stderr.mockRestore());
    const first = await hubOn(0);
    const { port } = first.hub;
    const publisher = publishTo(port);
    publisher.publish({ packets: 1, state: 'up' });
    await expect.poll(first.read, PATIENT).toContain('/localhost/ground/packets=1');

    await first.hub.close();
    let attempts = 0;
    const impostor = createServer((socket) => (attempts++, socket.destroy())).listen(
      port,
      '127.0.0.1',
    );
    await vi.waitUntil(() => attempts > 0, PATIENT);
    await once(impostor.close(), 'close');
    publisher.publish({ packets: 2 });

    await expect
      .poll((await hubOn(port)).read, PATIENT)
      .toEqual(['/localhost/ground/packets=2', '/localhost/ground/state=up']);
    expect(stderr.mock.calls).toEqual([[expect.stringContaining('not reaching the hub')]]);
  });

  it('finds another name for a second ground', async () => {
    const { hub, read } = await hubOn(0);
    for (const publisher of [publishTo(hub.port), publishTo(hub.port)]) publisher.publish({ n: 1 });
    await expect
      .poll(async () => (await read()).sort(), PATIENT)
      .toEqual([`/localhost/ground-${process.pid}/n=1`, '/localhost/ground/n=1']);
  });

  it('closes at once while a hub that never answers is being dialled', async () => {
    const silent = createServer();
    onTestFinished(() => void silent.close());
    await once(silent.listen(0, '127.0.0.1'), 'listening');
    const publisher = publishTo((silent.address() as { port: number }).port);
    const [socket] = await once(silent, 'connection');
    await Promise.all([publisher.close(), once(socket.resume(), 'close')]);
    expect(socket.destroyed).toBe(true);
  });
});
