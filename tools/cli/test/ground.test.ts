import { once } from 'node:events';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { startGlast } from './glast.js';
import { simulated } from './run-helpers.js';

/** Set `GLAST_GROUND_KILLS=20` for the long form. */
const KILLS = Number(process.env.GLAST_GROUND_KILLS ?? 4);

async function startGround(folder: string, port = 0, ...flags: string[]) {
  const ground = startGlast(['ground', '--listen', String(port), '-o', folder, ...flags]);
  const [, listening] = await ground.printed(/Listening on 127\.0\.0\.1:(\d+)/);
  return { ...ground, port: Number(listening) };
}

/** A relay that cuts two connections in three in the middle of a message, one of them in a reply. */
async function unreliableRelay(groundPort: () => number) {
  const relay = { port: 0, cuts: 0 };
  let connections = 0;
  const server = createServer((sender) => {
    const ground = connect(groundPort(), '127.0.0.1');
    const budgets = [
      [30_000, Infinity],
      [Infinity, 100],
      [700_000, Infinity],
    ][connections++ % 3];
    [
      [sender, ground],
      [ground, sender],
    ].forEach(([from, to], direction) => {
      from.on('error', () => to.destroy()).on('close', () => to.end());
      from.on('data', (data) => {
        if (budgets[direction] < 0) return;
        to.write(data.subarray(0, Math.min(data.length, budgets[direction])));
        if ((budgets[direction] -= data.length) >= 0) return;
        relay.cuts++;
        from.destroy();
      });
    });
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  relay.port = (server.address() as AddressInfo).port;
  return relay;
}

it(
  'gets the very bytes of the sender, through SIGKILL and cut connections',
  { timeout: 600_000 },
  async () => {
    const { at, read } = simulated(300 * (KILLS + 1));
    let ground = await startGround(at('ground'));
    const relay = await unreliableRelay(() => ground.port);
    const flags = [
      '--keep-all',
      '--level',
      '0',
      '--to',
      `127.0.0.1:${relay.port}`,
      '--give-up',
      '100',
    ];
    const run = startGlast(['run', '-', '-o', at('out'), ...flags]);

    const input = read('run.ebf');
    const share = Math.ceil(input.length / (KILLS + 1));
    const stored = () =>
      existsSync(at('ground/downlink.ccsds')) ? statSync(at('ground/downlink.ccsds')).size : 0;
    for (let kill = 0; kill < KILLS; kill++) {
      const before = stored();
      run.child.stdin.write(input.subarray(kill * share, (kill + 1) * share));
      // Killing it just as its file grows catches it between the write and the reply.
      while (stored() <= before && run.child.exitCode === null) await sleep(1);
      ground.child.kill('SIGKILL');
      await ground.exited;
      ground = await startGround(at('ground'));
    }
    run.child.stdin.end(input.subarray(KILLS * share));

    expect(await run.exited, run.output.stderr).toBe(0);
    expect(relay.cuts).toBeGreaterThan(0);
    expect(read('ground/downlink.ccsds').equals(read('out/downlink.ccsds'))).toBe(true);
    expect(readdirSync(at('ground')).filter((name) => name.endsWith('.ccsds'))).toEqual([
      'downlink.ccsds',
    ]);
  },
);

it('shows rates, and leaves valid files on both sides at Ctrl-C', async () => {
  const { at, here } = simulated(20_000);
  const ground = await startGround(at('ground'), 0, '--json');
  const link = ['--to', `127.0.0.1:${ground.port}`, '--give-up', '5', '--rate', '300'];
  const run = startGlast([
    'run',
    at('run.ebf'),
    '-o',
    at('out'),
    '--keep-all',
    '--level',
    '0',
    ...link,
  ]);
  await ground.printed(/\d kB\/s, \d+ packets\/s/);
  ground.child.kill('SIGINT');
  expect(await ground.exited).toBe(0);
  expect(JSON.parse(ground.output.stdout).bytes).toBe(statSync(at('ground/downlink.ccsds')).size);

  expect(await run.exited).toBe(1);
  expect(run.output.stderr).toMatch(/error: link to 127\.0\.0\.1:\d+: gave up after 5 s/);
  expect(here('decode out/downlink.ccsds')).toMatchObject({ status: 0, stderr: '' });
  expect(here('decode ground/downlink.ccsds')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/ends before its run/),
  });
});

it('says so when its port is taken', async () => {
  const { at, here } = simulated(1);
  const { port } = await startGround(at('first'));
  expect(here(`ground --listen ${port} -o second`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/in use/),
  });
});

it('publishes its counters to a hub', async () => {
  const { at, here } = simulated(300);
  const hub = startGlast(['marquee', 'serve', '--listen', '0']);
  const [address] = await hub.printed(/127\.0\.0\.1:\d+/);
  const ground = await startGround(at('ground'), 0, '--marquee', address);
  const watcher = startGlast(['marquee', 'watch', '/#?/ground/bytes', '--hub', address]);
  const { downlinkBytes } = JSON.parse(
    here(`run run.ebf -o out --json --to 127.0.0.1:${ground.port}`).stdout,
  );
  const [line] = await watcher.printed(new RegExp(`^.*\\b${downlinkBytes}\\b`, 'm'));
  expect(line).toContain('/ground/bytes');
});
