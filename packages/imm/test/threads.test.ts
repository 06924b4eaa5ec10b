import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ChannelReceiver, ChannelSender, createChannel, Pool, Ring } from '../src/index.js';
import { inWorker, runNode, sleepersOn } from './support.js';

const classes = [
  { size: 64, count: 1 },
  { size: 256, count: 2 },
];
const makers = {
  pool: (order?) => Pool.create({ name: 'shared', shared: true, order, classes }).start(),
  ring: (order?) =>
    Ring.create({ name: 'shared', shared: true, order, size: 400, overflow: 64 }).start(),
};
const counter = () => new Int32Array(new SharedArrayBuffer(4));
const patiently = { timeout: 100_000, interval: 5 };

describe.each(['pool', 'ring'])('a shared %s', (kind) => {
  it.each(['first-come', 'priority'])('has no overlap or lost wake-up, %s', async (order) => {
    const memory = makers[kind](order);
    const input = { handle: memory.handle, rounds: 8000, gate: counter(), threads: 4 };
    const counts = await Promise.all([1, 2, 3, 4].map((id) => inWorker('churn', { ...input, id })));
    const allocations = counts.reduce((sum, count) => sum + count);
    const statistics = memory.statistics();
    expect(statistics).toMatchObject({ requests: 32_000, allocations, frees: allocations });
    expect(statistics).toMatchObject({ waiting: 0, misses: 0 });
    expect(statistics.waits).toBeGreaterThan(0);
    expect(memory.bytes.every((byte) => byte === 0)).toBe(true);
  });

  it.each([
    ['first-come', [0, 1, 2]],
    ['priority', [1, 0, 2]],
  ])('serves threads in %s order', async (order, expected) => {
    const { constructor } = makers[kind]();
    const layout = { size: 8, classes: [{ size: 8, count: 1 }] };
    const memory = constructor.create({ name: 'turns', shared: true, order, ...layout }).start();
    const held = memory.tryAllocate(8);
    const input = { handle: memory.handle, turns: counter() };
    const turns = [];
    for (const priority of [9, 1, 9]) {
      turns.push(inWorker('takeTurn', { ...input, priority }));
      await vi.waitUntil(() => memory.statistics().waiting === turns.length, patiently);
    }
    memory.free(held);
    expect(await Promise.all(turns)).toEqual(expected);
  });

  it('finishes stopping when another thread frees the last packet', async () => {
    const memory = makers[kind]();
    const offset = memory.tryAllocate(10);
    memory.bytes[offset] = 42;
    const stopped = new Promise((resolve) => memory.stop(() => resolve(memory.state)));
    const seen = await inWorker('readAndFree', { handle: memory.handle, offset });
    expect(seen).toEqual({ byte: 42, found: true });
    expect(await stopped).toBe('stopped');
  });
});

it('refuses to go on, and does not hang, when a thread has died holding the lock', () => {
  using pool = makers.pool();
  // What such a thread leaves behind.
  new Int32Array(pool.handle.control)[0] = 1;
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
  const naps = vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  onTestFinished(() => void vi.restoreAllMocks());
  expect(() => pool.tryAllocate(1)).toThrow(/died while it held the lock/);
  expect(naps).toHaveBeenCalledTimes(50);
});

it('frees a lease, closes a channel and forgets a pool at the end of a block', () => {
  const channel = createChannel({ capacity: 64 });
  {
    using pool = Pool.create({ name: 'scoped', classes }).start();
    using sender = new ChannelSender(channel);
    {
      using held = pool.tryLease(8);
      using early = pool.tryLease(8);
      early.release();
      expect([held.bytes.length, sender.closed]).toEqual([8, false]);
    }
    expect(pool.statistics()).toMatchObject({ allocations: 2, frees: 2 });
  }
  expect([Pool.find('scoped'), new ChannelReceiver(channel).ended]).toEqual([undefined, true]);
});

describe('a channel', () => {
  it('gives packets that outlast many laps of its ring', async () => {
    const channel = createChannel({ capacity: 32 });
    const sent = Array.from({ length: 50 }, (_, index) => Uint8Array.of(index, 7));
    const sending = (async () => {
      using sender = new ChannelSender(channel);
      for (const packet of sent) await sender.write(packet);
    })();
    const kept = [];
    for await (const packet of new ChannelReceiver(channel).packets()) kept.push(packet);
    await sending;
    expect(kept).toEqual(sent);
  });

  it.each([
    { capacity: 256, maxPacketSize: 300, packets: 5000 },
    { capacity: 2 ** 20, maxPacketSize: 3 * 2 ** 20, packets: 12 },
  ])('carries $packets packets to a worker and back', async ({ packets, ...size }) => {
    const [from, to] = [createChannel(size), createChannel(size)];
    const echoed = inWorker('echo', { from, to });
    const packet = (index) => Buffer.alloc((index * 7 ** 7) % size.maxPacketSize, `${index},`);
    const sender = new ChannelSender(from);
    const sending = (async () => {
      for (let index = 0; index < packets; index++) {
        sender.bytes.set(packet(index), await sender.reserve(packet(index).length));
        sender.send();
      }
      sender.close();
    })();
    let index = 0;
    for await (const bytes of new ChannelReceiver(to)) {
      expect(packet(index++).equals(bytes)).toBe(true);
    }
    await sending;
    expect([index, await echoed]).toEqual([packets, packets]);
  });

  it('wakes a blocked sender when the receiver closes', async () => {
    const [from, to] = [createChannel({ capacity: 64 }), createChannel({ capacity: 16 })];
    const sender = new ChannelSender(from);
    for (let packet = 0; packet < 2; packet++) {
      sender.tryReserve(16);
      sender.send();
    }
    const echoed = inWorker('echo', { from, to });
    await vi.waitUntil(() => sleepersOn(to) === 1, patiently);
    new ChannelReceiver(to).close();
    expect(await echoed).toBe(1);
  });
});

it('keeps Node running for as long as a wait is pending, and no longer', () => {
  const program = `
    import { ChannelReceiver, createChannel, Ring } from '@glast/imm';
    const soon = (action) => setTimeout(action, 20).unref();
    const receiver = new ChannelReceiver(createChannel({ capacity: 64 }));
    const ring = Ring.create({ name: 'alive', size: 8, shared: true }).start();
    const held = ring.tryAllocate(8);
    soon(() => ring.free(held));
    console.log(await ring.allocate(8, { timeout: 1e9 }));
    await receiver.receive({ signal: AbortSignal.timeout(20) }).catch((e) => console.log(e.name));
    soon(() => receiver.close());
    console.log(await receiver.receive());`;
  expect(runNode('--input-type=module', '-e', program)).toBe('0\nTimeoutError\nundefined\n');
});
