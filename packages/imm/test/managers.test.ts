import { getEventListeners } from 'node:events';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Pool, Ring } from '../src/index.js';
import { sleepersOn, statusOf } from './support.js';

const kinds = [
  { Memory: Pool, Other: Ring, own: 'FPM_POOL', manager: 'FPM_', naming: 'FPM_PNAM' },
  { Memory: Ring, Other: Pool, own: 'RBM_RING', manager: 'RBM_', naming: 'RBM_RNAM' },
];

describe.each(kinds)('$own', ({ Memory, Other, own, manager, naming }) => {
  /** Room for two packets of 64 bytes. */
  function create(options = {}) {
    const layout = { size: 128, classes: [{ size: 64, count: 2 }] };
    const memory = Memory.create({ name: 'test', ...layout, ...options });
    onTestFinished(() => memory.detach());
    return memory;
  }

  it('lies in memory of your own, also for a thread that attaches', () => {
    const all = new Uint8Array(new SharedArrayBuffer(256));
    const memory = create({ bytes: all.subarray(64), shared: true }).start();
    const attached = Memory.attach(memory.handle);
    onTestFinished(() => attached.detach());
    const offsets = [memory.tryAllocate(64), attached.tryAllocate(64)];
    memory.bytes[offsets[0]] = 1;
    attached.bytes[offsets[1]] = 1;
    expect([all[64], all[128], memory.bytes.length]).toEqual([1, 1, 128]);
    expect(() => create({ bytes: all.subarray(129) })).toThrow(/at least 128 bytes/);
    expect(() => create({ bytes: new Uint8Array(128), shared: true })).toThrow(/SharedArrayBuffer/);
  });

  function full(options = {}) {
    const memory = create(options).start();
    expect([memory.tryAllocate(64), memory.tryAllocate(64)]).toEqual([0, 64]);
    return memory;
  }

  describe.each([false, true])('shared %s', (shared) => {
    it('goes through its life, and refuses each call out of turn', async () => {
      const memory = create({ shared });
      const calls = {
        start: () => memory.start(),
        stop: () => memory.stop(),
        delete: () => memory.delete(),
        allocate: () => memory.tryAllocate(1),
      };
      const refuses = (state, names, status = 'STAT') => {
        for (const name of names) expect(statusOf(calls[name])).toBe(own + status);
        expect(memory.state).toBe(state);
      };
      refuses('created', ['stop', 'allocate']);
      const offset = memory.start().tryAllocate(1);
      refuses('started', ['start', 'delete']);
      const onStopped = vi.fn();
      memory.stop(onStopped);
      refuses('stopping', Object.keys(calls));
      expect(await memory.whenStopped({ timeout: 1 })).toBe(false);
      expect(onStopped).not.toHaveBeenCalled();
      const stopped = memory.whenStopped();
      memory.free(offset);
      refuses('stopped', ['stop', 'allocate']);
      memory.start();
      expect(await stopped).toBe(true);
      expect(onStopped).toHaveBeenCalledOnce();
      await new Promise<void>((resolve) => memory.stop(resolve));
      memory.delete();
      refuses('deleted', Object.keys(calls), 'PTR');
      for (const call of ['free', 'statistics', 'histogram']) {
        expect(statusOf(() => memory[call](0))).toBe(`${own}PTR`);
      }
      expect(memory.name).toBe('<nonam>');
    });

    it('leaves nothing behind after a timeout or an abort', async () => {
      const memory = full({ shared, maxWaiters: 1 });
      const controller = new AbortController();
      const { signal } = controller;
      for (const timeout of [0, 1]) {
        expect(await memory.allocate(8, { timeout, signal })).toBeUndefined();
      }
      expect(getEventListeners(signal, 'abort')).toEqual([]);
      const aborted = memory.allocate(8, { signal });
      await expect(memory.allocate(8)).rejects.toMatchObject({ code: `${own}DRY` });
      controller.abort('enough');
      memory.free(0);
      await expect(aborted).rejects.toBe('enough');
      if (shared) expect(sleepersOn(memory.handle)).toBe(0);
      expect(memory.statistics()).toMatchObject({ waits: 2, abandoned: 2, waiting: 0 });
      expect(memory.tryAllocate(64)).toBe(0);
    });

    it('delivers a packet that was granted just before an abort', async () => {
      const memory = full({ shared });
      const controller = new AbortController();
      const allocated = memory.allocate(8, controller);
      memory.free(0);
      controller.abort();
      expect(await allocated).toBe(0);
    });
  });

  it('blocks only where another thread could free', () => {
    expect(full({ shared: true }).allocateSync(8, { timeout: 1 })).toBeUndefined();
    const local = full();
    expect(statusOf(() => local.allocateSync(8))).toBe(`${own}DRY`);
    expect(local.statistics().waiting).toBe(0);
  });

  it('refuses a second release of a lease whose packet has a new owner', () => {
    const memory = create().start();
    const { offset, bytes, release } = memory.tryLease(3);
    bytes.fill(7);
    expect([...memory.bytes.subarray(offset, offset + 4)]).toEqual([7, 7, 7, 0]);
    release();
    expect(memory.tryAllocate(3)).toBe(offset);
    expect(statusOf(release)).toBe(`${own}MISS`);
    expect(full().tryLease(1)).toBeUndefined();
  });

  it('refuses bad sizes and foreign packets, whatever the packets hold', async () => {
    const memory = full({ shared: true });
    memory.bytes.fill(0xff);
    for (const size of [129, 2 ** 40, -1, 1.5, NaN, '8']) {
      expect(statusOf(() => memory.tryAllocate(size))).toBe(`${own}SIZE`);
    }
    for (const offset of [8, 128, -64, 0.5, 2 ** 32, undefined, null, '0', 0n]) {
      expect(statusOf(() => memory.free(offset))).toBe(`${own}MISS`);
    }
    expect(statusOf(() => memory.free(0, 65))).toBe(`${own}MISS`);
    await expect(memory.allocate(1, { priority: 256 })).rejects.toThrow(/priority/);
    memory.free(0, 64);
    expect(() => memory.free(0)).toThrow(/^\w+ test: no live packet starts at offset 0/);
    expect([memory.tryAllocate(64), memory.tryAllocate(64)]).toEqual([0, undefined]);
  });

  it('reports on the latest started period, and zeros before the first', () => {
    vi.useFakeTimers({ now: 1000 });
    onTestFinished(() => void vi.useRealTimers());
    const memory = create();
    const figures = JSON.stringify([memory.statistics(), memory.histogram()]);
    expect(figures.replace('"size":64', '')).not.toMatch(/[1-9]/);

    memory.start();
    for (const size of [0, 1, 2, 3, 4, 5, 64]) memory.free(memory.tryAllocate(size));
    for (const size of [256, 257, 2 ** 40]) statusOf(() => memory.tryAllocate(size));
    vi.setSystemTime(2000);
    expect(memory.statistics({ reset: true }).resetAt).toBe(1000);
    vi.setSystemTime(3000);
    memory.stop();
    vi.setSystemTime(4000);
    const period = { startedAt: 1000, stoppedAt: 3000, readAt: 4000 };
    const counts = [2, 1, 2, 1, 0, 0, 1, 0, 1, 1, ...Array(22).fill(0), 1];
    expect(memory.histogram()).toEqual({ ...period, counts });
    expect(memory.statistics()).toMatchObject({ ...period, resetAt: 2000, requests: 10 });
    expect(memory.statistics()).toMatchObject({ allocations: 7, frees: 7, oversized: 3 });
    expect(memory.start().statistics()).toMatchObject({ startedAt: 4000, requests: 0 });
  });

  it('is found by name and by scanning', () => {
    const [first, second] = [create({ name: 'first' }), create({ name: '2nd_-ok', shared: true })];
    const seen = [];
    expect(Memory.scan(({ name }) => seen.push(name))).toBe(true);
    expect(Memory.scan(({ name }) => seen.push(name) < 0)).toBe(false);
    expect(seen).toEqual(['first', '2nd_-ok', 'first']);
    expect(Memory.find('first')).toBe(first);
    expect(Other.find('first')).toBeUndefined();
    Memory.attach(structuredClone(second.handle)).delete();
    expect([Memory.find('2nd_-ok'), second.state]).toEqual([undefined, 'deleted']);
    expect(statusOf(() => Memory.scan())).toBe(`${manager}PARMNULL`);
  });

  it('attaches only to a shared one of its kind', () => {
    expect(statusOf(() => create().handle)).toBe(`${own}PTR`);
    expect(statusOf(() => Memory.attach(undefined))).toBe(`${own}PTR`);
    expect(statusOf(() => Other.attach(create({ shared: true }).handle))).toMatch(/PTR$/);
  });

  it.each([
    [{ name: undefined }, `${naming}NULL`],
    [{ name: '' }, `${naming}LEN`],
    [{ name: 'eight___' }, `${naming}LEN`],
    [{ name: 'a b' }, `${naming}SNTX`],
    [{ order: 'random' }, `${manager}FPAINIT`],
    [{ maxWaiters: 0 }, `${manager}FPAINIT`],
  ])('refuses %o', (options, status) => {
    expect(statusOf(() => create(options))).toBe(status);
  });

  it('needs SharedArrayBuffer only to share, and reports a lack of memory', async () => {
    onTestFinished(() => void vi.unstubAllGlobals());
    vi.stubGlobal('SharedArrayBuffer', undefined);
    expect(await full().allocate(1, { timeout: 1 })).toBeUndefined();
    expect(statusOf(() => create({ shared: true }))).toBe(`${manager}MUALOCFL`);
    vi.stubGlobal('SharedArrayBuffer', function () {
      throw new RangeError('Array buffer allocation failed');
    });
    expect(statusOf(() => create({ shared: true }))).toBe(`${manager}ALOCFAIL`);
  });
});

it.each([
  ['FPM_PDSCCNT', []],
  ['FPM_PDSCCNT', Array(30).fill([8, 1])],
  ['FPM_PDSCPKTS', [[24, 1]]],
  ['FPM_PDSCPKTS', [[2, 1]]],
  ['FPM_PDSCPKTS', [[2 ** 31, 1]]],
  ['FPM_PDSCPKTN', [[8, 0]]],
  ['FPM_PDSCORDR', Array(2).fill([8, 1])],
  ['FPM_ALOCFAIL', [[2 ** 30, 2]]],
])('refuses classes with %s', (status, rows) => {
  const classes = rows.map(([size, count]) => ({ size, count }));
  expect(statusOf(() => Pool.create({ name: 'bad', classes }))).toBe(status);
});

it.each([{ size: 0 }, { alignment: 12 }, { overflow: -1 }, { underflow: 2 ** 31 - 8 }])(
  'refuses a ring with %o',
  (layout) => {
    expect(statusOf(() => Ring.create({ name: 'bad', size: 64, ...layout }))).toBe('RBM_FPAINIT');
  },
);
